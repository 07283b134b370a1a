"""Drawing a small graph, with chosen edges and nodes in colour.

Import this module by name: chapters without graphs should not load NetworkX.
"""

import textwrap
from collections.abc import Hashable, Iterable, Mapping
from typing import Any

import networkx as nx
from matplotlib.axes import Axes
from matplotlib.collections import LineCollection
from matplotlib.colors import to_rgb

from nearopt.core.graphs import Edge
from nearopt.drawing import palette
from nearopt.drawing.labels import label

Positions = Mapping[Hashable, tuple[float, float]]
DISC_LETTERS = 2
PLATE_LETTERS = 14
"""The letters in a line of a long name."""


def draw_edges(
    axes: Axes,
    positions: Positions,
    edges: Iterable[Edge],
    colour: str = palette.MUTED,
    width: float = 1,
    *,
    dashed: bool = False,
) -> None:
    """Draw edges in one style, over those drawn earlier and under the nodes."""
    segments = [(positions[u], positions[v]) for u, v in edges]
    style = "--" if dashed else "-"
    axes.add_collection(
        LineCollection(segments, colors=colour, linewidths=width, linestyles=style)
    )


def draw_nodes(
    axes: Axes,
    positions: Positions,
    fills: Mapping[Hashable, str] | None = None,
    *,
    named: bool = True,
    rims: Mapping[Hashable, Mapping[str, Any]] | None = None,
) -> None:
    """Draw every node, white unless `fills` says otherwise, and hide the axes.

    A `named` node is a disc around its name, or a plate if the name is long.
    `rims` has Matplotlib's properties for the plates that are to stand out.
    """
    colours = [(fills or {}).get(node, "white") for node in positions]
    xs, ys = ([point[axis] for point in positions.values()] for axis in (0, 1))
    sizes = [270 if named and fits_a_disc(node) else 45 for node in positions]
    axes.scatter(xs, ys, sizes, colours, edgecolors="black", zorder=3, clip_on=False)
    if named:
        for node, colour in zip(positions, colours, strict=True):
            _name(axes, positions[node], node, colour, (rims or {}).get(node, {}))
    axes.margins(0.1)
    has_plates = named and not all(map(fits_a_disc, positions))
    axes.set_aspect("auto" if has_plates else "equal")  # plates need all the width
    axes.set_axis_off()


def fits_a_disc(node: Hashable) -> bool:
    """Say whether a node's name is short enough to stand in its disc."""
    return len(str(node)) <= DISC_LETTERS


def _name(
    axes: Axes,
    point: tuple[float, float],
    node: Hashable,
    fill: str,
    rim: Mapping[str, Any],
) -> None:
    ink = "white" if sum(to_rgb(fill)) < 1.5 else "black"
    style: dict[str, Any] = {"ha": "center", "va": "center", "color": ink, "zorder": 4}
    if fits_a_disc(node):
        axes.text(*point, str(node), parse_math=False, **style)
    else:
        plate = {
            "boxstyle": "round,pad=0.3,rounding_size=0.7",
            "facecolor": fill,
            **rim,
        }
        name = textwrap.fill(str(node), PLATE_LETTERS)
        label(axes, point, name, size=9, bbox=plate, **style)


def layout(graph: nx.Graph) -> Positions:
    """Place the nodes the same way each time: by springs, or else on a circle."""
    connected = len(graph) > 2 and nx.is_connected(graph)
    found = (
        nx.kamada_kawai_layout(graph, weight=None)
        if connected
        else nx.circular_layout(graph)
    )
    return {node: (float(x), float(y)) for node, (x, y) in found.items()}
