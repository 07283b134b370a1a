"""What a reader can do to rooms whose sides are horizontal or vertical.

An `axis` is the coordinate that a wall fixes: 0 for an upright wall, 1 for a level one.
"""

from bisect import bisect
from collections.abc import Callable, Collection, Iterable, Iterator, Sequence
from dataclasses import dataclass, replace
from itertools import count, pairwise

from nearopt.core.tiles import Tile, corners_round, patches, tiles_inside
from nearopt.scenes.handles import Change
from nearopt.scenes.items import Items

Corner = tuple[float, float]
Room = Sequence[Corner]
MAX_RETREATS = 40


@dataclass(frozen=True)
class Wall:
    """Sides of rooms that lie along each other, and so can only move together.

    It stands `at` one coordinate, and runs from `low` to `high` in the other. Each of
    its `sides` is the index of a room, and of the corner at which the side begins.
    """

    axis: int
    at: float
    low: float
    high: float
    sides: tuple[tuple[int, int], ...]

    @property
    def rooms(self) -> list[int]:
        return sorted({room for room, _ in self.sides})

    def faces(self, other: "Wall") -> bool:
        """Say whether the two would meet if one of them were moved far enough."""
        shared = min(self.high, other.high) - max(self.low, other.low)
        is_one_room = not set(self.rooms).isdisjoint(other.rooms)
        return self.axis == other.axis and (shared > 0 or (shared == 0 and is_one_room))


def walls_of(rooms: Sequence[Room]) -> list[Wall]:
    """Gather the sides of the rooms into walls."""
    sides = [
        Wall(axis, p[axis], min(ends), max(ends), ((index, corner),))
        for index, room in enumerate(rooms)
        for corner, (p, q) in enumerate(pairwise([*room, *room[:1]]))
        for axis, ends in ((0, (p[1], q[1])), (1, (p[0], q[0])))
        if p[axis] == q[axis] and p != q
    ]
    walls: list[Wall] = []
    for side in sorted(sides, key=lambda side: (side.axis, side.at, side.low)):
        if walls and (last := walls[-1]).at == side.at and last.faces(side):
            high = max(last.high, side.high)
            walls[-1] = replace(last, high=high, sides=last.sides + side.sides)
        else:
            walls.append(side)
    return walls


@dataclass(frozen=True)
class Grid:
    """Upright and level lines, which cut the floor into tiles."""

    xs: list[float]
    ys: list[float]

    @classmethod
    def through(cls, *groups: Iterable[Corner]) -> "Grid":
        corners = [corner for group in groups for corner in group]
        return cls(sorted({x for x, _ in corners}), sorted({y for _, y in corners}))

    def tiles(self, room: Room) -> set[Tile]:
        return tiles_inside(room, self.xs, self.ys)

    def tile_at(self, point: Corner) -> Tile:
        return bisect(self.xs, point[0]) - 1, bisect(self.ys, point[1]) - 1

    def room(self, tiles: Collection[Tile]) -> list[Corner]:
        """Return the corners round some tiles, or none if they make no simple room."""
        return [(self.xs[i], self.ys[j]) for i, j in corners_round(tiles)]


@dataclass(frozen=True)
class FloorEdits:
    """Changes to rooms, which are the rows of `items`.

    `check` raises a ValueError for a list of rooms that is no valid plan. An edit keeps
    a valid plan valid. New walls stand at multiples of `snap`, where there is room.
    """

    items: Items
    check: Callable[[Sequence[Room]], object]
    snap: float

    @property
    def rooms(self) -> list[Room]:
        return list(self.items.rows)

    def room_at(self, point: Corner) -> int | None:
        grid = Grid.through(*self.rooms)
        tile = grid.tile_at(point)
        return next(
            (i for i, r in enumerate(self.rooms) if tile in grid.tiles(r)), None
        )

    def neighbours(self, index: int) -> list[int]:
        """List the rooms with which one can be merged."""
        others = (other for other in range(len(self.items)) if other != index)
        return [other for other in others if self._union(index, other)]

    def pushed(self, wall: Wall, to: float) -> Change:
        """Move a wall as far towards a place as the plan allows."""
        if to == wall.at:
            return Change()
        ahead = [
            other.at
            for other in walls_of(self.rooms)
            if wall.faces(other) and (other.at - wall.at) * (to - wall.at) > 0
        ]
        end = min([to, *ahead], key=lambda at: abs(at - wall.at))
        step = self.snap if to < wall.at else -self.snap
        for retreats in range(MAX_RETREATS):
            at = _plain(end + retreats * step) if retreats else end
            if (at - wall.at) * (to - wall.at) <= 0:
                break
            if self._allows(rooms := self._with_wall(wall, at)):
                return Change(self.items.rebuild(rooms))
        return Change()

    def split(self, index: int, axis: int) -> Change:
        """Cut a room near its middle. It keeps one part, and the others come last."""
        room = self.rooms[index]
        low, high = min(p[axis] for p in room), max(p[axis] for p in room)
        cut = _plain(round((low + high) / 2 / self.snap) * self.snap)
        if not low < cut < high:
            cut = _plain((low + high) / 2)
        grid = Grid.through(room, [_shifted(room[0], axis, cut)])
        tiles, line = grid.tiles(room), (grid.xs, grid.ys)[axis].index(cut)
        before = {tile for tile in tiles if tile[axis] < line}
        parts = [grid.room(part) for part in patches(before) + patches(tiles - before)]
        if len(parts) < 2:
            raise ValueError("this room cannot be split")
        rooms = [*self.rooms[:index], parts[0], *self.rooms[index + 1 :], *parts[1:]]
        return self._grown(rooms, index)

    def merged(self, index: int, into: int) -> Change:
        """Give a room's floor to a neighbour."""
        if not (union := self._union(index, into)):
            raise ValueError(
                "rooms can be merged only if they share a wall, and enclose nothing"
            )
        rooms = [*self.rooms[:into], union, *self.rooms[into + 1 :]]
        change = replace(self.items, rows=rooms).removed(index)
        return replace(change, focus=self.items.key(into - (index < into)))

    def removed(self, index: int) -> Change:
        """Pull a room down, or merge it if it is what holds the plan together."""
        if len(self.items) == 1:
            raise ValueError("a plan needs at least one room")
        if self._allows([*self.rooms[:index], *self.rooms[index + 1 :]]):
            return self.items.removed(index)
        if heirs := self.neighbours(index):
            return self.merged(index, heirs[0])
        raise ValueError("the plan would fall apart without this room")

    def built(self, point: Corner | None = None) -> Change:
        """Add a room on the free tile at a point, or else to the right of the plan."""
        inner = Grid.through(*self.rooms or [[(0, 0), (1, 1)]])
        (left, right), (low, high) = ((v[0], v[-1]) for v in (inner.xs, inner.ys))
        depth = max(1, round(max(right - left, high - low) / 4 / self.snap)) * self.snap
        outer = [(left - depth, low - depth), (right + depth, high + depth)]
        grid = Grid.through(*self.rooms, [(_plain(x), _plain(y)) for x, y in outer])
        if point is None and self.rooms:
            column = [y for room in self.rooms for x, y in room if x == right]
            point = right, min(column)
        i, j = grid.tile_at(point or (left, low))
        tile = min(max(i, 0), len(grid.xs) - 2), min(max(j, 0), len(grid.ys) - 2)
        if not self._allows(rooms := [*self.rooms, grid.room([tile])]):
            raise ValueError("a new room must touch the others")
        return self._grown(rooms, len(self.items))

    def _allows(self, rooms: Sequence[Room]) -> bool:
        """In a plan that is faulty already anything goes, so that it can be mended."""
        return self._is_valid(rooms) or not self._is_valid(self.rooms)

    def _is_valid(self, rooms: Sequence[Room]) -> bool:
        try:
            self.check(rooms)
        except ValueError:
            return False
        return True

    def _union(self, one: int, other: int) -> list[Corner]:
        pair = self.rooms[one], self.rooms[other]
        grid = Grid.through(*pair)
        return grid.room(grid.tiles(pair[0]) | grid.tiles(pair[1]))

    def _with_wall(self, wall: Wall, at: float) -> list[Room]:
        rooms = self.rooms
        for index in wall.rooms:
            moved = [
                _shifted(p, wall.axis, at)
                if p[wall.axis] == wall.at and wall.low <= p[1 - wall.axis] <= wall.high
                else p
                for p in rooms[index]
            ]
            grid = Grid.through(moved)
            # A step that has been flattened leaves no corners behind.
            is_flattened = len(set(moved)) < len(set(rooms[index]))
            rooms[index] = grid.room(grid.tiles(moved)) if is_flattened else moved
        return rooms

    def _grown(self, rooms: list[Room], focus: int) -> Change:
        """Set a longer list of rooms, and name the new ones if the old have names."""
        notes = {}
        if names := self.items.names:
            fresh = _unused(names, len(names))
            named = [*names, *(next(fresh) for _ in rooms[len(names) :])]
            labels = self.items.scene.notes["labels"]
            notes = {"labels": {**labels, self.items.labels: named}}
        return Change(self.items.rebuild(rooms), notes, self.items.key(focus))


def _unused(names: Iterable[object], first: int) -> Iterator[int]:
    taken = set(map(str, names))
    return (number for number in count(first) if str(number) not in taken)


def _shifted(corner: Corner, axis: int, at: float) -> Corner:
    return (corner[0], at) if axis else (at, corner[1])


def _plain(value: float) -> float:
    """Drop a float's last digits, and keep a whole number exact."""
    number = float(f"{float(value):.12g}")
    return int(number) if number.is_integer() else number
