"""Search by section, with MiniSearch. Without it, Sphinx's search by page stays.

The index and the engine are plain scripts, so they load from ``file://`` too.
"""

import json
import shutil
from collections.abc import Collection, Mapping, Sequence
from pathlib import Path, PurePosixPath

from bs4 import BeautifulSoup

from nearopt.publish import reference
from nearopt.publish.downloads import Package
from nearopt.publish.sections import Section
from nearopt.publish.soup import element

MINISEARCH = Package(
    "MiniSearch",
    "7.2.0",
    "dqT2XBYUOZOiC5t2HRnwADjhNS2cecp9u+TJRiJ1Qp/f"
    "5qjkeT5APcGPjHw+bz89Ms8Jp+cG4AlE+QZ/QnDglg==",
    {"dist/umd/index.js": "minisearch.js", "LICENSE.txt": "minisearch-LICENSE.txt"},
    loss="The book's search will find whole pages, not sections.",
)
SCRIPTS = ("minisearch.js", "sections.js", "search.js", "mathjax.js")
"""In this order, so that MathJax finds the excerpts in the page."""
GROUPS = ("Chapters", "Glossary and overviews", "Manual", "API reference")
"""The results come in these groups, in this order."""
NO_ENGINE = (
    '<p class="nearopt-result">This copy of the book was built without its search '
    "library, which could not be fetched. Results are whole pages, not sections.</p>"
)


def connect(page: BeautifulSoup, *, has_engine: bool) -> None:
    """Make a page load the scripts that its part in the search needs, and no others."""
    results = page.find(id="search-results")
    if results and not has_engine:
        results.insert_before(element(NO_ENGINE))
        return
    # The theme puts Sphinx's search into every page. Ours uses only its stemmer.
    unused = {"searchtools.js", "searchindex.js"}
    if not results:
        unused.add("language_data.js")
    for script in page.select("script[src]"):
        if PurePosixPath(str(script["src"])).name in unused:
            script.decompose()
    if results:
        tags = (f'<script defer src="_static/nearopt/{s}"></script>' for s in SCRIPTS)
        results.insert_after(*map(element, tags))


def write_index(
    site: Path,
    engine: Path,
    sections: Mapping[str, Sequence[Section]],
    lessons: Collection[str],
) -> None:
    """Write the engine and each page's sections, for search.js."""
    entries = [
        {
            "page": name,
            "title": found[0].heading.partition(":")[0],
            "group": _group(name, lessons),
            **vars(section),
        }
        for name, found in sections.items()
        for section in found
        if section.passages
    ]
    data = json.dumps({"groups": GROUPS, "sections": entries}, separators=(",", ":"))
    target = site / "_static" / "nearopt"
    (target / "sections.js").write_text(f"const BOOK = {data};\n", "utf-8")
    shutil.copytree(engine, target, dirs_exist_ok=True)
    (site / "searchindex.js").unlink()


def _group(name: str, lessons: Collection[str]) -> str:
    chapters, overviews, manual, api = GROUPS
    if name in lessons:
        return chapters
    return {"docs": manual, reference.FOLDER: api}.get(name.split("/")[0], overviews)
