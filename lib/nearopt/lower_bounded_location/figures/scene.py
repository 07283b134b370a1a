"""Who goes to which facility, and below it how full each facility is."""

from collections import Counter
from collections.abc import Iterable, Mapping, Sequence
from functools import partial
from typing import Any, NamedTuple

from nearopt.core.facilities import Distances
from nearopt.scenes import Change, Field, Handle, Number, Scene, colours, shown
from nearopt.scenes.boards.site_edits import District
from nearopt.scenes.boards.sites import MAX_NAMED, Sites
from nearopt.scenes.handles import dial
from nearopt.scenes.shapes import Box

COST = Number("opening cost", low=0)
BAR_HEIGHT, MAX_COSTS_WRITTEN = 52, 11


class Stage(NamedTuple):
    """A moment of a run, at which only the number of clients at each site matters.

    Attributes
    ----------
    counts, notes
        By facility: its clients, and what to write in place of its cost.
    arrows
        From one facility to another, with the clients who move, or else 0.
    """

    title: str
    counts: Mapping[int, int]
    arrows: Sequence[tuple[int, int, int]] = ()
    notes: Mapping[int, str] | None = None


def draw(
    scene: Scene,
    assignment: Iterable[int] | None,
    opening_costs: Sequence[float],
    distances: Distances,
    lower_bound: int,
    stage: Stage | None = None,
) -> None:
    """Draw an assignment, or a `stage` on the way to one."""
    if not (len(distances) and len(distances[0])):
        scene.heading("There are no clients.")
        return

    def carry(facilities: list[int], clients: list[int]) -> dict[str, Any]:
        costs = [opening_costs[facility] for facility in facilities]
        return {"opening_costs": costs, "lower_bound": min(lower_bound, len(clients))}

    district = District.of(scene, distances, carry, has_crowds=True)
    board = Sites.of(district, height=180)
    hosts = [] if assignment is None else list(assignment)
    stage = stage or Stage("", Counter(hosts))
    if hosts:
        board.join(hosts, scene.colour)
    for source, target, clients in stage.arrows:
        board.send(source, target, clients, colours.FAULT)
    board.mark({facility for facility, count in stage.counts.items() if count})
    board.add_handles(lambda facility: [_cost_field(opening_costs, facility)])
    _draw_loads(board, stage, opening_costs, lower_bound)
    total = ""
    if hosts:
        opening = sum(opening_costs[facility] for facility in set(hosts))
        travel = sum(distances[i][client] for client, i in enumerate(hosts))
        total = f"opening {shown(opening)} + travel {shown(travel)}"
    words = ": ".join(filter(None, [stage.title, total]))
    scene.text(scene.band(20).centre, words, size=11, bold=True)


def _with_cost(costs: Sequence[float], facility: int, cost: float) -> Change:
    return Change({"opening_costs": [*costs[:facility], cost, *costs[facility + 1 :]]})


def _cost_field(costs: Sequence[float], facility: int) -> Field:
    return COST.field(costs[facility], partial(_with_cost, costs, facility))


def _draw_loads(board: Sites, stage: Stage, costs: Sequence[float], bound: int) -> None:
    """Draw a bar for each facility, or of very many for the open ones."""
    district, scene = board.district, board.district.scene
    order = list(district.facilities)
    if len(order) > MAX_NAMED:
        order = sorted(stage.counts, key=stage.counts.__getitem__)
    elif len(board.axes) == 1:
        order.sort(key=board.sites.__getitem__)
    area = scene.band(BAR_HEIGHT + 16, left=42, right=4)
    most = max(2 * bound, 2 * len(district.clients) / (len(order) or 1))
    unit, width = BAR_HEIGHT / most, (area.right - area.left) / (len(order) or 1)
    level = area.bottom - bound * unit
    for height, dashed in ((area.bottom, False), (level, True)):
        ends = (area.left, height), (area.right, height)
        scene.line(ends, colours.MUTED, dashed=dashed)
    scene.text((area.left - 3, level), f"B={bound}", size=10, anchor="end")
    for at, facility in enumerate(order):
        foot = area.left + (at + 0.5) * width, area.bottom
        if load := stage.counts.get(facility, 0):
            _draw_bar(
                scene, Box.around(foot, min(0.7 * width, 26), 0), load, bound, unit
            )
    if len(costs) > MAX_NAMED:
        scene.heading("The open facilities, by their number of clients")
    else:
        _write_costs(district, stage, costs, order, area)


def _write_costs(
    district: District,
    stage: Stage,
    costs: Sequence[float],
    order: Sequence[int],
    area: Box,
) -> None:
    """Under each bar, name the facility, and give its cost or the stage's note."""
    scene, width = district.scene, (area.right - area.left) / len(order)
    names, prices = scene.band(15).centre[1], scene.band(17).centre[1]
    is_priced = len(costs) <= MAX_COSTS_WRITTEN
    if is_priced and stage.notes is None:
        scene.text(
            (area.left - 3, prices), "cost", colours.MUTED, size=10, anchor="end"
        )
    for at, facility in enumerate(order):
        x, name = area.left + (at + 0.5) * width, district.title(facility)
        short = name if width > 60 else district.letters[facility]
        scene.text((x, names), short, size=11, bold=True, room=max(width, 21))
        if is_priced:
            words = (
                shown(costs[facility])
                if stage.notes is None
                else stage.notes.get(facility, "")
            )
            scene.text((x, prices), words, size=10, room=width + 2)
        if is_priced and scene.is_editable:
            scene.add(_cost_handle(costs, facility, name, (x, prices)))


def _draw_bar(scene: Scene, foot: Box, load: int, bound: int, unit: float) -> None:
    """Show a load, and any empty seats. A bar that is cut short is pointed."""
    top = foot.bottom - min(load * unit, BAR_HEIGHT)
    shoulder = top + 6 * (load * unit > BAR_HEIGHT + 1)
    (x, _), left, right = foot.centre, foot.left, foot.right
    outline = [(left, shoulder), (x, top), (right, shoulder)]
    scene.polygon(
        [(left, foot.bottom), *outline, (right, foot.bottom)],
        fill=scene.colour,
        opacity=0.7,
    )
    if load < bound:
        seats = Box(left, foot.bottom - bound * unit, right, top)
        scene.box(seats, stroke=colours.FAULT, fill=colours.FAULT, opacity=0.3)
        top = seats.top
    if right - left > 9:
        scene.text(
            (x, top - 7), load, colours.FAULT if load < bound else colours.INK, size=11
        )


def _cost_handle(
    costs: Sequence[float], facility: int, name: str, spot: tuple[float, float]
) -> Handle:
    return Handle(
        key=f"cost {facility}",
        name=f"opening cost {shown(costs[facility])} of facility {name}",
        spot=spot,
        size=(24, 17),
        is_round=False,
        fields=[_cost_field(costs, facility)],
        **dial(COST, costs[facility], spot, partial(_with_cost, costs, facility)),
    )
