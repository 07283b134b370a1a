"""Cell planning, without interference and with it, to play with."""

from collections.abc import Sequence
from dataclasses import replace
from typing import Any

from nearopt.cell_planning.cheapest import has_own_clients
from nearopt.cell_planning.contract import PLANNING, WITH_INTERFERENCE
from nearopt.cell_planning.exact import optimum
from nearopt.cell_planning.figures import scene, starter, steps
from nearopt.cell_planning.figures.scene_edits import Chart
from nearopt.cell_planning.instances import from_map, jammed_map
from nearopt.cell_planning.network import MODELS, checked_arguments
from nearopt.contract.problem import Instance
from nearopt.core.errors import NotSolvedError
from nearopt.scenes import Adversary, Number, Playground, Setting

Map = tuple[Sequence[Sequence[float]], Sequence[Sequence[float]]]
"""Stations (x, y, radius, cost, capacity), and clients (x, y, demand)."""
TOWN: Map = (
    [(2, 4, 2, 1, 10), (5, 4, 2, 2, 9), (3.5, 1.5, 2, 5, 10),
     (7.5, 2, 2, 3, 10), (8.6, 4.9, 2, 3, 8)],
    [(0.7, 4.5, 1), (1.8, 5.4, 1), (3.5, 4.6, 4), (5.2, 5.4, 3), (2.3, 2.6, 2),
     (4.7, 2.6, 5), (2.7, 0.3, 5), (4.3, 0.3, 2), (6.3, 3, 5), (7, 0.6, 5),
     (8.7, 1, 4), (8.2, 3.5, 4), (9.6, 5.9, 5)],
)  # fmt: skip
BARGAIN: Map = (
    [(2, 2, 2, 1, 2), (7, 2, 2, 6, 6)],
    [(5.6, 2, 1), (6.3, 3.2, 1), (7.7, 3.2, 1), (8.4, 2, 1), (7.7, 0.8, 1),
     (6.3, 0.8, 1), (2, 3.3, 1), (2, 0.7, 1)],
)  # fmt: skip
SHARING: Map = (
    [(2, 2, 2.4, 1, 3), (6, 2, 2.4, 1, 3)],
    [(1, 3.4, 1), (4, 2, 4), (7, 3.4, 1)],
)
BUDGET = Setting("budget", Number("budget", low=0))
HELP = (
    "Drag a station (square), the handle on its rim or a client (disc), or click for a "
    "new client. Select one to set its numbers. In a table, click a cell to put a "
    "client in range, and drag a number up or down."
)


def _examples() -> dict[str, Instance]:
    return {
        "The town": from_map(*TOWN, budget=10)._asdict(),
        "Sharing": from_map(*SHARING, budget=2)._asdict(),
    }


def _examples_with_losses() -> dict[str, Instance]:
    return {
        "The town, with noise": from_map(*TOWN, 10, [(0.5,) * 5] * 5)._asdict(),
        "Crowds and a jammer": from_map(
            *jammed_map(3), 7, [(0,) * 6 + (1,)] * 7
        )._asdict(),
    }


def _notes(coverage: Sequence[Any], demands: Sequence[float]) -> dict[str, Any]:
    """Find a map that gives these areas, among those of the examples."""
    for stations, clients in (TOWN, BARGAIN, SHARING, *map(jammed_map, (1, 2, 3))):
        chart = Chart([tuple(s[:3]) for s in stations], [tuple(c[:2]) for c in clients])
        if chart.explains(coverage, len(demands)):
            return {"chart": chart}
    return {}


def _check(costs: Sequence[float], demands: Sequence[float]) -> None:
    if not scene.has_room(len(costs), len(demands)):
        raise ValueError(
            f"the picture takes 1 to {scene.MAX_STATIONS} stations, and some client"
        )


def _assumptions(**given: Any) -> dict[str, bool]:
    network = checked_arguments(**given)
    return {
        "each station has a client of its own, which ensures k4k": has_own_clients(
            network
        ),
        "no station can jam another's clients": not network.jams,
    }


def _answer(**given: Any) -> tuple[list[Any], ...]:
    """Hand in the network with its optimal plan."""
    network = checked_arguments(**given)
    amounts, count = [*network.capacities, *network.demands], len(network.costs)
    if (
        count > 5
        or set(network.costs) != {1}
        or network.budget < count
        or any(network.penalties)
        or any(amount not in range(1, 1001) for amount in amounts)
    ):
        raise ValueError(
            "the exercise takes up to 5 stations of cost 1, a budget for them all, no "
            "losses, and capacities and demands that are whole numbers from 1 to 1,000"
        )
    try:
        supply = list(map(list, optimum(**given, time_limit=1).supply))
    except NotSolvedError:
        raise ValueError(
            "the exercise takes a plan, and none was found in time"
        ) from None
    return (
        network.capacities,
        network.demands,
        list(map(sorted, network.coverage)),
        supply,
    )


QUIET = Playground(
    problem=PLANNING,
    title="Without interference",
    scene=scene.draw,
    help=HELP,
    examples=_examples,
    notes=_notes,
    settings=[BUDGET],
    redrawn=["budget"],
    max_size=scene.MAX_CLIENTS,
    check=_check,
    narrations=steps.NARRATIONS,
    assumptions=_assumptions,
    starter=starter,
    adversary=Adversary("cell_planning/adversary", _answer),
    words={
        r"\binterference(\[[^\]]*\])+": "a loss",
        r"\b(costs|capacities|demands|coverage)\[(\d+)\]": r"entry \2 of the \1",
    },
)
PLAYGROUNDS = [
    QUIET,
    replace(
        QUIET,
        problem=WITH_INTERFERENCE,
        title="With interference",
        scene=scene.draw_with_losses,
        help=f"{HELP} Red marks where some of a supply is lost.",
        examples=_examples_with_losses,
        settings=[BUDGET, Setting("model", ("model", {name: name for name in MODELS}))],
        adversary=None,
    ),
]
