"""A graph in its parts, over a column for each terminal's load."""

from collections.abc import Callable, Hashable, Iterable, Mapping, Sequence
from functools import partial
from typing import Any

import networkx as nx

from nearopt.scenes import Change, Number, Scene, colours, shown
from nearopt.scenes.boards.graph import MAX_WEIGHT, Network, roomy
from nearopt.scenes.boards.parts import (
    Columns,
    boundaries,
    draw_division,
    largest,
    owners_of,
)

CAPACITY = Number("capacity", 0, MAX_WEIGHT)


def draw(
    scene: Scene,
    parts: Iterable[Iterable[Hashable]] | None,
    G: nx.Graph,
    terminals: Sequence[Hashable],
    *,
    is_tree: bool = False,
    ringed: Iterable[Hashable] = (),
    pieces: Mapping[Hashable, int] | None = None,
    bound: float | None = None,
) -> None:
    """Colour the parts. A step may leave nodes out, and shade up to a `bound`."""
    terminals = list(terminals)
    network = Network.of(
        scene,
        G,
        partial(_mended, terminals),
        edge_weight=CAPACITY,
        is_tree=is_tree,
        actions=partial(_roles, terminals),
        height=roomy(224, G),
    )
    listed = [list(part) for part in parts or ()]
    own = {terminal: colours.hue(at) for at, terminal in enumerate(terminals)}
    fills = own | draw_division(network, listed, pieces)
    owners = {
        v: f"to {terminals[i]}" for v, i in owners_of(listed).items() if v not in own
    }
    do_colours_repeat = len(terminals) > len(colours.HUES)
    network.draw_nodes(fills, terminals, owners if do_colours_repeat else None)
    network.ring(ringed)
    loads = boundaries(network.edits.sketch, listed)
    title = "load: a part's dashed edges"
    if bound is not None:
        title += f"; grey is the bound, {shown(bound)}"
    top = max([*scene.values, *loads, bound or 0])
    columns = Columns.within(scene, scene.band(96, 4, 4), top, title)
    if bound is not None:
        columns.shade(0, bound)
    if listed:
        columns.draw(loads, terminals, largest(loads))


def _mended(terminals: list[Hashable], G: nx.Graph) -> dict[str, Any]:
    """Drop a lost terminal, and if it was the last, let another node take over."""
    if not G:
        raise ValueError("the graph must keep a node, to be a terminal")
    return {"G": G, "terminals": [t for t in terminals if t in G] or [next(iter(G))]}


def _roles(
    terminals: list[Hashable], node: Hashable
) -> dict[str, Callable[[], Change]]:
    def choose(chosen: list[Hashable]) -> Callable[[], Change]:
        return lambda: Change({"terminals": chosen})

    if node not in terminals:
        return {"Make terminal": choose([*terminals, node])}
    others = [terminal for terminal in terminals if terminal != node]
    actions = {"No terminal": choose(others)} if others else {}
    if node != terminals[0]:
        actions["Go first"] = choose([node, *others])
    return actions
