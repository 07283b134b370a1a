"""Drawing a graph with its nodes coloured by the terminal that owns them."""

from collections.abc import Collection, Hashable, Sequence
from itertools import cycle

import networkx as nx
from matplotlib.axes import Axes

from nearopt.core.errors import SizeLimitError
from nearopt.core.tables import format_cell
from nearopt.drawing import palette
from nearopt.drawing.graphs import (
    Positions,
    draw_edges,
    draw_nodes,
    fits_a_disc,
    layout,
)
from nearopt.drawing.labels import label_line
from nearopt.multiway_cut.instances import SERVER_PLACES

MAX_DRAWN = 150
MAX_LABELLED = 20
COLOURS = (
    palette.tint(palette.OTHERS[0], 0.8),
    palette.tint(palette.OTHERS[1], 0.8),
    "#f0e442",
    palette.tint(palette.MUTED, 0.6),
    palette.tint(palette.OPTIMUM, 0.5),
    palette.tint(palette.BASELINE, 0.8),
)
"""These tell parts apart, and mean nothing else. All are pale enough for black text."""
SQUARE: dict[str, object] = {"boxstyle": "round,pad=0.4,rounding_size=0.01"}
RING: dict[str, object] = {"edgecolor": palette.ALGORITHM, "linewidth": 3}


def places(graph: nx.Graph, name: str = "G") -> Positions:
    """Use the places that an instance brings along, or else find some."""
    if not 0 < len(graph) <= MAX_DRAWN:
        raise SizeLimitError(
            f"{name}: a picture takes 1 to {MAX_DRAWN} nodes, not {len(graph)}"
        )
    for known in (graph.graph.get("places", {}), SERVER_PLACES):
        if set(known) == set(graph):
            return dict(known)
    return layout(graph)


def draw_parts(
    axes: Axes,
    graph: nx.Graph,
    terminals: Sequence[Hashable],
    parts: Sequence[Collection[Hashable]],
    ringed: Collection[Hashable] = (),
) -> None:
    """Draw terminals as squares, cut edges in dashed red, and unowned nodes white.

    With more parts than colours, only those that hold more than a terminal get one.
    """
    at, named = places(graph), len(graph) <= MAX_LABELLED
    owner = {node: index for index, part in enumerate(parts) for node in part}
    shown = [part for part in parts if len(parts) <= len(COLOURS) or len(part) > 1]
    fills = {node: fill for part, fill in zip(shown, cycle(COLOURS)) for node in part}
    cut = [(u, v) for u, v in graph.edges if owner.get(u) != owner.get(v)]
    kept = [(u, v) for u, v in graph.edges if owner.get(u) == owner.get(v)]
    draw_edges(axes, at, kept, width=1.6 if named else 1)
    draw_edges(axes, at, cut, palette.FAULT, 1.4 if named else 0.9, dashed=True)
    for u, v, capacity in graph.edges(data="weight") if named else ():
        if capacity is not None:
            label_line(axes, at[u], at[v], format_cell(capacity))
    rims = {
        node: (SQUARE if node in terminals else {}) | (RING if node in ringed else {})
        for node in graph
    }
    draw_nodes(axes, at, fills, named=named, rims=rims)
    for node, (x, y) in at.items():
        if named and not fits_a_disc(node):
            continue
        if node in ringed:
            size, blue = 29 if named else 15, palette.ALGORITHM
            axes.plot(x, y, "o", ms=size, mec=blue, mfc="none", mew=2.5, clip_on=False)
        if node in terminals:
            fill, side = (
                fills.get(node, "white"),
                17 if named else min(9, 600 / len(graph)),
            )
            axes.plot(
                x, y, "s", ms=side, mfc=fill, mec="black", zorder=3.5, clip_on=False
            )
