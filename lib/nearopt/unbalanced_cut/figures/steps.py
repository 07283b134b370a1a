"""Each algorithm's run, on the graph and in the plane of cuts."""

from collections.abc import Callable, Hashable, Iterator, Sequence
from dataclasses import dataclass
from functools import cached_property, partial
from typing import Any, NamedTuple

import networkx as nx

from nearopt.scenes import Narration, Scene, Step, listed, shown, watch
from nearopt.unbalanced_cut import lp_rounding, on_tree, parametric_flow, tree_ptas
from nearopt.unbalanced_cut.figures.scene import draw
from nearopt.unbalanced_cut.greedy import greedy_growth
from nearopt.unbalanced_cut.network import Network, Side, checked_network
from nearopt.unbalanced_cut.parametric import Corner, brackets, tie_price
from nearopt.unbalanced_cut.problem import Cut
from nearopt.unbalanced_cut.rounding import cheapest_threshold
from nearopt.unbalanced_cut.trees import (
    best_side,
    rounded_sides,
    tables,
    tree_instance,
)

MAX_LISTED = 5
ENDINGS = {
    "both": ("It is affordable, and optimal.", "it meets the LP bound"),
    "size": (
        "It overspends by no more than the factor 1/λ = {}.",
        "cut_result(network, small.side",
    ),
    "budget": (
        "The right end would overspend by more than the factor 1/λ = {}.",
        "1 / (1 - share)",
    ),
}
"""By what `parametric_flow` has kept: the reason, and the line that returns."""


class Probe(NamedTuple):
    """A moment of the parametric search: its `pair` of corners, and one to `show`."""

    caption: str
    line: str
    pair: tuple[Corner, Corner]
    show: Corner


def _measured(network: Network, side: Side) -> str:
    weight = shown(network.weight_unit.times(network.weight(side)))
    capacity = shown(network.capacity_unit.times(network.capacity(side)))
    return f"weight {weight} and capacity {capacity}"


def probes(network: Network, result: Cut, tradeoff: float = 0.5) -> Iterator[Probe]:
    """Tell the search that led `parametric_flow` to its result."""

    def probe(text: str, line: str, show: Corner) -> Probe:
        return Probe(text.format(_measured(network, show.side)), line, pair, show)

    pair, *later = brackets(network)
    lightest = "the source stands alone" if len(pair[1].side) == 1 else "weight decides"
    yield probe(f"At a huge price {lightest}, with {{}}.", "= extremes", pair[1])
    if pair[0] != pair[1]:
        text = "At price 0 only capacity counts. The best cut has {}."
        yield probe(text, "= extremes", pair[0])
    for closer in later:
        per_unit = tie_price(*pair) / network.weight_unit.size
        price = shown(network.capacity_unit.times(per_unit))
        text = f"The pair ties at price {price}. A flow finds a better cut, with {{}}."
        if closer[0] != pair[0]:
            text += " It is affordable, so it becomes the left end."
            yield probe(text, "large = found", closer[0])
        else:
            text += " It is over the budget, so it becomes the right end."
            yield probe(text, "small = found", closer[1])
        pair = closer
    why, line = ENDINGS[result.kept]
    text = "No cut lies below the pair. Return the one with {}."
    if pair[0] == pair[1]:
        text = "No side is lighter. Return this one, with {}."
    text += " " + why.format(shown(1 / tradeoff))
    yield probe(text, line, pair[not result.within_budget])


@dataclass(frozen=True)
class _Run:
    """An instance, as the four arguments that every algorithm is `given`."""

    given: tuple[nx.Graph, Hashable, Hashable | None, float]
    maximize: bool

    @cached_property
    def network(self) -> Network:
        return checked_network(*self.given)

    def by_node(self, numbers: Sequence[float]) -> dict[Hashable, float]:
        return dict(zip(self.network.labels, numbers, strict=False))

    def step(
        self,
        caption: str,
        line: str,
        side: Side | None,
        chain: Sequence[tuple[int, int]] = (),
        **marks: Any,
    ) -> Step:
        """Show a side, and a `chain` of cuts as their capacities and weights."""
        nodes = [self.network.labels[v] for v in side or ()]

        def picture(scene: Scene) -> None:
            chart = draw(scene, nodes, *self.given, maximize=self.maximize, **marks)
            spots = [chart.spot(*cut) for cut in chain]
            if spots:
                scene.line(spots, scene.colour, width=2)
            for spot in spots:
                scene.circle(spot, 3, fill=scene.colour)

        return Step(caption, line, picture)

    def ending(self, words: str, line: str, result: Cut) -> Step:
        side = frozenset(map(self.network.labels.index, result.source_side))
        caption = f"{words}: a source side of {_measured(self.network, side)}."
        return self.step(caption, line, side)


def _parametric(run: _Run) -> Iterator[Step]:
    for caption, line, pair, show in probes(run.network, parametric_flow(*run.given)):
        chain = [(corner.capacity, corner.weight) for corner in pair]
        yield run.step(caption, line, show.side, chain)


def _rounding(run: _Run) -> Iterator[Step]:
    call = partial(lp_rounding, *run.given)
    [moment] = watch(call, [cheapest_threshold], at=["sides ="])
    shares = run.by_node([round(abs(share), 2) for share in moment["x"]])
    opening = "The linear program puts a share of each node on the source's side."
    yield run.step(opening, "relaxation(network)", None, numbers=shares)
    levels = sorted(moment["levels"], reverse=True)
    for level, side in zip(levels, moment["sides"], strict=True):
        caption = (
            f"The nodes whose share is at least {level:.3g} make a side of "
            f"{_measured(run.network, side)}."
        )
        yield run.step(caption, "sides =", side, numbers=shares)
    words = "Of the thresholds from 1/2 to 1, take the one with the cheapest cut"
    yield run.ending(words, "return min", call())


def _growth(run: _Run) -> Iterator[Step]:
    call, network = partial(greedy_growth, *run.given), run.network
    for moment in watch(call, [greedy_growth], at=["capacity += "]):
        node, side = network.labels[moment["u"]], frozenset(moment["side"])
        cost = shown(network.capacity_unit.times(moment["capacity"]))
        is_over = moment["capacity"] > moment["limit"]
        caption = f"Give up {node}: no other choice leaves a cheaper cut. It costs"
        if len(side) == 1:
            caption = f"Begin with {node} alone. That cut costs"
        caption += f" {cost}, which is {'too much' if is_over else 'affordable'}."
        yield run.step(caption, "u = min", side, ringed=[node])
    yield run.ending("The growth stops", "return cut_result", call())


def _tabulating(run: _Run) -> Iterator[Step]:
    network, total = run.network, sum(run.network.weights)
    tree = tree_instance(run.given[0], network)
    made = tables(tree, network.weights, {network.sink})
    for v, table in zip(reversed(tree.order), made, strict=True):
        node, plans = network.labels[v], [plan[:2] for plan in table]
        offers = [
            f"{shown(network.weight_unit.times(saved))} at a cost of "
            f"{shown(network.capacity_unit.times(spent))}"
            for spent, saved in plans
            if saved
        ]
        if len(offers) > MAX_LISTED:
            offers[2:-2] = ["…"]
        caption = f"The best plans for the branch of {node} save {listed(offers)}."
        if not offers:
            aim = "any weight" if table else "the sink"
            caption = f"No affordable cut in the branch of {node} saves {aim}."
        chain = [(spent, total - saved) for spent, saved in plans]
        yield run.step(caption, "done[v] = table", None, chain, ringed=[node])
    words = "Follow the source's plan that saves most"
    yield run.ending(words, "cut_off, unread", on_tree(*run.given))


def _guessing(run: _Run) -> Iterator[Step]:
    call = partial(tree_ptas, *run.given, maximize=run.maximize)
    for moment in watch(call, [rounded_sides], at=["side := best_side"]):
        guess, side = run.network.weight_unit.times(moment["guess"]), moment["side"]
        found = "no affordable side without a node that outweighs the guess"
        if side is not None:
            found = f"a source side of true {_measured(run.network, side)}"
        caption = (
            f"Guess that the optimum is about {shown(guess)}, and round the weights to "
            f"a unit that suits it, as shown. The tree program then finds {found}."
        )
        numbers = run.by_node(moment["rounded"])
        yield run.step(caption, "side := best_side", side, numbers=numbers)
    yield run.ending("Keep the best of all guesses", "side, ratio = min", call())


def narrations(maximize: bool = False) -> dict[str, Narration]:
    """Tell the runs of all five algorithms."""

    def narration(tell: Callable[[_Run], Iterator[Step]], *listing: Any) -> Narration:
        return Narration(
            listing,
            lambda G, source, sink, budget: tell(
                _Run((G, source, sink, budget), maximize)
            ),
        )

    return {
        "parametric_flow": narration(_parametric, brackets, parametric_flow),
        "lp_rounding": narration(_rounding, cheapest_threshold, lp_rounding),
        "greedy_growth": narration(_growth, greedy_growth),
        "on_tree": narration(_tabulating, tables, best_side),
        "tree_ptas": narration(_guessing, rounded_sides, tree_ptas),
    }
