"""The fan of GPS: its frames, and the pictures of its proof."""

from functools import partial

import numpy as np
from matplotlib import colormaps

from nearopt.drawing import Frame, Picture, canvas, palette
from nearopt.server_routing import geometric_speeds, growth_factor
from nearopt.server_routing.figures.diagrams import (
    draw_space_time,
    draw_trajectory,
)
from nearopt.server_routing.figures.steps import fan_events
from nearopt.server_routing.geometric_speeds import Fan
from nearopt.server_routing.problem import Requests, checked_requests
from nearopt.server_routing.spaces import LINE


def fan_frames(requests: Requests, servers: int) -> list[Frame]:
    """Replay GPS on the half-line, with a frame for each release and completion."""
    checked, _ = checked_requests(requests, LINE)
    if any(position < 0 for _, position in checked):
        raise ValueError("requests must lie on the half-line: no position below 0")
    run, fan = geometric_speeds(checked, servers, half_line=True), Fan(servers)

    def draw(now: float) -> Picture:
        picture, (axes,) = canvas(f"The servers' paths up to time {now:.3g}.", 3.1)
        draw_space_time(axes, checked, run, run.value, now)
        for speed in fan.speeds:  # Their future is fixed from the start.
            ahead = [now, run.value], [speed * now, speed * run.value]
            axes.plot(*ahead, color=palette.tint(palette.ALGORITHM), lw=1, zorder=0)
        axes.axvline(now, color=palette.MUTED, lw=0.8)
        return picture

    events = sorted(fan_events(checked, servers, True), key=lambda event: event.time)
    return [Frame(f"Time {t:.3g}: {text}", partial(draw, t)) for t, text, _ in events]


def sweep_picture() -> Picture:
    """Draw two sweeps, and the two ways to miss the first of them."""
    alt = (
        "Two sweeps, as triangles under the line of the slowest cruiser. One request "
        "lies just above the first peak, and one appears just after the sweeper has "
        "passed on its way home. Both are served as the second sweep goes out."
    )
    g = growth_factor(3)
    peak, slowest = (g - 1) / 2, g**-2
    requests = [(1, 0.01), (1.1 * peak / slowest + 0.03, 1.1 * peak), (g - 0.14, 0.2)]
    run = geometric_speeds([*requests, (g * g - 0.02, 0.01)], 3, half_line=True)
    picture, (axes,) = canvas(alt, 2.7)
    for track in run.trajectories[:2]:
        draw_trajectory(axes, track, g * g, palette.ALGORITHM)
    for (release, x), done in zip(requests[1:], run.completion_times[1:3], strict=True):
        axes.plot([release, done], [x, x], ":", color=palette.FAULT, lw=2)
        axes.plot(release, x, "o", mfc="white", mec=palette.FAULT, ms=8)
        axes.plot(done, x, "o", color="black", ms=4)
    axes.text(1.68, 0.455, "too far", color=palette.FAULT)
    axes.text(1.68, 0.24, "too late", color=palette.FAULT)
    axes.text(2.05, 0.78, "slowest cruiser", ha="center")
    axes.text(2.85, 0.4, "sweeper")
    axes.set_xticks([1, g, g * g], ["$T$", "$gT$", "$g^2T$"])
    axes.set_yticks([0, peak], ["0", r"$\frac{g-1}{2}T$"])
    axes.set(xlim=(0.9, g * g + 0.05), ylim=(0, 1.05), xlabel="time", ylabel="position")
    return picture


def fan_view(servers: int) -> Frame:
    """Colour each point of space-time by the ratio of a request that is ready there."""
    times, places = np.meshgrid(np.linspace(1, 10, 330), np.linspace(0.01, 10, 220))
    reachable = places <= times
    requests = np.column_stack([times[reachable], places[reachable]])
    run = geometric_speeds(requests, servers, half_line=True)
    ratios = np.full(times.shape, np.nan)
    ratios[reachable] = np.array(run.completion_times) / times[reachable]
    caption = (
        f"With k = {servers}, the worst of these {len(requests):,} requests is served "
        f"at {np.nanmax(ratios):.2f} times its ready time. The promise is "
        f"{growth_factor(servers):.2f}."
    )

    def draw() -> Picture:
        alt = "A fan of wedges, each darkest along its upper edge, above the sweeps."
        picture, (axes,) = canvas(f"{alt} {caption}", 3.3)
        image = axes.imshow(
            ratios,
            colormaps["Oranges"].resampled(12),
            aspect="auto",
            interpolation="nearest",
            origin="lower",
            extent=(1, 10, 0, 10),
            vmin=1,
            vmax=growth_factor(servers),
        )
        picture.colorbar(image, label="completion time / ready time")
        for track in run.trajectories:
            draw_trajectory(axes, track, 10, palette.ALGORITHM)
        axes.set(xlim=(0, 10), ylim=(0, 10), xlabel="ready time", ylabel="position")
        return picture

    return Frame(caption, draw)
