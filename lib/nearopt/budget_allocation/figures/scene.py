"""A network whose links are as wide as their budgets, with the delay of each node."""

import math
from collections.abc import Collection, Hashable, Mapping
from dataclasses import dataclass, field, replace
from typing import Any

import networkx as nx

from nearopt.budget_allocation.figures.scene_graphs import Rules, graph_board
from nearopt.budget_allocation.figures.scene_points import PointMap
from nearopt.budget_allocation.problem import delays, read_solution
from nearopt.core.graphs import Edge
from nearopt.core.tolerance import close
from nearopt.scenes import Scene, colours, shown
from nearopt.scenes.boards.graph import Network
from nearopt.scenes.boards.sketch import weight_of
from nearopt.scenes.shapes import Spot, Style

MAX_NOTED = 20
"""In a larger network, shares and delays are not written."""
PALE = 0.5
"""The opacity of a link, so that what is written on it can be read."""
LONG_ENOUGH = 46
"""Pixels, for a link between points to have its share written on it."""


@dataclass(frozen=True, kw_only=True)
class Marks:
    """What is drawn over a network: some links, and a note by some nodes.

    Attributes
    ----------
    links
        Each with its share of the budget, or None if that is still open.
    meaning
        What the `notes` say.
    ringed, ring
        Nodes that stand out, and why.
    """

    root: Hashable = None
    links: Mapping[Edge, float | None] = field(default_factory=dict)
    notes: Mapping[Any, str] = field(default_factory=dict)
    meaning: str = "delay"
    ringed: Collection[Hashable] = ()
    ring: str = "slowest"


def percent(share: float) -> str:
    """Write a share of 1 for a label."""
    return f"{100 * share:.3g}%"


def solution_marks(solution: Any, G: Any, budget: float, is_sum: bool = False) -> Marks:
    """Note each node's delay. Unless their sum counts, ring those with the largest."""
    root, budgets = read_solution(solution)
    delay = delays(G, budgets, root)
    radius = max(delay.values())
    return Marks(
        root=root,
        links={edge: float(amount / budget) for edge, amount in budgets.items()},
        notes={node: shown(delay[node]) for node in delay if node != root},
        ringed=[v for v in delay if radius and not is_sum and close(delay[v], radius)],
    )


def draw(scene: Scene, solution: Any, G: Any, budget: float, rules: Rules) -> None:
    """Draw an allocation, or else the bare network with the root that is given."""
    marks = Marks(root=rules.root)
    if solution is not None:
        marks = solution_marks(solution, G, budget, rules.is_sum)
    draw_marks(scene, G, marks, rules)


def draw_marks(scene: Scene, G: Any, marks: Marks, rules: Rules) -> None:
    """Draw the network, and a key to what is drawn and written on it."""
    draw_network(scene, G, marks, rules)
    entries = [
        ("root", Style(colours.INK, scene.colour, opacity=0.45)),
        ("link, wider for more budget", Style(scene.colour, width=4, opacity=PALE)),
    ]
    if marks.ringed and len(G) <= MAX_NOTED:
        entries.append((marks.ring, Style(colours.FAULT, width=2)))
    scene.legend(*entries)
    if len(G) <= MAX_NOTED:
        on_links = "length (share)" if isinstance(G, nx.Graph) else "share of budget"
        by_nodes = f" Nodes: {marks.meaning}." if marks.notes else ""
        scene.heading(f"Links: {on_links}.{by_nodes}")


def draw_network(scene: Scene, G: Any, marks: Marks, rules: Rules) -> None:
    """Draw a graph or points. A large network has nothing written on it."""
    is_small = len(G) <= MAX_NOTED
    most = max((share or 0 for share in marks.links.values()), default=0) or 1
    styles, shares = {}, {}
    for edge, share in marks.links.items():
        styles[edge] = Style(scene.colour, width=2)
        if share is not None:
            width = (8 if is_small else 4) * (0.2 + 0.8 * share / most)
            styles[edge] = Style(
                scene.colour, width=width, opacity=PALE if is_small else 1
            )
        if share is not None and is_small:
            shares[edge] = f"{share:.1%}" if 0 < share < 0.01 else f"{share:.0%}"
    marks = marks if is_small else replace(marks, notes={}, ringed=())
    if isinstance(G, nx.Graph):
        _draw_graph(graph_board(scene, G, marks.links, rules), marks, styles, shares)
    else:
        _draw_points(PointMap.of(scene, G), marks, styles, shares)


def _draw_graph(
    network: Network,
    marks: Marks,
    styles: Mapping[Edge, Style],
    shares: Mapping[Edge, str],
) -> None:
    scene, labels = network.scene, {}
    for (u, v), data in network.edits.sketch.edges.items():
        length = weight_of(data)
        share = shares.get((u, v)) or shares.get((v, u))
        labels[u, v] = f"{shown(length)} ({share})" if share else shown(length)
    network.draw_edges(styles, labels)
    for node in marks.ringed:
        _ring(scene, network(node), network.radius)
    network.draw_nodes({marks.root: scene.colour}, [marks.root], marks.notes)


def _draw_points(
    places: PointMap,
    marks: Marks,
    styles: Mapping[Edge, Style],
    shares: Mapping[Edge, str],
) -> None:
    scene = places.items.scene
    for edge, style in styles.items():
        scene.line(places.route(edge), **style._asdict())
    for edge, share in shares.items():
        route = places.route(edge)
        if math.dist(route[0], route[-1]) >= LONG_ENOUGH:
            scene.text(route[len(route) // 2], share, size=10, halo=True)
    for node in marks.ringed:
        _ring(scene, places(node), places.radius)
    places.draw_points(marks.root, marks.notes, marks.links)


def _ring(scene: Scene, spot: Spot, radius: float) -> None:
    width = min(2, radius / 2)
    scene.circle(spot, radius + width, stroke=colours.FAULT, width=width)
