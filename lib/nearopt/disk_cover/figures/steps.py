"""The runs of the shifted grids, of greedy, and of the search for the lightest disk."""

import math
from collections.abc import Iterator, Sequence
from functools import partial
from typing import Any

from nearopt.disk_cover import cover_least, greedy
from nearopt.disk_cover.centers import centers_of
from nearopt.disk_cover.cover_least import guesses
from nearopt.disk_cover.figures.scene import draw, draw_least
from nearopt.disk_cover.grids import (
    STEP,
    Shift,
    all_shifts,
    best_on_grids,
    cells,
    grid_steps,
)
from nearopt.disk_cover.grids import Step as CellStep
from nearopt.disk_cover.problem import Choice, Cloud, Point, checked_instance
from nearopt.scenes import Narration, Scene, Step, colours, listed, shown, watch


def _centers(choice: Choice, diameter: float) -> list[Point]:
    found = centers_of(choice, len(choice.groups), diameter)
    return [(center.real, center.imag) for center in found]


def _draw_grid(
    scene: Scene, step: CellStep, cloud: Cloud, is_ringed: bool, given: dict[str, Any]
) -> None:
    cell = set(cloud.spots[step.cell].tolist()) if is_ringed else set()
    ringed = [at for at, (x, y) in enumerate(given["points"]) if complex(x, y) in cell]
    plane = draw(scene, _centers(step.best[-1], cloud.diameter), **given, ringed=ringed)
    unit, period, area = STEP * cloud.diameter, 3 * (len(step.best) - 1), plane.area
    for axis, shift in zip((plane.across, plane.up), step.shift, strict=True):
        first = math.ceil((axis.low / unit - shift) / period) * period + shift
        for count in range(first, math.floor(axis.high / unit) + 1, period)[:60]:
            at = axis(count * unit)
            upright = [(at, area.top), (at, area.bottom)]
            level = [(area.left, at), (area.right, at)]
            scene.line(
                upright if axis is plane.across else level, colours.FAULT, width=1.5
            )


def _grid_steps(disks: int, **given: Any) -> Iterator[Step]:
    """Go through the first grid by cells, and then each that groups the points anew."""
    cloud = checked_instance(**given).cloud()
    steps = list(grid_steps(cloud, disks, all_shifts(disks)))
    picture = partial(partial, _draw_grid, cloud=cloud, given=given)
    yield Step(
        f"Each of {9 * disks**2} shifted grids is tried, and one of them cuts no disk "
        "of the optimum. These steps leave out the library's shortcuts.",
        "for shift in",
        partial(draw, centers=None, **given),
    )
    for number, step in enumerate((s for s in steps if s.shift == (0, 0)), start=1):
        caption = (
            f"Grid (0, 0), cell {number}, whose points are ringed. With 0 to {disks} "
            f"disks it yields {listed(choice.weight for choice in step.table)}. The "
            f"cells so far yield {listed(choice.weight for choice in step.best)}."
        )
        yield Step(caption, "best = share", picture(step=step, is_ringed=True))
    ends: dict[Shift, CellStep] = {step.shift: step for step in steps}
    record, seen = None, set()
    for step in ends.values():
        parts = frozenset(frozenset(cell) for cell in cells(cloud, disks, step.shift))
        weight, most = step.best[-1].weight, record.best[-1].weight if record else -1
        if record and parts not in seen:
            news = (
                "a new record" if weight > most else f"the record stays {shown(most)}"
            )
            caption = (
                f"Grid {step.shift} groups the points in a new way. Sharing the disks "
                f"among its cells covers {shown(weight)}: {news}."
            )
            yield Step(caption, "yield Step", picture(step=step, is_ringed=False))
        seen.add(parts)
        record = step if weight > most else record
    if record:
        caption = (
            f"The best grid is {record.shift}, with {shown(record.best[-1].weight)}."
        )
        yield Step(caption, "return max", picture(step=record, is_ringed=False))


def _greedy_steps(disks: int, **given: Any) -> Iterator[Step]:
    yield Step(
        "No point is covered yet.",
        "ceilings, choice",
        partial(draw, centers=None, **given),
    )
    line, before = "choice = choice.plus", 0.0
    moments = watch(partial(greedy, disks=disks, **given), [greedy], [line])
    for count, moment in enumerate(moments, start=1):
        choice = moment["choice"]
        caption = (
            f"Disk {count} goes where it adds most, which is "
            f"{shown(choice.weight - before)}. That makes {shown(choice.weight)}."
        )
        centers, before = _centers(choice, given["diameter"]), choice.weight
        yield Step(caption, line, partial(draw, centers=centers, **given))


def _sampling_steps(region: Sequence[float], **given: Any) -> Iterator[Step]:
    run = partial(cover_least, region=region, seed=0, **given)
    bare = partial(draw_least, center=None, region=region, **given)
    look, guess = "limit=0", "verdict = decide"
    for moment in watch(run, [cover_least, guesses], [look, guess]):
        if moment.line == guess:
            caption = (
                f"Guess that the lightest disk weighs {shown(moment['guess'])}. A "
                f"sample that suits this guess says that it is {moment['verdict']}."
            )
        else:
            found = "There is none" if moment["center"] is None else "There is one"
            caption = f"First look for a disk that is empty. {found}."
        yield Step(caption, moment.line, bare)
    result = run()
    caption = f"The disk covers the weight {shown(result.value)}."
    if result.value:
        caption = (
            "A finer sample is drawn for the last guess, and solved exactly. Its "
            f"lightest disk covers the weight {shown(result.value)}."
        )
    line = "= final_center" if result.value else "the disk is empty"
    yield Step(caption, line, partial(bare, center=result.centers[0]))


MOST = {
    "cover_most": Narration([grid_steps, best_on_grids], _grid_steps),
    "greedy": Narration([greedy], _greedy_steps),
}
LEAST = {"cover_least": Narration([cover_least, guesses], _sampling_steps)}
