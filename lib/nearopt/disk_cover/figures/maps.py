"""The parts from which the figures are made: points, disks and grid lines."""

import math
from collections.abc import Iterable
from itertools import pairwise

import numpy as np
from matplotlib.axes import Axes
from matplotlib.patches import Circle
from matplotlib.patheffects import withStroke

from nearopt.core.errors import SizeLimitError
from nearopt.core.tables import format_cell
from nearopt.core.tolerance import TOLERANCE
from nearopt.disk_cover.grids import STEP, Shift
from nearopt.disk_cover.problem import (
    Cloud,
    Cover,
    Points,
    Spots,
    Weights,
    checked_instance,
)
from nearopt.drawing import palette
from nearopt.drawing.labels import label

MAX_LABELS = 20
MAX_LINES = 200


def draw_points(axes: Axes, cloud: Cloud, unit: str = "") -> None:
    """Draw a few points with their weights, or many with areas to match."""
    x, y = cloud.spots.real, cloud.spots.imag
    if len(cloud) <= MAX_LABELS:
        axes.scatter(x, y, 14, "black", zorder=3)
        for east, north, weight in zip(x, y, cloud.weights, strict=True):
            label(
                axes,
                (east, north),
                format_cell(weight),
                (0, 6),
                ha="center",
                path_effects=[withStroke(linewidth=3, foreground="white")],
            )
    else:
        ink = min(500 + 9 * len(cloud), 5000)
        areas = ink * cloud.weights / cloud.weights.sum()
        axes.scatter(x, y, areas, palette.MUTED, linewidths=0)
    suffix = f" ({unit})" if unit else ""
    axes.set(aspect="equal", xlabel=f"x{suffix}", ylabel=f"y{suffix}")


def frame_points(axes: Axes, cloud: Cloud, margin: float) -> None:
    """Fix the view on the points, with a margin in diameters."""
    if len(cloud):
        x, y, room = cloud.spots.real, cloud.spots.imag, margin * cloud.diameter
        axes.set_xlim(x.min() - room, x.max() + room)
        axes.set_ylim(y.min() - room, y.max() + room)


def draw_disks(
    axes: Axes, centers: Iterable[complex], diameter: float, colour: str
) -> None:
    """Draw translucent disks with a firm rim."""
    for center in dict.fromkeys(centers):
        place, fill = (center.real, center.imag), (colour, 0.18)
        axes.add_patch(Circle(place, diameter / 2, fc=fill, ec=colour, lw=1.6))


def draw_grid(axes: Axes, diameter: float, disks: int, shift: Shift) -> None:
    """Draw the lines of one grid across the present view."""
    step = STEP * diameter
    sides = (axes.get_xlim(), axes.axvline), (axes.get_ylim(), axes.axhline)
    for ((low, high), draw), moved in zip(sides, shift, strict=True):
        first = math.ceil(low / step)
        first += (moved - first) % (3 * disks)
        if (high - low) / step <= 3 * disks * MAX_LINES:
            for line in np.arange(first, high / step, 3 * disks):
                draw(line * step, color=palette.BOUND, linewidth=0.9)


def draw_tour(axes: Axes, spots: Spots, vertices: Spots, tour: list[int]) -> None:
    """Draw the arcs along which a tour runs, on the circles around `spots`."""
    edges = {frozenset(edge) for edge in pairwise(tour)}
    for spot in spots:
        ring = np.flatnonzero(np.abs(np.abs(vertices - spot) - 0.5) <= TOLERANCE)
        angles = np.angle(vertices - spot)
        ring = ring[np.argsort(angles[ring])]
        for here, there in zip(ring, np.roll(ring, -1), strict=True):
            if (edge := frozenset((int(here), int(there)))) in edges:
                edges.remove(edge)
                turn = np.linspace(0, (angles[there] - angles[here]) % math.tau)
                arc = spot + 0.5 * np.exp(1j * (angles[here] + turn))
                axes.plot(arc.real, arc.imag, color=palette.ALGORITHM, linewidth=2)
    axes.plot(vertices.real, vertices.imag, "o", color=palette.ALGORITHM, ms=4)


def few_points(points: Points, weights: Weights, most: int) -> Cloud:
    """Return the distinct points, provided that there are from 1 to `most`."""
    cloud = checked_instance(points, weights, 1).cloud()
    if not len(cloud):
        raise ValueError("points: there is none with a positive weight to draw")
    if len(cloud) > most:
        raise SizeLimitError(f"points: this picture has room for at most {most}")
    return cloud


def checked_cover(cover: Cover, name: str) -> Cover:
    """Refuse anything but the result of an algorithm."""
    if not isinstance(cover, Cover):
        raise ValueError(f"{name} must be the result of an algorithm, not {cover!r}")
    return cover


def complex_centers(cover: Cover) -> list[complex]:
    """Return the centres of a result as complex numbers."""
    return [complex(*center) for center in checked_cover(cover, "cover").centers]
