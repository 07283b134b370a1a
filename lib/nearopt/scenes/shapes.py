"""The three shapes of which every scene is made. Units are pixels, and y runs down."""

from collections.abc import Sequence
from typing import Literal, NamedTuple

Spot = tuple[float, float]
Anchor = Literal["start", "middle", "end"]
LETTER_WIDTH = 0.6
"""In font sizes: enough for the usual letter of any sans-serif font."""


class Box(NamedTuple):
    left: float
    top: float
    right: float
    bottom: float

    @classmethod
    def around(cls, spot: Spot, width: float, height: float) -> "Box":
        x, y = spot
        return cls(x - width / 2, y - height / 2, x + width / 2, y + height / 2)

    @property
    def centre(self) -> Spot:
        return (self.left + self.right) / 2, (self.top + self.bottom) / 2

    def holds(self, spot: Spot) -> bool:
        return self.left <= spot[0] <= self.right and self.top <= spot[1] <= self.bottom

    def overlap(self, other: "Box") -> float:
        """Return the area that the two share."""
        width = min(self.right, other.right) - max(self.left, other.left)
        height = min(self.bottom, other.bottom) - max(self.top, other.top)
        return max(width, 0) * max(height, 0)


class Style(NamedTuple):
    """An outline and a filling. `opacity` is the filling's, or a bare line's."""

    stroke: str | None = None
    fill: str | None = None
    width: float = 1
    opacity: float = 1
    dashed: bool = False


class Path(NamedTuple):
    spots: Sequence[Spot]
    is_closed: bool
    style: Style


class Circle(NamedTuple):
    centre: Spot
    radius: float
    style: Style


class Text(NamedTuple):
    """One line, centred on its spot's height. A `halo` clears what lies behind it."""

    spot: Spot
    words: str
    size: float
    colour: str
    anchor: Anchor
    bold: bool
    halo: bool

    @property
    def box(self) -> Box:
        (x, y), width = self.spot, text_width(self.words, self.size)
        left = x - width * {"start": 0, "middle": 0.5, "end": 1}[self.anchor]
        return Box(left, y - self.size / 2, left + width, y + self.size / 2)


Shape = Path | Circle | Text


def text_width(words: str, size: float) -> float:
    """Estimate a width, as no font is at hand. East Asian letters are square."""
    return size * sum(1 if letter >= "\u2e80" else LETTER_WIDTH for letter in words)


def fitted(label: object, size: float, room: float) -> str:
    """Write a label on one line, cut so that it takes no more than the `room`.

    >>> fitted("Copenhagen", size=10, room=40)
    'Copen…'
    """
    words = "".join(c if c.isprintable() else " " for c in str(label)[:200])
    if len(words) <= 1 or text_width(words, size) <= room:
        return words
    while len(words) > 1 and text_width(f"{words}…", size) > room:
        words = words[:-1]
    return f"{words}…"
