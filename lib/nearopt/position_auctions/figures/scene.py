"""A column for each bidder and a row for each slot, with winners and prices."""

from collections.abc import Mapping, Sequence
from dataclasses import dataclass, field

from nearopt.position_auctions import top_down, vcg
from nearopt.position_auctions.figures.scene_page import Page
from nearopt.position_auctions.problem import (
    Market,
    Outcome,
    checked_market,
    checked_winners,
)
from nearopt.scenes import Scene, colours
from nearopt.scenes.shapes import Style

Move = tuple[int, int | None, int]
"""A bidder, the slot that she leaves (None if she had none) and the one she takes."""
ROOMY = 26
"""Pixels. In narrower columns, only a winner's cell has its number."""
MAX_PRICED = 200
"""Slots. With more, VCG would take too long for a picture."""


@dataclass(frozen=True, kw_only=True)
class Marks:
    """What is drawn over a market.

    Attributes
    ----------
    prices
        Per click and from the top, under the names of up to two auctions.
    stress
        A bidder, a slot, and what she has to do with it.
    bids
        What the bidders say, where that is not their values.
    """

    winners: Sequence[int] = ()
    prices: Mapping[str, Sequence[float]] = field(default_factory=dict)
    stress: tuple[int, int, str] | None = None
    moves: Sequence[Move] = ()
    bids: Sequence[float] | None = None


def draw(
    scene: Scene,
    winners: Sequence[int] | None,
    values: Sequence[float],
    cutoffs: Sequence[int],
    clicks: Sequence[float],
) -> None:
    """Draw a page, with the prices of each auction that arrives at it."""
    if winners is None:
        if len(values) != len(cutoffs):
            raise ValueError("each bidder needs a value and a cutoff")
        draw_marks(scene, Market(values, cutoffs, clicks), Marks())
        return
    market = checked_market(values, cutoffs, clicks)
    page = tuple(checked_winners(winners, market))
    outcomes: dict[str, Outcome] = {"top-down": top_down(values, cutoffs, len(clicks))}
    if len(clicks) <= MAX_PRICED:
        outcomes["VCG"] = vcg(values, cutoffs, clicks)
    prices = {
        rule: sale.prices for rule, sale in outcomes.items() if sale.winners == page
    }
    draw_marks(
        scene, Market(values, cutoffs, clicks), Marks(winners=page, prices=prices)
    )


def draw_marks(scene: Scene, market: Market, marks: Marks) -> None:
    """Draw the bars, the slots that each bidder accepts, and the marks."""
    page = Page.of(scene, market, marks.winners)
    page.draw_margins(marks.bids)
    won, stressed = Style(fill=scene.colour, opacity=0.5), Style(colours.FAULT, width=2)
    accepted = Style(fill=colours.MUTED, opacity=0.15)
    for bidder in page.bidders:
        for slot in range(1, page.depth(bidder) + 1):
            is_won = bidder in marks.winners[slot - 1 : slot]
            box = page.cell(bidder, slot)
            scene.box(box, **(won if is_won else accepted)._asdict())
            ink = colours.INK if is_won else colours.MUTED
            if is_won or page.width >= ROOMY:
                page.write(box, market.worth(bidder, slot), ink, bold=is_won)
    entries = [("accepts", accepted), ("wins", won)]
    if marks.stress:
        scene.box(page.cell(*marks.stress[:2]), **stressed._asdict())
        entries.append((marks.stress[2], stressed))
    for move in marks.moves:
        _draw_move(page, move)
    page.draw_prices(marks.prices)
    page.draw_key()
    scene.legend(*entries)
    scene.heading(page.omissions or "In a cell: value × clicks. Prices are per click.")


def _draw_move(page: Page, move: Move) -> None:
    """Draw an arrow beside the numbers. A newcomer's rises from below the page."""
    bidder, old, new = move
    end = page.cell(bidder, new)
    start = page.cell(bidder, old or page.slots + 1)
    tail = end.right - 3, start.centre[1] if old else start.top + 3
    page.scene.arrow(tail, (tail[0], end.centre[1]), colours.FAULT, width=2)
