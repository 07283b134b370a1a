"""The run of the envelope on a road, as frames and as the lives of its lines."""

from collections.abc import Sequence
from functools import partial
from itertools import pairwise

from nearopt.core.errors import SizeLimitError
from nearopt.drawing import Frame, Picture, canvas, palette
from nearopt.online_dp.figures import sketches
from nearopt.online_dp.figures.steps_envelope import (
    Half,
    Words,
    caption,
    crossing,
    steps,
)
from nearopt.online_dp.instances import Triangle, road_table
from nearopt.online_dp.problem import checked_users

MAX_USERS = 30


def envelope_frames(
    positions: Sequence[float], weights: Sequence[float]
) -> list[Frame]:
    """Replay the search for a second server, with two frames to a user."""
    places, loads = (list(map(float, row)) for row in checked_users(positions, weights))
    if len(places) > MAX_USERS:
        raise SizeLimitError(f"positions: at most {MAX_USERS} users can be drawn")
    table = road_table(places, loads)
    run = list(steps(table, len(places)))
    run = run[2:] or run  # until the second line joins there is nothing to compare
    breaks = [
        crossing(table, step.row, *pair)
        for step in run
        for pair in pairwise(step.active)
    ]
    reach = 1.2 * max(breaks, default=1)
    span = (-reach / 4, reach)

    def draw(step: Half) -> Picture:
        row, active = step.row, step.active
        alt = f"The first {row} users, above the lower envelope of the lines {active}."
        picture, (road, axes) = canvas(alt, 4.2, rows=2, height_ratios=[1, 2.6])
        sketches.draw_road(road, places[:row], loads[:row], sorted({0, active[0] - 1}))
        margin = (places[-1] - places[0]) / 20 or 1
        road.set(xlim=(places[0] - margin, places[-1] + margin), xticks=places)
        for column in [*active, *step.dropped]:
            sketches.draw_line(axes, table, row, column, span, column in step.dropped)
        sketches.draw_envelope(axes, table, row, active, (0, reach))
        sketches.frame_lines(axes, span)
        # Both frames of a row get the same scale, so that old lines stand still.
        shown = {j for s in run if s.row == row for j in [*s.active, *s.dropped]}
        ys = [sketches.height(table, row, j, x) for j in shown for x in span]
        room = (max(ys) - min(ys)) / 15 or 1
        axes.set_ylim(min(ys) - room, max(ys) + room)
        return picture

    words = Words("User", "A server at user", range(1, len(places) + 1))
    moves = [(load, load * place) for place, load in zip(places, loads, strict=True)]
    return [
        Frame(caption(step, table, moves[step.row - 1], words), partial(draw, step))
        for step in run
    ]


def lives_picture(table: Triangle, rows: int) -> Picture:
    """Draw for how many rows each column stays active, and which scan drops it."""
    alt = (
        "One bar for each column, from the row in which it joins the envelope to the "
        "row in which it is dropped. No column has a second bar."
    )
    picture, (axes,) = canvas(alt, 3.3)
    run = list(steps(table, rows))
    ends = {column: step for step in run for column in step.dropped}
    for column in range(1, rows + 1):
        stop = ends[column].row if column in ends else rows + 0.5
        axes.hlines(column, column, stop, color=palette.tint(palette.ALGORITHM), lw=4)
    winners = [(step.row, step.active[0]) for step in run if not step.is_shift]
    overtaken = [(step.row, j) for j, step in ends.items() if step.is_shift]
    hidden = [(step.row, j) for j, step in ends.items() if not step.is_shift]
    for label, points, marker, colour in [
        ("row's minimum", winners, "o", palette.ALGORITHM),
        ("overtaken", overtaken, "<", palette.BOUND),
        ("hidden", hidden, "x", palette.FAULT),
    ]:
        xs, ys = [x for x, _ in points], [y for _, y in points]
        axes.plot(xs, ys, marker, color=colour, label=label, markersize=5)
    axes.set(xlabel="row n", ylabel="column j")
    axes.legend(frameon=False, loc="upper left")
    return picture
