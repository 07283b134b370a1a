import pytest

from nearopt.cell_planning.figures.playground import PLAYGROUNDS
from nearopt.cell_planning.network import checked_arguments
from nearopt.playing import actions, stepping
from nearopt.playing.drafts import Draft

QUIET, NOISY = PLAYGROUNDS


def town():
    return actions.opening(QUIET)[0].board()[0]


def after(draft, kind, **action):
    changed = actions.act(*draft.board(), {"kind": kind, **action})[0]
    return changed.board()[0]


def test_a_dragged_client_changes_areas():
    spot = town().board()[1].handles["station 4"].spot
    areas = after(town(), "drag", key="client 0", spot=spot).instance["coverage"]
    assert [0 in area for area in areas] == [False, False, False, False, True]


def test_a_rim_dragged_to_its_mast_empties_the_area():
    spot = town().board()[1].handles["station 0"].spot
    draft = after(town(), "drag", key="radius 0", spot=spot)
    assert draft.instance["coverage"][0] == ()


def test_an_area_that_is_not_round_drops_the_map():
    draft = after(town(), "button", label="Show as a table")
    draft = after(draft, "press", key="range 0 12")
    assert draft.instance["coverage"][0] == (0, 1, 2, 4, 12)
    assert "Show the map" not in draft.board()[1].buttons


@pytest.mark.parametrize(
    "losses", [{(1, 2, 2): 0.5}, [[0, 0, 0], [0, 0, [0, 0, 0.5]], [0, 0, 0]]]
)
def test_a_loss_for_one_client_follows_it_through_removals(losses):
    ones, areas = [1, 1, 1], [[0, 1, 2]] * 3
    given = {"costs": ones, "capacities": ones, "demands": ones, "coverage": areas}
    draft = Draft.of(NOISY, given | {"budget": 3, "interference": losses})
    for key in ("station 0", "client 0"):
        draft = after(draft, "button", key=key, label="Remove")
    assert checked_arguments(**draft.instance).penalties == [{1: {1: 0.5}}, {}]


@pytest.mark.parametrize("playground", PLAYGROUNDS, ids=lambda each: each.title)
def test_the_steps_end_in_each_algorithms_own_plan(playground):
    problem = playground.problem
    for title in playground.presets:
        draft = actions.opening(playground, title)[0]
        for name, algorithm in problem.algorithms.items():
            *_, picture = stepping.library_run(draft, name).steps[-1]
            found = problem.solution(algorithm(**draft.instance))
            assert picture.keywords["plan"] == found


def test_one_more_unit_at_station_4_satisfies_ten_as_the_chapter_says():
    larger = after(town(), "field", key="station 4", label="capacity", text="9")
    assert QUIET.problem.algorithms["plan"](**larger.instance).value == 10
