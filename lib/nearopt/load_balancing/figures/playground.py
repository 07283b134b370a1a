"""Equal-area service regions, to play with."""

from dataclasses import replace
from functools import partial

from nearopt.contract.problem import Instance
from nearopt.core.tolerance import close
from nearopt.load_balancing.contract import IN_ANY_RECTANGLE, IN_SQUARES
from nearopt.load_balancing.figures import scene, starter, steps
from nearopt.load_balancing.figures.scene import Facilities, Region
from nearopt.load_balancing.instances import TOWN
from nearopt.load_balancing.problem import checked_region
from nearopt.scenes import Adversary, Playground
from nearopt.scenes.steps import unnamed

HELP = (
    "Drag a facility, or click a free spot for a new one. The lower left and upper "
    "right corners of the region can be dragged too."
)


def _examples() -> dict[str, Instance]:
    stations, town = TOWN
    crowd = [(1.3, 0.9), (1.5, 0.8), (1.7, 0.9), (1.3, 1.2), (1.5, 1.3), (1.7, 1.2)]
    pair = [(0.4, 0.3), (1.3, 0.7)]
    return {
        "The town": {"facilities": stations, "region": town},
        "A crowd in the middle": {"facilities": crowd, "region": town},
        "Two facilities": {"facilities": pair, "region": (0, 0, 2, 1)},
    }


def _examples_any() -> dict[str, Instance]:
    stations, town = TOWN
    return {
        "Seven stations": {"facilities": [*stations, (2.5, 0.5)], "region": town},
        "Five in a square": {"facilities": stations[:5], "region": (0, 0, 2, 2)},
    }


def _answer(facilities: Facilities, region: Region) -> list[tuple[float, float]]:
    box = checked_region(region)
    points = [
        (round((x - box.xmin) / box.height, 9), round((y - box.ymin) / box.height, 9))
        for x, y in facilities
    ]
    if (
        len(points) != 2
        or not close(box.width, 2 * box.height)
        or not all(0 <= x <= 2 and 0 <= y <= 1 for x, y in points)
    ):
        raise ValueError(
            "the exercise takes two facilities, inside a region that is twice as wide "
            "as it is high"
        )
    return points


SQUARES = Playground(
    problem=IN_SQUARES,
    title="Equal squares",
    scene=partial(scene.draw, fit=scene.in_squares),
    help=f"{HELP} It always keeps one square for each facility.",
    examples=_examples,
    max_size=24,
    narrations=unnamed(steps.IN_SQUARES, "points"),
    starter=starter,
    adversary=Adversary("load_balancing/adversary", _answer),
    words={
        r"^facilities is empty": "there is no facility",
        r"^facilities: ": "",
        r"facilities\[(\d+)\]": r"facility \1",
        r"to tolerance=\S+": "closely enough",
    },
)
RECTANGLE = replace(
    SQUARES,
    problem=IN_ANY_RECTANGLE,
    title="Any rectangle",
    scene=partial(scene.draw, fit=scene.any_rectangle),
    help=HELP,
    examples=_examples_any,
    narrations=unnamed(steps.IN_ANY_RECTANGLE, "points"),
    adversary=None,
)
PLAYGROUNDS = [SQUARES, RECTANGLE]
