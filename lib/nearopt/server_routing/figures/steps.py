"""Each algorithm's run, with a step for each release, departure and completion."""

from collections.abc import Iterable, Iterator, Sequence
from functools import partial
from itertools import pairwise
from typing import Any, NamedTuple

from nearopt.scenes import Narration, Step, listed, shown, watch
from nearopt.server_routing.dispatch import dispatch
from nearopt.server_routing.figures.scene import Run, draw_run, letter
from nearopt.server_routing.fleet import Departure, Fleet, form_groups
from nearopt.server_routing.geometric_speeds import Fan, geometric_speeds, serve_on_line
from nearopt.server_routing.group_interval import interval_steps
from nearopt.server_routing.group_return_home import (
    return_home_ratio,
    return_home_steps,
)
from nearopt.server_routing.planning import Planner
from nearopt.server_routing.problem import Request, Routing, checked_requests


class Event(NamedTuple):
    time: float
    text: str
    line: str


def _steps(
    events: Iterable[Event],
    run: Routing | Fleet,
    requests: Sequence[Request],
    half_line: bool,
    leash: float = 0,
) -> Iterator[Step]:
    for time, text, line in sorted(events, key=lambda event: event.time):
        so_far = Run(
            run.trajectories, run.completion_times, time, ("time", time), leash
        )
        picture = partial(draw_run, run=so_far, requests=requests, half_line=half_line)
        yield Step(f"Time {shown(time)}: {text}", line, picture)


def fan_events(
    requests: Sequence[Request], servers: int, half_line: bool
) -> Iterator[Event]:
    """Tell each request's release and its completion by GPS."""
    run = partial(geometric_speeds, requests, servers, half_line=half_line)
    noted = ["return ready", "return max", "return out", "times[index] ="]
    moments = watch(run, [Fan.serve, serve_on_line], noted)
    for served, handed in pairwise(moments):
        if "index" not in handed.names:
            continue
        fan, index, ready = served["self"], handed["index"], handed["ready"]
        name, done = letter(index), handed["times"][index]
        server, why, line = (
            "the sweeper",
            "must go: no cruiser is behind it",
            "first_sweep = min",
        )
        if behind := served.names.get("behind"):
            server = f"the cruiser of speed {fan.speeds[behind - 1]:.2f}"
            why, line = "is the next to come by", "if behind"
        elif done == ready and not handed["position"]:
            why, line = "is at home", "if distance == 0"
        appears = f"{name} appears at {handed['position']:g}, and {server} {why}."
        yield Event(handed["release"], appears, line)
        text = (
            f"{server} serves {name}, at {done / ready if ready else 1:.2f} times its "
            f"ready time {ready:g}. The promise is {fan.growth:.2f}."
        )
        yield Event(done, text, served.line)


def _fan_steps(
    requests: Sequence[Request], servers: int, half_line: bool
) -> Iterator[Step]:
    run = geometric_speeds(requests, servers, half_line=half_line)
    sides = 1 if half_line or servers == 1 else 2
    who = (
        "Each side of the origin gets a sweeper"
        if sides == 2
        else "One server is the sweeper"
    )
    others = "Any others are cruisers, and leave now, each at a speed of its own."
    start = Event(0, f"{who}, which waits. {others}", "self.speeds =")
    events = [start, *fan_events(requests, servers, half_line)]
    return _steps(events, run, requests, half_line)


def _routes(
    requests: Sequence[Request], fleet: Fleet, departure: Departure
) -> dict[int, str]:
    """Name the stops of each server that leaves, by its number from 1."""
    time, group, paths = departure
    waiting = [
        (place, letter(index))
        for index, (release, place) in enumerate(requests)
        if release <= time <= fleet.completion_times[index]
    ]
    return {
        server + 1: " then ".join(stops)
        for server, path in zip(group, paths, strict=False)
        if (
            stops := [name for stop in path for place, name in waiting if place == stop]
        )
    }


def _sent(routes: dict[int, str]) -> str:
    return " ".join(f"Server {n} leaves for {route}." for n, route in routes.items())


def return_home_events(
    requests: Sequence[Request], fleet: Fleet, departures: Sequence[Departure]
) -> Iterator[Event]:
    """Tell a finished run of GRH, with one group or with groups of one server."""
    for index, (release, _) in enumerate(requests):
        text = f"{letter(index)} appears, and all servers head for home."
        yield Event(release, text, "fleet.recall")
    for departure in departures:
        if routes := _routes(requests, fleet, departure):
            text = f"All are home. {_sent(routes)}"
            if len(departure.servers) < len(fleet.trajectories):
                [(server, route)] = routes.items()
                text = f"Server {server} is there first, and leaves for {route}."
            yield Event(departure.time, text, "paths = plan")
    taut = {p.time for track in fleet.trajectories for p in track if p.leashed}
    for index, time in enumerate(fleet.completion_times):
        how = "as early as the leash allows" if time in taut else "with the leash slack"
        yield Event(time, f"{letter(index)} is served, {how}.", "fleet.drive")


def _grouped(
    steer: Any, requests: Sequence[Request], servers: int
) -> tuple[list[Request], Fleet, list[Departure]]:
    """Run a group algorithm with all servers in one group."""
    calls, space = checked_requests(requests, None)
    fleet, plan = Fleet(space, calls, servers), Planner(space, servers, "auto")
    return calls, fleet, list(steer(fleet, form_groups(servers, None), plan))


def _return_home_steps(
    requests: Sequence[Request], servers: int, half_line: bool = False
) -> Iterator[Step]:
    calls, fleet, departures = _grouped(return_home_steps, requests, servers)
    leash = 1 / return_home_ratio(1)
    text = f"The leash keeps every server within {leash:.2f} × the time of the origin."
    events = [Event(0, text, "leash ="), *return_home_events(calls, fleet, departures)]
    return _steps(events, fleet, requests, half_line, leash)


def _completions(times: Sequence[float], line: str) -> list[Event]:
    return [Event(t, f"{letter(n)} is served.", line) for n, t in enumerate(times)]


def _interval_steps(
    requests: Sequence[Request], servers: int, half_line: bool = False
) -> Iterator[Step]:
    calls, fleet, departures = _grouped(interval_steps, requests, servers)
    text = "The earliest ready time will be the first departure."
    events = [Event(0, text, "first = wait")]
    for index, (release, _) in enumerate(calls):
        text = f"{letter(index)} appears, and changes nobody's orders."
        events.append(Event(release, text, "while fleet.run"))
    for departure in departures:
        if (time := departure.time) <= max(fleet.completion_times):
            sent = (
                _sent(_routes(calls, fleet, departure))
                or "No free request is that near."
            )
            text = f"A departure, for paths no longer than {shown(time)}. {sent}"
            events.append(
                Event(time, f"{text} The next is at {shown(3 * time)}.", "plan(free")
            )
    events += _completions(fleet.completion_times, "fleet.drive")
    return _steps(events, fleet, requests, half_line)


def _dispatch_steps(
    requests: Sequence[Request], servers: int, half_line: bool = False
) -> Iterator[Step]:
    run, line = partial(dispatch, requests, servers), "fleet.drive"
    events = [Event(0, "All servers wait at the origin for a call.", "fleet = Fleet")]
    for moment in watch(run, [dispatch], [line]):
        news, arrivals = moment["news"], moment["arrivals"]
        names = [letter(index) for index in news if news[index][1] == moment["place"]]
        text = (
            f"Server {arrivals.index(min(arrivals)) + 1} is sent to {listed(names)}, "
            f"which it can reach soonest: at {shown(min(arrivals))}."
        )
        events.append(Event(next(iter(news.values()))[0], text, line))
    events += _completions(run().completion_times, "fleet.run")
    return _steps(events, run(), requests, half_line)


NARRATIONS = {
    "geometric_speeds": Narration([Fan], _fan_steps),
    "group_return_home": Narration([return_home_steps], _return_home_steps),
    "group_interval": Narration([interval_steps], _interval_steps),
    "dispatch": Narration([dispatch], _dispatch_steps),
}
