"""Facility location with a cost tree, to play with."""

from collections.abc import Sequence
from dataclasses import replace

from nearopt.contract.problem import Instance
from nearopt.core.facilities import Distances, is_metric
from nearopt.hierarchical_location.contract import ASSIGNMENT, FROM_A_START
from nearopt.hierarchical_location.figures import scene, starter, steps
from nearopt.hierarchical_location.instances import service_tree, star, village
from nearopt.hierarchical_location.local_search import improving_moves
from nearopt.hierarchical_location.tree import DiGraph, checked_tree
from nearopt.scenes import Adversary, Playground
from nearopt.scenes.boards.places import Places
from nearopt.scenes.boards.sites import check_room

MAX_FACILITIES, MAX_CLIENTS, MAX_NODES = 11, 16, 40
TOWN = Places(
    sites=[(2, 0), (3, 3), (7, 1)],
    homes=[(1, 1), (2, 4), (8, 4), (10, 4), (4, 2), (10, 2), (9, 1), (11, 3)],
)
PRICES = {"shop": 5, "shop/bikes": 5, "shop/bikes/e-bikes": 7, "shop/skis": 12}
NEEDS = ["shop/bikes/e-bikes"] * 3 + ["shop/bikes"] * 2 + ["shop/skis"] * 3
HELP = (
    "Drag the facilities (squares) and the clients (discs), or click for a new client. "
    "In the tree, drag a service up or down to change its cost, and drop a client on "
    "the service that it needs."
)


def _town() -> Instance:
    return {"distances": TOWN.distances(), "cost_tree": service_tree(PRICES, NEEDS)}


def _examples() -> dict[str, Instance]:
    road = Places([(0,), (10,)], [(0,), (2,), (4,), (6,), (8,), (10,)])
    prices = {"shop": 1, "shop/bikes": 9, "shop/skis": 9}
    tree = service_tree(prices, ["shop/bikes", "shop/skis"] * 3)
    return {
        "The town": _town(),
        "Needs that alternate": {"distances": road.distances(), "cost_tree": tree},
    }


def _examples_with_start() -> dict[str, Instance]:
    return {
        "A careless start": _town() | {"start": [0, 2, 0, 1, 1, 2, 0, 2]},
        "The village": village(5, opening_cost=1)._asdict(),
        "Two spokes": star(2)._asdict(),
    }


def _check(distances: Distances, cost_tree: DiGraph) -> None:
    check_room(distances, MAX_FACILITIES)
    if len(cost_tree) > MAX_NODES:
        raise ValueError(f"the picture has room for a tree of {MAX_NODES} nodes")


def _answer(
    distances: Distances, cost_tree: DiGraph, start: Sequence[int]
) -> tuple[list[list[float]], float, list[int]]:
    tree = checked_tree(cost_tree, len(start))
    *leaves, fee = tree.costs
    if len(leaves) != len(start) or any(leaves) or len(start) > 8 or len(distances) > 9:
        raise ValueError(
            "the exercise takes up to 9 facilities, and one service above at most 8 "
            "clients who cost nothing"
        )
    if next(improving_moves(distances, tree, start), None):
        raise ValueError("the exercise takes a start that no unscaled move improves")
    return list(map(list, distances)), fee, list(start)


FROM_THE_BEST = Playground(
    problem=ASSIGNMENT,
    title="From the best single facility",
    scene=scene.draw,
    help=HELP,
    examples=_examples,
    notes=lambda distances: {"places": TOWN} if TOWN.explains(distances) else {},
    max_size=MAX_CLIENTS,
    check=_check,
    narrations=steps.SEARCHES | steps.GREEDY,
    assumptions=lambda distances: {"the distances are metric": is_metric(distances)},
    starter=starter,
    words={
        r"\bcost_tree\b": "the cost tree",
        r"\bdistances\[\d+\]\[\d+\]": "a distance",
    },
)
PLAYGROUNDS = [
    FROM_THE_BEST,
    replace(
        FROM_THE_BEST,
        problem=FROM_A_START,
        title="From a given start",
        help=f"{HELP} Dashes lead to where a client starts; select it to change that.",
        examples=_examples_with_start,
        narrations=steps.SEARCHES,
        adversary=Adversary("hierarchical_location/adversary", _answer),
    ),
]
