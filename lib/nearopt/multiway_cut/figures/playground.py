"""Min-max multiway cuts of graphs and of trees, to play with."""

from collections.abc import Hashable, Sequence
from dataclasses import replace
from functools import partial
from typing import Any

import networkx as nx

from nearopt.contract.problem import Instance
from nearopt.multiway_cut import instances
from nearopt.multiway_cut.contract import IN_GRAPHS, IN_TREES
from nearopt.multiway_cut.figures import scene, starter, steps
from nearopt.scenes import Adversary, Playground
from nearopt.scenes.boards.graph import HELP, TREE_HELP, check_weights
from nearopt.scenes.boards.layout import stretched

MAX_EXERCISE_NODES, MAX_EXERCISE_CAPACITY = 10, 1000
FURTHER_HELP = " Squares are terminals. Drag a capacity up or down."


def _titled(examples: dict[str, instances.Instance]) -> dict[str, Instance]:
    return {
        title: {"G": graph, "terminals": terminals}
        for title, (graph, terminals) in examples.items()
    }


def _graphs() -> dict[str, Instance]:
    return _titled(
        {
            "Four servers": instances.servers(),
            "A star": instances.star(5),
            "A part in two pieces": instances.four_against_five(),
        }
    )


def _trees() -> dict[str, Instance]:
    return _titled(
        {
            "A short comb with ballast": instances.comb(3, ballast=3),
            "A part in two pieces": instances.four_against_five(),
            "A star": instances.star(5),
        }
    )


def _notes(G: nx.Graph) -> dict[str, Any]:
    """Draw the chapter's graphs as the chapter does."""
    drawn = instances.four_against_five(), instances.comb(3, ballast=3)
    for points in (instances.SERVER_PLACES, *(g.graph["places"] for g, _ in drawn)):
        if points.keys() == set(G):
            return {"places": stretched({v: (x, -y) for v, (x, y) in points.items()})}
    return {}


def _answer(
    G: nx.Graph, terminals: Sequence[Hashable]
) -> tuple[list[tuple[int, int, int]], list[int]]:
    if len(G) > MAX_EXERCISE_NODES or len(terminals) < 2:
        raise ValueError(
            f"the exercise takes at most {MAX_EXERCISE_NODES} nodes, and two terminals "
            "or more"
        )
    edges = G.edges(data="weight", default=1)
    if any(c not in range(1, MAX_EXERCISE_CAPACITY + 1) for _, _, c in edges):
        raise ValueError(
            f"the exercise takes whole capacities from 1 to {MAX_EXERCISE_CAPACITY:,}"
        )
    number = {node: at for at, node in enumerate(G)}
    numbered = [(number[u], number[v], int(c)) for u, v, c in edges]
    return numbered, [number[terminal] for terminal in terminals]


GRAPHS = Playground(
    problem=IN_GRAPHS,
    title="Any graph",
    scene=scene.draw,
    help=HELP + FURTHER_HELP,
    examples=_graphs,
    notes=_notes,
    max_size=24,
    check=check_weights,
    narrations=steps.IN_GRAPHS,
    starter=starter,
)
TREES = replace(
    GRAPHS,
    problem=IN_TREES,
    title="A tree",
    scene=partial(scene.draw, is_tree=True),
    help=TREE_HELP + FURTHER_HELP,
    examples=_trees,
    narrations=steps.IN_TREES,
    adversary=Adversary("multiway_cut/adversary", _answer),
)
PLAYGROUNDS = [GRAPHS, TREES]
