"""Budgets on a small tree, and the delays that they cause."""

from collections.abc import Hashable, Iterable, Mapping
from math import sqrt

from nearopt.budget_allocation.figures.scene import percent
from nearopt.budget_allocation.figures.sketch import Sketch
from nearopt.budget_allocation.instances import Link
from nearopt.budget_allocation.median import median_by_root
from nearopt.budget_allocation.problem import delays
from nearopt.budget_allocation.radius import in_series, radius_by_root
from nearopt.core.graphs import Edge
from nearopt.core.tables import format_cell
from nearopt.core.validation import non_negative
from nearopt.drawing import Picture, canvas, palette


def tree_picture(
    links: Iterable[Link], root: Hashable, budgets: Mapping[Edge, float]
) -> Picture:
    """Draw any budgets on a tree, with the delays that they cause."""
    sketch = Sketch(links, root)
    found = delays(sketch.graph, budgets, root)
    total = sum(budgets.values()) or 1
    shares = {
        sketch.tree.lower_end(*map(sketch.names.index, edge)): amount / total
        for edge, amount in budgets.items()
    }
    notes = {v: f"delay {format_cell(x)}" for v, x in enumerate(found.values())}
    listed = ", ".join(f"{name} {format_cell(x)}" for name, x in found.items())
    alt = f"A tree hung from {root}, with lengths and shares. The delays: {listed}."
    return sketch.draw(alt, shares, notes, palette.BASELINE)


def series_picture(length: float, price: float) -> Picture:
    """Plot the radius of one edge above a subtree, against the edge's share."""
    if not (non_negative(length, "length") and non_negative(price, "price")):
        raise ValueError("length and price must be positive to draw")
    best, least = sqrt(length) / (sqrt(length) + sqrt(price)), in_series(length, price)
    alt = (
        "As the edge's share grows, its delay falls and the subtree's rises. Their sum "
        f"is least, {format_cell(least)}, at a share of {percent(best)}."
    )
    picture, (axes,) = canvas(alt, 2.7)
    xs = [step / 400 for step in range(1, 400)]
    edge, subtree = [length / x for x in xs], [price / (1 - x) for x in xs]
    total = [a + b for a, b in zip(edge, subtree, strict=True)]
    axes.plot(xs, edge, ":", color=palette.OTHERS[0], label="the edge", linewidth=2)
    axes.plot(xs, subtree, "-.", color=palette.OTHERS[1], label="the subtree")
    axes.plot(xs, total, color=palette.ALGORITHM, label="their sum")
    axes.plot(best, least, "o", color=palette.OPTIMUM)
    axes.text(
        best, 1.12 * least, f"{format_cell(least)} at {percent(best)}", ha="center"
    )
    axes.set(xlabel="the edge's share, x", ylabel="delay", xlim=(0, 1))
    axes.set_ylim(0, 2.2 * least)
    axes.legend(loc="lower center", bbox_to_anchor=(0.5, 1), ncols=3, frameon=False)
    return picture


def roots_picture(links: Iterable[Link], root: Hashable) -> Picture:
    """Write by each node the radius and the sum of delays, were it the root."""
    sketch = Sketch(links, root)
    radii = list(radius_by_root(sketch.graph).values())
    sums = list(median_by_root(sketch.graph).values())
    notes = {v: f"radius {x:.4g}\nsum {sums[v]:.4g}" for v, x in enumerate(radii)}
    best = radii.index(min(radii))
    alt = (
        "The tree, with each node's least radius and least sum of delays as the root. "
        f"{sketch.names[best]} is marked, and has the least radius, {radii[best]:.4g}."
    )
    picture = sketch.draw(alt, {}, notes, palette.OPTIMUM, [best])
    if not sketch.sideways:
        picture.axes[0].set_ylim(-sketch.depth - 0.7, 0.5)
    return picture
