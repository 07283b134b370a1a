"""Points on the line, a row for each arrival, or in the plane; and their clusters."""

import math
from collections.abc import Hashable, Sequence
from fractions import Fraction
from functools import partial
from itertools import accumulate, pairwise
from typing import Any

from nearopt.scenes import Change, Items, Number, Scene, colours, shown
from nearopt.scenes.axes import Axis
from nearopt.scenes.boards.line import Line
from nearopt.scenes.boards.plane import Plane
from nearopt.scenes.scene import dot_radius
from nearopt.scenes.shapes import Box, Spot, Style
from nearopt.unit_clustering.problem import Points, checked_points

MAX_POINTS, MAX_DRAWN, MAX_CELLS = 30, 4000, 60
AXES = [Number(name, -(10**6), 10**6) for name in "xyz"]
PITCH, LEAST_PITCH, HEIGHT = 22, 13, 240
BORDER = Style(colours.MUTED, opacity=0.6)
WINDOW = Style(fill=colours.BASELINE, opacity=0.18)
Clusters = list[list[int]]


def draw(
    scene: Scene,
    labels: Sequence[Hashable] | None,
    points: Points,
    window: int | None = None,
) -> None:
    """Draw the clusters of as many points as have `labels`.

    A `window` that begins at this cell is shaded, for the last of them.
    """
    items, members = _items(scene, points), dict[Hashable, list[int]]()
    for index, label in enumerate(labels or ()):
        members.setdefault(label, []).append(index)
    is_on_line = not items.rows or len(items.rows[0]) == 1
    board = _draw_line if is_on_line else _draw_plane
    spots = board(items, list(members.values()), window)
    _draw_points(items, spots, {each[0] for each in members.values()}, labels)
    scene.legend(
        ("first of a cluster", Style(fill=scene.colour)),
        ("cell border" if is_on_line else "strip border", BORDER),
        *([] if window is None else [("window", WINDOW)]),
    )
    if items.rows:
        rows = [(row[0], 0) if is_on_line else row[:1] for row in items.rows]
        title = "Into the plane" if is_on_line else "Onto the line"
        scene.buttons[title] = lambda: Change(items.rebuild(rows))


def _width(scene: Scene) -> Fraction:
    """Return the length, in a file's own units, for which 1 stands in the instance."""
    return Fraction(str(scene.notes.get("labels", {}).get("width", 1)))


def _items(scene: Scene, points: Points) -> Items:
    width = _width(scene)

    def rebuild(rows: list[Any]) -> dict[str, Any]:
        if width != 1:
            rows = [tuple(Fraction(str(x)) / width for x in row) for row in rows]
        return {"points": [row if row[1:] else row[0] for row in rows]}

    rows = [
        tuple(float(x if width == 1 else x * width) for x in point)
        for point in checked_points(points)
    ]
    columns = AXES[: len(rows[0]) if rows else 1]
    return Items(scene, "point", rows, columns, rebuild, "points", first=1)


def _borders(axis: Axis, width: float) -> list[float]:
    """Return the multiples of the width on an axis, unless they would be a blur."""
    first, last = math.ceil(axis.low / width), math.floor(axis.high / width)
    cells = range(first, last + 1) if last - first <= MAX_CELLS else ()
    return [cell * width for cell in cells]


def _span(axis: Axis, low: float, high: float) -> list[float]:
    return sorted((axis(max(low, axis.low)), axis(min(high, axis.high))))


def _draw_line(items: Items, clusters: Clusters, window: int | None) -> list[Spot]:
    """Let each cluster hang from its first point, and widen as others join it."""
    scene, width, count = items.scene, float(_width(items.scene)), len(items)
    line = Line.over(scene, (x for (x,) in items.rows), least=3 * width)
    pitch = min(PITCH, max(HEIGHT / max(count, 1), LEAST_PITCH * (count <= MAX_POINTS)))
    scene.heading("the points arrive from the top down")
    area = scene.band(max(pitch * count + 30, 90), 12, 12)
    spots = [
        (line.axis(x), area.top + PITCH + pitch * index)
        for index, (x,) in enumerate(items.rows)
    ]
    if window is not None:
        left, right = _span(line.axis, window * width, (window + 2) * width)
        scene.box(area._replace(left=left, right=right), **WINDOW._asdict())
    for border in _borders(line.axis, width):
        line.mark(border, area, BORDER)
    rim = min(3, dot_radius(count))
    for cluster in clusters[:: len(clusters) // MAX_DRAWN + 1]:
        outline = _stairs([spots[index] for index in cluster], area.bottom, rim)
        scene.polygon(
            outline, stroke=scene.colour, fill=scene.colour, opacity=0.2, width=rim / 3
        )
    line.ruler("x")
    for index, (_, y) in enumerate(spots if scene.is_editable else ()):
        line.slide(items, index, 0, y, pitch=pitch, size=(max(pitch, 18),) * 2)
    line.accept(items, area, lambda x: (AXES[0].nearest(x),))
    return spots


def _stairs(spots: Sequence[Spot], bottom: float, rim: float) -> list[Spot]:
    """Outline the interval that some points span, as it grows down the picture."""
    heights = [*(y - rim for _, y in spots), bottom]
    sides = []
    for outermost, margin in ((min, -rim), (max, rim)):
        ends = accumulate((x for x, _ in spots), outermost)
        stairs = zip(ends, pairwise(heights), strict=True)
        sides.append([(x + margin, y) for x, stair in stairs for y in stair])
    return [*sides[0], *reversed(sides[1])]


def _draw_plane(items: Items, clusters: Clusters, window: int | None) -> list[Spot]:
    """Box each cluster. A third coordinate is not seen."""
    scene, width = items.scene, float(_width(items.scene))
    plane = Plane.over(scene, items.rows, least=2 * width)
    spots, area = [plane(row) for row in items.rows], plane.area
    if window is not None:
        strip = math.floor(items.rows[max(map(max, clusters))][1] / width)
        left, right = _span(plane.across, window * width, (window + 2) * width)
        top, bottom = _span(plane.up, strip * width, (strip + 1) * width)
        scene.box(Box(left, top, right, bottom), **WINDOW._asdict())
    for y in map(plane.up, _borders(plane.up, width)):
        scene.line([(area.left, y), (area.right, y)], **BORDER._asdict())
    rim = 1.4 * dot_radius(len(items))
    for cluster in clusters[:: len(clusters) // MAX_DRAWN + 1]:
        xs, ys = zip(*(spots[index] for index in cluster), strict=True)
        box = Box(min(xs) - rim, min(ys) - rim, max(xs) + rim, max(ys) + rim)
        scene.box(
            box, stroke=scene.colour, fill=scene.colour, opacity=0.2, width=rim / 6
        )
    arrival = Number("arrives as number", 1, len(items), is_whole=True)
    for index in range(len(items) if scene.is_editable else 0):
        field = arrival.field(index + 1, partial(_arriving, items, index))
        plane.drag(items, index, fields=[field])
    further = items.rows[-1][2:]
    plane.accept(items, lambda x, y: (AXES[0].nearest(x), AXES[1].nearest(y), *further))
    return spots


def _arriving(items: Items, index: int, number: int) -> Change:
    return items.moved(index, number - 1)


def _draw_points(
    items: Items,
    spots: Sequence[Spot],
    firsts: set[int],
    labels: Sequence[Hashable] | None,
) -> None:
    """Fill those that cost a cluster, and fade those that are still to come."""
    scene, radius = items.scene, dot_radius(len(items))
    for index in range(0, len(items), len(items) // MAX_DRAWN + 1):
        ink = colours.INK if labels is None or index < len(labels) else colours.MUTED
        fill = scene.colour if index in firsts else colours.PAPER
        size = radius if ink == colours.INK else radius / 2
        scene.circle(spots[index], size, stroke=ink, fill=fill, width=radius / 4)
        row = items.rows[index]
        words = items.name(index)
        if not row[1:]:
            words = f"{words}: " * bool(items.names) + shown(row[0])
        scene.label(spots[index], words, ink, gap=radius + 1)
