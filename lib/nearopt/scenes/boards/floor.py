"""The board for a floor plan: rooms whose sides are horizontal or vertical."""

from collections.abc import Callable, Iterable, Mapping, Sequence
from dataclasses import dataclass
from functools import cached_property, partial

from nearopt.scenes import colours
from nearopt.scenes.boards.floor_edits import (
    Corner,
    FloorEdits,
    Grid,
    Room,
    Wall,
    walls_of,
)
from nearopt.scenes.boards.line import Line, tick_name
from nearopt.scenes.boards.plane import LEFT, RIGHT, Plane, X, Y
from nearopt.scenes.handles import REMOVE, Change, Field, Handle
from nearopt.scenes.items import Items
from nearopt.scenes.scene import Scene
from nearopt.scenes.shapes import Box, Spot
from nearopt.scenes.uneven import Uneven
from nearopt.scenes.wording import listed, shown

HEIGHT, MARGIN, GRIP = 250, 16, 12
MAX_NAMED = 40
MAX_UNEVEN_LINES = 30
THIN = 1 / 60
"""Of the whole plan. If part of a room is thinner, the plan is not drawn to scale."""
MAX_STRETCH = 8
"""Nor is a plan that is longer than this many times its width."""
COARSE = 8
"""A plan in whole numbers stays so, if it is at least this long."""
HELP = (
    "Drag a wall by its grip. Select a room to split it either way, merge it or remove "
    "it, and click beside the building for a new one."
)


@dataclass(frozen=True)
class Floor:
    """Rooms on a `plane`. Call it to get a point's spot."""

    plane: Plane
    edits: FloorEdits

    @classmethod
    def of(
        cls,
        scene: Scene,
        keyword: str,
        rooms: Iterable[Iterable[Sequence[float]]],
        check: Callable[[Sequence[Room]], object],
    ) -> "Floor":
        """Take a band for the rooms under a `keyword`, and add the handles.

        `check` raises a ValueError for a plan that no edit should lead to.
        """
        plan = [[(x, y) for x, y in room] for room in rooms]
        if not all(plan):
            raise ValueError("each room needs corners")
        plane = _plane(scene, plan)
        items = Items(scene, "room", plan, (), lambda rows: {keyword: rows}, keyword)
        snap = min(plane.across.snap, plane.up.snap)
        floor = cls(plane, FloorEdits(items, check, snap))
        if scene.is_editable:
            floor._add_controls()
        return floor

    def __call__(self, point: Sequence[float]) -> Spot:
        return self.plane(point)

    @cached_property
    def insides(self) -> list[Box]:
        """For each room, a box within it that has space for its name."""
        return [self._inside(room) for room in self.edits.rooms]

    def draw_rooms(self, fills: Mapping[int, str] | None = None) -> None:
        """Draw the floors, some with `fills`, and then the walls."""
        scene, rooms = self.plane.scene, self.edits.rooms
        width = 1.2 if len(rooms) <= MAX_NAMED else 0.4
        for index, room in enumerate(rooms):
            spots, fill = list(map(self, room)), (fills or {}).get(index)
            scene.polygon(spots, fill=colours.PAPER)
            scene.polygon(
                spots,
                stroke=colours.MUTED,
                fill=fill or colours.MUTED,
                width=width,
                opacity=0.3 if fill else 0.1,
            )

    def draw_names(self) -> None:
        """Write in each room its name or number, unless there are too many."""
        items = self.edits.items
        for index, box in enumerate(self.insides if len(items) <= MAX_NAMED else ()):
            room = max(box.right - box.left - 2, 14)
            items.scene.text(box.centre, items.name(index), size=11, room=room)

    def _inside(self, room: Room) -> Box:
        grid = Grid.through(room)
        boxes = [
            self.plane.box((grid.xs[i], grid.ys[j], grid.xs[i + 1], grid.ys[j + 1]))
            for i, j in sorted(grid.tiles(room))
        ]
        nowhere = Box.around(self(room[0]), 0, 0)
        return max(boxes, key=lambda box: box.overlap(box), default=nowhere)

    def _add_controls(self) -> None:
        edits, scene = self.edits, self.plane.scene

        def click(spot: Spot) -> Change:
            if (index := edits.room_at(self._under(spot))) is None:
                return edits.built(self._under(spot))
            return Change(focus=edits.items.key(index))

        scene.surfaces.append((self.plane.area, click))
        scene.buttons["Add room"] = edits.built
        for wall in sorted(walls_of(edits.rooms), key=lambda wall: min(wall.sides)):
            self._add_wall_handle(wall)
        for index in range(len(edits.items)):
            self._add_room_handle(index)

    def _under(self, spot: Spot) -> Corner:
        """Return the lower left corner of the tile at a spot."""
        grid, plane = Grid.through(*self.edits.rooms), self.plane
        xs = [x for x in grid.xs if plane.across(x) <= spot[0]]
        ys = [y for y in grid.ys if plane.up(y) >= spot[1]]
        return max(xs, default=-float("inf")), max(ys, default=-float("inf"))

    def _add_wall_handle(self, wall: Wall) -> None:
        edits, axes = self.edits, (self.plane.across, self.plane.up)
        axis, along = axes[wall.axis], axes[1 - wall.axis]
        kind, ends = (X, Y)[wall.axis], (along(wall.low), along(wall.high))
        push = partial(edits.pushed, wall)

        def turned(across: float, along: float) -> Spot:
            return (along, across) if wall.axis else (across, along)

        def nudge(across: int, down: int) -> Change:
            steps = -down if wall.axis else across
            return push(kind.nearest(wall.at + steps * axis.snap) if steps else wall.at)

        rooms = listed(map(edits.items.name, wall.rooms))
        handle = Handle(
            key="wall {} {}".format(*min(wall.sides)),
            name=f"wall of room{'s' * (len(wall.rooms) > 1)} {rooms}, "
            f"{kind.name} {shown(wall.at)}",
            spot=turned(axis(wall.at), sum(ends) / 2),
            size=turned(GRIP, min(max(abs(ends[1] - ends[0]) - GRIP, GRIP), 2 * GRIP)),
            is_round=False,
            move=lambda to: push(axis.dragged(wall.at, to[wall.axis])),
            step=turned(axis.step, 0),
            nudge=nudge,
            fields=[kind.field(wall.at, push)],
        )
        self.plane.scene.add(handle)

    def _add_room_handle(self, index: int) -> None:
        edits, items = self.edits, self.edits.items
        named = {items.name(other): other for other in edits.neighbours(index)}
        merge = Field(
            "merge into", "", lambda name: edits.merged(index, named[name]), [*named]
        )
        handle = Handle(
            key=items.key(index),
            name=f"room {items.name(index)}",
            spot=self.insides[index].centre,
            size=(20, 20),
            fields=[merge] if named else [],
            actions={
                "Split left and right": partial(edits.split, index, 0),
                "Split top and bottom": partial(edits.split, index, 1),
                "Put first": partial(items.moved, index, 0),
                REMOVE: partial(edits.removed, index),
            },
        )
        self.plane.scene.add(handle)


def _plane(scene: Scene, rooms: Sequence[Room]) -> Plane:
    """Rule a plane, to scale unless that would hide rooms."""
    corners = [corner for room in rooms for corner in room] or [(0, 0)]
    grid = Grid.through(corners)
    narrow, wide = sorted(lines[-1] - lines[0] for lines in (grid.xs, grid.ys))
    is_whole = all(at == int(at) for at in (*grid.xs, *grid.ys))
    grain = 1 if is_whole and wide >= COARSE else None
    if not scene.is_held:
        is_few = max(len(grid.xs), len(grid.ys)) <= MAX_UNEVEN_LINES
        is_uneven = is_few and narrow and min(map(_thinnest, rooms)) < THIN * wide
        scene.notes["lines"] = [grid.xs, grid.ys] if is_uneven else None
    if lines := scene.notes.get("lines"):
        return _uneven_plane(scene, lines, grain)
    return Plane.over(
        scene,
        corners,
        least=narrow or 1,
        height=HEIGHT,
        is_to_scale=scene.is_editable or scene.is_held or wide <= MAX_STRETCH * narrow,
        grain=grain,
        is_snug=True,
    )


def _thinnest(room: Room) -> float:
    """Return the least distance between two walls of a room that face each other."""
    walls = walls_of([room])
    gaps = (
        other.at - one.at
        for one in walls
        for other in walls
        if one.axis == other.axis
        and one.at < other.at
        and max(one.low, other.low) < min(one.high, other.high)
    )
    return min(gaps, default=0)


def _uneven_plane(
    scene: Scene, lines: Sequence[Sequence[float]], grain: float | None
) -> Plane:
    scene.heading("y; not to scale, so that thin rooms show")
    area, (xs, ys) = scene.band(HEIGHT, LEFT, RIGHT), lines
    across = Uneven(xs[0], xs[-1], area.left + MARGIN, area.right - MARGIN, grain, xs)
    up = Uneven(ys[0], ys[-1], area.bottom - MARGIN, area.top + MARGIN, grain, ys)
    Line(scene, across).ruler("x")
    for tick in up.ticks(14):
        spot = LEFT + MARGIN - 8, up(tick)
        scene.text(spot, tick_name(tick), colours.MUTED, size=10, anchor="end", room=40)
    return Plane(scene, area, across, up)
