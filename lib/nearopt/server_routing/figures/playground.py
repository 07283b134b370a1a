"""Routing for either objective, on the line and beyond, to play with."""

from collections.abc import Sequence
from functools import partial
from typing import Any

from nearopt.contract.problem import Problem
from nearopt.scenes import Adversary, Number, Playground, Setting
from nearopt.server_routing import contract, group_interval, group_return_home
from nearopt.server_routing.figures import scene, starter, steps
from nearopt.server_routing.problem import Objective, Request, checked_requests
from nearopt.server_routing.spaces import LINE

CALLS = [(1, 5), (4, 2), (5, 1), (7, 2), (8, 1)]
DAY = [(2, 3), (4, -2), (5, 0.8), (6, -7), (7, 4), (8, -1)]
TRICKLE = [(1, 1), (1.5, -1.5), (2.5, 2), (4, -3), (4.5, 4.5)]
TOWN = [(2, (3, 1)), (6, (-4, 2)), (11, (2, 5)), (14, (5, -3))]
ON_LINE = {
    "Five calls on one road": {"requests": CALLS, "servers": 3, "half_line": True},
    "A day on both sides": {"requests": DAY, "servers": 10},
}
ANYWHERE = {
    "Four calls in a town": {"requests": TOWN, "servers": 2},
    "A trickle on a road": {"requests": TRICKLE, "servers": 1},
}
SERVERS = Setting("servers", Number("servers", 1, scene.MAX_SERVERS, is_whole=True))
ROAD = Setting("half_line", ("road", {"both sides": False, "half-line": True}))
NEGATIVE = "requests has a negative position, but"
WORDS = {
    f"{NEGATIVE} servers is 1": "A request lies below 0, so Split GPS needs 2 servers",
    f"{NEGATIVE} half_line is set": "A request lies below 0, off the half-line",
    r"requests\[(\d+)\]": r"the request with the index \1",
    r"^requests: ": "",
    r"; lower_bound takes any number": "",
}
MAX_REHEARSED = 8
MAX_DIFFERENT, MAX_IN_EXERCISE = 6, 1000


def _check(requests: Sequence[Request]) -> None:
    calls, space = checked_requests(requests, None)
    for release, place in calls:
        scene.RELEASE.checked(release)
        for coordinate in [place] if space is LINE else place:
            scene.POSITION.checked(coordinate)


def _notes(
    goal: Objective, requests: Sequence[Request], servers: int
) -> dict[str, Any]:
    """Open with time enough for the group algorithm, which is mostly the slowest."""
    if len(requests) > MAX_REHEARSED or not 1 <= servers <= scene.MAX_SERVERS:
        return {}
    algorithm = group_return_home if goal == "makespan" else group_interval
    last = max(algorithm(requests, servers).completion_times, default=0)
    return {"windows": {"time": (0, 1.05 * last)}}


def _answer(requests: Sequence[Request], servers: int) -> list[tuple[int, int]]:
    calls, space = checked_requests(requests, None)
    if servers != 1 or space is not LINE:
        raise ValueError("the exercise has one server, on a road")
    if not 1 <= len(set(calls)) <= MAX_DIFFERENT:
        raise ValueError(f"the exercise takes 1 to {MAX_DIFFERENT} different requests")
    if any(
        r < 1 or r % 1 or x % 1 or max(r, abs(x)) > MAX_IN_EXERCISE for r, x in calls
    ):
        raise ValueError("the exercise takes integers up to 1,000, and no release at 0")
    return [(int(release), int(place)) for release, place in calls]


def _playground(
    problem: Problem, goal: Objective, title: str, adversary: Adversary | None = None
) -> Playground:
    is_on_line = "half_line" in problem.keywords
    return Playground(
        problem=problem,
        title=title,
        scene=partial(scene.draw, goal),
        help="Drag a request's ring, or click a free spot for a new one. A square is a "
        "server, and a dot is a completion.",
        examples=lambda: ON_LINE if is_on_line else ANYWHERE,
        notes=partial(_notes, goal),
        settings=[SERVERS, ROAD] if is_on_line else [SERVERS],
        max_size=scene.MAX_REQUESTS,
        check=_check,
        narrations={name: steps.NARRATIONS[name] for name in problem.algorithms},
        starter=starter,
        adversary=adversary,
        words=WORDS,
    )


PLAYGROUNDS = [
    _playground(contract.LINE_MAKESPAN, "makespan", "Line: makespan"),
    _playground(contract.LINE_LATENCY, "latency", "Line: latency"),
    _playground(contract.PLANE_MAKESPAN, "makespan", "Plane: makespan"),
    _playground(
        contract.PLANE_LATENCY,
        "latency",
        "Plane: latency",
        Adversary("server_routing/adversary", _answer),
    ),
]
