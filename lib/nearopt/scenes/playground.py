"""What a package says about its playgrounds, in ``figures/playground.py``."""

import importlib
from collections.abc import Callable, Mapping, Sequence
from dataclasses import dataclass, field
from functools import cached_property
from types import ModuleType
from typing import Any, NamedTuple

from nearopt.contract import catalog
from nearopt.contract.problem import Instance, Problem, suited_to
from nearopt.scenes.handles import Number
from nearopt.scenes.scene import Scene
from nearopt.scenes.steps import Narration


class Setting(NamedTuple):
    """A keyword that has a box of its own, and that "Random" and the search keep.

    Its `kind` is a `Number`, or a label with the values of a menu by their names.
    """

    keyword: str
    kind: Number | tuple[str, Mapping[str, Any]]

    @property
    def label(self) -> str:
        return self.kind.name if isinstance(self.kind, Number) else self.kind[0]


class Adversary(NamedTuple):
    """An exercise that takes an instance, and its `answer` for one, as plain data.

    If an instance does not suit, `answer` raises a ValueError that says what would.
    """

    exercise: str
    answer: Callable[..., Any]


@dataclass(frozen=True, kw_only=True)
class Playground:
    """A problem with its picture.

    Each function that takes an instance is given those of its keywords that it has
    parameters for.

    Attributes
    ----------
    title
        Tells it from the other problems of its package.
    scene
        Draws a solution or None on a `Scene`, given the instance. It must cope with
        what its own handles can make, valid or not, so that the reader can mend it.
    help
        Says in a sentence or two how the picture is edited.
    examples
        Gives instances by their titles, the opening one first. Tight families follow.
    notes
        Gives the notes that an instance starts with, such as the places of its nodes.
    settings
        The parameters. Their ranges also hold for an instance from a link or a file.
    redrawn
        Those of them that are part of the input, such as a budget, so that "Random"
        and the search choose them anew.
    max_size, check
        The largest `Problem.size`, and what raises a ValueError if an instance is too
        large for the picture in any other way.
    narrations
        By the names of algorithms. One that has none is followed line by line.
    assumptions
        Gives the theorem's conditions as phrases, and whether an instance meets each.
    starter
        A module with a working `algorithm`, or a class `Algorithm`, for the code box.
    words
        Regular expressions, and what replaces them in the library's messages, so that
        these name only what the reader sees.
    """

    problem: Problem
    title: str
    scene: Callable[..., object]
    help: str
    examples: Callable[[], Mapping[str, Instance]]
    notes: Callable[..., Mapping[str, Any]] = field(default=lambda: {})
    settings: Sequence[Setting] = ()
    redrawn: Sequence[str] = ()
    max_size: int = 30
    check: Callable[..., object] = field(default=lambda: None)
    narrations: Mapping[str, Narration] = field(default_factory=dict)
    assumptions: Callable[..., Mapping[str, bool]] = field(default=lambda: {})
    starter: ModuleType
    adversary: Adversary | None = None
    words: Mapping[str, str] = field(default_factory=dict)

    @cached_property
    def presets(self) -> dict[str, tuple[Instance, str | None]]:
        """Instances by their titles, each with the algorithm that it is meant for."""
        found: dict[str, tuple[Instance, str | None]] = {
            title: (instance, None) for title, instance in self.examples().items()
        }
        for family in self.problem.families():
            if self.problem.size(**family.instance) <= self.max_size:
                found[family.title] = family.instance, family.algorithm
        return found

    def given(
        self, function: Callable[..., Any], instance: Instance, *first: Any
    ) -> Any:
        """Call one of the functions above on an instance, with defaults filled in."""
        return function(*first, **suited_to(function, self.problem.defaults | instance))

    def draw(self, scene: Scene, solution: Any, instance: Instance) -> Scene:
        """Draw on a scene, and return it."""
        self.given(self.scene, instance, scene, solution)
        return scene


def playgrounds(name: str) -> Sequence[Playground]:
    """Return those of a problem's package."""
    package = catalog.problem(name).name.partition("/")[0]
    module = importlib.import_module(f"nearopt.{package}.figures.playground")
    return list(module.PLAYGROUNDS)


def playground_of(name: str) -> Playground:
    """Return that of one problem."""
    return next(each for each in playgrounds(name) if each.problem.name == name)
