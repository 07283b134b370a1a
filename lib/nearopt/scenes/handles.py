"""What a reader can take hold of in a scene, and the changes that follow.

No callback alters the instance. It returns a `Change`, or raises a ValueError whose
message is meant for the reader.
"""

import math
import re
from collections.abc import Callable, Mapping, Sequence
from dataclasses import dataclass, field
from fractions import Fraction
from typing import Any

from nearopt.scenes.shapes import Spot
from nearopt.scenes.wording import shown

LARGEST = 10**9
MAX_NAME = 40
REMOVE = "Remove"
"""The action that the Delete key takes."""
DECIMAL = re.compile(
    r"[+-]?(\d+\.?\d*|\.\d+)(e[+-]?\d{1,3})?|[+-]?\d+/0*[1-9]\d*", re.I
)


@dataclass(frozen=True)
class Change:
    """New values for some `keywords` of the instance, and for some `notes`.

    `focus` is the key of the handle that should be selected afterwards.
    """

    keywords: Mapping[str, Any] = field(default_factory=dict)
    notes: Mapping[str, Any] = field(default_factory=dict)
    focus: str | None = None


@dataclass(frozen=True)
class Field:
    """A box with some `text` in it, or a menu if there are `choices`."""

    label: str
    text: str
    enter: Callable[[str], Change]
    choices: Sequence[str] = ()


@dataclass(frozen=True)
class Number:
    """A kind of number that a reader sets: its name, its range, and one key's step."""

    name: str
    low: float = -LARGEST
    high: float = LARGEST
    is_whole: bool = False
    step: float = 1

    def read(self, text: str) -> float:
        """Read what was typed: 3, 0.25 or 1/4. A whole number stays exact."""
        typed = text.strip().replace("−", "-")
        if len(typed) > MAX_NAME or not DECIMAL.fullmatch(typed):
            raise ValueError(f"“{self.name}” must be a number, not “{text[:MAX_NAME]}”")
        value = Fraction(typed)
        return self.checked(int(value) if value.denominator == 1 else float(value))

    def checked(self, value: float) -> float:
        """Pass a value on, if it is in the range."""
        if self.is_whole and value != math.floor(value):
            raise ValueError(
                f"“{self.name}” must be a whole number, not {shown(value)}"
            )
        if not self.low <= value <= self.high:
            side, end = ("least", self.low) if value < self.low else ("most", self.high)
            raise ValueError(f"“{self.name}” must be at {side} {shown(end)}")
        return value

    def nearest(self, value: float) -> float:
        """Bring a dragged value into the range, without a float's last digits."""
        inside = float(f"{float(min(max(value, self.low), self.high)):.12g}")
        return round(inside) if self.is_whole or inside.is_integer() else inside

    def field(self, value: float, enter: Callable[[Any], Change]) -> Field:
        """Offer a box, and pass on the number that is typed into it."""
        text = f"{value:.12g}" if isinstance(value, float) else str(value)
        return Field(self.name, text, lambda typed: enter(self.read(typed)))


def read_name(text: str) -> str | int:
    """Read the name of a page or a node. Digits name the one with that number."""
    name = text.strip()
    if not 0 < len(name) <= MAX_NAME:
        raise ValueError(f"a name has 1 to {MAX_NAME} characters")
    return int(name) if re.fullmatch(r"0|-?[1-9][0-9]*", name) else name


@dataclass(frozen=True, kw_only=True)
class Handle:
    """A part of the picture that can be selected, and mostly dragged.

    Attributes
    ----------
    key
        Names the same thing from one picture to the next.
    name
        What a screen reader says, with the present values: "point 3, at 2, 5".
    spot, size, is_round
        Its centre, its width and height, and its outline.
    move
        Takes the spot that it was dragged to. Every call of one drag starts from the
        instance as it was before the drag.
    step
        The pixels that an arrow key is worth across and down. It is not dragged in a
        direction whose step is 0.
    nudge
        Takes an arrow key's steps across and down, where `move` will not do.
    fields, actions
        The boxes and the buttons that are shown while it is selected.
    press
        What a click or the space bar does, beyond selecting it.
    """

    key: str
    name: str
    spot: Spot
    size: tuple[float, float] = (24, 24)
    is_round: bool = True
    move: Callable[[Spot], Change] | None = None
    step: tuple[float, float] = (8, 8)
    nudge: Callable[[int, int], Change] | None = None
    fields: Sequence[Field] = ()
    actions: Mapping[str, Callable[[], Change]] = field(default_factory=dict)
    press: Callable[[], Change] | None = None


PIXELS_PER_STEP = 8


def dial(
    number: Number, value: float, spot: Spot, enter: Callable[[Any], Change]
) -> dict[str, Any]:
    """Give a `Handle` the keywords that turn a number up and down, by drag or key."""

    def turned(steps: int) -> Change:
        return enter(number.nearest(value + steps * number.step) if steps else value)

    return {
        "move": lambda to: turned(round((spot[1] - to[1]) / PIXELS_PER_STEP)),
        "nudge": lambda across, down: turned(across - down),
        "step": (0, PIXELS_PER_STEP),
    }
