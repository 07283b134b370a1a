"""The frames in which the greedy rule chooses its edges."""

from collections.abc import Iterable, Sequence
from functools import partial

import networkx as nx

from nearopt.core.graphs import Edge
from nearopt.drawing import Frame, Picture, canvas, palette
from nearopt.drawing.graphs import draw_edges, draw_nodes
from nearopt.drawing.labels import label_line
from nearopt.edge_domination import greedy
from nearopt.edge_domination.figures.graphs import FAINT, positions_of
from nearopt.edge_domination.problem import ends, read_pairs
from nearopt.edge_domination.ties import edge_degrees, greedy_rule, without
from nearopt.scenes.boards.graph import edge_name


def _step_picture(G: nx.Graph, taken: Sequence[Edge], left: Sequence[Edge]) -> Picture:
    alt = (
        f"The graph after {len(taken)} greedy steps. Each of the {len(left)} edges "
        "left is marked with its degree."
    )
    picture, (axes,) = canvas(alt, 3)
    positions = positions_of(G)
    draw_edges(axes, positions, G.edges, FAINT, dashed=True)
    draw_edges(axes, positions, left, palette.BOUND, 1.4)
    draw_edges(axes, positions, taken, palette.ALGORITHM, 5)
    best = greedy_rule(G.edges, left)
    for (u, v), degree in edge_degrees(left).items():
        fill = palette.tint(palette.ALGORITHM) if (u, v) in best else "white"
        label_line(axes, positions[u], positions[v], str(degree), fill=fill, pad=2)
    draw_nodes(axes, positions, dict.fromkeys(ends(taken), palette.ALGORITHM))
    return picture


def greedy_frames(edges: Iterable[Edge]) -> list[Frame]:
    """Replay `greedy` on the graph with these edges, one choice to a frame."""
    G = nx.Graph(read_pairs(edges))
    for node in nx.nodes_with_selfloops(G):
        raise ValueError(f"edges joins {node!r} to itself")
    run, left = greedy(G).edges, list(G.edges)
    caption = "Each edge shows its degree, the sum of its ends' degrees. "
    caption += "The highest is shaded."
    frames = [Frame(caption, partial(_step_picture, G, (), left))]
    for count, edge in enumerate(run, start=1):
        degree, tied = edge_degrees(left)[edge], len(greedy_rule(G.edges, left))
        why = "the highest" if tied == 1 else f"the first of {tied} that tie"
        before, left = len(left), without(left, edge)
        rest = "The degrees are counted afresh" if left else "No edge is left"
        caption = (
            f"Take {edge_name(edge)}, of degree {degree}, {why}. It dominates "
            f"{before - len(left)} of the {before} remaining. {rest}."
        )
        frames.append(Frame(caption, partial(_step_picture, G, run[:count], left)))
    return frames
