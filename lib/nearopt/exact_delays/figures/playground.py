"""Exact delays on one machine and on two, to play with."""

from collections.abc import Sequence
from dataclasses import replace
from functools import partial

from nearopt.exact_delays.contract import ONE_MACHINE, TWO_MACHINES
from nearopt.exact_delays.figures import scene, starter, steps
from nearopt.exact_delays.instances import ONE_MACHINE_EXAMPLE, TWO_MACHINE_EXAMPLE
from nearopt.exact_delays.problem import Job
from nearopt.scenes import Adversary, Playground

MAX_EXERCISE_JOBS, MAX_EXERCISE_TIME = 4, 1000


def _check(jobs: Sequence[Job]) -> None:
    for job in jobs:
        for kind, length in zip(scene.COLUMNS, job, strict=True):
            kind.checked(length)


def _answer(jobs: Sequence[Job]) -> list[tuple[int, ...]]:
    if not 1 <= len(jobs) <= MAX_EXERCISE_JOBS:
        raise ValueError(f"the exercise takes 1 to {MAX_EXERCISE_JOBS} jobs")
    if any(time % 1 or time > MAX_EXERCISE_TIME for job in jobs for time in job):
        raise ValueError(f"the exercise takes integers up to {MAX_EXERCISE_TIME:,}")
    if not all(1 <= a <= b for a, _, b in jobs):
        raise ValueError("the exercise needs 1 ≤ a ≤ b in every job")
    return [tuple(map(int, job)) for job in jobs]


_ONE = Playground(
    problem=ONE_MACHINE,
    title="One machine",
    scene=scene.draw,
    help="In the upper chart, drag the end of an operation or of a delay. Up and down "
    "reorder the jobs, which settles ties.",
    examples=lambda: {
        "Six jobs": {"jobs": list(ONE_MACHINE_EXAMPLE)},
        "Pulses in a row": {"jobs": [(1, 4, 1)] * 5},
        "Mirror and pad": {"jobs": [(2, 6, 1), (3, 4, 1), (1, 5, 3)]},
        "Three blocks for three jobs": {"jobs": [(1, 12, 4), (2, 3, 3), (1, 2, 1)]},
    },
    max_size=scene.MAX_JOBS,
    check=_check,
    narrations=steps.ONE_MACHINE,
    starter=starter,
    adversary=Adversary("exact_delays/adversary", _answer),
    words={r"of job (\d+)": r"of the job with the index \1", r"^jobs: ": ""},
)
PLAYGROUNDS = [
    _ONE,
    replace(
        _ONE,
        problem=TWO_MACHINES,
        title="Two machines",
        scene=partial(scene.draw, machines=2),
        examples=lambda: {
            "Four jobs": {"jobs": list(TWO_MACHINE_EXAMPLE)},
            "Pulses in a row": {"jobs": [(1, 4, 1)] * 5},
        },
        narrations=steps.TWO_MACHINES,
        adversary=None,
    ),
]
