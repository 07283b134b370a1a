"""Editing facilities and their region by hand, and what is drawn of a division."""

import numpy as np
import pytest

from nearopt.load_balancing import grid_min_sum, optimum
from nearopt.load_balancing.figures.scene_cells import cell_outline
from nearopt.load_balancing.instances import TOWN
from nearopt.load_balancing.problem import Rectangle
from nearopt.playing import stepping
from nearopt.playing.drafts import Draft
from nearopt.playing.edits import gesture
from nearopt.scenes.playground import playground_of, playgrounds
from nearopt.scenes.shapes import Text

CORNER = "upper right corner of the region"


def opening(name="load_balancing"):
    play = playground_of(name)
    return Draft.of(play, next(iter(play.examples().values())))


def after(draft, **action):
    draft, board = draft.board()
    changed = draft.changed(gesture(draft, board, action))
    assert changed.fault is None
    return changed


def test_the_region_follows_the_number_of_facilities():
    draft, regions = opening(), []
    for _ in range(3):
        draft = after(draft, kind="button", label="Add facility")
        regions.append(draft.instance["region"])
    assert regions == [(0, 0, 7, 1), (0, 0, 4, 2), (0, 0, 3, 3)]


def test_a_corner_keeps_the_squares_only_where_they_are_needed():
    typed = {"kind": "field", "key": CORNER, "label": "y", "text": "4.5"}
    assert after(opening(), **typed).instance["region"] == (0, 0, 3, 4.5)
    typed |= {"text": "2.2"}
    squares = after(opening(), **typed).instance["region"]
    assert squares == pytest.approx((0, 0, 3.3, 2.2))
    free = after(opening("load_balancing/any_rectangle"), **typed)
    assert free.instance["region"] == (0, 0, 3, 2.2)


@pytest.mark.parametrize(
    "sites", [TOWN[0], [(0, 0), (3, 1), (1, 2)], [(-2, 1), (5, 5), (1, 1), (1.5, -1)]]
)
def test_the_outline_of_each_optimal_cell_holds_a_fair_share(sites):
    region = Rectangle(*TOWN[1])
    weights = np.array(optimum(sites, region).weights)
    for index in range(len(sites)):
        x, y = cell_outline(np.array(sites, float), weights, index, region).T
        area = (x @ np.roll(y, -1) - y @ np.roll(x, -1)) / 2
        assert area == pytest.approx(region.area / len(sites), rel=0.01)


def test_the_costs_in_the_picture_add_up_to_the_value():
    draft = opening()
    for result in (grid_min_sum(*TOWN), optimum(*TOWN)):
        solution = draft.playground.problem.solution(result)
        scene = draft.playground.draw(draft.blank(), solution, draft.instance)
        texts = [shape for shape in scene.shapes() if isinstance(shape, Text)]
        costs = [float(t.words) for t in texts if t.halo and not t.words.isalpha()]
        assert sum(costs) == pytest.approx(result.value, abs=0.03)


@pytest.mark.parametrize("play", playgrounds("load_balancing"), ids=lambda p: p.title)
def test_the_steps_end_at_the_algorithms_cost(play):
    draft = opening(play.problem.name)
    for name, algorithm in play.problem.algorithms.items():
        last = stepping.library_run(draft, name).steps[-1][0]
        assert last.endswith(f"add up to {algorithm(**draft.instance).value:.2f}.")


def test_what_the_chapter_suggests():
    def ratio(instance):
        return grid_min_sum(**instance).value / optimum(**instance).value

    moved = after(opening(), kind="field", key="facility 3", label="x", text="2.5")
    crowd = opening().playground.examples()["A crowd in the middle"]
    assert max(ratio(moved.instance), ratio(crowd)) < ratio(opening().instance) - 0.02
