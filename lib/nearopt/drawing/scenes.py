"""A scene on Matplotlib axes, whose units are the scene's pixels."""

from collections.abc import Sequence
from itertools import groupby
from typing import Any

from matplotlib.axes import Axes
from matplotlib.collections import EllipseCollection, LineCollection, PolyCollection
from matplotlib.colors import to_rgba
from matplotlib.patheffects import withStroke

from nearopt.scenes import WIDTH, Scene, colours
from nearopt.scenes.shapes import Circle, Path, Shape, Style, Text

ALIGNMENTS = {"start": "left", "middle": "center", "end": "right"}
NARROWING = 0.92
"""Matplotlib's font is wider than a browser's."""
MAX_VECTORS = 5000


def paint(axes: Axes, scene: Scene, points_per_pixel: float) -> None:
    """Draw like shapes that follow each other together, as there may be very many."""
    # First, or each collection would rescale the axes over all the earlier ones.
    axes.set(xlim=(0, WIDTH), ylim=(scene.height, 0))
    for order, (kind, group) in enumerate(groupby(scene.shapes(), _kind)):
        shapes: list[Any] = list(group)
        if kind == "text":
            for text in shapes:
                _write(axes, text, points_per_pixel, order)
            continue
        look = _look([shape.style for shape in shapes], points_per_pixel)
        look |= {"zorder": order, "rasterized": len(shapes) > MAX_VECTORS}
        if kind == "circle":
            sizes = [2 * circle.radius for circle in shapes]
            look |= {
                "offsets": [c.centre for c in shapes],
                "offset_transform": axes.transData,
            }
            axes.add_collection(EllipseCollection(sizes, sizes, 0, units="xy", **look))
        else:
            collection = PolyCollection if kind == "polygon" else LineCollection
            axes.add_collection(collection([path.spots for path in shapes], **look))
    axes.set_axis_off()


def _kind(shape: Shape) -> str:
    if isinstance(shape, Path):
        return "polygon" if shape.is_closed else "line"
    return "circle" if isinstance(shape, Circle) else "text"


def _look(styles: Sequence[Style], scale: float) -> dict[str, Any]:
    if len(set(styles)) == 1:
        styles = styles[:1]
    return {
        "facecolors": [to_rgba(s.fill or "none", s.opacity) for s in styles],
        "edgecolors": [
            to_rgba(s.stroke or "none", 1 if s.fill else s.opacity) for s in styles
        ],
        "linewidths": [s.width * scale for s in styles],
        "linestyles": ["--" if s.dashed else "-" for s in styles],
    }


def _write(axes: Axes, text: Text, scale: float, order: int) -> None:
    halo = withStroke(linewidth=3 * scale, foreground=colours.PAPER)
    axes.text(
        text.spot[0],
        text.spot[1] + 0.35 * text.size,
        text.words,
        size=text.size * scale * NARROWING,
        color=text.colour,
        ha=ALIGNMENTS[text.anchor],
        weight="bold" if text.bold else "normal",
        path_effects=[halo] if text.halo else [],
        parse_math=False,  # A label with two dollar signs is the user's text.
        zorder=order,
    )
