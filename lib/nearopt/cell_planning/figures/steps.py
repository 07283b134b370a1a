"""The runs of Algorithm 3: the best greedy run, its rivals, and the repairs."""

from collections.abc import Iterator
from functools import partial
from typing import Any

from nearopt.cell_planning.figures.scene import draw
from nearopt.cell_planning.greedy import Step as Turn
from nearopt.cell_planning.greedy import greedy_steps, rate
from nearopt.cell_planning.network import Network, checked_arguments
from nearopt.cell_planning.planning import candidates, plan
from nearopt.cell_planning.problem import Flows, satisfied
from nearopt.scenes import Narration, Step, listed, several, shown, watch

FOUND, CHOSEN = "found = candidates", "name = max"


def turn_told(network: Network, turn: Turn, flows: Flows, is_seed: bool) -> str:
    """Say why it is a station's turn, and what comes of it: the `flows`."""
    gain, cost = len(turn.clients), network.costs[turn.station]
    why = (
        "is in the seed" if is_seed else f"has the best rate, {shown(rate(gain, cost))}"
    )
    demands = " + ".join(map(shown, turn.clients.values())) or "nothing"
    capacity = shown(network.capacities[turn.station])
    outcome = (
        f"It opens, and sends {demands} out of its capacity of {capacity}."
        if turn.opens
        else "That is more than we have, so it is passed over for good."
    )
    return (
        f"Station {turn.station} {why}: {gain} more for a cost of {shown(cost)}. "
        f"{outcome} Satisfied: {len(satisfied(network, flows))}. "
        f"Money left: {shown(network.budget - network.cost(flows))}."
    )


def _opens(network: Network, flows: Flows) -> str:
    clients = several(len(satisfied(network, flows)), "client")
    return f"opens {listed(sorted(flows))}, and satisfies {clients}"


def _greedy_run(
    network: Network, best: Flows, depth: int, given: dict[str, Any]
) -> Iterator[Step]:
    seed, bare = list(best)[:depth], partial(draw, plan=None, **given)
    if len(seed) < depth:
        caption = f"The budget pays for no seed of {depth} stations, so H3 is empty."
        yield Step(caption, "grown = ", bare)
        return
    caption = "There is no seed, so the greedy rule runs once, from nothing."
    if depth:
        caption = (
            f"The greedy rule runs from every affordable seed of {depth} stations. We "
            f"follow the run that does best, from {listed(seed)}."
        )
    yield Step(caption, "grown = ", bare)
    flows: Flows = {}
    for turn in greedy_steps(network, seed):
        flows = flows | {turn.station: turn.clients} if turn.opens else flows
        is_seed = turn.station in seed
        line = "opens=True" if is_seed else "opened.add" if turn.opens else "fits = "
        picture = partial(draw, plan=flows, turn=turn.station, **given)
        yield Step(turn_told(network, turn, flows, is_seed), line, picture)


def _steps(level: int | None, **given: Any) -> Iterator[Step]:
    network = checked_arguments(**given)
    [end] = watch(partial(plan, **given, depth=level), [plan], [CHOSEN])
    found, depth, winner = end["found"], end["depth"], end["name"]
    yield from _greedy_run(network, found["H3"], depth, given)
    refilled = ", filled anew now that all its jammers are known" * network.jams
    meanings = {
        "H3": f"the best greedy run{refilled}",
        "H2": f"the best set of fewer than {depth} stations",
        "H1": "the cheapest stations with a client for each",
    }
    for name, meaning in meanings.items():
        if found[name]:
            caption = f"{name} is {meaning}. It {_opens(network, found[name])}."
            yield Step(caption, f'"{name}":', partial(draw, plan=found[name], **given))
    caption = f"The best candidate is {winner}, which {_opens(network, found[winner])}."
    yield Step(caption, "return {", partial(draw, plan=found[winner], **given))


def _polishing_steps(**given: Any) -> Iterator[Step]:
    network, repair = checked_arguments(**given), "= share_leftovers"
    for moment in watch(partial(plan, **given, polish=True), [plan], [repair, CHOSEN]):
        name = moment["name"]
        flows = moment["found"][name]
        caption = f"The best is now {name}, which {_opens(network, flows)}."
        if moment.line == repair:
            before = moment["flows"]
            told = f"Candidate {name} {_opens(network, before)}."
            yield Step(told, FOUND, partial(draw, plan=before, **given))
            caption = (
                "Stations that do harm are closed, and spare capacity is pooled. "
                f"Now {name} {_opens(network, flows)}."
            )
        yield Step(caption, moment.line, partial(draw, plan=flows, **given))


NARRATIONS = {
    "plan": Narration([greedy_steps, candidates], partial(_steps, None)),
    "plan_polished": Narration([plan], _polishing_steps),
    "plan_without_seeds": Narration([greedy_steps, candidates], partial(_steps, 0)),
}
