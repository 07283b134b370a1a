"""The frames in which RandWindow meets its points."""

from collections.abc import Sequence
from functools import partial

from nearopt.core.tables import format_cell
from nearopt.drawing import Frame, Picture, canvas, palette
from nearopt.unit_clustering.figures.bars import (
    cells_of,
    draw_cells,
    draw_clusters,
    draw_windows,
    drawable,
)
from nearopt.unit_clustering.figures.steps import arrivals, window_caption
from nearopt.unit_clustering.problem import Points
from nearopt.unit_clustering.rand_window import RandWindow

RULES = (
    "Its window is empty: open a cluster.",
    "It lies in a cluster: join.",
    "It fits a cluster that is inside its cell: join.",
    "It fits a cluster that meets its window: join.",
    "It fits next door, in a window with several clusters: join.",
    "Otherwise: open a cluster.",
)


def window_frames(points: Points, shift: int = 0) -> list[Frame]:
    """Replay RandWindow, one point to a frame."""
    numbers, player = drawable(points), RandWindow(shift)
    rules, labels = zip(*map(player.step, numbers), strict=True)
    told = zip(arrivals(numbers, labels), rules, strict=True)
    return [
        Frame(
            window_caption(arrival, rule),
            partial(_draw, numbers, labels[:count], shift, rule),
        )
        for count, (arrival, rule) in enumerate(told, start=1)
    ]


def _draw(
    points: Sequence[float], labels: Sequence[int], shift: int, rule: int
) -> Picture:
    seen, cells = points[: len(labels)], cells_of(points)
    alt = f"The clusters after {len(seen)} points, and the rules with {rule} marked."
    picture, (axes, legend) = canvas(alt, 3.1, rows=2, height_ratios=[3, 4])
    draw_windows(axes, 0, cells, shift)
    draw_clusters(axes, 0, seen, labels, palette.ALGORITHM)
    draw_cells(axes, cells)
    arrow = {"arrowstyle": "->"}
    name, x = format_cell(seen[-1]), float(seen[-1])
    axes.annotate(name, (x, 0.1), (x, 0.6), ha="center", arrowprops=arrow)
    axes.set_ylim(-0.45, 0.9)
    for number, text in enumerate(RULES, start=1):
        used = number == rule
        fill = palette.tint(palette.ALGORITHM) if used else "none"
        ink = "black" if used else palette.MUTED
        box = {"facecolor": fill, "edgecolor": "none", "pad": 2}
        legend.text(0.02, number, f"{number}. {text}", color=ink, bbox=box, va="center")
    legend.set_ylim(6.5, 0.5)
    legend.set_axis_off()
    return picture
