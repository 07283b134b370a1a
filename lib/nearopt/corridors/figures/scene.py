"""A floor plan, with a corridor along its walls and a door for each room."""

import math
from collections.abc import Collection, Iterable, Mapping, Sequence
from functools import partial

from nearopt.corridors.contract import validate
from nearopt.corridors.problem import Rooms, floor_plan, walls_under
from nearopt.corridors.rooms import Point, Wall, length
from nearopt.scenes import Scene, colours, shown
from nearopt.scenes.boards.floor import MAX_NAMED, Floor
from nearopt.scenes.scene import dot_radius
from nearopt.scenes.shapes import Style

MAX_MEASURED = 12
"""A corridor of up to this many straight stretches has their lengths written."""


def draw(scene: Scene, segments: Iterable[Wall] | None, rooms: Rooms) -> None:
    """Draw the corridor, and tie each room to its door."""
    walls: list[Wall] = []
    doors: Sequence[Point] = []
    if segments is not None:
        plan = floor_plan(rooms)
        walls = walls_under(plan, segments)
        doors = plan.solution(walls)["doors"]
    draw_works(scene, rooms, walls, dict(enumerate(doors)))


def draw_works(
    scene: Scene,
    rooms: Rooms,
    walls: Collection[Wall] = (),
    doors: Mapping[int, Point] | None = None,
    *,
    lit: Iterable[int] = (),
    marked: Collection[Wall] = (),
    points: Collection[Sequence[float]] = (),
    meanings: tuple[str, str] = ("", ""),
) -> None:
    """Draw the `walls` that are dug, and the `doors` that rooms have so far.

    A step may also show rooms as `lit`, and `marked` walls and `points`, for which the
    legend has two `meanings`.
    """
    floor = Floor.of(scene, "rooms", rooms, validate)
    floor.draw_rooms(dict.fromkeys(lit, scene.colour))
    radius = dot_radius(len(floor.edits.items))
    dug, mark = (
        Style(scene.colour, width=max(radius, 2)),
        Style(colours.BASELINE, width=3),
    )
    for some, style in ((sorted(walls), dug), (sorted(marked), mark)):
        for ends in some:
            scene.line(map(floor, ends), **style._asdict())
    doors = doors if doors and len(doors) <= MAX_NAMED else {}
    _draw_doors(floor, doors, radius)
    for point in points:
        scene.circle(floor(point), 4, stroke=colours.INK, fill=colours.BASELINE)
    floor.draw_names()
    _draw_lengths(floor, walls)
    entries = [
        ("corridor", dug, True),
        ("to a door", Style(scene.colour, dashed=True), doors),
        (meanings[0], mark, marked),
        (meanings[1], Style(fill=colours.BASELINE), points),
    ]
    scene.legend(*((words, style) for words, style, is_used in entries if is_used))


def _stretches(walls: Iterable[Wall]) -> list[Wall]:
    """Join the walls that go straight on."""
    starts: dict[tuple[Point, bool], Point] = {}  # by the end, and the direction
    for start, end in sorted(walls):
        is_upright = start[0] == end[0]
        starts[end, is_upright] = starts.pop((start, is_upright), start)
    return [(start, end) for (end, _), start in starts.items()]


def _draw_lengths(floor: Floor, walls: Iterable[Wall]) -> None:
    scene, stretches = floor.plane.scene, _stretches(walls)
    write = partial(scene.text, colour=scene.colour, size=11, bold=True, halo=True)
    for ends in stretches if len(stretches) <= MAX_MEASURED else ():
        (x, y), (u, v) = map(floor, ends)
        if x == u:
            write((x + 7, (y + v) / 2), shown(length(ends)), anchor="start")
        else:
            write(((x + u) / 2, y - 10), shown(length(ends)))


def _draw_doors(floor: Floor, doors: Mapping[int, Point], radius: float) -> None:
    scene = floor.plane.scene
    for room, door in doors.items():
        (x, y), (u, v) = floor.insides[room].centre, floor(door)
        clear = min(1, 9 / (math.dist((x, y), (u, v)) or 1))  # of the room's name
        start = x + clear * (u - x), y + clear * (v - y)
        scene.line([start, (u, v)], scene.colour, opacity=0.7, dashed=True)
    ring = Style(scene.colour, colours.PAPER, radius / 2.5)
    for door in dict.fromkeys(doors.values()):
        scene.circle(floor(door), radius, **ring._asdict())
