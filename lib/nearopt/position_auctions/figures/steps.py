"""The auction slot by slot, VCG's chains move by move, and the bids that join them."""

from collections.abc import Iterable, Iterator, Sequence
from dataclasses import replace
from functools import partial
from typing import Any

from nearopt.position_auctions.auction import Auction, checked_auction
from nearopt.position_auctions.equilibrium import equilibrium_bids, supporting_bids
from nearopt.position_auctions.figures.scene import Marks, Move, draw_marks
from nearopt.position_auctions.figures.scene_page import name
from nearopt.position_auctions.problem import Market, checked_market
from nearopt.position_auctions.top_down import top_down_rounds
from nearopt.position_auctions.vcg import VCGOutcome, vcg
from nearopt.scenes import Narration, Step, shown


def names(bidders: Iterable[int]) -> str:
    """List some bidders."""
    return ", ".join(map(name, bidders))


def money(amount: float) -> str:
    """Write an amount with a proper minus sign."""
    return shown(amount).replace("-", "−")


def auction_story(auction: Auction) -> Iterator[tuple[str, int, int | None]]:
    """Yield for each slot that is sold a caption, its winner and the runner-up."""
    waiting = auction.ranking()
    rounds = top_down_rounds(auction.ranking(), auction.cutoffs)
    for slot, (winner, rival) in enumerate(rounds, 1):
        gone = [bidder for bidder in waiting if auction.cutoffs[bidder] < slot]
        waiting = [bidder for bidder in waiting if bidder not in (*gone, winner)]
        caption = f"Slot {slot} is too low for {names(gone)}. " if gone else ""
        caption += (
            f"{name(winner)} has the best bid still in the running for slot {slot}"
        )
        if rival is None:
            caption += ", and with no rival left she pays nothing."
        else:
            price = money(auction.price(winner, rival))
            caption += f". The runner-up is {name(rival)}, so the price is {price}."
        yield caption, winner, rival


def chain_moves(winners: Sequence[int], hole: int, chain: Iterable[int]) -> list[Move]:
    """Spell out the chain that `vcg` gives for the slot `hole`."""
    slot_of = {bidder: slot for slot, bidder in enumerate(winners, 1)}
    moves = []
    for mover in chain:
        moves.append((mover, slot_of.get(mover), hole))
        hole = slot_of.get(mover, hole)
    return moves


def _move_story(market: Market, move: Move) -> tuple[str, float]:
    bidder, old, new = move
    if old is None:
        gain = market.worth(bidder, new)
        return f"{name(bidder)} steps in from outside, which adds {money(gain)}", gain
    gain = market.worth(bidder, new) - market.worth(bidder, old)
    way, effect = ("up", "adds") if new < old else ("down", "costs")
    story = f"{name(bidder)} moves {way} from slot {old}, which {effect}"
    return f"{story} {money(abs(gain))}", gain


def chain_story(
    market: Market, outcome: VCGOutcome
) -> Iterator[tuple[str, int, list[Move], float]]:
    """Yield for each move a caption, the slot in hand, the moves and their gain."""
    for hole, winner in enumerate(outcome.winners, 1):
        moves = chain_moves(outcome.winners, hole, outcome.chains[hole - 1])
        told = [_move_story(market, move) for move in moves]
        for count in range(min(1, len(moves)), len(moves) + 1):
            step = told[count - 1][0] if moves else "nobody can use it"
            gained = sum(gain for _, gain in told[:count])
            free = moves[count - 1][2] if moves else hole
            opening = f"Without {name(winner)}," if free == hole else "Now"
            caption = f"{opening} slot {free} is free: {step}. "
            if count < len(moves):
                caption += f"The gain so far is {money(gained)}."
            else:
                rate = money(outcome.prices[hole - 1])
                caption += f"So {name(winner)} pays {money(gained)}, or {rate} a click."
            yield caption, hole, moves[:count], gained


def _step(caption: str, line: str, market: Market, marks: Marks) -> Step:
    return Step(caption, line, partial(draw_marks, market=market, marks=marks))


def _bill(market: Market, winners: Sequence[int], prices: Sequence[float]) -> str:
    paid = sum(price * rate for price, rate in zip(prices, market.clicks, strict=False))
    return (
        f"The winners pay {money(paid)} in all, and the welfare is "
        f"{money(market.welfare(winners))}."
    )


def _selling(market: Market, bids: Sequence[float] | None) -> Iterator[Step]:
    """Run the top-down auction on some bids, or else on the values."""
    offers = market.values if bids is None else bids
    auction = checked_auction(offers, market.cutoffs, len(market.clicks))
    marks, prices = Marks(bids=bids), list[float]()
    caption = f"Rank the bidders by their bids: {names(auction.ranking()) or 'none'}."
    yield _step(caption, "for bidder in ranking", market, marks)
    for slot, (caption, winner, rival) in enumerate(auction_story(auction), 1):
        prices = [*prices, auction.price(winner, rival)]
        marks = replace(
            marks, winners=[*marks.winners, winner], prices={"top-down": prices}
        )
        if rival is None:
            yield _step(caption, "yield leader, None", market, marks)
        else:
            stressed = replace(marks, stress=(rival, slot, "runner-up"))
            yield _step(caption, "yield leader, bidder", market, stressed)
    is_full = len(prices) == len(market.clicks)
    end = (
        "The page is full" if is_full else f"Nobody left accepts slot {len(prices) + 1}"
    )
    caption = f"{end}. {_bill(market, marks.winners, prices)}"
    yield _step(caption, "for bidder in ranking", market, marks)


def _market(values: Sequence[float], cutoffs: Sequence[int], clicks: Any) -> Market:
    """Check a market, but keep its cutoffs: with no slots they would be cut to 0."""
    return replace(checked_market(values, cutoffs, clicks), cutoffs=cutoffs)


def _top_down_steps(**given: Any) -> Iterator[Step]:
    return _selling(_market(**given), None)


def _vcg_steps(**given: Any) -> Iterator[Step]:
    market, outcome = _market(**given), vcg(**given)
    marks = Marks(winners=outcome.winners)
    caption = (
        f"The best page is {names(outcome.winners) or 'empty'}. Each winner will pay "
        "what the others would gain if she left."
    )
    yield _step(caption, "winners = efficient", market, marks)
    for caption, hole, moves, _ in chain_story(market, outcome):
        is_priced = len(moves) == len(outcome.chains[hole - 1])
        chain = replace(
            marks,
            prices={"VCG": outcome.prices[: hole - 1 + is_priced]},
            stress=(outcome.winners[hole - 1], hole, "leaves"),
            moves=moves,
        )
        yield _step(caption, "chains = best_chains", market, chain)
    caption = _bill(market, outcome.winners, outcome.prices)
    yield _step(
        caption, "prices=", market, replace(marks, prices={"VCG": outcome.prices})
    )


def _equilibrium_steps(**given: Any) -> Iterator[Step]:
    market, stable = _market(**given), equilibrium_bids(**given)
    marks = Marks(winners=stable.winners, prices={"VCG": stable.prices})
    caption = "Start from VCG's page and prices. Which bids would lead to them?"
    yield _step(f"{caption} Work back from the bill.", "def supporting", market, marks)
    bids: list[float] = [0] * len(market.values)
    for slot, winner in enumerate(stable.winners, 1):
        bids[winner] = stable.bids[winner]
        why = f"the price of slot {slot - 1}" if slot > 1 else "her value"
        caption = (
            f"{name(winner)} is to win slot {slot}, and bids {why}: "
            f"{money(bids[winner])}."
        )
        bidding = replace(marks, bids=list(bids), stress=(winner, slot, "bids"))
        yield _step(caption, "bids[winner] =", market, bidding)
    market = replace(market, cutoffs=stable.cutoffs)
    for spare in (b for b, bid in enumerate(stable.bids) if bid != bids[b]):
        caption = (
            f"One loser, {name(spare)}, bids the last price, "
            f"{money(stable.bids[spare])}, for slots down to {stable.cutoffs[spare]}."
        )
        yield _step(caption, "bids[spare]", market, replace(marks, bids=stable.bids))
    yield from _selling(market, stable.bids)
    if stable.guarantee is None:
        caption = f"The value that is reported is VCG's, but {stable.reason}."
        yield _step(caption, "return bids", market, marks)


NARRATIONS = {
    "top_down": Narration([top_down_rounds], _top_down_steps),
    "vcg": Narration([vcg], _vcg_steps),
    "equilibrium_bids": Narration(
        [supporting_bids, top_down_rounds], _equilibrium_steps
    ),
}
