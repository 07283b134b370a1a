"""The map, and below it the cost tree, in which each box says who pays for it."""

from collections.abc import Collection, Hashable, Iterable, Sequence
from functools import partial
from typing import Any

from nearopt.core.facilities import Distances
from nearopt.hierarchical_location.figures.scene_services import Services
from nearopt.hierarchical_location.tree import (
    CostTree,
    DiGraph,
    bottom_up,
    checked_tree,
)
from nearopt.scenes import Change, Field, Handle, Number, Scene, colours, shown
from nearopt.scenes.boards.site_edits import District
from nearopt.scenes.boards.sites import Hosts, Sites
from nearopt.scenes.handles import REMOVE, dial
from nearopt.scenes.shapes import Box, Spot, text_width

COST = Number("cost", low=0)
ROW, TALLEST = 26, 210
ABOVE = "Add a service above"


def draw(
    scene: Scene,
    assignment: Iterable[int | None] | None,
    distances: Distances,
    cost_tree: DiGraph,
    start: Sequence[int] | None = None,
    ringed: Collection[int] = (),
) -> None:
    """Draw an assignment, which may be partial, with dashes to any `start`."""
    if not len(distances[0]):
        scene.heading("There are no clients.")
        return
    tree = checked_tree(cost_tree, len(distances[0]))
    services = Services.of(cost_tree)

    def carry(facilities: list[int], clients: list[int]) -> dict[str, Any]:
        keywords: dict[str, Any] = {"cost_tree": services.for_copies(clients)}
        if start is not None:  # the clients of a lost facility start at the first
            number = {old: facilities.index(old) for old in facilities}
            keywords["start"] = [number.get(start[client], 0) for client in clients]
        return keywords

    district = District.of(scene, distances, carry, has_crowds=False)
    board = Sites.of(district, height=160)
    hosts = [None] * len(district.clients) if assignment is None else list(assignment)
    if start is not None:
        board.join(start, colours.MUTED, dashed=True)
    board.join(hosts, scene.colour)
    board.mark(set(hosts), ringed)
    board.add_handles(client_fields=partial(_start_fields, district, start))
    nodes = bottom_up(services.tree, len(hosts))
    boxes, payers = _boxes(scene, tree), _payers(tree, hosts)
    for at, node in enumerate(nodes):
        letters = [district.letters[facility] for facility in payers[at]]
        _draw_node(scene, boxes[at], node, tree.costs[at], letters, at in ringed)
        if scene.is_editable:
            places = dict(zip(nodes, boxes, strict=True))
            scene.add(_node_handle(services, node, tree.costs[at], places))
    travel = sum(distances[i][j] for j, i in enumerate(hosts) if i is not None)
    bought = sum(cost * len(who) for cost, who in zip(tree.costs, payers, strict=True))
    spot = scene.band(20).centre
    if assignment is not None:
        total = f"travel {shown(travel)} + services {shown(bought)}"
        scene.text(spot, total, size=11, bold=True)


def _start_fields(
    district: District, start: Sequence[int] | None, client: int
) -> list[Field]:
    if start is None:
        return []

    def enter(letter: str) -> Change:
        facility = district.letters.index(letter)
        return Change({"start": [*start[:client], facility, *start[client + 1 :]]})

    return [
        Field("starts at", district.letters[start[client]], enter, district.letters)
    ]


def _payers(tree: CostTree, hosts: Hosts) -> list[list[int]]:
    """List for each node the facilities that pay for it."""
    payers: list[list[int]] = [[] for _ in tree.costs]
    for facility in sorted({host for host in hosts if host is not None}):
        for node in tree.paid(j for j, host in enumerate(hosts) if host == facility):
            payers[node].append(facility)
    return payers


def _boxes(scene: Scene, tree: CostTree) -> list[Box]:
    """Lay each node over those below it. The clients reach down to the last row."""
    widths, firsts = [0] * len(tree.costs), list(range(len(tree.costs)))
    children: list[list[int]] = [[] for _ in tree.costs]
    for node in range(len(tree.costs)):
        widths[node] = sum(widths[child] for child in children[node]) or 1
        firsts[node] = min((firsts[child] for child in children[node]), default=node)
        if node != tree.root:
            children[tree.parents[node]].append(node)
    corners = {tree.root: (0, 0)}
    for node in reversed(range(len(tree.costs))):
        column, row = corners[node]
        for child in sorted(children[node], key=firsts.__getitem__):
            corners[child], column = (column, row + 1), column + widths[child]
    rows = 1 + max(row for _, row in corners.values())
    scene.heading("The cost tree, and who pays for each box")
    area = scene.band(min(rows * ROW, TALLEST), left=2, right=2)
    wide, high = (area.right - area.left) / widths[-1], (area.bottom - area.top) / rows
    boxes = []
    for node, (column, row) in sorted(corners.items()):
        left, top = area.left + column * wide, area.top + row * high
        bottom = top + high if children[node] else area.bottom
        boxes.append(Box(left, top, left + widths[node] * wide, bottom))
    return boxes


def _draw_node(
    scene: Scene,
    box: Box,
    node: Hashable,
    cost: float,
    payers: Sequence[str],
    is_ringed: bool,
) -> None:
    """Draw a box, the darker the more often it is paid for."""
    (x, y), room = box.centre, box.right - box.left - 2
    depth, edge = min(0.17 * len(payers), 0.6) * bool(cost), min(0.1 + room / 20, 1)
    scene.box(box, stroke=colours.MUTED, fill=scene.colour, opacity=depth, width=edge)
    if room < 10 or box.bottom - box.top < 20:
        return
    first, price, who = str(node), shown(cost), " ".join(payers)
    if isinstance(node, str):  # The name gives way to the cost.
        letters = max(int(room / 5.2) - len(price) - 1, 0)
        first = f"{first[:letters]} {price}"
    else:
        y, who = box.bottom - ROW / 2, who + f" +{price}" * bool(cost)
    if is_ringed:
        scene.circle((x, y - 5), 7, stroke=colours.BASELINE, width=2)
    scene.text((x, y - 5), first.strip(), size=10)
    tight = who if text_width(who, 10) <= room else who.replace(" ", "")
    scene.text((x, y + 7), tight.strip(), size=10, bold=True, room=room + 4)


def _node_handle(
    services: Services, node: Hashable, cost: float, boxes: dict[Hashable, Box]
) -> Handle:
    """A service's cost is turned up and down, and a client is dropped on a service."""
    box, parent = boxes[node], services.parent(node)
    spot = box.centre[0], max(box.centre[1], box.bottom - ROW / 2)
    priced, hung = (
        partial(services.with_cost, node),
        partial(services.with_parent, node),
    )
    fields = [COST.field(cost, priced)]
    if parent:
        fields.append(Field("needs", parent, hung, services.possible_parents(node)))
    actions = {ABOVE: partial(services.with_service_above, node)}

    def dropped(to: Spot) -> Change:
        under = (
            n if isinstance(n, str) else services.parent(n)
            for n in boxes
            if boxes[n].holds(to)
        )
        return hung(target) if (target := next(under, None)) else Change()

    def nudged(across: int, down: int) -> Change:
        names, turn = services.names, across + down
        return (
            hung(names[(names.index(parent) + turn) % len(names)])
            if parent
            else Change()
        )

    gestures: dict[str, Any]
    kind, gestures = "leaf", {"move": dropped, "nudge": nudged}
    if isinstance(node, str):
        fields.append(Field("name", node, partial(services.renamed, node)))
        actions[REMOVE] = partial(services.without, node)
        kind, gestures = "service", dial(COST, cost, spot, priced)
    return Handle(
        key=f"{kind} {node}",
        name=f"{kind} {node}, cost {shown(cost)}" + f", needs {parent}" * bool(parent),
        spot=spot,
        size=(box.right - box.left - 2, min(box.bottom - box.top, ROW) - 2),
        is_round=False,
        fields=fields,
        actions=actions,
        **gestures,
    )
