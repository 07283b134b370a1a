"""What the playground's code box starts from."""

import networkx as nx


def algorithm(G: nx.Graph, terminals: list[object]) -> list[list[object]]:
    """Give each node to the part to which it is tied most strongly so far."""
    parts = [[terminal] for terminal in terminals]
    for node in G:
        if node not in terminals:
            ties = [nx.cut_size(G, [node], part, weight="weight") for part in parts]
            parts[ties.index(max(ties))].append(node)
    return parts
