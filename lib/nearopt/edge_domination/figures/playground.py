"""Edge dominating sets and vertex covers, to play with."""

from dataclasses import replace
from typing import Any

import networkx as nx

from nearopt.contract.problem import Instance
from nearopt.edge_domination import instances
from nearopt.edge_domination.contract import DOMINATING_EDGES, VERTEX_COVER
from nearopt.edge_domination.figures import scene, starter, starter_cover, steps
from nearopt.scenes import Adversary, Playground
from nearopt.scenes.boards.graph import HELP

MAX_EXERCISE_NODES = 16


def _examples() -> dict[str, Instance]:
    graphs = {
        "The network of cables": instances.example(),
        "A path": nx.path_graph(7),
        "A dense graph": nx.complete_multipartite_graph(2, 2, 3),
    }
    return {title: {"G": graph} for title, graph in graphs.items()}


def _notes(G: nx.Graph) -> dict[str, Any]:
    is_example = nx.utils.edges_equal(G.edges, instances.example().edges)
    return {"places": scene.EXAMPLE_PLACES} if is_example else {}


def _assumptions(G: nx.Graph) -> dict[str, bool]:
    nodes, edges = len(G) - nx.number_of_isolates(G), G.number_of_edges()
    phrase = f"more than n²/4 = {nodes**2 / 4:g} edges, for a ratio below 2"
    return {f"{phrase} (there are {edges})": 4 * edges > nodes**2}


def _answer(G: nx.Graph) -> list[tuple[int, int]]:
    if len(G) > MAX_EXERCISE_NODES:
        raise ValueError(f"the exercise allows {MAX_EXERCISE_NODES} nodes")
    return list(nx.convert_node_labels_to_integers(G).edges)


EDGES = Playground(
    problem=DOMINATING_EDGES,
    title="Dominating edges",
    scene=scene.draw,
    help=HELP,
    examples=_examples,
    notes=_notes,
    max_size=40,
    narrations=steps.NARRATIONS,
    assumptions=_assumptions,
    starter=starter,
    adversary=Adversary("edge_domination/adversary", _answer),
)
COVER = replace(
    EDGES,
    problem=VERTEX_COVER,
    title="Vertex cover",
    scene=scene.draw_cover,
    narrations={"vertex_cover": steps.GREEDY},
    starter=starter_cover,
    adversary=None,
)
PLAYGROUNDS = [EDGES, COVER]
