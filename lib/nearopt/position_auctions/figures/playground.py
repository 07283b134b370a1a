"""A page of advertisements, to play with."""

from collections.abc import Sequence
from itertools import pairwise

from nearopt.contract.problem import Instance
from nearopt.core.errors import SizeLimitError
from nearopt.position_auctions.contract import AUCTION, KEYWORDS
from nearopt.position_auctions.figures import scene, starter, steps
from nearopt.position_auctions.figures.scene_page import MAX_BIDDERS, MAX_SLOTS
from nearopt.scenes import Adversary, Playground
from nearopt.scenes.steps import unnamed

EXERCISE_CLICKS = [100, 60, 55, 52, 50, 48, 20, 10]
MAX_EXERCISE_VALUE = 1000
HELP = (
    "Drag the top of a bar for a bidder's value, which is also her honest bid, and the "
    "lowest cell of her column for her cutoff. Drag a slot's clicks up or down. Select "
    "any of them to type a number or to remove it."
)


def _examples() -> dict[str, Instance]:
    markets = {
        "Five shops": ([11, 10, 9, 5, 3], [3, 2, 2, 3, 3], [10, 8, 5]),
        "Nobody is fussy": ([11, 10, 9, 5, 3], [3] * 5, [10, 8, 5]),
        "Eight slots": ([9, 8, 6, 5, 3], [8, 1, 4, 2, 8], EXERCISE_CLICKS),
    }
    return {
        title: dict(zip(KEYWORDS, market, strict=True))
        for title, market in markets.items()
    }


def _check(clicks: Sequence[float]) -> None:
    if len(clicks) > MAX_SLOTS:
        raise SizeLimitError(f"the picture has room for {MAX_SLOTS} slots")


def _assumptions(clicks: Sequence[float]) -> dict[str, bool]:
    is_falling = all(above > below for above, below in pairwise([*clicks, 0]))
    return {"the clicks are positive and fall strictly, for Theorem 1": is_falling}


def _answer(
    values: Sequence[float], cutoffs: Sequence[int], clicks: Sequence[float]
) -> list[tuple[int, int]]:
    if list(clicks) != EXERCISE_CLICKS:
        raise ValueError("the exercise needs the clicks of the example “Eight slots”")
    if not values or any(v % 1 or not 1 <= v <= MAX_EXERCISE_VALUE for v in values):
        raise ValueError(
            f"the exercise takes whole values from 1 to {MAX_EXERCISE_VALUE:,}"
        )
    return [(int(v), min(c, len(clicks))) for v, c in zip(values, cutoffs, strict=True)]


PLAYGROUNDS = [
    Playground(
        problem=AUCTION,
        title="Position auction",
        scene=scene.draw,
        help=HELP,
        examples=_examples,
        max_size=MAX_BIDDERS,
        check=_check,
        narrations=unnamed(steps.NARRATIONS, "bidders"),
        assumptions=_assumptions,
        starter=starter,
        adversary=Adversary("position_auctions/adversary", _answer),
        words={r"\b(value|cutoff|click)s\[\d+\]": r"each \1"},
    )
]
