"""Building the book, and checking an exercise in its page, by the wall clock.

A build runs a chapter on each core. A Check is timed in a new tab of Chromium, as the
better of two runs, beside the start of Pyodide with nothing of ours in it. Of each
measure the table has the worst page, and any other that misses the target.
"""

import os
import re
import shutil
import subprocess
import sys
import time
from collections.abc import Iterable, Iterator
from functools import partial
from pathlib import Path
from tempfile import TemporaryDirectory

from playwright.sync_api import Browser, Request

from benchmarks.timing import Figure, seconds
from nearopt.checking.catalog import exercises_of
from nearopt.core.resources import ROOT
from nearopt.publish.cache import CACHE_VARIABLE
from nearopt.publish.contents import Page, read_contents
from nearopt.publish.downloads import fetch
from nearopt.publish.runtime import HIGHS, NUMPY, PYODIDE
from nearopt.publish.search import MINISEARCH
from tools.chromium import offline_browser, served

BARE_WORKER = """\
import createPyodideModule from "./pyodide/pyodide.asm.js";
import { loadPyodide } from "./pyodide/pyodide.js";
const indexURL = new URL("pyodide/", import.meta.url).href;
postMessage((await loadPyodide({ indexURL, createPyodideModule })).runPython("1"));
"""
START_BARE = """url => new Promise((done) => {
  const began = performance.now();
  new Worker(url, { type: "module" }).onmessage = () => done(performance.now() - began);
})"""
PRESS_CHECK = """(box, source) => new Promise((done) => {
  const status = box.querySelector("[role=status]"), began = performance.now();
  new MutationObserver(() => status.dataset.status && done(performance.now() - began))
    .observe(status, { attributes: true });
  box.querySelector("textarea").value = source;
  box.querySelector("[name=check]").click();
})"""


def measure() -> Iterator[Figure]:
    chapters = [page for page in read_contents(ROOT)[0] if page.is_notebook]
    with TemporaryDirectory() as scratch:
        site = Path(scratch, "site")
        yield from building(site, Path(scratch, "cache"))
        yield from worst(weight(site, page) for page in chapters)
        # The site's own copy has bytecode of ours in it.
        shutil.copytree(fetch(PYODIDE), site / "bare/pyodide")
        (site / "bare/worker.js").write_text(BARE_WORKER)
        with served(site) as address, offline_browser() as browser:
            by_page = [list(checking(browser, address, page)) for page in chapters]
        for figures in zip(*by_page, strict=True):
            yield from worst(figures)


def worst(figures: Iterable[Figure]) -> list[Figure]:
    first, *others = sorted(figures, key=lambda figure: -figure.value)
    return [first, *(figure for figure in others if not figure.met)]


def weight(site: Path, page: Page) -> Figure:
    html = site / f"{page.name}.html"
    images = set(re.findall(r"_images/[\w.]+", html.read_text("utf-8")))
    size = html.stat().st_size + sum((site / name).stat().st_size for name in images)
    return Figure(f"{page.stem}, MB of page and images", size / 1e6, at_most=2)


def building(site: Path, cache: Path) -> Iterator[Figure]:
    # Downloads are not ours to time.
    for package in map(fetch, (PYODIDE, NUMPY, HIGHS, MINISEARCH)):
        shutil.copytree(package, cache / package.name)
    command = [
        sys.executable,
        "-m",
        "nearopt",
        "book",
        "--no-serve",
        "--out",
        str(site),
    ]
    env = os.environ | {CACHE_VARIABLE: str(cache)}
    logs: list[str] = []

    def build() -> None:
        logs.append(subprocess.check_output(command, env=env, text=True))

    cold, again = (seconds(build, time.perf_counter) for _ in range(2))
    yield Figure("cold build, seconds", cold)
    yield Figure("unchanged rebuild / cold build", again / cold, at_most=0.2)
    yield from worst(
        Figure(f"{name}, seconds to run", int(taken), at_most=30)
        for name, taken in re.findall(r"(\w+): ran in (\d+) s", logs[0])
    )


def checking(browser: Browser, address: str, page: Page) -> Iterator[Figure]:
    bare, first, later = [], [], []
    for _ in range(2):
        with browser.new_page() as tab:  # each has an empty cache
            tab.goto(f"{address}/{page.name}.html", wait_until="networkidle")
            bare.append(tab.evaluate(START_BARE, f"{address}/bare/worker.js"))
        with browser.new_page() as tab:
            requests: list[object] = []
            tab.context.on("request", partial(_note_runtime, requests))
            tab.goto(f"{address}/{page.name}.html", wait_until="networkidle")
            while_reading, times = len(requests), []
            for exercise in exercises_of(page.stem):
                box = tab.locator(f'[data-exercise="{exercise.id}"]')
                times.append(box.evaluate(PRESS_CHECK, exercise.solution))
                assert box.get_by_role("status").inner_text().startswith("Passed")
            first.append(times[0])
            later.append(max(times[1:]) / 1000)
    name = page.stem
    yield Figure(f"{name}, runtime files loaded by reading", while_reading, at_most=0)
    yield Figure(f"{name}, first Check / bare start", min(first) / min(bare), 1.5)
    yield Figure(f"{name}, slowest later Check, seconds", min(later), at_most=1)


def _note_runtime(seen: list[object], request: Request) -> None:
    if re.search(r"pyodide|worker\.js|\.zip", request.url):
        seen.append(request)
