"""Labels that step aside where they would cover other text."""

import math
from collections.abc import Sequence
from itertools import product
from typing import Any, cast

from matplotlib.axes import Axes
from matplotlib.backend_bases import RendererBase
from matplotlib.lines import Line2D
from matplotlib.patches import BoxStyle
from matplotlib.text import Annotation, Text
from matplotlib.transforms import Bbox

from nearopt.drawing import palette

STEPS = sorted(product(range(-60, 61, 3), repeat=2), key=lambda s: math.hypot(*s))
"""The moves that a label tries, in points, the shortest first."""
GAP = 1
"""The points between two texts, so that 1 and 2 do not read as 12."""
FAR = 8
"""A label that has moved further than this gets a line back to its point."""


class Label(Annotation):
    """Finds its place as it is drawn, since only then is the scale of the axes known.

    It gives way to all plain text of its axes, and to the labels drawn before it.
    """

    home: tuple[float, float] = (0, 0)

    def draw(self, renderer: RendererBase) -> None:
        """Move to the nearest free place, if there is one, and draw."""
        self.set_position(self.home)
        point = cast(float, renderer.points_to_pixels(1))
        right, up = self._free_step(renderer, point)
        self.set_position((self.home[0] + right, self.home[1] + up))
        if math.hypot(right, up) > FAR:
            self._draw_leader(renderer)
        super().draw(renderer)

    def _free_step(self, renderer: RendererBase, point: float) -> tuple[int, int]:
        assert self.axes
        texts = sorted(self.axes.texts, key=Text.get_zorder)
        later = texts[texts.index(self) :]
        taken = [
            _extent(text, renderer)
            for text in texts
            if text.get_text() and not (isinstance(text, Label) and text in later)
        ]
        own, page = _extent(self, renderer).padded(GAP * point), self.axes.figure.bbox
        for right, up in STEPS:
            box = own.translated(right * point, up * point)
            inside = page.contains(*box.min) and page.contains(*box.max)
            if (inside or right == up == 0) and not box.count_overlaps(taken):
                return right, up
        return 0, 0

    def _draw_leader(self, renderer: RendererBase) -> None:
        assert self.axes
        start, box = self.axes.transData.transform(self.xy), _extent(self, renderer)
        end = start.clip(box.min, box.max)
        xs, ys = zip(start, end, strict=True)
        Line2D(xs, ys, color=palette.MUTED, linewidth=0.6).draw(renderer)


def _extent(text: Text, renderer: RendererBase) -> Bbox:
    """Return the pixels that a text covers, with its frame if that is rounded."""
    box, frame = text.get_window_extent(renderer), text.get_bbox_patch()
    if frame is None or not isinstance(
        frame.get_boxstyle(), BoxStyle.Round | BoxStyle.Circle
    ):
        return box
    text.update_bbox_position_size(renderer)
    return frame.get_window_extent(renderer)


def label(
    axes: Axes,
    point: Sequence[float],
    text: str,
    offset: tuple[float, float] = (0, 0),
    **style: Any,
) -> None:
    """Write `text` at `offset` points from `point`, or as near as there is room."""
    style = {"zorder": 4.5, "parse_math": False, "clip_on": False} | style
    made = Label(
        text,
        (point[0], point[1]),
        offset,
        textcoords="offset points",
        annotation_clip=False,
        **style,
    )
    made.home = offset
    axes.add_artist(made)


def label_line(
    axes: Axes,
    start: Sequence[float],
    end: Sequence[float],
    text: str,
    along: float = 0.5,
    *,
    fill: str = "white",
    pad: float = 1,
    **style: Any,
) -> None:
    """Write `text` on a patch, the fraction `along` of the way along a line."""
    point = [start[axis] + along * (end[axis] - start[axis]) for axis in (0, 1)]
    patch = {"facecolor": fill, "edgecolor": "none", "pad": pad}
    label(axes, point, text, ha="center", va="center", bbox=patch, **style)
