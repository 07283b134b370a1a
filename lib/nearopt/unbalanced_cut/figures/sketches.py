"""The two views of a cut: on its graph, and as a point of capacity and weight."""

from collections.abc import Collection, Hashable, Mapping

import networkx as nx
from matplotlib.axes import Axes
from matplotlib.colors import to_rgb
from matplotlib.ticker import MaxNLocator

from nearopt.core.errors import SizeLimitError
from nearopt.core.tables import format_cell
from nearopt.drawing import palette
from nearopt.drawing.graphs import Positions, draw_edges, draw_nodes, layout
from nearopt.drawing.labels import label_line
from nearopt.unbalanced_cut.exact import MAX_ENUMERATED, all_cuts
from nearopt.unbalanced_cut.network import Network
from nearopt.unbalanced_cut.parametric import Corner

MAX_NUMBERED = 40
CROSS = palette.tint(palette.FAULT, 0.7)

Point = tuple[float, float]


def places(graph: nx.Graph, source: Hashable) -> Positions:
    """Lay a tree out from left to right, and any other graph by springs."""
    plain = nx.Graph(graph)
    if not nx.is_tree(plain):
        return layout(plain)
    depth = nx.shortest_path_length(plain, source)
    found: dict[Hashable, Point] = {}
    row = 0
    for node in nx.dfs_preorder_nodes(plain, source):
        found[node] = depth[node], -0.42 * row
        row += plain.degree(node) == 1 and node != source
    found[source] = 0, -0.21 * max(row - 1, 0)
    return found


def draw_cut(
    axes: Axes,
    graph: nx.Graph,
    source: Hashable,
    side: Collection[Hashable],
    colour: str,
    removed: Collection[Hashable] | None = None,
) -> None:
    """Fill the source side. Mark the edges that leave it, or else `removed` nodes."""
    at, named = places(graph, source), len(graph) <= MAX_ENUMERATED
    cut = [
        (u, v)
        for u, v in graph.edges()
        if removed is None
        and (u in side) != (v in side)
        and (u in side or not graph.is_directed())
    ]
    draw_edges(axes, at, [e for e in graph.edges() if e not in cut], width=0.7)
    draw_edges(axes, at, cut, palette.FAULT, 1.8, dashed=True)
    fills = dict.fromkeys(side, colour) | dict.fromkeys(removed or (), CROSS)
    draw_nodes(axes, at, fills, named=named)
    for node in removed or ():
        axes.scatter(*at[node], 400, CROSS, marker="X", zorder=5)
    if not named:
        axes.scatter(*at[source], 750, colour, marker="*", edgecolors="black", zorder=5)
        if len(graph) <= MAX_NUMBERED and all(len(str(v)) <= 2 for v in graph):
            _number_nodes(axes, at, fills, marked={source, *(removed or ())})
        axes.set_aspect("auto")
        axes.margins(0.04)
        return
    for u, v, capacity in graph.edges(data="weight", default=1):
        label_line(axes, at[u], at[v], format_cell(capacity))


def _number_nodes(
    axes: Axes, at: Positions, fills: Mapping[Hashable, str], marked: set[Hashable]
) -> None:
    """Write the nodes' short names: on the star or cross if `marked`, or on a disc."""
    for node, (x, y) in at.items():
        fill = fills.get(node, "white")
        if node not in marked:
            axes.scatter(x, y, 190, fill, edgecolors="black", zorder=4)
        ink = "white" if sum(to_rgb(fill)) < 1.5 else "black"
        axes.text(x, y, str(node), ha="center", va="center", c=ink, size=8, zorder=6)


def point(network: Network, cut: Corner) -> Point:
    """Return a cut's capacity and weight, in the caller's units."""
    capacity = network.capacity_unit.times(cut.capacity)
    return float(capacity), float(network.weight_unit.times(cut.weight))


def check_drawable(network: Network) -> None:
    """Refuse a graph with too many cuts to plot them all."""
    if len(network.labels) > MAX_ENUMERATED:
        raise SizeLimitError(f"this picture takes at most {MAX_ENUMERATED} nodes")


def draw_plane(axes: Axes, network: Network) -> None:
    """Plot every cut that costs no more than the lightest one, and the budget."""
    check_drawable(network)
    pairs = {(weight, capacity) for weight, capacity, _ in all_cuts(network)}
    widest = min(pairs)[1]
    shown = [Corner(frozenset(), w, c) for w, c in sorted(pairs) if c <= widest]
    xs, ys = zip(*(point(network, cut) for cut in shown), strict=True)
    axes.scatter(xs, ys, 12, palette.tint(palette.MUTED, 0.6), label="a cut")
    budget = float(network.capacity_unit.times(network.budget))
    axes.axvline(budget, color=palette.BOUND, linestyle=":", label="budget")
    axes.set(xlabel="capacity", ylabel="weight of source side")
    axes.set_ylim(bottom=0)
    axes.xaxis.set_major_locator(MaxNLocator(integer=True))
    axes.yaxis.set_major_locator(MaxNLocator(5, integer=True))


def ring(axes: Axes, at: Point, colour: str, label: str) -> None:
    """Circle one point of the plane."""
    axes.plot(*at, "o", ms=13, mfc="none", mec=colour, mew=2, label=label, zorder=4)


def legend_above(axes: Axes) -> None:
    """Put the legend where it hides no point."""
    across = 2 if len(axes.get_legend_handles_labels()[1]) == 4 else 3
    axes.legend(
        loc="lower center", bbox_to_anchor=(0.5, 1), ncols=across, frameon=False
    )
