"""What a reader types into a box, and what is said of it."""

import re
from importlib import import_module

import pytest

from nearopt.unbalanced_cut.figures import search_frames
from nearopt.widgets import explorer, player
from nearopt.widgets.boxes import read_boxes

PATH = [("s", "a", 2), ("a", "b", 1)]


@pytest.mark.parametrize(
    ("edges", "text", "node"),
    [
        ("[(4, 5, 1)]", "4", 4),
        ("[(4, '4', 1)]", "'4'", "4"),
        ("[('New York', 5, 1)]", " New York ", "New York"),
        ("[((0, 1), (0, 2), 1)]", "(0, 1)", (0, 1)),
    ],
)
@pytest.mark.parametrize("default", ["s", 0])
def test_a_box_names_a_node_as_the_edges_do(edges, text, node, default):
    read = read_boxes({"edges": edges, "root": text}, {"edges": [], "root": default})
    assert read["root"] == node


def test_digits_that_name_a_node_stay_a_number_in_a_box_for_numbers():
    defaults = {"edges": [("4", "5", 4)], "root": "5", "budget": 1}
    read = read_boxes({"root": "4", "budget": "4"}, defaults)
    assert (read["root"], read["budget"]) == ("4", 4)


def test_a_player_takes_numbered_nodes_one_box_at_a_time():
    widget = player(search_frames, edges=PATH, source="s", budget=1)
    widget.kept = {"edges": "[(7, 8, 2), (8, 9, 1)]"}
    assert "source must be a node of edges" in widget.verdict["error"]
    widget.kept = widget.kept | {"source": "7"}
    assert not widget.verdict["error"]


def test_an_unforeseen_error_names_the_box_and_shows_its_form():
    widget = player(lambda edges: search_frames(edges[:], "s", 1), edges=PATH)
    widget.kept = {"edges": "5"}
    assert f"Is edges written like {PATH}?" in widget.verdict["error"]


@pytest.mark.parametrize(
    ("topic", "function", "inputs", "box", "texts"),
    [
        ("cell_planning", "jamming_view", {}, "loss", ["[-1]", "[2]", "['x']"]),
        ("unit_clustering", "trap_view", {}, "k", ["[]", "[100]"]),
        ("unbalanced_cut", "outbreak_view", {"source": 0}, "source", ["34"]),
        ("balanced_partition", "seam_view", {}, "seam_cost", ["[-1]"]),
        (
            "position_auctions",
            "crowded_view",
            {},
            "second_slot_clicks",
            ["[-1]", "[101]"],
        ),
        (
            "edge_domination",
            "greedy_frames",
            {"edges": [(1, 2)]},
            "edges",
            ["[(1, 1)]"],
        ),
        (
            "multiway_cut",
            "cover_frames",
            {"edges": PATH, "terminals": ["s", "b"], "bound": 3},
            "edges",
            ["[]", "[('s', 'b', -1)]"],
        ),
        (
            "budget_allocation",
            "price_frames",
            {"links": PATH, "root": "s"},
            "links",
            ["[]", "[('s', 's', 1)]", "[(1, 2, 1)]", "[('s', 1, 1), (2, 3, 1)]"],
        ),
    ],
)
def test_a_message_names_the_box(topic, function, inputs, box, texts):
    shown = getattr(import_module(f"nearopt.{topic}.figures"), function)
    if function.endswith("_frames"):
        widget = player(shown, **inputs)
    else:
        slider = "budget" if inputs else box
        widget = explorer(shown, {slider: [1]}, **inputs)
    for text in texts:
        widget.kept = {box: text}
        message = widget.verdict["error"]
        assert box in message and not re.search(r"\b[GT]\b|\]\[", message)
