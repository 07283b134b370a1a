"""The reader's own algorithm, from the text of the code box."""

import inspect
import linecache
import sys
from types import ModuleType

from nearopt.checking.blame import describe
from nearopt.checking.guard import Guard, OutOfTime
from nearopt.checking.page import allow_recursion
from nearopt.checking.run import FILENAME
from nearopt.contract.problem import Problem
from nearopt.experiments.entrants import Crashed, Entrant, entrant

OWN = "yours"
"""The name of its row."""
ENTRY = "algorithm"
"""What the code must define. As a class it may have a capital."""


def make_known(source: str) -> None:
    """Let tracebacks quote the code. An exercise's check uses the same name."""
    linecache.cache[FILENAME] = (len(source), None, source.splitlines(True), FILENAME)


def own_entrant(problem: Problem, source: str, guard: Guard) -> Entrant:
    """Run the code, and find the algorithm in it, or raise `Crashed`."""
    module = sys.modules["your_code"] = ModuleType("your_code")  # dataclasses look here
    make_known(source)
    allow_recursion(source)
    try:
        with guard.watching():
            exec(compile(source, FILENAME, "exec"), vars(module))
    except (Exception, SystemExit, OutOfTime) as error:
        raise Crashed(describe(error)) from None
    defined = {
        name: value
        for name, value in vars(module).items()
        if (inspect.isfunction(value) or inspect.isclass(value))
        and value.__module__ == module.__name__
    }
    named = vars(module).get(ENTRY, vars(module).get(ENTRY.title()))
    if not callable(named) and not defined:
        raise Crashed(f"Your code must define a function called {ENTRY}")
    try:
        return entrant(problem, named if callable(named) else [*defined.values()][-1])
    except ValueError as error:
        raise Crashed(str(error)) from None
