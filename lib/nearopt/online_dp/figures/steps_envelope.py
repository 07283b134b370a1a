"""One envelope on one table: the halves of its rows, in words and as lines."""

from collections.abc import Iterator, Sequence
from itertools import pairwise
from typing import NamedTuple

from nearopt.core.validation import whole_number
from nearopt.online_dp.envelope import Envelope
from nearopt.online_dp.instances import Triangle
from nearopt.scenes import Scene, colours, listed, shown
from nearopt.scenes.axes import Axis
from nearopt.scenes.boards.line import Line, side_ruler
from nearopt.scenes.boards.plane import LEFT, Plane
from nearopt.scenes.shapes import Style

ACTIVE = Style(colours.MUTED)
DROPPED = Style(colours.FAULT, width=1.5, dashed=True)
LOWEST = Style(colours.ALGORITHM, width=3)


class Half(NamedTuple):
    """The active columns after a row's shift or after its addition, and those lost."""

    row: int
    is_shift: bool
    active: list[int]
    dropped: list[int]


class Words(NamedTuple):
    """What an item is called, what opens a group at one, and the items' numbers."""

    noun: str
    opening: str
    numbers: Sequence[int]


def steps(table: Triangle, rows: int, first: int = 1) -> Iterator[Half]:
    """Run the real envelope, and look at it after each half of each row."""
    envelope = Envelope(table.entry)
    before: list[int] = []
    for row in range(first, whole_number(rows, "rows", minimum=1) + 1):
        for is_shift in (True, False):
            if is_shift:
                envelope.shift(row)
            else:
                envelope.add(row, table.slope(row))
                before = [*before, row]
            active = [column for column, _ in envelope.active]
            if active:
                yield Half(row, is_shift, active, sorted({*before} - {*active}))
            before = active


def crossing(table: Triangle, row: int, left: int, right: int) -> float:
    """Return the x at which two lines of different slopes meet."""
    rise = table.entry(row, right) - table.entry(row, left)
    return rise / (table.slope(left) - table.slope(right))


def caption(
    half: Half, table: Triangle, move: tuple[float, float], words: Words
) -> str:
    """Say what happened. The row's shift is a `move` by β to the left and by c up."""
    row, front = half.row, half.active[0]
    new, best, *gone = (words.numbers[j - 1] for j in (row, front, *half.dropped))
    lost = f"line{'s' * (len(gone) > 1)} {listed(gone)}"
    if half.is_shift:
        left, up = (shown(float(distance)) for distance in move)
        moved = (
            f"{words.noun} {new} arrives, and all lines move {left} to the left "
            f"and {up} up"
        )
        if gone:
            return f"{moved}. We drop {lost}, overtaken by line {best} at x = 0."
        return f"{moved}. Line {best} is still the lowest at x = 0, so none is dropped."
    entries = table.entry(row, row), table.slope(row), table.entry(row, front)
    start, slope, least = (shown(float(number)) for number in entries)
    effect = f"It hides {lost}" if gone else "It hides no other line"
    if row in half.dropped:
        effect = "It runs above a parallel line, and is not kept"
    return (
        f"{words.opening} {new} would give line {new}, with height {start} and slope "
        f"{slope}. {effect}. Line {best} is in front, so h({row}) = {least}."
    )


def draw_lines(
    scene: Scene, half: Half, table: Triangle, numbers: Sequence[int]
) -> None:
    """Draw the lines of the queue, their lower envelope, and those just dropped."""
    row, columns = half.row, [*half.active, *half.dropped]

    def at(column: int, x: float) -> tuple[float, float]:
        return x, float(table.entry(row, column) + table.slope(column) * x)

    breaks = [float(crossing(table, row, *pair)) for pair in pairwise(half.active)]
    reach = 1.3 * max(breaks, default=0) or 2
    pieces = list(zip(half.active, pairwise([0, *breaks, reach]), strict=True))
    lowest = [at(column, x) for column, ends in pieces for x in ends]
    low, high = lowest[-1][1], max(at(column, 0)[1] for column in columns)
    margin = max(high - low, 1e-9 * abs(high)) / 8 or 1
    scene.heading("the lines, each with its cost so far at x = 0")
    area = scene.band(125, LEFT, 12)
    across = Axis(-reach / 8, reach, area.left, area.right)
    plane = Plane(
        scene, area, across, Axis(low - margin, high + margin, area.bottom, area.top)
    )
    scene.box(area._replace(right=across(0)), fill=colours.MUTED, opacity=0.15)
    side_ruler(scene, plane.up, area)
    for column in columns:
        style = DROPPED if column in half.dropped else ACTIVE
        plane.trace([at(column, across.low), at(column, reach)], style)
    plane.trace(lowest, LOWEST)
    for column, (start, end) in pieces:  # Under the envelope there is no other line.
        x, y = plane(at(column, (start + end) / 2))
        scene.text((x - 3, y + 10), numbers[column - 1], colours.ALGORITHM, bold=True)
    for column in half.dropped:
        scene.text(plane(at(column, 0)), numbers[column - 1], colours.FAULT, halo=True)
    Line(scene, across).ruler()
    scene.legend(("envelope", LOWEST), ("dropped", DROPPED))
