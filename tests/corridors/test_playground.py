"""Editing a floor plan by hand, and the steps of the runs on it."""

from random import Random

import pytest

from nearopt.corridors import connect, optimum
from nearopt.corridors.instances import comb, grid, rectangle
from nearopt.playing import stepping
from nearopt.playing.drafts import Draft
from nearopt.playing.edits import gesture
from nearopt.scenes import shown
from nearopt.scenes.playground import playground_of

PLAY = playground_of("corridors")
EIGHT = PLAY.presets["Eight rooms"][0]["rooms"]
ROW = [rectangle(0, 0, 4, 4), rectangle(4, 0, 8, 4), rectangle(8, 0, 12, 4)]


def board_of(rooms):
    return Draft.of(PLAY, {"rooms": rooms}).board()


def after(rooms, name, **action):
    """Act on the handle with this spoken name, and return the rooms."""
    draft, board = board_of(rooms)
    (key,) = (key for key, handle in board.handles.items() if handle.name == name)
    changed = draft.changed(gesture(draft, board, {"key": key, **action}))
    assert changed.fault is None
    return changed.instance["rooms"]


def sets(rooms):
    return [set(map(tuple, room)) for room in rooms]


def test_a_wall_takes_both_rooms_along_and_stops_short_of_crushing_one():
    wall = "wall of rooms 0 and 1, x 4"
    nudged = after(ROW, wall, kind="nudge", by=[1, 0])
    assert nudged == [rectangle(0, 0, 5, 4), rectangle(5, 0, 8, 4), ROW[2]]
    dragged = after(ROW, wall, kind="drag", spot=[339, 0])
    assert dragged == [rectangle(0, 0, 7, 4), rectangle(7, 0, 8, 4), ROW[2]]


def test_a_step_in_a_wall_can_be_flattened():
    ell = [(0, 0), (9, 0), (9, 4), (4, 4), (4, 9), (0, 9)]
    flat = after([ell], "wall of room 0, x 4", kind="field", label="x", text="9")
    assert flat == [rectangle(0, 0, 9, 9)]


def test_splitting_a_u_gives_three_rooms_and_merging_undoes_a_split():
    u = [(0, 0), (9, 0), (9, 8), (6, 8), (6, 2), (3, 2), (3, 8), (0, 8)]
    parts = after([u], "room 0", kind="button", label="Split top and bottom")
    assert parts[1:] == [rectangle(0, 4, 3, 8), rectangle(6, 4, 9, 8)]
    halves = after([u], "room 0", kind="button", label="Split left and right")
    whole = after(halves, "room 1", kind="field", label="merge into", text="0")
    assert sets(whole) == sets([u])


def test_a_room_that_holds_the_plan_together_leaves_its_floor_to_a_neighbour():
    assert after(ROW, "room 2", kind="button", label="Remove") == ROW[:2]
    left = after(ROW, "room 1", kind="button", label="Remove")
    assert sets(left) == sets([rectangle(0, 0, 8, 4), ROW[2]])


def test_a_click_fills_a_courtyard():
    rooms = grid(3, 3)
    spot = board_of(rooms)[1].handles["room 4"].spot
    yard = rooms.pop(4)
    draft, board = board_of(rooms)
    change = gesture(draft, board, {"kind": "click", "spot": spot})
    assert change.keywords["rooms"][-1] == yard


@pytest.mark.parametrize("rooms", [EIGHT, comb(2, 1000), grid(2, 2)])
def test_no_gesture_makes_a_plan_invalid(rooms):
    rng, (draft, board), seen = Random(1), board_of(rooms), set()
    for _ in range(80):
        handle = rng.choice(list(board.handles.values()))
        spot = [rng.uniform(32, 330), rng.uniform(20, 260)]
        actions = [{"kind": "button", "label": label} for label in handle.actions]
        action = rng.choice(actions or [{"kind": "drag", "spot": spot}])
        action |= {"key": handle.key}
        action = {"kind": "click", "spot": spot} if rng.random() < 0.1 else action
        try:
            draft, board = draft.changed(gesture(draft, board, action)).board()
        except ValueError:  # refused, with the plan as it was
            continue
        assert draft.fault is None, action
        seen.add(draft.saved)
    assert len(seen) > 40


@pytest.mark.parametrize("name", PLAY.narrations)
def test_the_steps_end_at_the_algorithms_length(name):
    last = stepping.library_run(board_of(EIGHT)[0], name).steps[-1][0]
    assert f" {shown(PLAY.problem.algorithms[name](rooms=EIGHT).value)}." in last


def test_what_the_chapter_suggests():
    wall = "wall of rooms 1 and 4, x 3"
    narrow = after(EIGHT, wall, kind="field", label="x", text="7")
    assert (connect(narrow).value, optimum(narrow).value) == (16, 13)
    assert optimum(after(EIGHT, "room 0", kind="button", label="Remove")).value == 9
