"""Which libraries a problem or a chapter's exercises will load in the page.

The worker fetches those while Python starts. What is missed here only comes later.
"""

import ast
from collections.abc import Iterator

from nearopt.checking.catalog import problems
from nearopt.checking.worker import LIBRARIES
from nearopt.contract.catalog import problem, problem_names
from nearopt.core.resources import BUNDLE
from nearopt.publish.archives import Files

HIGHS_DOOR = "nearopt.core.doors.highs"
USES_PROGRAMS = b"from nearopt.core.linear import "
"""A problem that declares `SOLVERS` needs HiGHS only if a module of it says this."""


def needs_table(files: Files) -> dict[str, list[str]]:
    """List the libraries for each ``problem:<name>`` and ``exercises:<chapter>``."""
    imports = {
        _module(name): set(_imports(source))
        for name, source in files.items()
        if name.endswith(".py")
    }
    programming = {
        _package(_module(name))
        for name, source in files.items()
        if USES_PROGRAMS in source
    }

    def needs(*modules: str) -> list[str]:
        reached, queue = set(modules), list(modules)
        for module in queue:
            further = imports.get(module, set()) | {module.rpartition(".")[0]}
            queue += further - reached
            reached |= further
        solves = HIGHS_DOOR in reached and _package(modules[0]) in programming
        return [name for name in LIBRARIES if name in reached] + ["highs"] * solves

    table = {}
    for name in problem_names():
        playground = f"nearopt.{name.partition('/')[0]}.figures.playground"
        table[f"problem:{name}"] = needs(playground, *problem(name).imports)
    for name in problems():
        table[f"exercises:{name}"] = needs(f"nearopt.{BUNDLE.name}.exercises.{name}")
    return table


def _module(file: str) -> str:
    return file.removesuffix(".py").removesuffix("/__init__").replace("/", ".")


def _package(module: str) -> str:
    return module.removeprefix("nearopt.").partition(".")[0]


def _imports(source: bytes) -> Iterator[str]:
    """Name what a module imports at once: modules, and things that may be modules."""
    for statement in ast.parse(source).body:
        if isinstance(statement, ast.Import):
            yield from (alias.name for alias in statement.names)
        elif isinstance(statement, ast.ImportFrom):
            yield from (f"{statement.module}.{alias.name}" for alias in statement.names)
