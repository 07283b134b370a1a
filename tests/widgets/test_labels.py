"""Crowded input, as a reader may type it, leaves every label readable."""

from importlib import import_module
from itertools import combinations

import pytest

from nearopt.drawing import canvas
from nearopt.drawing.labels import label

CITIES = ["Copenhagen", "Bratislava", "Luxembourg", "Ljubljana", "Rome", "Lisbon"]
STAR = [("Thessaloniki", city, 11 + n) for n, city in enumerate(CITIES)]
RING = [(city, CITIES[n - 1], 3 + n) for n, city in enumerate(CITIES)]
PAIRS = [edge[:2] for edge in RING]
ABREAST = [(x, 0, 2, 3, 10) for x in (0, 1, 2)]


@pytest.mark.parametrize(
    ("topic", "steps", "arguments"),
    [
        ("primer", "matching_frames", [PAIRS]),
        ("edge_domination", "greedy_frames", [PAIRS]),
        ("multiway_cut", "cover_frames", [RING, CITIES[:2], 20]),
        ("unbalanced_cut", "search_frames", [STAR, "Thessaloniki", 40]),
        ("budget_allocation", "price_frames", [STAR, "Thessaloniki"]),
        ("cell_planning", "greedy_frames", [ABREAST, [(0, 1, 1), (9, 1, 1)], 9, []]),
        ("paging", "lru_2_steps", [CITIES * 2, 3]),
        ("server_routing", "fan_frames", [[(1, 5), (1.1, 5), (1.2, 5), (9, 1)], 2]),
        ("disk_cover", "grid_frames", [[(0, 0), (0.1, 0), (9, 4)], [10, 20, 30], 1]),
    ],
)
def test_no_label_covers_another_or_leaves_the_picture(topic, steps, arguments):
    frames = getattr(import_module(f"nearopt.{topic}.figures"), steps)(*arguments)
    picture = frames[-1].draw()
    picture.draw_without_rendering()
    for axes in picture.axes:
        boxes = [(t.get_text(), t.get_window_extent()) for t in axes.texts]
        for (one, box), (other, other_box) in combinations(boxes, 2):
            assert not (one and other and box.overlaps(other_box)), (one, other)
        for text in axes.texts:  # A disc is too small for a city.
            assert text.get_text() not in CITIES or text.get_bbox_patch()
        for text, box in boxes:
            assert picture.bbox.x0 <= box.x0 <= box.x1 <= picture.bbox.x1, text


def test_a_label_moves_only_if_it_must():
    picture, (axes,) = canvas("Two labels at one point")
    for text in ("first", "second"):
        label(axes, (0.5, 0.5), text, (0, 4))
    picture.draw_without_rendering()
    first, second = (text.get_position() for text in axes.texts)
    assert first == (0, 4) != second
