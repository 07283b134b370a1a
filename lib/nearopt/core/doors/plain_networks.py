"""What stands behind the doors of `networks` where there is no SciPy."""

import numpy as np
from numpy.typing import ArrayLike, NDArray

from nearopt.core.doors.arrays import Floats, Indices

FREE = -1


def cheapest_assignment(prices: Floats) -> Indices:
    """Add one row at a time, along a shortest augmenting path.

    Ties are broken as SciPy breaks them, since an algorithm's value may depend on it.
    """
    size = len(prices)
    row_duals, column_duals = np.zeros(size), np.zeros(size)
    column_of, row_of = np.full(size, FREE, np.intp), np.full(size, FREE, np.intp)
    for start in range(size):
        reached, lengths, before = _shortest_path(
            prices, row_duals, column_duals, row_of, start
        )
        *passed, column = reached
        gains = lengths[column] - lengths[passed]
        row_duals[start] += lengths[column]
        row_duals[row_of[passed]] += gains
        column_duals[passed] -= gains
        while column != FREE:
            row = row_of[column] = before[column]
            column_of[row], column = column, column_of[row]
    return column_of


def _shortest_path(
    prices: Floats, row_duals: Floats, column_duals: Floats, row_of: Indices, row: int
) -> tuple[list[int], Floats, Indices]:
    """Run Dijkstra's algorithm from a row, as far as the first free column.

    Return the columns in the order reached, their distances, and the row before each.
    """
    size = len(prices)
    lengths, before = np.full(size, np.inf), np.full(size, FREE, np.intp)
    waiting, reached, length = np.arange(size)[::-1].copy(), [], 0.0
    while row != FREE:
        through = length + prices[row, waiting] - row_duals[row] - column_duals[waiting]
        is_shorter = through < lengths[waiting]
        lengths[waiting[is_shorter]] = through[is_shorter]
        before[waiting[is_shorter]] = row
        length = lengths[waiting].min()
        if not np.isfinite(length):
            raise ValueError("no assignment has a finite price")
        nearest = np.flatnonzero(lengths[waiting] == length)
        free = nearest[row_of[waiting[nearest]] == FREE]
        place = free[-1] if len(free) else nearest[0]
        reached.append(int(waiting[place]))
        row = int(row_of[waiting[place]])
        waiting[place] = waiting[-1]
        waiting = waiting[:-1]
    return reached, lengths, before


def largest_matching(allowed: NDArray[np.bool_]) -> Indices:
    """Find the assignment with the fewest forbidden pairs, and leave those out."""
    height, width = allowed.shape
    is_forbidden = np.ones((max(height, width),) * 2)
    is_forbidden[:height, :width] = ~allowed
    columns = cheapest_assignment(is_forbidden)[:height]
    return np.where(is_forbidden[np.arange(height), columns], FREE, columns)


def maximum_flow(
    size: int, arcs: ArrayLike, capacities: ArrayLike, source: int, sink: int
) -> NDArray[np.int64]:
    """Ask NetworkX, which is exact for whole numbers."""
    import networkx as nx

    pairs, rooms = np.asarray(arcs).tolist(), np.asarray(capacities).tolist()
    network = nx.empty_graph(size, nx.DiGraph)
    for (tail, head), room in zip(pairs, rooms, strict=True):
        network.add_edge(tail, head, capacity=room)
    _, flow = nx.maximum_flow(network, source, sink)
    return np.array([flow[u][v] - flow[v].get(u, 0) for u, v in pairs], np.int64)


def hop_counts(size: int, edges: ArrayLike, source: int) -> Floats:
    """Search breadth first, a whole level at a time."""
    ends = np.asarray(edges, np.intp).reshape(-1, 2)
    tails, heads = np.concatenate([ends, ends[:, ::-1]]).T
    hops, level, count = np.full(size, np.inf), np.array([source]), 0
    while len(level):
        hops[level] = count
        level = heads[(hops[tails] == count) & np.isinf(hops[heads])]
        count += 1
    return hops
