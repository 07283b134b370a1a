"""The paper's examples, counterexamples to its Theorem 3, and generated maps."""

import math
from collections.abc import Collection, Iterable, Sequence
from fractions import Fraction
from random import Random
from typing import Any, NamedTuple, cast

from nearopt.cell_planning.network import Instance
from nearopt.core.airports import KM_PER_DEGREE, read_airports
from nearopt.core.tolerance import at_most
from nearopt.core.validation import (
    fields,
    finite_number,
    non_negative,
    ordered,
    whole_number,
)

Rows = Iterable[Sequence[float]]


class Station(NamedTuple):
    """A station on a map, which reaches the clients within its radius."""

    x: float
    y: float
    radius: float
    cost: float
    capacity: float


class Client(NamedTuple):
    """A client on a map."""

    x: float
    y: float
    demand: float


def checked_map(stations: Rows, clients: Rows) -> tuple[list[Station], list[Client]]:
    """Read rows (x, y, radius, cost, capacity) and (x, y, demand)."""

    def read(rows: Rows, name: str, labels: tuple[str, ...]) -> Iterable[list[float]]:
        for number, row in enumerate(ordered(rows, name)):
            where = f"{name}[{number}]"
            entries = zip(labels, fields(row, where, labels), strict=True)
            yield [
                (finite_number if label in ("x", "y") else non_negative)(
                    entry, f"{where}: {label}"
                )
                for label, entry in entries
            ]

    return (
        [Station(*row) for row in read(stations, "stations", Station._fields)],
        [Client(*row) for row in read(clients, "clients", Client._fields)],
    )


def from_map(
    stations: Rows,
    clients: Rows,
    budget: float,
    interference: Any = None,
    model: str = "sum",
) -> Instance:
    """Make an instance of rows (x, y, radius, cost, capacity) and (x, y, demand)."""
    masts, homes = checked_map(stations, clients)
    coverage = [
        {
            number
            for number, home in enumerate(homes)
            if at_most(math.dist(mast[:2], home[:2]), mast.radius)
        }
        for mast in masts
    ]
    costs, capacities = [m.cost for m in masts], [m.capacity for m in masts]
    demands = [home.demand for home in homes]
    return Instance(costs, capacities, demands, coverage, budget, interference, model)


def subset_sum(numbers: Sequence[int]) -> Instance:
    """Theorem 1: the one client can be satisfied if some numbers make half the sum."""
    half = cast(float, Fraction(sum(numbers), 2))
    return Instance(numbers, numbers, [half], [{0}] * len(numbers), half)


def coverage_reduction(
    costs: Sequence[float], sets: Sequence[Collection[int]], budget: float
) -> Instance:
    """Theorem 2: maximum coverage, made k4k by one client of demand 0 for each set."""
    count = 1 + max((max(area) for area in sets if area), default=-1)
    extra = range(count, count + len(sets))
    demands = [1] * count + [0] * len(sets)
    coverage = [{*area, *extra} for area in sets]
    return Instance(costs, [len(area) for area in sets], demands, coverage, budget)


def bargain(size: int) -> Instance:
    """Section 4.2: the cheap station leaves too little for the one with M clients."""
    size = whole_number(size, "size", 2)
    coverage = [range(size, size + 2), range(size)]
    return Instance([1, size], [2, size], [1] * (size + 2), coverage, size)


def not_submodular(model: str = "participants") -> Instance:
    """Section 2.5: stations 0 and 1 satisfy the client together; 2 disturbs both."""
    penalties = [[0, 0, 0.5], [0, 0, 0.5], [0.5, 0.5, 0]]
    return Instance([1, 1, 1], [1, 1, 0.25], [2], [{0}] * 3, 3, penalties, model)


def rows_and_columns(k: int, width: int) -> list[range]:
    """Sets of which k cover everything, while the greedy rule prefers others.

    The last k sets are the rows of a grid. Each set before them is a band of columns,
    wide enough to beat a row even after a seed of three rows.
    """
    bands, start = [], 0
    for _ in range(k - 3):
        end = start + math.ceil((width - start) / (k - 3))
        bands.append(range(start * k, end * k))
        start = end
    return bands + [range(row, width * k, k) for row in range(k)]


def stolen_clients(k: int, depth: int = 3) -> Instance:
    """A k4k instance without interference: Algorithm 3 gets k + depth + 1 of 3k − 1.

    Station 0 is a hub, 1 to k are relays, and the last is a decoy. The clients are k
    that the hub or a relay can serve, k that only the hub can, k − 1 large ones that
    need two neighbouring relays, and one for the decoy. The hub errs on a tie between
    clients, which `forced_thefts` does without.
    """
    k = whole_number(k, "k", whole_number(depth, "depth", 1) + 2)
    large = range(2 * k, 3 * k - 1)
    relays = [{i, *large[max(i - 1, 0) : i + 1]} for i in range(k)]
    return Instance(
        costs=[1] * (k + 1) + [k - depth],
        capacities=[k] + [2 * k - 1] * k + [1],
        demands=[1] * (2 * k) + [2 * k] * (k - 1) + [1],
        coverage=[range(2 * k), *relays, {3 * k - 1}],
        budget=k + 1,
    )


def forced_thefts(k: int, copies: int) -> Instance:
    """Copies of `stolen_clients`, changed so that no way of breaking ties helps.

    A hub has room for its k contested clients or its k − 1 remote ones, so it has to
    take the former. A seed of three touches at most three copies, however it is filled.
    The optimum is 3k − 2 a copy, and Algorithm 3 gets at most k + 1 a copy, plus 4k.
    """
    k, copies = whole_number(k, "k", 2), whole_number(copies, "copies", 1)
    coverage: list[Collection[int]] = []
    for first in range(0, copies * (3 * k - 1), 3 * k - 1):
        large = range(first + 2 * k - 1, first + 3 * k - 2)
        relays = [{first + i, *large[max(i - 1, 0) : i + 1]} for i in range(k)]
        coverage += [range(first, large.start), *relays, {large.stop}]
    return Instance(
        costs=([1] * (k + 1) + [k]) * copies,
        capacities=([k * (k - 1)] + [k * k - 1] * k + [1]) * copies,
        demands=([k - 1] * k + [k] * (k - 1) + [k * k] * (k - 1) + [1]) * copies,
        coverage=coverage,
        budget=(k + 1) * copies,
    )


def jammed_map(crowd: int) -> tuple[list[Station], list[Client]]:
    """Six stations in a ring, and a seventh that reaches the crowd of each.

    Every station also has a client that no other reaches.
    """
    crowd = whole_number(crowd, "crowd", 1)
    stations, clients = [], []
    for sixth in range(6):
        angle = sixth * math.pi / 3
        x, y = 4 * math.cos(angle), 4 * math.sin(angle)
        stations.append(Station(x, y, 1.8, 1, crowd + 1))
        clients.append(Client(1.3 * x, 1.3 * y, 1))
        for place in range(crowd):
            turn = angle + math.pi + 2.6 * ((place + 0.5) / crowd - 0.5)
            clients.append(
                Client(x + 1.5 * math.cos(turn), y + 1.5 * math.sin(turn), 1)
            )
    return [*stations, Station(0, 0, 4.2, 1, 1)], [Client(0, 1.2, 1), *clients]


def jammed(crowd: int = 12, loss: float = 1) -> Instance:
    """A k4k instance on `jammed_map`, in which the seventh station causes the loss."""
    if non_negative(loss, "loss") > 1:
        raise ValueError(f"loss must lie between 0 and 1, not {loss}")
    return from_map(*jammed_map(crowd), 7, [[0] * 6 + [loss]] * 7)


def random_instance(
    stations: int, clients: int, seed: int, model: str | None = None
) -> Instance:
    """Generate small whole numbers and tight capacities, with interference if asked."""
    rng = Random(seed)
    costs: list[float] = [rng.randint(1, 5) for _ in range(stations)]
    instance = Instance(
        costs,
        capacities=[rng.randint(2, 9) for _ in costs],
        demands=[rng.randint(1, 6) for _ in range(clients)],
        coverage=[{j for j in range(clients) if rng.random() < 0.5} for _ in costs],
        budget=rng.randint(1, max(int(sum(costs)), 1)),
    )
    if model is None:
        return instance
    losses = [Fraction(quarters, 4) for quarters in (0, 0, 1, 1, 2, 4)]
    table = [[rng.choices(losses, k=clients) for _ in costs] for _ in costs]
    return instance._replace(interference=table, model=model)


def random_map(
    stations: int, clients: int, seed: int
) -> tuple[list[Station], list[Client]]:
    """Scatter both over a unit square, about five stations in reach of a client."""
    rng = Random(seed)
    radius, load = math.sqrt(5 / math.pi / stations), 5 * clients // stations + 1
    masts = [
        Station(
            rng.random(),
            rng.random(),
            radius,
            cost=rng.randint(2, 9),
            capacity=rng.randint(load, 3 * load),
        )
        for _ in range(stations)
    ]
    homes = [(rng.random(), rng.random(), rng.randint(1, 9)) for _ in range(clients)]
    return masts, [Client(*home) for home in homes]


def iowa(seed: int = 0) -> tuple[list[Station], list[Client]]:
    """Iowa's airports as clients, in kilometres, and twelve stations on a rough grid.

    The airports come from `vega_datasets`. The demands and stations are generated.
    """
    rng = Random(seed)
    east = KM_PER_DEGREE * math.cos(math.radians(42))
    clients = [
        Client(
            (airport.longitude + 96.5) * east,
            (airport.latitude - 40.4) * KM_PER_DEGREE,
            rng.randint(1, 9),
        )
        for airport in read_airports("IA")
    ]
    stations = [
        Station(
            x + rng.uniform(-20, 20),
            y + rng.uniform(-20, 20),
            radius=95,
            cost=rng.randint(2, 6),
            capacity=rng.randint(20, 45),
        )
        for y in (80, 180, 280)
        for x in (70, 190, 310, 430)
    ]
    return stations, clients
