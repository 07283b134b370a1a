"""The runs on a tree: prices go up and money comes down, or each edge gets its part."""

from collections.abc import Hashable, Iterator, Sequence
from dataclasses import replace
from functools import partial
from typing import Any, NamedTuple

import networkx as nx

from nearopt.budget_allocation.figures.scene import (
    Marks,
    draw_marks,
    percent,
    solution_marks,
)
from nearopt.budget_allocation.figures.scene_graphs import Rules
from nearopt.budget_allocation.median import (
    allocate_median,
    median_parts,
    subtree_sizes,
    tree_median,
)
from nearopt.budget_allocation.networks import read_tree
from nearopt.budget_allocation.problem import Allocation, edge_delay
from nearopt.budget_allocation.radius import (
    prices,
    radius_by_root,
    radius_shares,
    tree_radius,
)
from nearopt.core.trees import Rooted
from nearopt.scenes import Narration, Step, several, shown


class Beat(NamedTuple):
    """A moment at the edge above a `node`, with all `shares` and `notes` so far."""

    caption: str
    node: int
    shares: dict[int, float]
    notes: dict[int, str]


def step(caption: str, line: str, G: Any, marks: Marks) -> Step:
    """Return a step whose picture is the network with some marks."""
    return Step(caption, line, partial(draw_marks, G=G, marks=marks, rules=Rules()))


def outcome(result: Allocation, G: Any, budget: float, is_sum: bool = False) -> Marks:
    """Return the marks of a finished run."""
    return solution_marks((result.root, result.budgets), G, budget, is_sum)


def price_story(tree: Rooted, names: Sequence[Hashable]) -> Iterator[Beat]:
    """Tell the tree algorithm for a budget of 1: each edge upwards, and then down."""
    notes = {node: "price 0" for node in tree.descent if node not in tree.parent}
    yield from _upwards(tree, names, notes)
    yield from _downwards(tree, names, notes)


def _upwards(
    tree: Rooted, names: Sequence[Hashable], notes: dict[int, str]
) -> Iterator[Beat]:
    (below, branch), children = prices(tree), tree.children()
    seen: dict[int, list[float]] = {}
    for node in reversed(tree.descent):
        parent = tree.parent[node]
        seen.setdefault(parent, []).append(branch[node])
        terms = " + ".join(map(shown, seen[parent]))
        caption = (
            f"Upwards. The branch from {names[parent]} through {names[node]} has the "
            f"price (√{shown(tree.length[node])} + √{shown(below[node])})² "
            f"= {shown(branch[node])}."
        )
        notes[parent] = f"price {terms} + …"
        if len(seen[parent]) == len(children[parent]):
            notes[parent] = f"price {shown(below[parent])}"
            why = f"the sum of its branches, {terms} =" if seen[parent][1:] else "also"
            caption += f" The price of {names[parent]} is {why} {below[parent]:.4g}."
        yield Beat(caption, node, {}, dict(notes))


def _downwards(
    tree: Rooted, names: Sequence[Hashable], notes: dict[int, str]
) -> Iterator[Beat]:
    (below, branch), (kept, passed) = prices(tree), radius_shares(tree)
    delay, shares = {tree.root: 0.0}, {}
    for node in tree.descent:
        parent, shares[node] = tree.parent[node], kept[node]
        delay[node] = delay[parent] + edge_delay(tree.length[node], kept[node])
        split = (
            f"The edge and the subtree divide that as √{tree.length[node]:.4g} to "
            f"√{below[node]:.4g}: the edge keeps {percent(kept[node])} and passes on "
            f"{percent(passed[node])}."
        )
        if node not in tree.parent:
            split = f"The edge keeps it all, and the leaf's delay is {delay[node]:.4g}."
            notes[node] = f"delay {shown(delay[node])}"
        caption = (
            f"Downwards. {names[parent]} holds {percent(passed[parent])}. The branch "
            f"through {names[node]} makes up {branch[node]:.4g} of its price of "
            f"{below[parent]:.4g}, and so gets {percent(kept[node] + passed[node])}. "
            f"{split}"
        )
        yield Beat(caption, node, dict(shares), dict(notes))


def _radius_steps(
    G: nx.Graph, root: Hashable = None, budget: float = 1
) -> Iterator[Step]:
    result = tree_radius(G, root, budget=budget)
    links, tree = read_tree(G, result.root, "weight")
    names, start = links.labels, Marks(root=result.root, meaning="at a budget of 1")
    if root is None:
        radii = {node: shown(price) for node, price in radius_by_root(G).items()}
        caption = f"From each root the tree has a price. The least is {result.root}'s."
        marks = replace(start, notes=radii, meaning="price as the root")
        yield step(caption, "def prices", G, marks)
    for caption, node, shares, notes in price_story(tree, names):
        marks = replace(
            start,
            links={(names[tree.parent[v]], names[v]): s for v, s in shares.items()},
            notes={names[v]: note for v, note in notes.items()},
            ringed=[names[node]],
            ring="in hand",
        )
        yield step(caption, "kept[node] =" if shares else "branch[node] =", G, marks)
    caption = f"With a budget of {shown(budget)}, the radius is {shown(result.value)}."
    yield step(caption, "return kept", G, outcome(result, G, budget))


def _median_steps(
    G: nx.Graph, root: Hashable = None, budget: float = 1
) -> Iterator[Step]:
    result = tree_median(G, root, budget=budget)
    links, tree = read_tree(G, result.root, "weight")
    names, sizes, parts = links.labels, subtree_sizes(tree), median_parts(tree)
    marks = Marks(
        root=result.root,
        notes={names[v]: str(sizes[v]) for v in tree.descent},
        meaning="size of subtree",
        ring="in hand",
    )
    why = (
        "is given" if root is not None else "has no branch with over half of the nodes"
    )
    caption = f"The root {result.root} {why}. Count the nodes that use each edge."
    yield step(caption, "sizes =", G, marks)
    for node in tree.descent:
        edge = names[tree.parent[node]], names[node]
        caption = (
            f"The edge to {edge[1]} delays {several(sizes[node], 'node')}, so its part "
            f"is √({sizes[node]} × {shown(tree.length[node])}) = {shown(parts[node])}."
        )
        marks = replace(marks, links={**marks.links, edge: None}, ringed=edge[1:])
        yield step(caption, "return [sqrt", G, marks)
    caption = (
        f"The parts add up to {shown(sum(parts))}, and the budget is shared in "
        f"proportion to them. The sum of the delays is {shown(result.value)}."
    )
    yield step(caption, "shares =", G, outcome(result, G, budget, is_sum=True))


RADIUS = {"tree_radius": Narration([prices, radius_shares], _radius_steps)}
MEDIAN = {"tree_median": Narration([median_parts, allocate_median], _median_steps)}
