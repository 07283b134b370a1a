"""Vertex cover and ski rental, to play with."""

from collections.abc import Hashable
from itertools import pairwise
from typing import Any

from nearopt.contract.problem import Instance
from nearopt.primer import instances
from nearopt.primer.contract import SKI_RENTAL, VERTEX_COVER
from nearopt.primer.figures import (
    scene,
    scene_ski_rental,
    starter,
    starter_ski_rental,
    steps,
)
from nearopt.primer.problem import Edge, Edges, checked_edges, vertices_of
from nearopt.scenes import Adversary, Playground, Setting
from nearopt.scenes.boards.layout import stretched

EXERCISE_VERTICES = range(10)
HUBS = 6


def _examples() -> dict[str, Instance]:
    graphs: dict[str, list[Edge]] = {
        "The museum": list(instances.MUSEUM),
        "A star": [("a", leaf) for leaf in "bcdefg"],
        "A ring of seven": list(pairwise([*range(7), 0])),
        "All joined to all": instances.complete(5),
    }
    return {title: {"edges": edges} for title, edges in graphs.items()}


def _notes(edges: Edges) -> dict[str, Any]:
    listed, points = checked_edges(edges), dict[Hashable, tuple[float, float]]()
    if listed == list(instances.MUSEUM):
        points = {room: (x, -y) for room, (x, y) in scene.FLOOR_PLAN.items()}
    elif listed == instances.complete_bipartite(3):
        points = {vertex: (vertex % 3, vertex // 3) for vertex in range(6)}
    elif listed == instances.decoys(HUBS):
        points = {hub: (hub, 1) for hub in range(HUBS)}
        above = [(4, 0), (6, 0), (5, 0)]
        below = [(2, 0), (3, 0), (2, 2), (3, 3), (2, 4)]
        points |= {decoy: (0.5 + 2 * x, 0) for x, decoy in enumerate(above)}
        points |= {decoy: (1.25 * x, 2) for x, decoy in enumerate(below)}
    return {"places": stretched(points)}


def _answer(edges: Edges) -> list[Edge]:
    """Keep the reader's numbers, as the exercise's rule goes by them."""
    listed = checked_edges(edges)
    vertices = vertices_of(listed)
    if len(vertices) > len(EXERCISE_VERTICES):
        raise ValueError(f"the exercise allows {len(EXERCISE_VERTICES)} vertices")
    if all(vertex in EXERCISE_VERTICES for vertex in vertices):
        return listed
    number = {vertex: at for at, vertex in enumerate(sorted(vertices, key=str))}
    return [(number[u], number[v]) for u, v in listed]


COVER = Playground(
    problem=VERTEX_COVER,
    title="Vertex cover",
    scene=scene.draw,
    help="Click on a free spot to add a node. Drop a node on another to join or part "
    "them. Drag an edge's number up or down to change its turn.",
    examples=_examples,
    notes=_notes,
    narrations=steps.COVER_NARRATIONS,
    starter=starter,
    adversary=Adversary("primer/adversary", _answer),
    words={r"edges\[\d+\]": "an edge"},
)
SEASON = Playground(
    problem=SKI_RENTAL,
    title="Ski rental",
    scene=scene_ski_rental.draw,
    help="Drag the end of the season sideways, and the price up or down.",
    examples=lambda: {
        "A short season": {"days": 7, "price": 10},
        "A long season": {"days": 25, "price": 10},
        "Cheap skis": {"days": 7, "price": 2},
    },
    settings=[
        Setting("days", scene_ski_rental.DAYS),
        Setting("price", scene_ski_rental.PRICE),
    ],
    redrawn=["days", "price"],
    max_size=scene_ski_rental.MAX_DAYS,
    narrations=steps.SEASON_NARRATIONS,
    starter=starter_ski_rental,
)
PLAYGROUNDS = [COVER, SEASON]
