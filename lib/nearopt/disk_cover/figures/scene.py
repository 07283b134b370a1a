"""Weighted points, and disks on them."""

import math
from collections.abc import Collection, Sequence
from statistics import fmean
from typing import Any

from nearopt.disk_cover.problem import Point, Weights, checked_instance, checked_spots
from nearopt.scenes import Items, Number, Scene, colours, shown
from nearopt.scenes.boards.plane import Plane, X, Y
from nearopt.scenes.scene import dot_radius
from nearopt.scenes.shapes import Style

WEIGHT = Number("weight", low=0)


def draw(
    scene: Scene,
    centers: Sequence[Point] | None,
    points: Sequence[Point],
    weights: Weights,
    diameter: float,
    region: Sequence[float] | None = None,
    ringed: Collection[int] = (),
) -> Plane:
    """Draw the disks under the points, whose areas and labels show their weights."""
    rim = diameter / 3
    corners = [(x + d, y + d) for x, y in points for d in (-rim, rim)]
    corners += [(region[0], region[1]), (region[2], region[3])] if region else []
    plane = Plane.over(scene, corners, least=2 * diameter, height=210)
    if region:
        scene.box(plane.box(region), stroke=colours.INK, dashed=True)
    radius, disk = (
        diameter / 2 * plane.across.scale,
        Style(scene.colour, scene.colour, 1.5, 0.2),
    )
    for center in dict.fromkeys(map(tuple, centers or ())):
        scene.circle(plane(center), radius, **disk._asdict())
    covered = [False] * len(points)
    if centers:
        spots = checked_spots(centers, "centers")
        covered = list(checked_instance(points, weights, diameter).covered(spots))
    _draw_points(plane, points, weights, covered, ringed)
    entries = [
        ("covered", Style(fill=colours.INK)),
        ("not covered", Style(colours.INK, colours.PAPER)),
    ]
    if region:
        plane.drag_region("region", region)
        entries.append(("for the centre", Style(colours.INK, dashed=True)))
    scene.legend(*entries)
    return plane


def draw_least(
    scene: Scene,
    center: Point | None,
    points: Sequence[Point],
    region: Sequence[float],
    weights: Weights,
    diameter: float,
) -> None:
    """Draw the one disk, and the rectangle that its centre must keep to."""
    centers = None if center is None else [center]
    plane = draw(scene, centers, points, weights, diameter, region)
    if center is not None:
        scene.circle(plane(center), 2, fill=scene.colour)


def _draw_points(
    plane: Plane,
    points: Sequence[Point],
    weights: Weights,
    covered: Sequence[bool],
    ringed: Collection[int],
) -> None:
    def rebuild(rows: list[Any]) -> dict[str, Any]:
        return {
            "points": [row[:2] for row in rows],
            "weights": [row[2] for row in rows],
        }

    scene, masses = plane.scene, [1] * len(points) if weights is None else list(weights)
    rows = [(*point, mass) for point, mass in zip(points, masses, strict=True)]
    items = Items(scene, "point", rows, (X, Y, WEIGHT), rebuild, "points", first=1)
    mean, usual = fmean(masses or [1]) or 1, dot_radius(len(points))
    for index, (point, mass) in enumerate(zip(points, masses, strict=True)):
        radius = usual * min(max(math.sqrt(mass / mean), 0.5), 2)
        fill = colours.INK if covered[index] else colours.PAPER
        scene.circle(
            plane(point), radius, stroke=colours.INK, fill=fill, width=usual / 4
        )
        if index in ringed:
            scene.circle(plane(point), radius + 3, stroke=colours.BASELINE, width=2)
        name = f"{items.name(index)} ({shown(mass)})" if items.names else shown(mass)
        scene.label(plane(point), name, gap=radius + 1)
        plane.drag(items, index)
    plane.accept(items, lambda x, y: (x, y, WEIGHT.nearest(round(mean) or mean)))
