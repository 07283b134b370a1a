"""From numbers to pixels and back."""

import math
from collections.abc import Iterable
from dataclasses import dataclass

from nearopt.scenes.scene import Scene

PIXELS_PER_SNAP = 3.5
"""At least. A dragged value is a round number, but the mark stays near the pointer."""
MARGIN = 0.1


def round_step(least: float) -> float:
    """Return the first of ..., 0.5, 1, 2, 5, 10, ... that is `least` or more.

    >>> round_step(0.3), round_step(1), round_step(12)
    (0.5, 1, 20)
    """
    power = 10 ** math.floor(math.log10(least))
    step: float = next(k * power for k in (1, 2, 5, 10) if k * power >= least * 0.999)
    return step


@dataclass(frozen=True)
class Axis:
    """The numbers from `low` to `high`, laid from the pixel `start` to `end`.

    Call it to get a number's pixel. Dragging gives multiples of `grain`, if one is set.
    """

    low: float
    high: float
    start: float
    end: float
    grain: float | None = None

    def __call__(self, value: float) -> float:
        return self.start + float(value - self.low) * self.scale

    @property
    def scale(self) -> float:
        """Pixels to a unit, negative for an axis that runs up."""
        return (self.end - self.start) / float(self.high - self.low)

    @property
    def snap(self) -> float:
        """The least change that a drag or a key makes."""
        fine = round_step(PIXELS_PER_SNAP / abs(self.scale))
        return self.grain * max(1, round(fine / self.grain)) if self.grain else fine

    @property
    def step(self) -> float:
        """The same in pixels."""
        return abs(self.snap * self.scale)

    def value(self, pixel: float) -> float:
        """Return the round number at a pixel."""
        snaps = round((self.low + (pixel - self.start) / self.scale) / self.snap)
        value = float(f"{snaps * self.snap:.12g}")
        return int(value) if value.is_integer() else value

    def dragged(self, value: float, pixel: float) -> float:
        """Return where a value goes. It stays exactly as it is, if it hardly moves."""
        is_still = abs(pixel - self(value)) < self.step / 2
        return value if is_still else self.value(pixel)

    def ticks(self, gap: float = 40) -> list[float]:
        """Choose round numbers that lie at least `gap` pixels apart."""
        step = max(round_step(gap / abs(self.scale)), self.grain or 0)
        first, last = math.ceil(self.low / step), math.floor(self.high / step)
        return [count * step for count in range(first, last + 1)]


def window(
    scene: Scene, name: str, values: Iterable[float], least: float = 1
) -> tuple[float, float]:
    """Return a range around the values, some `least` wide, that edits leave alone.

    It is noted under its `name`, and only grows, when a value is let go outside it.
    """
    numbers = [float(value) for value in values] or [0.0]
    low, high = min(numbers), max(numbers)
    windows = scene.notes.get("windows", {})
    if name in windows:
        before = windows[name]
        if scene.is_held or (before[0] <= low and high <= before[1]):
            return before[0], before[1]
    span = max(high - low, float(least), 1e-9 * max(-low, high)) or 1
    margin = (span * (1 + 2 * MARGIN) - (high - low)) / 2
    found = low - margin, high + margin
    if name in windows:
        found = min(found[0], before[0]), max(found[1], before[1])
    scene.notes["windows"] = {**windows, name: found}
    return found
