"""The layout of a small rooted tree, on which the other drawings are made."""

from collections.abc import Hashable, Iterable, Mapping, Sequence
from functools import partial

from matplotlib.axes import Axes

from nearopt.budget_allocation.figures.scene import percent
from nearopt.budget_allocation.instances import Link, graph_of
from nearopt.budget_allocation.networks import read_tree
from nearopt.core.errors import SizeLimitError
from nearopt.core.tables import format_cell
from nearopt.drawing import Picture, canvas, palette
from nearopt.drawing.graphs import draw_edges, draw_nodes, fits_a_disc
from nearopt.drawing.labels import label, label_line

MAX_NODES = 16
MAX_ABREAST = 3
"""With more leaves the labels lack room, and a tree is drawn from left to right."""


class Sketch:
    """A small tree laid out downwards, with the leaves one unit apart."""

    def __init__(self, links: Iterable[Link], root: Hashable) -> None:
        self.graph = graph_of(links)
        if len(self.graph) > MAX_NODES:
            raise SizeLimitError(f"links must have at most {MAX_NODES} nodes to draw")
        network, self.tree = read_tree(self.graph, root, "weight", "links")
        self.names, depths = network.labels, self.tree.depths()
        leaves = [v for v in self.tree.preorder() if v not in self.tree.parent]
        spans = [[leaves.index(v)] if v in leaves else [] for v in range(len(depths))]
        for node in reversed(self.tree.descent):
            spans[self.tree.parent[node]] += spans[node]
        self.places = [
            ((min(span) + max(span)) / 2, depth)
            for span, depth in zip(spans, depths, strict=True)
        ]
        self.leaves, self.depth = leaves, max(depths)
        self.sideways = len(leaves) > max(MAX_ABREAST, self.depth)

    def draw(
        self,
        alt: str,
        shares: Mapping[int, float],
        notes: Mapping[int, str],
        colour: str = palette.ALGORITHM,
        marked: Sequence[int] = (),
    ) -> Picture:
        """Draw edges as thick as their shares, and write a note by some nodes."""
        height = 0.4 + 0.6 * len(self.leaves) if self.sideways else 0.9 + self.depth
        picture, (axes,) = canvas(alt, height)
        at = {
            name: (y, -x) if self.sideways else (x, -y)
            for name, (x, y) in zip(self.names, self.places, strict=True)
        }
        for node in self.tree.descent:
            ends = self.names[self.tree.parent[node]], self.names[node]
            text = f"length {format_cell(self.tree.length[node])}"
            if node in shares:
                draw_edges(axes, at, [ends], colour, 1 + 22 * shares[node])
                text += f"\n{percent(shares[node])}"
            else:
                draw_edges(axes, at, [ends])
            along = 0.6 if self.sideways else 0.5
            label_line(axes, at[ends[0]], at[ends[1]], text, along, pad=1.5, size=9.5)
        draw_nodes(
            axes, at, {self.names[v]: palette.tint(colour, 0.45) for v in marked}
        )
        for node, note in notes.items():
            self._write_note(axes, at[self.names[node]], node, note)
        axes.set_aspect("auto")
        if self.sideways:
            axes.set_xlim(-0.22 * self.depth, 1.12 * self.depth)
            axes.set_ylim(0.3 - len(self.leaves), 0.4)
        else:
            axes.set(xlim=(-0.5, len(self.leaves) - 0.3), ylim=(-self.depth - 0.5, 0.3))
        return picture

    def _write_note(
        self, axes: Axes, point: tuple[float, float], node: int, note: str
    ) -> None:
        write = partial(label, axes, point, note, fontweight="bold")
        if self.sideways and node == self.tree.root:
            write((4, -12), ha="right", va="top")  # clear of the edges that fan out
        elif node in self.leaves or self.sideways:
            patch = {"facecolor": "white", "edgecolor": "none", "pad": 0}
            write((0, -12), ha="center", va="top", bbox=patch)
        else:
            left = self.places[node][0] < self.places[self.tree.parent[node]][0]
            rise = 4 if fits_a_disc(self.names[node]) else 13
            write((-13 if left else 13, rise), ha="right" if left else "left")
