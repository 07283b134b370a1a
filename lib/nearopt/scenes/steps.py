"""A run told step by step, beside the code that runs."""

import ast
import inspect
import textwrap
from collections.abc import Callable, Iterable, Iterator, Mapping, Sequence
from functools import partial, wraps
from typing import Any, NamedTuple

from nearopt.scenes.scene import Scene


class Step(NamedTuple):
    """One moment of a run.

    Attributes
    ----------
    caption
        What has just happened, and why.
    line
        Some of the text of the line that did it. The first line that has it is lit.
    draw
        Draws the moment. It is called later, so it must hold copies of what changes.
    """

    caption: str
    line: str
    draw: Callable[[Scene], object]


class Narration(NamedTuple):
    """The functions to list, and what gives the `steps` for an instance's keywords.

    The steps come from the real algorithm, with the seed 0 if it tosses coins.
    """

    listing: Sequence[Any]
    steps: Callable[..., Iterable[Step]]


def unnamed(narrations: Mapping[str, Narration], key: str) -> dict[str, Narration]:
    """Leave a file's names out of the steps' pictures, as the captions know none."""

    def redrawn(draw: Callable[[Scene], object], scene: Scene) -> None:
        scene.notes["labels"] = {**scene.notes.get("labels", {}), key: None}
        draw(scene)

    def retold(steps: Callable[..., Iterable[Step]]) -> Callable[..., Iterable[Step]]:
        @wraps(steps)  # which keeps its parameters in sight
        def tell(**given: Any) -> Iterator[Step]:
            for step in steps(**given):
                yield step._replace(draw=partial(redrawn, step.draw))

        return tell

    return {
        name: Narration(listing, retold(steps))
        for name, (listing, steps) in narrations.items()
    }


def listing_of(functions: Iterable[Any]) -> list[str]:
    """Return the lines of some functions or classes, without their docstrings."""
    lines: list[str] = []
    for function in functions:
        source = textwrap.dedent(inspect.getsource(function))
        left_out: set[int] = set()
        for node in ast.walk(ast.parse(source)):
            if isinstance(node, ast.FunctionDef | ast.ClassDef) and ast.get_docstring(
                node
            ):
                first = node.body[0]
                left_out.update(range(first.lineno, (first.end_lineno or 0) + 1))
        numbered = enumerate(source.splitlines(), start=1)
        lines += ["", *(line for number, line in numbered if number not in left_out)]
    return lines[1:]
