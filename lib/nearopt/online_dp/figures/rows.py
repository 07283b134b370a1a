"""A table, and its rows as lines."""

from itertools import pairwise

from nearopt.core.tables import format_cell
from nearopt.core.validation import whole_number
from nearopt.drawing import Picture, canvas, palette
from nearopt.online_dp import quadratic_minima
from nearopt.online_dp.figures import sketches
from nearopt.online_dp.figures.steps_envelope import crossing, steps
from nearopt.online_dp.instances import Triangle


def table_picture(table: Triangle, rows: int) -> Picture:
    """Write out a small table, with the minimum of each row marked."""
    minima = quadratic_minima(table.entry, rows)
    alt = (
        f"A triangular table of {rows} rows. Their minima are in the columns "
        f"{[column for _, column in minima]}."
    )
    picture, (axes,) = canvas(alt, 2.9)
    for row, (_, best) in enumerate(minima, start=1):
        for column in range(1, row + 1):
            won = column == best
            fill = palette.tint(palette.OPTIMUM, 0.45) if won else "white"
            axes.bar(column, 1, 1, row - 0.5, color=fill, ec=palette.MUTED, lw=0.5)
            text = format_cell(table.entry(row, column))
            weight = "bold" if won else "normal"
            axes.text(column, row, text, ha="center", va="center", weight=weight)
    ticks = range(1, rows + 1)
    axes.set(xticks=ticks, yticks=ticks, xlim=(0.5, rows + 0.6), ylim=(rows + 0.5, 0.4))
    axes.set(xlabel="column j: the second server", ylabel="row n: users so far")
    return picture


def lines_picture(table: Triangle, row: int, reach: float) -> Picture:
    """Draw all lines of a row for x up to `reach`, and their lower envelope."""
    active = list(steps(table, row))[-1].active
    alt = (
        f"The {row} lines of row {row}. Their lower envelope consists of the lines "
        f"{active}. The others, dashed, lie above it everywhere right of 0."
    )
    picture, (axes,) = canvas(alt, 3.6)
    for column in range(1, row + 1):
        sketches.draw_line(axes, table, row, column, (0, reach), column not in active)
    sketches.draw_envelope(axes, table, row, active, (0, reach))
    sketches.frame_lines(axes, (-reach / 20, reach))
    return picture


def shift_picture(table: Triangle, row: int, beta: float, reach: float) -> Picture:
    """Draw the envelope that row `row` inherits, before and after its shift."""
    row = whole_number(row, "row", minimum=2)
    active = list(steps(table, row - 1))[-1].active
    alt = (
        f"The envelope of row {row - 1}, and a copy of it higher up and {beta} to the "
        "left. The first piece of the copy lies wholly left of x = 0."
    )
    picture, (axes,) = canvas(alt, 3.3)
    sketches.draw_envelope(axes, table, row - 1, active, (0, reach), palette.MUTED)
    sketches.draw_envelope(axes, table, row, active, (-beta, reach - beta))
    arrow = {"arrowstyle": "->", "color": palette.BOUND, "shrinkA": 4, "shrinkB": 4}
    corners = [crossing(table, row - 1, *pair) for pair in pairwise(active)]
    for x, column in zip([0, *corners], active, strict=True):
        old = x, sketches.height(table, row - 1, column, x)
        new = x - beta, sketches.height(table, row, column, x - beta)
        axes.annotate("", new, old, arrowprops=arrow)
    for label, colour in [(row, palette.ALGORITHM), (row - 1, palette.MUTED)]:
        axes.plot([], [], color=colour, linewidth=2.5, label=f"in row {label}")
    axes.legend(frameon=False)
    sketches.frame_lines(axes, (-1.2 * beta, 1.05 * reach))
    return picture
