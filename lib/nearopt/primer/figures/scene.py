"""A graph, and the edges that each vertex of a cover watches."""

from collections.abc import Collection, Hashable, Iterable, Mapping, Sequence
from functools import partial
from typing import Any

from nearopt.primer.problem import Edge, Edges, checked_edges, uncovered, vertices_of
from nearopt.scenes import Number, Scene, colours
from nearopt.scenes.boards.graph import Network, roomy
from nearopt.scenes.boards.sketch import Sketch, weight_of
from nearopt.scenes.shapes import Style

FLOOR_PLAN: dict[Hashable, tuple[float, float]] = {
    **{"a": (0, 1), "b": (0, 0), "c": (1, 0.5), "d": (2, 0.5)},
    **{"e": (3, 1), "f": (3, 0), "g": (4, 0), "h": (4, 1)},
}
MAX_ORDINALS = 12
"""With more edges, their turns are written as bare numbers."""
BARE = Style(colours.FAULT, width=1.5, dashed=True)


def draw(scene: Scene, cover: Iterable[Hashable] | None, edges: Edges) -> None:
    """Fill the cover. An edge that is lit from both ends is paid for twice."""
    network, chosen = _network(scene, edges), list(cover or ())
    _draw_watched(network, chosen, {})
    network.draw_nodes(dict.fromkeys(chosen, scene.colour))
    scene.legend(
        ("in the cover", Style(fill=scene.colour, opacity=0.45)),
        ("watched from this end", _beam(scene)),
    )


def draw_midway(
    scene: Scene,
    edges: Sequence[Edge],
    chosen: Sequence[Hashable],
    newest: Collection[Hashable] = (),
    matching: Sequence[Edge] = (),
    numbers: Mapping[Hashable, object] | None = None,
) -> None:
    """Show the vertices `chosen` so far, and the `numbers` that a rule goes by."""
    network, matched = _network(scene, edges), Style(scene.colour, width=3.5)
    styles = dict.fromkeys(uncovered(edges, chosen), BARE)
    _draw_watched(network, chosen, styles | dict.fromkeys(matching, matched), numbers)
    network.draw_nodes(dict.fromkeys(chosen, scene.colour), labels=numbers)
    network.ring(newest, scene.colour)
    entries = [("uncovered", BARE), ("watched", _beam(scene)), ("matching", matched)]
    scene.legend(*entries[: 3 if matching else 2])


def _beam(scene: Scene) -> Style:
    return Style(scene.colour, width=8, opacity=0.35)


def _draw_watched(
    network: Network,
    chosen: Iterable[Hashable],
    styles: Mapping[Edge, Style],
    numbers: Mapping[Hashable, object] | None = None,
) -> None:
    sketch = network.edits.sketch
    beam = _beam(network.scene)._replace(width=0.75 * network.radius)._asdict()
    for u in chosen:
        for v in sketch.around[u]:
            network.scene.line([network(u), network.along(u, v, 0.5)], **beam)
    write = _ordinal if len(sketch.edges) <= MAX_ORDINALS else str
    turns = {edge: write(turn) for turn, edge in enumerate(sketch.edges, start=1)}
    network.draw_edges(styles, turns if numbers is None else {})


def _ordinal(turn: int) -> str:
    return f"{turn}{ {1: 'st', 2: 'nd', 3: 'rd'}.get(turn, 'th') }"


def _network(scene: Scene, edges: Edges) -> Network:
    """Lay out the graph, with each edge's turn in the list as the number on it."""
    turns = {edge: turn for turn, edge in enumerate(checked_edges(edges), start=1)}
    vertices, placed = vertices_of(turns), scene.notes.get("places", {})
    # A vertex that has lost its last edge is not in the input, but stays in sight.
    nodes = placed if placed.keys() >= set(vertices) else vertices
    sketch = Sketch(
        {node: {} for node in nodes},
        {edge: {"weight": turn} for edge, turn in turns.items()},
    )
    kind = Number("turn", 1, max(len(turns), 1), is_whole=True)
    rebuild = partial(_in_turn, turns)
    return Network.of(
        scene, sketch, rebuild, edge_weight=kind, height=roomy(220, sketch)
    )


def _in_turn(before: Mapping[Edge, int], sketch: Sketch) -> dict[str, Any]:
    """List the edges. A new one comes last, and one with a new turn moves there."""
    edges = list(sketch.edges)
    if not edges:
        raise ValueError("the graph must keep an edge")
    for edge, data in sketch.edges.items():
        if edge in before and weight_of(data) != before[edge]:
            edges.remove(edge)
            edges.insert(weight_of(data) - 1, edge)
    return {"edges": edges}
