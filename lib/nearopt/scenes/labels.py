"""Finding room for labels, each beside its mark."""

import math
from collections.abc import Iterator, Sequence
from functools import partial
from typing import NamedTuple

from nearopt.scenes import colours
from nearopt.scenes.shapes import (
    Box,
    Path,
    Shape,
    Spot,
    Style,
    Text,
    fitted,
    text_width,
)

MAX_LABELS = 80
"""More could not be read, and so none is written."""
SIZE, ROOM = 11, 110
SIDES = [(0, -1), (0, 1), (1, 0), (-1, 0), (1, -1), (-1, -1), (1, 1), (-1, 1)]
DETOURS = (0, 13, 26)
"""Further distances to try in a crowd. A label that far away gets a pointer."""


class Label(NamedTuple):
    spot: Spot
    words: object
    colour: str
    gap: float
    away: Sequence[Spot] = ()


def placed(
    labels: Sequence[Label], shapes: Sequence[Shape], sheet: Box
) -> Iterator[Shape]:
    """Give each label in turn the place where it covers least of the marks and text."""
    if not 0 < len(labels) <= MAX_LABELS:
        return
    taken = [shape.box for shape in shapes if isinstance(shape, Text)]
    taken += [Box.around(each.spot, 1.6 * each.gap, 1.6 * each.gap) for each in labels]
    for label in labels:
        words = fitted(label.words, SIZE, ROOM)
        box, detour = _best_place(label, text_width(words, SIZE), taken, sheet)
        taken.append(box)
        if detour:
            pointer = Style(colours.MUTED, width=0.6)
            yield Path((label.spot, box.centre), False, pointer)
        yield Text(box.centre, words, SIZE, label.colour, "middle", False, True)


def _nearness(label: Label, side: Spot) -> float:
    """Return the cosine of the least angle between a side and a line to be avoided."""
    (x, y), angle = label.spot, math.atan2(side[1], side[0])
    turns = (math.atan2(down - y, across - x) - angle for across, down in label.away)
    return max(map(math.cos, turns), default=0)


def _best_place(
    label: Label, width: float, taken: Sequence[Box], sheet: Box
) -> tuple[Box, float]:
    (x, y), options = label.spot, []
    sides = sorted(SIDES, key=partial(_nearness, label))
    for detour in DETOURS:
        for across, down in sides:
            reach = (label.gap + 2 + detour) * (0.75 if across and down else 1)
            centre = x + across * (reach + width / 2), y + down * (reach + SIZE / 2)
            box = Box.around(centre, width + 2, SIZE + 1)
            covered = (
                sum(map(box.overlap, taken)) + box.overlap(box) - box.overlap(sheet)
            )
            if covered < 1:
                return box, detour
            options.append((covered + detour, box, detour))
    return min(options)[1:]
