"""Multiway cuts on their graphs, and the loads of their parts."""

from collections.abc import Hashable, Sequence
from typing import Any

import networkx as nx

from nearopt.core.tables import format_cell
from nearopt.drawing import Picture, canvas
from nearopt.multiway_cut import loads
from nearopt.multiway_cut.figures.maps import draw_parts
from nearopt.multiway_cut.problem import MultiwayCut


def cut_picture(
    G: nx.Graph, terminals: Sequence[Hashable], *cuts: MultiwayCut, height: float = 2.7
) -> Picture:
    """Draw results for one input, one above the other, each `height` inches tall."""
    if not cuts or not all(isinstance(cut, MultiwayCut) for cut in cuts):
        raise ValueError("cuts: pass one or more results of this chapter's algorithms")
    titles = [f"{c.algorithm}: {_summary(G, terminals, c.parts)}" for c in cuts]
    alt = f"A graph of {len(G)} nodes, coloured by part. {'. '.join(titles)}."
    picture, panels = canvas(alt, height * len(cuts), rows=len(cuts))
    for axes, cut, title in zip(panels, cuts, titles, strict=True):
        draw_parts(axes, G, terminals, cut.parts)
        axes.set_title(title, fontsize=11, pad=10)
    return picture


def _summary(G: nx.Graph, terminals: Sequence[Hashable], parts: Sequence[Any]) -> str:
    found = loads(G, terminals, parts)
    if len(found) > 4:
        return f"largest load {format_cell(max(found))}"
    pairs = zip(terminals, found, strict=True)
    return "loads " + ", ".join(f"{t} = {format_cell(load)}" for t, load in pairs)
