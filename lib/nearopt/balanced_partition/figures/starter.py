"""What the playground's code box starts from."""

import networkx as nx


def algorithm(G: nx.Graph, k: int) -> list[list[object]]:
    """Give each node, heaviest first, to the lightest part. This ignores the edges."""
    weights = dict(G.nodes(data="weight", default=1))
    parts: list[list[object]] = [[] for _ in range(k)]
    for node in sorted(G, key=lambda node: -weights[node]):
        lightest = min(parts, key=lambda part: sum(weights[v] for v in part))
        lightest.append(node)
    return parts
