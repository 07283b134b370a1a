"""Drawing villages on a road: a bar for each, and arrows for those who move."""

from collections import Counter
from collections.abc import Mapping, Sequence
from itertools import pairwise
from typing import NamedTuple

from matplotlib.axes import Axes

from nearopt.core.errors import SizeLimitError
from nearopt.core.tables import format_cell
from nearopt.drawing import Picture, canvas, palette
from nearopt.drawing.labels import label
from nearopt.scenes.boards.site_edits import LETTERS

NAMES = LETTERS
"""Late letters, since the text needs B for the bound and G for the graph."""
MAX_PLACES = len(NAMES)


class Arrow(NamedTuple):
    """Clients go from one place to another. With none, it is an edge of G."""

    source: int
    target: int
    clients: int = 0


class Scene(NamedTuple):
    """What one picture shows, by place. Places missing from `counts` are left out.

    `counts` are taken after the `arrows`, whose arrivals are drawn darker.
    """

    title: str
    counts: Mapping[int, int]
    arrows: Sequence[Arrow] = ()
    notes: Mapping[int, str] = {}


class Road(NamedTuple):
    """What the pictures of one instance share."""

    positions: Sequence[float]
    bound: int

    def picture(
        self, scene: Scene, colour: str = palette.ALGORITHM, like: Sequence[Scene] = ()
    ) -> Picture:
        """Draw a scene, with room enough for any of the scenes `like` it."""
        scenes = [scene, *like]
        lanes = max(len(_lanes(s.arrows, self.positions)) for s in scenes)
        tallest = max(self.bound, *(n for s in scenes for n in s.counts.values()), 1)
        below = 0.3 * lanes + 0.05
        picture, (bars, moves) = canvas(
            self._alt(scene), 2.7 + below, rows=2, height_ratios=[1.9, below]
        )
        self._draw_bars(bars, scene, colour)
        headroom = 1.32 if any(s.notes for s in scenes) else 1.15
        bars.set(title=scene.title, ylabel="pupils", ylim=(0, headroom * tallest))
        self._draw_arrows(moves, scene.arrows, colour)
        moves.set(xlim=bars.get_xlim(), ylim=(max(lanes, 1) - 0.7, -0.7))
        moves.set_axis_off()
        return picture

    def _alt(self, scene: Scene) -> str:
        bars = ", ".join(f"{NAMES[i]} {n}" for i, n in scene.counts.items())
        arrows = ", ".join(
            f"{clients or 'an edge'} from {NAMES[source]} to {NAMES[target]}"
            for source, target, clients in scene.arrows
        )
        text = f"{scene.title}. Bars of pupils, with a line at {self.bound}: {bars}."
        return f"{text} Arrows: {arrows}." if arrows else text

    def _draw_bars(self, axes: Axes, scene: Scene, colour: str) -> None:
        xs = sorted(self.positions)
        span = xs[-1] - xs[0] or 1
        width = min([span / 14, *(0.8 * (b - a) for a, b in pairwise(xs))])
        arrived: Counter[int] = Counter()
        for arrow in scene.arrows:
            arrived[arrow.target] += arrow.clients
        for place, count in scene.counts.items():
            x, stayed = self.positions[place], count - arrived[place]
            axes.bar(x, stayed, width, color=palette.tint(colour, 0.4))
            axes.bar(x, arrived[place], width, stayed, color=colour)
            top = max(count, self.bound) if count else 0
            if top > count:
                seats, red = top - count, palette.FAULT
                axes.bar(x, seats, width, count, fill=False, hatch="////", ec=red)
            note = f"{scene.notes.get(place, '')}\n{count}".strip()
            label(axes, (x, top), note, (0, 2), ha="center")
        axes.axhline(self.bound, color=palette.BOUND, linestyle="--", lw=0.8, zorder=0)
        places = [self.positions[place] for place in scene.counts]
        labels = [f"{NAMES[i]}\n{format_cell(self.positions[i])}" for i in scene.counts]
        axes.set_xticks(places, labels)
        axes.set_yticks(sorted({0, self.bound}))
        axes.set_xlim(xs[0] - 0.09 * span, xs[-1] + 0.09 * span)
        axes.set_xlabel("km", loc="right", labelpad=-10)

    def _draw_arrows(self, axes: Axes, arrows: Sequence[Arrow], colour: str) -> None:
        for height, lane in enumerate(_lanes(arrows, self.positions)):
            for source, target, clients in lane:
                start, end = self.positions[source], self.positions[target]
                ink = colour if clients else palette.MUTED
                style = {"arrowstyle": "-|>", "color": ink, "linewidth": 1.5}
                axes.annotate("", (end, height), (start, height), arrowprops=style)
                if clients:
                    middle = (start + end) / 2
                    axes.text(middle, height - 0.1, str(clients), ha="center")


def checked_road(positions: Sequence[float], bound: int, name: str) -> Road:
    """Refuse places that are too many to draw, or that would hide one another."""
    if len(positions) > MAX_PLACES:
        raise SizeLimitError(f"{name}: at most {MAX_PLACES} places can be drawn")
    if not positions or len(set(positions)) < len(positions):
        raise ValueError(f"{name}: drawing needs one or more different positions")
    return Road([float(x) for x in positions], bound)


def _lanes(arrows: Sequence[Arrow], positions: Sequence[float]) -> list[list[Arrow]]:
    """Sort arrows into rows in which none overlap."""

    def ends(arrow: Arrow) -> list[float]:
        return sorted([positions[arrow.source], positions[arrow.target]])

    lanes: list[list[Arrow]] = []
    for arrow in sorted(arrows, key=ends):
        free = (lane for lane in lanes if ends(lane[-1])[1] <= ends(arrow)[0])
        if (lane := next(free, None)) is None:
            lanes.append(lane := [])
        lane.append(arrow)
    return lanes
