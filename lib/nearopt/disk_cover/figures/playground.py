"""Covering the most and covering the least, to play with."""

from collections.abc import Sequence

from nearopt.contract.problem import Instance
from nearopt.disk_cover.contract import LEAST, MOST
from nearopt.disk_cover.figures import scene, starter, starter_least, steps
from nearopt.disk_cover.instances import VALLEY
from nearopt.disk_cover.problem import Point, Weights
from nearopt.scenes import Adversary, Number, Playground, Setting

DIAMETER = Setting("diameter", Number("diameter", low=0.001))
HELP = "Drag a point, or click a free spot for a new one. Select one to set its weight."
MAX_EXERCISE_POINTS = 12


def _examples() -> dict[str, Instance]:
    ring = [(0.5, 0), (0.2, 0.4), (-0.2, 0.4), (-0.5, 0), (-0.2, -0.4), (0.2, -0.4)]
    road = [(0, 0), (1, 0), (2, 0), (3, 0)]
    return {
        "The valley": {"points": VALLEY[0], "weights": VALLEY[1], "disks": 2},
        "A ring of six": {"points": ring, "disks": 1},
        "Four in a row": {"points": road, "weights": [2, 3, 3, 2], "disks": 2},
    }


def _examples_least() -> dict[str, Instance]:
    houses = [(0.6 * x, 0.6 * y) for x in range(4) for y in range(3)]
    weights = [4, 2, 5, 3, 6, 1, 2, 3, 4, 5, 1, 6]
    village = {"points": houses, "weights": weights, "region": (0.2, 0.2, 1.6, 1)}
    return {"A village": village}


def _answer(points: Sequence[Point], weights: Weights, diameter: float) -> list[Point]:
    if len(points) > MAX_EXERCISE_POINTS or (weights and len(set(weights)) > 1):
        raise ValueError(
            f"the exercise takes up to {MAX_EXERCISE_POINTS} points of equal weight"
        )
    return [(x / diameter, y / diameter) for x, y in points]


PLAYGROUNDS = [
    Playground(
        problem=MOST,
        title="Cover the most",
        scene=scene.draw,
        help=HELP,
        examples=_examples,
        settings=[Setting("disks", Number("disks", 1, 4, is_whole=True)), DIAMETER],
        max_size=40,
        narrations=steps.MOST,
        starter=starter,
        adversary=Adversary("disk_cover/adversary", _answer),
    ),
    Playground(
        problem=LEAST,
        title="Cover the least",
        scene=scene.draw_least,
        help=f"{HELP} Two corners of the region can be dragged too.",
        examples=_examples_least,
        settings=[DIAMETER],
        max_size=40,
        narrations=steps.LEAST,
        starter=starter_least,
    ),
]
