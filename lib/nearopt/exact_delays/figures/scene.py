"""The jobs, each from time 0, and under them a Gantt chart of the schedule."""

from collections.abc import Mapping, Sequence
from functools import partial
from itertools import accumulate, chain

from nearopt.exact_delays.exact import lower_bound
from nearopt.exact_delays.problem import Job
from nearopt.scenes import WIDTH, Items, Number, Scene, colours, shown
from nearopt.scenes.axes import Axis
from nearopt.scenes.boards.line import Line, grain_of
from nearopt.scenes.shapes import Box, Style, text_width

MAX_JOBS = 12
"""More get the chart alone, in the order of their starts."""
MAX_ROWS = 300
"""Of still more jobs, only every so many is drawn."""
COLUMNS = [Number(name, low=0) for name in ("a", "delay", "b")]
PARTS = ("first operation", "delay", "second operation")
PITCH, ROW, MACHINE, PALE = 19, 11, 17, 0.35
BOUND = Style(colours.INK, dashed=True)


def draw(
    scene: Scene, starts: Sequence[float] | None, jobs: Sequence[Job], machines: int = 1
) -> None:
    """Draw the jobs with their handles, and the schedule."""
    draw_jobs(scene, jobs)
    placed = {} if starts is None else dict(enumerate(starts))
    line, area = draw_chart(scene, placed, jobs, machines)
    line.mark(bound := lower_bound(jobs, machines), area, BOUND)
    explain(scene, (f"lower bound {shown(bound)}", BOUND))


def explain(scene: Scene, *more: tuple[str, Style]) -> None:
    """Add the legend."""
    scene.legend(
        ("first, a", Style(fill=scene.colour, opacity=PALE)),
        ("second, b", Style(fill=scene.colour)),
        *more,
    )


def draw_jobs(scene: Scene, jobs: Sequence[Job]) -> None:
    """Give each job a row, with a handle at the end of each of its three parts."""
    if len(jobs) > MAX_JOBS:
        return
    items = Items(scene, "job", jobs, COLUMNS, lambda rows: {"jobs": rows}, "jobs", 1)
    names, left = _names(scene, len(jobs))
    lengths, grain = [0, *map(sum, jobs)], grain_of(chain(*jobs))
    least = 8 if grain else 1.2 * max(lengths) or 1
    line = Line.over(scene, lengths, least=least, left=left, floor=0, grain=grain)
    scene.heading("the jobs (a, delay, b)")
    area = scene.band(PITCH * max(len(jobs), 1) + 2, left=left)
    line.ruler(grid=area)
    for index, job in enumerate(jobs):
        y, edges = area.top + PITCH * (index + 0.5), list(accumulate(job, initial=0))
        _name(scene, left, y, names[index])
        _draw_job(line, edges, y, 13, colours.MUTED)
        for column, part in enumerate(PARTS):
            start, end = map(line.axis, edges[column : column + 2])
            if text_width(words := shown(job[column]), 10) + 4 < end - start:
                ink = colours.PAPER if column == 2 else colours.INK
                scene.text(
                    ((start + end) / 2, y), words, ink, size=10, halo=column == 1
                )
            line.slide(
                items,
                index,
                column,
                y,
                offset=edges[column],
                pitch=PITCH,
                part=part,
                size=(12, PITCH - 2),
                is_round=False,
                actions={"Copy": partial(items.added, job)},
            )
    unit = COLUMNS[0].nearest(line.axis.value(left + 28)) or 1
    items.offer(lambda: (unit, 3 * unit, unit))


def draw_chart(
    scene: Scene,
    starts: Mapping[int, float],
    jobs: Sequence[Job],
    machines: int = 1,
    title: str = "the schedule",
    horizon: float = 0,
) -> tuple[Line, Box]:
    """Draw the jobs that have `starts`, and then what each machine does."""
    edges = {j: list(accumulate(jobs[j], initial=start)) for j, start in starts.items()}
    ends = [each[-1] for each in edges.values()]
    last = max(horizon, lower_bound(jobs, machines), *ends, *scene.values) or 1
    names, left = _names(scene, len(jobs))
    line = Line(scene, Axis(0, 1.03 * last, left, WIDTH - 12))
    order, stride = list(range(len(jobs))), len(jobs) // (MAX_ROWS + 1) + 1
    if len(jobs) > MAX_JOBS:
        order = sorted(order, key=lambda job: starts.get(job, 0))[::stride]
    scene.heading(title + f", with one job in {stride:,}" * (stride > 1))
    pitch = min(ROW, 250 / max(len(order), 1))
    rows = scene.band(pitch * len(order) + 4, left=left)
    for row, job in enumerate(order):
        y = rows.top + pitch * (row + 0.5)
        if pitch >= 10:
            _name(scene, left, y, names[job])
        if job in edges:
            _draw_job(line, edges[job], y, max(0.75 * pitch, 1.5), scene.colour)
    for machine in range(machines if stride == 1 else 0):
        _draw_machine(line, edges, *((0, 1) if machines == 1 else (machine,)))
    area = rows._replace(bottom=scene.height)
    line.ruler("time", grid=rows)
    return line, area


def _names(scene: Scene, count: int) -> tuple[list[str], float]:
    """Return the names of the rows, and the margin that they need."""
    given = scene.names("jobs", count)
    numbers = range(1, count + 1)
    if not given or [*map(str, given)] == [*map(str, numbers)]:
        return [f"job {number}" for number in numbers], 62
    return [f"{n} {name}" for n, name in zip(numbers, given, strict=True)], 76


def _name(scene: Scene, left: float, y: float, name: str) -> None:
    scene.text((left - 6, y), name, colours.MUTED, size=10, anchor="end", room=left - 6)


def _draw_job(
    line: Line, edges: Sequence[float], y: float, height: float, colour: str
) -> None:
    scene, (start, pause, resume, end) = line.scene, map(line.axis, edges)
    top, bottom = y - height / 2, y + height / 2
    scene.line([(pause, y), (resume, y)], colours.MUTED, width=min(1, height / 4))
    for left, right, opacity in ((start, pause, PALE), (resume, end, 1)):
        if left < right:  # It shows, however short it is.
            box = Box(left, top, max(right, left + 1.5), bottom)
            scene.box(box, fill=colour, opacity=opacity)


def _draw_machine(
    line: Line, edges: Mapping[int, Sequence[float]], *stages: int
) -> None:
    """Gather the operations of some stages, 0 for first ones, in one row."""
    scene, axis = line.scene, line.axis
    top = scene.band(MACHINE + 2).top
    name = "machine" if len(stages) > 1 else f"machine {stages[0] + 1}"
    _name(scene, axis.start, top + MACHINE / 2, name)
    scene.box(
        Box(axis.start, top, axis.end, top + MACHINE), stroke=colours.MUTED, width=0.4
    )
    for job, times in edges.items():
        for stage in stages:
            left, right = map(axis, times[2 * stage : 2 * stage + 2])
            gap = min(0.5, (right - left) / 8)
            box = Box(left + gap, top, right - gap, top + MACHINE)
            scene.box(box, fill=scene.colour, opacity=1 if stage else PALE)
            if text_width(str(job + 1), 10) + 1 < right - left:
                ink = colours.PAPER if stage else colours.INK
                scene.text(box.centre, job + 1, ink, size=10)
