"""The runs that choose their links: the search trees, the MST and the star."""

from collections.abc import Hashable, Iterator, Mapping, Sequence
from dataclasses import replace
from functools import partial
from itertools import pairwise
from typing import Any

from nearopt.budget_allocation.baselines import mst_radius, star_radius
from nearopt.budget_allocation.figures.scene import Marks, draw_network
from nearopt.budget_allocation.figures.scene_graphs import Rules
from nearopt.budget_allocation.figures.scene_points import arc
from nearopt.budget_allocation.figures.steps_trees import outcome, step
from nearopt.budget_allocation.line import level_shares, line_radius
from nearopt.budget_allocation.metric import metric_radius, plan, unfold
from nearopt.budget_allocation.networks import read_network
from nearopt.budget_allocation.radius import all_radii
from nearopt.core.graphs import Edge, Pair
from nearopt.core.trees import Rooted
from nearopt.scenes import WIDTH, Narration, Scene, Step, colours, several, shown, watch
from nearopt.scenes.axes import Axis
from nearopt.scenes.steps import unnamed

Names = Sequence[Hashable]
STRIP, STRIP_ARCS = 74, 46
_LEVEL = "Level {} links to the middle of each stretch that is left."


def _links(pairs: Sequence[Pair], names: Names) -> dict[Edge, None]:
    return dict.fromkeys((names[u], names[v]) for u, v in pairs)


def _levels(tree: Rooted) -> Iterator[tuple[int, list[int], list[Pair]]]:
    """Yield each depth, the nodes at it, and the edges down to it."""
    depths = tree.depths()
    for depth in range(1, max(depths) + 1):
        edges = [(tree.parent[v], v) for v in tree.descent if depths[v] <= depth]
        yield depth, [v for _, v in edges if depths[v] == depth], edges


def _draw_unfolded(
    scene: Scene,
    G: Any,
    marks: Marks,
    position: Mapping[Hashable, float],
    span: float,
) -> None:
    """Draw the network, and under it the line with the links of a search tree."""
    draw_network(scene, G, marks, Rules())
    axis, y = Axis(0, span or 1, 12, WIDTH - 12), scene.band(STRIP).top + STRIP_ARCS + 4
    scene.line([(axis.start, y), (axis.end, y)], colours.MUTED)
    for u, v in marks.links if marks.root is not None else ():
        ends = ((axis(position[node]), y) for node in (u, v))
        scene.line(
            arc(next(ends), next(ends), 1.4 * STRIP_ARCS), scene.colour, width=1.5
        )
    for node, along in position.items():
        fill = colours.FAULT if node in marks.ringed else colours.INK
        scene.circle((axis(along), y), 3, fill=fill)
        scene.text((axis(along), y + 13), node, size=10, room=30)


def _search_tree_steps(G: Any, budget: float = 1) -> Iterator[Step]:
    network = read_network(G, "weight")
    (planned,) = watch(partial(plan, network), [plan], ["shares, _ ="])
    names, mst, tree = network.labels, network.shortest_tree(), planned["tree"]
    along = {names[node]: at for node, at in planned["position"].items()}
    span, walk = max(along.values()), list(along)
    unfolded = partial(partial, _draw_unfolded, G=G, span=span)
    marks = Marks(links=_links(mst.edges, names), ring="in hand")
    caption = (
        f"Find a minimum spanning tree. Its length is {shown(sum(mst.length))}, and a "
        f"walk round it starts at {walk[0]}."
    )
    yield Step(caption, "path =", unfolded(marks=marks, position={walk[0]: 0}))
    for count, (last, node) in enumerate(pairwise(walk), start=2):
        caption = (
            f"The walk next meets {node}, which is {shown(along[node] - along[last])} "
            f"from {last}. So on the line it stands at {shown(along[node])}."
        )
        so_far = {met: along[met] for met in walk[:count]}
        picture = unfolded(marks=replace(marks, ringed=[node]), position=so_far)
        yield Step(caption, "position[node] = ", picture)
    root = names[tree.root]
    caption = (
        f"The middle one of the {several(len(walk), 'node')}, {root}, is the root."
    )
    yield Step(caption, "tree = ", unfolded(marks=Marks(root=root), position=along))
    for depth, nodes, edges in _levels(tree):
        covered = sum(planned["on_line"][v] for v in nodes)
        caption = (
            f"{_LEVEL.format(depth)} Its links do not overlap: they cover "
            f"{shown(covered)} of the line's {shown(span)}."
        )
        marks = replace(
            marks,
            root=root,
            links=_links(edges, names),
            ringed=[names[v] for v in nodes],
        )
        yield Step(caption, "tree = ", unfolded(marks=marks, position=along))
    result = metric_radius(G, budget=budget)
    caption = (
        "Share the budget as is best for the lengths on the line. With the true "
        f"lengths, that gives the radius {shown(result.value)}."
    )
    picture = unfolded(marks=outcome(result, G, budget), position=along)
    yield Step(caption, "shares, _ =", picture)


def _refitted_steps(G: Any, budget: float = 1) -> Iterator[Step]:
    *_, last = _search_tree_steps(G, budget)
    caption = f"First plan as the paper does. {last.caption}"
    yield Step(caption, "= plan(network)", last.draw)
    result = metric_radius(G, budget=budget, refit=True)
    caption = (
        "Keep the links, but choose the root and the shares for their true lengths. "
        f"From {result.root} the radius is {shown(result.value)}."
    )
    yield step(caption, "return allocate", G, outcome(result, G, budget))


def _mst_steps(G: Any, budget: float = 1) -> Iterator[Step]:
    network, result = read_network(G, "weight"), mst_radius(G, budget=budget)
    names, mst = network.labels, network.shortest_tree()
    marks = Marks(links=_links(mst.edges, names), meaning="price as the root")
    caption = f"Find a minimum spanning tree. Its length is {shown(sum(mst.length))}."
    yield step(caption, "tree = best_rooted", G, marks)
    notes = dict(zip(names, map(shown, all_radii(mst)), strict=True))
    caption = f"Price it from every root. It is cheapest from {result.root}."
    marks = replace(marks, root=result.root, notes=notes)
    yield step(caption, "tree = best_rooted", G, marks)
    caption = (
        "Share the budget so that all leaves have the same delay. In series, the "
        f"square roots of lengths add, and the radius is {shown(result.value)}."
    )
    yield step(caption, "return allocate", G, outcome(result, G, budget))


def _star_steps(G: Any, budget: float = 1) -> Iterator[Step]:
    network, result = read_network(G, "weight"), star_radius(G, budget=budget)
    nodes = range(len(network.labels))
    totals = {
        name: shown(sum(network.length(u, v) for v in nodes))
        for u, name in enumerate(network.labels)
    }
    caption = (
        "Add up each node's distances to the others. The least sum, "
        f"{totals[result.root]}, makes {result.root} the root."
    )
    marks = Marks(root=result.root, notes=totals, meaning="sum of distances")
    yield step(caption, "root = totals", G, marks)
    caption = (
        "Link it straight to all others, and share the budget by length. Each link "
        f"then has the same delay, {shown(result.value)}."
    )
    yield step(caption, "return allocate", G, outcome(result, G, budget))


def _line_steps(G: Sequence[Sequence[float]], budget: float = 1) -> Iterator[Step]:
    run = partial(line_radius, [x for (x,) in G], budget=budget)
    (shared,) = watch(run, [line_radius], ["shares ="])
    tree, result = shared["tree"], run()
    caption = f"Sort the points. The middle one, {tree.root}, is the root."
    yield step(caption, "order = sorted", G, Marks(root=tree.root))
    for depth, nodes, edges in _levels(tree):
        caption = (
            f"{_LEVEL.format(depth)} Its links have the length "
            f"{shown(sum(tree.length[v] for v in nodes))} in all."
        )
        links = _links(edges, range(len(G)))
        marks = Marks(root=tree.root, links=links, ringed=nodes, ring="in hand")
        yield step(caption, "tree = line.tree", G, marks)
    caption = (
        "Each level gets the same budget, and divides it by length. The radius is "
        f"{shown(result.value)}."
    )
    yield step(caption, "length / totals", G, outcome(result, G, budget))


IN_GRAPHS = {"mst_radius": Narration([mst_radius], _mst_steps)}
IN_METRICS = unnamed(
    {
        "metric_radius": Narration([unfold, plan], _search_tree_steps),
        "metric_radius_refitted": Narration([metric_radius], _refitted_steps),
        **IN_GRAPHS,
        "star_radius": Narration([star_radius], _star_steps),
    },
    "points",
)
ON_A_LINE = IN_METRICS | unnamed(
    {"line_radius": Narration([line_radius, level_shares], _line_steps)}, "points"
)
