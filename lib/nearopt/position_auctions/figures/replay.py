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
    Move,
    board_height,
    chain_moves,
    draw_board,
    draw_moves,
    money,
    name,
    names,
)
from nearopt.position_auctions.figures.pages import SEATED, pages_picture, sold_cells
from nearopt.position_auctions.incentives import replaced, utility
from nearopt.position_auctions.instances import crowded_top
from nearopt.position_auctions.problem import Cutoffs, Market, checked_market
from nearopt.position_auctions.top_down import top_down_rounds

MAX_SLOTS = 100


def auction_frames(bids: Amounts, cutoffs: Cutoffs, slots: int) -> list[Frame]:
    """Replay the top-down auction, one slot to a frame."""
    auction = checked_auction(bids, cutoffs, slots)
    if auction.slots > MAX_SLOTS:
        raise SizeLimitError(f"slots must be at most {MAX_SLOTS} to draw")
    rounds = list(top_down_rounds(auction.ranking(), auction.cutoffs))

    def draw(cells: Cells, caption: str) -> Picture:
        picture, (axes,) = canvas(caption, board_height(auction.slots))
        draw_board(axes, auction.bids, auction.cutoffs, auction.slots, cells)
        return picture

    frames = []
    sold: dict[tuple[int, int], tuple[str, str]] = {}
    waiting = auction.ranking()
    for slot, (winner, rival) in enumerate(rounds, 1):
        gone = [bidder for bidder in waiting if auction.cutoffs[bidder] < slot]
        waiting = [bidder for bidder in waiting if bidder not in (*gone, winner)]
        price = money(auction.price(winner, rival))
        sold[winner, slot] = palette.ALGORITHM, f"pays {price}"
        cells = dict(sold)
        caption = f"Slot {slot} is too low for {names(gone)}. " if gone else ""
        caption += (
            f"{name(winner)} has the best bid still in the running for slot {slot}"
        )
        if rival is None:
            caption += ", and with no rival left she pays nothing."
        else:
            caption += f". The runner-up is {name(rival)}, so the price is {price}."
            cells[rival, slot] = palette.BASELINE, "runner-up"
        frames.append(Frame(caption, partial(draw, cells, caption)))
    return frames


def _move_story(market: Market, move: Move) -> tuple[str, float]:
    bidder, old, new = move
    if old is None:
        gain = market.worth(bidder, new)
        return f"{name(bidder)} steps in from outside, which adds {money(gain)}", gain
    gain = market.worth(bidder, new) - market.worth(bidder, old)
    way, effect = ("up", "adds") if new < old else ("down", "costs")
    story = f"{name(bidder)} moves {way} from slot {old}, which {effect}"
    return f"{story} {money(abs(gain))}", gain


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
    for hole, winner in enumerate(outcome.winners, 1):
        moves = chain_moves(outcome.winners, hole, outcome.chains[hole - 1])
        told = [_move_story(market, move) for move in moves]
        for count in range(min(1, len(moves)), len(moves) + 1):
            step = told[count - 1][0] if moves else "nobody can use it"
            gained = money(sum(gain for _, gain in told[:count]))
            free = moves[count - 1][2] if moves else hole
            opening = f"Without {name(winner)}," if free == hole else "Now"
            caption = f"{opening} slot {free} is free: {step}. "
            if count < len(moves):
                caption += f"The gain so far is {gained}."
            else:
                rate = money(outcome.prices[hole - 1])
                caption += f"So {name(winner)} pays {gained}, or {rate} a click."
            title = f"Without {name(winner)}, the others gain {gained}"
            frames.append(Frame(caption, partial(draw, hole, moves[:count], title)))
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
