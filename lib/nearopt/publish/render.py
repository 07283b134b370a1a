"""Handing the executed chapters to Jupyter Book."""

from collections.abc import Iterator
from pathlib import Path
from typing import Any

import yaml
from jupyter_book.sphinx import build_sphinx

from nearopt.core.files import write_whole
from nearopt.core.resources import ROOT
from nearopt.publish import reference
from nearopt.publish.assets import write_assets
from nearopt.publish.cells import as_bytes
from nearopt.publish.contents import Page, add_sections, read_contents
from nearopt.publish.errors import BuildError
from nearopt.publish.execute import run_chapters
from nearopt.publish.finish import finish_pages
from nearopt.publish.markup import site_markdown
from nearopt.publish.notebooks import Outputs, saved_notebook, site_notebook
from nearopt.publish.overviews import Overviews
from nearopt.publish.runtime import Runtime


def render(
    scratch: Path, runtime: Runtime, engine: Path | None, *, solutions: bool
) -> Path:
    """Build the whole site under `scratch`, and return its folder.

    `runtime` and `engine` hold the page's Python and MiniSearch, as far as they could
    be fetched.
    """
    stage, site = scratch / "stage", scratch / "site"
    pages, contents = read_contents(ROOT, solutions=solutions)
    print("Running the chapters", flush=True)
    outputs = run_chapters([page for page in pages if page.is_notebook])
    for name, data in _sources(pages, contents, outputs):
        write_whole(stage / name, data)

    print("Writing the pages", flush=True)
    status = build_sphinx(
        stage,
        site,
        noconfig=True,
        path_config=str(ROOT / "_config.yml"),
        confoverrides={
            "external_toc_path": str(stage / "_toc.yml"),
            "nb_execution_mode": "off",
            "latex_individualpages": False,  # Jupyter Book insists on this key
            "nearopt_runtime": bool(runtime),
            "nearopt_solutions": solutions,
        },
        quiet=True,
        warningiserror=True,
        keep_going=True,
    )
    if status != 0:
        raise BuildError("Sphinx reported the problems above, and each one counts")
    for page, shown in outputs.items():
        download = site / "_sources" / f"{page.name}.ipynb"
        write_whole(download, as_bytes(saved_notebook(page, shown)))
    write_assets(site, runtime)
    finish_pages(site, pages, engine)
    return site


def _sources(
    pages: list[Page], contents: dict[str, Any], outputs: dict[Page, Outputs]
) -> Iterator[tuple[str, bytes]]:
    """Yield the files that Sphinx reads."""
    overviews = Overviews(pages, outputs)
    for page in pages:
        if page in outputs:
            yield f"{page.name}.ipynb", as_bytes(site_notebook(page, outputs[page]))
        else:
            yield f"{page.name}.md", overviews.fill(site_markdown(page)).encode()
        if page.name == reference.FOLDER:
            sections = {reference.page_name(p): p for p in reference.packages(pages)}
            add_sections(contents, page.name, list(sections))
            for name, package in sections.items():
                yield f"{name}.rst", reference.page_text(package, pages).encode()
    yield "_toc.yml", yaml.safe_dump(contents).encode()
