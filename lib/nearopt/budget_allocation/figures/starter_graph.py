"""What the playground's code box starts from, for a graph or a tree."""

import networkx as nx

Link = tuple[object, object, float]  # its two ends, and its budget


def algorithm(
    G: nx.Graph, budget: float, root: object = None
) -> tuple[object, list[Link]]:
    """Reach each node in the fewest hops, and give each of those edges the same."""
    if root is None:
        root = next(iter(G))
    edges = list(nx.bfs_edges(G, root))  # G.edges[u, v]["weight"] is a length
    return root, [(u, v, budget / len(edges)) for u, v in edges]
