"""The board for a graph. A node that is dropped on another is joined to it."""

import math
from collections.abc import Callable, Collection, Hashable, Iterable, Mapping
from dataclasses import dataclass
from functools import cached_property, partial
from typing import Any

from nearopt.scenes import colours
from nearopt.scenes.boards.graph_edits import GraphEdits, node_key
from nearopt.scenes.boards.layout import free_place, places
from nearopt.scenes.boards.sketch import Edge, Graph, Sketch, weight_of
from nearopt.scenes.handles import REMOVE, Change, Field, Handle, Number, dial
from nearopt.scenes.scene import Scene, dot_radius
from nearopt.scenes.shapes import Box, Spot, Style, text_width
from nearopt.scenes.wording import shown

MAX_NAMED = 40
MAX_EDGE_LABELS = 40
"""With more edges, none has a label, and an edge is edited from its ends."""
RIM = 26
MAX_WEIGHT = 10**6
LABEL_SHARES = (0.5, 0.4, 0.6, 0.32, 0.68, 0.25, 0.75)
"""How far along its edge a label may stand, the best place first."""
HELP = (
    "Drop a node on another to join or part them, and click on a free spot for a new "
    "node. Select a node to remove it, or to join it from the keyboard."
)
TREE_HELP = (
    "Drop a node on another to hang it there, and click on a free spot for a new leaf. "
    "Select a node to remove it, or to hang it elsewhere from the keyboard."
)
Actions = Callable[[Hashable], Mapping[str, Callable[[], Change]]]


def edge_name(edge: Edge) -> str:
    """Write an edge for a caption."""
    return f"{edge[0]}–{edge[1]}"


def roomy(height: float, graph: Graph) -> float:
    """Add to the height that suits a dozen nodes, if there are more."""
    return height + min(10 * max(len(graph) - 12, 0), 100)


def check_weights(G: Graph) -> None:
    """Refuse weights that no reader could have set, as a link may hold any."""
    sketch, kind = Sketch.of(G), Number("weight", 0, MAX_WEIGHT)
    for data in [*sketch.nodes.values(), *sketch.edges.values()]:
        kind.checked(weight_of(data))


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
        graph: Graph,
        rebuild: Callable[[Any], Mapping[str, Any]] = lambda graph: {"G": graph},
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

    def along(self, u: Hashable, v: Hashable, share: float) -> Spot:
        """Return the spot that lies a `share` of the way from u to v."""
        (x0, y0), (x1, y1) = self(u), self(v)
        return x0 + share * (x1 - x0), y0 + share * (y1 - y0)

    def draw_edges(
        self,
        styles: Mapping[Edge, Style] | None = None,
        labels: Mapping[Edge, object] | None = None,
    ) -> None:
        """Draw all edges, some in `styles`, with their weights or else the `labels`."""
        sketch, scene = self.edits.sketch, self.scene
        styled = self._listed(styles or {})
        plain = Style(colours.MUTED, width=min(1.2, self.radius / 5), opacity=0.8)
        unstyled = {edge: plain for edge in sketch.edges if edge not in styled}
        for (u, v), style in (unstyled | styled).items():
            # Dashes mark a cut, which must show even where all else is a hair.
            scale = min(1, max(self.radius / 4, 0.5 * style.dashed))
            look = style._replace(width=style.width * scale)._asdict()
            if sketch.is_directed and len(sketch) <= MAX_NAMED:
                short = 1 - self.radius / max(math.dist(self(u), self(v)), self.radius)
                scene.arrow(self(u), self.along(u, v, short), **look)
            else:
                scene.line([self(u), self(v)], **look)
        if labels is None and self.edits.edge_weight and self._middles:
            labels = {edge: weight_of(data) for edge, data in sketch.edges.items()}
        for edge, label in self._listed(labels or {}).items():
            if edge in self._middles and label is not None:
                spot, words = self._middles[edge], shown(label)
                ground = Box.around(spot, text_width(words, 11) + 3, 12)
                scene.box(ground, fill=colours.PAPER)
                scene.text(spot, words, size=11, halo=True)

    def draw_nodes(
        self,
        fills: Mapping[Hashable, str] | None = None,
        marked: Collection[Hashable] = (),
        labels: Mapping[Hashable, object] | None = None,
        *,
        names: Mapping[Hashable, object] | None = None,
    ) -> None:
        """Draw the nodes, the `marked` as squares, with weights or else `labels`.

        `names` gives what to write in some of them, in place of their own names.
        """
        sketch, scene, radius = self.edits.sketch, self.scene, self.radius
        if labels is None and self.edits.node_weight:
            labels = {node: weight_of(data) for node, data in sketch.nodes.items()}
        is_named, squares = len(sketch) <= MAX_NAMED, set(marked)
        for node in sorted(sketch, key=squares.__contains__):
            fill = (fills or {}).get(node)
            if not (is_named or node in squares):
                scene.circle(self(node), radius, fill=fill or colours.MUTED)
                continue
            tinted = Style(colours.INK, fill, opacity=0.45 if fill else 1)
            for look in (Style(fill=colours.PAPER), tinted):
                if node in squares:
                    side = 2 * max(radius, 4)
                    scene.box(Box.around(self(node), side, side), **look._asdict())
                else:
                    scene.circle(self(node), radius, **look._asdict())
            note = (labels or {}).get(node) if is_named else None
            self._name(node, str((names or {}).get(node, node)), note)

    def ring(self, nodes: Iterable[Hashable], colour: str = colours.INK) -> None:
        """Point out some nodes."""
        for node in nodes:
            self.scene.circle(self(node), self.radius + 4, stroke=colour, width=2)

    def _listed(self, by_edge: Mapping[Edge, Any]) -> dict[Edge, Any]:
        """Turn each edge the way in which the graph lists it."""
        pairs = ((self.edits.sketch.edge(*e), value) for e, value in by_edge.items())
        return {edge: value for edge, value in pairs if edge}

    def _name(self, node: Hashable, name: str, note: object) -> None:
        """Write a short name inside its node, and a long one beside it."""
        words, size = "" if note is None else shown(note), self.radius + 1
        if text_width(name, size) >= 2 * self.radius:
            size = min(size, 10)
        if size >= 10 and text_width(name, size) < 2 * self.radius:
            self.scene.text(self(node), name, size=size)
        else:
            words = f"{name} ({words})" if words else name
        if words:
            around = [self(other) for other in self.edits.sketch.around[node]]
            self.scene.label(self(node), words, gap=self.radius, away=around)

    @cached_property
    def _middles(self) -> dict[Edge, Spot]:
        """For each edge, a spot near its middle that is clear of all else."""
        sketch, found = self.edits.sketch, dict[Edge, Spot]()
        if len(sketch.edges) > MAX_EDGE_LABELS or len(sketch) > MAX_NAMED:
            return found
        nodes = [self(node) for node in sketch]
        lines = {(u, v): (self(u), self(v)) for u, v in sketch.edges}

        def crowding(spot: Spot, edge: Edge) -> float:
            marks = [(self.radius + 9, at) for at in nodes]
            marks += [(20, at) for at in found.values()]
            covered = sum(max(gap - math.dist(spot, at), 0) for gap, at in marks)
            others = (line for other, line in lines.items() if other != edge)
            return 2 * covered + sum(max(9 - _gap(spot, *line), 0) for line in others)

        for edge in sketch.edges:
            options = [self.along(*edge, share) for share in LABEL_SHARES]
            if crowding(options[0], edge):
                options.sort(key=partial(crowding, edge=edge))
            found[edge] = options[0]
        return found

    def _place(self, spot: Spot) -> Spot:
        left, top, right, bottom = self.area
        x = (spot[0] - left - RIM) / (right - left - 2 * RIM)
        y = (spot[1] - top - RIM) / (bottom - top - 2 * RIM)
        return round(min(max(x, -0.03), 1.03), 3), round(min(max(y, -0.05), 1.05), 3)

    def _add_controls(self, actions: Actions) -> None:
        edits = self.edits

        def add(place: Spot) -> Change:
            near = sorted(edits.sketch, key=lambda v: math.dist(place, edits.places[v]))
            return edits.added(place, near[0] if near else None)

        self.scene.surfaces.append((self.area, lambda spot: add(self._place(spot))))
        self.scene.buttons["Add node"] = lambda: add(free_place(edits.places, []))
        self.scene.buttons["Tidy"] = lambda: Change(notes={"places": {}})
        for node in edits.sketch:
            self._add_node_handle(node, actions(node))
        for edge, spot in self._middles.items() if edits.edge_weight else ():
            self._add_edge_handle(edge, spot)

    def _add_node_handle(
        self, node: Hashable, actions: Mapping[str, Callable[[], Change]]
    ) -> None:
        edits, sketch, (x, y) = self.edits, self.edits.sketch, self(node)
        others = [other for other in sketch if other != node]
        joined = [other for other in others if sketch.edge(node, other)]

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
            weight = weight_of(sketch.nodes[node])
            name += f", {kind.name} {shown(weight)}"
            fields.append(kind.field(weight, partial(edits.node_weighed, node)))
        fields += menu("join to", [v for v in others if v not in joined])
        fields += menu("part from", [] if edits.is_tree else joined)
        if (kind := edits.edge_weight) and not self._middles:
            fields += [self._weight_field(kind, node, v) for v in joined]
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
        weight = weight_of(
            self.edits.sketch.edges[self.edits.sketch.edge(u, v) or (u, v)]
        )
        field = kind.field(weight, partial(self.edits.edge_weighed, u, v))
        return Field(f"{kind.name} of {edge_name((u, v))}", field.text, field.enter)

    def _add_edge_handle(self, edge: Edge, spot: Spot) -> None:
        edits, kind = self.edits, self.edits.edge_weight
        assert kind
        weight = weight_of(edits.sketch.edges[edge])
        weigh = partial(edits.edge_weighed, *edge)
        gaps = [math.dist(spot, at) - 2 for at in self._middles.values() if at != spot]
        handle = Handle(
            key=f"edge {edge!r}",
            name=f"edge {edge_name(edge)}, {kind.name} {shown(weight)}",
            spot=spot,
            size=(max(min([25, *gaps]), 16), 16),
            is_round=False,
            fields=[kind.field(weight, weigh)],
            actions={} if edits.is_tree else {REMOVE: partial(edits.toggled, *edge)},
            **dial(kind, weight, spot, weigh),
        )
        self.scene.add(handle)


def _gap(spot: Spot, tail: Spot, tip: Spot) -> float:
    """Return the distance from a spot to a line segment."""
    x, y, dx, dy = (
        spot[0] - tail[0],
        spot[1] - tail[1],
        tip[0] - tail[0],
        tip[1] - tail[1],
    )
    share = min(max((x * dx + y * dy) / (dx * dx + dy * dy or 1), 0), 1)
    return math.hypot(x - share * dx, y - share * dy)
