"""The Python side of the page's worker: it loads libraries, and passes calls on.

A library is fetched and unpacked inside the ``import`` that first asks for it, so the
code that imports sees nothing of this. worker.js provides ``nearopt_worker``.
"""

import importlib
import site
import sys
import time
import zipfile
from collections.abc import Callable, Iterator, Sequence
from contextlib import contextmanager
from importlib.machinery import ModuleSpec, PathFinder
from io import BytesIO
from typing import Any

from nearopt.core.loading import loading

LIBRARIES = ("networkx", "numpy")
ONLY_ASKING = {"networkx.convert", "networkx.readwrite.graphml"}
"""These import NumPy just to see whether some data is of its types, and do without."""


class Finder:
    """Finds the libraries and our own modules, and keeps their loading off the clocks.

    The alarm is silent meanwhile: an import that it broke off could not be repeated.
    """

    def __init__(self, worker: Any) -> None:
        self._worker = worker
        self._packed = set(LIBRARIES)

    def find_spec(
        self, name: str, path: Sequence[str] | None = None, target: object = None
    ) -> ModuleSpec | None:
        if name.partition(".")[0] not in (*LIBRARIES, "nearopt"):
            return None
        if name in self._packed and not (name == "numpy" and _is_only_asking()):
            with self.pause(name):
                self._unpack(name)
        spec = PathFinder.find_spec(name, path)
        if spec and (loader := spec.loader):
            loader.exec_module = self.pause(name)(loader.exec_module)  # type: ignore[method-assign]
        return spec

    @contextmanager
    def pause(self, name: str) -> Iterator[None]:
        """Stop the clocks and the alarm while something loads."""
        self._worker.beginLoading(name)
        try:
            with loading():
                yield
        finally:
            self._worker.endLoading()

    def _unpack(self, name: str) -> None:
        # If it cannot be fetched, the worker reports that, whatever Python does next.
        if archive := self._worker.archive(name):
            # Among the installed packages, whose lines blame.py never blames.
            with zipfile.ZipFile(BytesIO(archive.to_bytes())) as files:
                files.extractall(site.getsitepackages()[0])
            importlib.invalidate_caches()
            self._packed.remove(name)


def _is_only_asking() -> bool:
    frame = sys._getframe(2)
    while frame.f_back and "importlib" in frame.f_code.co_filename:
        frame = frame.f_back
    return frame.f_globals.get("__name__") in ONLY_ASKING


def start() -> Callable[[str, Callable[[], None]], None]:
    """Prepare a new Python. Return a function that runs a named task as loading."""
    finder = Finder(importlib.import_module("nearopt_worker"))
    sys.meta_path.insert(0, finder)
    time.sleep = _sleep  # type: ignore[assignment]

    def load(name: str, task: Callable[[], None]) -> None:
        with finder.pause(name):
            task()

    return load


def preload(entry: str, *needs: str) -> None:
    """Import what a call will run, while the page still shows it as loading."""
    importlib.import_module(entry.partition(":")[0])
    for need in needs:
        kind, _, name = need.partition(":")
        if kind == "problem":
            importlib.import_module("nearopt").problem(name)


def call(entry: str, text: str) -> str:
    """Pass a text to the function ``module:name``, and return its answer."""
    module, _, name = entry.partition(":")
    answer = getattr(importlib.import_module(module), name)(text)
    if not isinstance(answer, str):
        raise TypeError(f"{entry} must return a string, not {type(answer).__name__}")
    return answer


def _sleep(seconds: float, /) -> None:
    """Wait where the alarm is heard. Pyodide's own is as busy, but deaf."""
    if seconds < 0:
        raise ValueError("sleep length must be non-negative")
    end = time.monotonic() + seconds
    while time.monotonic() < end:
        pass
