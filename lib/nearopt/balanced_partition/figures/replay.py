"""Frames for the players, taken from the steps of the real algorithm."""

from collections.abc import Sequence
from functools import partial
from itertools import accumulate, pairwise
from random import Random

import networkx as nx

from nearopt.balanced_partition import instances
from nearopt.balanced_partition.bin_pack import bin_pack2
from nearopt.balanced_partition.figures.maps import (
    draw_band,
    draw_bars,
    draw_map,
    fill,
    hatch,
    number_parts,
)
from nearopt.balanced_partition.figures.steps import told_stage
from nearopt.balanced_partition.mesh import Classes, colours_of, total
from nearopt.balanced_partition.pipeline import Step, steps
from nearopt.balanced_partition.problem import Instance, Partition, checked_instance
from nearopt.balanced_partition.refinement import refined
from nearopt.balanced_partition.splitters import splitter_for
from nearopt.core.errors import SizeLimitError
from nearopt.core.tables import format_cell
from nearopt.core.validation import non_negative, ordered, whole_number
from nearopt.drawing import Frame, Picture, canvas

MAX_PARTS = 40


def _band(instance: Instance) -> tuple[float, float]:
    amount, mesh = instance.weight_unit.times, instance.mesh
    return float(amount(mesh.average)), float(amount(mesh.slack))


def _stage_picture(
    G: nx.Graph, instance: Instance, result: Partition, top: float
) -> Picture:
    alt = f"The parts after the stage {result.algorithm}, their weights and boundaries."
    picture, _ = canvas(alt, 3.1)
    picture.clear()
    panels = picture.subplot_mosaic("MW;MB", width_ratios=[3, 1.7])
    draw_map(panels["M"], G, result.parts, result.algorithm)
    number_parts(panels["M"], result.parts)
    draw_bars(panels["W"], result.weights, "weight")
    draw_band(panels["W"], *_band(instance))
    draw_bars(panels["B"], result.boundaries, "boundary")
    panels["B"].set(xlabel="part", ylim=(0, 1.05 * top or 1))
    return picture


def stage_frames(k: int, splitter: str = "sweep") -> list[Frame]:
    """Follow `partition` on the terrain: each Move, the packings, the refinement."""
    if whole_number(k, "k", minimum=1) > MAX_PARTS:
        raise SizeLimitError(f"k: at most {MAX_PARTS} parts are drawn, not {k}")
    G = instances.terrain()
    instance = checked_instance(G, k)
    mesh, shown = instance.mesh, list[tuple[str, Partition]]()

    def record(step: Step) -> None:
        result = instance.result(step.classes, step.stage, "")
        event = told_stage(step)
        if not shown:
            event = f"Everything began in part 0. {event}"
        caption = (
            f"{event} Weights: {min(result.weights):,} to {max(result.weights):,}. "
            f"Largest boundary: {result.value}."
        )
        shown.append((caption, result))

    for step in steps(mesh, splitter_for(mesh, splitter)):
        if step.stage != "Start":
            record(step)
    record(Step("Refined", refined(mesh, step.classes, Random(0))))
    top = max(result.value for _, result in shown)  # One scale, so that changes show.
    return [
        Frame(caption, partial(_stage_picture, G, instance, result, top))
        for caption, result in shown
    ]


def _bins_picture(instance: Instance, origin: list[int], columns: Classes) -> Picture:
    alt = "Vertices stacked in their parts and in the buffer, and the band of balance."
    picture, (axes,) = canvas(alt, 2.8)
    amount, mesh = instance.weight_unit.times, instance.mesh
    for x, column in enumerate(columns):
        height = 0.0
        for v in column:
            weight = float(amount(mesh.weights[v]))
            paint, pattern = fill(origin[v]), hatch(origin[v])
            axes.bar(x, weight, 0.6, height, fc=paint, hatch=pattern, ec="black")
            axes.text(x, height + weight / 2, f"{weight:g}", ha="center", va="center")
            height += weight
    average, slack = _band(instance)
    draw_band(axes, average, slack)
    axes.set_xticks(range(mesh.k + 1), [*map(str, range(mesh.k)), "buffer"])
    top = max(average + 3 * slack, axes.get_ylim()[1])
    axes.set(xlabel="part", ylabel="weight", xlim=(-0.5, mesh.k + 0.5), ylim=(0, top))
    return picture


def packing_frames(parts: Sequence[Sequence[float]]) -> list[Frame]:
    """Follow BinPack2 on a path, whose consecutive `parts` have these weights."""
    rows = [
        [non_negative(x, "parts: a weight") for x in ordered(row, "each of parts")]
        for row in ordered(parts, "parts")
    ]
    weights = [weight for row in rows for weight in row]
    if not any(weights) or max(len(rows), len(weights)) > MAX_PARTS:
        raise ValueError(f"parts must hold 1 to {MAX_PARTS} weights, not all zero")
    instance = checked_instance(instances.weighted_grid([weights]), len(rows))
    mesh, frames = instance.mesh, []
    ends = [0, *accumulate(map(len, rows))]
    classes = [list(range(begin, end)) for begin, end in pairwise(ends)]
    origin, buffer = colours_of(classes), list[int]()
    average, slack = _band(instance)

    def record(caption: str) -> None:
        columns = [*classes, buffer]
        frames.append(Frame(caption, partial(_bins_picture, instance, origin, columns)))

    record(
        f"The average is {average:.4g}. Every part has to end in the grey band, from "
        f"{average - slack:.4g} to {average + slack:.4g}."
    )
    for action, colour, piece in bin_pack2(mesh, classes, splitter_for(mesh, "sweep")):
        weight = format_cell(instance.weight_unit.times(total(mesh.weights, piece)))
        if action == "take":
            buffer = buffer + piece
            record(
                f"Part {colour} was above average, and gives up a piece of {weight}."
            )
        else:
            buffer = buffer[len(piece) :]
            record(
                f"Part {colour} was the lightest, and receives the piece of {weight}."
            )
    return frames
