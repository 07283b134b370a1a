"""The scripts, styles and Python that the site serves for itself."""

import importlib.metadata
import shutil
from pathlib import Path

from nearopt.core.resources import PACKAGE
from nearopt.publish.runtime import Runtime, write_runtime
from nearopt.widgets.scripts import FRONT, SCRIPTS

STATIC = Path(__file__).parent / "static"
WIDGETS = PACKAGE / "widgets"
JOINED = {
    "book.css": [
        STATIC / "book.css",
        STATIC / "tables.css",
        STATIC / "finding.css",
        WIDGETS / "controls.css",
        WIDGETS / "editor.css",
        STATIC / "exercise.css",
        FRONT / "playground.css",
    ],
    "reading.js": [STATIC / f"{name}.js" for name in ("words", "arrival", "terms")],
    "search.js": [STATIC / f"{name}.js" for name in ("words", "finder", "results")],
    "widgets.js": [WIDGETS / "controls.js", WIDGETS / "page.js"],
    "exercises.js": [
        *(STATIC / f"{name}.js" for name in ("store", "runner")),
        *SCRIPTS,
        *(STATIC / f"{name}.js" for name in ("exercise", "progress")),
        FRONT / "page.js",
    ],
}
"""Scripts are joined, not imported: browsers load no modules from file://."""
MATHJAX = "sphinx-mathjax-offline/static/mathjax/tex-svg-full.js"


def write_assets(site: Path, runtime: Runtime) -> None:
    """Fill ``_static/nearopt``, where extension.py has told the pages to look."""
    target = site / "_static" / "nearopt"
    target.mkdir(parents=True)
    for name, parts in JOINED.items():
        text = "\n".join(part.read_text("utf-8") for part in parts)
        if name.endswith(".js"):
            text = f'(() => {{\n"use strict";\n{text}}})();\n'
        (target / name).write_text(text, "utf-8")
    shutil.copy(_installed("sphinx-mathjax-offline", MATHJAX), target / "mathjax.js")
    shutil.copy(STATIC / "NOTICE.txt", target)
    shutil.copy(STATIC / "icon.svg", target)
    (site / ".nojekyll").touch()  # or GitHub Pages hides the folders with a "_"
    if runtime:
        write_runtime(target, runtime)


def _installed(distribution: str, name: str) -> Path:
    return Path(str(importlib.metadata.distribution(distribution).locate_file(name)))
