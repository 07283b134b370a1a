"""Cut, price and match: a step for the cut, for each facility, and for the matching."""

from collections.abc import Iterator, Sequence
from functools import partial

from nearopt.load_balancing.figures.scene import (
    Facilities,
    Region,
    amount,
    any_rectangle,
    draw,
    draw_facilities,
    draw_region,
    letter,
)
from nearopt.load_balancing.grid_min_sum import Pricing, match_squares
from nearopt.load_balancing.mean_distance import center_distances, mean_distances
from nearopt.load_balancing.pricing import price
from nearopt.load_balancing.problem import Array, Rectangle
from nearopt.load_balancing.strips import strip_min_sum
from nearopt.scenes import Narration, Scene, Step, colours, listed, watch

MEAN = "mean distance to"


def matching_story(
    prices: Array, chosen: Sequence[int], noun: str = "square", measure: str = MEAN
) -> Iterator[str]:
    """Yield the captions: of the cut, of each facility's prices, of the matching."""
    yield f"Cut the region into a {noun} for each facility. Anyone could serve any."
    favourites, count = prices.argmin(axis=1).tolist(), len(chosen)
    for row, best in enumerate(favourites):
        rivals = [letter(other) for other in range(row) if favourites[other] == best]
        yield (
            f"Price facility {letter(row)}: its {measure} each {noun}. It would like "
            f"{noun} {best + 1}, at {amount(prices[row, best])}"
        ) + (f", but so would {listed(rivals)}." if rivals else ".")
    moved = [letter(row) for row in range(count) if chosen[row] != favourites[row]]
    yield (
        f"Give each facility its own {noun}, with the least total price: "
        f"{amount(prices[range(count), chosen].sum())}. "
    ) + (f"Giving way: {', '.join(moved)}." if moved else "Nobody has to give way.")


def _draw_prices(
    scene: Scene,
    facilities: Facilities,
    region: Region,
    cells: Sequence[Rectangle],
    prices: Array,
    row: int | None,
) -> None:
    """Number the cells, and write in each what it costs the facility of one row."""
    plane = draw_region(scene, facilities, region)
    for number, cell in enumerate(cells):
        box, is_best = (
            plane.box(cell),
            row is not None and number == prices[row].argmin(),
        )
        fill = colours.BASELINE if is_best else None
        scene.box(box, stroke=colours.MUTED, fill=fill, opacity=0.3)
        corner = box.right - 3, box.bottom - 8
        scene.text(corner, number + 1, colours.MUTED, size=10, anchor="end")
    if row is not None:
        for cell, cost in zip(cells, prices[row], strict=True):
            middle = plane(cell.center)
            scene.line([plane(facilities[row]), middle], scene.colour, opacity=0.5)
            scene.label(middle, amount(cost), scene.colour, gap=1)
    draw_facilities(plane, facilities, region)


def _told(
    story: Iterator[str],
    cells: Sequence[Rectangle],
    prices: Array,
    chosen: Sequence[int],
    facilities: Facilities,
    region: Region,
    cutting: str,
) -> Iterator[Step]:
    priced = partial(
        _draw_prices, facilities=facilities, region=region, cells=cells, prices=prices
    )
    yield Step(next(story), cutting, partial(priced, row=None))
    for row in range(len(cells)):
        yield Step(next(story), "prices = ", partial(priced, row=row))
    matched = partial(draw, facilities=facilities, region=region, fit=any_rectangle)
    division = [cells[index] for index in chosen]
    cost = amount(price(division, facilities, region))
    caption = f"{next(story)} The mean distances add up to {cost}."
    yield Step(caption, "chosen = ", partial(matched, division=division))


def _grid_steps(
    pricing: Pricing, measure: str, facilities: Facilities, region: Region
) -> Iterator[Step]:
    _, (grid, prices, chosen) = match_squares(facilities, region, pricing)
    cells, prices = list(map(grid.square, range(len(chosen)))), prices * grid.side
    story = matching_story(prices, chosen, measure=measure)
    return _told(story, cells, prices, chosen, facilities, region, "grid = ")


def _strip_steps(facilities: Facilities, region: Region) -> Iterator[Step]:
    run = partial(strip_min_sum, facilities, region)
    (end,) = watch(run, [strip_min_sum], ["chosen = "])
    cells, prices, chosen = end["cells"], end["prices"], end["chosen"].tolist()
    story = matching_story(prices, chosen, "cell")
    return _told(story, cells, prices, chosen, facilities, region, "cells = ")


IN_SQUARES = {
    "grid_min_sum": Narration(
        [match_squares], partial(_grid_steps, mean_distances, MEAN)
    ),
    "grid_min_sum_centers": Narration(
        [match_squares],
        partial(_grid_steps, center_distances, "distance to the centre of"),
    ),
}
IN_ANY_RECTANGLE = {"strip_min_sum": Narration([strip_min_sum], _strip_steps)}
