"""What the playground's code box starts from."""

import networkx as nx

from nearopt.hierarchical_location import evaluate


def algorithm(
    distances: list[list[float]],
    cost_tree: "nx.DiGraph[object]",
    start: list[int] | None = None,
) -> list[int]:
    """Begin at the nearest facilities, and let each client move once if that pays."""
    facilities, clients = range(len(distances)), range(len(distances[0]))
    nearest = [min(facilities, key=lambda i: distances[i][j]) for j in clients]
    best = list(start or nearest)
    for j in clients:
        options = [[*best[:j], i, *best[j + 1 :]] for i in facilities]
        best = min(options, key=lambda plan: evaluate(distances, cost_tree, plan).value)
    return best
