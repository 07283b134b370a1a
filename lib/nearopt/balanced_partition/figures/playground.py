"""Strictly balanced partitions, to play with."""

from typing import Any

import networkx as nx

from nearopt.balanced_partition import instances, recursive_bisection
from nearopt.balanced_partition.contract import PARTITION
from nearopt.balanced_partition.figures import scene, starter, steps
from nearopt.contract.problem import Instance
from nearopt.scenes import Adversary, Number, Playground, Setting
from nearopt.scenes.boards.graph import HELP, check_weights
from nearopt.scenes.boards.layout import stretched

MAX_PARTS = 12
EXERCISE_PARTS, MAX_EXERCISE_NODES, MAX_EXERCISE_WEIGHT = 3, 12, 1000


def _examples() -> dict[str, Instance]:
    cells = instances.weighted_grid([[1, 1, 2, 4], [1, 2, 3, 4], [1, 1, 2, 2]])
    seam = instances.weighted_grid([[1] * 4] * 3)
    seam.add_weighted_edges_from(((row, 1), (row, 2), 9) for row in range(3))
    return {
        "Twelve cells": {"G": cells, "k": 3},
        "A costly seam": {"G": seam, "k": 2},
        "One heavy cell": {
            "G": instances.weighted_grid([[1, 1, 1], [1, 9, 1], [1, 1, 1]]),
            "k": 3,
        },
        "A path": {"G": instances.weighted_grid([[3, 5, 2, 6, 4, 1, 5]]), "k": 3},
    }


def _notes(G: nx.Graph) -> dict[str, Any]:
    """Put the cells of a grid, which are named (row, column), in their places."""
    if all(isinstance(v, tuple) and [*map(type, v)] == [int, int] for v in G):
        return {"places": stretched({cell: cell[::-1] for cell in G})}
    return {}


def _answer(G: nx.Graph, k: int) -> list[int]:
    """List the weights from the end at which the first split begins."""
    is_path = bool(G) and nx.is_tree(G) and all(degree <= 2 for _, degree in G.degree)
    if not is_path or len(G) > MAX_EXERCISE_NODES or k != EXERCISE_PARTS:
        raise ValueError(
            f"the exercise takes a path of at most {MAX_EXERCISE_NODES} nodes, in "
            f"{EXERCISE_PARTS} parts"
        )
    first = recursive_bisection(G, k).parts[0]
    start = max((v for v in G if G.degree(v) < 2), key=first.__contains__)
    weights = [G.nodes[v].get("weight", 1) for v in nx.dfs_preorder_nodes(G, start)]
    if any(weight not in range(1, MAX_EXERCISE_WEIGHT + 1) for weight in weights):
        raise ValueError(
            f"the exercise takes whole weights from 1 to {MAX_EXERCISE_WEIGHT:,}"
        )
    return [int(weight) for weight in weights]


PLAYGROUNDS = [
    Playground(
        problem=PARTITION,
        title="Balanced partition",
        scene=scene.draw,
        help=f"{HELP} A node shows its weight: select it to type another. Drag an "
        "edge's cost up or down.",
        examples=_examples,
        notes=_notes,
        settings=[Setting("k", Number("parts", 1, MAX_PARTS, is_whole=True))],
        max_size=36,
        check=check_weights,
        narrations=steps.NARRATIONS,
        starter=starter,
        adversary=Adversary("balanced_partition/adversary", _answer),
    )
]
