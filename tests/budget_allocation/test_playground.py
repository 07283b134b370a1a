"""Editing points, graphs and trees by hand, and the steps of the runs on them."""

import networkx as nx
import pytest

from nearopt.budget_allocation import delays, mst_radius, star_radius, tree_radius
from nearopt.playing import stepping
from nearopt.playing.drafts import Draft
from nearopt.playing.edits import gesture
from nearopt.scenes import shown
from nearopt.scenes.playground import playground_of, playgrounds


def opening(variant="", **instance):
    play = playground_of(f"budget_allocation/{variant}".rstrip("/"))
    return Draft.of(play, next(iter(play.examples().values())) | instance)


def after(draft, **action):
    draft, board = draft.board()
    changed = draft.changed(gesture(draft, board, action))
    assert changed.fault is None
    return changed


def test_a_root_is_chosen_and_forgotten_with_its_node():
    rooted = after(opening("tree"), kind="button", key="node 'A'", label="Make root")
    assert tree_radius(rooted.instance["G"], rooted.instance["root"]).value == 98
    removed = after(rooted, kind="button", key="node 'A'", label="Remove")
    assert removed.instance["root"] is None
    freed = after(rooted, kind="button", label="Choose the best root")
    assert freed.instance["root"] is None


def test_a_metric_that_is_given_as_a_graph_stays_complete():
    G = after(
        opening(G=nx.complete_graph(4)), kind="button", label="Add node"
    ).instance["G"]
    assert sorted(length for *_, length in G.edges(4, "weight")) == [1, 2, 2, 2]


def test_a_point_keeps_the_coordinates_that_cannot_be_seen():
    draft = opening(G=[(0, 0, 7), (4, 3, 1)])
    (x, y, z), _ = after(draft, kind="nudge", key="point 0", by=[1, 0]).instance["G"]
    assert x > 0 and (y, z) == (0, 7)
    assert len(after(draft, kind="button", label="Add point").instance["G"][-1]) == 3


@pytest.mark.parametrize(
    "play", playgrounds("budget_allocation"), ids=lambda p: p.title
)
@pytest.mark.parametrize("size", [1, 2, 7])
def test_the_steps_end_at_the_algorithms_value(play, size):
    draft = Draft.of(play, play.problem.random_instance(size, seed=2, budget=4))
    for name, algorithm in play.problem.algorithms.items():
        steps = stepping.library_run(draft, name).steps
        assert steps[-1][0].endswith(f" {shown(algorithm(**draft.instance).value)}.")
        for *_, draw in steps:
            draw(draft.blank())


@pytest.mark.parametrize("algorithm", [star_radius, mst_radius])
def test_the_leaves_have_one_delay_as_the_chapter_says(algorithm):
    far = after(opening(), kind="field", key="point 7", label="x", text="30")
    result = algorithm(points := far.instance["G"])
    delay, tree = (
        delays(points, result.budgets, result.root),
        nx.Graph([*result.budgets]),
    )
    leaves = [delay[v] for v in tree if tree.degree(v) == 1 and v != result.root]
    assert leaves == pytest.approx([result.value] * len(leaves))
