"""Drawing stations, clients and supplies on one pair of axes."""

from collections.abc import Collection, Mapping, Sequence
from statistics import fmean

from matplotlib.axes import Axes
from matplotlib.collections import LineCollection
from matplotlib.patches import Circle

from nearopt.cell_planning.instances import Client, Station
from nearopt.cell_planning.problem import Flows, senders
from nearopt.core.tables import format_cell
from nearopt.drawing import palette
from nearopt.drawing.labels import label, label_line

Point = Sequence[float]
MAX_LABELS = 20
"""With more clients than this, numbers would hide the picture."""
TAG = {"boxstyle": "round,pad=0.2", "fc": "white", "ec": palette.MUTED, "lw": 0.5}


def draw_supplies(
    axes: Axes,
    stations: Sequence[Point],
    clients: Sequence[Point],
    flows: Flows,
    served: Collection[int],
    colour: str,
    size: float,
) -> None:
    """Draw squares for stations and discs for clients, filled if open or satisfied."""
    lines = [(stations[i][:2], clients[j][:2]) for i in flows for j in flows[i]]
    width = 1.8 if size > 100 else 0.7
    axes.add_collection(
        LineCollection(lines, colors=colour, linewidths=width, zorder=2)
    )
    pale = palette.tint(colour, 0.4 if size > 100 else 0.75)
    for points, filled, fill, marker, area in [
        (clients, served, pale, "o", size),
        (stations, flows.keys(), colour, "s", 1.3 * size),
    ]:
        axes.scatter(
            [point[0] for point in points],
            [point[1] for point in points],
            area,
            [fill if number in filled else "white" for number in range(len(points))],
            marker=marker,
            edgecolors=palette.BOUND,
            linewidths=0.6,
            zorder=3,
        )
    axes.set_axis_off()


def write(axes: Axes, point: Point, text: object, colour: str = "black") -> None:
    """Centre a label on a point."""
    shown = format_cell(text)
    axes.text(point[0], point[1], shown, ha="center", va="center_baseline", c=colour)


def write_amount(
    axes: Axes, station: Point, client: Point, text: str, along: float = 0.55
) -> None:
    """Put a label on the line from a station to a client."""
    label_line(axes, station, client, text, along, pad=0.8, size=9)


def draw_map(
    axes: Axes,
    stations: Sequence[Station],
    clients: Sequence[Client],
    flows: Flows,
    served: Collection[int],
    colour: str,
    outlines: Mapping[int, str] | None = None,
) -> None:
    """Draw a plan on its map. `outlines` gives colours that single out some areas."""
    for number, (x, y, radius, _, _) in enumerate(stations):
        is_open = number in flows
        if is_open:
            axes.add_patch(Circle((x, y), radius, fc=colour, alpha=0.09, lw=0))
        marked = (outlines or {}).get(number)
        rim = Circle((x, y), radius, fill=False, ls="-" if is_open else ":")
        rim.set(edgecolor=marked or palette.MUTED, linewidth=2.2 if marked else 0.7)
        axes.add_patch(rim)
    labelled = len(clients) <= MAX_LABELS
    size = 230 if labelled else 18
    draw_supplies(axes, stations, clients, flows, served, colour, size)
    if labelled:
        _label(axes, stations, clients, flows)
    axes.set_aspect("equal")
    axes.margins(0.02, 0.07 if labelled else 0.02)


def _label(
    axes: Axes, stations: Sequence[Station], clients: Sequence[Client], flows: Flows
) -> None:
    for client in clients:
        write(axes, client, client.demand)
    for number, station in enumerate(stations):
        write(axes, station, number, "white" if number in flows else "black")
        above = station.y >= fmean(other.y for other in stations)
        cost, capacity = format_cell(station.cost), format_cell(station.capacity)
        y = station.y + station.radius * (1.13 if above else -1.13)
        terms = f"{number}: cost {cost}, cap. {capacity}"
        label(axes, (station.x, y), terms, ha="center", va="center", size=9, bbox=TAG)
    for shared, sources in senders(flows).items():
        for source in sources if len(sources) > 1 else ():
            amount = format_cell(flows[source][shared])
            write_amount(axes, stations[source], clients[shared], amount)
