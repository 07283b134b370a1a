"""The frames in which 1M≤ builds its blocks."""

from functools import partial

from nearopt.drawing import Frame, Picture, canvas, palette
from nearopt.exact_delays import short_first
from nearopt.exact_delays.blocks import block_steps
from nearopt.exact_delays.figures.gantt import draw_gantt, gantt_height
from nearopt.exact_delays.problem import Jobs, checked_jobs


def block_frames(jobs: Jobs) -> list[Frame]:
    """Replay 1M≤, one job to a frame."""
    checked = checked_jobs(jobs)
    for a, delay, b in checked:
        if a > b:
            raise ValueError(
                f"jobs has {(a, delay, b)}, but 1M≤ takes only jobs whose first "
                "operation is no longer than their second"
            )
    height = gantt_height(len(checked), 1) + 0.3
    schedule, steps = short_first(checked), list(block_steps(checked))

    def draw(count: int) -> Picture:
        picture, (axes,) = canvas(f"A Gantt chart of the first {count} jobs.", height)
        placed = [job for job, _, _ in steps[:count]]
        draw_gantt(axes, checked, schedule.starts, "1M≤", shown=placed)
        for _, start, opens in steps[1:count]:
            if opens:
                axes.axvline(start, color=palette.BOUND, linewidth=1.5)
        axes.set(xlabel="time", xlim=(0, 1.02 * schedule.value or 1))
        return picture

    frames = []
    run: float = 0
    for count, (job, start, opens) in enumerate(steps, start=1):
        a, delay, b = checked[job]
        if count == 1:
            why = f"No job has a larger a + l than its {a + delay}, so it opens a block"
        elif opens:
            why = (
                f"Its delay {delay} is less than the run of {run}: it opens a new block"
            )
        else:
            why = f"Its delay {delay} spans the run of {run}, so it joins the block"
        run = b if opens else run + b
        caption = (
            f"Job {job + 1} is ({a}, {delay}, {b}). {why}, starting at {start}. "
            f"The block's run of second operations now has length {run}."
        )
        frames.append(Frame(caption, partial(draw, count)))
    return frames
