"""The board for facilities and clients, given by a matrix of their distances.

It is a road or a map where places explain the matrix, else a table where that fits,
and else a sketch that is not to scale.
"""

import math
from collections import Counter
from collections.abc import Callable, Collection, Sequence
from dataclasses import dataclass
from functools import partial
from typing import Any

from nearopt.core.facilities import Distances
from nearopt.scenes import colours
from nearopt.scenes.boards.places import Point
from nearopt.scenes.boards.plane import X, Y
from nearopt.scenes.boards.site_edits import District
from nearopt.scenes.boards.site_layouts import (
    Layout,
    as_sketch,
    as_table,
    on_map,
    on_road,
)
from nearopt.scenes.handles import REMOVE, Change, Field, Handle, Number, dial
from nearopt.scenes.scene import dot_radius
from nearopt.scenes.shapes import Box, Spot
from nearopt.scenes.wording import listed, several, shown

Hosts = Sequence[int | None]
"""Each client's facility, if it has one."""
DISTANCE = Number("distance", low=0)
HEADS = Number("clients here", 1, 60, is_whole=True)
MAX_ROWS, MAX_COLUMNS = 9, 12
MAX_NAMED = 20
"""With more facilities, the marks are bare dots."""


def check_room(distances: Distances, most: int) -> None:
    """Refuse a matrix that is empty, or has more than the `most` facilities."""
    if not (0 < len(distances) <= most and len(distances[0])):
        raise ValueError(f"the picture takes 1 to {most} facilities, and some client")


@dataclass(frozen=True, kw_only=True)
class Sites(Layout):
    """A `district`, laid out."""

    district: District

    @classmethod
    def of(cls, district: District, height: float) -> "Sites":
        """Take bands for the district. A map is at most `height` high."""
        scene, places = district.scene, district.places
        fits = (
            len(district.facilities) <= MAX_ROWS and len(district.crowds) <= MAX_COLUMNS
        )
        is_table = fits and (not places or scene.notes.get("is_table", False))
        if places and not is_table:
            layout = (on_road if places.is_road else on_map)(district, places, height)
        else:
            layout = as_table(district) if fits else as_sketch(district, height)
            scene.buttons["Add facility"] = district.with_facility
            scene.buttons["Add client"] = district.with_client
        if places and fits:
            label = "Show the map" if is_table else "Edit the distances"
            scene.buttons[label] = lambda: Change(notes={"is_table": not is_table})
        return cls(district=district, **vars(layout))

    def join(self, hosts: Hosts, colour: str, *, dashed: bool = False) -> None:
        """Show who goes where, and where a crowd splits, how many travel."""
        district, scene = self.district, self.district.scene
        for at, crowd in enumerate(district.crowds):
            for host, heads in Counter(hosts[client] for client in crowd).items():
                if host is None:
                    continue
                if self.table and dashed:
                    scene.box(self.table.box(host, at), stroke=colour, dashed=True)
                elif self.table:
                    self.table.shade(host, at, colour, 0.12 + 0.28 * heads / len(crowd))
                else:
                    ends = self.homes[at], self.sites[host]
                    width = min(math.sqrt(heads), 3) * self._dot / 3.5
                    scene.line(ends, colour, width=width, dashed=dashed)
                    if heads < len(crowd) and district.distances[host][crowd[0]]:
                        self._write_along(*ends, heads, colour)

    def send(self, source: int, target: int, words: object, colour: str) -> None:
        """Draw an arrow from one facility to another. A table has no room for it."""
        (x, y), (u, v), scene = (
            self.sites[source],
            self.sites[target],
            self.district.scene,
        )
        if self.table:
            return
        if len(self.axes) == 1:
            dip = y + 20 + min(abs(u - x) / 6, 22) + 6 * (u < x)
            bend, tip = ((x + u) / 2, dip), (u + math.copysign(5, x - u), v + 11)
        else:
            share = 1 - 12 / max(math.dist((x, y), (u, v)), 24)
            bend = (x + u) / 2 + (v - y) / 8, (y + v) / 2 - (u - x) / 8
            tip = x + share * (u - x), y + share * (v - y)
        scene.line([(x, y), bend], colour, width=1.5)
        scene.arrow(bend, tip, colour, width=1.5)
        if words:
            scene.text(bend, words, colour, size=11, bold=True, halo=True)

    def mark(
        self, opened: Collection[int | None], ringed: Collection[int] = ()
    ) -> None:
        """Draw the facilities and the clients, over whatever joins them."""
        district, scene = self.district, self.district.scene
        for at, crowd in enumerate(district.crowds):
            if self.table:
                for facility, row in enumerate(district.distances):
                    self.table.write(facility, at, row[crowd[0]])
            if crowd[0] in ringed:
                scene.circle(self.homes[at], 10.5, stroke=colours.BASELINE, width=2.5)
        if self.table:
            return
        for at, crowd in enumerate(district.crowds):
            self._mark_crowd(self.homes[at], crowd)
        for facility, spot in enumerate(self.sites):
            self._mark_facility(spot, facility, facility in opened)

    def add_handles(
        self,
        facility_fields: Callable[[int], Sequence[Field]] = lambda _: (),
        client_fields: Callable[[int], Sequence[Field]] = lambda _: (),
    ) -> None:
        """Make all of it editable, with further boxes from the problem."""
        district, scene = self.district, self.district.scene
        if not scene.is_editable:
            return
        for facility in district.facilities:
            scene.add(self._facility_handle(facility, facility_fields(facility)))
        for at, crowd in enumerate(district.crowds):
            scene.add(self._crowd_handle(at, client_fields(crowd[0])))
            for facility in district.facilities if self.table else ():
                scene.add(self._cell_handle(facility, at))

    @property
    def _dot(self) -> float:
        return dot_radius(len(self.homes))

    @property
    def _is_named(self) -> bool:
        return len(self.sites) <= MAX_NAMED and len(self.homes) <= 3 * MAX_NAMED

    def _write_along(self, home: Spot, site: Spot, heads: int, colour: str) -> None:
        if (
            self._is_named
            and math.dist(home, site) > 40
            and len(self.homes) <= MAX_NAMED
        ):
            spot = 0.4 * home[0] + 0.6 * site[0], 0.4 * home[1] + 0.6 * site[1]
            self.district.scene.text(spot, heads, colour, size=11, bold=True, halo=True)

    def _mark_crowd(self, spot: Spot, crowd: Sequence[int]) -> None:
        district, scene = self.district, self.district.scene
        is_few = len(self.homes) <= MAX_NAMED
        words = str(len(crowd) if district.has_crowds else crowd[0])
        is_written = is_few or (self._is_named and len(crowd) > 1)
        if is_written and len(words) <= 2:
            scene.circle(spot, 8, stroke=colours.INK, fill=colours.PAPER)
            scene.text(spot, words, size=10)
        else:
            scene.circle(spot, 0.7 * self._dot, fill=colours.INK)
        if is_few and (name := district.client_names[crowd[0]]) != str(crowd[0]):
            scene.label(spot, name, gap=9)

    def _mark_facility(self, spot: Spot, facility: int, is_open: bool) -> None:
        district, scene = self.district, self.district.scene
        fill = scene.colour if is_open else colours.PAPER
        if len(self.sites) > MAX_NAMED:
            if is_open:
                scene.box(Box.around(spot, 7, 7), stroke=colours.INK, fill=fill)
            return
        name, initial = district.facility_names[facility], district.letters[facility]
        scene.box(Box.around(spot, 16, 16), stroke=colours.INK, fill=fill)
        ink = colours.PAPER if is_open else colours.INK
        scene.text(spot, initial, ink, size=11, bold=True)
        if (
            name != initial
            and name != district.client_names[facility % len(self.homes)]
        ):
            scene.label(spot, name, gap=9)

    def _facility_handle(self, facility: int, fields: Sequence[Field]) -> Handle:
        district = self.district
        point = district.places.sites[facility] if district.places and self.axes else ()
        enter = partial(district.with_site, facility)
        return Handle(
            key=f"facility {facility}",
            name=f"facility {district.facility_names[facility]}{_whereabouts(point)}",
            spot=self.sites[facility],
            is_round=False,
            fields=[*_coordinate_fields(point, enter), *fields],
            actions={REMOVE: partial(district.without_facility, facility)},
            **self._dragging(point, self.sites[facility], enter),
        )

    def _crowd_handle(self, at: int, fields: Sequence[Field]) -> Handle:
        district, crowd = self.district, self.district.crowds[at]
        point = district.places.homes[crowd[0]] if district.places and self.axes else ()
        enter, name = partial(district.with_home, at), district.client_names[crowd[0]]
        boxes = _coordinate_fields(point, enter)
        if district.has_crowds:
            boxes.append(HEADS.field(len(crowd), partial(district.with_size, at)))
        for i in () if self.axes or self.table else district.facilities:
            way = Number(f"to {district.facility_names[i]}", low=0)
            now = district.distances[i][crowd[0]]
            boxes.append(way.field(now, partial(district.with_distance, i, at)))
        who = several(len(crowd), "client") if len(crowd) > 1 else f"client {name}"
        return Handle(
            key=f"client {at}",
            name=who + _whereabouts(point),
            spot=self.homes[at],
            size=(20, 20),
            fields=[*boxes, *fields],
            actions={REMOVE: partial(district.without_crowd, at)},
            **self._dragging(point, self.homes[at], enter),
        )

    def _cell_handle(self, facility: int, at: int) -> Handle:
        assert self.table
        district, client = self.district, self.district.crowds[at][0]
        distance, outline = (
            district.distances[facility][client],
            self.table.outline(facility, at),
        )
        enter = partial(district.with_distance, facility, at)
        return Handle(
            key=f"distance {facility} {at}",
            name=f"distance {shown(distance)} from {district.facility_names[facility]} "
            f"to client {district.client_names[client]}",
            fields=[DISTANCE.field(distance, enter)],
            **outline | dial(DISTANCE, distance, outline["spot"], enter),
        )

    def _dragging(
        self, point: Point, spot: Spot, enter: Callable[[Point], Change]
    ) -> dict[str, Any]:
        """Move a point as far as its mark, which may be drawn a little aside."""

        def move(to: Spot) -> Change:
            ways = zip(self.axes, point, spot, to, strict=False)
            moved = (
                axis.dragged(x, axis(x) + end - start) for axis, x, start, end in ways
            )
            return enter(tuple(map(X.nearest, moved)))

        steps = [*(axis.step for axis in self.axes), 0]
        return {"move": move, "step": tuple(steps[:2])} if point else {}


def _whereabouts(point: Point) -> str:
    return f", at {listed(point)}" if point else ""


def _coordinate_fields(point: Point, enter: Callable[[Point], Change]) -> list[Field]:
    def entered(at: int, value: float) -> Change:
        return enter((*point[:at], value, *point[at + 1 :]))

    return [(X, Y)[at].field(x, partial(entered, at)) for at, x in enumerate(point)]
