"""Corridors, to play with."""

from collections.abc import Sequence

from nearopt.contract.problem import Instance
from nearopt.core.errors import SizeLimitError
from nearopt.corridors.contract import CORRIDORS
from nearopt.corridors.fatness import MAX_CORNERS
from nearopt.corridors.figures import scene, starter, steps
from nearopt.corridors.instances import grid, rectangle
from nearopt.corridors.problem import Rooms, floor_plan
from nearopt.corridors.rooms import Box, Room, bounding_box, perimeter, size
from nearopt.scenes import Adversary, Playground
from nearopt.scenes.boards.floor import HELP

MAX_EXERCISE_ROOMS, MAX_EXERCISE_SIDE = 6, 1000


def _plan(*boxes: Box) -> Instance:
    return {"rooms": [rectangle(*box) for box in boxes]}


def _examples() -> dict[str, Instance]:
    eight = _plan(
        *[(14, 11, 17, 17), (3, 3, 8, 6), (8, 11, 14, 17), (8, 0, 17, 7)],
        *[(8, 7, 17, 11), (0, 12, 8, 17), (0, 6, 8, 12)],
    )
    eight["rooms"].insert(4, [(0, 0), (8, 0), (8, 3), (3, 3), (3, 6), (0, 6)])
    squares = [(x, y, x + 100, y + 100) for x in (0, 100) for y in (0, 100)]
    return {
        "Eight rooms": eight,
        "Four squares": _plan(*squares),
        "Two rows of squares": {"rooms": grid(6, 2)},
        "Five rectangles": _plan(
            *[(0, 0, 8, 5), (8, 0, 20, 5), (0, 5, 20, 8), (5, 8, 14, 13)],
            (20, 0, 25, 8),
        ),
    }


def _check(rooms: Sequence[Room]) -> None:
    if any(len(room) > MAX_CORNERS for room in rooms):
        raise SizeLimitError(f"a room may have at most {MAX_CORNERS} corners here")


def _assumptions(rooms: Rooms) -> dict[str, bool]:
    is_plain = all(perimeter(r) <= 4 * size(r) for r in floor_plan(rooms).rooms)
    return {"no room's perimeter is above 4 times its size, for Theorem 7": is_plain}


def _answer(rooms: Rooms) -> list[Box]:
    outlines = floor_plan(rooms).rooms
    left, low, _, _ = bounding_box(corner for room in outlines for corner in room)
    boxes = [bounding_box((x - left, y - low) for x, y in room) for room in outlines]
    if (
        len(boxes) > MAX_EXERCISE_ROOMS
        or any(len(room) > 4 for room in outlines)
        or any(at % 1 or at > MAX_EXERCISE_SIDE for box in boxes for at in box)
    ):
        raise ValueError(
            f"the exercise takes up to {MAX_EXERCISE_ROOMS} rectangles, with whole "
            f"coordinates up to {MAX_EXERCISE_SIDE:,}"
        )
    return [(int(a), int(b), int(c), int(d)) for a, b, c, d in boxes]


PLAYGROUNDS = [
    Playground(
        problem=CORRIDORS,
        title="Corridors",
        scene=scene.draw,
        help=HELP,
        examples=_examples,
        max_size=20,
        check=_check,
        narrations=steps.NARRATIONS,
        assumptions=_assumptions,
        starter=starter,
        adversary=Adversary("corridors/adversary", _answer),
        words={
            r"rooms\[(\d+)\]\[(\d+)\]": r"corner \2 of room \1",
            r"rooms\[(\d+)\]": r"room \1",
            r"^rooms: ": "",
            r"^rooms must hold": "a plan needs",
            r"branch_dp": "Branch DP",
            r"portals=(\d+) and crossings=(\d+)": r"\1 portals and \2 crossings",
            r"; (raise them, or try another seed|lower portals or cell_size)": "",
        },
    )
]
