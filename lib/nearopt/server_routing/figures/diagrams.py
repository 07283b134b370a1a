"""The strokes that the figures share: space-time diagrams, and maps."""

import math
from collections.abc import Sequence

from matplotlib.axes import Axes

from nearopt.drawing import palette
from nearopt.drawing.labels import label
from nearopt.server_routing.figures.scene import letter, past
from nearopt.server_routing.motion import Trajectory
from nearopt.server_routing.problem import Request, Routing
from nearopt.server_routing.spaces import LINE

COLOURS = {"Optimum": palette.OPTIMUM, "Dispatcher": palette.BASELINE}
CREW_COLOURS = (palette.ALGORITHM, *palette.OTHERS)


def draw_letter(
    axes: Axes, index: int, point: tuple[float, float], offset: tuple[float, float]
) -> None:
    """Name a request, on a white patch in case a trajectory runs underneath."""
    patch = {"color": "white", "pad": 0, "alpha": 0.9}
    label(axes, point, letter(index), offset, bbox=patch)


def draw_trajectory(axes: Axes, track: Trajectory, now: float, colour: str) -> None:
    """Draw one server's position on the line against time, with a marker at `now`."""
    times, places, _ = zip(*past(LINE, track, now), strict=True)
    axes.plot(times, places, color=colour, lw=1.6, marker="s", ms=5, markevery=[-1])


def draw_waits(
    axes: Axes, requests: Sequence[Request], times: Sequence[float], now: float
) -> None:
    """Draw each released request as a ring, then its wait, then a dot once served."""
    for index, ((release, x), done) in enumerate(zip(requests, times, strict=True)):
        if release <= now:
            axes.plot([release, min(done, now)], [x, x], ":", color=palette.FAULT, lw=2)
            axes.plot(release, x, "o", mfc="white", mec=palette.FAULT, ms=8, zorder=3)
            draw_letter(axes, index, (release, x), (-13, 4))
        if done <= now:
            axes.plot(done, x, "o", color="black", ms=4, zorder=4)


def draw_space_time(
    axes: Axes,
    requests: Sequence[Request],
    run: Routing,
    horizon: float,
    now: float = math.inf,
) -> None:
    """Draw a run on the line up to `now`, on axes that will hold it to `horizon`."""
    now = min(now, horizon)
    colour = COLOURS.get(run.algorithm, palette.ALGORITHM)
    for track in run.trajectories:
        draw_trajectory(axes, track, now, colour)
    draw_waits(axes, requests, run.completion_times, now)
    places = [p.position for t in run.trajectories for p in past(LINE, t, horizon)]
    margin = 0.12 * (max(places) - min(places)) or 1
    axes.set(xlim=(0, 1.03 * horizon or 1), xlabel="time", ylabel="position")
    axes.set_ylim(min(places) - margin / 2, max(places) + margin)


def draw_map(
    axes: Axes, requests: Sequence[Request], times: Sequence[float], now: float
) -> None:
    """Draw the origin, and requests as crosses to come, rings waiting, dots served."""
    axes.plot(0, 0, "*", color="black", ms=9, zorder=3)
    for index, ((release, place), done) in enumerate(zip(requests, times, strict=True)):
        if done <= now:
            axes.plot(*place, "o", color="black", ms=4, zorder=6)
        elif release <= now:
            axes.plot(
                *place, "o", mfc="white", mec=palette.FAULT, mew=2, ms=8, zorder=4
            )
        else:
            axes.plot(*place, "+", color=palette.MUTED)
        if release <= now:
            draw_letter(axes, index, place, (7, 4))
    axes.set_aspect("equal")
