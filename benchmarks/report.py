"""The generated half of docs/performance.md: the misses, and a table a benchmark."""

import importlib
import os
import platform
import re
from collections.abc import Iterator, Mapping, Sequence
from pathlib import Path

from benchmarks.timing import Figure
from nearopt.core.resources import ROOT
from nearopt.publish.contents import read_contents

PAGE = ROOT / "docs" / "performance.md"
MARK = "<!-- `make benchmarks` writes the rest of this page. -->"
MISSED = " **missed**"
SECTION = re.compile(r"^## `(\w+)`\n\n(.*?)\n(?=\n## |\Z)", re.MULTILINE | re.DOTALL)


def names() -> list[str]:
    """Name the benchmarks, with the chapters' first and in the book's order."""
    chapters = [page.stem for page in read_contents(ROOT)[0] if page.is_chapter]
    return [*chapters, "worst_cases", "playgrounds", "grading", "book"]


def updated(page: str, name: str, figures: Sequence[Figure]) -> str:
    """Return the page with one benchmark's table replaced, and the others kept."""
    head, _, tail = page.partition(MARK)
    tables = dict(SECTION.findall(tail)) | {name: _section(name, figures)}
    tables = {known: tables[known] for known in names() if known in tables}
    misses = "\n".join(_misses(tables)) or "Every target is met."
    sections = (f"## `{known}`\n\n{table}" for known, table in tables.items())
    return "\n\n".join([head + MARK, "## Missed targets", misses, *sections]) + "\n"


def _section(name: str, figures: Sequence[Figure]) -> str:
    method = importlib.import_module(f"benchmarks.{name}").__doc__ or ""
    rows = (
        f"| {f.name} | {f.shown}{'' if f.met else MISSED} | {f.target} |"
        for f in figures
    )
    table = "\n".join(["| Measure | Result | Target |", "|---|---|---|", *rows])
    return f"{method.strip()}\n\n{table}\n\nOn {_machine()}."


def _misses(tables: Mapping[str, str]) -> Iterator[str]:
    row = re.compile(rf"^\| (.*) \| (.*){re.escape(MISSED)} \| (.*) \|$", re.MULTILINE)
    for name, table in tables.items():
        for measure, result, target in row.findall(table):
            yield f"- `{name}`: {measure}. It is {result}, and should be {target}."


def _machine() -> str:
    """Each table names its own, since a run may renew only some of them."""
    about = Path("/proc/cpuinfo")
    text = about.read_text() if about.is_file() else ""
    models = re.findall(r"model name\s*: (.*)", text)
    processor = models[0] if models else platform.processor() or platform.machine()
    system = f"{platform.system()} and Python {platform.python_version()}"
    return f"{os.cpu_count()} cores of {processor}, with {system}"
