"""Facilities in their region, each with its district and its mean distance to it."""

import math
from collections.abc import Callable, Mapping, Sequence
from functools import partial
from statistics import fmean
from string import ascii_uppercase
from typing import Any, NamedTuple

import numpy as np

from nearopt.load_balancing.figures.scene_cells import cell_outline
from nearopt.load_balancing.polygons import corners_of, mean_distance
from nearopt.load_balancing.pricing import is_weights
from nearopt.load_balancing.problem import Array, Rectangle, checked_region
from nearopt.load_balancing.sites import prepare_sites
from nearopt.scenes import Items, Scene, colours
from nearopt.scenes.boards.plane import Plane, X, Y
from nearopt.scenes.scene import dot_radius
from nearopt.scenes.shapes import Style

Facilities = Sequence[Sequence[float]]
Region = Sequence[float]
Fit = Callable[[Region, int, Region, int], Region]
"""Takes a region and a count of facilities as they were, and as they are asked for."""
MAX_PRICED = 16


class District(NamedTuple):
    corners: Array
    cost: float


def letter(facility: int) -> str:
    """Call the facilities A, B, C and so on."""
    return f"{ascii_uppercase[facility % 26]}{facility // 26 or ''}"


def amount(cost: float) -> str:
    """Write a mean distance briefly."""
    return f"{cost:.2f}" if 0.1 <= cost < 10 else f"{cost:.3g}"


def draw(
    scene: Scene,
    division: Sequence[Any] | None,
    facilities: Facilities,
    region: Region,
    fit: Fit,
) -> None:
    """Colour each district like its facility, and write what it costs."""
    plane = draw_region(scene, facilities, region)
    if division is not None:
        districts = _districts(list(division), np.array(facilities, float), region)
        draw_districts(plane, facilities, dict(enumerate(districts)))
    draw_facilities(plane, facilities, region, fit)
    priced = ", with its mean distance" if len(facilities) <= MAX_PRICED else ""
    scene.legend((f"to a district{priced}", Style(scene.colour, width=2)))


def any_rectangle(before: Region, had: int, asked: Region, count: int) -> Region:
    """Take any region, but keep the old one if the corners have passed each other."""
    return tuple(asked if asked[0] < asked[2] and asked[1] < asked[3] else before)


def in_squares(before: Region, had: int, asked: Region, count: int) -> Region:
    """Return a region of `count` squares that is near the one asked for.

    >>> in_squares((0, 0, 3, 2), 6, (0, 0, 3, 2), 8)
    (0, 0, 4.0, 2.0)
    """
    old, box = Rectangle(*before), Rectangle(*any_rectangle(before, had, asked, count))
    if not count or (box, count) == (old, had):
        return tuple(box)
    # A reader who drags the region has a shape in mind. Otherwise it is kept compact.
    shape = box.width / box.height if count == had else 1.01
    columns, rows = min(
        ((n, count // n) for n in range(1, count + 1) if count % n == 0),
        key=lambda grid: abs(math.log(grid[0] / grid[1] / shape)),
    )
    sides = [box.width / columns] if box.width != old.width else []
    sides += [box.height / rows] if box.height != old.height else []
    side = float(f"{fmean(sides) if sides else math.sqrt(old.area / (had or 1)):.4g}")
    if box[:2] != old[:2]:  # The corner that is not dragged stays.
        return box.xmax - columns * side, box.ymax - rows * side, box.xmax, box.ymax
    return box.xmin, box.ymin, box.xmin + columns * side, box.ymin + rows * side


def draw_region(scene: Scene, facilities: Facilities, region: Region) -> Plane:
    """Rule the plane, and outline the region on it."""
    box = checked_region(region)
    corners = [*facilities, box[:2], box[2:]]
    plane = Plane.over(scene, corners, least=min(box.width, box.height), is_snug=True)
    scene.box(plane.box(box), stroke=colours.INK, fill=colours.PAPER)
    return plane


def draw_districts(
    plane: Plane, facilities: Facilities, districts: Mapping[int, District]
) -> None:
    """Fill the districts, and join each to its facility."""
    scene, is_few = plane.scene, len(facilities) <= MAX_PRICED
    width = dot_radius(8 * len(facilities)) / 4.5
    drawn = {i: each for i, each in districts.items() if len(each.corners)}
    for index, (corners, _) in drawn.items():
        look = Style(colours.MUTED, colours.hue(index), width, 0.25)
        scene.polygon(map(plane, corners.tolist()), **look._asdict())
    for index, (corners, cost) in drawn.items():
        home, middle = plane(facilities[index]), plane(_middle(corners))
        scene.line([home, middle], scene.colour, width=2 * width)
        scene.circle(middle, 2 * width, fill=scene.colour)
        if is_few:
            scene.label(middle, amount(cost), gap=3)


def draw_facilities(
    plane: Plane, facilities: Facilities, region: Region, fit: Fit = any_rectangle
) -> None:
    """Draw the facilities, with their handles and those of the region."""

    def rebuild(rows: list[Any]) -> dict[str, Any]:
        return {"facilities": rows, "region": fitted(region, len(rows))}

    scene, fitted = plane.scene, partial(fit, region, len(facilities))
    items = Items(scene, "facility", facilities, (X, Y), rebuild, "points")
    radius = dot_radius(3 * len(items))
    plane.drag_region("region", region, lambda asked: fitted(asked, len(items)))
    for index, point in enumerate(facilities):
        name = items.name(index) if items.names else letter(index)
        fill = colours.hue(index) if len(items) <= 3 * MAX_PRICED else colours.INK
        scene.circle(
            plane(point), radius, stroke=colours.INK, fill=fill, width=radius / 4
        )
        if items.names or len(items) <= MAX_PRICED:
            scene.label(plane(point), name, gap=radius + 1)
        spoken = f"facility {name}, x {float(point[0]):g}, y {float(point[1]):g}"
        plane.drag(items, index, name=spoken)
    plane.accept(items, lambda x, y: (x, y))


def _districts(division: list[Any], sites: Array, region: Region) -> list[District]:
    if not is_weights(division):
        polygons = (corners_of(district, "a district") for district in division)
        return [
            District(corners, mean_distance(site, corners))
            for site, corners in zip(sites, map(_distinct, polygons), strict=True)
        ]
    weights, box = np.array(division, float), checked_region(region)
    scaled = prepare_sites(sites, box)
    merged = np.zeros(len(scaled.points))
    merged[scaled.index] = weights / scaled.unit
    if (cells := scaled.measure(merged)) is None:
        raise ValueError("a cell is empty")
    costs = (cells.distances / cells.areas * scaled.unit)[scaled.index]
    return [
        District(cell_outline(sites, weights, index, box), cost)
        for index, cost in enumerate(costs.tolist())
    ]


def _distinct(corners: Array) -> Array:
    return np.asarray(corners[(corners != np.roll(corners, 1, axis=0)).any(axis=1)])


def _middle(corners: Array) -> list[float]:
    """Return a polygon's centre of gravity."""
    here = corners - corners[0]
    after = np.roll(here, -1, axis=0)
    areas = here[:, 0] * after[:, 1] - here[:, 1] * after[:, 0]
    return list(corners[0] + areas @ (here + after) / (3 * areas.sum() or 1))
