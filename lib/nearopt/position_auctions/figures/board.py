"""The drawing behind most figures: a column for each bidder, a row for each slot."""

from collections.abc import Iterable, Mapping, Sequence

from matplotlib.axes import Axes
from matplotlib.patches import Rectangle

from nearopt.drawing import palette
from nearopt.position_auctions.figures.scene import Move
from nearopt.position_auctions.figures.scene_page import name
from nearopt.position_auctions.figures.steps import money

Cells = Mapping[tuple[int, int], tuple[str, str]]
"""A colour and a text for some pairs of a bidder and a slot."""

ACCEPTED = palette.tint(palette.MUTED, 0.18)
ROW_POINTS = 580
"""The size of the type times the letters that fill a row of the board."""


def board_height(slots: int) -> float:
    """Return the inches that a board needs, with its labels and title."""
    return 1.05 + 0.36 * slots


def draw_board(
    axes: Axes,
    amounts: Sequence[float],
    cutoffs: Sequence[int],
    slots: int,
    cells: Cells,
    *,
    title: str = "",
    label: str = "bid",
    clicks: Sequence[float] = (),
) -> None:
    """Shade the slots that each bidder accepts, and fill in `cells`."""
    for bidder, cutoff in enumerate(cutoffs):
        for slot in range(1, cutoff + 1):
            colour, text = cells.get((bidder, slot), (ACCEPTED, ""))
            corner = bidder - 0.46, slot - 0.45
            axes.add_patch(Rectangle(corner, 0.92, 0.9, color=colour, linewidth=0))
            ink = "white" if colour == palette.ALGORITHM else "black"
            if text:
                size = min(10, max(6, ROW_POINTS / len(cutoffs) / len(text)))
                axes.text(
                    bidder, slot, text, ha="center", va="center", c=ink, size=size
                )
    columns = [f"{name(b)}\n{money(amount)}" for b, amount in enumerate(amounts)]
    rows = [f"{slot} ({money(rate)})" for slot, rate in enumerate(clicks, 1)]
    axes.set_xticks(range(len(amounts)), columns)
    axes.set_yticks(range(1, slots + 1), rows or [str(s + 1) for s in range(slots)])
    axes.set(xlim=(-0.55, len(amounts) - 0.45), ylim=(slots + 0.55, 0.45))
    axes.set(xlabel=f"bidder and {label}", ylabel="slot (clicks)" if rows else "slot")
    axes.set_title(title, loc="left", fontsize=10.5)
    axes.tick_params(length=0)
    axes.spines[:].set_visible(False)


def draw_moves(axes: Axes, moves: Iterable[Move], slots: int, colour: str) -> None:
    """Draw an arrow for each move. A newcomer's arrow rises from below the board."""
    style = {"arrowstyle": "-|>", "color": colour, "lw": 2, "shrinkA": 0, "shrinkB": 0}
    for bidder, old, new in moves:
        start = slots + 0.55 if old is None else old
        axes.annotate("", (bidder, new), (bidder, start), arrowprops=style)
