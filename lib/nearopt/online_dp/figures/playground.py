"""Servers on a road and a search in rounds, to play with."""

from collections.abc import Sequence

from nearopt.contract.problem import Instance
from nearopt.online_dp.contract import MEDIANS, ROUNDS
from nearopt.online_dp.figures import scene, starter, starter_rounds, steps
from nearopt.scenes import Adversary, Number, Playground, Setting

MAX_IN_EXERCISE = 10**6
WORDS = {r"\b(\w+)\[(\d+)\]": r"entry \2 of the \1", r"^(servers|rounds): ": ""}


def _roads() -> dict[str, Instance]:
    seven = {"positions": [0, 3, 4, 8, 11, 14, 18], "weights": [4, 4, 4, 2, 1, 2, 3]}
    late = {"positions": [*range(0, 20, 2)], "weights": [*[1] * 9, 12]}
    return {
        "Seven users": seven | {"servers": 1},
        "Two further servers": seven | {"servers": 2},
        "A heavy latecomer": late | {"servers": 1},
    }


def _searches() -> dict[str, Instance]:
    week = [0.35, 0.25, 0.15, 0.1, 0.05, 0.05, 0.03, 0.02]
    return {
        "Home, work and six other cells": {"probabilities": week, "rounds": 3},
        "Nearly always at home": {"probabilities": [0.82, *[0.02] * 9], "rounds": 2},
    }


def _check(
    positions: Sequence[float] = (),
    weights: Sequence[float] = (),
    probabilities: Sequence[float] = (),
) -> None:
    kinds = scene.POSITION, scene.WEIGHT, scene.CHANCE
    for kind, values in zip(kinds, (positions, weights, probabilities), strict=True):
        for value in values:
            kind.checked(value)


def _answer(
    positions: Sequence[float], weights: Sequence[float]
) -> list[tuple[int, int]]:
    if any(n % 1 or not 0 <= n <= MAX_IN_EXERCISE for n in (*positions, *weights)):
        raise ValueError("the exercise takes integers from 0 to a million")
    if not 0 < len(set(positions)) == len(positions):
        raise ValueError("the exercise takes users at different positions")
    return sorted(zip(map(int, positions), map(int, weights), strict=True))


PLAYGROUNDS = [
    Playground(
        problem=MEDIANS,
        title="On a road",
        scene=scene.draw,
        help="Drag a user sideways for its position, and up or down for its weight. "
        "Click a free spot for a new one.",
        examples=_roads,
        settings=[Setting("servers", Number("further servers", 0, 6, is_whole=True))],
        max_size=scene.MAX_USERS,
        check=_check,
        narrations=steps.MEDIANS,
        starter=starter,
        adversary=Adversary("online_dp/adversary", _answer),
        words=WORDS,
    ),
    Playground(
        problem=ROUNDS,
        title="In rounds",
        scene=scene.draw_rounds,
        help="Drag the top of a bar. Counts give the same rounds as probabilities, and "
        "a cost in proportion.",
        examples=_searches,
        settings=[Setting("rounds", Number("rounds", 1, 8, is_whole=True))],
        max_size=scene.MAX_CELLS,
        check=_check,
        narrations=steps.ROUNDS,
        starter=starter_rounds,
        words=WORDS,
    ),
]
