"""A graph as the board holds it, so that a page need not load NetworkX to draw one."""

from collections.abc import Hashable, Iterator, Mapping
from dataclasses import dataclass
from functools import cached_property
from typing import TYPE_CHECKING, Any, TypeAlias

if TYPE_CHECKING:
    import networkx as nx

Edge = tuple[Hashable, Hashable]
Attributes = Mapping[str, Any]
Graph: TypeAlias = "nx.Graph | Sketch"


def weight_of(attributes: Attributes) -> Any:
    return attributes.get("weight", 1)


@dataclass(frozen=True)
class Sketch:
    """Nodes and edges with their attributes. Both keep their order, for ties."""

    nodes: Mapping[Hashable, Attributes]
    edges: Mapping[Edge, Attributes]
    is_directed: bool = False

    @classmethod
    def of(cls, graph: Graph) -> "Sketch":
        """Read any graph. Parallel edges add up, and self-loops are left out."""
        if isinstance(graph, Sketch):
            return graph
        edges: dict[Edge, Attributes] = {}
        for u, v, data in graph.edges(data=True):
            if (u, v) in edges:
                edges[u, v] = {"weight": weight_of(edges[u, v]) + weight_of(data)}
            elif u != v:
                edges[u, v] = data
        return cls(dict(graph.nodes(data=True)), edges, graph.is_directed())

    def like(self, graph: Graph) -> Any:
        """Undo `of`: return a new graph of the same kind as this one."""
        if isinstance(graph, Sketch):
            return self
        made = type(graph)()
        made.graph.update(graph.graph)
        made.add_nodes_from((node, dict(data)) for node, data in self.nodes.items())
        made.add_edges_from((*edge, dict(data)) for edge, data in self.edges.items())
        return made

    def __iter__(self) -> Iterator[Hashable]:
        return iter(self.nodes)

    def __len__(self) -> int:
        return len(self.nodes)

    @cached_property
    def around(self) -> dict[Hashable, dict[Hashable, Edge]]:
        """For each node its neighbours, each with an edge in either direction."""
        found: dict[Hashable, dict[Hashable, Edge]] = {node: {} for node in self}
        for u, v in self.edges:
            found[u][v] = found[v][u] = u, v
        return found

    def edge(self, u: Hashable, v: Hashable) -> Edge | None:
        """Return the edge from u to v as it is listed, if there is one."""
        if self.is_directed:
            return (u, v) if (u, v) in self.edges else None
        return self.around[u].get(v)

    def towards(self, goal: Hashable) -> dict[Hashable, Edge | None]:
        """For each node that is connected to the goal, the first edge of its way."""
        ways: dict[Hashable, Edge | None] = {goal: None}
        reached = [goal]
        for node in reached:
            for other, edge in self.around[node].items():
                if other not in ways:
                    ways[other] = edge
                    reached.append(other)
        return ways
