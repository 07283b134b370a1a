"""Checking an exercise in the page, inside Pyodide."""

import functools
import importlib.util
import json
import sys

from nearopt.checking import portability
from nearopt.checking.catalog import find_exercise
from nearopt.checking.clock import real_seconds
from nearopt.checking.run import check_source

PACKAGES_NOTE = (
    "The page has only the standard library, NumPy, NetworkX and nearopt. "
    "For other packages, use the chapter's notebook."
)


def verdict_json(request: str) -> str:
    """Check a program, and return the verdict's status and text, and any warning."""
    exercise_id, source = json.loads(request)
    find_exercise(exercise_id)
    allow_recursion(source)
    importlib.import_module("nearopt_worker").allowSilence(real_seconds())
    verdict = check_source(exercise_id, source)
    text = str(verdict)
    if "ModuleNotFoundError" in verdict.message:
        text += f"\n\n{PACKAGES_NOTE}"
    warning = portability.warning(source)
    return json.dumps({"status": verdict.status, "text": text, "warning": warning})


def allow_recursion(source: str) -> None:
    """Let a reader's cached function call itself as deeply as in a notebook."""
    if sys.platform == "emscripten" and "functools" in source:
        _cache_in_python()


@functools.cache
def _cache_in_python() -> None:
    """Make `functools.cache` the version that the module has in pure Python.

    A recursion through the one in C fills the browser's small stack after some 300
    calls. From Python to Python, a call takes none of it.
    """
    spec = importlib.util.find_spec("functools")
    assert spec and spec.loader
    pure = importlib.util.module_from_spec(spec)
    compiled = sys.modules["_functools"]
    sys.modules["_functools"] = None  # type: ignore[assignment]
    try:
        spec.loader.exec_module(pure)
    finally:
        sys.modules["_functools"] = compiled
    functools.cache, functools.lru_cache = pure.cache, pure.lru_cache
