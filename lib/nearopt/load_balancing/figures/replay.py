"""The frames in which GRID-MIN-SUM matches facilities to squares."""

from collections.abc import Sequence
from functools import partial

from matplotlib.axes import Axes
from matplotlib.patches import Rectangle as Patch

from nearopt.drawing import Frame, Picture, canvas, palette
from nearopt.load_balancing.figures.maps import NAMES, draw_grid, draw_links, draw_sites
from nearopt.load_balancing.figures.scene import amount
from nearopt.load_balancing.figures.steps import matching_story
from nearopt.load_balancing.grid_min_sum import match_squares
from nearopt.load_balancing.problem import Points, checked_facilities


def matching_steps(facilities: Points, region: Sequence[float]) -> list[Frame]:
    """Replay GRID-MIN-SUM: the cut, each facility's prices, and the matching."""
    sites, (grid, prices, chosen) = match_squares(
        checked_facilities(facilities, len(NAMES)), region
    )
    prices, count = prices * grid.side, len(sites)
    squares = [grid.square(index) for index in range(count)]

    def draw(rows: int, matched: bool) -> Picture:
        alt = f"The map, and the table of mean distances with {rows} rows filled in."
        picture, (left, right) = canvas(alt, 2.7, columns=2)
        draw_grid(left, grid)
        for number, square in enumerate(squares, start=1):
            corner = square.xmax - 0.04 * grid.side, square.ymin + 0.04 * grid.side
            left.text(*corner, str(number), ha="right", color=palette.MUTED)
        if matched:
            draw_links(left, sites, [squares[j] for j in chosen], palette.ALGORITHM)
        elif rows:
            draw_links(left, sites[[rows - 1] * count], squares, palette.BASELINE)
        draw_sites(left, sites, grid.region)
        _draw_table(right, prices[:rows].tolist(), count, chosen if matched else [])
        return picture

    cut, *priced, matched = matching_story(prices, chosen)
    frames = [
        Frame(text, partial(draw, row, False))
        for row, text in enumerate([cut, *priced])
    ]
    return [*frames, Frame(matched, partial(draw, count, True))]


def _draw_table(
    axes: Axes, rows: list[list[float]], count: int, chosen: list[int]
) -> None:
    size = min(9, 54 / count)
    for row, column in enumerate(chosen):
        fill = palette.tint(palette.ALGORITHM, 0.4)
        axes.add_patch(Patch((column - 0.5, row - 0.5), 1, 1, color=fill))
    for row, prices in enumerate(rows):
        for column, price in enumerate(prices):
            text = amount(price)
            axes.text(column, row, text, ha="center", va="center", size=size)
    axes.set(xlim=(-0.5, count - 0.5), ylim=(count - 0.5, -0.5), xlabel="square")
    axes.set_xticks(range(count), [str(n + 1) for n in range(count)])
    axes.set_yticks(range(count), NAMES[:count])
    axes.set_title("mean distance", fontsize=10)
    axes.tick_params(length=0)
