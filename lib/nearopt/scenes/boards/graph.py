"""The board for a graph. A node that is dropped on another is joined to it."""

import math
from collections.abc import Callable, Collection, Hashable, Mapping
from dataclasses import dataclass
from functools import cached_property, partial
from typing import Any

import networkx as nx

from nearopt.core.graphs import Edge
from nearopt.scenes import colours
from nearopt.scenes.boards.graph_edits import GraphEdits, node_key
from nearopt.scenes.boards.layout import free_place, places
from nearopt.scenes.handles import REMOVE, Change, Field, Handle, Number, dial
from nearopt.scenes.scene import Scene, dot_radius
from nearopt.scenes.shapes import Box, Spot, Style, text_width
from nearopt.scenes.wording import shown

MAX_NAMED = 40
MAX_EDGE_LABELS = 40
"""With more edges, none has a label, and an edge is edited from its ends."""
RIM = 22
HELP = (
    "Drop a node on another to join or part them, and click on a free spot for a new "
    "node. Select a node to remove it, or to join it from the keyboard."
)
Actions = Callable[[Hashable], Mapping[str, Callable[[], Change]]]


def edge_name(edge: Edge) -> str:
    """Write an edge for a caption."""
    return f"{edge[0]}–{edge[1]}"


@dataclass(frozen=True)
class Network:
    """A graph, laid out in an `area`. Call it to get a node's spot."""

    scene: Scene
    area: Box
    edits: GraphEdits

    @classmethod
    def of(
        cls,
        scene: Scene,
        graph: nx.Graph,
        rebuild: Callable[[nx.Graph], Mapping[str, Any]] = lambda graph: {"G": graph},
        *,
        edge_weight: Number | None = None,
        node_weight: Number | None = None,
        is_tree: bool = False,
        actions: Actions = lambda node: {},
        height: float = 240,
    ) -> "Network":
        """Take a band, and add the handles. `actions` gives a node further buttons.

        The other arguments are explained at `GraphEdits`.
        """
        scene.notes["places"] = places(graph, scene.notes.get("places", {}))
        edits = GraphEdits(
            graph=graph,
            places=scene.notes["places"],
            rebuild=rebuild,
            edge_weight=edge_weight,
            node_weight=node_weight,
            is_tree=is_tree,
        )
        network = cls(scene, scene.band(height), edits)
        if scene.is_editable:
            network._add_controls(actions)
        return network

    def __call__(self, node: Hashable) -> Spot:
        (x, y), (left, top, right, bottom) = self.edits.places[node], self.area
        width, height = right - left - 2 * RIM, bottom - top - 2 * RIM
        return left + RIM + x * width, top + RIM + y * height

    @cached_property
    def radius(self) -> float:
        count = len(self.edits.graph)
        return 11 if count <= 16 else 9 if count <= MAX_NAMED else dot_radius(count)

    def draw_edges(
        self,
        styles: Mapping[Edge, Style] | None = None,
        labels: Mapping[Edge, object] | None = None,
    ) -> None:
        """Draw all edges, some in `styles`, with their weights or else the `labels`."""
        graph, scene, styles = self.edits.graph, self.scene, styles or {}
        thin = min(1.2, self.radius / 5)
        plain = Style(colours.MUTED, width=thin, opacity=0.8)
        unstyled = [
            (u, v) for u, v in graph.edges if not {(u, v), (v, u)} & styles.keys()
        ]
        for (u, v), style in [*((edge, plain) for edge in unstyled), *styles.items()]:
            look = style._replace(width=style.width * min(1, self.radius / 4))._asdict()
            if graph.is_directed() and len(graph) <= MAX_NAMED:
                short = 1 - self.radius / max(math.dist(self(u), self(v)), self.radius)
                scene.arrow(self(u), self._along(u, v, short), **look)
            else:
                scene.line([self(u), self(v)], **look)
        if labels is None and self.edits.edge_weight:
            labels = {(u, v): w for u, v, w in graph.edges(data="weight", default=1)}
        for edge, spot in self._middles.items():
            words = (labels or {}).get(edge, (labels or {}).get(edge[::-1]))
            if words is not None:
                scene.text(spot, shown(words), size=11, halo=True)

    def draw_nodes(
        self,
        fills: Mapping[Hashable, str] | None = None,
        marked: Collection[Hashable] = (),
        labels: Mapping[Hashable, object] | None = None,
    ) -> None:
        """Draw the nodes, the `marked` as squares, with weights or else `labels`."""
        graph, scene, radius = self.edits.graph, self.scene, self.radius
        if labels is None and self.edits.node_weight:
            labels = dict(graph.nodes(data="weight", default=1))
        is_named = len(graph) <= MAX_NAMED
        for node in [
            *(v for v in graph if v not in marked),
            *(v for v in marked if v in graph),
        ]:
            fill = (fills or {}).get(node)
            looks = [Style(fill=fill or colours.MUTED)]
            if is_named or node in marked:
                tinted = Style(colours.INK, fill, opacity=0.45 if fill else 1)
                looks = [Style(fill=colours.PAPER), tinted]
            for look in looks:
                if node in marked:
                    side = 2 * max(radius, 4)
                    scene.box(Box.around(self(node), side, side), **look._asdict())
                else:
                    scene.circle(self(node), radius, **look._asdict())
            if is_named or node in marked:
                self._name(node, (labels or {}).get(node) if is_named else None)

    def _name(self, node: Hashable, note: object) -> None:
        """Write a short name inside its node, and a long one beside it."""
        words, size = "" if note is None else shown(note), self.radius + 1
        if size >= 10 and text_width(str(node), size) < 2 * self.radius:
            self.scene.text(self(node), node, size=size)
        else:
            words = f"{node} ({words})" if words else str(node)
        if words:
            self.scene.label(self(node), words, gap=self.radius)

    def _along(self, u: Hashable, v: Hashable, share: float) -> Spot:
        (x0, y0), (x1, y1) = self(u), self(v)
        return x0 + share * (x1 - x0), y0 + share * (y1 - y0)

    @cached_property
    def _middles(self) -> dict[Edge, Spot]:
        """For each edge, a spot near its middle that is clear of nodes and others."""
        graph, found = self.edits.graph, dict[Edge, Spot]()
        if graph.number_of_edges() > MAX_EDGE_LABELS or len(graph) > MAX_NAMED:
            return found
        taken = [self(node) for node in graph]

        def room(spot: Spot) -> float:
            return min(18, *(math.dist(spot, other) for other in taken))

        for u, v in graph.edges:
            options = (
                self._along(u, v, share) for share in (0.5, 0.38, 0.62, 0.28, 0.72)
            )
            found[u, v] = max(options, key=room)
            taken.append(found[u, v])
        return found

    def _place(self, spot: Spot) -> Spot:
        left, top, right, bottom = self.area
        x = (spot[0] - left - RIM) / (right - left - 2 * RIM)
        y = (spot[1] - top - RIM) / (bottom - top - 2 * RIM)
        return round(min(max(x, -0.03), 1.03), 3), round(min(max(y, -0.05), 1.05), 3)

    def _add_controls(self, actions: Actions) -> None:
        edits = self.edits

        def add(place: Spot) -> Change:
            near = sorted(edits.graph, key=lambda v: math.dist(place, edits.places[v]))
            return edits.added(place, near[0] if near else None)

        self.scene.surfaces.append((self.area, lambda spot: add(self._place(spot))))
        self.scene.buttons["Add node"] = lambda: add(free_place(edits.places, []))
        self.scene.buttons["Tidy"] = lambda: Change(notes={"places": {}})
        for node in edits.graph:
            self._add_node_handle(node, actions(node))
        for edge, spot in self._middles.items() if edits.edge_weight else ():
            self._add_edge_handle(edge, spot)

    def _add_node_handle(
        self, node: Hashable, actions: Mapping[str, Callable[[], Change]]
    ) -> None:
        edits, graph, (x, y) = self.edits, self.edits.graph, self(node)
        others = [other for other in graph if other != node]

        def move(to: Spot) -> Change:
            for other in others:
                if math.dist(to, self(other)) <= self.radius + 2:
                    return edits.toggled(node, other)
            return edits.moved(node, self._place(to))

        def nudge(across: int, down: int) -> Change:
            return edits.moved(node, self._place((x + 8 * across, y + 8 * down)))

        def menu(label: str, nodes: list[Hashable]) -> list[Field]:
            named = {str(other): other for other in nodes}
            field = Field(
                label, "", lambda name: edits.toggled(node, named[name]), [*named]
            )
            return [field] if nodes else []

        name, fields = f"node {node}", []
        if kind := edits.node_weight:
            weight = graph.nodes[node].get("weight", 1)
            name += f", {kind.name} {shown(weight)}"
            fields.append(kind.field(weight, partial(edits.node_weighed, node)))
        fields += menu("join to", [v for v in others if v not in graph[node]])
        fields += menu("part from", list(graph[node]))
        if (kind := edits.edge_weight) and not self._middles:
            fields += [self._weight_field(kind, node, v) for v in graph[node]]
        handle = Handle(
            key=node_key(node),
            name=name,
            spot=(x, y),
            size=(2 * self.radius + 6, 2 * self.radius + 6),
            move=move,
            nudge=nudge,
            fields=fields,
            actions={**actions, REMOVE: partial(edits.removed, node)},
        )
        self.scene.add(handle)

    def _weight_field(self, kind: Number, u: Hashable, v: Hashable) -> Field:
        weight = self.edits.graph.edges[u, v].get("weight", 1)
        field = kind.field(weight, partial(self.edits.edge_weighed, u, v))
        return Field(f"{kind.name} of {edge_name((u, v))}", field.text, field.enter)

    def _add_edge_handle(self, edge: Edge, spot: Spot) -> None:
        edits, kind = self.edits, self.edits.edge_weight
        assert kind
        weight = edits.graph.edges[edge].get("weight", 1)
        weigh = partial(edits.edge_weighed, *edge)
        handle = Handle(
            key=f"edge {edge!r}",
            name=f"edge {edge_name(edge)}, {kind.name} {shown(weight)}",
            spot=spot,
            size=(18, 16),
            is_round=False,
            fields=[kind.field(weight, weigh)],
            actions={REMOVE: partial(edits.toggled, *edge)},
            **dial(kind, weight, spot, weigh),
        )
        self.scene.add(handle)
