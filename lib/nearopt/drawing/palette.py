"""The scenes' colours, for figures that Matplotlib draws on white."""

from matplotlib.colors import to_hex, to_rgb

from nearopt.scenes import colours

ALGORITHM, OPTIMUM, BASELINE = colours.ALGORITHM, colours.OPTIMUM, colours.BASELINE
BOUND, FAULT, MUTED, OTHERS = colours.INK, colours.FAULT, colours.MUTED, colours.OTHERS


def tint(colour: str, strength: float = 0.3) -> str:
    """Mix a colour with white, so that black text can stand on it."""
    red, green, blue = (1 - strength * (1 - part) for part in to_rgb(colour))
    return to_hex((red, green, blue))
