"""Colours with fixed meanings, from Okabe and Ito's colour-blind-safe set.

A dark page replaces `INK`, `PAPER`, `MUTED` and `ALGORITHM`. So a scene uses no other
grey, and gets a pale colour by `opacity`, not by mixing in white.
"""

ALGORITHM = "#0072b2"
OPTIMUM = "#009e73"
BASELINE = "#e69f00"
INK = "#222222"
PAPER = "#ffffff"
FAULT = "#d55e00"
"""Something wrong or costly: a page fault, a collision, an overloaded facility."""
MUTED = "#767676"
OTHERS = ("#cc79a7", "#56b4e9", MUTED)
"""For further series, which have no fixed meaning."""
HUES = (ALGORITHM, BASELINE, OPTIMUM, *OTHERS[:2], "#b8ad14", "#8c62d4", "#a0622d")


def hue(number: int) -> str:
    """Return a colour for each of several groups. After eight they repeat."""
    return HUES[number % len(HUES)]
