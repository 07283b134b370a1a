"""Chosen edges on their graph, dominating or not."""

from collections.abc import Iterable

import networkx as nx

from nearopt.core.graphs import Edge
from nearopt.drawing import Picture, canvas, palette
from nearopt.drawing.graphs import draw_edges
from nearopt.edge_domination import undominated
from nearopt.edge_domination.figures.graphs import draw_graph, positions_of
from nearopt.edge_domination.problem import Matching, loopless, read_pairs
from nearopt.scenes.boards.graph import edge_name

COLOURS = {"Optimum": palette.OPTIMUM, "Any order": palette.BASELINE}


def attempt_picture(G: nx.Graph, edges: Iterable[Edge]) -> Picture:
    """Draw any chosen edges thick, and those that they fail to dominate dashed."""
    chosen = read_pairs(edges)
    missed = undominated(G, chosen)
    thick, dashed = (", ".join(map(edge_name, some)) for some in (chosen, missed))
    alt = (
        f"A graph with thick edges at {thick or 'no place'}. "
        f"Undominated, and dashed: {dashed or 'none'}."
    )
    picture, (axes,) = canvas(alt, 2.3)
    draw_graph(axes, G, chosen, palette.MUTED)
    draw_edges(axes, positions_of(G), missed, "white", 2)
    draw_edges(axes, positions_of(G), missed, palette.FAULT, 2.2, dashed=True)
    return picture


def matching_picture(G: nx.Graph, *matchings: Matching) -> Picture:
    """Draw matchings of one graph side by side."""
    if not matchings or not all(isinstance(m, Matching) for m in matchings):
        raise ValueError("matchings: pass one or more results, such as greedy(G)")
    titles = [f"{m.algorithm}: {m.value} edge{'s' * (m.value != 1)}" for m in matchings]
    alt = f"Thick edges in a graph of {len(loopless(G))} vertices. {'; '.join(titles)}."
    picture, panels = canvas(alt, 2.8, columns=len(matchings))
    for axes, matching, title in zip(panels, matchings, titles, strict=True):
        if undominated(G, matching.edges):
            raise ValueError(f"matchings: {matching.algorithm} is for another graph")
        colour = COLOURS.get(matching.algorithm, palette.ALGORITHM)
        draw_graph(axes, G, matching.edges, colour)
        axes.set_title(title, fontsize=11)
    return picture
