"""Each rule's run, one chosen edge to a step."""

from collections import Counter
from collections.abc import Callable, Iterator, Mapping, Sequence
from functools import partial
from itertools import chain

import networkx as nx

from nearopt.core.graphs import Edge
from nearopt.edge_domination import (
    greedy,
    maximal_matching,
    static_greedy,
    vertex_greedy,
)
from nearopt.edge_domination.figures.scene import draw_midway
from nearopt.edge_domination.greedy import greedy_steps
from nearopt.edge_domination.matching import scan
from nearopt.edge_domination.problem import Matching
from nearopt.edge_domination.ties import edge_degrees, greedy_rule, without
from nearopt.edge_domination.variants import static_steps, vertex_steps
from nearopt.scenes import Narration, Step, several
from nearopt.scenes.boards.graph import edge_name

Edges = Sequence[Edge]


def _why_greedy(edge: Edge, edges: Edges, left: Edges) -> str:
    tied = greedy_rule(edges, left)
    rank = "the highest" if len(tied) == 1 else f"the first of {len(tied)} that tie"
    return f"its degree is {edge_degrees(left)[tied[0]]}, {rank}"


def _why_static(edge: Edge, edges: Edges, left: Edges) -> str:
    degree = edge_degrees(edges)[edge]
    return f"its degree at the start was {degree}, and that of no edge left was higher"


def _why_vertex(edge: Edge, edges: Edges, left: Edges) -> str:
    degree, (hub, partner) = Counter(chain.from_iterable(left)), edge
    return (
        f"{hub} has the highest degree, {degree[hub]}, and of its neighbours "
        f"{partner} has, with {degree[partner]}"
    )


def _steps(
    algorithm: Callable[[nx.Graph], Matching],
    opening: tuple[str, str],
    line: str,
    why: Callable[[Edge, Edges, Edges], str],
    degrees: Callable[[Edges, Edges], Mapping[Edge, int]],
    G: nx.Graph,
) -> Iterator[Step]:
    edges = left = list(G.edges)
    run = algorithm(G).edges
    yield Step(
        *opening, partial(draw_midway, G=G, taken=(), degrees=degrees(edges, left))
    )
    for count, edge in enumerate(run, start=1):
        before, left = left, without(left, edge)
        caption = (
            f"Take {edge_name(edge)}: {why(edge, edges, before)}. It dominates "
            f"{len(before) - len(left)} of the {several(len(before), 'edge')} left."
        )
        picture = partial(
            draw_midway, G=G, taken=run[:count], degrees=degrees(edges, left)
        )
        yield Step(caption, line, picture)


def _static_degrees(edges: Edges, left: Edges) -> dict[Edge, int]:
    first = edge_degrees(edges)
    return {edge: first[edge] for edge in left}


_DEGREES = "Each edge shows its degree, the sum of its ends' degrees."
GREEDY = Narration(
    [greedy_steps],
    partial(
        _steps,
        greedy,
        (_DEGREES, "buckets ="),
        "yield",
        _why_greedy,
        lambda _, left: edge_degrees(left),
    ),
)
NARRATIONS = {
    "greedy": GREEDY,
    "static_greedy": Narration(
        [static_steps, scan],
        partial(
            _steps,
            static_greedy,
            (f"{_DEGREES} They are never counted again.", "buckets ="),
            "kept.append",
            _why_static,
            _static_degrees,
        ),
    ),
    "vertex_greedy": Narration(
        [vertex_steps],
        partial(
            _steps,
            vertex_greedy,
            ("The nodes are filed by their degrees.", "buckets[count]"),
            "yield",
            _why_vertex,
            lambda *_: {},
        ),
    ),
    "maximal_matching": Narration(
        [scan],
        partial(
            _steps,
            maximal_matching,
            ("No node is matched yet.", "matched:"),
            "kept.append",
            lambda *_: "it is the first that is left",
            lambda *_: {},
        ),
    ),
}
