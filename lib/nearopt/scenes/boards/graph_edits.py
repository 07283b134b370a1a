"""What a reader can do to a graph. The order of nodes and edges stays, for ties."""

from collections.abc import Callable, Hashable, Iterable, Mapping
from dataclasses import dataclass, replace
from functools import cached_property
from itertools import chain, count
from string import ascii_lowercase, ascii_uppercase
from typing import Any

from nearopt.scenes.boards.sketch import Edge, Graph, Sketch
from nearopt.scenes.handles import Change, Number
from nearopt.scenes.shapes import Spot


def node_key(node: Hashable) -> str:
    return f"node {node!r}"


def fresh_name(graph: Iterable[Hashable]) -> Hashable:
    """Go on as most of the graph's names do: with a letter, or else with a number.

    >>> fresh_name("abd"), fresh_name(["Oslo", "Lima"]), fresh_name(["A", 1, 2])
    ('c', 'A', 3)
    """
    nodes = list(graph)
    names = [node for node in nodes if isinstance(node, str) and node[:1].isalpha()]
    is_upper = all(name[0].isupper() for name in names)
    letters = ascii_uppercase if is_upper else ascii_lowercase
    taken = set(map(str, nodes))
    numbers = count(1 if "1" in taken else 0)
    options = chain(letters if 2 * len(names) > len(nodes) else (), numbers)
    return next(name for name in options if str(name) not in taken)


@dataclass(frozen=True, kw_only=True)
class GraphEdits:
    """Changes to a graph, and to the `places` of its nodes in the unit square.

    Attributes
    ----------
    rebuild
        Turns a changed graph, of the same kind, into keywords. It mends those that
        name a lost node.
    edge_weight, node_weight
        The kinds of number under the attribute "weight", where there are any.
    is_tree
        Whether every edit keeps a tree a tree: a new edge replaces an old one, and the
        neighbours of a lost node are joined up.
    """

    graph: Graph
    places: Mapping[Hashable, Spot]
    rebuild: Callable[[Any], Mapping[str, Any]]
    edge_weight: Number | None
    node_weight: Number | None
    is_tree: bool

    @cached_property
    def sketch(self) -> Sketch:
        return Sketch.of(self.graph)

    def moved(self, node: Hashable, place: Spot) -> Change:
        return Change(notes={"places": {**self.places, node: place}})

    def added(self, place: Spot, parent: Hashable | None = None) -> Change:
        """Add a node, joined to a `parent` if there is one."""
        node, edges = fresh_name(self.sketch), dict(self.sketch.edges)
        nodes = {**self.sketch.nodes, node: _first(self.node_weight)}
        if parent is not None:
            edges[parent, node] = _first(self.edge_weight)
        notes = {"places": {**self.places, node: place}}
        return Change(self._keywords(nodes=nodes, edges=edges), notes, node_key(node))

    def removed(self, node: Hashable) -> Change:
        sketch, order = self.sketch, list(self.sketch)
        nodes = {v: data for v, data in sketch.nodes.items() if v != node}
        edges = {edge: data for edge, data in sketch.edges.items() if node not in edge}
        heir, *orphans = list(sketch.around[node]) or [None]
        for orphan in orphans if self.is_tree else ():
            edges[heir, orphan] = sketch.edges[sketch.around[node][orphan]]
        notes = {"places": {v: self.places[v] for v in nodes}}
        before = node_key(order[order.index(node) - 1])
        return Change(self._keywords(nodes=nodes, edges=edges), notes, before)

    def toggled(self, u: Hashable, v: Hashable) -> Change:
        """Join two nodes, or part them if they are joined."""
        edges = dict(self.sketch.edges)
        if self.is_tree and (replaced := self.sketch.towards(v).get(u)):
            edges[u, v] = edges.pop(replaced)
        elif edge := self.sketch.edge(u, v):
            del edges[edge]
        else:
            edges[u, v] = _first(self.edge_weight)
        return Change(self._keywords(edges=edges), focus=node_key(u))

    def edge_weighed(self, u: Hashable, v: Hashable, weight: float) -> Change:
        edges = dict(self.sketch.edges)
        edge: Edge = self.sketch.edge(u, v) or (u, v)
        edges[edge] = {**edges[edge], "weight": weight}
        return Change(self._keywords(edges=edges))

    def node_weighed(self, node: Hashable, weight: float) -> Change:
        nodes = dict(self.sketch.nodes)
        nodes[node] = {**nodes[node], "weight": weight}
        return Change(self._keywords(nodes=nodes))

    def _keywords(self, **changed: Any) -> Mapping[str, Any]:
        return self.rebuild(replace(self.sketch, **changed).like(self.graph))


def _first(kind: Number | None) -> dict[str, float]:
    return {"weight": kind.nearest(1)} if kind else {}
