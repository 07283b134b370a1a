from random import Random

import pytest

from nearopt.contract.distance_changes import random_distances
from nearopt.lower_bounded_location import instances, open_facilities
from nearopt.lower_bounded_location.figures.playground import PLAYGROUNDS, VALLEY
from nearopt.playing import actions, stepping
from nearopt.playing.drafts import Draft
from nearopt.scenes.boards.places import recovered

[PLAYGROUND] = PLAYGROUNDS


def valley():
    return actions.opening(PLAYGROUND)[0].board()[0]


def after(draft, kind, **action):
    changed = actions.act(*draft.board(), {"kind": kind, **action})[0]
    return changed.board()[0]


@pytest.mark.parametrize("seed", range(5))
def test_places_are_recovered_on_a_grid_and_in_the_plane(seed):
    grid = random_distances(4, 9, Random(seed), side=12)
    assert recovered(grid).distances() == grid
    plane = instances.scattered(4, 9, 2, seed).distances
    for found, row in zip(recovered(plane).distances(), plane, strict=True):
        assert found == pytest.approx(row)


def test_what_is_not_metric_has_no_places():
    assert recovered([[1, 9], [1, 1]]) is None


def test_dragging_a_school_and_its_pupils_moves_the_village():
    draft = valley()
    x, _ = draft.board()[1].handles["facility 3"].spot
    for key in ("client 2", "facility 2"):
        draft = after(draft, "drag", key=key, spot=[x, 0])
    moved = instances.on_a_road([*VALLEY[:2], (17, 2, 2), *VALLEY[3:]], 10)
    assert list(map(list, draft.instance["distances"])) == moved.distances
    assert "client 5" in draft.board()[1].handles, "two crowds were merged"


def test_a_crowd_grows_and_the_villages_are_handed_in():
    draft = after(valley(), "field", key="client 2", label="clients here", text="5")
    answer = PLAYGROUND.given(PLAYGROUND.adversary.answer, draft.instance)
    assert answer == ([*VALLEY[:2], (11, 5, 2), *VALLEY[3:]], 10)


def test_a_distance_that_no_map_explains_drops_the_map():
    draft = after(valley(), "button", label="Edit the distances")
    assert "Show the map" in draft.board()[1].buttons
    draft = after(draft, "field", key="distance 0 1", label="distance", text="90")
    assert list(draft.instance["distances"][0][8:19]) == [0, *[90] * 9, 11]
    assert "Show the map" not in draft.board()[1].buttons


def test_a_matrix_too_wide_for_a_table_is_edited_in_boxes():
    rows = [list(range(14)), [j * j for j in range(14)]]
    given = {"opening_costs": [1, 1], "distances": rows, "lower_bound": 2}
    draft = Draft.of(PLAYGROUND, given)
    draft = after(draft, "field", key="client 3", label="to Q", text="4")
    assert draft.instance["distances"][1][2:5] == (4, 4, 16)


@pytest.mark.parametrize("name", PLAYGROUND.narrations)
def test_the_steps_end_in_the_algorithms_own_solution(name):
    draft = valley()
    *_, picture = stepping.library_run(draft, name).steps[-1]
    result = PLAYGROUND.problem.algorithms[name](**draft.instance)
    assert tuple(picture.keywords["assignment"]) == result.assignment


def test_the_chapters_drag_closes_a_fourth_school():
    draft = after(valley(), "field", key="client 2", label="x", text="17")
    assert len(open_facilities(**draft.instance).opened) == 3
    assert len(PLAYGROUND.problem.optimum(**draft.instance).opened) == 4
