"""What a reader can do to a graph. The order of nodes and edges stays, for ties."""

from collections.abc import Callable, Hashable, Mapping
from copy import deepcopy
from dataclasses import dataclass
from itertools import chain, count
from string import ascii_lowercase, ascii_uppercase
from typing import Any

import networkx as nx

from nearopt.scenes.handles import Change, Number
from nearopt.scenes.shapes import Spot


def node_key(node: Hashable) -> str:
    return f"node {node!r}"


def fresh_name(graph: nx.Graph) -> Hashable:
    """Go on as the graph's names do: with a letter, or else with a number."""
    names = [node for node in graph if isinstance(node, str)]
    letters = ascii_uppercase if all(map(str.isupper, names)) else ascii_lowercase
    is_lettered = any(name.isalpha() for name in names)
    taken = set(map(str, graph))
    options = chain(letters if is_lettered else (), count())
    return next(name for name in options if str(name) not in taken)


@dataclass(frozen=True, kw_only=True)
class GraphEdits:
    """Changes to a graph, and to the `places` of its nodes in the unit square.

    Attributes
    ----------
    rebuild
        Turns a changed graph into keywords. It mends those that name a lost node.
    edge_weight, node_weight
        The kinds of number under the attribute "weight", where there are any.
    is_tree
        Whether a new node is hung from its nearest, and a new edge replaces an old one.
    """

    graph: nx.Graph
    places: Mapping[Hashable, Spot]
    rebuild: Callable[[nx.Graph], Mapping[str, Any]]
    edge_weight: Number | None
    node_weight: Number | None
    is_tree: bool

    def moved(self, node: Hashable, place: Spot) -> Change:
        return Change(notes={"places": {**self.places, node: place}})

    def added(self, place: Spot, parent: Hashable | None = None) -> Change:
        """Add a node, joined to a `parent` if there is one."""
        graph, node = deepcopy(self.graph), fresh_name(self.graph)
        graph.add_node(node, **_first(self.node_weight))
        if parent is not None:
            graph.add_edge(parent, node, **_first(self.edge_weight))
        notes = {"places": {**self.places, node: place}}
        return Change(self.rebuild(graph), notes, node_key(node))

    def removed(self, node: Hashable) -> Change:
        graph, nodes = deepcopy(self.graph), list(self.graph)
        heir, *orphans = list(graph[node]) or [None]
        for orphan in orphans if self.is_tree else ():
            graph.add_edge(heir, orphan, **graph.edges[node, orphan])
        graph.remove_node(node)
        before = nodes[nodes.index(node) - 1]
        return Change(self.rebuild(graph), focus=node_key(before))

    def toggled(self, u: Hashable, v: Hashable) -> Change:
        """Join two nodes, or part them if they are joined."""
        graph = deepcopy(self.graph)
        if graph.has_edge(u, v):
            graph.remove_edge(u, v)
        else:
            if self.is_tree and nx.has_path(graph, u, v):
                graph.remove_edge(*nx.shortest_path(graph, u, v)[:2])
            graph.add_edge(u, v, **_first(self.edge_weight))
        return Change(self.rebuild(graph), focus=node_key(u))

    def edge_weighed(self, u: Hashable, v: Hashable, weight: float) -> Change:
        graph = deepcopy(self.graph)
        graph.edges[u, v]["weight"] = weight
        return Change(self.rebuild(graph))

    def node_weighed(self, node: Hashable, weight: float) -> Change:
        graph = deepcopy(self.graph)
        graph.nodes[node]["weight"] = weight
        return Change(self.rebuild(graph))


def _first(kind: Number | None) -> dict[str, float]:
    return {"weight": kind.nearest(1)} if kind else {}
