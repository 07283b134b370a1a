"""Watching real code run, so that no narration needs a second copy of it."""

import ast
import inspect
import linecache
import sys
from collections.abc import Callable, Collection, Iterable
from copy import copy
from dataclasses import dataclass
from functools import lru_cache
from types import CodeType, FrameType
from typing import Any

MAX_MOMENTS = 2000


@dataclass(frozen=True)
class Moment:
    """A statement that has just run, and the variables of its function afterwards.

    Lists, dicts, sets and arrays are copied, but not what they hold. A method's object
    has its attributes there too, as "self.cache". `line` is the phrase that was watched
    for, or else the statement's first line.
    """

    line: str
    number: int
    names: dict[str, Any]

    def __getitem__(self, name: str) -> Any:
        return self.names[name]


def watch(
    call: Callable[[], object], functions: Iterable[Any], at: Collection[str] = ()
) -> list[Moment]:
    """Make a call, and note the statements of some functions as they finish.

    If there are phrases `at`, only statements whose first line has one are noted.

    >>> from statistics import median
    >>> [moment] = watch(lambda: median([2, 1]), [median], at=["data = sorted"])
    >>> moment["data"]
    [1, 2]
    """
    codes = {inspect.unwrap(function).__code__ for function in functions}
    return watch_where(call, codes.__contains__, at)


def watch_where(
    call: Callable[[], object],
    is_watched: Callable[[CodeType], bool],
    at: Collection[str] = (),
) -> list[Moment]:
    """Do as `watch` does, for all code that passes a test. At most 2,000 are noted."""
    moments: list[Moment] = []

    def note(frame: FrameType, number: int) -> None:
        text = linecache.getline(frame.f_code.co_filename, number).strip()
        line = next((phrase for phrase in at if phrase in text), None) if at else text
        if line is not None and len(moments) < MAX_MOMENTS:
            own = getattr(frame.f_locals.get("self"), "__dict__", {})
            found = {**frame.f_locals, **{f"self.{key}": own[key] for key in own}}
            names = {name: _kept(value) for name, value in found.items()}
            moments.append(Moment(line, number, names))

    def enter(frame: FrameType, event: str, argument: object) -> Any:
        if not is_watched(frame.f_code):
            return None
        starts = _statement_starts(
            "".join(linecache.getlines(frame.f_code.co_filename))
        )
        running = None

        def follow(frame: FrameType, event: str, argument: object) -> Any:
            nonlocal running
            coming = starts.get(frame.f_lineno) if event == "line" else None
            if running and coming != running and event != "exception":
                note(frame, running)
            running = coming
            return follow if len(moments) < MAX_MOMENTS else None

        return follow

    before = sys.gettrace()
    sys.settrace(enter)
    try:
        call()
    finally:
        sys.settrace(before)
    return moments


def _kept(value: Any) -> Any:
    is_container = isinstance(value, list | dict | set) or hasattr(value, "__array__")
    return copy(value) if is_container else value


@lru_cache(maxsize=32)
def _statement_starts(source: str) -> dict[int, int]:
    """Map each line to the first line of the innermost statement around it."""
    starts: dict[int, int] = {}
    for node in ast.walk(ast.parse(source)):  # outer statements come first
        if isinstance(node, ast.stmt):
            lines = range(node.lineno, (node.end_lineno or node.lineno) + 1)
            starts.update(dict.fromkeys(lines, node.lineno))
    return starts
