"""The sheet on which a problem draws an instance, and perhaps a solution."""

import math
from collections.abc import Callable, Iterable, Sequence
from dataclasses import dataclass, field
from typing import Any

from nearopt.scenes import colours
from nearopt.scenes.handles import Change, Field, Handle
from nearopt.scenes.labels import Label, placed
from nearopt.scenes.shapes import (
    Anchor,
    Box,
    Circle,
    Path,
    Shape,
    Spot,
    Style,
    Text,
    fitted,
    text_width,
)

WIDTH = 340
"""Pixels. Two scenes stand side by side in a chapter, and one fits a phone."""
ARROW_HEAD = 6


@dataclass(kw_only=True)
class Scene:
    """Shapes in the order of drawing, and the handles among them.

    Where the input is drawn must not depend on the solution: the handles are taken
    from a scene that has none. Each `**style` below holds the fields of a `Style`.

    Attributes
    ----------
    colour
        That of the solution: the algorithm's or the optimum's.
    values
        Those of the solutions that are shown together, for a common scale.
    notes
        Plain data that stays with the instance from one edit to the next: the places
        of nodes, the ranges of axes, and under "labels" the names that a file gave.
    is_held
        Whether a handle is being dragged, so that no axis may change.
    is_editable
        False for a picture alone, whose instance may be very large.
    buttons, fields
        Controls for the whole instance, which stand under the picture.
    surfaces
        Areas in which a click on nothing adds something.
    """

    colour: str = colours.ALGORITHM
    values: Sequence[float] = ()
    notes: dict[str, Any] = field(default_factory=dict)
    is_held: bool = False
    is_editable: bool = False
    height: float = 0
    handles: dict[str, Handle] = field(default_factory=dict)
    buttons: dict[str, Callable[[], Change]] = field(default_factory=dict)
    fields: list[Field] = field(default_factory=list)
    surfaces: list[tuple[Box, Callable[[Spot], Change]]] = field(default_factory=list)
    _shapes: list[Shape] = field(default_factory=list)
    _labels: list[Label] = field(default_factory=list)

    def band(self, height: float, left: float = 0, right: float = 0) -> Box:
        """Take the next strip of the sheet, less margins at the sides."""
        top, self.height = self.height, self.height + height
        return Box(left, top, WIDTH - right, self.height)

    def names(self, key: str, count: int) -> Sequence[Any] | None:
        """Return the names that a file gave to `count` things, if it did."""
        given = self.notes.get("labels", {}).get(key)
        return given if given is not None and len(given) == count else None

    def add(self, handle: Handle) -> None:
        self.handles[handle.key] = handle

    def line(
        self, spots: Iterable[Spot], stroke: str = colours.INK, **style: Any
    ) -> None:
        self._shapes.append(Path(tuple(spots), False, Style(stroke, **style)))

    def arrow(
        self, tail: Spot, tip: Spot, stroke: str = colours.INK, **style: Any
    ) -> None:
        angle = math.atan2(tail[1] - tip[1], tail[0] - tip[0])
        barbs = [
            (tip[0] + ARROW_HEAD * math.cos(a), tip[1] + ARROW_HEAD * math.sin(a))
            for a in (angle - 0.45, angle + 0.45)
        ]
        self.line([tail, tip], stroke, **style)
        self.polygon([tip, *barbs], fill=stroke)

    def polygon(self, spots: Iterable[Spot], **style: Any) -> None:
        self._shapes.append(Path(tuple(spots), True, Style(**style)))

    def box(self, box: Box, **style: Any) -> None:
        left, top, right, bottom = box
        corners = [(left, top), (right, top), (right, bottom), (left, bottom)]
        self.polygon(corners, **style)

    def circle(self, centre: Spot, radius: float, **style: Any) -> None:
        self._shapes.append(Circle(centre, radius, Style(**style)))

    def text(
        self,
        spot: Spot,
        words: object,
        colour: str = colours.INK,
        *,
        size: float = 12,
        anchor: Anchor = "middle",
        bold: bool = False,
        halo: bool = False,
        room: float = WIDTH,
    ) -> None:
        """Write at a fixed place, cutting what is wider than the `room`."""
        line = fitted(words, size, room)
        self._shapes.append(Text(spot, line, size, colour, anchor, bold, halo))

    def label(
        self,
        spot: Spot,
        words: object,
        colour: str = colours.INK,
        *,
        gap: float = 6,
        away: Sequence[Spot] = (),
    ) -> None:
        """Write beside a mark of radius `gap`, on whichever side is free.

        If lines lead from the mark to some spots, it keeps `away` from them.
        """
        self._labels.append(Label(spot, words, colour, gap, away))

    def heading(self, words: str) -> None:
        """Take a band for a line of small print."""
        band = self.band(18, left=2)
        spot = band.left, band.centre[1]
        self.text(spot, words, colours.MUTED, size=11, anchor="start")

    def legend(self, *entries: tuple[str, Style]) -> None:
        """Take bands to explain styles: by a square if filled, and else by a line."""
        x, y = math.inf, 0.0
        for words, style in entries:
            width = 28 + text_width(words, 11)
            if x + width > WIDTH:
                x, y = 4, self.band(18).centre[1]
            if style.fill:
                self.box(Box.around((x + 7, y), 11, 11), **style._asdict())
            else:
                self._shapes.append(Path(((x, y), (x + 14, y)), False, style))
            self.text((x + 18, y), words, size=11, anchor="start")
            x += width

    def shapes(self) -> list[Shape]:
        """Return all that is to be drawn, with the labels put in place."""
        sheet = Box(0, 0, WIDTH, self.height)
        return [*self._shapes, *placed(self._labels, self._shapes, sheet)]


def dot_radius(count: int) -> float:
    """Return a radius for dots, such that `count` of them leave room between."""
    return min(4.5, max(0.5, 32 / math.sqrt(max(count, 1))))
