"""Each algorithm's run, one point to a step."""

from collections.abc import Callable, Iterator, Sequence
from functools import partial
from math import floor
from typing import NamedTuple

from nearopt.scenes import Narration, Step, listed, several, shown, watch
from nearopt.unit_clustering.centered import Centered, centered
from nearopt.unit_clustering.combo import combo, expected_clusters
from nearopt.unit_clustering.figures.scene import draw
from nearopt.unit_clustering.greedy import Greedy, fitting, greedy
from nearopt.unit_clustering.grid import Grid, grid
from nearopt.unit_clustering.problem import Clustering, Points, checked_points, near
from nearopt.unit_clustering.rand_window import rand_window, window_rule
from nearopt.unit_clustering.strips import strip_of

REASONS = {
    1: "It is the first in its window, so it opens a cluster",
    2: "It lies in the cluster {}, and joins it for free",
    3: "The cluster {} is entirely inside its cell, and it joins that",
    4: "It fits {}, which meets its window, and joins it",
    5: "Nothing in its own window fits. The next window has more than one "
    "cluster, so it may join {} there",
    6: "No rule offers it a cluster, so it opens one",
}


class Arrival(NamedTuple):
    """A point, and the clusters before it, all by their first coordinates.

    `joined` is empty if it opens a cluster. `fits` lists those of its strip that could
    take it, and `total` counts the clusters afterwards.
    """

    name: str
    x: float
    joined: Sequence[float]
    fits: Sequence[Sequence[float]]
    total: int

    def told(self, reason: str) -> str:
        return f"{self.name} arrives. {reason}. Clusters so far: {self.total}."


def arrivals(points: Points, labels: Sequence[int]) -> Iterator[Arrival]:
    """Describe what a run did with each point."""
    clusters: dict[tuple[tuple[int, ...], int], list[float]] = {}
    for index, (point, label) in enumerate(
        zip(checked_points(points), labels, strict=True)
    ):
        x, strip, place = point[0], strip_of(point), _written(*point)
        name = f"The point {place}"
        if strip:
            name = (
                f"Point {index + 1}, at ({place}), of which only x counts in its strip,"
            )
        beside = [c for (other, _), c in clusters.items() if other == strip]
        fits = [c for c in beside if all(near(x, member) for member in c)]
        joined = clusters.get((strip, label), [])
        clusters[strip, label] = [*joined, x]
        yield Arrival(name, x, joined, fits, len(clusters))


def _written(*numbers: float) -> str:
    return ", ".join(shown(float(number)) for number in numbers)


def _interval(cluster: Sequence[float]) -> str:
    low, high = _written(min(cluster)), _written(max(cluster))
    return f"{{{low}}}" if low == high else f"[{low}, {high}]"


def window_caption(arrival: Arrival, rule: int) -> str:
    """Say why a rule of RandWindow applies."""
    reason = REASONS[rule].format(_interval(arrival.joined or [arrival.x]))
    if arrival.fits and not arrival.joined:
        reason += f", although it would fit {_interval(arrival.fits[0])}"
    return arrival.told(f"{reason} (rule {rule})")


def _by_rules(run: Callable[[], Clustering], points: Points) -> Iterator[Step]:
    lines, labels = {f"return {rule}": rule for rule in REASONS}, run().labels
    moments = watch(run, [window_rule], lines)
    pairs = zip(moments, arrivals(points, labels), strict=True)
    for count, (moment, arrival) in enumerate(pairs, start=1):
        yield Step(
            window_caption(arrival, lines[moment.line]),
            moment.line,
            partial(draw, labels=labels[:count], points=points, window=moment["start"]),
        )


def _window_steps(points: Points) -> Iterator[Step]:
    caption = "With the shift 0, the windows begin at the even integers."
    yield Step(caption, "start = cell", partial(draw, labels=(), points=points))
    yield from _by_rules(partial(rand_window, points), points)


def _combo_steps(points: Points) -> Iterator[Step]:
    """Follow the coins of the seed 0, which choose RandWindow."""
    result = combo(points, seed=0)
    caption = f"Both coins are tossed at the start. This run is {result.algorithm}."
    yield Step(caption, "rng.getrandbits", partial(draw, labels=(), points=points))
    yield from _by_rules(partial(combo, points, seed=0), points)
    by_grid = several(grid(points).value, "cluster")
    shifts = listed(rand_window(points, shift).value for shift in (0, 1))
    caption = (
        f"Two of the four tosses mean Grid, with {by_grid}. "
        f"The two shifts of RandWindow give {shifts}. The average is "
        f"{_written(float(expected_clusters(points)))}."
    )
    yield Step(
        caption, "return run", partial(draw, labels=result.labels, points=points)
    )


def _why_grid(arrival: Arrival) -> tuple[str, str]:
    cell = f"Its cell [{floor(arrival.x)}, {floor(arrival.x) + 1})"
    if arrival.joined:
        return (
            f"{cell} has the cluster {_interval(arrival.joined)}, which it joins",
            "setdefault",
        )
    return f"{cell} was empty, so it opens a cluster", "setdefault"


def _why_greedy(arrival: Arrival) -> tuple[str, str]:
    if not arrival.joined:
        return "It fits no cluster, so it opens one", "_line.put"
    which = "oldest" if len(arrival.fits) > 1 else "only"
    return (
        f"It joins {_interval(arrival.joined)}, the {which} cluster that it fits",
        "_line.put",
    )


def _why_centered(arrival: Arrival) -> tuple[str, str]:
    if not arrival.joined:
        return "No centre is within 1/2 of it, so it becomes one", "_centers.put"
    centre = _written(arrival.joined[0])
    return f"It is within 1/2 of the centre {centre}, and joins it", "center.label"


def _plain_steps(
    algorithm: Callable[[Points], Clustering],
    why: Callable[[Arrival], tuple[str, str]],
    points: Points,
) -> Iterator[Step]:
    labels, picture = algorithm(points).labels, partial(draw, points=points)
    yield Step("No point is known yet.", "def place", partial(picture, labels=()))
    for count, arrival in enumerate(arrivals(points, labels), start=1):
        reason, line = why(arrival)
        yield Step(arrival.told(reason), line, partial(picture, labels=labels[:count]))


NARRATIONS = {
    "combo": Narration([combo, window_rule], _combo_steps),
    "rand_window": Narration([window_rule], _window_steps),
    "grid": Narration([Grid.place], partial(_plain_steps, grid, _why_grid)),
    "greedy": Narration(
        [Greedy.place, fitting], partial(_plain_steps, greedy, _why_greedy)
    ),
    "centered": Narration(
        [Centered.place], partial(_plain_steps, centered, _why_centered)
    ),
}
