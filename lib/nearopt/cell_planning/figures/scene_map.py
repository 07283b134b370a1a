"""Stations with round areas, and the clients that they supply."""

import math
from collections.abc import Callable
from functools import partial

from nearopt.cell_planning.figures.scene_edits import Chart, Point, Region
from nearopt.cell_planning.figures.scene_handles import Outcome, add_handle
from nearopt.scenes import Change, Field, Handle, Number, colours, shown
from nearopt.scenes.boards.plane import Plane, X, Y
from nearopt.scenes.shapes import Box, Spot

RADIUS = Number("radius", low=0)


def draw_map(region: Region, chart: Chart, outcome: Outcome) -> None:
    """Write each client's demand in its disc, which is filled if it is satisfied."""
    scene = region.scene
    rims = [(x + d, y + d) for x, y, r in chart.masts for d in (-0.8 * r, 0.8 * r)]
    titles = "", "Discs: demand. Squares: cost, load/capacity"
    plane = Plane.over(scene, [*rims, *chart.homes], height=220, titles=titles)
    for station, mast in enumerate(chart.masts):
        centre, reach = plane(mast), mast[2] * plane.across.scale
        if station in outcome.flows:
            scene.circle(
                centre, reach, stroke=scene.colour, fill=scene.colour, opacity=0.1
            )
        else:
            scene.circle(centre, reach, stroke=colours.MUTED, width=0.7, dashed=True)
        if station == outcome.turn:
            scene.circle(centre, reach, stroke=colours.BASELINE, width=2.5)
    for (station, client), share in outcome.shares.items():
        ends = plane(chart.masts[station]), plane(chart.homes[client])
        scene.line(ends, scene.colour if share == 1 else colours.FAULT, width=2)
        sent = outcome.flows[station][client]
        if share < 1 or sent != region.network.demands[client]:
            words = f"{float(sent):.3g}" + f"→{float(sent * share):.3g}" * (share < 1)
            middle = (ends[0][0] + ends[1][0]) / 2, (ends[0][1] + ends[1][1]) / 2
            scene.text(middle, words, size=10, halo=True)
    _draw_marks(region, chart, outcome, plane)
    if scene.is_editable:
        _add_handles(region, chart, plane)


def _draw_marks(region: Region, chart: Chart, outcome: Outcome, plane: Plane) -> None:
    """Also ring each client at whom one open station jams another."""
    scene, network = region.scene, region.network
    for client, home in enumerate(chart.homes):
        near = [i for i in network.in_range[client] if i in outcome.flows]
        if network.jams and any(network.efficiency(i, client, near) < 1 for i in near):
            scene.circle(plane(home), 9.5, stroke=colours.FAULT, width=2)
        _mark(
            region,
            plane(home),
            region.network.demands[client],
            client in outcome.served,
        )
    for station, mast in enumerate(chart.masts):
        _mark(region, plane(mast), station, station in outcome.flows, is_square=True)
        load = float(sum(outcome.flows.get(station, {}).values()))
        cost, capacity = network.costs[station], network.capacities[station]
        words = f"${shown(cost)} {load:.3g}/{shown(capacity)}"
        scene.label(plane(mast), words, gap=9)


def _mark(
    region: Region, spot: Spot, value: float, is_on: bool, is_square: bool = False
) -> None:
    scene = region.scene
    fill, ink = (scene.colour, colours.PAPER) if is_on else (colours.PAPER, colours.INK)
    if is_square:
        scene.box(Box.around(spot, 16, 16), stroke=colours.INK, fill=fill, width=1.5)
    else:
        scene.circle(
            spot,
            max(7.5, 3.2 * len(shown(value))),
            stroke=colours.INK,
            fill=fill,
            width=0.7,
        )
    scene.text(spot, shown(value), ink, size=10, bold=is_square)


def _place_fields(point: Point, enter: Callable[[float, float], Change]) -> list[Field]:
    x, y = point[:2]
    return [X.field(x, lambda x: enter(x, y)), Y.field(y, lambda y: enter(x, y))]


def _add_handles(region: Region, chart: Chart, plane: Plane) -> None:
    for station, mast in enumerate(chart.masts):
        _add_station(region, plane, station, mast)
    for client, home in enumerate(chart.homes):
        enter = partial(region.with_home, client)
        moving = plane.dragging(home, enter) | {"spot": plane(home), "size": (20, 20)}
        add_handle(region, "client", client, _place_fields(home, enter), **moving)
    scene, free = region.scene, plane.free_point(len(chart.masts) + len(chart.homes))
    scene.surfaces.append(
        (plane.area, lambda spot: region.with_client(*plane.point(spot)))
    )
    scene.buttons["Add station"] = partial(region.with_station, *free)
    scene.buttons["Add client"] = partial(region.with_client, *free)


def _add_station(region: Region, plane: Plane, station: int, mast: Point) -> None:
    """Add a handle on the mast, and one on the rim, on the side of the map's middle."""
    x, y, radius = mast
    centre, axis = plane(mast), plane.across

    def placed(x: float, y: float) -> Change:
        return region.with_mast(station, x, y, radius)

    def sized(radius: float) -> Change:
        return region.with_mast(station, x, y, RADIUS.nearest(radius))

    box = RADIUS.field(radius, sized)
    moving = plane.dragging(mast, placed) | {"spot": centre, "is_round": False}
    add_handle(
        region, "station", station, [box, *_place_fields(mast, placed)], **moving
    )
    side = math.copysign(1, centre[0] - plane.area.centre[0])
    if not 0 <= axis(x + side * radius) <= plane.area.right:
        side = -side
    rim = Handle(
        key=f"radius {station}",
        name=f"radius {shown(radius)} of station {station}",
        spot=(axis(x + side * radius), centre[1]),
        size=(12, 12),
        move=lambda to: sized(side * (axis.dragged(x + side * radius, to[0]) - x)),
        step=(axis.step, 0),
        fields=[box],
    )
    region.scene.add(rim)
