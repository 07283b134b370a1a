"""What the playground's code box starts from."""

import networkx as nx

from nearopt.unbalanced_cut import cut_capacity, nested_cuts


def algorithm(G: nx.Graph, source: object, sink: object, budget: float) -> list[object]:
    """Start from a minimum cut, and save one node after another while money lasts."""
    side: list[object] = list(nested_cuts(G, source, sink)[0].source_side)
    for node in reversed(side):
        smaller = [other for other in side if other != node]
        if node != source and cut_capacity(G, smaller) <= budget:
            side = smaller
    return side
