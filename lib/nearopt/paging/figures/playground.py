"""Paging, to play with."""

from collections.abc import Sequence

from nearopt.paging.contract import PAGING
from nearopt.paging.figures import scene, starter, steps
from nearopt.paging.problem import Page
from nearopt.scenes import Adversary, Number, Playground, Setting

EXAMPLES = {
    "An index and two scans": "ABABCDABEFAB",
    "A change of interest": "ABABCDABEFABGHGHGH",
    "Old favourites": "ABABABCDCDCDCD",
    "Two faults a phase": "AABBCCDADABCBC",
}


def _answer(requests: Sequence[Page], cache_size: int) -> list[Page]:
    if cache_size != 3:
        raise ValueError("the exercise has a cache of 3 slots")
    return list(requests)


PLAYGROUNDS = [
    Playground(
        problem=PAGING,
        title="Paging",
        scene=scene.draw,
        help="Type the requests, or drag one to another place. With the keyboard, "
        "left and right move a request, and up and down change its page.",
        examples=lambda: {
            title: {"requests": list(word), "cache_size": 3}
            for title, word in EXAMPLES.items()
        },
        settings=[
            Setting("cache_size", Number("slots", 1, scene.MAX_SLOTS, is_whole=True))
        ],
        max_size=scene.MAX_TILES,
        narrations=steps.NARRATIONS,
        starter=starter,
        adversary=Adversary("paging/adversary", _answer),
    )
]
