"""Each algorithm's run, with the weights and the boundaries as they change."""

from collections.abc import Hashable, Iterator, Sequence
from dataclasses import dataclass
from functools import partial
from random import Random

import networkx as nx

from nearopt.balanced_partition import greedy_packing, pipeline, recursive_bisection
from nearopt.balanced_partition.baselines import bisected
from nearopt.balanced_partition.bin_pack import bin_pack1, bin_pack2
from nearopt.balanced_partition.figures.scene import draw
from nearopt.balanced_partition.mesh import (
    Classes,
    Vertices,
    classes_of,
    total,
    without,
)
from nearopt.balanced_partition.problem import Instance, checked_instance
from nearopt.balanced_partition.refinement import refined
from nearopt.balanced_partition.splitters import splitter_for
from nearopt.scenes import Narration, Step, shown, watch
from nearopt.scenes.watching import Moment

EVENTS = {
    "Start": "Everything begins in part 0.",
    "Shrink": "Shrink has set a thin slice of every part aside.",
    "BinPack1": "BinPack1 has brought every part to within 2W of the average.",
    "Conquer": "The slices that were set aside are packed back in.",
    "BinPack2": "BinPack2 has moved the last few pieces: this is the paper's result.",
    "Refined": "Our refinement has redrawn the parts, and kept strict balance.",
}
LINES = {
    "Start": "classes = [mesh",
    "Splitting cost": "moves(classes, [cost]",
    "Weight": "moves(classes, [mesh.weights",
    "Boundary": "in boundary_moves",
    "Shrink": "= shrink",
    "BinPack1": "classes = bin_pack1",
    "Conquer": "slices = bin_pack1",
    "BinPack2": "deque(bin_pack2",
}
TAKE, FILL, GIVE = "buffer.append", "loads[colour] += total", "] + piece"
"""The lines of the two packings at which a piece moves."""


def told_stage(step: pipeline.Step) -> str:
    """Say what a step of the paper's algorithm has done."""
    if not step.move:
        return EVENTS[step.stage]
    giver, (first, second) = step.move
    return (
        f"Part {giver} is heavy in {step.stage.lower()}. It keeps an average "
        f"share, and passes the rest to parts {first} and {second}."
    )


@dataclass(frozen=True)
class _Run:
    graph: nx.Graph
    instance: Instance

    def amount(self, ticks: int) -> str:
        return shown(self.instance.weight_unit.times(ticks))

    def weight(self, vertices: Vertices) -> str:
        return self.amount(total(self.instance.mesh.weights, vertices))

    def verdict(self, classes: Classes) -> str:
        result = self.instance.result(classes, "", "")
        return (
            f"The parts are {'' if result.strictly_balanced else 'not '}strictly "
            f"balanced, and the largest boundary is {shown(result.value)}."
        )

    def step(
        self, caption: str, line: str, classes: Classes, ringed: Sequence[int] = ()
    ) -> Step:
        def named(vertices: Sequence[int]) -> list[Hashable]:
            return [self.instance.mesh.labels[v] for v in vertices]

        given = {"G": self.graph, "k": len(classes), "ringed": named(ringed)}
        return Step(caption, line, partial(draw, parts=[*map(named, classes)], **given))


def _paper_steps(G: nx.Graph, k: int, *, refine: bool) -> Iterator[Step]:
    run = _Run(G, checked_instance(G, k))
    mesh, classes = run.instance.mesh, Classes()
    stages = pipeline.steps(mesh, splitter_for(mesh, "sweep"))
    for stage, moments in _with_packings(stages):
        yield from _packing_steps(run, stage.stage, classes, moments)
        classes, caption = [list(part) for part in stage.classes], told_stage(stage)
        if stage.stage == "Start":
            caption += (
                f" The average is {run.amount(mesh.average)}, and the heaviest node "
                f"weighs W = {run.amount(mesh.heaviest)}."
            )
        elif stage.stage == "BinPack2":
            caption = caption if moments else "BinPack2 has no piece to move."
            caption += f" {run.verdict(classes)}"
        yield run.step(caption, LINES[stage.stage], classes)
    if refine:
        yield from _refining_steps(run, classes)


def _with_packings(
    stages: Iterator[pipeline.Step],
) -> Iterator[tuple[pipeline.Step, list[Moment]]]:
    """Pair each step with the moments at which a piece moved on the way to it."""
    reached: list[pipeline.Step | None] = []
    while True:
        moments = watch(
            lambda: reached.append(next(stages, None)),
            [bin_pack1, bin_pack2],
            at=[TAKE, FILL, GIVE],
        )
        if (stage := reached.pop()) is None:
            return
        yield stage, moments


def _packing_steps(
    run: _Run, stage: str, classes: Classes, moments: Sequence[Moment]
) -> Iterator[Step]:
    for moment in moments:
        colour = moment["colour"]
        piece = moment["buffer"][-1] if moment.line == FILL else moment["piece"]
        said = f"{stage}: part {colour} weighs {run.weight(classes[colour])}"
        it = f"the ringed piece, of weight {run.weight(piece)}"
        if moment.line == TAKE:
            classes[colour] = without(classes[colour], piece)
            said += f", above the average, so it puts {it}, in the buffer."
        else:
            classes[colour] = classes[colour] + piece
            why = "below the average" if moment.line == FILL else "the least of all"
            said += f", {why}, so it receives {it}."
        yield run.step(said, LINES[stage], classes, piece)


def _refining_steps(run: _Run, classes: Classes) -> Iterator[Step]:
    mesh, line = run.instance.mesh, "best = min"
    for moment in watch(partial(refined, mesh, classes, Random(0)), [refined], [line]):
        found, is_kept = moment["found"], moment["found"] is moment["best"]
        worst = shown(run.instance.cost_unit.times(max(found.boundaries)))
        start = "a fresh division" if moment["fresh"] else "the best division so far"
        caption = (
            f"Our refinement polishes {start}, to a largest boundary of {worst}. "
            f"That is {'the best yet' if is_kept else 'no better'}."
        )
        yield run.step(caption, line, classes_of(found.colours, mesh.k))
        classes = classes_of(moment["best"].colours, mesh.k)
    yield run.step(
        f"Keep the best. {run.verdict(classes)}", "return classes_of", classes
    )


def _bisection_steps(G: nx.Graph, k: int) -> Iterator[Step]:
    run, line = _Run(G, checked_instance(G, k)), "side = split"
    classes = [run.instance.mesh.vertices] + [[] for _ in range(k - 1)]
    yield run.step(EVENTS["Start"], "classes, pending", classes)
    for moment in watch(partial(recursive_bisection, G, k), [bisected], [line]):
        block, side, first = moment["block"], moment["side"], len(moment["classes"])
        classes[first], classes[first + moment["fewer"]] = side, without(block, side)
        caption = (
            f"A block of weight {run.weight(block)} is to make {moment['count']} "
            f"parts. For {moment['fewer']} of them, aim at a weight of "
            f"{run.amount(moment['target'])}: the ringed side has {run.weight(side)}."
        )
        yield run.step(caption, line, classes, side)
    yield run.step(run.verdict(classes), "return classes", classes)


def _greedy_steps(G: nx.Graph, k: int) -> Iterator[Step]:
    run, line = _Run(G, checked_instance(G, k)), "classes[colour].append"
    classes: Classes = [[] for _ in range(k)]
    yield run.step("All parts begin empty.", "classes: Classes", classes)
    for moment in watch(partial(greedy_packing, G, k), [greedy_packing], [line]):
        v, colour = moment["v"], moment["colour"]
        classes[colour].append(v)
        caption = (
            f"Part {colour} is the lightest, with {run.amount(moment['load'])}, so it "
            f"gets the next node, of weight {run.weight([v])}."
        )
        yield run.step(caption, line, classes, [v])
    yield run.step(run.verdict(classes), "return instance", classes)


NARRATIONS = {
    "partition": Narration(
        [pipeline.steps, refined], partial(_paper_steps, refine=True)
    ),
    "partition_unrefined": Narration(
        [pipeline.steps], partial(_paper_steps, refine=False)
    ),
    "recursive_bisection": Narration([bisected], _bisection_steps),
    "greedy_packing": Narration([greedy_packing], _greedy_steps),
}
