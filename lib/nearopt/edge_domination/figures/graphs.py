"""Laying out and drawing a graph, on which the other drawings are made."""

import math
from collections.abc import Sequence

import networkx as nx
from matplotlib.axes import Axes

from nearopt.core.errors import SizeLimitError
from nearopt.core.graphs import Edge
from nearopt.drawing import palette
from nearopt.drawing.graphs import Positions, draw_edges, draw_nodes, layout
from nearopt.edge_domination.problem import ends, loopless

MAX_NODES = 40
MAX_NAMED = 16
FAINT = palette.tint(palette.MUTED, 0.4)
EXAMPLE_POSITIONS: Positions = {
    name: (column + (row != 1) / 2, -0.8 * row)
    for row, names in enumerate(["abc", "defg", "hij"])
    for column, name in enumerate(names)
}


def positions_of(G: nx.Graph) -> Positions:
    """Place the nodes: as in the running example, on a circle, or else by layout."""
    if len(loopless(G)) > MAX_NODES:
        raise SizeLimitError(f"G must have at most {MAX_NODES} nodes to be drawn")
    if set(G) <= set(EXAMPLE_POSITIONS) and all(
        math.dist(EXAMPLE_POSITIONS[u], EXAMPLE_POSITIONS[v]) < 1.5 for u, v in G.edges
    ):
        return {node: EXAMPLE_POSITIONS[node] for node in G}
    if nx.density(G) > 0.4:
        return _circle(G)
    return layout(G)


def _circle(G: nx.Graph) -> Positions:
    """Go round clockwise, with a gap between the parts of a tight family."""
    parts = [part for _, part in G.nodes(data="part")]
    kinds = list(dict.fromkeys(parts))
    step = math.tau / (len(G) + (len(kinds) if len(kinds) > 1 else 0))
    turns = [step * (at + kinds.index(part)) for at, part in enumerate(parts)]
    return {v: (math.sin(t), math.cos(t)) for v, t in zip(G, turns, strict=True)}


def draw_graph(axes: Axes, G: nx.Graph, edges: Sequence[Edge], colour: str) -> None:
    """Draw the graph, with `edges` and their ends in colour."""
    positions = positions_of(G)
    draw_edges(axes, positions, G.edges, FAINT if G.size() > 30 else palette.MUTED, 0.8)
    draw_edges(axes, positions, edges, colour, 4)
    fills = dict.fromkeys(ends(edges), palette.tint(colour, 0.45))
    named = len(G) <= MAX_NAMED and all(len(str(node)) <= 2 for node in G)
    draw_nodes(axes, positions, fills, named=named)
