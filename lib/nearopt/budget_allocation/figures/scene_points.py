"""Points that may all be linked: in the plane, or on a line with arcs above it."""

import math
from collections import defaultdict
from collections.abc import Hashable, Iterable, Mapping, Sequence
from dataclasses import dataclass
from typing import Any

from nearopt.core.graphs import Edge
from nearopt.scenes import WIDTH, Items, Number, Scene, colours
from nearopt.scenes.boards.line import Line
from nearopt.scenes.boards.plane import Plane, X, Y
from nearopt.scenes.scene import dot_radius
from nearopt.scenes.shapes import Box, Spot

ARC_ROOM, LABEL_ROOM = 150, 50
ARC_STEPS = 24


def arc(one: Spot, other: Spot, room: float) -> list[Spot]:
    """Return half an ellipse over two level spots, no higher than the `room`."""
    middle, half = (one[0] + other[0]) / 2, (other[0] - one[0]) / 2
    height = room * min(1, 2 * abs(half) / WIDTH) ** 0.75
    turns = (math.pi * step / ARC_STEPS for step in range(ARC_STEPS + 1))
    return [(middle - half * math.cos(t), one[1] - height * math.sin(t)) for t in turns]


@dataclass(frozen=True)
class PointMap:
    """The `spots` of the points. Of more than two coordinates, the first two show."""

    items: Items
    spots: Sequence[Spot]
    is_line: bool

    @classmethod
    def of(cls, scene: Scene, points: Sequence[Sequence[float]]) -> "PointMap":
        """Take a band, and add the handles."""

        def rebuild(rows: list[Any]) -> dict[str, Any]:
            if not rows:
                raise ValueError("one point must stay, to be the root")
            return {"G": rows}

        count = min(map(len, points), default=2)
        further = [Number(f"coordinate {at + 1}") for at in range(2, count)]
        columns = [X, Y, *further][:count]
        items = Items(
            scene, "point", list(map(tuple, points)), columns, rebuild, "points"
        )
        return cls(items, (_on_line if count == 1 else _in_plane)(items), count == 1)

    def __call__(self, node: Any) -> Spot:
        return self.spots[int(node)]

    @property
    def radius(self) -> float:
        return dot_radius(len(self.spots))

    def route(self, link: Sequence[Hashable]) -> list[Spot]:
        """Return the ends of a link, its middle, and what else it takes to draw it."""
        one, other = map(self, link)
        if self.is_line:
            return arc(one, other, ARC_ROOM - 8)
        return [one, ((one[0] + other[0]) / 2, (one[1] + other[1]) / 2), other]

    def draw_points(
        self, root: Hashable, notes: Mapping[int, str], links: Iterable[Edge]
    ) -> None:
        """Draw the points with their names and notes, and the root as a square."""
        scene, linked = self.items.scene, defaultdict(list)
        for u, v in links:
            linked[u].append(self(v))
            linked[v].append(self(u))
        for index, spot in enumerate(self.spots):
            scene.circle(
                spot,
                self.radius * 0.7,
                fill=colours.INK if self.radius > 1 else colours.MUTED,
            )
            name = self.items.name(index)
            words = f"{name} ({notes[index]})" if index in notes else name
            if self.is_line:  # where the arcs are not
                scene.label((spot[0], spot[1] + 26), words, gap=1)
            else:
                scene.label(spot, words, gap=self.radius + 2, away=linked[index])
        if root is not None:
            box = Box.around(self(root), 12, 12)
            scene.box(box, fill=colours.PAPER)
            scene.box(box, stroke=colours.INK, fill=scene.colour, opacity=0.45)


def _in_plane(items: Items) -> list[Spot]:
    extra = len(items.columns) - 2
    upright = f"y; {extra} more of the coordinates cannot be seen" if extra else "y"
    plane = Plane.over(
        items.scene, items.rows, height=220, titles=("x", upright), is_snug=True
    )
    for index in range(len(items)):
        plane.drag(items, index)
    plane.accept(items, lambda x, y: (x, y, *[0] * extra))
    return list(map(plane, items.rows))


def _on_line(items: Items) -> list[Spot]:
    scene, xs = items.scene, [row[0] for row in items.rows]
    is_whole = max(xs) - min(xs) >= len(xs) and all(x == int(x) for x in xs)
    line = Line.over(scene, xs, grain=1 if is_whole else None)
    area = scene.band(ARC_ROOM + LABEL_ROOM)
    y = area.top + ARC_ROOM
    scene.line([(line.axis.start, y), (line.axis.end, y)], colours.MUTED, opacity=0.4)
    line.ruler("x")
    for index in range(len(items)):
        line.slide(items, index, 0, y, size=(16, 24))
    line.accept(items, area, lambda x: (x,))
    return [(line.axis(x), y) for x in xs]
