"""The runs: doors chosen and joined, a corridor grown, and tables merged."""

from collections.abc import Callable, Iterable, Iterator, Mapping
from functools import partial

from nearopt.corridors import connect, ptas
from nearopt.corridors.branch_dp import branch_steps, narrow_decomposition
from nearopt.corridors.connect import connect_walls, door_steps
from nearopt.corridors.contract import CROSSINGS, PORTALS
from nearopt.corridors.figures.scene import draw, draw_works
from nearopt.corridors.greedy import greedy, hub_doors
from nearopt.corridors.grow import grow
from nearopt.corridors.paths import Distances, join, spanning_paths
from nearopt.corridors.problem import Plan, Rooms, floor_plan, total_length
from nearopt.corridors.rooms import Point, Wall, size
from nearopt.corridors.tables import merged_pieces, shortest_tree
from nearopt.scenes import Narration, Scene, Step, several, shown, watch
from nearopt.scenes.steps import unnamed
from nearopt.scenes.watching import watch_where


def _place(point: Point) -> str:
    return f"({shown(point[0])}, {shown(point[1])})"


def door_story(plan: Plan) -> Iterator[tuple[str, int, Point, list[Wall]]]:
    """Yield a caption, the room, its door, and the way from there to an earlier one."""
    earlier: list[Point] = []
    for room, door, distance in door_steps(plan):
        if not earlier:
            why = f"No room is smaller, so any door will do: it takes {_place(door)}"
        elif distance == 0:
            why = (
                f"The door at {_place(door)} is on its boundary, so it shares that for "
                "free"
            )
        else:
            why = (
                f"Its junction nearest to an earlier door is {_place(door)}, at a "
                f"distance of {shown(distance)} along the marked walls"
            )
        path = list(Distances(plan.graph, earlier or [door]).way_back(door))
        caption = f"Room {room} has size {shown(size(plan.rooms[room]))}. {why}."
        yield caption, room, door, path
        earlier.append(door)


def _joining(
    rooms: Rooms, plan: Plan, doors: Mapping[int, Point], line: str
) -> Iterator[Step]:
    walls: set[Wall] = set()
    for path in spanning_paths(plan.graph, list(doors.values())):
        fresh = total_length(set(path) - walls)
        walls = walls | set(path)
        shared = "" if fresh == total_length(path) else f" Only {shown(fresh)} is new."
        caption = (
            "Join the nearest two doors that are not yet connected, by a path of "
            f"length {shown(total_length(path))}.{shared} That makes "
            f"{shown(total_length(walls))}."
        )
        picture = partial(draw_works, rooms=rooms, walls=walls, doors=doors)
        yield Step(caption, line, picture)
    if not walls:
        picture = partial(draw_works, rooms=rooms, doors=doors)
        yield Step("One door serves all rooms, so nothing is dug.", line, picture)


def _connect_steps(rooms: Rooms) -> Iterator[Step]:
    plan, doors = floor_plan(rooms), dict[int, Point]()
    works = partial(partial, draw_works, rooms=rooms)
    for caption, room, door, path in door_story(plan):
        doors = {**doors, room: door}
        meanings = "shortest way", ""
        picture = works(doors=doors, lit=[room], marked=path, meanings=meanings)
        yield Step(caption, "door = min", picture)
    yield from _joining(rooms, plan, doors, "small_first = join")
    hubs, result = hub_doors(plan), connect(rooms)
    rival = join(plan.graph, hubs)
    caption = f"Run Greedy too. Its doors give {shown(total_length(rival))}."
    yield Step(caption, "return min", works(walls=rival, doors=dict(enumerate(hubs))))
    caption = f"Keep the shorter of the two corridors: {shown(result.value)}."
    yield Step(caption, "return min", _solved(rooms, result.segments))


def _solved(rooms: Rooms, segments: Iterable[Wall]) -> Callable[[Scene], object]:
    return partial(draw, segments=segments, rooms=rooms)


def _greedy_steps(rooms: Rooms) -> Iterator[Step]:
    plan, line = floor_plan(rooms), "doors = [min"
    works = partial(partial, draw_works, rooms=rooms, lit=[0], meanings=("", "hub"))
    is_nested = hub_doors.__code__.co_consts.__contains__
    for moment in watch_where(partial(hub_doors, plan), is_nested, [line]):
        hub, doors = moment["hub"], moment["doors"]
        caption = (
            f"Try the hub {_place(hub)} of the first room. Each room takes its "
            "junction nearest to it, and their distances add up to "
            f"{shown(sum(map(moment['distance'], doors)))}."
        )
        yield Step(caption, line, works(doors=dict(enumerate(doors)), points=[hub]))
    chosen = dict(enumerate(hub_doors(plan)))
    caption = f"The hub {_place(chosen[0])} has the least sum, so its doors are kept."
    yield Step(caption, "return min", works(doors=chosen, points=[chosen[0]]))
    yield from _joining(rooms, plan, chosen, "plan.solution(join")


def _grow_steps(rooms: Rooms) -> Iterator[Step]:
    junctions, doors = floor_plan(rooms).junctions, dict[int, Point]()
    start, dig = "distance = Distances", "walls.update"
    for moment in watch(partial(grow, rooms), [grow], [start, dig]):
        if moment.line == start:
            reached = {corner := moment["waiting"][0][0]}
            caption = f"Start at {_place(corner)}, a corner of the smallest room."
        else:
            reached = {end for ends in moment["path"] for end in ends}
            caption = (
                "The nearest junction of a room that still waits is "
                f"{_place(moment['door'])}. Digging "
                f"{shown(total_length(moment['path']))} to it makes "
                f"{shown(total_length(moment['walls']))}."
            )
        served = {
            room: min(met)
            for room, around in enumerate(junctions)
            if room not in doors and (met := reached.intersection(around))
        }
        doors, walls = doors | served, moment.names.get("walls", ())
        picture = partial(draw_works, rooms=rooms, walls=walls, doors=doors, lit=served)
        caption += f" That serves {several(len(served), 'new room')}."
        yield Step(caption, moment.line, picture)


def _branch_steps(rooms: Rooms) -> Iterator[Step]:
    plan = floor_plan(rooms)
    order, held = narrow_decomposition(plan), [[ends] for ends in plan.walls]
    caption = (
        f"Each of the {len(held)} walls is a piece, with a table of five rows. They "
        f"will be merged in an order of width {order.width}."
    )
    yield Step(caption, "wall_piece", partial(draw_works, rooms=rooms))
    for (one, other), piece in zip(
        order.merges, branch_steps(plan, order), strict=True
    ):
        held.append(held[one] + held[other])
        caption = (
            f"Merge pieces of {len(held[one])} and "
            f"{several(len(held[other]), 'wall')}. The union shares "
            f"{several(len(piece.middle), 'junction')} with the rest, "
            f"so its table needs only {several(piece.row_count, 'row')}."
        )
        picture = partial(
            draw_works,
            rooms=rooms,
            marked=held[-1],
            points=piece.middle,
            meanings=("piece", "middle set"),
        )
        yield Step(caption, "= merge(", picture)
    if tree := shortest_tree(piece):
        caption = f"The last table holds the shortest corridor: {shown(tree.length)}."
        yield Step(caption, "yield pieces", _solved(rooms, list(tree.walls())))


def _ptas_steps(rooms: Rooms) -> Iterator[Step]:
    run = partial(ptas, rooms, PORTALS, CROSSINGS, seed=0)
    (end,) = watch(run, [ptas], ["graph = graph_of"])
    cells, curves = set(end["dissection"].cells), end["dissection"].curves
    cut = partial(
        draw_works,
        rooms=rooms,
        marked={ends for curve in curves for ends in curve.walls},
        meanings=("curve", "portal"),
    )
    caption = (
        "Lay a shifted grid over the plan, with cells as wide as the longest "
        f"perimeter. The rooms fall into {several(len(cells), 'cell')}."
    )
    yield Step(caption, "dissection = random", cut)
    caption = (
        f"The corridor may cross the curves only at the portals, {len(end['gates'])} "
        f"in all, and at most {CROSSINGS} times on a side."
        if curves
        else "One cell has no curves and needs no portals, so the tables are exact."
    )
    yield Step(caption, "gates = place", partial(cut, points=end["gates"]))
    result = run()
    caption = (
        f"The polygons' final tables have {several(result.rows, 'row')}. Their "
        f"best tree gives a corridor of length {shown(result.value)}."
    )
    yield Step(caption, "= light_tree", _solved(rooms, result.segments))


_NARRATIONS = {
    "connect": Narration([door_steps, connect_walls], _connect_steps),
    "greedy": Narration([hub_doors, greedy], _greedy_steps),
    "branch_dp": Narration([branch_steps, merged_pieces], _branch_steps),
    "ptas": Narration([ptas], _ptas_steps),
    "grow": Narration([grow], _grow_steps),
}
NARRATIONS = unnamed(_NARRATIONS, "rooms")
