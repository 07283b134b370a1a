"""Several solutions of one instance, side by side."""

import io
import textwrap
import warnings
from collections.abc import Mapping, Sequence
from pathlib import Path
from typing import Any, NamedTuple

from nearopt.contract.problem import Breach, Instance, Problem
from nearopt.core.files import write_whole
from nearopt.core.tables import format_figure
from nearopt.drawing.canvas import DPI, Picture
from nearopt.drawing.scenes import paint
from nearopt.scenes import WIDTH, Scene
from nearopt.scenes.playground import playground_of

PIXELS_PER_INCH = 80
GAP = 16
HEADING_LETTERS = 48


class Panel(NamedTuple):
    title: str
    solution: Any
    colour: str


def solution_panels(
    problem: Problem,
    instance: Instance,
    panels: Sequence[Panel],
    alt: str,
    labels: Mapping[str, Any] | None = None,
) -> Picture:
    """Draw each solution under its value, and by how much it breaks a constraint."""
    playground = playground_of(problem.name)
    notes = {**playground.given(playground.notes, instance), "labels": labels or {}}
    priced = [_priced(problem, panel.solution, instance) for panel in panels]
    values, drawn = [value for value, _ in priced], []
    for (title, solution, colour), (value, flaw) in zip(panels, priced, strict=True):
        scene = Scene(colour=colour, values=values, notes=notes)
        heading = f"{title}: {problem.objective} {format_figure(value)}{flaw}"
        drawn.append((heading, playground.draw(scene, solution, instance)))
    return scene_picture(drawn, alt)


def scene_picture(scenes: Sequence[tuple[str, Scene]], alt: str) -> Picture:
    """Draw scenes in a row, each under its heading."""
    headings = [textwrap.fill(heading, HEADING_LETTERS) for heading, _ in scenes]
    head = 10 + 16 * max(len(heading.splitlines()) for heading in headings)
    width = len(scenes) * (WIDTH + GAP)
    height = head + max(scene.height for _, scene in scenes) + GAP / 2
    picture = Picture(figsize=(width / PIXELS_PER_INCH, height / PIXELS_PER_INCH))
    picture.alt = alt
    for at, (heading, (_, scene)) in enumerate(zip(headings, scenes, strict=True)):
        left, top = (at * (WIDTH + GAP) + GAP / 2) / width, 1 - head / height
        tall = scene.height / height
        axes = picture.add_axes((left, top - tall, WIDTH / width, tall))
        axes.set_title(heading, loc="left", fontsize=11, parse_math=False)
        paint(axes, scene, 72 / PIXELS_PER_INCH)
    return picture


def _priced(problem: Problem, solution: Any, instance: Instance) -> tuple[float, str]:
    try:
        return problem.evaluate(solution, **instance), ""
    except Breach as breach:
        return breach.value, f"; infeasible: {breach}"


def save(picture: Picture, path: Path) -> None:
    """Write a file of the kind that its name says, whole or not at all."""
    content = io.BytesIO()
    with warnings.catch_warnings():
        warnings.simplefilter("ignore")  # of glyphs that the font lacks, mostly
        picture.savefig(content, format=path.suffix[1:].lower(), dpi=DPI)
    write_whole(path, content.getvalue())
