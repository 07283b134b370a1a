"""What the playground's code box starts from, for a vertex cover."""

import networkx as nx


def algorithm(G: nx.Graph) -> list[object]:
    """Take a node of highest degree, delete it, and repeat."""
    cover = []
    while G.number_of_edges():
        busiest = max(G, key=G.degree)
        cover.append(busiest)
        G.remove_node(busiest)
    return cover
