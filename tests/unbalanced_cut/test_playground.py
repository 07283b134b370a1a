"""What gestures do in the playground, and that its steps are the real run."""

import networkx as nx
import pytest

from nearopt.playing.actions import opening
from nearopt.playing.drafts import Draft
from nearopt.scenes import Scene
from nearopt.unbalanced_cut import instances, parametric_flow
from nearopt.unbalanced_cut.contract import KEYWORDS
from nearopt.unbalanced_cut.figures import scene
from nearopt.unbalanced_cut.figures.playground import GRAPHS, TREES


def test_dragging_the_budget_down_changes_the_promise():
    draft, board = opening(GRAPHS)[0].board()
    knob = board.handles["budget"]
    change = knob.move((knob.spot[0] - 1.2 * knob.step[0], knob.spot[1]))
    assert change.keywords == {"budget": 2}
    assert parametric_flow(**draft.instance).kept == "size"
    assert parametric_flow(**draft.changed(change).instance).kept == "budget"


@pytest.mark.parametrize(("node", "ends"), [("s", ("a", "f")), ("f", ("s", None))])
def test_a_lost_source_is_replaced_and_a_lost_sink_is_not(node, ends):
    board = opening(GRAPHS, "Cycles and a sink")[0].board()[1]
    keywords = board.handles[f"node {node!r}"].actions["Remove"]().keywords
    assert (keywords["source"], keywords["sink"]) == ends


@pytest.mark.parametrize("name", TREES.narrations)
@pytest.mark.parametrize("seed", range(6))
def test_the_steps_end_in_the_real_cut(name, seed, monkeypatch):
    given = instances.random_instance(8, seed, tree=True, directed=seed > 3)
    instance, marked = dict(zip(KEYWORDS, given, strict=True)), []
    monkeypatch.setattr(scene.Chart, "mark", lambda _, side: marked.append(side))
    for step in TREES.narrations[name].steps(**instance):
        step.draw(Scene())
    assert marked[-1] == set(TREES.problem.algorithms[name](**instance).source_side)


def test_the_source_is_handed_in_as_node_0():
    tree = nx.Graph([("x", "y", {"weight": 4}), ("y", "z")])
    assert GRAPHS.adversary.answer(tree, "y", None, 2) == ([(1, 0, 4), (0, 2, 1)], 2)
    with pytest.raises(ValueError, match="none is a sink"):
        GRAPHS.adversary.answer(tree, "y", "z", 2)


def test_a_link_with_a_huge_weight_is_refused():
    graph = nx.Graph([(0, 1, {"weight": 10**400})])
    instance = {"G": graph, "source": 0, "sink": None, "budget": 1}
    with pytest.raises(ValueError, match="at most 1,000,000"):
        Draft.of(GRAPHS, instance).board()
