"""Frames for the widgets: the auction, VCG's chains, one bid, and the worst case."""

from functools import partial
from itertools import pairwise

from matplotlib.axes import Axes

from nearopt.core.errors import SizeLimitError
from nearopt.core.validation import non_negative, whole_number
from nearopt.drawing import Frame, Picture, canvas, palette
from nearopt.position_auctions import top_down, vcg, welfare
from nearopt.position_auctions.amounts import Amounts, check_one_each, checked_amounts
from nearopt.position_auctions.auction import checked_auction
from nearopt.position_auctions.figures.board import (
    Cells,
    board_height,
    draw_board,
    draw_moves,
)
from nearopt.position_auctions.figures.pages import SEATED, pages_picture, sold_cells
from nearopt.position_auctions.figures.scene import Move
from nearopt.position_auctions.figures.scene_page import name
from nearopt.position_auctions.figures.steps import (
    auction_story,
    chain_story,
    money,
    names,
)
from nearopt.position_auctions.incentives import replaced, utility
from nearopt.position_auctions.instances import crowded_top
from nearopt.position_auctions.problem import Cutoffs, Market, checked_market

MAX_SLOTS = 100


def auction_frames(bids: Amounts, cutoffs: Cutoffs, slots: int) -> list[Frame]:
    """Replay the top-down auction, one slot to a frame."""
    auction = checked_auction(bids, cutoffs, slots)
    if auction.slots > MAX_SLOTS:
        raise SizeLimitError(f"slots must be at most {MAX_SLOTS} to draw")

    def draw(cells: Cells, caption: str) -> Picture:
        picture, (axes,) = canvas(caption, board_height(auction.slots))
        draw_board(axes, auction.bids, auction.cutoffs, auction.slots, cells)
        return picture

    frames = []
    sold: dict[tuple[int, int], tuple[str, str]] = {}
    for slot, (caption, winner, rival) in enumerate(auction_story(auction), 1):
        price = money(auction.price(winner, rival))
        sold[winner, slot] = palette.ALGORITHM, f"pays {price}"
        cells = dict(sold)
        if rival is not None:
            cells[rival, slot] = palette.BASELINE, "runner-up"
        frames.append(Frame(caption, partial(draw, cells, caption)))
    return frames


def _drawable_market(values: Amounts, cutoffs: Cutoffs, clicks: Amounts) -> Market:
    market = checked_market(values, cutoffs, clicks)
    if not market.clicks:
        raise ValueError("clicks must have an entry for at least one slot")
    return market


def chain_frames(values: Amounts, cutoffs: Cutoffs, clicks: Amounts) -> list[Frame]:
    """Remove each of VCG's winners in turn, and replay her chain move by move."""
    market = _drawable_market(values, cutoffs, clicks)
    outcome, slots = (
        vcg(market.values, market.cutoffs, market.clicks),
        len(market.clicks),
    )

    def draw(hole: int, moves: list[Move], title: str) -> Picture:
        picture, (axes,) = canvas(f"The chain so far. {title}.", board_height(slots))
        cells = {(w, slot): (SEATED, "") for slot, w in enumerate(outcome.winners, 1)}
        cells[outcome.winners[hole - 1], hole] = palette.tint(palette.FAULT), "leaves"
        board = market.values, market.cutoffs, slots, cells
        draw_board(axes, *board, title=title, label="value", clicks=market.clicks)
        draw_moves(axes, moves, slots, palette.BOUND)
        return picture

    frames = []
    for caption, hole, moves, gain in chain_story(market, outcome):
        title = (
            f"Without {name(outcome.winners[hole - 1])}, the others gain {money(gain)}"
        )
        frames.append(Frame(caption, partial(draw, hole, moves, title)))
    return frames


def _draw_profits(axes: Axes, market: Market, bids: list[float], bidder: int) -> None:
    """Plot a bidder's profit against her bid, as steps between her rivals' bids."""
    edges = sorted({0, *replaced(bids, bidder, 0)})
    edges.append(1.2 * max(*bids, market.values[bidder]) or 1)
    profits = []
    for low, high in pairwise(edges):
        offers = replaced(bids, bidder, (low + high) / 2)
        sale = top_down(offers, market.cutoffs, len(market.clicks))
        profits.append(float(utility(market, sale, bidder)))
    steps = [float(edge) for edge in edges]
    axes.stairs(profits, steps, baseline=None, color=palette.ALGORITHM, linewidth=1.8)
    axes.set(xlabel=f"{name(bidder)}'s bid", ylabel=f"{name(bidder)}'s profit")
    axes.margins(x=0.01, y=0.15)
    axes.grid(axis="y", alpha=0.25)


def bid_view(
    bid: float,
    bidder: int,
    bids: Amounts,
    values: Amounts,
    cutoffs: Cutoffs,
    clicks: Amounts,
) -> Frame:
    """Show the top-down auction when one bidder changes her entry in `bids`."""
    market = _drawable_market(values, cutoffs, clicks)
    offers, slots = checked_amounts(bids, "bids"), len(market.clicks)
    check_one_each(offers, "bids", len(market.values))
    bidder = whole_number(bidder, "bidder")
    if bidder >= len(offers):
        raise ValueError(f"bidder must be below {len(offers)}, not {bidder}")
    offers[bidder] = bid = non_negative(bid, "bid")
    sale = top_down(offers, market.cutoffs, slots)
    profit = utility(market, sale, bidder)
    caption = f"{name(bidder)} bids {money(bid)} and wins nothing, so her profit is 0."
    if bidder in sale.winners:
        place = sale.winners.index(bidder)
        price, value = money(sale.prices[place]), money(market.values[bidder])
        caption = (
            f"{name(bidder)} bids {money(bid)}, wins slot {place + 1} and pays {price} "
            f"a click. Her profit is {money(market.clicks[place])} × "
            f"({value} − {price}) = {money(profit)}."
        )

    def draw() -> Picture:
        picture, (top, bottom) = canvas(caption, board_height(slots) + 1.6, rows=2)
        cells = sold_cells(sale, focus=bidder)
        draw_board(top, offers, market.cutoffs, slots, cells, clicks=market.clicks)
        _draw_profits(bottom, market, offers, bidder)
        bottom.plot(float(bid), float(profit), "o", color=palette.BOUND)
        return picture

    return Frame(caption, draw)


def crowded_view(second_slot_clicks: int) -> Frame:
    """Set honest bids beside the best page, on the two bidders of `crowded_top`."""
    if whole_number(second_slot_clicks, "second_slot_clicks") > 100:
        raise ValueError("second_slot_clicks must be at most the top slot's 100")
    values, cutoffs, clicks = crowded_top(second_slot_clicks)
    ours = welfare(values, cutoffs, clicks, top_down(values, cutoffs, 2).winners)
    best = vcg(values, cutoffs, clicks)
    caption = (
        f"Honest bids put A on top, and leave slot 2 empty. The best page is "
        f"{names(best.winners)}, and is worth {best.value / ours:.2f} times as much."
    )
    return Frame(caption, partial(pages_picture, values, cutoffs, clicks))
