"""Serve playgrounds without building the book.

Run ``python -m tools.try_playground [PROBLEM ...]``.
There is a page for each problem, such as ``paging.html`` or ``disk_cover-least.html``.
"""

import sys
import tempfile
from collections.abc import Iterable
from pathlib import Path

import nearopt
from nearopt.playing.actions import opening
from nearopt.publish.assets import write_assets
from nearopt.publish.runtime import fetch_runtime
from nearopt.publish.serve import open_server
from nearopt.scenes.playground import playground_of
from nearopt.widgets.playgrounds import PagePlayground

PAGE = """<!doctype html><html lang="en"><meta charset="utf-8"><title>{name}</title>
<meta name="viewport" content="width=device-width, initial-scale=1">
<link rel="icon" href="_static/nearopt/icon.svg">
<link rel="stylesheet" href="_static/nearopt/book.css">
<script defer data-runtime="yes" src="_static/nearopt/exercises.js"></script>
<script>
if (matchMedia("(prefers-color-scheme: dark)").matches)
  document.documentElement.dataset.theme = "dark";
</script>
<body style="max-width: 750px; margin: 1rem; font-family: sans-serif">{playground}"""


def page_name(problem: str) -> str:
    return f"{problem.replace('/', '-')}.html"


def write_pages(folder: Path, problems: Iterable[str]) -> None:
    """Fill an empty folder with the site's scripts, its Python, and the pages."""
    write_assets(folder, fetch_runtime())
    for name in problems:
        shown = PagePlayground(opening(playground_of(name))[0])
        text = PAGE.format(name=name, playground=shown.html())
        (folder / page_name(name)).write_text(text, "utf-8")


if __name__ == "__main__":
    with tempfile.TemporaryDirectory() as scratch:
        write_pages(Path(scratch), sys.argv[1:] or nearopt.problem_names())
        with open_server(Path(scratch), 0) as server:
            print(f"http://127.0.0.1:{server.server_port}/", flush=True)
            server.serve_forever()
