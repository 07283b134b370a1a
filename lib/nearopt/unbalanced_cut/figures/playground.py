"""Unbalanced cuts in graphs and in trees, to play with."""

from collections.abc import Hashable
from dataclasses import replace
from functools import partial
from typing import Any

import networkx as nx

from nearopt.contract.problem import Instance, Problem
from nearopt.scenes import Adversary, Narration, Playground, Setting
from nearopt.scenes.boards.graph import HELP, TREE_HELP, check_weights
from nearopt.scenes.boards.layout import stretched
from nearopt.unbalanced_cut import instances
from nearopt.unbalanced_cut.contract import IN_GRAPHS, IN_TREES, KEYWORDS, MOST_SAVED
from nearopt.unbalanced_cut.figures import scene, starter, steps

VILLAGE_PLACES: dict[Hashable, tuple[float, float]] = {
    **{"s": (0, 1), "a": (1, 0), "d": (2, 0), "e": (3, 0), "f": (4, 0)},
    **{"b": (1.3, 1), "g": (2.3, 1), "h": (3.3, 1), "c": (1, 2)},
}
MAX_EXERCISE_NODES, MAX_EXERCISE_NUMBER = 20, 1000
FURTHER_HELP = " Drag a capacity up or down, and the budget along its axis."


def _instance(*arguments: Any) -> Instance:
    return dict(zip(KEYWORDS, arguments, strict=True))


def _trees() -> dict[str, Instance]:
    knapsack = instances.knapsack_tree([3, 4, 5, 2], [4, 5, 8, 2], room=7)
    return {
        "The village": _instance(instances.village(), "s", None, 3),
        "A knapsack": _instance(*knapsack),
        "Every edge just too dear": _instance(*instances.gap_path(6)),
    }


def _graphs() -> dict[str, Instance]:
    town = instances.village()
    town.add_weighted_edges_from([("a", "b", 2), ("b", "c", 2), ("e", "h", 1)])
    return _trees() | {"Cycles and a sink": _instance(town, "s", "f", 4)}


def _notes(G: nx.Graph) -> dict[str, Any]:
    is_village = set(G) == set(VILLAGE_PLACES)
    return {"places": stretched(VILLAGE_PLACES)} if is_village else {}


def _answer(
    G: nx.Graph, source: Hashable, sink: Hashable | None, budget: float
) -> tuple[list[tuple[int, int, int]], int]:
    if G.is_directed() or not nx.is_tree(G) or len(G) > MAX_EXERCISE_NODES:
        raise ValueError(
            f"the exercise takes a tree of {MAX_EXERCISE_NODES} nodes at most"
        )
    if sink is not None or any(w != 1 for _, w in G.nodes(data="weight", default=1)):
        raise ValueError("in the exercise every node weighs 1, and none is a sink")
    edges, allowed = (
        G.edges(data="weight", default=1),
        range(1, MAX_EXERCISE_NUMBER + 1),
    )
    if budget not in allowed or any(
        capacity not in allowed for _, _, capacity in edges
    ):
        raise ValueError(f"the exercise takes whole numbers from 1 to {allowed[-1]:,}")
    number = {v: at for at, v in enumerate(sorted(G, key=lambda v: v != source))}
    return [(number[u], number[v], int(c)) for u, v, c in edges], int(budget)


def _narrations(problem: Problem) -> dict[str, Narration]:
    every = steps.narrations(problem.maximize)
    return {name: every[name] for name in problem.algorithms}


GRAPHS = Playground(
    problem=IN_GRAPHS,
    title="Any graph",
    scene=scene.draw,
    help=HELP + FURTHER_HELP,
    examples=_graphs,
    notes=_notes,
    settings=[Setting("budget", scene.BUDGET)],
    redrawn=["budget"],
    max_size=36,
    check=check_weights,
    narrations=_narrations(IN_GRAPHS),
    starter=starter,
    adversary=Adversary("unbalanced_cut/adversary", _answer),
    words={
        r"^budget is too small: the instance is infeasible,": "the budget is too small,"
    },
)
TREES = replace(
    GRAPHS,
    problem=IN_TREES,
    title="A tree",
    scene=partial(scene.draw, is_tree=True),
    help=TREE_HELP + FURTHER_HELP,
    examples=_trees,
    narrations=_narrations(IN_TREES),
)
SAVING = replace(
    TREES,
    problem=MOST_SAVED,
    title="Most saved in a tree",
    scene=partial(scene.draw, is_tree=True, maximize=True),
    narrations=_narrations(MOST_SAVED),
    adversary=None,
)
PLAYGROUNDS = [GRAPHS, TREES, SAVING]
