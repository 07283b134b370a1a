"""Markets, and the pages and prices that the rules make of them."""

from collections.abc import Callable
from itertools import product

from nearopt.drawing import Picture, canvas, palette
from nearopt.position_auctions import (
    minimum_bids,
    optimum,
    price_after_removal,
    price_before_removal,
    top_down,
)
from nearopt.position_auctions.amounts import Amounts
from nearopt.position_auctions.figures.board import (
    ACCEPTED,
    Cells,
    board_height,
    draw_board,
)
from nearopt.position_auctions.figures.scene_page import name
from nearopt.position_auctions.figures.steps import money, names
from nearopt.position_auctions.instances import EXAMPLE_1, EXAMPLE_2
from nearopt.position_auctions.problem import Cutoffs, Outcome, checked_market

SEATED = palette.tint(palette.OPTIMUM, 0.55)
APART = {"hspace": 0.1}
RULES: dict[str, tuple[str, Callable[..., Outcome]]] = {
    "Before removal": (palette.BASELINE, price_before_removal),
    "After removal": (palette.OTHERS[0], price_after_removal),
    "Top-down": (palette.ALGORITHM, top_down),
}


def sold_cells(sale: Outcome, focus: int | None = None) -> Cells:
    """Label each winner's cell with her price. With a focus, the others are pale."""
    pale = palette.tint(palette.ALGORITHM, 0.4)
    return {
        (winner, slot): (
            palette.ALGORITHM if focus in (None, winner) else pale,
            f"pays {money(sale.prices[slot - 1])}",
        )
        for slot, winner in enumerate(sale.winners, 1)
    }


def market_picture(values: Amounts, cutoffs: Cutoffs, clicks: Amounts) -> Picture:
    """Write in each slot that a bidder accepts what it is worth to her."""
    market = checked_market(values, cutoffs, clicks)
    slots = len(market.clicks)
    cells = {
        (bidder, slot): (ACCEPTED, money(market.worth(bidder, slot)))
        for bidder, slot in product(range(len(market.values)), range(1, slots + 1))
    }
    alt = "A column of slots for each bidder, which ends at her cutoff."
    picture, (axes,) = canvas(alt, board_height(slots))
    board = market.values, market.cutoffs, slots, cells
    draw_board(axes, *board, label="value per click", clicks=market.clicks)
    return picture


def flaws_picture(reserve: float) -> Picture:
    """Draw the paper's Examples 1 and 2, marking the price that a rule gets wrong."""
    alt = (
        "Pricing before removal charges C 2 where a bid of 1 would do. Pricing after "
        "removal charges B 2 where she needs to bid 3."
    )
    picture, panels = canvas(alt, 2 * board_height(5), rows=2, gridspec_kw=APART)
    shown = zip(panels, (EXAMPLE_1, EXAMPLE_2), list(RULES.values())[:2], strict=True)
    for axes, (bids, cutoffs, slots), (_, rule) in shown:
        sale = rule(bids, cutoffs, slots, reserve=reserve)
        cells = dict(sold_cells(sale, focus=-1))
        title = sale.algorithm
        for place, least in enumerate(
            minimum_bids(bids, cutoffs, slots, reserve=reserve)
        ):
            if sale.prices[place] != least:
                cell = sale.winners[place], place + 1
                cells[cell] = palette.tint(palette.FAULT, 0.7), cells[cell][1]
                title += f": {name(cell[0])} needs to bid {money(least)}"
        draw_board(axes, bids, cutoffs, slots, cells, title=title)
    return picture


def pages_picture(values: Amounts, cutoffs: Cutoffs, clicks: Amounts) -> Picture:
    """Draw the top-down page for honest bids beside the best page."""
    market = checked_market(values, cutoffs, clicks)
    slots, columns = len(market.clicks), (market.values, market.cutoffs)
    pages = [
        ("Honest top-down", palette.ALGORITHM, top_down(*columns, slots).winners),
        ("Best page", SEATED, optimum(*columns, market.clicks).winners),
    ]
    alt = " ".join(f"{title}: {names(winners)}." for title, _, winners in pages)
    picture, panels = canvas(alt, board_height(slots), columns=2, sharey=True)
    for axes, (title, colour, winners) in zip(panels, pages, strict=True):
        cells = {
            (winner, slot): (colour, money(market.worth(winner, slot)))
            for slot, winner in enumerate(winners, 1)
        }
        title += f": {money(market.welfare(winners))}"
        board = *columns, slots, cells
        draw_board(axes, *board, title=title, label="value", clicks=market.clicks)
    panels[1].set_ylabel("")
    return picture
