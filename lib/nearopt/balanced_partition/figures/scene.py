"""A graph in its parts, over columns for their weights and their boundaries."""

from collections.abc import Hashable, Iterable

import networkx as nx

from nearopt.balanced_partition.problem import Instance, checked_instance
from nearopt.scenes import WIDTH, Number, Scene, colours, shown
from nearopt.scenes.boards.graph import MAX_WEIGHT, Network, roomy
from nearopt.scenes.boards.parts import (
    Columns,
    Parts,
    boundaries,
    draw_division,
    largest,
)
from nearopt.scenes.boards.sketch import weight_of
from nearopt.scenes.shapes import Box

COST, WEIGHT = Number("cost", 0, MAX_WEIGHT), Number("weight", 0, MAX_WEIGHT)


def draw(
    scene: Scene,
    parts: Iterable[Iterable[Hashable]] | None,
    G: nx.Graph,
    k: int,
    *,
    ringed: Iterable[Hashable] = (),
) -> None:
    """Write its weight in each node. A step may leave some nodes out of all parts."""
    instance, listed = checked_instance(G, k), [list(part) for part in parts or ()]
    network = Network.of(
        scene, G, edge_weight=COST, node_weight=WEIGHT, height=roomy(230, G)
    )
    sketch = network.edits.sketch
    network.draw_nodes(
        draw_division(network, listed),
        labels={node: _label(node) for node in sketch},
        names={node: shown(weight_of(data)) for node, data in sketch.nodes.items()},
    )
    network.ring(ringed)
    band = scene.band(100, 4, 4)
    _draw_weights(scene, band._replace(right=WIDTH / 2 - 6), instance, listed)
    costs, right = boundaries(sketch, listed), band._replace(left=WIDTH / 2 + 6)
    top = max([*scene.values, *costs], default=0)
    columns = Columns.within(scene, right, top, "boundary: dashed edges")
    columns.draw(costs, range(len(costs)), largest(costs))


def _label(node: Hashable) -> str | None:
    """Tell a name from a weight. The place of a grid's cell says which it is."""
    if isinstance(node, tuple):
        return None
    return f"#{node}" if isinstance(node, int) else str(node)


def _draw_weights(scene: Scene, box: Box, instance: Instance, parts: Parts) -> None:
    mesh, amount = instance.mesh, instance.weight_unit.times
    weights = dict(zip(mesh.labels, mesh.weights, strict=True))
    loads = [sum(weights[node] for node in part) for part in parts]
    low, high = max(mesh.average - mesh.slack, 0), mesh.average + mesh.slack
    title = f"weight: {shown(amount(low))} to {shown(amount(high))}"
    columns = Columns.within(scene, box, amount(max([high, *loads])), title)
    columns.shade(amount(low), amount(high))
    outside = {index for index, load in enumerate(loads) if not low <= load <= high}
    columns.draw([*map(amount, loads)], range(len(loads)), outside, colours.FAULT)
