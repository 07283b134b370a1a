"""Budget allocation on points, on a line, in a graph and on a tree, to play with."""

from collections.abc import Callable, Hashable, Sequence
from dataclasses import replace
from typing import Any

import networkx as nx

from nearopt.budget_allocation import contract
from nearopt.budget_allocation.figures import (
    scene,
    starter,
    starter_graph,
    steps,
    steps_trees,
)
from nearopt.budget_allocation.figures.scene_graphs import Rules
from nearopt.budget_allocation.instances import broom, graph_of
from nearopt.budget_allocation.networks import read_network
from nearopt.contract.problem import Instance
from nearopt.core.errors import SizeLimitError
from nearopt.scenes import Adversary, Number, Playground, Scene, Setting
from nearopt.scenes.boards import graph

FIVE_LINKS = [
    ("H", "A", 1),
    ("A", "B", 21),
    ("A", "C", 28),
    ("H", "D", 4),
    ("D", "E", 16),
]
PLACES = {
    "H": (0.55, 0),
    "A": (0.25, 0.45),
    "B": (0.03, 0.95),
    "C": (0.47, 0.95),
    "D": (0.85, 0.45),
    "E": (0.85, 0.95),
}
MAX_COORDINATES = 6
MAX_EXERCISE_POINTS, MAX_EXERCISE_SPAN = 9, 10**6
LENGTH_HELP = "Drag a length up or down, or select it to type one."


def _with_budget(networks: dict[str, Any], **more: Any) -> dict[str, Instance]:
    return {title: {"G": G, "budget": 1, **more} for title, G in networks.items()}


def _points() -> dict[str, Instance]:
    masts = [(0, 1), (1, 4), (3.5, 6), (6, 7), (4, 2), (7, 0), (8, 3.5), (10.5, 7)]
    towns = [(0, 0), (2, 1), (0, 3), (2, 4), (11, 0), (13, 1), (11, 3), (13, 4)]
    west = [(0, 1), (2, 2), (3, 4), (5, 4.5), (4, 1), (6, 1.5), (8, 3), (10, 4.5)]
    east = [(10.5, 2), (7, -0.5), (9.5, -0.5)]
    return _with_budget(
        {"Eight masts": masts, "Two villages": towns, "Eleven points": [*west, *east]}
    )


def _lines() -> dict[str, Instance]:
    rows = {"Seven in a row": range(0, 70, 10), "Uneven gaps": [0, 15, 40, 50, 85, 100]}
    return _with_budget({title: [(x,) for x in xs] for title, xs in rows.items()})


def _graphs() -> dict[str, Instance]:
    rim = [(node, node + 1, 4) for node in range(1, 6)]
    fan = graph_of([*((0, node, 5) for node in range(1, 7)), *rim])
    shortcut = graph_of([*FIVE_LINKS, ("H", "E", 18)])
    return _with_budget({"Five links and a shortcut": shortcut, "A fan": fan})


def _trees() -> dict[str, Instance]:
    path = graph_of([(0, 1, 100), (1, 2, 1), (2, 3, 1), (3, 4, 1)])
    others = {"One long edge": path, "A broom": broom(9, 4, 4)}
    five = _with_budget({"Five links": graph_of(FIVE_LINKS)}, root="H")
    return five | _with_budget(others, root=0)


def _notes(G: Any) -> dict[str, Any]:
    is_example = isinstance(G, nx.Graph) and set(G) == PLACES.keys()
    return {"places": PLACES} if is_example else {}


def _check(G: Any) -> None:
    if not isinstance(G, nx.Graph) and max(map(len, G), default=0) > MAX_COORDINATES:
        raise SizeLimitError(f"a point may have {MAX_COORDINATES} coordinates here")


def _assumptions(G: Any) -> dict[str, bool]:
    is_metric = read_network(G, "weight").metric_fault() is None
    return {"the lengths obey the triangle inequality": is_metric}


def _answer(G: Sequence[Sequence[float]]) -> list[int]:
    least = min(x for (x,) in G)
    xs = [x - least for (x,) in G]
    if not 2 <= len(set(xs)) == len(xs) <= MAX_EXERCISE_POINTS or any(
        x % 1 or x > MAX_EXERCISE_SPAN for x in xs
    ):
        raise ValueError(
            f"the exercise takes 2 to {MAX_EXERCISE_POINTS} different whole numbers, "
            f"at most {MAX_EXERCISE_SPAN:,} apart"
        )
    return sorted(map(int, xs))


def _scene(rules: Rules) -> Callable[..., None]:
    def draw(
        sheet: Scene, solution: Any, G: Any, root: Hashable = None, budget: float = 1
    ) -> None:
        scene.draw(sheet, solution, G, budget, rules._replace(root=root))

    return draw


POINTS = Playground(
    problem=contract.IN_METRICS,
    title="Points in the plane",
    scene=_scene(Rules(is_metric=True)),
    help="Drag a point, or click a free spot for a new one.",
    examples=_points,
    notes=_notes,
    settings=[Setting("budget", Number("budget", low=1e-6))],
    max_size=15,
    check=_check,
    narrations=steps.IN_METRICS,
    assumptions=_assumptions,
    starter=starter,
    words={r"\bG\[(\d+)\]": r"point \1"},
)
LINE = replace(
    POINTS,
    problem=contract.ON_A_LINE,
    title="Points on a line",
    examples=_lines,
    narrations=steps.ON_A_LINE,
    assumptions=lambda: {},
    adversary=Adversary("budget_allocation/adversary", _answer),
)
GRAPH = replace(
    LINE,
    problem=contract.IN_GRAPHS,
    title="Any graph",
    scene=_scene(Rules()),
    help=f"{graph.HELP} {LENGTH_HELP}",
    examples=_graphs,
    narrations=steps.IN_GRAPHS,
    starter=starter_graph,
    adversary=None,
)
TREE = replace(
    GRAPH,
    problem=contract.IN_TREES,
    title="A tree: radius",
    scene=_scene(Rules(is_tree=True)),
    help=f"{graph.TREE_HELP} It can also be made the root. {LENGTH_HELP}",
    examples=_trees,
    max_size=24,
    narrations=steps_trees.RADIUS,
)
MEDIAN = replace(
    TREE,
    problem=contract.MEDIAN,
    title="A tree: sum of delays",
    scene=_scene(Rules(is_tree=True, is_sum=True)),
    narrations=steps_trees.MEDIAN,
)
PLAYGROUNDS = [POINTS, LINE, GRAPH, TREE, MEDIAN]
