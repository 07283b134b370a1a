"""An axis that is not to scale, for numbers whose gaps differ too much to be seen."""

from bisect import bisect
from collections.abc import Sequence
from dataclasses import dataclass
from functools import cached_property
from itertools import accumulate, pairwise

from nearopt.scenes.axes import PIXELS_PER_SNAP, Axis, round_step

EVENNESS = 0.3
"""A gap is drawn in proportion to this power of its width."""


@dataclass(frozen=True)
class Uneven(Axis):
    """Linear between any two of its rising `knots`, and beyond the outer ones."""

    knots: Sequence[float] = ()

    @cached_property
    def _pixels(self) -> list[float]:
        gaps = (float(b - a) ** EVENNESS for a, b in pairwise(self.knots))
        sums = list(accumulate(gaps, initial=0.0))
        return [self.start + (self.end - self.start) * s / sums[-1] for s in sums]

    def _stretch(self, after: int) -> Axis:
        """Return the plain axis that ends at a knot, or the nearest that there is."""
        at = min(max(after, 1), len(self.knots) - 1)
        (low, high), (start, end) = (
            ends[at - 1 : at + 1] for ends in (self.knots, self._pixels)
        )
        return Axis(low, high, start, end, self.grain)

    def __call__(self, value: float) -> float:
        return self._stretch(bisect(self.knots, value))(value)

    @property
    def snap(self) -> float:
        least = min(float(b - a) for a, b in pairwise(self.knots))
        return self.grain or round_step(least / PIXELS_PER_SNAP)

    @property
    def step(self) -> float:
        return PIXELS_PER_SNAP

    def value(self, pixel: float) -> float:
        passed = sum((pixel - at) * self.scale >= 0 for at in self._pixels)
        return self._stretch(passed).value(pixel)

    def ticks(self, gap: float = 40) -> list[float]:
        ticks = [self.knots[0]]
        for knot in self.knots:
            if abs(self(knot) - self(ticks[-1])) >= gap:
                ticks.append(knot)
        return [float(tick) for tick in ticks]
