"""The frames in which Connect chooses its doors."""

from collections.abc import Iterable
from functools import partial

from nearopt.core.tables import format_cell
from nearopt.corridors.figures.blueprint import (
    colour_of,
    draw_plan,
    draw_points,
    draw_walls,
    drawable,
)
from nearopt.corridors.figures.steps import door_story
from nearopt.corridors.greedy import hub_doors
from nearopt.corridors.paths import join
from nearopt.corridors.problem import Rooms, total_length
from nearopt.corridors.rooms import Point, Wall
from nearopt.drawing import Frame, Picture, canvas, palette


def connect_frames(rooms: Rooms) -> list[Frame]:
    """Replay Connect: a frame for each door, one for the tree, and one for Greedy."""
    plan = drawable(rooms)
    steps = list(door_story(plan))
    doors, hubs = [door for _, _, door, _ in steps], hub_doors(plan)

    def draw(
        title: str, shown: list[Point], walls: Iterable[Wall], room: int = -1
    ) -> Picture:
        picture, (axes,) = canvas(f"The plan with doors as rings. {title}.", 3.4)
        draw_plan(axes, plan, title, {room: palette.tint(palette.ALGORITHM)})
        colour = colour_of("Greedy" if shown is hubs else "Connect")
        style = {"linestyle": ":", "capstyle": "butt"} if room >= 0 else {}
        draw_walls(axes, walls, colour, 3.5, **style)
        draw_points(axes, shown, colour, ms=8)
        if room >= 0:
            draw_points(axes, shown[-1:], colour, ms=8, mfc=colour)
        return picture

    frames = []
    for count, (caption, room, _, path) in enumerate(steps):
        title = f"Room {room} chooses its door"
        frames.append(
            Frame(caption, partial(draw, title, doors[: count + 1], path, room))
        )
    ours, theirs = join(plan.graph, doors), join(plan.graph, hubs)
    mine, rival = (format_cell(total_length(walls)) for walls in (ours, theirs))
    best = format_cell(min(map(total_length, (ours, theirs))))
    joined = f"A minimum spanning tree joins the doors. Its walls add up to {mine}."
    compared = f"Greedy's doors give {rival}. Connect keeps the shorter tree: {best}."
    return [
        *frames,
        Frame(joined, partial(draw, f"The doors joined: {mine}", doors, ours)),
        Frame(compared, partial(draw, f"Greedy's tree: {rival}", hubs, theirs)),
    ]
