"""A graph, with the chosen edges or nodes."""

from collections.abc import Hashable, Mapping, Sequence

import networkx as nx

from nearopt.core.graphs import Edge
from nearopt.edge_domination.problem import ends, undominated
from nearopt.scenes import Scene, colours
from nearopt.scenes.boards.graph import Network
from nearopt.scenes.shapes import Style

EXAMPLE_PLACES = {
    name: ((column + (row != 1) / 2) / 3, row / 2)
    for row, names in enumerate(["abc", "defg", "hij"])
    for column, name in enumerate(names)
}


def draw(scene: Scene, edges: Sequence[Edge] | None, G: nx.Graph) -> None:
    """Stress the edges and fill their ends, one of which every other edge has."""
    network, chosen = Network.of(scene, G), Style(scene.colour, width=5)
    network.draw_edges(dict.fromkeys(edges or (), chosen))
    network.draw_nodes(dict.fromkeys(ends(edges or ()), scene.colour))
    scene.legend(("chosen edge", chosen))


def draw_cover(scene: Scene, nodes: Sequence[Hashable] | None, G: nx.Graph) -> None:
    """Fill the nodes."""
    network = Network.of(scene, G)
    network.draw_edges()
    network.draw_nodes(dict.fromkeys(nodes or (), scene.colour))
    scene.legend(("chosen node", Style(fill=scene.colour, opacity=0.45)))


def draw_midway(
    scene: Scene, G: nx.Graph, taken: Sequence[Edge], degrees: Mapping[Edge, int]
) -> None:
    """Show the edges taken so far, and the `degrees` of those that are left."""
    network, chosen = Network.of(scene, G), Style(scene.colour, width=5)
    done, left = (
        Style(colours.MUTED, opacity=0.5, dashed=True),
        Style(colours.INK, width=1.5),
    )
    styles = dict.fromkeys(G.edges, done) | dict.fromkeys(undominated(G, taken), left)
    network.draw_edges(styles | dict.fromkeys(taken, chosen), degrees)
    network.draw_nodes(dict.fromkeys(ends(taken), scene.colour))
    scene.legend(("chosen", chosen), ("dominated", done), ("left", left))
