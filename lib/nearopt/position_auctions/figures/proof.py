"""The proof that VCG's prices cause no envy."""

from itertools import product

from nearopt.core.validation import whole_number
from nearopt.drawing import Picture, canvas, palette
from nearopt.position_auctions import vcg
from nearopt.position_auctions.amounts import Amounts
from nearopt.position_auctions.figures.board import (
    ACCEPTED,
    board_height,
    draw_board,
    draw_moves,
)
from nearopt.position_auctions.figures.pages import APART, SEATED
from nearopt.position_auctions.figures.scene import Move
from nearopt.position_auctions.figures.scene_page import name
from nearopt.position_auctions.figures.steps import chain_moves, money
from nearopt.position_auctions.problem import Cutoffs, checked_market


def profits_picture(values: Amounts, cutoffs: Cutoffs, clicks: Amounts) -> Picture:
    """Write in each cell the bidder's profit, if she had that slot at VCG's price."""
    market = checked_market(values, cutoffs, clicks)
    outcome, slots = (
        vcg(market.values, market.cutoffs, market.clicks),
        len(market.clicks),
    )
    bills = [*outcome.payments, *[0] * slots]
    seats = set(enumerate(outcome.winners, 1))
    cells = {
        (bidder, slot): (
            SEATED if (slot, bidder) in seats else ACCEPTED,
            money(market.worth(bidder, slot) - bills[slot - 1]),
        )
        for bidder, slot in product(range(len(market.values)), range(1, slots + 1))
    }
    alt = "Profits at VCG's prices. No cell in a column beats the bidder's own slot."
    picture, (axes,) = canvas(alt, board_height(slots))
    board = market.values, market.cutoffs, slots, cells
    title = "Profit in each slot, at VCG's price for it"
    draw_board(axes, *board, title=title, label="value", clicks=market.clicks)
    return picture


def split_picture(
    values: Amounts, cutoffs: Cutoffs, clicks: Amounts, own: int, other: int
) -> Picture:
    """Send the winner of slot `own` to slot `other`, and split the moves in two."""
    market = checked_market(values, cutoffs, clicks)
    outcome, slots = (
        vcg(market.values, market.cutoffs, market.clicks),
        len(market.clicks),
    )
    own, other = whole_number(own, "own", 1), whole_number(other, "other", 1)
    if own > len(outcome.winners):
        raise ValueError(f"own: the best page has nobody in slot {own}")
    chain = chain_moves(outcome.winners, own, outcome.chains[own - 1])
    vacated = [old for _, old, _ in chain]
    if other not in vacated:
        raise ValueError(f"other: the chain for slot {own} does not pass slot {other}")
    cut = vacated.index(other) + 1
    wish = outcome.winners[own - 1], own, other
    parts: list[tuple[str, list[Move]]] = [
        (f"The chain for slot {own}", chain),
        (f"and {name(wish[0])}'s move", [wish]),
        (f"make a chain for slot {other}", chain[cut:]),
        ("and a cycle", [*chain[:cut], wish]),
    ]
    alt = "The same arrows, grouped in two ways. " + " ".join(t for t, _ in parts) + "."
    height = 2 * board_height(slots) - 0.6
    picture, panels = canvas(alt, height, rows=2, columns=2, gridspec_kw=APART)
    cells = {(w, slot): (SEATED, "") for slot, w in enumerate(outcome.winners, 1)}
    for axes, (title, moves) in zip(panels, parts, strict=True):
        gain = sum(
            market.worth(bidder, new) - (market.worth(bidder, old) if old else 0)
            for bidder, old, new in moves
        )
        board = market.values, market.cutoffs, slots, cells
        title += f" ({money(gain)})"
        draw_board(axes, *board, title=title, label="value", clicks=market.clicks)
        draw_moves(axes, moves, slots, palette.BOUND)
        axes.label_outer()
    return picture
