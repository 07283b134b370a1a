"""Add today's public names to tests/interface.txt, which a test holds us to.

Run it before a release: ``python -m tools.record_interface``. It removes nothing, and
refuses to record a library that breaks what is already there.
"""

import ast
import importlib
import pkgutil
import re
import sys
from collections.abc import Iterator
from types import ModuleType

import nearopt
from nearopt.core.resources import ROOT
from tools.interface import breaks, entry

RECORD = ROOT / "tests" / "interface.txt"
CELL = re.compile(r"(?ms)^```\{code-cell\}.*?\n(?::.*?\n)*(.*?)^```")


def exported() -> Iterator[str]:
    packages = [m.name for m in pkgutil.iter_modules(nearopt.__path__) if m.ispkg]
    for internal in ("drawing", "scenes"):  # their names are for our own figures
        packages.remove(internal)
    for module in ["nearopt", *(f"nearopt.{name}" for name in packages)]:
        for name in getattr(importlib.import_module(module), "__all__", ()):
            yield f"{module}:{name}"


def used_by(chapter: str) -> Iterator[str]:
    """Yield what a chapter's cells import, and what they take from those modules."""
    nodes = list(ast.walk(ast.parse("\n".join(CELL.findall(chapter)))))
    modules: dict[str, str] = {}
    for node in nodes:
        if isinstance(node, ast.ImportFrom) and str(node.module).startswith("nearopt"):
            for alias in node.names:
                found = pkgutil.resolve_name(f"{node.module}.{alias.name}")
                offered = getattr(importlib.import_module(str(node.module)), alias.name)
                if isinstance(offered, ModuleType):
                    modules[alias.asname or alias.name] = found.__name__
                else:
                    yield f"{node.module}:{alias.name}"
    for node in nodes:
        match node:
            case ast.Attribute(ast.Name(owner), name) if owner in modules:
                yield f"{modules[owner]}:{name}"


def recorded() -> tuple[list[str], list[str]]:
    """Return the record's lines for names, and its exercise ids."""
    lines = RECORD.read_text("utf-8").splitlines()
    return [x for x in lines if ":" in x], [x for x in lines if ":" not in x]


def main() -> None:
    lines, ids = recorded()
    if broken := [change for line in lines for change in breaks(line)]:
        sys.exit("\n".join(["Nothing was recorded, because:", *broken]))
    names = {*exported(), *(line.split()[0] for line in lines)}
    for chapter in (ROOT / "book").rglob("*.md"):
        names.update(used_by(chapter.read_text("utf-8")))
    record = {*map(entry, names), *ids, *nearopt.exercise_ids()}
    RECORD.write_text("".join(f"{line}\n" for line in sorted(record)), "utf-8")


if __name__ == "__main__":
    main()
