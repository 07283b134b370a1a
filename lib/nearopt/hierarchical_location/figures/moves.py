"""The two moves, and the frames of a search that makes them."""

from collections.abc import Iterable, Mapping
from functools import partial
from typing import Any

from nearopt.core.tables import format_cell
from nearopt.core.validation import whole_number
from nearopt.drawing import Frame, Picture, canvas
from nearopt.hierarchical_location.aggregate import best_aggregate, branch_values
from nearopt.hierarchical_location.disperse import best_disperse, facility_gaps
from nearopt.hierarchical_location.figures.assignments import (
    assignment_picture,
    costs_of,
    read_town,
)
from nearopt.hierarchical_location.figures.steps import (
    clients_listed,
    move_told,
    routes,
)
from nearopt.hierarchical_location.figures.town import (
    LETTERS,
    Points,
    Town,
    checked_town,
    draw_tags,
    draw_tree,
)
from nearopt.hierarchical_location.local_search import improving_moves
from nearopt.hierarchical_location.problem import checked_assignment, served


def _site(town: Town, facility: int) -> int:
    if whole_number(facility, "facility") >= len(town.sites):
        raise ValueError(
            f"facility must be less than {len(town.sites)}, not {facility}"
        )
    return int(facility)


def aggregate_picture(
    town: Mapping[str, Any], assignment: Iterable[int], facility: int
) -> Picture:
    """Write the branch values into the tree, and mark the branches that are taken."""
    built, given = read_town(town, assignment)
    state = built.distances, built.tree, given, _site(built, facility)
    move = best_aggregate(*state)
    values = [format_cell(value).replace("-", "−") for value in branch_values(*state)]
    taken = [j for group in move.groups for j in group.clients]
    title = f"Aggregate at {LETTERS[move.facility]}: value {format_cell(move.value)}"
    outcome = (
        f"Heavy edges lead to {clients_listed(taken)}" if taken else "Nobody is taken"
    )
    picture, (axes,) = canvas(f"The tree with a value at each node. {outcome}.", 2.7)
    labels = [f"{name}: {v}" for name, v in zip(built.names, values, strict=True)]
    draw_tree(axes, built, given, labels, heavy=built.tree.paid(taken), bold=taken)
    for client, (x, _) in enumerate(built.places()[: len(given)]):
        axes.text(x, -0.55, values[client], ha="center", va="center")
    axes.set_title(title.replace("-", "−"), fontsize=11)
    return picture


def disperse_picture(
    town: Mapping[str, Any], assignment: Iterable[int], facility: int
) -> Picture:
    """Draw the best disperse move: the pieces of the tree, and where they go."""
    built, given = read_town(town, assignment)
    tree, facility = built.tree, _site(built, facility)
    gaps = facility_gaps(built.distances)[facility]
    move = best_disperse(gaps, tree, given, facility)
    paid = [tree.paid(clients) for clients in served(given, len(built.sites))]
    kept: set[int] = set()
    for clients, host in move.groups:  # A piece reaches up to what its host has.
        piece = tree.paid(clients) - (paid[host] if host != facility else set())
        kept |= {node for node in piece - {tree.root} if tree.parents[node] in piece}
    cut = paid[facility] - kept
    sent = routes(move, LETTERS)
    alt = f"The tree of facility {LETTERS[facility]}, cut into pieces. {sent}."
    picture, (axes,) = canvas(alt, 2.7)
    draw_tree(axes, built, given, built.priced_names(), heavy=kept, cut=cut)
    draw_tags(axes, built, [nodes - set(range(len(given))) for nodes in paid])
    places = built.places()
    for clients, host in move.groups:
        for j in clients:
            axes.text(
                places[j][0], -0.55, f"to {LETTERS[host]}", ha="center", va="center"
            )
    title = f"Disperse {LETTERS[facility]}: value {format_cell(move.value)}"
    axes.set_title(title.replace("-", "−"), fontsize=11)
    return picture


def search_frames(
    sites: Points,
    homes: Points,
    prices: Mapping[str, float],
    needs: Iterable[str],
    start: Iterable[int],
) -> list[Frame]:
    """Replay the search without scaling or threshold, one move to a frame."""
    town = checked_town(sites, homes, prices, needs)
    now = checked_assignment(start, town.distances, "start")
    cost = sum(costs_of(town, now))
    caption = f"We start at a cost of {format_cell(cost)}. Who should take whom?"
    frames = [Frame(caption, partial(assignment_picture, town, now, now))]
    for move in improving_moves(town.distances, town.tree, now):
        before, now = now, move.applied(now)
        saved = cost - (cost := sum(costs_of(town, now)))
        what = move_told(move, LETTERS)
        caption = (
            f"{what}. The move promised to save {format_cell(-move.value)}, and saves "
            f"{format_cell(saved)}. The cost is now {format_cell(cost)}."
        )
        frames.append(Frame(caption, partial(assignment_picture, town, now, before)))
    caption = f"No move has a negative value: {format_cell(cost)} is a local optimum."
    return [*frames, Frame(caption, partial(assignment_picture, town, now, now))]
