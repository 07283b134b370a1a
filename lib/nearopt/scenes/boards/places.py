"""Places for facilities and clients that explain a matrix of their distances."""

import math
from collections.abc import Callable, Iterator, Sequence
from functools import lru_cache, partial
from itertools import combinations, islice
from typing import NamedTuple

from nearopt.core.facilities import Distances

Point = tuple[float, ...]
Options = dict[tuple[int, int], list[Point]]
"""Where the facility (0, i) or the client (1, j) may yet stand."""
PRECISION = 1e-7
"""As a share of the longest distance."""
MAX_ENTRIES, MAX_BLOCKS, MAX_WORK = 3000, 100, 150_000
ROWS_CHECKED = 50
"""Of a matrix far too large to be edited, a sample of the rows will do."""


class Places(NamedTuple):
    """Points on a road or in the plane, where a way may have to follow the grid."""

    sites: Sequence[Point]
    homes: Sequence[Point]
    is_grid: bool = True

    @property
    def is_road(self) -> bool:
        return len(self.sites[0]) == 1

    def between(self, site: Point, home: Point) -> float:
        way = _blocks(site, home) if self.is_grid else math.dist(site, home)
        return round(way) if way == round(way) else float(f"{float(way):.13g}")

    def distances(self) -> list[tuple[float, ...]]:
        return [tuple(self.between(s, h) for h in self.homes) for s in self.sites]

    def explains(self, distances: Distances) -> bool:
        if (len(self.sites), len(self.homes)) != (len(distances), len(distances[0])):
            return False
        rows = range(0, len(distances), 1 + len(distances) // ROWS_CHECKED)
        slack = PRECISION * max(max(distances[i], default=0) for i in rows)
        return all(
            abs(self.between(self.sites[i], home) - distance) <= slack
            for i in rows
            for home, distance in zip(self.homes, distances[i], strict=True)
        )


def recovered(distances: Distances) -> Places | None:
    """Look for places on a road, on a street grid, or in the open plane.

    The effort is limited, so None does not prove that there are none.

    >>> recovered([[0, 2, 7], [5, 3, 2]]).homes
    [(0,), (2,), (7,)]
    """
    if not distances or not 0 < len(distances) * len(distances[0]) <= MAX_ENTRIES:
        return None
    return _recovered(tuple(map(tuple, distances)))


@lru_cache(maxsize=16)
def _recovered(rows: tuple[tuple[float, ...], ...]) -> Places | None:
    found = (_tidied(places) for places in _guesses(rows) if places)
    return next((places for places in found if places.explains(rows)), None)


def _guesses(rows: Distances) -> Iterator[Places | None]:
    yield _searched(rows, (0,), _either_side)
    if any(distance != round(distance) for row in rows for distance in row):
        for three in islice(combinations(range(len(rows)), 3), 20):
            yield _surveyed(rows, three)
    elif max(map(max, rows)) <= MAX_BLOCKS:
        yield _searched(rows, (0, 0), _diamond)


def _blocks(one: Point, other: Point) -> float:
    if len(one) == 1:
        return abs(one[0] - other[0])
    return abs(one[0] - other[0]) + abs(one[1] - other[1])


def _either_side(centre: Point, radius: float) -> list[Point]:
    return list(dict.fromkeys([(centre[0] + radius,), (centre[0] - radius,)]))


def _diamond(centre: Point, radius: float) -> list[Point]:
    (x, y), reach = centre, round(radius)
    steps = sorted(
        range(-reach, reach + 1), key=lambda step: abs(2 * abs(step) - reach)
    )
    return [(x + d, v) for d in steps for (v,) in _either_side((y,), reach - abs(d))]


def _urgency(options: Options, key: tuple[int, int]) -> tuple[bool, int, int]:
    """Put what is forced first, and then facilities: those given, clients are easy."""
    return len(options[key]) > 1, key[0], len(options[key])


def _searched(
    rows: Distances, origin: Point, around: Callable[[Point, float], list[Point]]
) -> Places | None:
    """Place one thing after another, and backtrack when some other has no room."""
    counts, slack = (len(rows), len(rows[0])), PRECISION * max(map(max, rows))
    # Mirror images need not be tried, so one client is kept to half a quadrant.
    nearest = min(range(counts[1]), key=lambda j: rows[0][j] or math.inf)
    ring = [p for p in around(origin, rows[0][nearest]) if p[0] >= p[-1] >= 0]
    start = {(0, 0): [origin], (1, nearest): ring}
    stack: list[tuple[Options, frozenset[tuple[int, int]]]] = [(start, frozenset())]
    work = 0
    while stack and work < MAX_WORK:
        options, placed = stack.pop()
        if not (waiting := [key for key in options if key not in placed]):
            sites, homes = (
                [options[s, k][0] for k in range(counts[s])] for s in (0, 1)
            )
            return Places(sites, homes)
        side, at = key = min(waiting, key=partial(_urgency, options))
        point, *others = options[key]
        if others:
            stack.append((options | {key: others}, placed))
        options = options | {key: [point]}
        for index in range(counts[1 - side]):
            other, far = (1 - side, index), rows[index][at] if side else rows[at][index]
            known = options.get(other) or around(point, far)
            options[other] = [p for p in known if abs(_blocks(p, point) - far) <= slack]
            work += len(known)
            if not options[other]:
                break
        else:
            stack.append((options, placed | {key}))
    return None


def _surveyed(rows: Distances, three: Sequence[int]) -> Places | None:
    """Work out straight-line places from three facilities and six clients or more.

    A client's place is an affine function of how its squared distances to the three
    differ. So its squared distance to the first is a quadratic one, which is fitted.
    """
    import numpy as np

    unit = float(max(map(max, rows)))
    squares = (np.array(rows, dtype=float) / unit) ** 2
    first = squares[three[0]]
    u, v = (first - squares[other] for other in three[1:])
    terms = np.column_stack([u * u, 2 * u * v, v * v, u, v, np.ones_like(u)])
    (a, b, c, *_), _, rank, _ = np.linalg.lstsq(terms, first, rcond=1e-10)
    if rank < 6 or a <= 0 or a * c - b * b <= PRECISION * a * c:
        return None
    homes = np.column_stack([u, v]) @ np.linalg.cholesky([[a, b], [b, c]])
    terms = np.column_stack([-2 * homes, np.ones_like(u)])
    sites = np.linalg.lstsq(terms, (squares - (homes**2).sum(axis=1)).T, rcond=None)[0]
    ends = ([tuple(p) for p in (unit * each).tolist()] for each in (sites[:2].T, homes))
    return Places(next(ends), next(ends), is_grid=False)


def _tidied(places: Places) -> Places:
    """Begin at 0, with the longer side level and the first facility before the last."""
    axes = []
    for values in zip(*places.sites, *places.homes, strict=True):
        is_reversed = values[0] > values[len(places.sites) - 1]
        start = max(values) if is_reversed else min(values)
        axes.append([abs(value - start) for value in values])
    points = list(zip(*sorted(axes, key=max, reverse=True), strict=True))
    count = len(places.sites)
    return Places(points[:count], points[count:], places.is_grid)
