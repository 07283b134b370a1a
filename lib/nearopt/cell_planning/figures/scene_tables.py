"""Areas of any shape, and the losses between stations, as tables."""

import textwrap
from functools import partial

from nearopt.cell_planning.figures.scene_edits import Region
from nearopt.cell_planning.figures.scene_handles import (
    AMOUNTS,
    Outcome,
    add_handle,
    amount_field,
)
from nearopt.scenes import Handle, Number, colours, shown
from nearopt.scenes.boards.table import Table
from nearopt.scenes.handles import dial

MAX_COLUMNS = 15
"""Of clients. Any more go into a further table."""
MAX_NAMED = 3
"""With more clients, a file's names for them stand under the table."""
LOSS = Number("loss", 0, 1, step=0.05)


def draw_areas(region: Region, outcome: Outcome) -> None:
    """Give each station a row, with a dot for a client in range, or what is sent."""
    scene, stations, count = region.scene, region.network.stations, len(region.clients)
    scene.heading("c: cost, w: capacity, d: demand, •: in range")
    rows = ["d", *(region.name("station", i).rjust(2) for i in stations)]
    for first in range(0, count, MAX_COLUMNS):
        clients = region.clients[first : first + MAX_COLUMNS]
        is_wide = count <= MAX_NAMED
        heads: list[object] = [
            region.name("client", j) if is_wide else j for j in clients
        ]
        blanks = [""] * (min(count, MAX_COLUMNS) - len(clients))
        table = Table.of(scene, rows, [*(["", ""] if first else "cw"), *heads, *blanks])
        for column, client in enumerate(clients, start=2):
            if client in outcome.served:
                table.shade(0, column, scene.colour, 0.5)
            _amount(region, table, (0, column), "demands", client)
            if scene.is_editable:
                add_handle(region, "client", client, **table.outline(-1, column))
            for station in stations:
                _supply(region, outcome, table, column, station, client)
        for station in () if first else stations:
            _station(region, outcome, table, station)
    named = [region.name("client", j) for j in region.clients if count > MAX_NAMED]
    if any(" " in name for name in named):
        for line in textwrap.wrap(", ".join(name[:12] for name in named), 50):
            scene.heading(line)
    scene.buttons["Add station"] = region.with_station
    scene.buttons["Add client"] = region.with_client


def _station(region: Region, outcome: Outcome, table: Table, station: int) -> None:
    scene, row = region.scene, station + 1
    for column, keyword in enumerate(["costs", "capacities"]):
        if station in outcome.flows:
            table.shade(row, column, scene.colour, 0.5)
        _amount(region, table, (row, column), keyword, station)
    both = table.box(row, 0)._replace(right=table.box(row, 1).right)
    if station == outcome.turn:
        scene.box(both, stroke=colours.BASELINE, width=2.5)
    if scene.is_editable:
        spot = table.left - 11, both.centre[1]
        add_handle(region, "station", station, spot=spot, size=(20, 22), is_round=False)


def _amount(
    region: Region, table: Table, cell: tuple[int, int], keyword: str, index: int
) -> None:
    kind, value = AMOUNTS[keyword], getattr(region.network, keyword)[index]
    table.write(*cell, value, bold=True)
    outline, enter = table.outline(*cell), partial(region.with_amount, keyword, index)
    owner = "client" if keyword == "demands" else "station"
    handle = Handle(
        key=f"{kind.name} {index}",
        name=f"{kind.name} {shown(value)} of {owner} {index}",
        fields=[amount_field(region, keyword, index)],
        **outline | dial(kind, value, outline["spot"], enter),
    )
    region.scene.add(handle)


def _supply(
    region: Region,
    outcome: Outcome,
    table: Table,
    column: int,
    station: int,
    client: int,
) -> None:
    row, is_in_range = station + 1, client in region.network.coverage[station]
    if (share := outcome.shares.get((station, client))) is not None:
        table.shade(row, column, region.scene.colour if share == 1 else colours.FAULT)
        sent = float(outcome.flows[station][client])
        words = (
            f"{sent:.3g}"
            if table.width > 26
            else f"{sent:.{int(sent < 10 and sent % 1 > 0)}f}"
        )
        if share < 1 and table.width > 50:
            words += f"→{sent * share:.3g}"
        table.write(row, column, words)
    else:
        table.shade(row, column, colours.MUTED, 0.08)
        table.write(row, column, "•" * is_in_range)
    handle = Handle(
        key=f"range {station} {client}",
        name=f"client {client} is {'in' if is_in_range else 'out of'} the range of "
        f"station {station}",
        press=partial(region.toggled, station, client),
        **table.outline(row, column),
    )
    region.scene.add(handle)


def draw_losses(region: Region) -> None:
    """Write each loss, and where it differs from client to client, the largest."""
    assert region.losses
    scene, stations = region.scene, region.network.stations
    scene.heading("Share of a row's supply lost through a column")
    table = Table.of(scene, stations, stations)
    for station, other in ((i, k) for i in stations for k in stations if i != k):
        entry = region.losses[station][other]
        losses = entry if isinstance(entry, tuple) else (entry,)
        loss = float(max(losses))
        table.shade(station, other, colours.FAULT, 0.04 + 0.4 * loss)
        table.write(station, other, "≤" * (len(set(losses)) > 1) + f"{loss:.2g}")
        enter = partial(region.with_loss, station, other)
        outline = table.outline(station, other)
        handle = Handle(
            key=f"loss {station} {other}",
            name=f"loss {shown(loss)} of station {station} through station {other}",
            fields=[LOSS.field(loss, enter)],
            **outline | dial(LOSS, loss, outline["spot"], enter),
        )
        scene.add(handle)
