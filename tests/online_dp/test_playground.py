"""What the gestures do, and that the steps choose what the library chooses."""

from random import Random

from nearopt.online_dp import line_medians
from nearopt.online_dp.figures.steps import layer_halves
from nearopt.online_dp.line_medians import Road
from nearopt.playing import actions, stepping
from nearopt.scenes.playground import playground_of


def after(name, **action):
    draft, board = actions.opening(playground_of(name))[0].board()
    return actions.act(draft, board, action)[0].instance


def test_a_lighter_last_user_moves_the_server_back():
    instance = after("online_dp", kind="nudge", key="user 6", by=[0, 2])
    assert instance["weights"] == [4, 4, 4, 2, 1, 2, 1]
    assert line_medians(**instance).servers == (0, 3)


def test_a_bar_stops_at_zero():
    instance = after("online_dp/rounds", kind="drag", key="cell 1", spot=[0, 999])
    assert instance["probabilities"][:3] == [0.35, 0, 0.15]


def test_the_steps_have_the_chapters_numbers():
    draft = actions.opening(playground_of("online_dp"))[0]
    captions = [said for said, *_ in stepping.library_run(draft, "line_medians").steps]
    assert "2 to the left and 28 up. We drop line 2" in captions[8]
    assert "It hides line 5. Line 4 is in front, so h(6) = 43." in captions[9]


def test_the_steps_end_in_the_librarys_servers_even_among_ties():
    rng = Random(0)
    for _ in range(300):
        positions = sorted(rng.choices(range(5), k=7))
        weights, servers = rng.choices(range(3), k=7), rng.randint(1, 4)
        terms = list(map(Road().extend, positions, weights))
        *_, (_, _, starts) = layer_halves(terms, servers + 1)
        assert tuple(starts) == line_medians(positions, weights, servers).servers
