"""What the playground's code box starts from."""

import networkx as nx


def algorithm(G: nx.Graph) -> list[tuple[object, object]]:
    """Take the edges by falling degree, and skip those that are dominated already."""
    chosen, matched = [], set()
    for u, v in sorted(G.edges, key=lambda e: -G.degree(e[0]) - G.degree(e[1])):
        if u not in matched and v not in matched:
            chosen.append((u, v))
            matched |= {u, v}
    return chosen
