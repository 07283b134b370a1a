"""What gestures do in the playground, and that its steps are the real run."""

import pytest

from nearopt.multiway_cut import instances, min_max_cut
from nearopt.multiway_cut.figures.playground import GRAPHS, TREES
from nearopt.playing.actions import opening
from nearopt.scenes import Scene
from nearopt.scenes.shapes import Text


def pressed(node, label):
    draft, board = opening(GRAPHS)[0].board()
    return draft.changed(board.handles[f"node {node!r}"].actions[label]()).instance


def test_terminals_come_and_go():
    assert pressed(5, "Make terminal")["terminals"] == [*"ABCD", 5]
    assert pressed("B", "No terminal")["terminals"] == [*"ACD"]
    assert pressed("B", "Remove")["terminals"] == [*"ACD"]


def test_the_algorithm_is_optimal_if_b_goes_first():
    assert min_max_cut(**pressed("B", "Go first")).value == 10


def test_the_largest_load_is_stressed():
    instance = opening(GRAPHS)[0].instance
    shapes = GRAPHS.draw(Scene(), min_max_cut(**instance).parts, instance).shapes()
    assert [s.words for s in shapes if isinstance(s, Text) and s.bold] == ["11"]


@pytest.mark.parametrize("name", TREES.narrations)
@pytest.mark.parametrize(
    "given",
    [
        instances.four_against_five(),
        instances.comb(4, ballast=4),
        instances.random_tree(1, 1, seed=0),
        instances.random_tree(9, 4, seed=1, heaviest=5000),
    ],
)
def test_the_steps_end_in_the_real_parts(name, given):
    *_, last = TREES.narrations[name].steps(*given)
    cut = TREES.problem.algorithms[name](G=given.graph, terminals=given.terminals)
    assert tuple(map(frozenset, last.draw.keywords["parts"])) == cut.parts
