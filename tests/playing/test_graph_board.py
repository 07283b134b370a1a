"""The board for graphs, with weights, trees, arcs and crowds."""

import math
from itertools import combinations
from random import Random

import networkx as nx
import pytest

from nearopt.scenes import Number, Scene
from nearopt.scenes.boards.graph import Network
from nearopt.scenes.shapes import Text

WEIGHT = Number("weight", 0, 99)


def board(graph, **options):
    return Network.of(Scene(is_editable=True), graph, edge_weight=WEIGHT, **options)


@pytest.mark.parametrize("kind", [nx.Graph, nx.DiGraph])
def test_every_edit_keeps_a_tree(kind):
    rng, tree = Random(0), nx.path_graph(7, kind)
    for _ in range(30):
        edits, (u, v) = board(tree, is_tree=True).edits, rng.sample(list(tree), 2)
        changes = [edits.toggled(u, v), edits.added((0, 0), u), edits.removed(u)]
        tree = rng.choice(changes[: 2 + (len(tree) > 4)]).keywords["G"]
        assert type(tree) is kind and nx.is_tree(tree)


def test_a_branch_that_is_hung_elsewhere_keeps_its_weight():
    tree = nx.Graph([(0, 1, {"weight": 7}), (1, 2, {"weight": 3})])
    moved = board(tree, is_tree=True).edits.toggled(0, 2).keywords["G"]
    assert set(moved.edges(data="weight")) == {(0, 2, 7), (1, 2, 3)}


def test_parallel_edges_are_edited_as_their_sum():
    network = board(nx.MultiGraph([(0, 1, {"weight": 2}), (0, 1), (1, 1)]))
    handle = network.scene.handles["edge (0, 1)"]
    assert list(handle.nudge(0, -1).keywords["G"].edges(data="weight")) == [(0, 1, 4)]


@pytest.mark.parametrize("graph", [nx.star_graph(12), nx.gnm_random_graph(20, 45, 1)])
def test_nodes_keep_apart_in_a_crowd(graph):
    network = board(graph)
    gaps = [math.dist(network(u), network(v)) for u, v in combinations(graph, 2)]
    assert min(gaps) > 2 * network.radius + 6


def test_long_names_are_whole_and_cover_no_other_words():
    cities = "Copenhagen Stockholm Amsterdam Bratislava Ljubljana Reykjavik Edinburgh"
    network = board(nx.wheel_graph(cities.split()))
    network.draw_edges()
    network.draw_nodes()
    texts = [shape for shape in network.scene.shapes() if isinstance(shape, Text)]
    assert {text.words for text in texts} >= set(cities.split())
    assert not any(a.box.overlap(b.box) for a, b in combinations(texts, 2))


def test_a_large_tree_is_not_folded_into_rays():
    tree = nx.balanced_tree(3, 5)
    network = Network.of(Scene(), tree)
    assert len({(x // 10, y // 10) for x, y in map(network, tree)}) > 100
