"""The runs of the local search, of greedy, and of the exact aggregate search."""

from collections.abc import Iterator, Sequence
from functools import partial
from typing import Any

from nearopt.hierarchical_location.exact_aggregate import aggregate_search
from nearopt.hierarchical_location.figures.scene import draw
from nearopt.hierarchical_location.greedy import accepted_offers
from nearopt.hierarchical_location.local_search import (
    BEST_SCALE,
    improving_moves,
    local_search,
)
from nearopt.hierarchical_location.problem import (
    Assignment,
    Move,
    checked_costs,
    evaluate,
)
from nearopt.scenes import Narration, Step, listed, shown, watch
from nearopt.scenes.boards.site_edits import facility_letters


def clients_listed(clients: Sequence[int]) -> str:
    """Name one client or several."""
    return f"client{'s' * (len(clients) > 1)} {listed(clients)}"


def routes(move: Move, names: Sequence[str]) -> str:
    """Say where a disperse move sends whom."""
    told = []
    for host in sorted({host for _, host in move.groups}):
        clients = sorted(j for group, to in move.groups if to == host for j in group)
        verb = "keeps {}" if host == move.facility else f"sends {{}} to {names[host]}"
        told.append(verb.format(clients_listed(clients)))
    return f"{names[move.facility]} {' and '.join(told) or 'has no clients'}"


def move_told(move: Move, names: Sequence[str]) -> str:
    """Say what kind of move is made, and who moves."""
    if move.kind == "disperse":
        return f"No aggregate improves, so disperse: {routes(move, names)}"
    taken = clients_listed(move.groups[0].clients)
    return f"Aggregate: {names[move.facility]} takes {taken}"


def _cost(given: dict[str, Any], assignment: Assignment) -> str:
    return shown(evaluate(given["distances"], given["cost_tree"], assignment).value)


def _step(
    caption: str, line: str, given: dict[str, Any], before: Assignment, now: Assignment
) -> Step:
    """Ring those who have just moved, with dashes to where they were."""
    moved = [client for client, host in enumerate(now) if host != before[client]]
    given = {**given, "start": before if moved else None}
    return Step(caption, line, partial(draw, assignment=now, ringed=moved, **given))


def _opening(given: dict[str, Any], line: str, now: Assignment) -> Step:
    name = facility_letters(len(given["distances"]))[now[0]]
    where = "as given" if "start" in given else f"at {name}, the best single facility"
    caption = f"The clients start {where}, at a cost of {_cost(given, now)}."
    return _step(caption, line, given, now, now)


def _search_steps(**given: Any) -> Iterator[Step]:
    lines = ["assignment = starting_point", "assignment = move.applied"]
    first, *moments = watch(partial(local_search, **given), [local_search], lines)
    now, names = first["assignment"], facility_letters(len(given["distances"]))
    yield _opening(given, "gaps, facilities", now)
    for moment in moments:
        before, now, move = now, moment["assignment"], moment["move"]
        caption = (
            f"{move_told(move, names)}. With services counted {shown(BEST_SCALE)} "
            f"times, the move promises to save {shown(-move.value)}. The real cost "
            f"goes from {_cost(given, before)} to {_cost(given, now)}."
        )
        yield _step(caption, f"best_{move.kind}", given, before, now)
    caption = (
        "No aggregate and no disperse move promises to save enough, so the search "
        f"stops at a cost of {_cost(given, now)}."
    )
    yield _step(caption, "return", given, now, now)


def _aggregate_steps(**given: Any) -> Iterator[Step]:
    run = partial(
        aggregate_search,
        given["distances"],
        given["cost_tree"],
        start=given.get("start"),
    )
    start, idle, gain = "= starting_point", "gain += 1", "= move.applied"
    first, *moments = watch(run, [aggregate_search], [start, idle, gain])
    now, names = first["assignment"], facility_letters(len(given["distances"]))
    yield _opening(given, start, now)
    for moment in moments:
        before, now, move = now, moment["assignment"], moment["move"]
        caption = f"{names[move.facility]} finds no set of clients worth taking."
        if moment.line == gain:
            caption = (
                f"{move_told(move, names)}. Counting what the others can then sell, "
                f"that saves {shown(-move.value)}, and leaves {_cost(given, now)}."
            )
        yield _step(caption, moment.line, given, before, now)
    caption = f"Every facility has had a turn in vain. The cost is {_cost(given, now)}."
    yield _step(caption, "return priced", given, now, now)


def _greedy_steps(**given: Any) -> Iterator[Step]:
    rows = given["distances"]
    hosts: list[int | None] = [None] * len(rows[0])
    caption = f"All {len(hosts)} clients are waiting for an offer."
    yield Step(caption, "waiting = ", partial(draw, assignment=None, **given))
    for offer in accepted_offers(rows, checked_costs(given["cost_tree"], rows, "cost")):
        hosts = [
            offer.facility if j in offer.clients else i for j, i in enumerate(hosts)
        ]
        caption = (
            f"The cheapest offer is {facility_letters(len(rows))[offer.facility]}'s, "
            f"for {clients_listed(sorted(offer.clients))}: {shown(offer.price)} a "
            f"head, travel and services included. Still waiting: {hosts.count(None)}."
        )
        picture = partial(draw, assignment=hosts, ringed=offer.clients, **given)
        yield Step(caption, "offer = ", picture)


SEARCHES = {
    "local_search": Narration([improving_moves], _search_steps),
    "aggregate_search": Narration([aggregate_search], _aggregate_steps),
}
GREEDY = {"greedy": Narration([accepted_offers], _greedy_steps)}
