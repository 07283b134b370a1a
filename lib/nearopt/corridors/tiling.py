"""Small changes to a floor plan, for the search for worst cases.

A line through every corner cuts the plan into tiles. A change gives some tiles to
another room or to the outdoors, or makes a row or a column of them wider or narrower.
"""

from collections.abc import Iterator
from dataclasses import dataclass, replace
from itertools import accumulate, combinations, pairwise
from random import Random
from typing import Self

from nearopt.contract.changes import nudged, plainer
from nearopt.core.tiles import Tile, corners_round, tiles_inside
from nearopt.corridors.problem import Rooms, floor_plan
from nearopt.corridors.rooms import Room

MAX_LINES_PER_ROOM = 2
"""In each direction. More would only make each try of a search slower."""


@dataclass(frozen=True)
class Tiling:
    """The `widths` of the columns, the `heights` of the rows, and each room's tiles."""

    widths: list[float]
    heights: list[float]
    tiles: list[set[Tile]]

    @classmethod
    def of(cls, rooms: Rooms) -> Self:
        """Cut a valid plan into tiles."""
        plan = floor_plan(rooms)
        xs, ys = (sorted(set(axis)) for axis in zip(*plan.graph, strict=True))
        widths, heights = ([b - a for a, b in pairwise(axis)] for axis in (xs, ys))
        return cls(widths, heights, [tiles_inside(room, xs, ys) for room in plan.rooms])

    def rooms(self) -> list[Room] | None:
        """Return the plan, or None if some room's tiles form no simple polygon."""
        outlines = [corners_round(tiles) for tiles in self.tiles]
        if not all(outlines):
            return None
        used = [corner for corners in outlines for corner in corners]
        xs = _positions(self.widths, min(i for i, _ in used))
        ys = _positions(self.heights, min(j for _, j in used))
        return [tuple((xs[i], ys[j]) for i, j in corners) for corners in outlines]

    def flipped(self) -> Self:
        """Exchange rows and columns, so that each change is written only once."""
        tiles = [{(j, i) for i, j in room} for room in self.tiles]
        return type(self)(self.heights, self.widths, tiles)

    def resized(self, column: int, *widths: float) -> Self:
        """Replace a column by any number of copies of it, which have these widths."""

        def copies(i: int) -> range:
            start = i if i <= column else i + len(widths) - 1
            return range(start, start + (len(widths) if i == column else 1))

        return replace(
            self,
            widths=[*self.widths[:column], *widths, *self.widths[column + 1 :]],
            tiles=[{(k, j) for i, j in room for k in copies(i)} for room in self.tiles],
        )

    def given(self, tiles: set[Tile], owner: int | None) -> Self:
        """Give tiles to a room, or to the outdoors."""
        rooms = enumerate(self.tiles)
        return replace(
            self, tiles=[own | tiles if n == owner else own - tiles for n, own in rooms]
        )


def _positions(gaps: list[float], origin: int) -> list[float]:
    """Place the lines with these gaps between them, and the one at `origin` on 0."""
    return list(accumulate(gaps, initial=-sum(gaps[:origin])))


def changed_plan(rooms: Rooms, rng: Random) -> list[Room]:
    """Return a plan of as many rooms, whose walls may no longer hang together."""
    tiling = Tiling.of(rooms)
    changes = _stretch, _push_side, _move_room, _reorder
    while True:  # A stretch always succeeds.
        flip = rng.random() < 0.5
        (change,) = rng.choices(changes, (30, 50, 14, 6))
        changed = change(tiling.flipped() if flip else tiling, rng)
        if found := (changed.flipped() if flip else changed).rooms():
            return found


def _stretch(tiling: Tiling, rng: Random) -> Tiling:
    column = rng.randrange(len(tiling.widths))
    return tiling.resized(column, nudged(tiling.widths[column], rng, least=1))


def _with_a_new_line(tiling: Tiling, rng: Random) -> Tiling:
    """At times add a thin column, which a change may then use."""
    count = len(tiling.widths)
    if count >= MAX_LINES_PER_ROOM * len(tiling.tiles) or rng.random() < 0.6:
        return tiling
    column = rng.randrange(count)
    widths = [1, max(1, tiling.widths[column] - 1)]
    return tiling.resized(column, *rng.sample(widths, 2))


def _push_side(tiling: Tiling, rng: Random) -> Tiling:
    """Move a room's side, or a stretch of it, outwards or inwards by one column."""
    tiling = _with_a_new_line(tiling, rng)
    # An empty column on either side lets the building grow.
    shifted = [{(i + 1, j) for i, j in room} for room in tiling.tiles]
    tiling = Tiling([1, *tiling.widths, 1], tiling.heights, shifted)
    owner, step = rng.randrange(len(shifted)), rng.choice((-1, 1))
    room = shifted[owner]
    facing = sorted((i, j) for i, j in room if (i + step, j) not in room)
    column, row = rng.choice(facing)
    side = {(i, j) for i, j in facing if i == column}
    if rng.random() < 0.4:
        low, high = sorted((row, rng.choice(sorted(side))[1]))
        side = {(i, j) for i, j in side if low <= j <= high}
    if rng.random() < 0.4:
        return tiling.given(side, None)
    return tiling.given({(i + step, j) for i, j in side}, owner)


def _move_room(tiling: Tiling, rng: Random) -> Tiling:
    """Pull a room down, and build it again as a rectangle elsewhere."""
    tiling = _with_a_new_line(tiling, rng)
    moved, heir = (rng.randrange(len(tiling.tiles)) for _ in range(2))
    tiling = tiling.given(tiling.tiles[moved], None if heir == moved else heir)
    left, right = sorted(rng.randrange(len(tiling.widths)) for _ in range(2))
    row = rng.randrange(len(tiling.heights))
    return tiling.given({(i, row) for i in range(left, right + 1)}, moved)


def _reorder(tiling: Tiling, rng: Random) -> Tiling:
    tiles = list(tiling.tiles)
    tiles.insert(0, tiles.pop(rng.randrange(len(tiles))))
    return replace(tiling, tiles=tiles)


def simpler_plans(rooms: Rooms) -> Iterator[list[Room]]:
    """Yield the plan with two rooms merged, or rows or columns narrower or gone."""
    return filter(None, (tiling.rooms() for tiling in _simpler(Tiling.of(rooms))))


def _simpler(tiling: Tiling) -> Iterator[Tiling]:
    for stays, goes in combinations(range(len(tiling.tiles)), 2):
        merged = tiling.given(tiling.tiles[goes], stays)
        yield replace(merged, tiles=list(filter(None, merged.tiles)))
    gaps = tiling.widths, tiling.heights
    widths, heights = ([max(1, gap // 2) for gap in axis] for axis in gaps)
    yield Tiling(widths, heights, tiling.tiles)
    yield from _narrower(tiling)
    yield from (narrower.flipped() for narrower in _narrower(tiling.flipped()))


def _narrower(tiling: Tiling) -> Iterator[Tiling]:
    for column, width in enumerate(tiling.widths):
        for less in plainer(width):
            yield tiling.resized(column, *([less] if less else []))
