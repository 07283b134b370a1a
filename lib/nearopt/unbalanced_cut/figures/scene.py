"""A cut on its graph, and as a point among all cuts: its capacity and its weight."""

from collections.abc import Callable, Hashable, Iterable, Mapping
from dataclasses import dataclass
from functools import partial
from typing import Any

import networkx as nx

from nearopt.scenes import Change, Handle, Number, Scene, colours, shown
from nearopt.scenes.boards import graph
from nearopt.scenes.boards.plane import Plane
from nearopt.scenes.boards.sketch import weight_of
from nearopt.scenes.shapes import Spot, Style
from nearopt.unbalanced_cut.exact import all_cuts
from nearopt.unbalanced_cut.network import Network, Side, checked_network

CAPACITY = Number("capacity", 0, graph.MAX_WEIGHT)
WEIGHT = Number("weight", 0, graph.MAX_WEIGHT)
BUDGET = Number("budget", 0, 100 * graph.MAX_WEIGHT)
CUT = Style(colours.FAULT, width=2.5, dashed=True)
MAX_PLOTTED = 12
"""With more nodes, there are too many cuts to plot them all."""
MAX_TERMS = 4


@dataclass(frozen=True)
class Chart:
    """The plane of cuts. It is given numbers in the units of the `network`."""

    plane: Plane
    network: Network
    maximize: bool

    def spot(self, capacity: int, weight: int) -> Spot:
        """Place a cut, given its source side's weight, but no further than the rim."""
        network = self.network
        value = sum(network.weights) - weight if self.maximize else weight
        point = network.capacity_unit.times(capacity), network.weight_unit.times(value)
        x, y = self.plane(point)
        return min(x, self.plane.area.right), y

    def mark(self, side: Side) -> None:
        scene, network = self.plane.scene, self.network
        spot = self.spot(network.capacity(side), network.weight(side))
        scene.circle(spot, 5, stroke=colours.INK, fill=scene.colour)

    def draw_all_cuts(self) -> None:
        spots = (
            self.spot(c, w) for w, c in {cut[:2] for cut in all_cuts(self.network)}
        )
        inside = {(round(x), round(y)) for x, y in spots if x < self.plane.area.right}
        for spot in sorted(inside):
            self.plane.scene.circle(spot, 1.6, fill=colours.MUTED, opacity=0.7)


def draw(
    scene: Scene,
    side: Iterable[Hashable] | None,
    G: nx.Graph,
    source: Hashable,
    sink: Hashable | None,
    budget: float,
    *,
    is_tree: bool = False,
    maximize: bool = False,
    ringed: Iterable[Hashable] = (),
    numbers: Mapping[Hashable, object] | None = None,
) -> Chart:
    """Fill the side that counts. Beside the nodes stand weights, or else `numbers`."""
    network, inside = checked_network(G, source, sink, budget), set(side or ())
    board = graph.Network.of(
        scene,
        G,
        partial(_mended, source, sink),
        edge_weight=CAPACITY,
        node_weight=WEIGHT,
        is_tree=is_tree,
        actions=partial(_roles, source, sink),
        height=graph.roomy(186, G),
    )
    cut = list(nx.edge_boundary(G, inside, data="weight", default=1))
    board.draw_edges({(u, v): CUT for u, v, _ in cut})
    counted = set(G) - inside if maximize and inside else inside
    ends = {source: "source"} | ({} if sink is None else {sink: "sink"})
    labels = _labels(board, ends) if numbers is None else numbers
    board.draw_nodes(dict.fromkeys(counted, scene.colour), ends, labels)
    board.ring(ringed)
    numbered = frozenset(v for v, node in enumerate(network.labels) if node in inside)
    _draw_bill(scene, network, numbered, [capacity for _, _, capacity in cut], budget)
    chart = _chart(scene, network, budget, maximize)
    if inside:
        chart.mark(numbered)
    return chart


def _labels(board: graph.Network, ends: Mapping[Hashable, str]) -> dict[Hashable, str]:
    """Name the source and the sink, and give the weights unless they are all 1."""
    weights = {v: weight_of(data) for v, data in board.edits.sketch.nodes.items()}
    if set(weights.values()) == {1}:
        return dict(ends)
    labels = {node: f"w={shown(weight)}" for node, weight in weights.items()}
    return labels | {node: f"{role}, {labels[node]}" for node, role in ends.items()}


def _draw_bill(
    scene: Scene, network: Network, side: Side, terms: list[float], budget: float
) -> None:
    spot, spent = scene.band(18).centre, network.capacity(side)
    if not side:
        return
    cost = shown(network.capacity_unit.times(spent))
    if 1 < len(terms) <= MAX_TERMS:
        cost = f"{' + '.join(map(shown, terms))} = {cost}"
    is_over = spent > network.allowance()
    verdict = f"{'over' if is_over else 'within'} the budget of {shown(budget)}"
    words = f"Cut: {cost}, {verdict}"
    scene.text(spot, words, colours.FAULT if is_over else colours.INK, size=11)


def _chart(scene: Scene, network: Network, budget: float, maximize: bool) -> Chart:
    alone = network.capacity_unit.times(network.capacity({network.source}))
    total = network.weight_unit.times(sum(network.weights))
    is_plotted = len(network.labels) <= MAX_PLOTTED
    title = f"weight of the {'sink' if maximize else 'source'} side"
    plane = Plane.over(
        scene,
        [(0, 0), (max(alone, budget), total)],
        height=78,
        titles=("capacity of the cut", title + "; each dot is a cut" * is_plotted),
        is_to_scale=False,
        grain=1 if network.capacity_unit.size.denominator == 1 else None,
    )
    chart, area, x = Chart(plane, network, maximize), plane.area, plane.across(budget)
    scene.box(area._replace(right=x), fill=colours.MUTED, opacity=0.12)
    if is_plotted and not scene.is_editable:
        chart.draw_all_cuts()
    scene.line([(x, area.top), (x, area.bottom)])
    spot = x, area.bottom
    scene.circle(spot, 5.5, stroke=colours.INK, fill=colours.PAPER, width=2)

    def move(to: Spot) -> Change:
        return Change({"budget": BUDGET.nearest(plane.across.dragged(budget, to[0]))})

    name, step = f"budget, {shown(budget)}", (plane.across.step, 0)
    scene.add(Handle(key="budget", name=name, spot=spot, move=move, step=step))
    return chart


def _mended(source: Hashable, sink: Hashable | None, G: nx.Graph) -> dict[str, Any]:
    """Let another node take over from a lost source."""
    if not G:
        raise ValueError("the graph must keep a node, to be the source")
    if source not in G:
        source = min(G, key=lambda node: node == sink)
    return {
        "G": G,
        "source": source,
        "sink": sink if sink in set(G) - {source} else None,
    }


def _roles(
    source: Hashable, sink: Hashable | None, node: Hashable
) -> dict[str, Callable[[], Change]]:
    if node == source:
        return {}
    if node == sink:
        return {
            "Swap with source": lambda: Change({"source": sink, "sink": source}),
            "No sink": lambda: Change({"sink": None}),
        }
    return {
        "Make source": lambda: Change({"source": node}),
        "Make sink": lambda: Change({"sink": node}),
    }
