"""Drawings of the group algorithms: GRH on a map, and the timetable of GI."""

from collections.abc import Sequence
from functools import partial

import numpy as np
from matplotlib.axes import Axes
from matplotlib.patches import Circle

from nearopt.drawing import Frame, Picture, canvas, palette
from nearopt.server_routing.figures.diagrams import (
    CREW_COLOURS,
    draw_map,
    draw_trajectory,
    draw_waits,
)
from nearopt.server_routing.figures.scene import past
from nearopt.server_routing.figures.steps import return_home_events
from nearopt.server_routing.fleet import Fleet, form_groups
from nearopt.server_routing.group_interval import interval_steps
from nearopt.server_routing.group_return_home import (
    return_home_ratio,
    return_home_steps,
)
from nearopt.server_routing.motion import position_at, radius
from nearopt.server_routing.planning import Planner
from nearopt.server_routing.problem import (
    Request,
    Requests,
    checked_requests,
    checked_servers,
)
from nearopt.server_routing.spaces import LINE, PLANE


def return_home_frames(requests: Requests, servers: int) -> list[Frame]:
    """Replay GRH in the plane, with each server a group of its own."""
    checked, _ = checked_requests(requests, PLANE)
    servers = checked_servers(servers)
    fleet, plan = Fleet(PLANE, checked, servers), Planner(PLANE, 1, "auto")
    departures = list(return_home_steps(fleet, form_groups(servers, 1), plan))
    captions: dict[float, list[str]] = {}
    for time, text, _ in return_home_events(checked, fleet, departures):
        captions.setdefault(time, []).append(text)

    def draw(now: float) -> Picture:
        alt = (
            f"A map of the requests and servers at time {now:.0f}, with the leash as a "
            "circle. Below it, each server's distance from the origin so far."
        )
        picture, (above, below) = canvas(alt, 4.6, rows=2, height_ratios=[2, 1])
        _draw_flights(above, checked, fleet, now)
        _draw_distances(below, fleet, now)
        return picture

    return [
        Frame(f"Time {time:.0f}: {' '.join(texts)}", partial(draw, time))
        for time, texts in sorted(captions.items())
    ]


def _draw_flights(
    axes: Axes, requests: Sequence[Request], fleet: Fleet, now: float
) -> None:
    leash = now / return_home_ratio(len(fleet.trajectories))
    axes.add_patch(Circle((0, 0), leash, fill=False, ls="--", color=palette.BOUND))
    for server, track in enumerate(fleet.trajectories):
        colour = CREW_COLOURS[server % len(CREW_COLOURS)]
        xs, ys = zip(
            *(point.position for point in past(PLANE, track, now)), strict=True
        )
        axes.plot(xs, ys, color=colour, lw=1.2)
        axes.plot(xs[-1], ys[-1], "s", color=colour, ms=8, zorder=5, label=server + 1)
    draw_map(axes, requests, fleet.completion_times, now)
    places = np.array([(0, 0), *(place for _, place in requests)])
    margin = np.array([0.5, 0.15]) * (np.ptp(places) or 1)
    (left, low), (right, high) = places.min(0) - margin, places.max(0) + margin
    axes.set(xlim=(left, right), ylim=(low, high), xlabel="east", ylabel="north")
    axes.legend(title="server", loc="upper left", bbox_to_anchor=(1, 1), frameon=False)


def _draw_distances(axes: Axes, fleet: Fleet, now: float) -> None:
    groups, horizon = len(fleet.trajectories), max(fleet.completion_times) or 1
    leash, times = 1 / return_home_ratio(groups), np.linspace(0, now, 300)
    for server, track in enumerate(fleet.trajectories):
        away = [radius(PLANE, position_at(PLANE, track, time)) for time in times]
        axes.plot(times, away, color=CREW_COLOURS[server % len(CREW_COLOURS)])
    limits = {
        "leash": (leash, "--"),
        "limit of the nearest": (leash * 2 ** (1 - groups), ":"),
    }
    for label, (slope, style) in limits.items():
        ends = [0, slope * horizon]
        axes.plot([0, horizon], ends, style, color=palette.BOUND, lw=1, label=label)
    axes.legend(loc="upper left", frameon=False, borderaxespad=0)
    axes.set(xlim=(0, horizon), ylim=(0, leash * horizon))
    axes.set(xlabel="time", ylabel="from home")


def timetable_picture(requests: Requests, servers: int) -> Picture:
    """Draw GI on the line, with each server a group of its own."""
    checked, _ = checked_requests(requests, LINE)
    servers = checked_servers(servers)
    fleet, plan = Fleet(LINE, checked, servers), Planner(LINE, 1, "auto")
    departures = list(interval_steps(fleet, form_groups(servers, 1), plan))
    horizon = 1.05 * max(fleet.completion_times, default=0)
    alt = (
        "Servers take turns to leave the origin, at times that grow geometrically. "
        "Each makes a round trip, and is home before its next turn."
    )
    picture, (axes,) = canvas(alt, 2.9)
    for server, track in enumerate(fleet.trajectories):
        draw_trajectory(axes, track, horizon, CREW_COLOURS[server % len(CREW_COLOURS)])
    draw_waits(axes, checked, fleet.completion_times, horizon)
    for phase, (time, group, paths) in enumerate(departures):
        if paths:
            colour = CREW_COLOURS[group[0] % len(CREW_COLOURS)]
            axes.axvline(time, color=colour, lw=0.8, ls="--")
            top = axes.get_xaxis_transform()
            axes.text(time, 1.02, f"$B_{{{phase}}}$", ha="center", transform=top)
    axes.set(xlabel="time", ylabel="position", xlim=(0, None), ymargin=0.12)
    return picture
