"""Cuts and vaccinations on their graphs."""

import math
from collections.abc import Hashable
from functools import partial

import networkx as nx

from nearopt.core.tables import format_cell
from nearopt.drawing import Frame, Picture, canvas, palette
from nearopt.unbalanced_cut import lower_bound, parametric_flow
from nearopt.unbalanced_cut.applications import Vaccination
from nearopt.unbalanced_cut.figures.sketches import draw_cut
from nearopt.unbalanced_cut.network import checked_network
from nearopt.unbalanced_cut.problem import Cut

COLOURS = {
    "Optimum": palette.OPTIMUM,
    "Greedy growth": palette.BASELINE,
    "LP rounding": palette.OTHERS[0],
}


def _title(cut: Cut) -> str:
    value, capacity = format_cell(cut.value), format_cell(cut.capacity)
    return f"{cut.algorithm}: weight {value}, capacity {capacity}"


def cut_picture(G: nx.Graph, source: Hashable, *cuts: Cut) -> Picture:
    """Draw cuts of one graph, one above the other."""
    checked_network(G, source, None, 0)
    if not cuts or not all(isinstance(cut, Cut) for cut in cuts):
        raise ValueError("cuts: pass one or more results to draw")
    alt = (
        f"A graph of {len(G)} nodes, with the source side filled and any cut edges "
        f"dashed. {'; '.join(map(_title, cuts))}."
    )
    height = 3.8 if not nx.is_tree(G) else 1.8 if len(cuts) == 1 else 1.4
    picture, panels = canvas(alt, height * len(cuts), rows=len(cuts))
    for axes, cut in zip(panels, cuts, strict=True):
        colour = COLOURS.get(cut.algorithm, palette.ALGORITHM)
        draw_cut(axes, G, source, cut.source_side, colour)
        axes.set_title(_title(cut), fontsize=11, pad=15)
    return picture


def vaccination_picture(G: nx.Graph, source: Hashable, plan: Vaccination) -> Picture:
    """Cross out the vaccinated, and fill the nodes that the source still reaches."""
    checked_network(G, source, None, 0)
    if not isinstance(plan, Vaccination):
        raise ValueError("plan must be a result of vaccinate")
    title = f"{len(plan.vaccinated)} vaccinated, {len(plan.infected)} infected"
    alt = f"A graph of {len(G)} nodes, with crosses on the vaccinated: {title}."
    picture, (axes,) = canvas(alt, 3.8)
    colour = COLOURS.get(plan.algorithm.split(",")[0], palette.ALGORITHM)
    draw_cut(axes, G, source, plan.infected, colour, plan.vaccinated)
    axes.set_title(title, fontsize=11)
    return picture


def outbreak_view(budget: float, source: int = 0, tradeoff: float = 0.5) -> Frame:
    """Run the parametric algorithm on Zachary's karate club."""
    club = nx.karate_club_graph()
    if source not in club:
        raise ValueError(f"source must be a member, from 0 to 33, not {source!r}")
    cut = parametric_flow(club, source, None, budget, tradeoff)
    bound = math.ceil(lower_bound(club, source, None, budget))
    kept = "both criteria" if cut.kept == "both" else f"the {cut.kept}"
    caption = (
        f"Budget {budget}: the algorithm spends {cut.capacity}, and {cut.value} of 34 "
        f"fall ill. It kept {kept}. No plan within the budget infects "
        f"fewer than {bound}."
    )
    return Frame(caption, partial(cut_picture, club, source, cut))
