"""Unit clustering on the line and in the plane, to play with."""

from nearopt.scenes import Adversary, Playground
from nearopt.unit_clustering.contract import UNIT_CLUSTERING
from nearopt.unit_clustering.figures import scene, starter, steps
from nearopt.unit_clustering.instances import EXAMPLE
from nearopt.unit_clustering.problem import Points, checked_points

MAX_EXERCISE_POINTS = 12
CORNER = [
    (0.7, 0.7),
    (1.3, 1.3),
    (0.7, 1.3),
    (1.3, 0.7),
    (2.6, 0.3),
    (3.2, 0.6),
    (2.8, 1.2),
]


def _check(points: Points) -> None:
    for point in checked_points(points):
        if len(point) > len(scene.AXES):
            raise ValueError("the picture takes points with at most three coordinates")
        for kind, coordinate in zip(scene.AXES, point, strict=False):
            kind.checked(coordinate)


def _answer(points: Points) -> list[float]:
    rows = list(checked_points(points))
    if not 1 <= len(rows) <= MAX_EXERCISE_POINTS or rows[0][1:]:
        raise ValueError(
            f"the exercise takes 1 to {MAX_EXERCISE_POINTS} points on the line"
        )
    return [float(x) for (x,) in rows]


PLAYGROUNDS = [
    Playground(
        problem=UNIT_CLUSTERING,
        title="Unit clustering",
        scene=scene.draw,
        help="Drag a point, or click a free spot for a new last one. On the line, "
        "dragging up or down changes when it arrives.",
        examples=lambda: {
            "Nine balls": {"points": list(EXAMPLE)},
            "Astride the borders": {"points": [0.9, 1.1, 2.9, 3.1, 5.9, 6.1]},
            "Strips in the plane": {"points": CORNER},
        },
        max_size=scene.MAX_POINTS,
        check=_check,
        narrations=steps.NARRATIONS,
        starter=starter,
        adversary=Adversary("unit_clustering/adversary", _answer),
        words={r"\b(points|labels)\[(\d+)\]": r"entry \2 of the \1"},
    )
]
