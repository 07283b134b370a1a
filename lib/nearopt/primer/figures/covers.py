"""Vertex covers on their graphs, and their lower bounds."""

from collections import Counter
from collections.abc import Hashable, Sequence
from functools import partial
from typing import cast

import networkx as nx
from matplotlib.axes import Axes

from nearopt.drawing import Frame, Picture, canvas, palette
from nearopt.drawing.graphs import Positions, draw_edges, draw_nodes, layout
from nearopt.primer import greedy_cover, lp_rounding, matching_cover, optimum
from nearopt.primer.figures.scene import FLOOR_PLAN
from nearopt.primer.figures.sizes import drawable
from nearopt.primer.figures.steps import why_matched
from nearopt.primer.instances import MUSEUM, complete, complete_bipartite, decoys
from nearopt.primer.matching import maximal_matching
from nearopt.primer.problem import Edge, Edges, checked_edges, uncovered, vertices_of


def _placed(edges: Edges) -> tuple[list[Edge], Positions]:
    checked = checked_edges(edges)
    drawable(len(vertices_of(checked)), "edges: the number of vertices", minimum=2)
    if None in vertices_of(checked):
        raise ValueError("edges must join names or numbers, not None")
    is_museum = set(checked) == set(MUSEUM)
    return checked, FLOOR_PLAN if is_museum else layout(nx.Graph(checked))


def _names(vertices: Sequence[Hashable]) -> str:
    return ", ".join(map(str, vertices))


def _draw_matching(
    axes: Axes, places: Positions, edges: Sequence[Edge], matching: Sequence[Edge]
) -> None:
    ends = dict.fromkeys(vertices_of(matching), palette.ALGORITHM)
    bare = uncovered(edges, ends)
    draw_edges(axes, places, [edge for edge in edges if edge not in bare])
    draw_edges(axes, places, bare, palette.FAULT, 1.5, dashed=True)
    draw_edges(axes, places, matching, palette.ALGORITHM, 4)
    draw_nodes(axes, places, ends)


def optimum_picture(edges: Edges) -> Picture:
    """Draw a graph with a smallest cover in green."""
    checked, places = _placed(edges)
    best = optimum(checked).vertices
    alt = f"A graph of {len(checked)} edges. A smallest cover is green: {_names(best)}."
    picture, (axes,) = canvas(alt, 1.8)
    draw_edges(axes, places, checked)
    draw_nodes(axes, places, dict.fromkeys(best, palette.tint(palette.OPTIMUM, 0.7)))
    return picture


def matching_frames(edges: Edges) -> list[Frame]:
    """Replay the matching rule, with a frame for each edge that it takes."""
    checked, places = _placed(edges)
    matching = list(maximal_matching(checked))

    def draw(count: int) -> Picture:
        alt = f"The graph, with thick edges for the matching so far, of size {count}."
        picture, (axes,) = canvas(alt, 1.8 if places is FLOOR_PLAN else 3)
        _draw_matching(axes, places, checked, matching[:count])
        return picture

    frames = []
    for count in range(1, len(matching) + 1):
        bare = uncovered(checked, set(vertices_of(matching[:count])))
        caption = (
            f"{why_matched(matching[:count])} "
            f"Edges still uncovered (dashed): {len(bare) or 'none'}."
        )
        frames.append(Frame(caption, partial(draw, count)))
    return frames


def tight_picture() -> Picture:
    """Draw two graphs on which the matching rule pays twice its lower bound."""
    alt = (
        "The matching rule takes all six vertices of a complete bipartite graph, where "
        "three would do, and four of the five in a complete graph, which is optimal."
    )
    picture, panels = canvas(alt, 2.4, columns=2)
    rows: Positions = {vertex: (vertex % 3, 1.9 * (vertex < 3)) for vertex in range(6)}
    drawings = [(complete_bipartite(3), rows), _placed(complete(5))]
    for axes, (edges, places) in zip(panels, drawings, strict=True):
        cover, best = matching_cover(edges), optimum(edges)
        _draw_matching(axes, places, edges, cover.matching)
        title = f"bound {len(cover.matching)}, optimum {best.value}, ours {cover.value}"
        axes.set_title(title, fontsize=10)
    return picture


def rounding_picture(edges: Edges) -> Picture:
    """Draw the shares of the relaxation, and the vertices that rounding takes."""
    checked, places = _placed(edges)
    cover = lp_rounding(checked)
    alt = (
        f"The graph with a share over each vertex, {cover.lower_bound:g} in all. "
        f"Those with at least one half are blue: {_names(cover.vertices)}."
    )
    picture, (axes,) = canvas(alt, 2)
    draw_edges(axes, places, checked)
    draw_nodes(axes, places, dict.fromkeys(cover.vertices, palette.ALGORITHM))
    for vertex, share in cover.shares.items():
        side = (-12, 11) if places is FLOOR_PLAN else (0, 12)
        axes.annotate(
            f"{share:.2g}",
            places[vertex],
            side,
            textcoords="offset points",
            ha="center",
        )
    return picture


def ladder_picture(edges: Edges) -> Picture:
    """Compare both lower bounds, the optimum and both covers."""
    checked, _ = _placed(edges)
    matched, rounded = matching_cover(checked), lp_rounding(checked)
    bars = {
        "Bound: the matching": (len(matched.matching), palette.BOUND),
        "Bound: the LP": (rounded.lower_bound, palette.BOUND),
        "Optimum": (optimum(checked).value, palette.OPTIMUM),
        "Cover: LP rounding": (rounded.value, palette.ALGORITHM),
        "Cover: matching rule": (matched.value, palette.ALGORITHM),
    }
    listed = "; ".join(f"{name}, {size:g}" for name, (size, _) in bars.items())
    picture, (axes,) = canvas(f"Five bars. {listed}.", 1.9)
    sizes, colours = zip(*bars.values(), strict=True)
    axes.bar_label(axes.barh(list(bars), sizes, color=colours), padding=3)
    axes.invert_yaxis()
    axes.set_xlabel("vertices")
    return picture


def decoy_picture(hubs: int) -> Picture:
    """Draw each decoy as a bar over the hubs to which it is joined."""
    hubs = drawable(hubs, "hubs", minimum=2)
    taken = cast(Sequence[tuple[int, int]], greedy_cover(decoys(hubs)).vertices)
    alt = (
        f"A row of {hubs} hubs, under {len(taken)} bars for the decoys that greedy "
        "takes. Each higher row has wider bars, and no two bars in a row overlap."
    )
    picture, (axes,) = canvas(alt, 3.3)
    sizes, firsts = zip(*taken, strict=True)
    widths, lefts = [size - 0.3 for size in sizes], [first - 0.35 for first in firsts]
    axes.barh(sizes, widths, 0.6, lefts, color=palette.BASELINE)
    axes.plot(range(hubs), [0.6] * hubs, "o", color=palette.OPTIMUM, markersize=8)
    for size, count in Counter(sizes).items():
        axes.text(hubs, size, str(count), ha="center", va="center", fontsize=9)
    axes.text(hubs, hubs + 1.1, "decoys", ha="center", va="center", fontsize=9)
    axes.set(xlabel="hubs", ylabel="degree of the decoy", xlim=(-0.8, hubs + 0.8))
    axes.set(xticks=[], yticks=range(2, hubs + 1, 2 + hubs // 20 * 2))
    return picture
