"""Requests and servers: on the line against time, and in the plane on a map."""

import math
from collections import Counter
from collections.abc import Iterator, Sequence
from dataclasses import replace
from functools import partial
from string import ascii_uppercase
from typing import Any, NamedTuple

from nearopt.scenes import Change, Items, Number, Scene, colours, shown
from nearopt.scenes.axes import Axis, window
from nearopt.scenes.boards.line import Line, side_ruler
from nearopt.scenes.boards.plane import LEFT, Plane, X, Y
from nearopt.scenes.scene import dot_radius
from nearopt.scenes.shapes import Box, Spot, Style
from nearopt.server_routing.motion import Trajectory, Waypoint, position_at
from nearopt.server_routing.problem import (
    Objective,
    Request,
    checked_requests,
    checked_tracks,
    cost,
    ready_time,
)
from nearopt.server_routing.schedules import Schedule, completion_times
from nearopt.server_routing.spaces import LINE, PLANE, Space

MAX_REQUESTS, MAX_SERVERS, MAX_DRAWN, PITCH = 30, 24, 500, 14
MAX_IN_LEGEND = len(colours.HUES)
SPARE_TIME = 1.3
"""The axis reaches at least this many times the last ready time."""
RELEASE, POSITION = Number("release", low=0), Number("position")
WAIT = Style(colours.FAULT, width=2)
VALUE = Style(colours.INK, dashed=True)
LEASH = Style(colours.OTHERS[0], width=1.5, dashed=True)
OUT_OF_REACH = Style(fill=colours.MUTED, opacity=0.15)


class Run(NamedTuple):
    """The servers' moves and the completion times, to be drawn up to `now`.

    `mark` names `now` or the run's value, and gives its time. `leash` is GRH's α.
    """

    tracks: Sequence[Trajectory]
    times: Sequence[float]
    now: float
    mark: tuple[str, float]
    leash: float = 0


def letter(index: int) -> str:
    """Name a request: A, B, C, …, and by number once the letters run out."""
    return ascii_uppercase[index] if index < len(ascii_uppercase) else str(index + 1)


def past(space: Space, trajectory: Trajectory, now: float) -> list[Waypoint]:
    """Return a trajectory as far as it has been driven."""
    driven = [point for point in trajectory if point.time < now]
    return [*driven, Waypoint(now, position_at(space, trajectory, now))]


class _Requests(Items):
    def name(self, index: int) -> str:
        return letter(index) + (f" {self.names[index]}" if self.names else "")

    def copying(self, index: int) -> dict[str, Any]:
        return {"Copy": partial(self.added, self.rows[index])}


def draw(
    goal: Objective,
    scene: Scene,
    schedule: Schedule | None,
    requests: Sequence[Request],
    servers: int,
    half_line: bool = False,
) -> None:
    """Draw a whole schedule, with a line at its value."""
    run = None
    if schedule is not None:
        times = completion_times(schedule, requests, servers)
        space = checked_requests(requests, None)[1]
        tracks = checked_tracks(schedule[:MAX_SERVERS], space)
        run = Run(tracks, times, max(times, default=0), (goal, cost(times, goal)))
    draw_run(scene, run, requests, half_line)


def draw_run(
    scene: Scene, run: Run | None, requests: Sequence[Request], half_line: bool = False
) -> None:
    """Draw the requests with their handles, and as much of a run as has happened."""
    calls, space = checked_requests(requests, None)
    rows = [(r, x) if space is LINE else (r, *x) for r, x in requests]
    road = replace(POSITION, low=0) if half_line else POSITION
    columns = (RELEASE, road) if space is LINE else (RELEASE, X, Y)
    items = _Requests(scene, "request", rows, columns, _rebuilt, "requests")
    ready = max((ready_time(space, call) for call in calls), default=0) or 5
    name, end = "time", SPARE_TIME * ready
    if run and not (scene.is_held or scene.is_editable):  # No handle has to stay put.
        name, end = "whole run", run.now or ready
    clock = Line.over(scene, [0, end], name=name, least=0, left=LEFT, floor=0)
    (_draw_road if space is LINE else _draw_map)(items, clock, run)
    entries = [("wait", WAIT)]
    if run:
        entries.append((f"{run.mark[0]} {shown(run.mark[1])}", VALUE))
        entries += [("leash", LEASH)] * bool(run.leash)
    if run and space is PLANE:
        named = range(min(len(run.tracks), MAX_IN_LEGEND))
        entries += [(f"server {n + 1}", Style(colours.hue(n), width=2)) for n in named]
    scene.legend(*entries, *[("out of reach", OUT_OF_REACH)] * (space is LINE))
    for title, factor in (("Show more time", 1.5), ("Show less time", 0.0)):
        windows = {**scene.notes["windows"], "time": (0, factor * clock.axis.high)}
        scene.buttons[title] = partial(Change, notes={"windows": windows})


def _rebuilt(rows: list[Any]) -> dict[str, Any]:
    return {"requests": [(row[0], row[1:] if row[2:] else row[1]) for row in rows]}


def _drawn(items: Items) -> Iterator[tuple[int, str]]:
    """Yield a name for each request; for equal ones only once, with their number."""
    copies = Counter(items.rows)
    for index in range(0, len(items), len(items) // MAX_DRAWN + 1):
        if count := copies.pop(items.rows[index], 0):
            yield index, items.name(index) + f" ×{count}" * (count > 1)


def _shade_out_of_reach(plane: Plane) -> None:
    """Shade where no server can be yet, at a speed of 1."""
    for edge in (min(plane.up.low, 0), max(plane.up.high, 0)):
        time = min(abs(edge), plane.across.high)
        corners = [(0, 0), (time, math.copysign(time, edge)), (time, edge), (0, edge)]
        plane.scene.polygon(map(plane, corners), **OUT_OF_REACH._asdict())


def _draw_road(items: _Requests, clock: Line, run: Run | None) -> None:
    scene = items.scene
    scene.heading("position")
    area = scene.band(210, LEFT, 12)
    low, high = window(scene, "position", [0, *(x for _, x in items.rows)], least=2)
    up = Axis(low, high, area.bottom, area.top)
    plane = Plane(scene, area, clock.axis, up)
    _shade_out_of_reach(plane)
    side_ruler(scene, up, area)
    clock.ruler("time", grid=area)
    if run:
        clock.mark(run.mark[1], area, VALUE)
        if run.leash:
            end = clock.axis.high
            plane.trace(
                [(end, -run.leash * end), (0, 0), (end, run.leash * end)], LEASH
            )
        for track in run.tracks:
            path = [point[:2] for point in past(LINE, track, run.now)]
            _draw_server(plane, path, scene.colour)
    for index, name in _drawn(items):
        _draw_wait(items, clock, run, index, spot := plane(items.rows[index]))
        scene.label(spot, name)
    for index in range(len(items)):
        plane.drag(items, index, actions=items.copying(index))
    plane.accept(items, lambda r, x: (RELEASE.nearest(r), items.columns[1].nearest(x)))


def _draw_map(items: _Requests, clock: Line, run: Run | None) -> None:
    """Draw the places, and under them a row in time for each request."""
    scene, places = items.scene, [row[1:] for row in items.rows]
    few = len(items) <= MAX_REQUESTS
    plane = Plane.over(scene, [(0, 0), *places], least=4, height=165 if few else 240)
    if run and run.leash:
        radius, turns = run.leash * run.now, [n * math.tau / 72 for n in range(73)]
        plane.trace(
            [(radius * math.cos(a), radius * math.sin(a)) for a in turns], LEASH
        )
    if run:
        for server, track in enumerate(run.tracks):
            path = [point.position for point in past(PLANE, track, run.now)]
            _draw_server(plane, path, colours.hue(server))
    scene.circle(plane((0, 0)), 2.5, fill=colours.INK)
    scene.label(plane((0, 0)), "origin", colours.MUTED)
    for index, name in _drawn(items):
        _draw_ring(items, run, index, plane(places[index]))
        scene.label(plane(places[index]), name)
    for index in range(len(items)):
        plane.drag(items, index, (1, 2), actions=items.copying(index))
    latest = max(row[0] for row in items.rows)
    plane.accept(items, lambda x, y: (latest, X.nearest(x), Y.nearest(y)))
    _draw_timeline(
        items, clock, run, scene.band(PITCH * len(items) + 4 if few else 100)
    )


def _draw_timeline(items: Items, clock: Line, run: Run | None, area: Box) -> None:
    scene, pitch = items.scene, (area.bottom - area.top - 4) / len(items)
    clock.ruler("time", grid=area)
    if run:
        clock.mark(run.mark[1], area, VALUE)
    for index in range(0, len(items), len(items) // MAX_DRAWN + 1):
        y = area.top + pitch * (index + 0.5)
        if pitch > 10:
            scene.text(
                (LEFT - 8, y), letter(index), colours.MUTED, size=10, anchor="end"
            )
        _draw_wait(items, clock, run, index, (clock.axis(items.rows[index][0]), y))
        clock.slide(
            items, index, 0, y, part="release", size=(20, PITCH), is_round=False
        )


def _draw_server(plane: Plane, path: Sequence[Sequence[float]], colour: str) -> None:
    plane.trace(path, Style(colour, width=1.6))
    if plane.area.holds(spot := plane(path[-1])):
        plane.scene.box(Box.around(spot, 6, 6), fill=colour)


def _draw_ring(items: Items, run: Run | None, index: int, spot: Spot) -> None:
    """Draw a request: grey before its release, and filled while it waits in a step."""
    radius, ink, fill = dot_radius(len(items)), colours.FAULT, colours.PAPER
    if run and run.now < items.rows[index][0]:
        ink = colours.MUTED
    elif run and run.now < run.times[index]:
        fill = colours.FAULT
    items.scene.circle(spot, radius, stroke=ink, fill=fill, width=radius / 3)


def _draw_wait(
    items: Items, clock: Line, run: Run | None, index: int, spot: Spot
) -> None:
    """Lead from a release to a dot at the completion, or to an arrow if that is off."""
    scene, axis, y = items.scene, clock.axis, spot[1]
    radius = dot_radius(len(items))
    if not run or run.now < items.rows[index][0]:
        _draw_ring(items, run, index, spot)
        return
    done = run.times[index]
    if min(done, run.now) > axis.high:
        scene.arrow(spot, (axis.end + 8, y), colours.FAULT, width=WAIT.width)
        if done <= run.now:
            scene.label((axis.end - 8, y), shown(done), colours.FAULT, gap=3)
    else:
        end = axis(min(done, run.now)), y
        scene.line([spot, end], colours.FAULT, width=min(WAIT.width, radius / 2))
    _draw_ring(items, run, index, spot)
    if done <= min(run.now, axis.high):
        scene.circle((axis(done), y), 0.6 * radius, fill=colours.INK)
