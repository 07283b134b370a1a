"""The cost tree as the reader edits it. Its inner nodes are called services."""

from collections.abc import Hashable, Sequence
from dataclasses import dataclass
from itertools import count
from string import ascii_lowercase

import networkx as nx

from nearopt.hierarchical_location.tree import DiGraph
from nearopt.scenes import Change
from nearopt.scenes.handles import read_name


def _fresh_name(taken: Sequence[Hashable]) -> str:
    names = (f"{letter}{n or ''}" for n in count() for letter in ascii_lowercase)
    return next(name for name in names if name not in taken)


@dataclass(frozen=True)
class Services:
    """A cost tree whose leaves are numbers, and whose other nodes are short names."""

    tree: DiGraph

    @classmethod
    def of(cls, cost_tree: DiGraph) -> "Services":
        """Keep the tree's own names, or the ends of paths, and invent the rest."""
        names: dict[Hashable, Hashable] = {}
        for node, name in cost_tree.nodes(data="name"):
            if not cost_tree.succ[node]:
                continue
            if name is None and isinstance(node, str) and not node.startswith("tree."):
                name = node.rpartition("/")[2]
            taken = list(names.values())
            is_good = name and isinstance(name, str) and name not in taken
            names[node] = name if is_good else _fresh_name(taken)
        tree = nx.relabel_nodes(cost_tree, names)
        for node in tree:
            tree.nodes[node].pop("name", None)
        return cls(tree)

    @property
    def names(self) -> list[str]:
        return [node for node in self.tree if isinstance(node, str)]

    def parent(self, node: Hashable) -> str | None:
        return next(iter(self.tree.pred[node]), None)

    def possible_parents(self, node: Hashable) -> list[str]:
        below = {node, *nx.descendants(self.tree, node)}
        return [name for name in self.names if name not in below]

    def with_cost(self, node: Hashable, cost: float) -> Change:
        tree = self.tree.copy()
        tree.nodes[node]["cost"] = cost
        return Change({"cost_tree": tree})

    def with_parent(self, node: Hashable, parent: str) -> Change:
        tree = self.tree.copy()
        if parent != self.parent(node):
            tree.remove_edge(self.parent(node), node)
            tree.add_edge(parent, node)
        return Change({"cost_tree": _pruned(tree)})

    def with_service_above(self, node: Hashable) -> Change:
        tree, name = self.tree.copy(), _fresh_name(self.names)
        tree.add_node(name, cost=1)
        if parent := self.parent(node):
            tree.remove_edge(parent, node)
            tree.add_edge(parent, name)
        tree.add_edge(name, node)
        return Change({"cost_tree": tree}, focus=f"service {name}")

    def renamed(self, service: str, text: str) -> Change:
        name = str(read_name(text.replace("/", " ")))
        if name != service and name in self.names:
            raise ValueError(f"another service is called “{name}”")
        tree = nx.relabel_nodes(self.tree, {service: name})
        return Change({"cost_tree": tree}, focus=f"service {name}")

    def without(self, service: str) -> Change:
        """Hang what needs a service from the one above it."""
        tree, children = self.tree.copy(), list(self.tree.succ[service])
        if parent := self.parent(service):
            tree.add_edges_from((parent, child) for child in children)
        elif len(children) > 1:
            raise ValueError("the tree needs one top; set its cost to 0 instead")
        tree.remove_node(service)
        return Change({"cost_tree": tree})

    def for_copies(self, clients: Sequence[int]) -> DiGraph:
        """Return the tree for new clients, who need what these need."""
        if list(clients) == list(range(len(self.tree) - len(self.names))):
            return self.tree
        tree = self.tree.copy()
        tree.remove_nodes_from(
            [node for node in self.tree if not isinstance(node, str)]
        )
        if not tree:  # A lone client was the root.
            tree.add_node("a", cost=0)
        for new, old in enumerate(clients):
            tree.add_node(new, **self.tree.nodes[old])
            tree.add_edge(self.parent(old) or "a", new)
        return _pruned(tree)


def _pruned(tree: DiGraph) -> DiGraph:
    """Drop the services that nobody needs."""
    while idle := [n for n in tree if isinstance(n, str) and not tree.succ[n]]:
        tree.remove_nodes_from(idle)
    return tree
