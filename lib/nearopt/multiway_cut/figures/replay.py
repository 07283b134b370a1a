"""The frames in which Algorithm 2 covers a graph."""

from collections.abc import Hashable, Sequence

import networkx as nx

from nearopt.core.tables import format_cell
from nearopt.core.validation import fields, ordered
from nearopt.drawing import Frame, Picture, canvas
from nearopt.multiway_cut.covering import Nodes
from nearopt.multiway_cut.figures.maps import draw_parts, places
from nearopt.multiway_cut.figures.steps import load_of, told_end, told_turn
from nearopt.multiway_cut.min_max_cut import bound_in_units
from nearopt.multiway_cut.problem import Network, checked_network
from nearopt.multiway_cut.proposals import checked_subroutine


def cover_frames(
    edges: Sequence[tuple[Hashable, Hashable, float]],
    terminals: Sequence[Hashable],
    bound: float,
) -> list[Frame]:
    """Replay Algorithm 2 for one bound: each proposal, and what becomes of it."""
    graph = nx.Graph()
    for edge in ordered(edges, "edges"):
        u, v, capacity = fields(edge, "each of edges", ("u", "v", "capacity"))
        if not all(isinstance(end, int | str) for end in (u, v)):
            raise ValueError(
                f"edges: name the nodes by integers or strings, not {edge}"
            )
        if graph.has_edge(u, v):
            raise ValueError(f"edges: {u!r} and {v!r} are joined twice")
        graph.add_edge(u, v, weight=capacity)
    network = checked_network(graph, terminals, "weight", "edges")
    graph.graph["places"] = places(graph, "edges")
    k, units = len(network.terminals), bound_in_units(network, bound, "bound")
    steps = checked_subroutine(network).steps([units] * k)
    parts = tuple(frozenset({terminal}) for terminal in network.terminals)
    frames = []
    for step in steps:
        for caption, shown, ringed in told_turn(network, parts, step):
            frames.append(_frame(graph, network, caption, shown, ringed))
        parts = step.parts
    if steps and not steps[-1].unassigned and len(steps) % k == 0:
        end = told_end(network, parts)
    else:
        end = f"The run gives up, which proves that the optimum exceeds {bound}."
    return [*frames, _frame(graph, network, end, parts, frozenset())]


def _frame(
    graph: nx.Graph, network: Network, caption: str, parts: Sequence[Nodes], ring: Nodes
) -> Frame:
    def draw() -> Picture:
        picture, (axes,) = canvas(caption, 3)
        terminals = [network.labels[t] for t in network.terminals]
        *sets, ringed = [{network.labels[v] for v in s} for s in (*parts, ring)]
        draw_parts(axes, graph, terminals, sets, ringed)
        now = [format_cell(load_of(network, part)) for part in parts]
        pairs = ", ".join(map("{} = {}".format, terminals, now))
        axes.set_title(f"Loads: {pairs}", fontsize=11, pad=12, wrap=True)
        return picture

    return Frame(caption, draw)
