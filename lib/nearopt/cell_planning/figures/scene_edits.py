"""A network as the reader edits it, with the map that explains its areas, if any."""

import math
from collections.abc import Mapping, Sequence
from dataclasses import dataclass, replace
from typing import Any, NamedTuple

from nearopt.cell_planning.network import Network
from nearopt.core.tolerance import at_most
from nearopt.scenes import Change, Scene

Point = tuple[float, ...]
Loss = float | tuple[float, ...]
"""One share for all clients, or one for each."""


class Chart(NamedTuple):
    """An (x, y, radius) for each station, and an (x, y) for each client."""

    masts: Sequence[Point]
    homes: Sequence[Point]

    def coverage(self) -> list[tuple[int, ...]]:
        homes = list(enumerate(self.homes))
        return [
            tuple(j for j, home in homes if at_most(math.dist((x, y), home), radius))
            for x, y, radius in self.masts
        ]

    def explains(self, coverage: Sequence[Any], clients: int) -> bool:
        areas = [tuple(sorted(area)) for area in coverage]
        return len(self.homes) == clients and self.coverage() == areas


def loss_table(network: Network, interference: Any) -> list[tuple[Loss, ...]]:
    """Write any form of interference as a table with an entry for each two stations."""

    def loss(station: int, other: int) -> Loss:
        if not isinstance(interference, Mapping):
            is_table = hasattr(interference, "__len__")
            entry = interference[station][other] if is_table else interference
            return tuple(entry) if hasattr(entry, "__len__") else entry
        losses = network.penalties[station].get(other, {})
        return (
            tuple(losses.get(j, 0) for j in range(len(network.demands)))
            if losses
            else 0
        )

    return [tuple(loss(i, k) for k in network.stations) for i in network.stations]


@dataclass(frozen=True)
class Region:
    """A `network`, with a `chart` if one fits, and `losses` if it has interference."""

    scene: Scene
    network: Network
    chart: Chart | None
    losses: Sequence[Sequence[Loss]] | None

    @property
    def clients(self) -> range:
        return range(len(self.network.demands))

    def name(self, kind: str, index: int) -> str:
        """Give a station's or a client's number, and any name that a file gave it."""
        count = len(self.network.costs if kind == "station" else self.clients)
        names = self.scene.names(f"{kind}s", count)
        return " ".join(
            dict.fromkeys([str(index), str(names[index] if names else index)])
        )

    def with_amount(self, keyword: str, index: int, value: float) -> Change:
        return Change({keyword: _with(getattr(self.network, keyword), index, value)})

    def with_loss(self, station: int, other: int, share: float) -> Change:
        assert self.losses
        row = tuple(_with(self.losses[station], other, share))
        return Change({"interference": _with(self.losses, station, row)})

    def toggled(self, station: int, client: int) -> Change:
        """Put a client into a station's area, or take it out."""
        areas = _with(
            self.network.coverage, station, self.network.coverage[station] ^ {client}
        )
        return Change(
            {"coverage": [tuple(sorted(area)) for area in areas]}, {"is_table": True}
        )

    def with_mast(self, station: int, *mast: float) -> Change:
        assert self.chart
        return _charted(
            self.chart._replace(masts=_with(self.chart.masts, station, mast))
        )

    def with_home(self, client: int, *home: float) -> Change:
        assert self.chart
        return _charted(
            self.chart._replace(homes=_with(self.chart.homes, client, home))
        )

    def with_station(self, *point: float) -> Change:
        """Add one like the last, at a point if there is a map."""
        stations = [*self.network.stations, len(self.network.costs) - 1]
        chart = self.chart
        if chart and point:
            chart = chart._replace(
                masts=_with(chart.masts, len(chart.masts), (*point, chart.masts[-1][2]))
            )
        change = self._copied(stations, self.clients, chart if point else None)
        return replace(change, focus=f"station {len(stations) - 1}")

    def with_client(self, *point: float) -> Change:
        """Do the same for a client."""
        clients, chart = [*self.clients, self.clients[-1]], self.chart
        if chart and point:
            chart = chart._replace(homes=[*chart.homes, point])
        change = self._copied(self.network.stations, clients, chart if point else None)
        return replace(change, focus=f"client {len(clients) - 1}")

    def without(self, kind: str, index: int) -> Change:
        kept = {"station": list(self.network.stations), "client": list(self.clients)}
        kept[kind].remove(index)
        if not kept[kind]:
            raise ValueError(f"the last {kind} has to stay")
        change = self._copied(kept["station"], kept["client"])
        return replace(change, focus=f"{kind} {min(index, len(kept[kind]) - 1)}")

    def _copied(
        self,
        stations: Sequence[int],
        clients: Sequence[int],
        chart: Chart | None = None,
    ) -> Change:
        """Make a network of copies, whose areas come from a new `chart` if given."""
        network = self.network
        areas = [network.coverage[i] for i in stations]
        keywords: dict[str, Any] = {
            "costs": [network.costs[i] for i in stations],
            "capacities": [network.capacities[i] for i in stations],
            "demands": [network.demands[j] for j in clients],
            "coverage": chart.coverage()
            if chart
            else [
                tuple(new for new, j in enumerate(clients) if j in area)
                for area in areas
            ],
        }
        if losses := self.losses:
            keywords["interference"] = [
                tuple(_for_clients(losses[i][k], clients) for k in stations)
                for i in stations
            ]
        if not chart and (old := self.chart):
            chart = Chart(
                [old.masts[i] for i in stations], [old.homes[j] for j in clients]
            )
        labels = {
            "stations": self._names("stations", len(network.costs), stations),
            "clients": self._names("clients", len(network.demands), clients),
        }
        return Change(keywords, {"chart": chart, "labels": labels})

    def _names(self, key: str, count: int, originals: Sequence[int]) -> list[Any]:
        """Keep a file's names. Newcomers, and those without one, go by position."""
        names = self.scene.names(key, count) or range(count)
        return [
            at if at >= count or names[old] == old else names[old]
            for at, old in enumerate(originals)
        ]


def _with(values: Sequence[Any], index: int, value: Any) -> list[Any]:
    return [*values[:index], value, *values[index + 1 :]]


def _for_clients(loss: Loss, clients: Sequence[int]) -> Loss:
    return tuple(loss[j] for j in clients) if isinstance(loss, tuple) else loss


def _charted(chart: Chart) -> Change:
    return Change({"coverage": chart.coverage()}, {"chart": chart})
