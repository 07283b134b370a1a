"""A plan on a map or in a table, and below it how the budget is spent."""

from typing import Any

from nearopt.cell_planning.figures.scene_edits import Chart, Region, loss_table
from nearopt.cell_planning.figures.scene_handles import Outcome
from nearopt.cell_planning.figures.scene_map import draw_map
from nearopt.cell_planning.figures.scene_tables import draw_areas, draw_losses
from nearopt.cell_planning.network import Network, checked_arguments
from nearopt.cell_planning.problem import Flows, arriving, checked_plan, satisfied
from nearopt.scenes import Change, Scene, colours, several, shown
from nearopt.scenes.scene import dot_radius
from nearopt.scenes.shapes import Box, Style, text_width

MAX_STATIONS, MAX_CLIENTS = 10, 30
FEW_STATIONS = 4
"""Up to here, the table of losses is shown without being asked for."""


def draw(
    scene: Scene, plan: Flows | None, turn: int | None = None, **given: Any
) -> None:
    """Draw a plan, or a part of one at some station's `turn`."""
    network = checked_arguments(**given)
    flows = checked_plan(network, plan or {})
    outcome = Outcome(
        flows, arriving(network, flows), {*satisfied(network, flows)}, turn
    )
    if not has_room(len(network.costs), len(network.demands)):
        _draw_crowd(scene, network, outcome)
        _draw_budget(scene, network, outcome)
        return
    noted = scene.notes.get("chart")
    chart = Chart(*noted) if noted else None
    if chart and not chart.explains(network.coverage, len(network.demands)):
        chart = None
    interference = given.get("interference")
    losses = None if interference is None else loss_table(network, interference)
    region = Region(scene, network, chart, losses)
    if chart and not _switch(
        scene, "is_table", False, "Show as a table", "Show the map"
    ):
        draw_map(region, chart, outcome)
    else:
        draw_areas(region, outcome)
    _draw_budget(scene, network, outcome)
    is_few = len(network.costs) <= FEW_STATIONS
    if losses and _switch(
        scene, "has_losses", is_few, "Show the losses", "Hide the losses"
    ):
        draw_losses(region)


def draw_with_losses(scene: Scene, plan: Flows | None, **given: Any) -> None:
    """Do the same, and offer the losses even if there are none yet."""
    draw(
        scene,
        plan,
        **given | {"interference": 0} if given.get("interference") is None else given,
    )


def has_room(stations: int, clients: int) -> bool:
    """Say whether a network can be drawn in full."""
    return 0 < stations <= MAX_STATIONS and 0 < clients <= MAX_CLIENTS


def _switch(scene: Scene, note: str, usual: bool, on: str, off: str) -> bool:
    """Offer a button that turns a note on and off, and return its state."""
    state = bool(scene.notes.get(note, usual))
    scene.buttons[off if state else on] = lambda: Change(notes={note: not state})
    return state


def _draw_budget(scene: Scene, network: Network, outcome: Outcome) -> None:
    """Lay the open stations' costs end to end, and after them one that is refused."""
    flows, turn = outcome.flows, outcome.turn
    spent, budget = shown(network.cost(flows)), shown(network.budget)
    scene.heading(f"The open stations cost ${spent} of ${budget}")
    area = scene.band(20, left=2, right=30)
    unit, left = (area.right - area.left) / (network.budget or 1), area.left
    scene.box(area._replace(bottom=area.bottom - 2), stroke=colours.MUTED)
    for station in dict.fromkeys([*flows, *([] if turn is None else [turn])]):
        right = min(left + network.costs[station] * unit, area.right + 28)
        box = Box(left, area.top, right, area.bottom - 2)
        colour = scene.colour if station in flows else colours.FAULT
        scene.box(box, stroke=colour, fill=colour, opacity=0.3)
        for words in (f"{station}: ${shown(network.costs[station])}", str(station)):
            if text_width(words, 10) <= right - left:
                scene.text(box.centre, words, size=10)
                break
        left = right


def _draw_crowd(scene: Scene, network: Network, outcome: Outcome) -> None:
    """Sum up a large network: how full each station is, and who is satisfied."""
    count, flows = len(network.costs), outcome.flows
    scene.heading(
        f"{len(flows):,} of {several(count, 'station')} open: load and capacity"
    )
    area, most = scene.band(90, 2, 2), max(network.capacities, default=0) or 1
    width = (area.right - area.left) / (count or 1)
    for station, capacity in enumerate(network.capacities):
        left, load = area.left + station * width, sum(flows.get(station, {}).values())
        colour = scene.colour if station in flows else colours.MUTED
        for amount, opacity in ((capacity, 0.25), (load, 1)):
            box = Box(
                left, area.bottom - 86 * amount / most, left + 0.85 * width, area.bottom
            )
            scene.box(box, fill=colour, opacity=opacity)
    clients = sorted(range(len(network.demands)), key=network.demands.__getitem__)
    scene.heading(f"{several(len(clients), 'client')}, from the least demand up")
    pitch = 2.6 * dot_radius(len(clients) // 3)
    across = int(336 / pitch)
    area = scene.band(pitch * (len(clients) // across + 1), left=2)
    for at, client in enumerate(clients):
        row, column = divmod(at, across)
        spot = area.left + (column + 0.5) * pitch, area.top + (row + 0.5) * pitch
        colour, opacity = (
            (scene.colour, 1) if client in outcome.served else (colours.MUTED, 0.3)
        )
        scene.circle(spot, 0.4 * pitch, fill=colour, opacity=opacity)
    scene.legend(
        ("satisfied", Style(fill=scene.colour)),
        ("not", Style(fill=colours.MUTED, opacity=0.3)),
    )
