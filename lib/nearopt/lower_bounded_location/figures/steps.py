"""The runs of the four stages, of the first alone, of polishing and the baseline."""

from collections import Counter
from collections.abc import Callable, Iterator
from functools import partial
from itertools import pairwise
from typing import Any

from nearopt.lower_bounded_location.bicriteria import (
    ALPHA,
    bicriteria_rounds,
    checked_alpha,
    close_short,
    close_smallest,
)
from nearopt.lower_bounded_location.figures.scene import draw
from nearopt.lower_bounded_location.figures.steps_stages import (
    Told,
    attending,
    first_stage,
    whole_run,
)
from nearopt.lower_bounded_location.local_search import LOCAL_SEARCH
from nearopt.lower_bounded_location.polish import polished
from nearopt.lower_bounded_location.problem import Instance, checked_instance
from nearopt.lower_bounded_location.stages import run_stages
from nearopt.scenes import Narration, Step, listed, several, shown, watch
from nearopt.scenes.boards.site_edits import facility_letters

SHARE = checked_alpha(ALPHA)


def _stages(instance: Instance) -> Iterator[Told]:
    return whole_run(instance, SHARE, run_stages(instance, SHARE, LOCAL_SEARCH))


def _bicriteria(instance: Instance) -> Iterator[Told]:
    rounds = bicriteria_rounds(instance, SHARE)
    return first_stage(instance, SHARE, rounds, "opened = ", "return close_short")


def _polishing(instance: Instance) -> Iterator[Told]:
    now = run_stages(instance, SHARE, LOCAL_SEARCH).assignment
    names, cost = facility_letters(len(instance.opening_costs)), instance.cost
    caption = f"The four stages have left a solution of cost {shown(cost(now))}."
    yield attending(caption, "best, subsidies, goal", "Before", now)
    reseat, move, end = "accepted(sorted", "idle = 0 if", "return min"
    for moment in watch(partial(polished, instance, now), [polished], [reseat, move]):
        if cost(best := moment["best"].tolist()) >= cost(now):
            continue
        changes = [f"closing {names[i]}" for i in sorted(set(now) - set(best))]
        changes += [f"opening {names[i]}" for i in sorted(set(best) - set(now))]
        caption = (
            f"By {listed([*changes, 'seating all pupils anew'])}, the cost falls from "
            f"{shown(cost(now))} to {shown(cost(best))}."
        )
        yield attending(caption, moment.line, "Polishing", now := best)
    caption = f"No further add, drop or swap that is tried beats {shown(cost(now))}."
    yield attending(caption, end, "The result", now)


def _closing(instance: Instance) -> Iterator[Told]:
    run = partial(close_smallest, *instance)
    rounds = watch(run, [close_short], ["return rounds"])[-1]["rounds"]
    names, bound = facility_letters(len(instance.opening_costs)), instance.lower_bound
    opened = listed(names[i] for i in sorted(set(rounds[0])))
    caption = f"With no bound, schools open at {opened}, and all go to the nearest."
    yield attending(caption, "rounds = ", "", rounds[0])
    for before, homes in pairwise(rounds):
        [closed] = set(before) - set(homes)
        hosts = {new for old, new in zip(before, homes, strict=True) if old == closed}
        pupils = several(before.count(closed), "pupil")
        caption = (
            f"{names[closed]} is the smallest, with {pupils} where {bound} are needed. "
            "It closes, and each goes to the nearest school that is left: "
            f"{listed(names[i] for i in sorted(hosts))}."
        )
        yield attending(caption, "rounds.append", "", homes)
    caption = (
        f"The smallest school has {min(Counter(rounds[-1]).values())}, which is "
        f"enough. The cost is {shown(instance.cost(rounds[-1]))}."
    )
    yield attending(caption, "return rounds", "The result", rounds[-1])


def _steps(tell: Callable[[Instance], Iterator[Told]], **given: Any) -> Iterator[Step]:
    for caption, line, stage, assignment in tell(checked_instance(**given)):
        yield Step(
            caption, line, partial(draw, assignment=assignment, stage=stage, **given)
        )


NARRATIONS = {
    "open_facilities": Narration([run_stages], partial(_steps, _stages)),
    "open_facilities_polished": Narration([polished], partial(_steps, _polishing)),
    "bicriteria": Narration([bicriteria_rounds], partial(_steps, _bicriteria)),
    "close_smallest": Narration([close_short], partial(_steps, _closing)),
}
