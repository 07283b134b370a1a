"""Where facilities and clients are drawn: a road, a map, a table or a sketch."""

import math
from collections import Counter
from collections.abc import Callable, Sequence
from dataclasses import dataclass
from functools import partial

from nearopt.scenes.axes import Axis
from nearopt.scenes.boards.line import Line
from nearopt.scenes.boards.places import Places, Point
from nearopt.scenes.boards.plane import Plane
from nearopt.scenes.boards.site_edits import District
from nearopt.scenes.boards.table import Table
from nearopt.scenes.handles import Change
from nearopt.scenes.shapes import Box, Spot

GOLDEN_ANGLE = 2.4
MAX_FANNED = 40
"""More marks than these are too small to hide each other."""


@dataclass(frozen=True)
class Layout:
    """A spot for each facility and for each crowd.

    There is a `table`, or an axis for each coordinate, or for a sketch neither.
    """

    sites: Sequence[Spot]
    homes: Sequence[Spot]
    axes: Sequence[Axis] = ()
    table: Table | None = None


def _grain(places: Places) -> int | None:
    """Keep whole numbers whole."""
    numbers = (x for point in (*places.sites, *places.homes) for x in point)
    return 1 if places.is_grid and all(x == round(x) for x in numbers) else None


def _fanned(spots: Sequence[Spot], shift: Spot) -> list[Spot]:
    """Shift each mark that would hide an earlier one, like a card in a hand."""
    seen, counts, fanned = Counter[Spot](), Counter(spots), []
    for x, y in spots:
        times = seen[x, y] * min(1, 2.5 / max(counts[x, y] - 1, 1))
        fanned.append((x + times * shift[0], y + times * shift[1]))
        seen[x, y] += 1
    return fanned


def _accept(
    district: District, axes: Sequence[Axis], for_sites: Box | None, for_homes: Box
) -> None:
    """Let a click in either area, or a button, add a facility or a client."""

    def add(edit: Callable[[Point], Change], spot: Spot) -> Change:
        return edit(tuple(map(Axis.value, axes, spot)))

    # Irrational steps, so that newcomers do not land on one another.
    turn = len(district.facilities) + len(district.crowds)
    x, y = (0.1 + 0.8 * (turn * step % 1) for step in (0.618, 0.414))
    left, top, right, bottom = for_homes
    spot = left + x * (right - left), top + y * (bottom - top)
    for noun, area, edit in (
        ("facility", for_sites, district.with_facility),
        ("client", for_homes, district.with_client),
    ):
        district.scene.buttons[f"Add {noun}"] = partial(add, edit, spot)
        if area:
            district.scene.surfaces.append((area, partial(add, edit)))


def on_road(district: District, places: Places, height: float) -> Layout:
    """Put the facilities above the clients, so that neither hides the other."""
    scene, everywhere = district.scene, (x for (x,) in (*places.sites, *places.homes))
    grain = _grain(places)
    line = Line.over(scene, everywhere, least=6 * (grain or 0), grain=grain)
    upper, lower = scene.band(min(height, 120) / 2), scene.band(min(height, 120) / 2)
    line.ruler("place on the road", grid=upper._replace(bottom=lower.bottom))
    _accept(district, [line.axis], upper, lower)
    homes = (places.homes[crowd[0]] for crowd in district.crowds)
    return Layout(
        sites=_fanned(
            [(line.axis(x), upper.top + 22) for (x,) in places.sites], (0, 13)
        ),
        homes=_fanned([(line.axis(x), lower.bottom - 12) for (x,) in homes], (0, -14)),
        axes=[line.axis],
    )


def on_map(district: District, places: Places, height: float) -> Layout:
    scene, points, grain = (
        district.scene,
        [*places.sites, *places.homes],
        _grain(places),
    )
    wide, high = (max(values) - min(values) for values in zip(*points, strict=True))
    snug = min(height, max(120, round(300 * high / (wide or 1))))
    plane = Plane.over(
        scene,
        points,
        least=grain or 0,
        height=scene.notes.setdefault("map height", snug),
        titles=(
            "",
            "Distances " + ("follow the grid" if places.is_grid else "are straight"),
        ),
        grain=grain,
    )
    _accept(district, [plane.across, plane.up], None, plane.area)
    spots = [*places.sites, *(places.homes[crowd[0]] for crowd in district.crowds)]
    fanned, count = list(map(plane, spots)), len(places.sites)
    if len(spots) <= MAX_FANNED:
        fanned = _fanned(fanned, (10, 8))
    return Layout(fanned[:count], fanned[count:], [plane.across, plane.up])


def as_table(district: District) -> Layout:
    scene = district.scene
    is_counted = district.has_crowds and not scene.names(
        "clients", len(district.clients)
    )
    columns = [
        f"×{len(crowd)}"
        if is_counted or len(crowd) > 1
        else district.client_names[crowd[0]]
        for crowd in district.crowds
    ]
    scene.heading("Distances from the facilities to the clients")
    table = Table.of(
        scene, [district.title(i).rjust(3) for i in district.facilities], columns
    )
    return Layout(
        sites=[
            (table.left - 12, table.box(i, 0).centre[1]) for i in district.facilities
        ],
        homes=[table.box(-1, at).centre for at in range(len(columns))],
        table=table,
    )


def as_sketch(district: District, height: float) -> Layout:
    """Put the facilities in a ring, and each client round its nearest one."""
    district.scene.heading("Not to scale: clients ring their nearest facility")
    (x, y), count = district.scene.band(height).centre, len(district.facilities)
    turns = (math.tau * facility / count for facility in district.facilities)
    sites = [
        (x - 130 * math.cos(t), y - (height / 2 - 34) * math.sin(t)) for t in turns
    ]
    homes, around = [], Counter[int]()
    for crowd in district.crowds:
        column = [row[crowd[0]] for row in district.distances]
        around[nearest := column.index(min(column))] += 1
        turn, (u, v) = GOLDEN_ANGLE * around[nearest], sites[nearest]
        reach = 30 - 12 * 0.8 ** (around[nearest] - 1)
        homes.append((u + reach * math.cos(turn), v + reach * math.sin(turn)))
    return Layout(sites=sites, homes=homes)
