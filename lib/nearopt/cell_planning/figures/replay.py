"""Frames for the step players: the greedy rule, and cycle cancelling."""

from collections.abc import Iterable, Sequence
from functools import partial

from nearopt.cell_planning.cycles import Edge, cancelling_rounds
from nearopt.cell_planning.figures.maps import (
    draw_map,
    draw_supplies,
    write,
    write_amount,
)
from nearopt.cell_planning.figures.steps import turn_told
from nearopt.cell_planning.greedy import Step, greedy_steps
from nearopt.cell_planning.instances import Rows, checked_map, from_map
from nearopt.cell_planning.network import (
    Network,
    checked_amounts,
    checked_members,
    checked_network,
)
from nearopt.cell_planning.problem import Flows, checked_flows, senders
from nearopt.core.tables import format_cell
from nearopt.core.validation import ordered
from nearopt.drawing import Frame, Picture, canvas, palette


def checked_seed(network: Network, seed: Iterable[int]) -> list[int]:
    """Return the stations of a seed, which the budget must pay for."""
    name = "seed (the stations that are opened first, counted from 0)"
    stations = sorted(checked_members(seed, name, len(network.costs)))
    if not network.affords(stations):
        raise ValueError(
            f"seed costs more than the budget: it opens the stations {stations} first, "
            f"for {format_cell(network.cost(stations))}"
        )
    return stations


def greedy_frames(
    stations: Rows, clients: Rows, budget: float, seed: Iterable[int]
) -> list[Frame]:
    """Replay one greedy run on a map, a station to a frame."""
    masts, homes = checked_map(stations, clients)
    if not masts:
        raise ValueError("stations must hold at least one station")
    network = checked_network(from_map(masts, homes, budget))
    start = checked_seed(network, seed)

    def draw(flows: Flows, step: Step) -> Picture:
        picture, (axes,) = canvas(f"A map. Open stations: {sorted(flows)}.", 4.1)
        outline = {step.station: palette.ALGORITHM if step.opens else palette.FAULT}
        draw_map(axes, masts, homes, flows, senders(flows), palette.ALGORITHM, outline)
        return picture

    frames = []
    flows: Flows = {}
    for step in greedy_steps(network, start):
        if step.opens:
            flows = flows | {step.station: step.clients}
        caption = turn_told(network, step, flows, is_seed=step.station in start)
        frames.append(Frame(caption, partial(draw, flows, step)))
    return frames


def cycle_frames(supply: Rows) -> list[Frame]:
    """Replay Algorithm 1 on a table ``supply[station][client]``."""
    rows = [checked_amounts(row, "supply") for row in ordered(supply, "supply")]
    if not rows or not rows[0]:
        raise ValueError("supply needs at least one station and one client")
    demands = list(map(sum, zip(*rows, strict=False)))
    areas = [range(len(demands))] * len(rows)
    network = checked_network(([0] * len(rows), map(sum, rows), demands, areas, 0))
    flows = checked_flows(network, rows)

    def state(flows: Flows) -> str:
        shared = sum(len(sources) > 1 for sources in senders(flows).values())
        return f"Shared clients: {shared}. Stations: {len(rows)}."

    frames = []
    for changes, after in cancelling_rounds(network, flows):
        least = format_cell(max(changes.values()))
        caption = (
            f"{state(flows)} The thick edges form a cycle, and the least amount on it "
            f"is {least}. Take that off the dashed edges, and add it to the solid ones."
        )
        frames.append(Frame(caption, partial(_graph, demands, flows, changes)))
        flows = after
        caption = f"{state(flows)} An edge has gone, and every total is as before."
        frames.append(Frame(caption, partial(_graph, demands, flows, {})))
    ending = f"{state(flows)} No cycle is left: the edges form a forest."
    return [*frames[:-1], Frame(ending, partial(_graph, demands, flows, {}))]


def _graph(
    demands: Sequence[float], flows: Flows, changes: dict[Edge, float]
) -> Picture:
    alt = "Stations above clients, joined by edges that are labelled with supplies."
    picture, (axes,) = canvas(alt, 2.8)
    above = [((i + 0.5) / len(flows), 1) for i in flows]
    below = [((j + 0.5) / len(demands), 0) for j in range(len(demands))]
    rest = {
        i: {j: x for j, x in flows[i].items() if (i, j) not in changes} for i in flows
    }
    draw_supplies(axes, above, below, rest, range(len(below)), palette.MUTED, 330)
    for (station, client), change in changes.items():
        style, colour = (
            ("-", palette.ALGORITHM) if change > 0 else ("--", palette.FAULT)
        )
        ends = zip(above[station], below[client], strict=True)
        axes.plot(*ends, style, color=colour, linewidth=3, zorder=2)
    for station, sent in flows.items():
        write(axes, above[station], sum(sent.values()), "white")
        for client, amount in sent.items():
            write_amount(axes, above[station], below[client], format_cell(amount), 0.8)
    for point, demand in zip(below, demands, strict=True):
        write(axes, point, demand)
    write(axes, (0.5, 1.19), "stations, and what each sends")
    write(axes, (0.5, -0.19), "clients, and what each receives")
    axes.set(xlim=(0, 1), ylim=(-0.27, 1.27))
    return picture
