"""Both applications, layer by layer and row by row.

The library's `cut` is given the chapter's `Envelope` in place of `sweep`, which is the
same method with the lines left in place, and chooses the same columns.
"""

from collections.abc import Callable, Iterator, Sequence
from fractions import Fraction
from functools import partial
from itertools import pairwise
from typing import Any

from nearopt.online_dp.envelope import Envelope
from nearopt.online_dp.figures import steps_envelope
from nearopt.online_dp.figures.scene import draw, draw_cells, draw_rounds
from nearopt.online_dp.figures.steps_envelope import Half, Words, caption, draw_lines
from nearopt.online_dp.instances import Triangle
from nearopt.online_dp.layers import Terms, cut
from nearopt.online_dp.line_medians import Road, line_medians
from nearopt.online_dp.paging_rounds import paging_rounds, round_terms
from nearopt.online_dp.sweep import Minima, Row
from nearopt.scenes import Narration, Scene, Step, listed, shown

LISTING = [Envelope.shift, Envelope.add]
FIRST_LINE, LAST_LINE = "def shift", "self.best = least"
Above = Callable[[Scene, list[int]], None]
"""Draws the items, given where groups begin and where the last of them ends."""


def layer_halves(
    terms: Sequence[Terms], groups: int
) -> list[tuple[Triangle, Half, list[int]]]:
    """List each half of a row with its table, and where the best groups then begin."""
    found = []
    starts = {(1, row): [0] for row in range(len(terms) + 1)}

    def search(fixed: Row, slopes: Row, progress: Row, layer: int) -> Minima:
        def entry(row: int, column: int) -> float:
            return fixed[column] + slopes[column] * progress[row]

        table = Triangle(lambda n, j: entry(n, j) + terms[n - 1][3], slopes.__getitem__)
        for half in steps_envelope.steps(table, len(terms), first=layer):
            row, best = half.row, half.active[0]
            starts[layer, row] = [*starts[layer - 1, best - 1], best - 1]
            found.append((table, half, starts[layer, row]))
            if not half.is_shift:
                yield entry(row, best), best

    if groups < len(terms):
        cut(terms, groups, search)
    return found


def _line_of(half: Half) -> str:
    if half.is_shift:
        return "popleft" if half.dropped else "second :="
    if half.active == [half.row]:
        return "active.clear"
    if half.row in half.dropped:
        return "if slope < last_slope"
    return "active.pop()" if half.dropped else "if not is_hidden"


def _layer_steps(
    terms: Sequence[Terms], groups: int, words: Words, group: str, above: Above
) -> Iterator[Step]:
    def picture(scene: Scene, table: Triangle, half: Half, starts: list[int]) -> None:
        above(scene, [*starts, half.row])
        draw_lines(scene, half, table, words.numbers)

    for table, half, starts in layer_halves(terms, groups):
        now, before = terms[half.row - 1], terms[half.row - 2]
        said = caption(half, table, (now[2] - before[2], now[3] - before[3]), words)
        layer = f"With {len(starts)} {group}: " * (groups > 2)
        drawing = partial(picture, table=table, half=half, starts=starts)
        yield Step(layer + said, _line_of(half), drawing)


def _exactly(values: Sequence[float], order: Sequence[int]) -> list[Any]:
    return [Fraction(values[index]) for index in order]


def _median_steps(
    positions: Sequence[float], weights: Sequence[float], servers: int
) -> Iterator[Step]:
    order = sorted(range(len(positions)), key=positions.__getitem__)
    picture = partial(draw, positions=positions, weights=weights)

    def above(scene: Scene, cuts: list[int]) -> None:
        chosen = [order[start] for start in cuts[:-1]]
        picture(scene, chosen, arrived=order[: cuts[-1]])

    said = "Each further server has an envelope, with a line for each place to put it."
    if not 0 < servers < len(order) - 1:
        said = "No envelope is needed, as there is nothing to choose."
    first = partial(picture, chosen=order[:1], arrived=order[:1])
    yield Step(f"The leftmost user always has a server. {said}", FIRST_LINE, first)
    terms = list(
        map(Road().extend, _exactly(positions, order), _exactly(weights, order))
    )
    words = Words("User", "A server at user", [user + 1 for user in order])
    yield from _layer_steps(terms, servers + 1, words, "servers in all", above)
    best = line_medians(positions, weights, servers)
    said = (
        "The winning lines lead back to the users who get a server: "
        f"{listed(user + 1 for user in best.servers)}. The cost is {shown(best.value)}."
    )
    yield Step(said, LAST_LINE, partial(picture, chosen=best.servers))


def _round_steps(probabilities: Sequence[float], rounds: int) -> Iterator[Step]:
    best = paging_rounds(probabilities, rounds)
    order = [cell for cells in best.rounds for cell in cells]
    picture = partial(draw_rounds, probabilities=probabilities)

    def above(scene: Scene, cuts: list[int]) -> None:
        draw_cells(scene, [order[a:b] for a, b in pairwise(cuts)], probabilities)

    words = Words("Cell", "A last round that begins at cell", [n + 1 for n in order])
    said = f"The cells are sorted from the likeliest down: {listed(words.numbers)}."
    yield Step(said, FIRST_LINE, partial(picture, plan=[order]))
    terms = list(round_terms(_exactly(probabilities, order)))
    yield from _layer_steps(terms, rounds, words, "rounds", above)
    said = (
        f"The numbers of cells in the rounds are {listed(map(len, best.rounds))}, and "
        f"the area is {shown(best.value)}."
    )
    yield Step(said, LAST_LINE, partial(picture, plan=best.rounds))


MEDIANS = {"line_medians": Narration(LISTING, _median_steps)}
ROUNDS = {"paging_rounds": Narration(LISTING, _round_steps)}
