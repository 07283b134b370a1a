"""An instance as the reader has it: with its notes, and perhaps not valid."""

import json
import re
from collections.abc import Mapping
from dataclasses import dataclass, replace
from functools import cached_property
from typing import Any

from nearopt.contract import links, saving
from nearopt.contract.problem import Instance
from nearopt.core.errors import SizeLimitError
from nearopt.scenes import Change, Number, Playground, Scene, colours
from nearopt.scenes.playground import playground_of

MAX_MESSAGE = 400


@dataclass(frozen=True)
class Draft:
    """What the front end keeps, as text, and what a link holds."""

    playground: Playground
    instance: Instance
    notes: Mapping[str, Any]

    @classmethod
    def of(cls, playground: Playground, instance: Instance) -> "Draft":
        """Start afresh, on a copy of an instance that is made of plain data."""
        _, plain = saving.loads(saving.dumps("", instance))
        return cls(playground, plain, playground.given(playground.notes, plain))

    @classmethod
    def read(cls, content: Mapping[str, Any]) -> "Draft":
        """Undo `content`."""
        playground = playground_of(content["problem"])
        instance = {k: saving.decoded(v, list) for k, v in content["instance"].items()}
        if "notes" not in content:
            return cls.of(playground, instance)
        return cls(playground, instance, saving.decoded(content["notes"]))

    def content(self) -> dict[str, Any]:
        known = links.content_of(self.playground.problem.name, self.instance)
        return known | {"notes": saving.encoded(self.notes)}

    @cached_property
    def text(self) -> str:
        return json.dumps(self.content())

    @cached_property
    def saved(self) -> str:
        """The instance alone, as `Problem.dumps` writes it."""
        return saving.dumps(self.playground.problem.name, self.instance)

    @cached_property
    def fault(self) -> str | None:
        """Why the instance has no solution, or is none at all."""
        try:
            self.playground.problem.checked(self.instance)
        except ValueError as error:
            return self.plain(error)
        return None

    def changed(self, change: Change) -> "Draft":
        notes = {**self.notes, **change.notes}
        return Draft(self.playground, {**self.instance, **change.keywords}, notes)

    def blank(self, colour: str = colours.ALGORITHM, **given: Any) -> Scene:
        """Return a scene that is laid out as the draft's board is."""
        return Scene(colour=colour, notes=dict(self.notes), is_held=True, **given)

    def board(self, is_held: bool = False) -> tuple["Draft", Scene]:
        """Draw the instance with its handles. Also return the draft with new notes."""
        self._check_size()
        scene = Scene(notes=dict(self.notes), is_held=is_held, is_editable=True)
        self.playground.draw(scene, None, self.instance)
        return replace(self, notes=scene.notes), scene

    def plain(self, message: object) -> str:
        """Put a message of the library's into the words that the reader sees."""
        playground, text = self.playground, str(message)[:MAX_MESSAGE]
        labels = {
            rf"\b{each.keyword}\b": f"“{each.label}”"
            for each in playground.settings
            if "_" in each.keyword
        }
        general = {
            r"^[GT]: |; \w+_bound takes any \w+|time_limit=": "",
            r"^[GT]\b|(?<=[a-z] )G\b": "the graph",
        }
        for pattern, words in {**playground.words, **labels, **general}.items():
            text = re.sub(pattern, words, text)
        return text

    def _check_size(self) -> None:
        playground = self.playground
        whole = playground.problem.defaults | self.instance
        for keyword, kind in playground.settings:
            if isinstance(kind, Number) and whole.get(keyword) is not None:
                kind.checked(whole[keyword])
        if (size := playground.problem.size(**whole)) > playground.max_size:
            raise SizeLimitError(
                f"the picture has room for a size of {playground.max_size}, not "
                f"{size:,}; larger instances are for “nearopt solve”"
            )
        playground.given(playground.check, self.instance)
