"""The board for points in the plane, or in a diagram of two quantities."""

import math
from collections.abc import Callable, Iterable, Sequence
from dataclasses import dataclass
from itertools import pairwise
from typing import Any

from nearopt.scenes.axes import Axis, window
from nearopt.scenes.boards.line import Line, side_ruler, tick_name
from nearopt.scenes.handles import Change, Handle, Number
from nearopt.scenes.items import Items, Row
from nearopt.scenes.scene import Scene
from nearopt.scenes.shapes import Box, Spot, Style

Point = Sequence[float]
Mending = Callable[[Sequence[float]], Sequence[float]]
X, Y = Number("x"), Number("y")
LEFT, RIGHT = 32, 8
LOOSE = 0.6


@dataclass(frozen=True)
class Plane:
    """Two axes over an `area`. Call it to get a point's spot."""

    scene: Scene
    area: Box
    across: Axis
    up: Axis

    @classmethod
    def over(
        cls,
        scene: Scene,
        points: Iterable[Point],
        *,
        least: float = 1,
        height: float = 230,
        titles: tuple[str, str] = ("x", "y"),
        is_to_scale: bool = True,
        grain: float | None = None,
        is_snug: bool = False,
    ) -> "Plane":
        """Rule a plane that holds the points, and is some `least` wide and high.

        One that `is_snug` closes in again when the points have come to fill little.
        """
        if is_to_scale and scene.notes.get("labels", {}).get("in km"):
            titles = "km east", "km north"
        listed = list(points)
        if is_snug and not scene.is_held and _is_loose(scene, listed):
            scene.notes["windows"] = {}
        scene.heading(titles[1])
        area = scene.band(height, LEFT, RIGHT)
        sides = area.right - area.left, height
        spans = [window(scene, "xy"[d], (p[d] for p in listed), least) for d in (0, 1)]
        if is_to_scale:
            spans = _to_scale(spans, sides)
            scene.notes["windows"] = {
                **scene.notes["windows"],
                "x": spans[0],
                "y": spans[1],
            }
        across = Axis(*spans[0], area.left, area.right, grain)
        up = Axis(*spans[1], area.bottom, area.top, grain)
        Line(scene, across).ruler(titles[0], grid=area)
        side_ruler(scene, up, area)
        return cls(scene, area, across, up)

    def __call__(self, point: Point) -> Spot:
        return self.across(point[0]), self.up(point[1])

    def box(self, region: Sequence[float]) -> Box:
        """Return the place of a rectangle (xmin, ymin, xmax, ymax)."""
        left, low, right, high = region
        return Box(*self((left, high)), *self((right, low)))

    def trace(self, points: Iterable[Point], style: Style) -> None:
        """Draw as much of a path through some points as lies in the area."""
        runs: list[list[Spot]] = []
        for ends in pairwise(map(self, points)):
            if part := _inside(self.area, *ends):
                if runs and math.dist(runs[-1][-1], part[0]) < 0.01:
                    runs[-1].append(part[1])
                else:
                    runs.append(part)
        for run in runs:
            self.scene.line(run, **style._asdict())

    def point(self, spot: Spot) -> tuple[float, float]:
        """Return the round point at a spot."""
        return self.across.value(spot[0]), self.up.value(spot[1])

    def dragging(
        self, point: Point, enter: Callable[[float, float], Change]
    ) -> dict[str, Any]:
        """Give a `Handle` the keywords that move a point."""

        def move(to: Spot) -> Change:
            x = self.across.dragged(point[0], to[0])
            return enter(x, self.up.dragged(point[1], to[1]))

        return {"move": move, "step": (self.across.step, self.up.step)}

    def drag(
        self, items: Items, index: int, columns: tuple[int, int] = (0, 1), **given: Any
    ) -> None:
        """Add a handle that moves a row, whose x and y are in these `columns`."""
        point = [items.rows[index][column] for column in columns]

        def enter(x: float, y: float) -> Change:
            return items.changed(index, dict(zip(columns, (x, y), strict=True)))

        items.handle(index, self(point), **self.dragging(point, enter) | given)

    def drag_region(
        self, keyword: str, region: Sequence[float], mend: Mending = tuple
    ) -> None:
        """Add handles on two corners of a rectangle (xmin, ymin, xmax, ymax).

        `mend` turns the rectangle that the reader asks for into the one to be set.
        """
        for at, name in ((0, "lower left"), (2, "upper right")):
            corner = f"{name} corner of the {keyword}"
            self._drag_corner(keyword, region, at, corner, mend)

    def accept(self, items: Items, fresh: Callable[[float, float], Row]) -> None:
        """Let a click, or the button, add the `fresh` row for a point."""
        self.scene.surfaces.append(
            (self.area, lambda spot: items.added(fresh(*self.point(spot))))
        )
        items.offer(lambda: fresh(*self.free_point(len(items))))

    def free_point(self, count: int) -> tuple[float, float]:
        """Return a round point for a newcomer, when there are `count` things."""
        # Along a sunflower's spiral, no two newcomers coincide.
        (x, y), turn = self.area.centre, 2.4 * count
        reach = 12 * math.sqrt(count % 30)
        return self.point((x + reach * math.cos(turn), y + reach * math.sin(turn)))

    def _drag_corner(
        self, keyword: str, region: Sequence[float], at: int, name: str, mend: Mending
    ) -> None:
        x, y = region[at : at + 2]

        def enter(x: float, y: float) -> Change:
            return Change({keyword: mend((*region[:at], x, y, *region[at + 2 :]))})

        corner = Handle(
            key=name,
            name=f"{name}, x {tick_name(float(x))}, y {tick_name(float(y))}",
            spot=self((x, y)),
            size=(18, 18),
            is_round=False,
            fields=[
                X.field(x, lambda x: enter(x, y)),
                Y.field(y, lambda y: enter(x, y)),
            ],
            **self.dragging((x, y), enter),
        )
        self.scene.add(corner)


def _inside(area: Box, start: Spot, end: Spot) -> list[Spot]:
    """Return the ends of the part of a segment that is in an area, if any is."""
    enters, leaves = 0.0, 1.0  # as shares of the way
    for a, b, low, high in zip(start, end, area[:2], area[2:], strict=True):
        if a != b:
            first, last = sorted(((low - a) / (b - a), (high - a) / (b - a)))
            enters, leaves = max(enters, first), min(leaves, last)
        elif not low <= a <= high:
            return []
    (x, y), across, down = start, end[0] - start[0], end[1] - start[1]
    shares = (enters, leaves) if enters <= leaves else ()
    return [(x + share * across, y + share * down) for share in shares]


def _is_loose(scene: Scene, points: Sequence[Point]) -> bool:
    """Say whether the points fill little of the noted windows, both across and up."""
    windows = scene.notes.get("windows", {})
    return all(
        max(values) - min(values) < LOOSE * (windows[name][1] - windows[name][0])
        for name, values in zip("xy", zip(*points, strict=False), strict=False)
        if name in windows
    )


def _to_scale(
    spans: Sequence[tuple[float, float]], sides: tuple[float, float]
) -> list[tuple[float, float]]:
    """Widen one of two ranges, until a unit is as long in both."""
    pairs = list(zip(spans, sides, strict=True))
    unit = max((high - low) / side for (low, high), side in pairs)
    if all(math.isclose(high - low, unit * side) for (low, high), side in pairs):
        return list(spans)  # as they are, or rounding would change the notes each time
    return [
        ((low + high - unit * side) / 2, (low + high + unit * side) / 2)
        for (low, high), side in pairs
    ]
