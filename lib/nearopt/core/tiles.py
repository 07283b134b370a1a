"""Polygons with horizontal and vertical sides, as sets of tiles on an uneven grid."""

from collections.abc import Collection, Sequence
from itertools import pairwise, product

Tile = tuple[int, int]
"""A column and a row. It also names the crossing at the tile's lower left."""


def tiles_inside(
    corners: Sequence[Sequence[float]], xs: Sequence[float], ys: Sequence[float]
) -> set[Tile]:
    """Return the tiles of a polygon, whose corners lie on the lines `xs` and `ys`.

    >>> sorted(tiles_inside([(0, 0), (5, 0), (5, 1), (0, 1)], [0, 2, 5, 9], [0, 1]))
    [(0, 0), (1, 0)]
    """
    crossings = [(xs.index(x), ys.index(y)) for x, y in corners]
    tiles: set[Tile] = set()
    for (i, j), (k, _) in pairwise([*crossings, *crossings[:1]]):
        # A tile is inside if an odd number of sides pass above it.
        tiles ^= set(product(range(min(i, k), max(i, k)), range(j)))
    return tiles


def corners_round(tiles: Collection[Tile]) -> list[Tile]:
    """Return the corners round some tiles, or none unless one simple loop does it.

    >>> corners_round({(0, 0), (1, 0)}), corners_round({(0, 0), (1, 1)})
    ([(0, 0), (2, 0), (2, 1), (0, 1)], [])
    """
    walls = {
        side
        for i, j in tiles
        for side in pairwise([(i, j), (i + 1, j), (i + 1, j + 1), (i, j + 1), (i, j)])
    }
    outer = [(start, end) for start, end in walls if (end, start) not in walls]
    after = dict(outer)
    if not outer or len(after) < len(outer):
        return []
    loop = [min(after)]
    while after[loop[-1]] != loop[0]:
        loop.append(after[loop[-1]])
    if len(loop) < len(outer):
        return []
    return [
        point
        for before, point in pairwise([loop[-1], *loop])
        if before[0] != after[point][0] and before[1] != after[point][1]
    ]


def patches(tiles: Collection[Tile]) -> list[set[Tile]]:
    """Group tiles that hang together by their sides.

    >>> patches({(0, 0), (1, 1)})
    [{(0, 0)}, {(1, 1)}]
    """
    left, found = set(tiles), []
    while left:
        patch = [min(left)]
        left.remove(patch[0])
        for i, j in patch:
            beside = left & {(i - 1, j), (i + 1, j), (i, j - 1), (i, j + 1)}
            patch += beside
            left -= beside
        found.append(set(patch))
    return found
