"""A fresh layout, in which distances on the page follow those in the graph."""

import math
from collections.abc import Hashable

import numpy as np
from numpy.typing import NDArray

from nearopt.core.doors.networks import hop_counts
from nearopt.scenes.boards.sketch import Sketch
from nearopt.scenes.shapes import Spot

MAX_STRESSED = 200
MAX_SPREAD = 40
ROUNDS = 80
PIVOTS = 30
DENSE = 0.55
CELLS, SPARSE = 30, 0.2
"""A layout has collapsed if it uses less than this share of a grid's cells."""
SHEET = (288, 168)
"""About the pixels that the unit square becomes."""
NODE_GAP, EDGE_GAP = 56, 20
"""Pixels: room for a number between two nodes, and for an edge to pass a node."""
Floats = NDArray[np.float64]


def embedded(sketch: Sketch) -> dict[Hashable, Spot]:
    """Place all nodes, of which there is at least one. A dense graph gets a circle."""
    count, number = len(sketch), {node: at for at, node in enumerate(sketch)}
    turns = np.linspace(0, math.tau, count, endpoint=False)
    spots = _filling(np.column_stack([-np.cos(turns), -np.sin(turns)]))
    if count > 3 and len(sketch.edges) < DENSE * math.comb(count, 2):
        pairs = [*sketch.edges, *_bridges(sketch)]
        edges = np.array([(number[u], number[v]) for u, v in pairs])
        if count <= MAX_STRESSED:
            hops = np.array([hop_counts(count, edges, source=v) for v in range(count)])
            # The circle parts twins, which the distances alone would put on one spot.
            spots = _filling(_relaxed(_main_axes(hops) + 0.2 * spots, hops))
        else:
            spots = _fanned(_filling(_main_axes(_from_pivots(count, edges))))
        if count <= MAX_SPREAD:
            spots = _spread(spots * SHEET, edges) / SHEET
    return {
        v: (round(x, 4), round(y, 4))
        for v, (x, y) in zip(sketch, spots.tolist(), strict=True)
    }


def _filling(spots: Floats) -> Floats:
    """Stretch over the unit square, but one way at most thrice as much as the other."""
    centred = spots - (spots.min(axis=0) + spots.max(axis=0)) / 2
    sides = np.ptp(spots, axis=0)
    filled: Floats = 0.5 + centred / np.maximum(sides, max(sides.max() / 3, 1e-9))
    return filled


def _fanned(spots: Floats) -> Floats:
    """Open a collapsed layout into a disc. Scaling folds a tree into a few rays."""
    used = len(np.unique((spots * CELLS).astype(int), axis=0))
    if used >= SPARSE * min(CELLS**2, len(spots)):
        return spots
    x, y = (spots - spots.mean(axis=0)).T
    turns, radii = (
        np.argsort(np.argsort(values)) / len(spots)
        for values in (np.arctan2(y, x), np.hypot(x, y))
    )
    ways = np.column_stack([np.cos(math.tau * turns), np.sin(math.tau * turns)])
    return _filling(np.sqrt(radii)[:, None] * ways)


def _bridges(sketch: Sketch) -> list[tuple[Hashable, Hashable]]:
    """Return edges that join the components."""
    firsts, seen = [], set[Hashable]()
    for node in sketch:
        if node not in seen:
            firsts.append(node)
            seen.update(sketch.towards(node))
    return [(firsts[0], other) for other in firsts[1:]]


def _spread(spots: Floats, edges: NDArray[np.intp]) -> Floats:
    """Push nodes away from each other, and off the edges that only pass them."""
    count = len(spots)
    gap = min(NODE_GAP, math.sqrt(math.prod(SHEET) / count))
    spots = spots + np.sin(np.arange(2 * count)).reshape(-1, 2)  # off any common line
    for _ in range(ROUNDS):
        tails, ways = spots[edges[:, 0]], spots[edges[:, 1]] - spots[edges[:, 0]]
        offsets = spots[:, None] - tails
        shares = (offsets * ways).sum(axis=2) / ((ways**2).sum(axis=1) + 1e-9)
        passing = (shares > 0.05) & (shares < 0.95)
        aside = (offsets - shares[..., None] * ways) * passing[..., None]
        pushes = _pushes(spots[:, None] - spots, gap) + _pushes(aside, EDGE_GAP)
        spots = np.clip(spots + 0.2 * pushes, 0, SHEET)
    return spots


def _pushes(offsets: Floats, gap: float) -> Floats:
    """Add up, for each row, what would lengthen its short offsets to the gap."""
    lengths = np.linalg.norm(offsets, axis=2, keepdims=True)
    pushes = offsets * np.maximum(gap - lengths, 0) / np.maximum(lengths, 1e-6)
    total: Floats = pushes.sum(axis=1)
    return total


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
