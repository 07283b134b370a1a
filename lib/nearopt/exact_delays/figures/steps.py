"""The runs of 1M, of first fit and of 2M, one job to a step."""

from collections.abc import Iterator, Mapping, Sequence
from functools import partial

from nearopt.exact_delays.blocks import block_starts, block_steps
from nearopt.exact_delays.figures.scene import draw, draw_chart, draw_jobs, explain
from nearopt.exact_delays.first_fit import first_fit
from nearopt.exact_delays.problem import Job, makespan
from nearopt.exact_delays.single_machine import single_machine_starts
from nearopt.exact_delays.two_machines import two_machine_starts
from nearopt.scenes import Narration, Scene, Step, colours, listed, shown, watch
from nearopt.scenes.shapes import Box, Style

BORDER = Style(colours.INK, width=1.5)
RUN = Style(colours.BASELINE, width=2)


def _introduced(jobs: Sequence[Job], job: int) -> str:
    return f"Job {job + 1} is ({', '.join(map(shown, jobs[job]))})"


def told_blocks(jobs: Sequence[Job]) -> Iterator[tuple[str, float]]:
    """Yield a caption for each of the `block_steps`, and the run's length after it."""
    run: float = 0
    for count, (job, start, opens) in enumerate(block_steps(jobs)):
        a, delay, b = jobs[job]
        its, of_run = f"Its delay {shown(delay)}", f"the run of {shown(run)}"
        if not count:
            lead = shown(a + delay)
            why = f"No job has a larger a + l than its {lead}, so it opens a block"
        elif opens:
            why = f"{its} is less than {of_run}: it opens a new block"
        else:
            why = f"{its} spans {of_run}, so it joins the block"
        run = b if opens else run + b
        caption = (
            f"{_introduced(jobs, job)}. {why}, starting at {shown(start)}. "
            f"The block's run of second operations now has length {shown(run)}."
        )
        yield caption, run


def _draw_blocks(
    scene: Scene, jobs: Sequence[Job], used: Sequence[Job], count: int, run: float
) -> None:
    """Draw the first steps of 1M≤ on the jobs as they are `used`, and ring the run."""
    draw_jobs(scene, jobs)
    steps = list(block_steps(used))[:count]
    starts = {job: start for job, start, _ in steps}
    is_altered = any(tuple(job) != new for job, new in zip(jobs, used, strict=True))
    title = "the schedule" + " of the altered jobs" * is_altered
    horizon = makespan(used, block_starts(used))
    line, area = draw_chart(scene, starts, used, title=title, horizon=horizon)
    for _, start, opens in steps[1:]:
        if opens:
            line.mark(start, area, BORDER)
    if steps:
        end = max(start + sum(used[job]) for job, start in starts.items())
        ring = Box(line.axis(end - run), area.bottom - 20, line.axis(end), area.bottom)
        scene.box(ring, **RUN._asdict())
    explain(scene, ("run", RUN), ("new block", BORDER))


def _single_machine_steps(jobs: Sequence[Job]) -> Iterator[Step]:
    turn = "mirrored = mirror"
    *turned, last = watch(
        partial(single_machine_starts, jobs),
        [single_machine_starts, block_starts],
        [turn, "return starts"],
    )
    used, before = last["jobs"], turned[0]["mirrored"] if turned else jobs
    picture = partial(_draw_blocks, jobs=jobs, used=used, count=0, run=0)
    first, second = (shown(sum(job[at] for job in jobs)) for at in (0, 2))
    totals = f"The first operations total {first} and the second ones {second}, so"
    if turned:
        yield Step(f"{totals} a and b are swapped in every job.", turn, picture)
    else:
        yield Step(f"{totals} there is no need to mirror.", "if sum(a - b", picture)
    if longer := [n + 1 for n, job in enumerate(before) if job[2] < used[n][2]]:
        which = f"job{'s' * (len(longer) > 1)} {listed(longer)}"
        caption = f"In {which}, b is less than a, and is padded to that length."
        yield Step(caption, "padded(mirrored)" if turned else "padded(jobs)", picture)
    told = zip(block_steps(used), told_blocks(used), strict=True)
    for count, ((_, _, opens), (caption, run)) in enumerate(told, start=1):
        line = "end, True" if opens else "delay), False"
        yield Step(caption, line, partial(picture, count=count, run=run))
    starts = single_machine_starts(jobs)
    undone = ["The padding is left out. "] * bool(longer)
    undone += ["Played backwards, the schedule suits the real jobs. "] * bool(turned)
    yield Step(
        f"{''.join(undone)}The makespan is {shown(makespan(jobs, starts))}.",
        "return backwards" if turned else "return block_starts",
        partial(draw, starts=starts, jobs=jobs),
    )


def _draw_so_far(
    scene: Scene, starts: Mapping[int, float], jobs: Sequence[Job], machines: int
) -> None:
    draw_jobs(scene, jobs)
    draw_chart(scene, starts, jobs, machines)
    explain(scene)


def _first_fit_steps(jobs: Sequence[Job]) -> Iterator[Step]:
    picture, line = partial(_draw_so_far, jobs=jobs, machines=1), "= earliest_start"
    caption = "The jobs are taken from the longest down, by a + delay + b."
    yield Step(caption, "for job in", partial(picture, starts={}))
    starts: dict[int, float] = {}
    for moment in watch(partial(first_fit, jobs), [first_fit], [line]):
        job, start = moment["job"], moment["start"]
        starts = {**starts, job: start}
        why = (
            "At any earlier time it would collide" if start else "Nothing is in its way"
        )
        caption = f"{_introduced(jobs, job)}, and starts at {shown(start)}. {why}."
        yield Step(caption, line, partial(picture, starts=starts))


def _two_machine_steps(jobs: Sequence[Job]) -> Iterator[Step]:
    picture, line = partial(_draw_so_far, jobs=jobs, machines=2), "start = max"
    caption = "The jobs are taken by their lead, a + delay, from the shortest up."
    yield Step(caption, "for job in", partial(picture, starts={}))
    starts: dict[int, float] = {}
    for moment in watch(
        partial(two_machine_starts, jobs), [two_machine_starts], [line]
    ):
        job, start, free = moment["job"], moment["start"], moment["first_free"]
        starts = {**starts, job: start}
        why = f"It starts at {shown(start)}, as soon as machine 1 is free"
        if start > free:
            why = (
                f"Machine 1 is free at {shown(free)}, but machine 2 is busy until "
                f"{shown(moment['second_free'])}. With a lead of "
                f"{shown(moment['leads'][job])}, it must wait until {shown(start)}"
            )
        caption = f"{_introduced(jobs, job)}. {why}."
        yield Step(caption, line, partial(picture, starts=starts))


ONE_MACHINE = {
    "single_machine": Narration(
        [single_machine_starts, block_steps], _single_machine_steps
    ),
    "first_fit": Narration([first_fit], _first_fit_steps),
}
TWO_MACHINES = {"two_machines": Narration([two_machine_starts], _two_machine_steps)}
