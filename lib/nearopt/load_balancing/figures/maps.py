"""Maps of a region: its facilities, and its division into squares or cells."""

from collections.abc import Sequence
from typing import Any

import numpy as np
from matplotlib.axes import Axes
from matplotlib.collections import LineCollection
from matplotlib.colors import to_rgb
from matplotlib.patches import Rectangle as Patch

from nearopt.drawing import palette
from nearopt.drawing.labels import label
from nearopt.load_balancing.grid import Grid
from nearopt.load_balancing.hall import owners, sample_points
from nearopt.load_balancing.problem import Array, Rectangle

NAMES = "ABCDEFGHIJKLMNOP"
"""Facilities are lettered when there are no more of them than this."""
PIXELS = 460


def draw_sites(axes: Axes, sites: Array, region: Rectangle, title: str = "") -> None:
    """Draw the region's outline and the facilities, to scale."""
    axes.add_patch(Patch(region[:2], region.width, region.height, fill=False, lw=1))
    few = len(sites) <= len(NAMES)
    axes.plot(*sites.T, "o", color="black", markersize=4 if few else 2, zorder=4)
    for name, (x, y) in zip(NAMES, sites, strict=False) if few else ():
        label(axes, (x, y), name, (-11, 2), weight="bold")
    corners = np.vstack([sites, region[:2], region[2:]])
    low, high = corners.min(axis=0), corners.max(axis=0)
    margin = 0.02 * max(high - low)
    axes.set_xlim(low[0] - margin, high[0] + margin)
    axes.set_ylim(low[1] - margin, high[1] + margin)
    axes.set_title(title, loc="left", fontsize=10)
    axes.set_aspect("equal")
    axes.set_axis_off()


def draw_grid(axes: Axes, grid: Grid, style: str = "-") -> None:
    """Draw the lines between the squares."""
    box = grid.region
    line: dict[str, Any] = {
        "colors": palette.MUTED,
        "linewidths": 0.7,
        "linestyles": style,
    }
    axes.vlines(np.linspace(box.xmin, box.xmax, grid.columns + 1), *box[1::2], **line)
    axes.hlines(np.linspace(box.ymin, box.ymax, grid.rows + 1), *box[::2], **line)


def draw_links(
    axes: Axes, sites: Array, squares: Sequence[Rectangle], colour: str
) -> None:
    """Join each facility to the centre of its square."""
    centers = np.array([square.center for square in squares]).reshape(-1, 2)
    links = list(np.stack([sites, centers], axis=1))
    axes.add_collection(LineCollection(links, colors=colour, linewidths=1.5, zorder=3))
    axes.plot(*centers.T, "s", color=colour, markersize=3, zorder=3)


def draw_cells(
    axes: Axes, sites: Array, weights: Sequence[float], region: Rectangle, colour: str
) -> None:
    """Shade the cells of least ``distance - weight``, and outline them."""
    longer = max(region.width, region.height)
    across, up = (
        max(2, round(PIXELS * s / longer)) for s in (region.width, region.height)
    )
    owner = owners(sites, np.array(weights), *sample_points(region, across, up))
    shades = np.array(
        [to_rgb(palette.tint(colour, s)) for s in (0.1, 0.24, 0.38, 0.17)]
    )
    image = shades[owner % len(shades)]
    for axis in (0, 1):
        border = np.diff(owner, axis=axis, prepend=owner.take([0], axis)) != 0
        image[border | np.roll(border, -1, axis)] = to_rgb(colour)
    extent = (region.xmin, region.xmax, region.ymin, region.ymax)
    axes.imshow(image, origin="lower", extent=extent, interpolation="nearest")
