"""The board for things on a line, or in time."""

from collections.abc import Callable, Iterable
from dataclasses import dataclass, replace
from typing import Any

from nearopt.scenes import colours
from nearopt.scenes.axes import Axis, window
from nearopt.scenes.handles import Change
from nearopt.scenes.items import Items, Row
from nearopt.scenes.scene import WIDTH, Scene
from nearopt.scenes.shapes import Box, Spot, Style, text_width


def tick_names(axis: Axis) -> dict[float, str]:
    """Name a level axis's ticks, few enough that the names do not touch."""
    longest = max((text_width(tick_name(t), 10) for t in axis.ticks()), default=0)
    return {tick: tick_name(tick) for tick in axis.ticks(max(30, longest + 10))}


def tick_name(tick: float) -> str:
    return f"{tick:.12g}".replace("-", "−")


def side_ruler(scene: Scene, up: Axis, area: Box) -> None:
    """Rule level lines through an area, and name them in the margin on its left."""
    room = area.left - 3
    for tick in up.ticks(30):
        y, words = up(tick), tick_name(tick)
        scene.line([(area.left, y), (area.right, y)], colours.MUTED, opacity=0.2)
        size = min(10, room / text_width(words, 1))
        scene.text((room, y), words, colours.MUTED, size=size, anchor="end")


def grain_of(values: Iterable[float]) -> float | None:
    """Return the `grain` that keeps whole numbers whole, if all of these are."""
    return 1 if all(isinstance(value, int) for value in values) else None


@dataclass(frozen=True)
class Line:
    """A level `axis`, which any number of bands may share."""

    scene: Scene
    axis: Axis

    @classmethod
    def over(
        cls,
        scene: Scene,
        values: Iterable[float],
        *,
        name: str = "line",
        least: float = 1,
        left: float = 12,
        floor: float | None = None,
        grain: float | None = None,
    ) -> "Line":
        """Make room for the values, as `window` does, but for none below a `floor`."""
        low, high = window(scene, name, values, least)
        if floor is not None:
            low, high = max(low, floor), max(high, floor + least)
        return cls(scene, Axis(low, high, left, WIDTH - 12, grain))

    def ruler(self, title: str = "", grid: Box | None = None) -> None:
        """Take a band for the ticks and the title, and rule lines through a `grid`."""
        scene, axis = self.scene, self.axis
        top = scene.band(32 if title else 20).top
        scene.line([(axis.start, top), (axis.end, top)], colours.MUTED)
        for tick, words in tick_names(axis).items():
            x = axis(tick)
            scene.line([(x, top), (x, top + 4)], colours.MUTED)
            half = text_width(words, 10) / 2
            inside = min(max(x, half), WIDTH - half)
            scene.text((inside, top + 11), words, colours.MUTED, size=10)
            if grid:
                scene.line(
                    [(x, grid.top), (x, grid.bottom)], colours.MUTED, opacity=0.2
                )
        if title:
            middle = (axis.start + axis.end) / 2
            scene.text((middle, top + 24), title, colours.MUTED, size=11)

    def slide(
        self,
        items: Items,
        index: int,
        column: int,
        y: float,
        offset: float = 0,
        *,
        pitch: float = 0,
        part: str = "",
        **given: Any,
    ) -> None:
        """Add a handle that slides one number of a row, drawn `offset` further on.

        If the rows are drawn `pitch` pixels under one another, it also reorders them.
        """
        value = items.rows[index][column]
        axis = replace(
            self.axis, low=self.axis.low - offset, high=self.axis.high - offset
        )

        def move(to: Spot) -> Change:
            values = {column: axis.dragged(value, to[0])}
            if not (places := pitch and round((to[1] - y) / pitch)):
                return items.changed(index, values)
            moved = items.having(index, values).moved(index, index + places)
            return replace(moved, focus=f"{moved.focus} {part}".strip())

        sliding: dict[str, Any] = {"move": move, "step": (axis.step, pitch)}
        items.handle(index, (axis(value), y), part, **sliding | given)

    def mark(self, value: float, area: Box, style: Style) -> None:
        """Draw an upright line through an area, unless the value is off the axis."""
        if self.axis.low <= value <= self.axis.high:
            x = self.axis(value)
            self.scene.line([(x, area.top), (x, area.bottom)], **style._asdict())

    def accept(self, items: Items, area: Box, fresh: Callable[[float], Row]) -> None:
        """Let a click in the area, or the button, add the `fresh` row for a place."""

        def add(spot: Spot) -> Change:
            return items.added(fresh(self.axis.value(spot[0])))

        self.scene.surfaces.append((area, add))
        share = (0.5 + 0.618 * len(items)) % 1  # which spreads them evenly
        pixel = self.axis.start + (0.1 + 0.8 * share) * (
            self.axis.end - self.axis.start
        )
        items.offer(lambda: fresh(self.axis.value(pixel)))
