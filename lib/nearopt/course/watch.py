"""Seeing which of the library's functions some code calls, under whatever name."""

import os
import sys
import threading
import time
import traceback
from collections.abc import Callable, Iterator
from contextlib import contextmanager
from functools import cache
from pathlib import Path
from types import CodeType, FrameType
from typing import Any

from nearopt.checking.catalog import FOLDER
from nearopt.core.resources import PACKAGE

MACHINERY = (
    "course.",
    "checking.answers",
    "checking.attempt",
    "checking.clock",
    "checking.guard",
    "checking.pace",
    "core.loading",
)
"""The modules that are running while any answer is."""


class Watch:
    """Lists in `called` what the watched code calls itself, not what that calls."""

    def __init__(self, *, is_on: bool = True) -> None:
        self.called: dict[str, None] = {}
        self.is_on = is_on
        self._is_watching = False
        self._entered: FrameType | None = None  # the outermost frame in the library

    @classmethod
    def on_demand(cls) -> "Watch":
        """Return a watch that slows nothing down until more of the library is loaded.

        It is for a process that has loaded no chapter yet, and lasts as long as that.
        """
        watch = cls(is_on=False)
        sys.addaudithook(watch._notice_loading)
        return watch

    @contextmanager
    def watching(self) -> Iterator[None]:
        before = sys.getprofile(), threading.getprofile()
        self._entered, self._is_watching = None, True
        if self.is_on:
            self._start()
        try:
            yield
        finally:
            self._is_watching = False
            sys.setprofile(before[0])
            threading.setprofile(before[1])

    def _start(self) -> None:
        sys.setprofile(self._profile)
        threading.setprofile(self._profile)

    def _notice_loading(self, event: str, arguments: tuple[Any, ...]) -> None:
        if self.is_on or event != "exec" or not self._is_watching:
            return
        if _library_module(getattr(arguments[0], "co_filename", "")):
            self.is_on = True
            # A function such as `nearopt.check` may be the one that is loading.
            for frame, _ in reversed(list(traceback.walk_stack(sys._getframe()))):
                self._profile(frame, "call", None)
            self._start()

    def _profile(self, frame: FrameType, event: str, argument: object) -> None:
        if self._entered is not None:
            if event == "return" and frame is self._entered:
                self._entered = None
        elif event == "call":
            if frame.f_code is unwatched.__code__:
                self._entered = frame
            elif _library_module(frame.f_code.co_filename):
                self._entered = frame
                self.called[_full_name(frame.f_code)] = None


def unwatched(function: Callable[..., Any], /, *arguments: Any, **named: Any) -> Any:
    """Call a function that the judge gave the answer, which is no borrowing."""
    return function(*arguments, **named)


@cache
def overhead() -> float:
    """Measure how many times slower a watch makes code that is mostly calls."""

    def seconds() -> float:
        start = time.perf_counter()
        sorted(range(2000), key=lambda number: min(number, 7))
        return time.perf_counter() - start

    plain = min(seconds() for _ in range(3))
    with Watch().watching():
        return max(1.0, min(seconds() for _ in range(3)) / plain)


def _full_name(code: CodeType) -> str:
    return f"{_library_module(code.co_filename)}.{code.co_qualname.partition('.')[0]}"


@cache
def _library_module(filename: str) -> str:
    """Name the module of ours that is in this file, however it was loaded."""
    path = Path(os.path.realpath(filename))
    if path.suffix != ".py":
        return ""
    if path.parent == FOLDER:
        return f"exercises.{path.stem}"
    if not path.is_relative_to(PACKAGE):
        return ""
    module = ".".join(path.relative_to(PACKAGE).with_suffix("").parts)
    return "" if module.startswith(MACHINERY) else f"nearopt.{module}"
