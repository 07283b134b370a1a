"""The board for a sequence of names, which is typed or put in another order."""

import math
import re
from collections.abc import Hashable, Sequence
from dataclasses import dataclass
from functools import partial

from nearopt.scenes import colours
from nearopt.scenes.handles import Change, Field, read_name
from nearopt.scenes.items import Items
from nearopt.scenes.scene import WIDTH, Scene
from nearopt.scenes.shapes import Box, Spot, text_width
from nearopt.scenes.wording import shown

SIZE, HEIGHT, GAP = 12, 24, 10
NARROWEST, WIDEST = 18, 74


def read_names(text: str) -> list[Hashable]:
    """Read names that spaces or commas part, or else a word of single letters.

    >>> read_names("ABA"), read_names("home, 12 home")
    (['A', 'B', 'A'], ['home', 12, 'home'])
    """
    typed = text.strip()
    words = re.findall(r"[^\s,]+", typed) if re.search(r"[\s,]", typed) else typed
    return [read_name(word) for word in words]


@dataclass(frozen=True)
class Tiles:
    """A tile for each name, in as many lines as it takes, with a column under each."""

    items: Items
    top: float
    width: float
    per_line: int
    pitch: float

    @classmethod
    def of(
        cls,
        scene: Scene,
        keyword: str,
        noun: str,
        names: Sequence[Hashable],
        depth: float = 0,
    ) -> "Tiles":
        """Lay out a `keyword`'s names, with `depth` pixels free under each line."""
        longest = max((text_width(str(name), SIZE) for name in names), default=0)
        least = min(max(longest + 6, NARROWEST), WIDEST)
        lines = math.ceil(len(names) / int((WIDTH - 4) / least)) or 1
        per_line = math.ceil(len(names) / lines) or 1
        width = min((WIDTH - 4) / per_line, max(least, 30))
        pitch = HEIGHT + depth + GAP

        def rebuild(rows: list[tuple[Hashable]]) -> dict[str, list[Hashable]]:
            return {keyword: [name for (name,) in rows]}

        items = Items(scene, noun, [(name,) for name in names], (), rebuild, first=1)
        tiles = cls(items, scene.band(lines * pitch).top + 2, width, per_line, pitch)
        if scene.is_editable:
            tiles._add_controls(keyword, names)
        return tiles

    def box(self, index: int) -> Box:
        """Return the place of a tile."""
        line, column = divmod(index, self.per_line)
        left, top = 2 + column * self.width, self.top + line * self.pitch
        return Box(left, top, left + self.width, top + HEIGHT)

    def write(self, box: Box, name: object, colour: str, bold: bool = False) -> None:
        """Write a name on a tile, or in its column."""
        self.items.scene.text(
            box.centre, name, colour, size=SIZE, bold=bold, room=self.width - 2
        )

    def draw(self, done: int | None = None) -> None:
        """Write the names, in grey after the first `done`."""
        for index, (name,) in enumerate(self.items.rows):
            is_due = done is not None and index >= done
            ink = colours.MUTED if is_due else colours.INK
            self.write(self.box(index), name, ink, bold=not is_due)

    def _add_controls(self, keyword: str, names: Sequence[Hashable]) -> None:
        items = self.items
        typed = " ".join(map(str, names)) + "," * (len(names) == 1)
        items.scene.fields.append(
            Field(keyword, typed, lambda text: Change({keyword: read_names(text)}))
        )
        items.offer(lambda: (names[-1] if names else "A",))
        for index, name in enumerate(names):
            items.handle(
                index,
                self.box(index).centre,
                name=f"{items.noun} {index + 1}, {shown(name)}",
                size=(self.width - 1, HEIGHT),
                is_round=False,
                move=partial(self._dropped, index),
                nudge=partial(self._nudged, index),
                fields=[Field("name", str(name), partial(self._renamed, index))],
            )

    def _dropped(self, index: int, to: Spot) -> Change:
        last_line = (len(self.items) - 1) // self.per_line
        line = min(max(int((to[1] - self.top + GAP) // self.pitch), 0), last_line)
        column = min(max(int((to[0] - 2) // self.width), 0), self.per_line - 1)
        return self.items.moved(index, line * self.per_line + column)

    def _nudged(self, index: int, across: int, down: int) -> Change:
        """Left and right move a tile. Up and down go through the names in use."""
        if across:
            return self.items.moved(index, index + across)
        known = sorted({name for (name,) in self.items.rows}, key=str)
        at = known.index(self.items.rows[index][0])
        return self.items.changed(index, {0: known[(at - down) % len(known)]})

    def _renamed(self, index: int, text: str) -> Change:
        return self.items.changed(index, {0: read_name(text)})
