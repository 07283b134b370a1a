"""What gestures do in the playground, and that its steps are the real run."""

import pytest

from nearopt.balanced_partition import instances, optimum
from nearopt.balanced_partition.figures.playground import PLAYGROUNDS
from nearopt.playing.actions import opening
from nearopt.scenes import Scene, colours
from nearopt.scenes.shapes import Text

[PLAYGROUND] = PLAYGROUNDS


def test_a_heavier_cell_loosens_the_balance():
    draft, board = opening(PLAYGROUND)[0].board()
    weight = board.handles["node (0, 3)"].fields[0]
    assert optimum(**draft.changed(weight.enter("12")).instance).value == 3


def test_weights_outside_the_band_are_marked():
    instance = {"G": instances.weighted_grid([[2, 2, 2, 2, 2, 2]]), "k": 3}
    parts = [[(0, j) for j in part] for part in ([0], [1, 2], [3, 4, 5])]
    shapes = PLAYGROUND.draw(Scene(), parts, instance).shapes()
    texts = [shape for shape in shapes if isinstance(shape, Text)]
    assert [text.words for text in texts if text.colour == colours.FAULT] == ["2", "6"]


@pytest.mark.parametrize("name", PLAYGROUND.narrations)
@pytest.mark.parametrize("seed", range(8))
def test_the_steps_end_in_the_real_parts(name, seed):
    instance = {"G": instances.awkward_graph(seed, max_nodes=20), "k": 1 + seed}
    *_, last = PLAYGROUND.narrations[name].steps(**instance)
    result = PLAYGROUND.problem.algorithms[name].function(**instance)
    assert [*map(set, last.draw.keywords["parts"])] == [*map(set, result.parts)]


def test_a_path_is_handed_in_from_the_end_that_is_split_first():
    weights = [3, 5, 2, 6, 4, 1, 5]
    path = instances.weighted_grid([weights])
    assert PLAYGROUND.adversary.answer(path, 3) == weights[::-1]
    with pytest.raises(ValueError, match="in 3 parts"):
        PLAYGROUND.adversary.answer(path, 2)
