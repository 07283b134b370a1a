"""Each algorithm's run: the bounds that it tries, and how the parts grow."""

from collections.abc import Hashable, Iterable, Iterator, Sequence
from functools import partial
from typing import Any

import networkx as nx

from nearopt.multiway_cut import covering, isolating_cuts, min_max_cut, on_tree
from nearopt.multiway_cut.covering import Nodes, cover_steps, uncross
from nearopt.multiway_cut.figures.scene import draw
from nearopt.multiway_cut.isolating import baseline, isolated
from nearopt.multiway_cut.on_tree import cut_and_group, grouped
from nearopt.multiway_cut.problem import Network, Owners, between, checked_network
from nearopt.multiway_cut.proposals import checked_subroutine
from nearopt.multiway_cut.search import search_bound
from nearopt.scenes import Narration, Step, listed, several, shown, watch

ATTEMPT = "owners = attempt"


def load_of(network: Network, nodes: Nodes) -> float:
    """Return the capacity that leaves a set of numbered nodes."""
    rest = set(range(len(network.labels))) - nodes
    return network.unit.times(between(network.links, nodes, rest))


def _names(network: Network, nodes: Nodes) -> str:
    return "{" + ", ".join(sorted(str(network.labels[v]) for v in nodes)) + "}"


def told_turn(
    network: Network, before: Sequence[Nodes], step: covering.Step
) -> Iterator[tuple[str, Sequence[Nodes], Nodes]]:
    """Give captions for a turn, each with the parts and the nodes to be ringed."""
    name = network.labels[network.terminals[step.turn]]
    new = step.proposed.difference(*before)
    idle = (
        "It can afford no new node." if step.unassigned else "No node is left to win."
    )
    gain = f"It wins {_names(network, new)}." if new else idle
    load = shown(load_of(network, step.proposed))
    caption = (
        f"Round {step.round}: {name} proposes the ringed set, of load {load}. {gain}"
    )
    yield caption, before, step.proposed
    if step.parts[step.turn] == before[step.turn]:
        return
    notes = []
    for other, old in enumerate(before):
        if other != step.turn and (overlap := old & step.proposed):
            rival = network.labels[network.terminals[other]]
            p, q = (
                shown(network.unit.times(between(network.links, overlap, rest)))
                for rest in (old - overlap, step.proposed - overlap)
            )
            winner = rival if overlap <= step.parts[other] else name
            notes.append(
                f"The overlap {_names(network, overlap)} is tied to {rival}'s part "
                f"by {p} and to the proposal by {q}, so {winner} gets it."
            )
    notes.append(f"{name} now has {_names(network, step.parts[step.turn])}.")
    yield (
        f"{' '.join(notes)} Unassigned: {len(step.unassigned)}.",
        step.parts,
        frozenset(),
    )


def _step(
    G: nx.Graph,
    network: Network,
    caption: str,
    line: str,
    parts: Iterable[Nodes] = (),
    ringed: Nodes = frozenset(),
    **marks: Any,
) -> Step:
    def named(nodes: Iterable[int]) -> list[Hashable]:
        return [network.labels[v] for v in nodes]

    given = {"G": G, "terminals": named(network.terminals), "ringed": named(ringed)}
    return Step(
        caption, line, partial(draw, parts=[*map(named, parts)], **given, **marks)
    )


def _group(owners: Owners, index: int) -> Nodes:
    return frozenset(v for v, owner in enumerate(owners) if owner == index)


def _covering_steps(G: nx.Graph, terminals: Sequence[Hashable]) -> Iterator[Step]:
    network = checked_network(G, terminals, "weight")
    tries = watch(partial(min_max_cut, G, terminals), [search_bound], at=[ATTEMPT])
    units = min(each["bound"] for each in tries if each["owners"] is not None)
    refused = [network.unit.times(t["bound"]) for t in tries if t["owners"] is None]
    bound = network.unit.times(units)
    step = partial(_step, G, network, bound=bound)
    opening = f"Here is the run for B = {shown(bound)}, where the search for B ended."
    if refused:
        opening += f" With B = {shown(max(refused))} the rounds had left nodes over."
    parts = tuple(frozenset({terminal}) for terminal in network.terminals)
    yield step(f"{opening} Each part begins as its terminal.", "parts = [", parts)
    for turn in checked_subroutine(network).steps([units] * len(parts)):
        overlaps = any(p & turn.proposed for p in parts if p != parts[turn.turn])
        for caption, now, ringed in told_turn(network, parts, turn):
            settling = "side = uncross" if overlaps else "parts[turn] |="
            yield step(caption, "= propose" if ringed else settling, now, ringed)
        parts = turn.parts
    yield step(told_end(network, parts), "if not unassigned", parts)


def told_end(network: Network, parts: Sequence[Nodes]) -> str:
    """Give the caption for a run that has covered the graph."""
    worst = shown(max((load_of(network, part) for part in parts), default=0))
    return f"The round ends with every node assigned. The largest load is {worst}."


def _isolating_steps(G: nx.Graph, terminals: Sequence[Hashable]) -> Iterator[Step]:
    network = checked_network(G, terminals, "weight")
    step, owners = partial(_step, G, network), isolated(network)
    *sides, rest = (_group(owners, index) for index in range(len(terminals) + 1))
    for count, (terminal, side) in enumerate(zip(terminals, sides, strict=True), 1):
        caption = (
            f"The cheapest cut between {terminal} and the other terminals costs "
            f"{shown(load_of(network, side))}, and keeps {_names(network, side)}."
        )
        parts = sides[:count] + [frozenset()] * (len(sides) - count)
        yield step(caption, "in cheapest_side", parts, side)
    cut, final = isolating_cuts(G, terminals), baseline(network)[0]
    verdict = "No node is left over"
    if rest:
        heir = terminals[final[min(rest)]]
        verdict = f"The rest goes to {heir}, as no other heir would do better"
    caption = f"{verdict}. The largest load is {shown(cut.value)}."
    parts = [_group(final, index) for index in range(len(sides))]
    yield step(caption, "return min(choices", parts, rest)


def _tree_steps(G: nx.Graph, terminals: Sequence[Hashable]) -> Iterator[Step]:
    network, cutting = checked_network(G, terminals, "weight"), "pieces = cut_tree"
    call = partial(on_tree, G, terminals)
    moments = watch(call, [search_bound, cut_and_group], at=[cutting, ATTEMPT])
    accepted = {}
    for cut, attempt in zip(moments[::2], moments[1::2], strict=True):
        pieces, bound = cut["pieces"], network.unit.times(attempt["bound"])
        step, said = partial(_step, G, network, bound=bound), f"Try B = {shown(bound)}."
        if pieces is None:
            why = "Every cutting that parts the terminals has a piece of load above B"
            yield step(f"{said} {why}, so B is too small.", "if pieces is None")
            continue
        said += f" The cheapest cutting has {several(max(pieces) + 1, 'piece')}, whose"
        if attempt["owners"] is None:
            said += f" loads add up to more than {len(terminals)}B. So B is too small."
        else:
            said += f" loads add up to at most {len(terminals)}B. So B is accepted."
            accepted[attempt["bound"]] = pieces, attempt["owners"]
        homes = [_group(pieces, pieces[terminal]) for terminal in network.terminals]
        named = dict(zip(network.labels, pieces, strict=True))
        yield step(said, "if sum(loads)", homes, pieces=named)
    yield from _grouping_steps(G, network, min(accepted), *accepted[min(accepted)])


def _grouping_steps(
    G: nx.Graph, network: Network, units: int, pieces: Owners, owners: Owners
) -> Iterator[Step]:
    bound = network.unit.times(units)
    step = partial(_step, G, network, bound=bound)
    named = dict(zip(network.labels, pieces, strict=True))
    homes = [pieces[terminal] for terminal in network.terminals]
    parts = [_group(pieces, home) for home in homes]
    caption = (
        f"The search ends at B = {shown(bound)}. Each terminal keeps its own piece of "
        "that cutting."
    )
    yield step(caption, "owner = {", parts, pieces=named)
    for nodes in (_group(pieces, p) for p in sorted(set(pieces) - set(homes))):
        taker = owners[min(nodes)]
        parts[taker] |= nodes
        caption = (
            f"The ringed piece has no terminal, and a load of "
            f"{shown(load_of(network, nodes))}. It goes to "
            f"{network.labels[network.terminals[taker]]}, the lightest so far."
        )
        yield step(caption, "owner[piece] =", parts, nodes, pieces=named)
    loads = listed(load_of(network, part) for part in parts)
    yield step(
        f"Every piece has an owner. The loads are {loads}.", "return [owners", parts
    )


IN_GRAPHS = {
    "min_max_cut": Narration([uncross, cover_steps], _covering_steps),
    "isolating_cuts": Narration([isolated, baseline], _isolating_steps),
}
IN_TREES = {"on_tree": Narration([cut_and_group, grouped], _tree_steps), **IN_GRAPHS}
