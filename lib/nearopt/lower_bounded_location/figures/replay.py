"""The frames of the two players: a whole run, and its last stage alone."""

from collections import Counter
from collections.abc import Iterable, Sequence
from functools import partial

from nearopt.core.validation import finite_number, ordered, whole_number
from nearopt.drawing import Frame
from nearopt.lower_bounded_location.bicriteria import (
    ALPHA,
    checked_alpha,
)
from nearopt.lower_bounded_location.figures.road import (
    NAMES,
    Arrow,
    Road,
    Scene,
    checked_road,
)
from nearopt.lower_bounded_location.figures.steps_stages import (
    Told,
    last_stage,
    whole_run,
)
from nearopt.lower_bounded_location.gathering import Sites
from nearopt.lower_bounded_location.instances import (
    Village,
    checked_villages,
    on_a_road,
)
from nearopt.lower_bounded_location.leftovers import settle
from nearopt.lower_bounded_location.local_search import LOCAL_SEARCH
from nearopt.lower_bounded_location.stages import run_stages


def attendance(
    title: str, villages: Sequence[Village], assignment: Sequence[int]
) -> Scene:
    """Show how many attend each school, and who travels."""
    origins = [i for i, village in enumerate(villages) for _ in range(village.pupils)]
    trips = Counter(zip(origins, assignment, strict=True))
    moves = [Arrow(a, b, pupils) for (a, b), pupils in trips.items() if a != b]
    return Scene(title, {i: assignment.count(i) for i in range(len(villages))}, moves)


def stage_frames(
    villages: Iterable[Sequence[float]], lower_bound: int, alpha: float = ALPHA
) -> list[Frame]:
    """Replay the algorithm on villages ``(position, pupils, cost)``."""
    places, alpha = checked_villages(villages), checked_alpha(alpha, above=0.5)
    instance = on_a_road(places, lower_bound)
    road = checked_road([p.position for p in places], instance.lower_bound, "villages")
    if not instance.clients:
        raise ValueError("villages has no pupils, so there is nothing to replay")
    run = run_stages(instance, alpha, LOCAL_SEARCH)
    return _frames(road, whole_run(instance, alpha, run), places)


def leftover_frames(
    positions: Iterable[float], counts: Iterable[int], lower_bound: int
) -> list[Frame]:
    """Replay stage 4 from any numbers of clients, of which one must meet the bound."""
    xs = [finite_number(x, "positions") for x in ordered(positions, "positions")]
    held = [whole_number(count, "counts") for count in ordered(counts, "counts")]
    road = checked_road(xs, whole_number(lower_bound, "lower_bound"), "positions")
    if len(held) != len(xs):
        raise ValueError(f"counts has {len(held)} entries for {len(xs)} positions")
    if max(held) < road.bound:
        raise ValueError(f"counts must include a full site, of {road.bound} or more")
    sites = Sites(list(range(len(xs))), held, [[abs(x - y) for y in xs] for x in xs])
    transfers = settle(held, sites.gaps, road.bound)
    return _frames(road, last_stage(sites, road.bound, transfers, NAMES))


def _frames(
    road: Road, steps: Iterable[Told], villages: Sequence[Village] = ()
) -> list[Frame]:
    captions, scenes = [], []
    for caption, _, (title, counts, arrows, notes), assignment in steps:
        scene = Scene(title, counts, [Arrow(*arrow) for arrow in arrows], notes or {})
        if assignment:
            scene = attendance(title, villages, assignment)
        elif not counts:  # Nobody has a school yet, so show who lives where.
            scene = scene._replace(counts=dict(enumerate(v.pupils for v in villages)))
        captions.append(caption)
        scenes.append(scene)
    return [
        Frame(caption, partial(road.picture, scene, like=scenes))
        for caption, scene in zip(captions, scenes, strict=True)
    ]
