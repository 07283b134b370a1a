"""The two drawings that the figures are made of: a road, and a row's lines."""

from collections.abc import Sequence
from itertools import pairwise

from matplotlib.axes import Axes

from nearopt.core.tables import format_cell
from nearopt.drawing import palette
from nearopt.drawing.labels import label
from nearopt.online_dp.figures.steps_envelope import crossing
from nearopt.online_dp.instances import Triangle


def draw_road(
    axes: Axes,
    positions: Sequence[float],
    weights: Sequence[float],
    servers: Sequence[int],
) -> None:
    """Draw users as bars of their weight, under arrows from the servers."""
    top = max(weights) or 1
    axes.vlines(positions, 0, weights, color=palette.MUTED, linewidth=5)
    for number, (position, weight) in enumerate(zip(positions, weights, strict=True)):
        above = position, weight + 0.05 * top
        label(axes, above, format_cell(weight), ha="center", fontsize=9)
        below = -0.45 * top
        draw_number(axes, position, below, number + 1, palette.MUTED, number in servers)
    for start, stop in pairwise([*servers, len(positions)]):
        ends = positions[start], positions[stop - 1]
        axes.plot(ends, [1.75 * top] * 2, color=palette.ALGORITHM)
        axes.plot(ends[0], 1.75 * top, "s", color=palette.ALGORITHM)
        if ends[0] < ends[1]:
            axes.plot(ends[1], 1.75 * top, ">", color=palette.ALGORITHM)
    axes.set(ylim=(-0.95 * top, 2 * top), yticks=[], xticks=positions)
    axes.spines["left"].set_visible(False)


def draw_number(
    axes: Axes, x: float, y: float, number: int, colour: str, solid: bool = False
) -> None:
    """Write the number of a user, or of its line, in a circle."""
    edge = palette.ALGORITHM if solid else colour
    box = {"boxstyle": "circle,pad=0.2", "fc": edge if solid else "white", "ec": edge}
    ink = "white" if solid else "black"
    label(axes, (x, y), str(number), ha="center", va="center", size=9, c=ink, bbox=box)


def height(table: Triangle, row: int, column: int, x: float) -> float:
    """Return the value at x of a column's line in this row."""
    return table.entry(row, column) + table.slope(column) * x


def draw_envelope(
    axes: Axes,
    table: Triangle,
    row: int,
    active: Sequence[int],
    span: tuple[float, float],
    colour: str = palette.ALGORITHM,
) -> None:
    """Draw the lower envelope of the active lines, with a number on each piece."""
    breaks = [crossing(table, row, *pair) for pair in pairwise(active)]
    for column, ends in zip(active, pairwise([span[0], *breaks, span[1]]), strict=True):
        ys = [height(table, row, column, x) for x in ends]
        axes.plot(ends, ys, ".-", color=colour, linewidth=2.5)
        middle = sum(ends) / 2
        draw_number(axes, middle, height(table, row, column, middle), column, colour)


def draw_line(
    axes: Axes,
    table: Triangle,
    row: int,
    column: int,
    span: tuple[float, float],
    dropped: bool = False,
) -> None:
    """Draw one whole line: faintly, or dashed and numbered if it is being dropped."""
    ys = [height(table, row, column, x) for x in span]
    if not dropped:
        axes.plot(span, ys, color=palette.tint(palette.ALGORITHM, 0.45), linewidth=1)
        return
    axes.plot(span, ys, "--", color=palette.FAULT, linewidth=1.3)
    x = 0.92 * span[1]
    draw_number(axes, x, height(table, row, column, x), column, palette.FAULT)


def frame_lines(axes: Axes, span: tuple[float, float]) -> None:
    """Label the axes of a drawing of lines, and shade what lies left of x = 0."""
    axes.axvspan(span[0], 0, color=palette.tint(palette.MUTED, 0.15), zorder=0)
    axes.axvline(0, color=palette.BOUND, linewidth=0.8)
    axes.set(xlim=span, xlabel="x: weight still to come", ylabel="a(n, j) + δ x")
