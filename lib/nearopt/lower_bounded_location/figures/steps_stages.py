"""The four stages in words, for the playground and for the players alike."""

from collections import Counter
from collections.abc import Iterator, Sequence
from typing import NamedTuple

from nearopt.lower_bounded_location.bicriteria import surcharged_costs
from nearopt.lower_bounded_location.figures.scene import Stage
from nearopt.lower_bounded_location.gathering import Sites, first_instance
from nearopt.lower_bounded_location.leftovers import Transfer, after, arrows
from nearopt.lower_bounded_location.problem import Instance
from nearopt.lower_bounded_location.stages import Run
from nearopt.scenes import listed, several, shown
from nearopt.scenes.boards.site_edits import facility_letters

REASONS = {
    "up": "{source} is short, and has heard from all that point to it. It closes, and "
    "sends its {clients} along its arrow to {target}.",
    "pair": "{source} and {target} point at each other, and {source} is short. Its "
    "{clients} cross the double edge to {target}.",
    "rescue": "Even together the pair has only {clients}. They go on to {target}, the "
    "nearest site that was full when this stage began.",
}


class Told(NamedTuple):
    """A caption, the line of `run_stages` that it is about, and what to draw."""

    caption: str
    line: str
    stage: Stage
    assignment: Sequence[int] | None = None


def attending(caption: str, line: str, title: str, assignment: Sequence[int]) -> Told:
    """Tell of a moment at which every client has a facility."""
    return Told(caption, line, Stage(title, Counter(assignment)), assignment)


def whole_run(instance: Instance, alpha: float, run: Run) -> Iterator[Told]:
    """Go through all four stages."""
    names = facility_letters(len(instance.opening_costs))
    yield from first_stage(instance, alpha, run.rounds, "rounds = ", "rounds = ")
    yield from _gathering(instance, run, names)
    yield from _market(run, names)
    caption = (
        "The pupils return to where they live, and keep their new schools. Every open "
        f"school has {instance.lower_bound} or more, and the cost is "
        f"{shown(instance.cost(run.assignment))}."
    )
    yield attending(caption, "assignment = ", "The result", run.assignment)


def first_stage(
    instance: Instance,
    alpha: float,
    rounds: Sequence[Sequence[int]],
    opening_line: str,
    closing_line: str,
) -> Iterator[Told]:
    """Tell of the surcharges, of what opens, and of what is closed again."""
    costs, bound = surcharged_costs(instance, alpha), instance.lower_bound
    names, needed = facility_letters(len(costs)), shown(float(alpha * bound))
    yield Told(
        f"Each school's cost is raised by {shown(float(2 * alpha / (1 - alpha)))} "
        f"times the distances to its {several(bound, 'nearest pupil')}. A school with "
        "few pupils nearby becomes dear.",
        opening_line,
        Stage(
            "Stage 1: surcharged costs f′", {}, notes=_rounded(range(len(costs)), costs)
        ),
    )
    for number, homes in enumerate(rounds):
        opened = listed(names[i] for i in sorted(set(homes)))
        text = f"At those costs, and with no bound, schools open at {opened}."
        if number:
            closed = listed(names[i] for i in set(rounds[number - 1]) - set(homes))
            text = f"{closed} has fewer than αB = {needed} pupils, so it closes."
        if homes is rounds[-1]:
            text += f" All open schools have at least αB = {needed} pupils."
        line = closing_line if number else opening_line
        yield attending(text, line, "Stage 1", homes)


def _rounded(facilities: Sequence[int], prices: Sequence[float]) -> dict[int, str]:
    pairs = zip(facilities, prices, strict=True)
    return {i: f"{float(price):.{int(price < 100)}f}" for i, price in pairs}


def _gathering(instance: Instance, run: Run, names: Sequence[str]) -> Iterator[Told]:
    homes = run.rounds[-1]
    costs = first_instance(instance, homes).opening_costs
    yield Told(
        "In I₁ each pupil lives at the school that stage 1 chose. Those schools now "
        "cost nothing, and any others keep their costs.",
        "sites = ",
        Stage(
            "Stage 2: costs in I₁",
            Counter(homes),
            notes=dict(enumerate(map(shown, costs))),
        ),
    )
    unused = listed(name for i, name in enumerate(names) if i not in homes)
    yield Told(
        f"I₂ drops the schools where nobody lives: {unused}. What remains is a count "
        "for each site, and the distances between the sites.",
        "sites = ",
        _stage("Stage 2: the instance I₂", run.sites),
    )


def _market(run: Run, names: Sequence[str]) -> Iterator[Told]:
    sites, market, at = run.sites, run.market, run.sites.facilities
    if not any(market.demand):
        caption = "No site has an empty seat, so stages 3 and 4 have nothing to do."
        yield Told(caption, "market = ", _stage("Stage 3: no demand", sites))
        return
    yield Told(
        f"The empty seats are the demand, {sum(market.demand)} in all. Pupils above "
        f"the line are free supply, {sum(market.spare)} in all. Any more must come "
        "from selecting a site, at the price by its bar.",
        "market = ",
        _stage("Stage 3: the market's prices", sites)._replace(
            notes=_rounded(at, market.prices)
        ),
    )
    shipped = [move for move in run.transfers if move.rule == "shipment"]
    selected = [at[site] for site in run.selected]
    routes = listed(
        f"{move.clients} from {names[at[move.source]]} to {names[at[move.target]]}"
        for move in shipped
    )
    sites = sites._replace(counts=after(sites.counts, shipped))
    yield Told(
        f"Local search selects {listed(names[i] for i in selected)}, and pupils follow "
        f"the shipments: {routes}. Every site that was not selected is now full.",
        "= market_transfers",
        _stage("Stage 3: the shipments", sites, shipped)._replace(
            notes=dict.fromkeys(selected, "selected")
        ),
    )
    yield from last_stage(sites, market.capacity, run.transfers[len(shipped) :], names)


def last_stage(
    sites: Sites, bound: int, transfers: Sequence[Transfer], names: Sequence[str]
) -> Iterator[Told]:
    """Tell of the graph G, and of each transfer that settles the leftovers."""
    at, parents = sites.facilities, arrows(sites.counts, sites.gaps, bound)
    edges = [(at[site], at[parent], 0) for site, parent in parents.items()]
    yield Told(
        f"Still short: {listed(names[at[site]] for site in parents)}. In the graph G, "
        "a short site points to its nearest neighbour.",
        "+= settle",
        _stage("Stage 4: the graph G", sites)._replace(arrows=edges),
    )
    for move in transfers:
        sites = sites._replace(counts=after(sites.counts, [move]))
        source, target = names[at[move.source]], names[at[move.target]]
        text = REASONS[move.rule].format(
            source=source, target=target, clients=move.clients
        )
        count = sites.counts[move.target]
        verdict = "enough to stay open" if count >= bound else "still too few"
        yield Told(
            f"{text} That makes {count} at {target}: {verdict}.",
            "+= settle",
            _stage("Stage 4: the leftovers", sites, [move]),
        )


def _stage(title: str, sites: Sites, moves: Sequence[Transfer] = ()) -> Stage:
    at = sites.facilities
    drawn = [(at[move.source], at[move.target], move.clients) for move in moves]
    return Stage(title, dict(zip(at, sites.counts, strict=True)), drawn)
