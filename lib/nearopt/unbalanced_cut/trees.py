"""Section 2.4: the dynamic program on a tree, and the schemes that round its weights.

The paper tabulates the least capacity a(v, k) that leaves weight at most k below v. We
store only the steps of that staircase, and count the weight cut off, not the weight
left. Keeping a node then leaves a table as it is.
"""

from bisect import bisect_right
from collections.abc import Collection, Hashable, Iterator, Sequence
from fractions import Fraction
from typing import Any, NamedTuple

import networkx as nx

from nearopt.core.errors import SizeLimitError
from nearopt.core.trees import hang
from nearopt.core.validation import flag
from nearopt.unbalanced_cut.network import Network, Side, checked_network
from nearopt.unbalanced_cut.problem import Cut, checked_share, cut_result, feasible_side

Plan = tuple[int, int, Any]
"""Capacity spent, weight saved, and the nodes cut off, as nested pairs."""

MAX_PLANS = 300_000
MAX_PAIRS = 100_000_000


class TreeInstance(NamedTuple):
    """What the tables are made from. `order` starts at the source, and goes down."""

    order: list[int]
    children: list[list[int]]
    edge_above: list[int]
    budget: int


def tree_instance(T: nx.Graph, network: Network) -> TreeInstance:
    """Hang a feasible tree from its source. An arc towards the source is free."""
    if not nx.is_tree(T):
        raise ValueError(
            "T must be a tree, but it has a cycle, has two edges between the same "
            "nodes, or is not connected"
        )
    feasible_side(network)
    tree = hang(list(network.edges), network.source)
    edge_above = [network.arcs.get((u, v), 0) for v, u in enumerate(tree.parent)]
    order = [tree.root, *tree.descent]
    return TreeInstance(order, tree.children(), edge_above, network.allowance())


def combined(left: list[Plan], right: list[Plan], budget: int) -> list[Plan]:
    """Pair the plans of two branches. Keep those that save more than all cheaper."""
    costs = [spent for spent, _, _ in right]
    pairs = sum(bisect_right(costs, budget - spent) for spent, _, _ in left)
    _check_count(pairs, MAX_PAIRS, "two branches may make", "pairs of plans")
    best: dict[int, Plan] = {}
    for spent, saved, cuts in left:
        for more_spent, more_saved, more_cuts in right:
            cost, gain = spent + more_spent, saved + more_saved
            if cost > budget:
                break
            if gain not in best or cost < best[gain][0]:
                best[gain] = cost, gain, (cuts, more_cuts)
        if len(best) > 2 * MAX_PLANS:  # weed now, before memory runs out
            best = {plan[1]: plan for plan in _useful(best)}
    return _useful(best)


def _useful(best: dict[int, Plan]) -> list[Plan]:
    """Drop each plan that costs as much as one that saves more."""
    table: list[Plan] = []
    for gain in sorted(best, reverse=True):
        if not table or best[gain][0] < table[-1][0]:
            table.append(best[gain])
    _check_count(len(table), MAX_PLANS, "a table may hold", "plans")
    return table[::-1]


def tables(
    tree: TreeInstance, weights: Sequence[int], sinks: Collection[int]
) -> Iterator[list[Plan]]:
    """Yield each node's plans, cheapest first, from the leaves up to the source."""
    done: dict[int, list[Plan]] = {}
    below = list(weights)
    for v in reversed(tree.order):
        branches = [done.pop(child) for child in tree.children[v]]
        below[v] += sum(below[child] for child in tree.children[v])
        if v in sinks:
            branches = [[]]  # no plan may keep this node
        table: list[Plan] = branches.pop() if branches else [(0, 0, ())]
        for branch in branches:
            table = combined(table, branch, tree.budget)
        if v != tree.order[0] and (cost := tree.edge_above[v]) <= tree.budget:
            while table and table[-1][0] >= cost:
                table.pop()  # cutting above v saves everything below it, for no more
            table.append((cost, below[v], v))
        done[v] = table
        yield table


def _check_count(count: int, limit: int, subject: str, things: str) -> None:
    if count > limit:
        raise SizeLimitError(
            f"T: {subject} at most {limit:,} {things}; use coarser node weights, or "
            "tree_ptas with a larger eps"
        )


def best_side(
    tree: TreeInstance, weights: Sequence[int], sinks: Collection[int]
) -> Side | None:
    """Return the lightest affordable side without any of `sinks`, if there is one."""
    *_, table = tables(tree, weights, sinks)
    if not table:
        return None
    cut_off, unread = set(), [min(table, key=lambda plan: (-plan[1], plan[0]))[2]]
    while unread:
        cuts = unread.pop()
        if isinstance(cuts, int):
            cut_off.add(cuts)
        else:
            unread.extend(cuts)
    side = tree.order[:1]
    for v in side:
        side.extend(child for child in tree.children[v] if child not in cut_off)
    return frozenset(side)


def on_tree(
    T: nx.Graph,
    source: Hashable,
    sink: Hashable | None,
    budget: float,
    *,
    maximize: bool = False,
    edge_weight: str | None = "weight",
    node_weight: str | None = "weight",
) -> Cut:
    """Find an optimal cut of a tree, by dynamic programming.

    Parameters
    ----------
    T
        A tree, directed or not.
    source, sink, budget, edge_weight, node_weight
        As for `parametric_flow`.
    maximize
        Solve MaxSBCC: the cut is the same, and the value is the sink side's weight.

    Returns
    -------
    Cut
        Whole weights with total W make O(n W²) pairs of plans, and unit weights
        O(n²). Other weights can make exponentially many: `SizeLimitError` is raised
        as soon as a table passes 300,000 plans, or two would make 10⁸ pairs.

    References
    ----------
    Svitkina, PhD thesis, Cornell 2007, Section 2.4.

    Examples
    --------
    >>> on_tree(nx.path_graph(6), 2, None, budget=1).source_side
    (0, 1, 2)
    """
    maximize = flag(maximize, "maximize")
    network = checked_network(T, source, sink, budget, edge_weight, node_weight, "T")
    side = best_side(tree_instance(T, network), network.weights, {network.sink})
    assert side is not None  # tree_instance has checked the budget
    return cut_result(network, side, "Tree program", 1, "exact", maximize=maximize)


def _guesses(weights: Sequence[int]) -> list[int]:
    """List powers of 2, of which one lies from OPT to 2 OPT unless OPT is 0."""
    least = min(filter(None, weights), default=1)
    return [
        1 << p for p in range(least.bit_length() - 1, sum(weights).bit_length() + 1)
    ]


def rounded_sides(
    network: Network, tree: TreeInstance, error: Fraction, maximize: bool
) -> Iterator[Side]:
    """Solve the tree once per guess, losing at most `error` times that guess."""
    weights = network.weights
    for guess in _guesses(weights):
        top, bottom = (len(tree.order) / (error * guess)).as_integer_ratio()
        sinks = {network.sink}
        if maximize:
            rounded = [min(w, guess) * top // bottom for w in weights]
        else:
            rounded = [-(-w * top // bottom) for w in weights]
            sinks |= {v for v, w in enumerate(weights) if w > guess}
        if (side := best_side(tree, rounded, sinks)) is not None:
            yield side
            if not maximize and network.weight(side) <= guess:
                return  # OPT is at most this guess, so the right one has been tried


def tree_ptas(
    T: nx.Graph,
    source: Hashable,
    sink: Hashable | None,
    budget: float,
    eps: float = 0.1,
    *,
    maximize: bool = False,
    edge_weight: str | None = "weight",
    node_weight: str | None = "weight",
) -> Cut:
    """Cut a tree within the budget, and within a share `eps` of the optimum.

    Parameters
    ----------
    T, source, sink, budget, edge_weight, node_weight
        As for `on_tree`, whose limit on a table applies after rounding.
    eps
        Strictly between 0 and 1. It is twice the paper's ε.
    maximize
        Solve MaxSBCC, and save at least 1 - eps times the most that can be saved.

    Returns
    -------
    Cut
        Found by one dynamic program for each power of 2 in the range of the weights,
        each in time polynomial in n / eps.

    References
    ----------
    Svitkina, PhD thesis, Cornell 2007, Section 2.4.1.

    Examples
    --------
    >>> cut = tree_ptas(nx.path_graph(6), 2, None, budget=1, maximize=True)
    >>> cut.value, cut.guarantee
    (3, 0.9)
    """
    maximize = flag(maximize, "maximize")
    network = checked_network(T, source, sink, budget, edge_weight, node_weight, "T")
    error = checked_share(eps, "eps")
    sides = rounded_sides(network, tree_instance(T, network), error / 2, maximize)
    side, ratio = min(sides, key=network.weight), 1 - error if maximize else 1 + error
    name, reason = "Tree PTAS", "Section 2.4.1"
    return cut_result(network, side, name, ratio, reason, maximize=maximize)
