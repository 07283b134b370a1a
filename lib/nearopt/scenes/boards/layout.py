"""Places for the nodes of any graph, the same each time, within the unit square."""

import math
from collections.abc import Hashable, Mapping
from itertools import product
from statistics import fmean

from nearopt.scenes.boards.sketch import Graph, Sketch
from nearopt.scenes.shapes import Spot

ROOMY = 0.3


def places(graph: Graph, known: Mapping[Hashable, Spot]) -> dict[Hashable, Spot]:
    """Keep the `known` places and fit newcomers in, unless most nodes are new."""
    kept = {node: known[node] for node in graph if node in known}
    if len(kept) == len(graph):
        return kept
    sketch = Sketch.of(graph)
    if len(kept) <= len(graph) / 2:
        from nearopt.scenes.boards.embedding import embedded  # which loads NumPy

        return embedded(sketch)
    for node in sketch:
        if node not in kept:
            near = [kept[v] for v in sketch.around[node] if v in kept]
            kept[node] = free_place(kept, near)
    return kept


def stretched(points: Mapping[Hashable, Spot]) -> dict[Hashable, Spot]:
    """Turn coordinates of any size into places. The second runs down.

    >>> stretched({"a": (2, 7), "b": (4, 7)})
    {'a': (0.0, 0.5), 'b': (1.0, 0.5)}
    """

    def shares(values: list[float]) -> list[float]:
        low, high = min(values, default=0), max(values, default=0)
        return [
            round((x - low) / (high - low), 4) if high > low else 0.5 for x in values
        ]

    xs, ys = (shares([point[d] for point in points.values()]) for d in (0, 1))
    return dict(zip(points, zip(xs, ys, strict=True), strict=True))


def free_place(taken: Mapping[Hashable, Spot], near: list[Spot]) -> Spot:
    """Find a place away from those that are taken, and then close to the `near`."""

    def merit(spot: Spot) -> float:
        room = min((math.dist(spot, other) for other in taken.values()), default=1)
        pull = fmean(math.dist(spot, other) for other in near or [(0.5, 0.5)])
        return min(room, ROOMY) - 0.2 * pull

    return max(((x / 8, y / 6) for x, y in product(range(9), range(7))), key=merit)
