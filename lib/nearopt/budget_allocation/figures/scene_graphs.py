"""A graph with lengths, and how each problem lets it be edited."""

from collections.abc import Callable, Collection, Hashable
from dataclasses import replace
from typing import Any, NamedTuple

import networkx as nx

from nearopt.core.graphs import Edge
from nearopt.scenes import Change, Number, Scene
from nearopt.scenes.boards.graph import Network

LENGTH = Number("length", low=0)
MAX_ROOMY = 8
MAX_DENSE = 6
"""Nodes. In a larger dense graph, unbuilt edges would hide the others."""


class Rules(NamedTuple):
    """What edits must keep, whether all delays count, and any root that is given."""

    is_tree: bool = False
    is_metric: bool = False
    is_sum: bool = False
    root: Hashable = None


def graph_board(
    scene: Scene, G: nx.Graph, built: Collection[Edge], rules: Rules
) -> Network:
    """Lay out the graph. A mere picture of a dense one has only the `built` links."""
    is_dense = len(G) > MAX_DENSE and nx.density(G) > 0.5
    if is_dense and built and not (scene.is_editable or scene.is_held):
        G = G.edge_subgraph(built)

    def rebuild(graph: nx.Graph) -> dict[str, Any]:
        keywords: dict[str, Any] = {
            "G": _completed(graph) if rules.is_metric else graph
        }
        if rules.root is not None and rules.root not in graph:
            keywords["root"] = None
        return keywords

    def rooting(node: Hashable) -> dict[str, Callable[[], Change]]:
        return {"Make root": lambda: Change({"root": node})} if rules.is_tree else {}

    if rules.is_tree:
        scene.buttons["Choose the best root"] = lambda: Change({"root": None})
    network = Network.of(
        scene,
        G,
        rebuild,
        edge_weight=LENGTH,
        is_tree=rules.is_tree,
        actions=rooting,
    )
    for key, handle in scene.handles.items() if len(G.edges) <= MAX_ROOMY else ():
        if not handle.is_round:  # An edge's handle, whose label holds a share too.
            scene.handles[key] = replace(handle, size=(54, 16))
    return network


def _completed(graph: nx.Graph) -> nx.Graph:
    """Join each pair that has no edge by one as long as the shortest path."""
    for u, lengths in dict(nx.all_pairs_dijkstra_path_length(graph)).items():
        missing = [v for v in lengths if v != u and v not in graph[u]]
        graph.add_weighted_edges_from((u, v, lengths[v]) for v in missing)
    return graph
