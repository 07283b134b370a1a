"""Lower-bounded facility location, to play with."""

from collections import Counter
from collections.abc import Sequence

from nearopt.contract.problem import Instance
from nearopt.core.facilities import Distances, is_metric
from nearopt.lower_bounded_location.contract import PLACEMENT
from nearopt.lower_bounded_location.figures import scene, starter, steps
from nearopt.lower_bounded_location.instances import on_a_road
from nearopt.scenes import Adversary, Number, Playground, Setting
from nearopt.scenes.boards.places import Places, recovered
from nearopt.scenes.boards.sites import MAX_NAMED, check_room

MAX_CLIENTS, MAX_VILLAGES, MAX_ENTRY = 60, 6, 1000
VALLEY = [(0, 9, 2), (7, 9, 2), (11, 2, 2), (17, 9, 2), (22, 9, 2), (30, 9, 2)]


def _examples() -> dict[str, Instance]:
    corners = [(0, 1), (4, 6), (7, 0), (12, 4)]
    farms = [(1, 0), (1, 3), (3, 5), (6, 6), (6, 2), (9, 0), (10, 5), (12, 2)]
    heads = [3, 2, 3, 2, 4, 1, 3, 2]
    homes = [farm for farm, n in zip(farms, heads, strict=True) for _ in range(n)]
    return {
        "The valley": on_a_road(VALLEY, 10)._asdict(),
        "Farms on a map": {
            "opening_costs": [2, 2, 2, 2],
            "distances": Places(corners, homes).distances(),
            "lower_bound": 6,
        },
        "Two lone pupils": on_a_road([(0, 2, 0), (12, 1, 0), (22, 1, 0)], 2)._asdict(),
    }


def _answer(
    opening_costs: Sequence[float], distances: Distances, lower_bound: int
) -> tuple[list[tuple[int, ...]], int]:
    road = recovered(distances)
    if not (road and road.is_road and set(road.homes) <= set(road.sites)):
        raise ValueError("the exercise takes a road, with all clients at facilities")
    pupils = Counter(road.homes)
    villages = [
        (site[0], pupils.pop(site, 0), cost)
        for site, cost in zip(road.sites, opening_costs, strict=True)
    ]
    entries = (entry for village in villages for entry in village)
    is_plain = all(entry == round(entry) <= MAX_ENTRY for entry in entries)
    if len(villages) > MAX_VILLAGES or not is_plain or not lower_bound:
        raise ValueError(
            f"the exercise takes up to {MAX_VILLAGES} facilities, whole numbers up to "
            f"{MAX_ENTRY:,}, and a positive bound"
        )
    return [tuple(map(round, village)) for village in villages], lower_bound


PLAYGROUNDS = [
    Playground(
        problem=PLACEMENT,
        title="Lower-bounded facility location",
        scene=scene.draw,
        help="Squares are facilities (schools), and discs are so many clients "
        "(pupils). Drag them, or click a free spot for more. Costs, and distances in "
        "a table, are dragged up and down.",
        examples=_examples,
        settings=[
            Setting(
                "lower_bound", Number("lower bound B", 0, MAX_CLIENTS, is_whole=True)
            )
        ],
        max_size=MAX_CLIENTS,
        check=lambda distances: check_room(distances, MAX_NAMED),
        narrations=steps.NARRATIONS,
        assumptions=lambda distances: {
            "the distances are metric": is_metric(distances)
        },
        starter=starter,
        adversary=Adversary("lower_bounded_location/adversary", _answer),
        words={
            r"\bopening_costs(\[\d+\])?": "the opening costs",
            r"\bdistances\[\d+\]\[\d+\]": "a distance",
        },
    )
]
