"""Unit clustering in any dimension, as `nearopt.problem` offers it."""

from collections.abc import Iterator, Sequence
from math import floor
from random import Random
from typing import Any

from nearopt.contract.changes import changed_list, sublists
from nearopt.contract.problem import Algorithm, Bound, Family, Instance, Problem
from nearopt.core.results import Result
from nearopt.core.validation import whole_number
from nearopt.unit_clustering import (
    centered,
    combo,
    expected_clusters,
    greedy,
    grid,
    lower_bound,
    optimum,
    rand_window,
)
from nearopt.unit_clustering.instances import (
    combo_trap,
    costly_block,
    greedy_trap,
    random_rows,
)
from nearopt.unit_clustering.problem import (
    NewPlayer,
    Point,
    Points,
    checked_points,
    cluster_count,
)
from nearopt.unit_clustering.strips import strip_labels

STEP = 1 / 8
"""Random points and their changes are multiples of this, which floats hold exactly."""


def validate(points: Points) -> None:
    list(checked_points(points))


def all_tosses(points: Points) -> Result:
    """Average Combo exactly, over the four ways in which its coins can fall."""
    run, mean = combo(points, 0), float(expected_clusters(points))
    return Result(
        algorithm="Combo", value=mean, guarantee=run.guarantee, reason=run.reason
    )


def bound(points: Points) -> Bound:
    source = "strips that share no cluster, which is exact on the line"
    return Bound(lower_bound(points), source)


def play(algorithm: NewPlayer, points: Points) -> list[Any]:
    """Make ``algorithm()``, and call its ``place`` for each number.

    Beyond the line each strip gets an object, as with the paper's algorithms.
    """
    rows = list(checked_points(points))
    if any(row[1:] for row in rows):
        return list(strip_labels(algorithm, rows))
    player = algorithm()
    return [player.place(x) for (x,) in rows]


def _instance(rows: Sequence[Point]) -> Instance:
    return {"points": [row if row[1:] else row[0] for row in rows]}


def _moved(row: Point, axis: int, distance: float) -> Point:
    """Move a point, so that a short decimal stays one."""
    return (*row[:axis], round(row[axis] + distance, 12), *row[axis + 1 :])


def generate(size: int, rng: Random, dimension: int = 1) -> Instance:
    dimension = whole_number(dimension, "dimension", minimum=1)
    span = max(2, round((2 * size / 3) ** (1 / dimension)))
    return _instance(random_rows(size, dimension, rng.getrandbits(32), span=span))


def neighbour(instance: Instance, rng: Random) -> Instance:
    rows = list(checked_points(instance["points"]))
    axis = rng.randrange(len(rows[0]))
    step = STEP * rng.choice((-1, 1)) * rng.choice((1, 1, 2, 3, 4, 8))

    def altered(row: Point) -> Point:
        if rng.random() < 0.5:
            return _moved(row, axis, step)
        return _moved(
            rng.choice(rows), axis, rng.choice((-1, 1)) + rng.choice((0, step))
        )

    if rng.random() < 0.12:  # all points from one of them on, along the axis
        start = rng.choice(rows)[axis]
        return _instance([_moved(r, axis, step * (r[axis] >= start)) for r in rows])
    return _instance(changed_list(rows, rng, altered))


def simpler(instance: Instance) -> Iterator[Instance]:
    rows = list(checked_points(instance["points"]))
    yield from map(_instance, sublists(rows))
    for axis, values in enumerate(zip(*rows, strict=True)):
        for period in (1, 2):  # The least value moves next to 0.
            shift = -period * floor(min(values) / period)
            yield _instance([_moved(row, axis, shift) for row in rows])
    for at, row in enumerate(rows):
        for parts in (1, 2, 4):
            for up in (0, 1):
                rounded = tuple((floor(x * parts) + up) / parts for x in row)
                yield _instance([*rows[:at], rounded, *rows[at + 1 :]])


def families() -> list[Family]:
    trap = {"points": greedy_trap(3)}
    return [
        Family("Combo's trap", "combo", {"points": combo_trap()}),
        Family("A costly block", "rand_window", {"points": costly_block()}),
        *(Family("Greedy's trap", n, trap) for n in ("greedy", "grid", "centered")),
    ]


UNIT_CLUSTERING = Problem(
    name="unit_clustering",
    objective="clusters",
    form="a list with a label for each point, where equal labels mean one cluster",
    algorithms={
        "combo": Algorithm(combo, "Combo", is_randomised=True, expectation=all_tosses),
        "rand_window": Algorithm(rand_window, "RandWindow 0"),
        "grid": Algorithm(grid, "Grid"),
        "greedy": Algorithm(greedy, "Greedy"),
        "centered": Algorithm(centered, "Centered"),
    },
    optimum=optimum,
    bound=bound,
    solution=lambda result: list(result.labels),
    size=lambda points: len(points),
    validate=validate,
    price=lambda labels, points: cluster_count(points, labels),
    generate=generate,
    neighbour=neighbour,
    simpler=simpler,
    play=play,
    families=families,
)
PROBLEMS = [UNIT_CLUSTERING]
