"""A road, and a search in rounds. In both pictures the cost is an area."""

from bisect import bisect_right
from collections.abc import Sequence
from typing import Any

from nearopt.core.tolerance import close
from nearopt.scenes import WIDTH, Change, Items, Number, Scene, colours, shown
from nearopt.scenes.axes import Axis, window
from nearopt.scenes.boards.line import Line, grain_of, side_ruler
from nearopt.scenes.boards.plane import LEFT, Plane
from nearopt.scenes.scene import dot_radius
from nearopt.scenes.shapes import Box, Spot, Style, text_width

MAX_USERS, MAX_CELLS, MAX_LABELLED, MAX_DRAWN = 50, 24, 16, 2000
MAX_STEMS = 200
POSITION, WEIGHT = Number("position"), Number("weight", low=0)
CHANCE = Number("probability", low=0)


def names_of(items: Items) -> list[str]:
    """Give the numbers that captions use, each with a file's name if there is one."""
    pairs = ((str(index + 1), items.name(index)) for index in range(len(items)))
    return [" ".join(dict.fromkeys(pair)) for pair in pairs]


def _upright(scene: Scene, values: Sequence[float], area: Box) -> Axis:
    """Rule an area for some bars, with room to drag them higher."""
    tallest = max(values, default=0) or 1
    _, high = window(scene, "height", [0, 1.15 * tallest], least=0)
    up = Axis(0, high, area.bottom, area.top, grain_of(values))
    side_ruler(scene, up, area)
    return up


def draw(
    scene: Scene,
    chosen: Sequence[int] | None,
    positions: Sequence[float],
    weights: Sequence[float],
    arrived: Sequence[int] | None = None,
) -> None:
    """Draw the users, and for those who have `arrived` what each of them pays."""

    def rebuild(rows: list[Any]) -> dict[str, Any]:
        return {"positions": [x for x, _ in rows], "weights": [w for _, w in rows]}

    rows = list(zip(positions, weights, strict=True))
    items = Items(scene, "user", rows, (POSITION, WEIGHT), rebuild, "users", first=1)
    scene.heading("weight")
    area, grain = scene.band(120, LEFT, 12), grain_of(positions)
    least = 8 if grain else max(positions) - min(positions) or 1
    line = Line.over(scene, positions, least=least, left=LEFT, grain=grain)
    plane = Plane(scene, area, line.axis, _upright(scene, weights, area))
    sites = sorted(positions[int(user)] for user in chosen or ())
    present = range(len(rows)) if arrived is None else arrived
    bill = Style(fill=scene.colour, opacity=0.25 if len(rows) <= MAX_USERS else 0.02)
    for user in present[:: len(rows) // MAX_DRAWN + 1] if sites else ():
        x, weight = rows[user]
        site = sites[bisect_right(sites, x) - 1]
        scene.box(plane.box((site, 0, x, weight)), **bill._asdict())
    _draw_users(plane, items, present)
    y = scene.band(16).centre[1]
    for x in map(line.axis, sites):
        scene.polygon([(x, y - 6), (x + 11, y), (x, y + 6)], fill=scene.colour)
    line.ruler("position")
    plane.accept(items, lambda x, weight: (POSITION.nearest(x), WEIGHT.nearest(weight)))
    scene.legend(
        ("server", Style(fill=scene.colour)),
        ("a user's cost: weight × distance", bill._replace(opacity=0.25)),
    )


def _draw_users(plane: Plane, items: Items, present: Sequence[int]) -> None:
    scene, radius, names = plane.scene, dot_radius(2 * len(items)), names_of(items)
    for user in range(0, len(items), len(items) // MAX_DRAWN + 1):
        spot = plane(items.rows[user])
        ink = colours.INK if user in present else colours.MUTED
        stem = [(spot[0], plane.area.bottom), spot]
        if len(items) <= MAX_STEMS:
            scene.line(stem, ink, width=radius / 3, dashed=user not in present)
        scene.circle(spot, radius, fill=ink)
        if len(items) <= MAX_LABELLED:
            scene.label(spot, names[user], ink)
        plane.drag(items, user)


def draw_rounds(
    scene: Scene, plan: Sequence[Sequence[int]] | None, probabilities: Sequence[float]
) -> None:
    """Draw the cells, and under them the number asked against the chance of that."""
    rounds = [[int(cell) for cell in cells] for cells in plan or ()]
    items = draw_cells(scene, rounds, probabilities)
    names, total = names_of(items), sum(probabilities)
    scene.heading("cells asked until it is found; the area is the cost")
    area = scene.band(100, LEFT, 12)
    line = Line(scene, Axis(0, total or 1, area.left, area.right))
    up = Axis(0, 1.05 * len(items) or 1, area.bottom, area.top, grain=1)
    side_ruler(scene, up, area)
    asked, left = 0, area.left
    for number, cells in enumerate(rounds):
        asked, start = asked + len(cells), left
        for cell in cells:
            right = left + probabilities[cell] * line.axis.scale
            room = right - left - 2
            if room > text_width(str(cell + 1), 10):
                spot = (left + right) / 2, area.bottom - 7
                scene.text(spot, names[cell], size=10, room=room)
                scene.line(
                    [(right, up(asked)), (right, area.bottom)], colours.MUTED, width=0.4
                )
            left = right
        hue = colours.hue(number)
        scene.box(
            Box(start, up(asked), left, area.bottom), stroke=hue, fill=hue, opacity=0.3
        )
    line.ruler("probability, cell after cell")
    explain_rounds(scene, len(rounds))


def explain_rounds(scene: Scene, count: int) -> None:
    """Add the legend, for as many rounds as have colours of their own."""
    hues = enumerate(colours.HUES[:count], start=1)
    scene.legend(*((f"round {number}", Style(fill=hue)) for number, hue in hues))


def draw_cells(
    scene: Scene, rounds: Sequence[Sequence[int]], probabilities: Sequence[float]
) -> Items:
    """Give each cell a bar in the colour of its round, unless there are too many."""

    def rebuild(rows: list[Any]) -> dict[str, Any]:
        return {"probabilities": [chance for (chance,) in rows]}

    rows, total = [(chance,) for chance in probabilities], sum(probabilities)
    items = Items(scene, "cell", rows, [CHANCE], rebuild, "cells", first=1)
    if len(rows) > MAX_CELLS:
        return items
    scene.heading("probability" if close(total, 1) else f"count, of {shown(total)}")
    area, below = scene.band(90, LEFT, 12), scene.band(16).centre[1]
    up, names = _upright(scene, probabilities, area), names_of(items)
    hues = {cell: colours.hue(n) for n, cells in enumerate(rounds) for cell in cells}
    width = min((WIDTH - LEFT - 12) / max(len(rows), 1), 60)
    for cell, chance in enumerate(probabilities):
        x = area.left + width * (cell + 0.5)
        bar = Box(x - 0.4 * width, up(chance), x + 0.4 * width, area.bottom)
        scene.box(
            bar, fill=hues.get(cell, colours.MUTED), opacity=1 if cell in hues else 0.4
        )
        scene.text((x, below), names[cell], size=10, room=width)
        _drag_bar(items, cell, up, bar)
    items.offer(lambda: (min(probabilities, default=1),))
    if total and not close(total, 1):
        shares = [(chance / total,) for chance in probabilities]
        scene.buttons["Scale to a total of 1"] = lambda: Change(
            rebuild(shares), {"windows": {}}
        )
    return items


def _drag_bar(items: Items, cell: int, up: Axis, bar: Box) -> None:
    def move(to: Spot) -> Change:
        return items.changed(cell, {0: up.dragged(items.rows[cell][0], to[1])})

    spot, size = (bar.centre[0], bar.top), (bar.right - bar.left + 2, 20)
    items.handle(cell, spot, move=move, step=(0, up.step), size=size, is_round=False)
