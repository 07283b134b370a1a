"""The board for numbers in rows and columns."""

from collections.abc import Sequence
from dataclasses import dataclass
from typing import Any

from nearopt.scenes import colours
from nearopt.scenes.items import Items
from nearopt.scenes.scene import WIDTH, Scene
from nearopt.scenes.shapes import Box, text_width
from nearopt.scenes.wording import shown

HEIGHT, WIDEST, SIZE, SMALLEST = 24, 62, 12, 8


@dataclass(frozen=True)
class Table:
    """Equal cells, with headings in the row -1 and the column -1."""

    scene: Scene
    left: float
    top: float
    width: float

    @classmethod
    def of(
        cls, scene: Scene, rows: Sequence[object], columns: Sequence[object]
    ) -> "Table":
        """Take a band for a table, and write the names of its rows and columns."""
        longest = max((text_width(str(name), 11) for name in rows), default=0)
        left = min(longest + 10, 90)
        top = scene.band(HEIGHT * (len(rows) + 1) + 4).top + HEIGHT
        table = cls(
            scene, left, top, min((WIDTH - left - 2) / (len(columns) or 1), WIDEST)
        )
        for row, name in enumerate(rows):
            spot = left - 6, table.box(row, 0).centre[1]
            scene.text(spot, name, colours.MUTED, size=11, anchor="end", room=left - 8)
        for column, name in enumerate(columns):
            table.write(-1, column, name, colours.MUTED, size=11)
        return table

    def box(self, row: int, column: int) -> Box:
        left, top = self.left + column * self.width, self.top + row * HEIGHT
        return Box(left + 1, top + 1, left + self.width - 1, top + HEIGHT - 1)

    def shade(self, row: int, column: int, fill: str, opacity: float = 0.3) -> None:
        self.scene.box(self.box(row, column), fill=fill, opacity=opacity)

    def write(
        self,
        row: int,
        column: int,
        value: object,
        colour: str = colours.INK,
        size: float = SIZE,
        bold: bool = False,
    ) -> None:
        """Write in a cell, in smaller print if need be."""
        words, room = shown(value), self.width - 2
        size = max(min(size, room / (text_width(words, 1) or 1)), SMALLEST)
        spot = self.box(row, column).centre
        self.scene.text(spot, words, colour, size=size, bold=bold, room=room + 0.1)

    def outline(self, row: int, column: int) -> dict[str, Any]:
        """Give a `Handle` the keywords that make it cover a cell."""
        size = self.width - 2, HEIGHT - 2
        return {"spot": self.box(row, column).centre, "size": size, "is_round": False}

    def number(
        self, row: int, column: int, items: Items, index: int, entry: int, **given: Any
    ) -> None:
        """Show one `entry` of an item in a cell, where it can be turned up and down."""
        self.write(row, column, items.rows[index][entry])
        items.dial(index, entry, **self.outline(row, column) | given)
