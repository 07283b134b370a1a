"""What the map and the table have in common: a plan's outcome, and the handles."""

from collections.abc import Sequence
from functools import partial
from typing import Any, NamedTuple

from nearopt.cell_planning.figures.scene_edits import Region
from nearopt.cell_planning.problem import Flows
from nearopt.scenes import Field, Handle, Number, shown
from nearopt.scenes.handles import REMOVE

AMOUNTS = {
    "costs": Number("cost", low=0),
    "capacities": Number("capacity", low=0),
    "demands": Number("demand", low=0),
}
KEYWORDS = {"station": ("costs", "capacities"), "client": ("demands",)}


class Outcome(NamedTuple):
    """What is sent, the share of it that arrives, and who is satisfied.

    In a run, `turn` is the station that has just been looked at.
    """

    flows: Flows
    shares: dict[tuple[int, int], float]
    served: set[int]
    turn: int | None = None


def amount_field(region: Region, keyword: str, index: int) -> Field:
    """Offer a box for a cost, a capacity or a demand."""
    value = getattr(region.network, keyword)[index]
    return AMOUNTS[keyword].field(value, partial(region.with_amount, keyword, index))


def add_handle(
    region: Region, kind: str, index: int, fields: Sequence[Field] = (), **given: Any
) -> None:
    """Add the handle of a station or a client, with its boxes and its Remove button."""
    amounts = "".join(
        f", {AMOUNTS[key].name} {shown(getattr(region.network, key)[index])}"
        for key in KEYWORDS[kind]
    )
    handle = Handle(
        key=f"{kind} {index}",
        name=f"{kind} {region.name(kind, index)}{amounts}",
        fields=[*(amount_field(region, key, index) for key in KEYWORDS[kind]), *fields],
        actions={REMOVE: partial(region.without, kind, index)},
        **given,
    )
    region.scene.add(handle)
