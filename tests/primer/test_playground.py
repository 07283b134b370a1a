"""What gestures do in the primer's playgrounds, and that the steps are the real run."""

import subprocess
import sys

import pytest

from nearopt.playing.actions import act, opening
from nearopt.primer import instances, matching_cover, optimum
from nearopt.primer.figures.playground import COVER, SEASON
from nearopt.scenes import Scene


def after(playground, *actions):
    draft, board = opening(playground)[0].board()
    for action in actions:
        draft, board = act(draft, board, action)[0].board()
    return draft.instance, board


def drop(node, other):
    spot = after(COVER)[1].handles[f"node {other!r}"].spot
    return {"kind": "drag", "key": f"node {node!r}", "spot": spot}


def test_closing_one_hall_makes_the_rule_pay_double():
    edges = after(COVER, drop("b", "a"))[0]["edges"]
    assert edges == list(instances.MUSEUM[1:])
    assert (matching_cover(edges).value, optimum(edges).value) == (6, 3)


def test_a_room_without_halls_stays_until_it_is_removed():
    instance, board = after(COVER, drop("h", "g"))
    assert instance["edges"] == list(instances.MUSEUM[:-1])
    assert "node 'h'" in board.handles
    remove = {"kind": "button", "key": "node 'h'", "label": "Remove"}
    assert "node 'h'" not in after(COVER, drop("h", "g"), remove)[1].handles


def test_a_new_edge_comes_last_and_can_be_given_another_turn():
    turn = {"kind": "field", "key": "edge ('a', 'h')", "label": "turn", "text": "2"}
    first, *others = instances.MUSEUM
    assert after(COVER, drop("a", "h"))[0]["edges"] == [first, *others, ("a", "h")]
    edges = after(COVER, drop("a", "h"), turn)[0]["edges"]
    assert edges == [first, ("a", "h"), *others]


@pytest.mark.parametrize("name", COVER.narrations)
def test_the_steps_end_in_the_real_cover(name):
    edges = instances.random_edges(9, seed=4)
    *_, last = COVER.narrations[name].steps(edges)
    cover = COVER.problem.algorithms[name](edges=edges)
    assert set(last.draw.keywords["chosen"]) == set(cover.vertices)


def test_the_museum_is_drawn_without_a_library():
    code = """
import importlib.util, sys
name = "nearopt.primer.figures"  # The page leaves out its __init__.py.
sys.modules[name] = importlib.util.module_from_spec(importlib.util.find_spec(name))
from nearopt.playing.actions import opening
from nearopt.primer.figures.playground import COVER
opening(COVER)[0].board()
print({"numpy", "networkx"} & {*sys.modules})
"""
    assert subprocess.check_output([sys.executable, "-c", code]).strip() == b"set()"


def test_the_season_and_the_price_are_dragged_in_whole_numbers():
    handles = after(SEASON)[1].handles
    days, price = handles["days"], handles["price"]
    right = days.spot[0] + 3.2 * days.step[0], days.spot[1]
    down = price.spot[0], price.spot[1] + 4.2 * price.step[1]
    assert days.move(right).keywords == {"days": 10}
    assert price.move(down).keywords == {"price": 6}
    assert price.move((0, 1000)).keywords == {"price": 1}


def test_a_long_season_has_few_bars():
    instance = {"days": 10**6, "price": 3}
    assert len(SEASON.draw(Scene(), [False, True], instance).shapes()) < 400
