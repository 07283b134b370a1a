"""The runs of the three rules for vertex cover, and of the skier."""

from collections import Counter
from collections.abc import Hashable, Iterator, Sequence
from functools import partial

from nearopt.primer import greedy_cover, lp_rounding, rent_or_buy
from nearopt.primer.contract import answers
from nearopt.primer.figures import scene_ski_rental
from nearopt.primer.figures.scene import draw_midway
from nearopt.primer.matching import maximal_matching
from nearopt.primer.problem import Edge, Edges, checked_edges, uncovered, vertices_of
from nearopt.primer.rounding import relaxation
from nearopt.scenes import Narration, Step, listed, several, shown
from nearopt.scenes.boards.graph import edge_name


def why_matched(matching: Sequence[Edge]) -> str:
    """Explain the last edge of a matching."""
    return (
        f"The first uncovered edge is {edge_name(matching[-1])}, so we take both ends. "
        f"We have paid {2 * len(matching)}, and any cover must pay at least "
        f"{len(matching)}."
    )


def _matching_steps(edges: Edges) -> Iterator[Step]:
    edges = checked_edges(edges)
    picture, run = partial(draw_midway, edges=edges), list(maximal_matching(edges))
    opening = "Nothing is covered yet. The numbers give the order of the edges."
    yield Step(opening, "taken:", partial(picture, chosen=()))
    matching: list[Edge] = []
    for edge in edges:
        if edge in run:
            matching = [*matching, edge]
            caption, line = why_matched(matching), "taken.update"
        else:
            guards = [end for end in edge if end in vertices_of(matching)]
            caption = f"Skip {edge_name(edge)}: it is covered by {listed(guards)}."
            line = "if u not in"
        chosen = vertices_of(matching)
        now = partial(picture, chosen=chosen, matching=matching)
        yield Step(caption, line, partial(now, newest=edge))
    closing = (
        f"Every edge is covered, by {len(chosen)} vertices. No vertex touches two "
        f"thick edges, so no cover has fewer than {len(run)}."
    )
    yield Step(closing, "for u, v", now)


def _greedy_steps(edges: Edges) -> Iterator[Step]:
    edges = checked_edges(edges)
    picture, run = partial(draw_midway, edges=edges), greedy_cover(edges).vertices

    def degrees(count: int) -> Counter[Hashable]:
        return Counter(end for edge in uncovered(edges, run[:count]) for end in edge)

    opening = "Beside each vertex is the number of its uncovered edges."
    yield Step(opening, "left, chosen", partial(picture, chosen=(), numbers=degrees(0)))
    for count, vertex in enumerate(run, start=1):
        before, after = degrees(count - 1), degrees(count)
        tied = list(before.values()).count(before[vertex])
        rank = "the most" if tied == 1 else f"and is the first of {tied} that tie"
        caption = (
            f"Take {vertex}: it has {several(before[vertex], 'uncovered edge')}, "
            f"{rank}. That leaves {after.total() // 2 or 'none'}."
        )
        now = partial(picture, chosen=run[:count], newest=[vertex], numbers=after)
        yield Step(caption, "chosen.append", now)


def _rounding_steps(edges: Edges) -> Iterator[Step]:
    edges = checked_edges(edges)
    cover, chosen = lp_rounding(edges), list[Hashable]()
    shares = {vertex: round(share, 3) for vertex, share in cover.shares.items()}
    picture = partial(draw_midway, edges=edges, numbers=shares)
    bound = shown(cover.lower_bound)
    opening = (
        "The linear program gives each vertex a share, so that the ends of every edge "
        f"have at least 1 together. The least sum is {bound}, and no cover is smaller."
    )
    yield Step(opening, "program.minimise", partial(picture, chosen=()))
    for vertex in cover.vertices:
        chosen = [*chosen, vertex]
        caption = f"Take {vertex}: its share of {shown(shares[vertex])} reaches a half."
        yield Step(
            caption, "chosen =", partial(picture, chosen=chosen, newest=[vertex])
        )
    closing = (
        "The other shares, if any, are below a half. None has more than doubled, so "
        f"our {cover.value} is at most twice {bound}."
    )
    yield Step(closing, "return RoundedCover", partial(picture, chosen=chosen))


def _season_steps(days: int, price: int) -> Iterator[Step]:
    season = rent_or_buy(days, price)
    buys = answers(season)

    def step(caption: str, line: str, day: int) -> Step:
        return Step(
            caption,
            line,
            partial(scene_ski_rental.draw, buys=buys[:day], days=days, price=price),
        )

    plan = f"She cannot see the end of the season, and plans to buy on day {price}."
    yield step(plan, "day = price", 0)
    for day, does_buy in enumerate(buys, start=1):
        if does_buy:
            caption = (
                f"Day {day}: the rent would now reach the price, so she buys. She has "
                f"paid {day - 1} + {price} = {season.value}, and pays no more."
            )
            yield step(caption, "bought_on=", day)
        else:
            caption = f"Day {day}: she rents, as a total of {day} is below the price."
            yield step(caption, "value=", day)
    better = "bought at once" if price < days else "only rented"
    closing = (
        f"The season ends after {several(days, 'day')}. With hindsight she would have "
        f"{better}, for {season.hindsight}, and she paid {season.value}."
    )
    yield step(closing, "hindsight=", days)


COVER_NARRATIONS = {
    "matching_cover": Narration([maximal_matching], _matching_steps),
    "lp_rounding": Narration([relaxation, lp_rounding], _rounding_steps),
    "greedy_cover": Narration([greedy_cover], _greedy_steps),
}
SEASON_NARRATIONS = {"rent_or_buy": Narration([rent_or_buy], _season_steps)}
