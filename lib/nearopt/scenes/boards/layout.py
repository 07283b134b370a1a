"""Places for the nodes of any graph, the same each time, within the unit square."""

import math
from collections.abc import Hashable, Mapping
from itertools import product
from statistics import fmean

import networkx as nx
import numpy as np
from numpy.typing import NDArray

from nearopt.core.doors.networks import hop_counts
from nearopt.scenes.shapes import Spot

MAX_STRESSED = 200
ROUNDS = 80
PIVOTS = 30
DENSE = 0.55
ROOMY = 0.3
Floats = NDArray[np.float64]


def places(graph: nx.Graph, known: Mapping[Hashable, Spot]) -> dict[Hashable, Spot]:
    """Keep the `known` places and fit newcomers in, unless most nodes are new."""
    kept = {node: known[node] for node in graph if node in known}
    if len(kept) <= len(graph) / 2:
        return _afresh(graph)
    for node in graph:
        if node not in kept:
            near = [kept[v] for v in nx.all_neighbors(graph, node) if v in kept]
            kept[node] = free_place(kept, near)
    return kept


def free_place(taken: Mapping[Hashable, Spot], near: list[Spot]) -> Spot:
    """Find a place away from those that are taken, and then close to the `near`."""

    def merit(spot: Spot) -> float:
        room = min((math.dist(spot, other) for other in taken.values()), default=1)
        pull = fmean(math.dist(spot, other) for other in near or [(0.5, 0.5)])
        return min(room, ROOMY) - 0.2 * pull

    return max(((x / 8, y / 6) for x, y in product(range(9), range(7))), key=merit)


def _afresh(graph: nx.Graph) -> dict[Hashable, Spot]:
    count = len(graph)
    turns = np.linspace(0, math.tau, count, endpoint=False)
    spots = np.column_stack([-np.cos(turns), -np.sin(turns)])
    if count > 3 and nx.density(graph) < DENSE:
        edges = _joined_edges(graph)
        if count <= MAX_STRESSED:
            hops = np.array([hop_counts(count, edges, source=v) for v in range(count)])
            # The circle parts twins, which the distances alone would put on one spot.
            spots = _relaxed(_main_axes(hops) + 0.1 * spots, hops)
        else:
            spots = _main_axes(_from_pivots(count, edges))
    if count:
        spots -= (spots.min(axis=0) + spots.max(axis=0)) / 2
        sides = np.ptp(spots, axis=0)
        spots = 0.5 + spots / np.maximum(sides, max(sides.max() / 3, 1e-9))
    return {
        v: (round(x, 4), round(y, 4))
        for v, (x, y) in zip(graph, spots.tolist(), strict=True)
    }


def _joined_edges(graph: nx.Graph) -> NDArray[np.intp]:
    """Number the edges, and add some that join the components."""
    joined = nx.convert_node_labels_to_integers(graph.to_undirected(as_view=True))
    nx.add_star(joined, [min(part) for part in nx.connected_components(joined)])
    return np.array(list(joined.edges))


def _from_pivots(count: int, edges: NDArray[np.intp]) -> Floats:
    """Measure the distances to a few nodes that lie far apart."""
    hops = [hop_counts(count, edges, source=0)]
    while len(hops) < PIVOTS:
        farthest = int(np.min(hops, axis=0).argmax())
        hops.append(hop_counts(count, edges, source=farthest))
    return np.array(hops, dtype=float)


def _main_axes(hops: Floats) -> Floats:
    """Reduce distances to two coordinates, by classical scaling."""
    squares = np.square(hops, dtype=float).T
    squares -= squares.mean(axis=0)
    squares -= squares.mean(axis=1, keepdims=True)
    left, sizes, _ = np.linalg.svd(squares, full_matrices=False)
    spots: Floats = left[:, :2] * np.sqrt(sizes[:2])
    return spots * np.where(spots[0] > 0, -1, 1)


def _relaxed(spots: Floats, hops: Floats) -> Floats:
    """Bring the distances in the picture closer to the hops, by stress majorisation."""
    weights = np.divide(1, hops**2, where=hops > 0, out=np.zeros(hops.shape))
    inverse = np.linalg.pinv(np.diag(weights.sum(axis=1)) - weights)
    for _ in range(ROUNDS):
        apart = np.linalg.norm(spots[:, None] - spots, axis=2)
        pulls = weights * hops / np.maximum(apart, 1e-9)
        spots = inverse @ (np.diag(pulls.sum(axis=1)) - pulls) @ spots
    return spots
