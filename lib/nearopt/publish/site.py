"""Building the site, unless the output folder already holds it."""

import tempfile
from pathlib import Path

from nearopt.core.resources import ROOT
from nearopt.publish import cache, folder
from nearopt.publish.downloads import fetch_or_warn
from nearopt.publish.runtime import fetch_runtime
from nearopt.publish.search import MINISEARCH

SOURCES = ("book", "docs", "_config.yml", "_toc.yml")


def build_site(out: Path, *, solutions: bool = True) -> None:
    """Put the site into `out`. If the build fails, what was there stays."""
    out.mkdir(parents=True, exist_ok=True)
    folder.refuse_to_overwrite(out, ["index.html"])
    runtime, engine = fetch_runtime(), fetch_or_warn(MINISEARCH)
    fingerprint = cache.digest(
        [
            cache.environment_digest(),
            *cache.code_digests().values(),
            *(cache.path_digest(ROOT / name) for name in SOURCES),
            *(f"with {name}" for name in runtime),
            "with MiniSearch" if engine else "without",
            "with solutions" if solutions else "without",
        ]
    )
    if folder.is_current(out, fingerprint):
        print(f"The book in {out} is up to date")
        return
    # Importing Jupyter and Sphinx takes longer than all of the above.
    from nearopt.publish.render import render

    with tempfile.TemporaryDirectory() as scratch:
        site = render(Path(scratch), runtime, engine, solutions=solutions)
        folder.install(site, out, fingerprint)
    print(f"The book is in {out}")
