"""The doors to matchings, flows and distances. Nodes are numbered from 0."""

import numpy as np
from numpy.typing import ArrayLike, NDArray

from nearopt.core import doors
from nearopt.core.doors import plain_networks
from nearopt.core.doors.arrays import Floats, Indices


def cheapest_assignment(prices: Floats) -> Indices:
    """Give each row of a square matrix its own column, at the least total price.

    >>> cheapest_assignment(np.array([[1.0, 2.0], [1.0, 9.0]])).tolist()
    [1, 0]
    """
    if not doors.HAS_SCIPY:
        return plain_networks.cheapest_assignment(prices)
    from scipy.optimize import linear_sum_assignment

    return linear_sum_assignment(prices)[1]


def largest_matching(allowed: NDArray[np.bool_]) -> Indices:
    """Give as many rows as possible an allowed column of their own, and the rest -1.

    >>> largest_matching(np.array([[True, True], [True, False], [False] * 2])).tolist()
    [1, 0, -1]
    """
    if not doors.HAS_SCIPY:
        return plain_networks.largest_matching(allowed)
    from scipy.sparse import csr_array
    from scipy.sparse.csgraph import maximum_bipartite_matching

    columns = maximum_bipartite_matching(csr_array(allowed), perm_type="column")
    return columns.astype(np.intp)


def maximum_flow(
    size: int, arcs: ArrayLike, capacities: ArrayLike, source: int, sink: int
) -> NDArray[np.int64]:
    """Return the net flow along each arc: negative if it runs the other way.

    The arcs are distinct pairs (tail, head). Capacities are whole, and neither the
    flow nor the sum of two opposite capacities may reach 2³¹.

    >>> maximum_flow(3, [(0, 1), (1, 2), (2, 1)], [5, 3, 4], 0, 2).tolist()
    [3, 3, -3]
    """
    if not doors.HAS_SCIPY:
        return plain_networks.maximum_flow(size, arcs, capacities, source, sink)
    from scipy.sparse import csgraph, csr_array

    tails, heads = np.asarray(arcs, np.int32).T
    matrix = csr_array((np.asarray(capacities, np.int32), (tails, heads)), (size, size))
    flow = csgraph.maximum_flow(matrix, source, sink).flow
    return np.asarray(flow[tails, heads], np.int64).ravel()


def hop_counts(size: int, edges: ArrayLike, source: int) -> Floats:
    """Count the undirected edges from `source` to each node.

    >>> hop_counts(4, [(1, 0), (1, 2)], source=0).tolist()
    [0.0, 1.0, 2.0, inf]
    """
    if not doors.HAS_SCIPY:
        return plain_networks.hop_counts(size, edges, source)
    from scipy.sparse import csgraph, csr_array

    tails, heads = np.asarray(edges, np.int32).reshape(-1, 2).T
    matrix = csr_array((np.ones(len(tails)), (tails, heads)), (size, size))
    return csgraph.shortest_path(
        matrix, directed=False, unweighted=True, indices=source
    )
