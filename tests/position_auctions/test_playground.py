"""Editing a market by hand, the prices in the picture, and the auctions' steps."""

import pytest

from nearopt.playing import stepping
from nearopt.playing.drafts import Draft
from nearopt.playing.edits import gesture
from nearopt.scenes import shown
from nearopt.scenes.playground import playground_of
from nearopt.scenes.shapes import Text

PLAY = playground_of("position_auctions")
SHOPS = PLAY.examples()["Five shops"]


def after(**action):
    draft, board = Draft.of(PLAY, SHOPS).board()
    changed = draft.changed(gesture(draft, board, action))
    assert changed.fault is None
    return changed.instance


def prices_shown(winners, market):
    scene = PLAY.draw(Draft.of(PLAY, market).blank(), winners, market)
    texts = [shape for shape in scene.shapes() if isinstance(shape, Text)]
    return [float(text.words) for text in texts if text.colour == scene.colour]


def test_a_page_shows_the_prices_of_each_auction_that_arrives_at_it():
    assert prices_shown([0, 1, 3], SHOPS) == [10, 9, 3]
    assert prices_shown([1, 2, 0], SHOPS) == [8, 7.5, 5]
    assert prices_shown([4, 3], SHOPS) == []
    anywhere = SHOPS | {"cutoffs": [3] * 5}
    assert prices_shown([0, 1, 2], anywhere) == [10, 9, 5, 7.2, 6.5, 5]


def test_a_higher_bid_leaves_the_price_as_it_is():
    market = after(kind="nudge", key="bidder 0", by=[0, -2])
    assert market["values"][0] == 13
    assert prices_shown([0, 1, 3], market) == [10, 9, 3]


def test_a_cutoff_is_dragged_within_the_page():
    market = after(kind="drag", key="bidder 2 cutoff", spot=[0, 900])
    assert market["cutoffs"] == [3, 2, 3, 3, 3]
    top_down = PLAY.problem.algorithms["top_down"]
    assert top_down(**market).value == PLAY.problem.optimum(**market).value
    assert after(kind="nudge", key="bidder 2 cutoff", by=[0, -5])["cutoffs"][2] == 1


@pytest.mark.parametrize(("text", "clicks"), [("12", [12, 12, 5]), ("2", [10, 2, 2])])
def test_a_slot_pushes_the_clicks_of_the_others(text, clicks):
    market = after(kind="field", key="slot 1 clicks", label="clicks", text=text)
    assert market["clicks"] == clicks


@pytest.mark.parametrize("name", PLAY.narrations)
@pytest.mark.parametrize("seed", range(4))
def test_the_steps_end_at_the_algorithms_welfare(name, seed):
    market = PLAY.problem.random_instance(1 + 2 * seed, seed)
    last = stepping.library_run(Draft.of(PLAY, market), name).steps[-1][0]
    assert last.endswith(f" {shown(PLAY.problem.algorithms[name](**market).value)}.")
