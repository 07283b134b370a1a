"""The frames of the parametric search."""

from collections.abc import Hashable, Sequence
from functools import partial

import networkx as nx

from nearopt.core.validation import fields, ordered
from nearopt.drawing import Frame, Picture, canvas, palette
from nearopt.unbalanced_cut import parametric_flow
from nearopt.unbalanced_cut.figures.sketches import (
    check_drawable,
    draw_cut,
    draw_plane,
    legend_above,
    places,
    point,
    ring,
)
from nearopt.unbalanced_cut.figures.steps import probes
from nearopt.unbalanced_cut.network import Network, checked_network
from nearopt.unbalanced_cut.parametric import Corner

ROOMY_LEVELS, MAX_LEVELS = 3, 12
"""A graph with nodes at more heights than the first of these gets a taller panel."""


def _search_picture(
    graph: nx.Graph,
    network: Network,
    pair: tuple[Corner, Corner],
    shown: Corner,
    caption: str,
) -> Picture:
    source = network.labels[network.source]
    levels = len({y for _, y in places(graph, source).values()})
    extra = 0.3 * max(min(levels, MAX_LEVELS) - ROOMY_LEVELS, 0)  # inches
    ratios = [1 + extra / 1.3, 1.6]
    picture, (top, plane) = canvas(caption, 4.7 + extra, rows=2, height_ratios=ratios)
    side = [network.labels[v] for v in shown.side]
    draw_cut(top, graph, source, side, palette.ALGORITHM)
    if extra:
        top.set_aspect("auto")
    draw_plane(plane, network)
    xs, ys = zip(*(point(network, cut) for cut in pair), strict=True)
    plane.plot(xs, ys, "o-", color=palette.ALGORITHM, label="current pair")
    ring(plane, point(network, shown), palette.FAULT, "cut drawn above")
    legend_above(plane)
    return picture


def search_frames(
    edges: Sequence[tuple[Hashable, Hashable, float]],
    source: Hashable,
    budget: float,
    tradeoff: float = 0.5,
) -> list[Frame]:
    """Replay the search for the two corners on either side of the budget."""
    graph = nx.Graph()
    for edge in ordered(edges, "edges"):
        u, v, capacity = fields(edge, "each of edges", ("node", "node", "capacity"))
        if not (isinstance(u, str | int) and isinstance(v, str | int)):
            raise ValueError(f"edges must join names or whole numbers, not {edge!r}")
        graph.add_edge(u, v, weight=capacity)
    network = checked_network(graph, source, None, budget, name="edges")
    check_drawable(network)
    result = parametric_flow(graph, source, None, budget, tradeoff)
    return [
        Frame(caption, partial(_search_picture, graph, network, pair, shown, caption))
        for caption, _, pair, shown in probes(network, result, tradeoff)
    ]
