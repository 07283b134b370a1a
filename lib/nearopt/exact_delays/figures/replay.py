"""The frames in which 1M≤ builds its blocks."""

from functools import partial

from nearopt.drawing import Frame, Picture, canvas, palette
from nearopt.exact_delays import short_first
from nearopt.exact_delays.blocks import block_steps
from nearopt.exact_delays.figures.gantt import draw_gantt, gantt_height
from nearopt.exact_delays.figures.steps import told_blocks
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

    return [
        Frame(caption, partial(draw, count))
        for count, (caption, _) in enumerate(told_blocks(checked), start=1)
    ]
