"""A graph divided into coloured parts, and columns that compare those."""

from collections.abc import Collection, Hashable, Iterable, Mapping, Sequence
from dataclasses import dataclass

from nearopt.scenes import colours
from nearopt.scenes.axes import Axis
from nearopt.scenes.boards.graph import Network
from nearopt.scenes.boards.sketch import Sketch, weight_of
from nearopt.scenes.scene import Scene
from nearopt.scenes.shapes import Box, Style, text_width
from nearopt.scenes.wording import shown

Parts = Sequence[Collection[Hashable]]
CUT = Style(colours.INK, width=1.3, dashed=True)
WIDEST = 44


def owners_of(parts: Iterable[Iterable[Hashable]]) -> dict[Hashable, int]:
    return {node: index for index, part in enumerate(parts) for node in part}


def boundaries(sketch: Sketch, parts: Parts) -> list[float]:
    """Add up the edges that leave each part. Some nodes may be in none."""
    owners, totals = owners_of(parts), [0] * len(parts)
    for (u, v), data in sketch.edges.items():
        for here, there in ((u, v), (v, u)):
            if here in owners and owners[here] != owners.get(there):
                totals[owners[here]] += weight_of(data)
    return list(totals)


def draw_division(
    network: Network, parts: Parts, pieces: Mapping[Hashable, int] | None = None
) -> dict[Hashable, str]:
    """Dash the edges between parts, or between finer `pieces`, and colour the others.

    Return the colours for the nodes, which are still to be drawn.
    """
    owners, styles = owners_of(parts), {}
    fills, groups = {v: colours.hue(i) for v, i in owners.items()}, pieces or owners
    for u, v in network.edits.sketch.edges:
        if groups.get(u) != groups.get(v):
            styles[u, v] = CUT
        elif u in fills:
            styles[u, v] = Style(fills[u], width=3.5)
    network.draw_edges(styles)
    return fills


@dataclass(frozen=True)
class Columns:
    """A small chart in an `area`, with a column for each part."""

    scene: Scene
    area: Box
    up: Axis

    @classmethod
    def within(cls, scene: Scene, box: Box, top: float, title: str) -> "Columns":
        """Leave room for the title above, and for names below."""
        spot = box.left, box.top + 8
        scene.text(spot, title, colours.MUTED, size=11, anchor="start")
        area = box._replace(top=box.top + 30, bottom=box.bottom - 15)
        scene.line([(area.left, area.bottom), (area.right, area.bottom)], colours.MUTED)
        return cls(scene, area, Axis(0, top or 1, area.bottom, area.top))

    def shade(self, low: float, high: float) -> None:
        """Mark a range of amounts."""
        band = self.area._replace(top=self.up(high), bottom=self.up(max(low, 0)))
        self.scene.box(band, fill=colours.MUTED, opacity=0.25)

    def draw(
        self,
        amounts: Sequence[float],
        names: Sequence[object],
        stressed: Collection[int],
        colour: str = colours.INK,
    ) -> None:
        """Draw the columns, some `stressed` in a colour, with the words that fit."""
        scene, (left, _, right, bottom) = self.scene, self.area
        slot = (right - left) / max(len(amounts), 1)
        half = min(0.4 * slot, WIDEST / 2)
        fits = all(text_width(shown(amount), 11) <= slot for amount in amounts)
        for index, (amount, name) in enumerate(zip(amounts, names, strict=True)):
            x, y = left + (index + 0.5) * slot, self.up(amount)
            ink = colour if index in stressed else None
            look = Style(ink, colours.hue(index), width=min(1.5, half), opacity=0.6)
            scene.box(Box(x - half, y, x + half, bottom), **look._asdict())
            if fits or index == min(stressed, default=None):
                spot, words = (x, y - 7), shown(amount)
                scene.text(spot, words, ink or colours.INK, size=11, bold=bool(ink))
            if slot >= 12:
                scene.text((x, bottom + 8), name, size=10, room=slot)


def largest(amounts: Sequence[float]) -> set[int]:
    """Return where the largest amount stands, unless it is zero."""
    most = max(amounts, default=0)
    return {index for index, amount in enumerate(amounts) if amount == most > 0}
