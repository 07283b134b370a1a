"""Each chapter's playground in Chromium, on its opening instance, by the wall clock.

An edit is an arrow key on the first handle that moves the instance. It is answered
when the chosen algorithm and the optimum both show their values. Its allowance is five
times what those two take natively on that instance, plus 100 ms, and the figure is the
median of five edits. A first answer is that to the first edit in a new tab with an
empty cache, beside the start of Pyodide and the import of NumPy with nothing of ours in
them. Each is the better of two runs. A randomised algorithm counts as answered by its
first run, as natively; the mean of 16 follows.
"""

import shutil
import time
from collections.abc import Iterator
from pathlib import Path
from statistics import median
from tempfile import TemporaryDirectory

from playwright.sync_api import Browser

import nearopt
from benchmarks.book import START_BARE
from benchmarks.timing import Figure, seconds
from nearopt.contract.catalog import packages
from nearopt.playing import actions
from nearopt.playing.drafts import Draft
from nearopt.playing.session import accepted
from nearopt.publish.downloads import fetch
from nearopt.publish.runtime import NUMPY, PYODIDE
from nearopt.scenes.playground import playground_of
from tools.chromium import offline_browser, served
from tools.try_playground import page_name, write_pages

BARE_WORKER = """\
import createPyodideModule from "./pyodide/pyodide.asm.js";
import { loadPyodide } from "./pyodide/pyodide.js";
const indexURL = new URL("pyodide/", import.meta.url).href;
const [pyodide, wheel] = await Promise.all([
  loadPyodide({ indexURL, createPyodideModule }),
  fetch("numpy.whl").then((response) => response.arrayBuffer()),
]);
pyodide.unpackArchive(wheel, "wheel");
postMessage(pyodide.runPython("import numpy"));
"""
EDIT = """(root, [handle, key]) => new Promise((done) => {
  const text = root.querySelector(".np-text textarea"), before = text.value;
  const rows = ['.np-chosen[data-value]', '[data-algorithm="optimum"][data-value]'];
  const began = performance.now();
  new MutationObserver(() => {
    const hasValues = rows.every((row) => root.querySelector(row));
    if (hasValues && text.value !== before) done(performance.now() - began);
  }).observe(root, { attributes: true, subtree: true });
  [...root.querySelectorAll("[data-handle]")].find((h) => h.dataset.handle === handle)
    .dispatchEvent(new KeyboardEvent("keydown", { key }));
})"""
ARROWS = {"ArrowUp": (0, -1), "ArrowRight": (1, 0), "Delete": None}
EDITS = 5


def measure() -> Iterator[Figure]:
    with TemporaryDirectory() as scratch:
        site = Path(scratch)
        write_pages(site, packages())
        shutil.copytree(fetch(PYODIDE), site / "bare/pyodide")
        shutil.copy(next(fetch(NUMPY).iterdir()), site / "bare/numpy.whl")
        (site / "bare/worker.js").write_text(BARE_WORKER)
        with served(site) as address, offline_browser() as browser:
            for name in packages():
                yield from playing(browser, address, name)


def playing(browser: Browser, address: str, name: str) -> Iterator[Figure]:
    handle, key, edited = an_edit(name)
    bare, first, later = [], [], []
    for _ in range(2):
        with browser.new_page() as tab:
            tab.goto(f"{address}/{page_name(name)}")
            bare.append(tab.evaluate(START_BARE, f"{address}/bare/worker.js"))
        with browser.new_page() as tab:
            tab.goto(f"{address}/{page_name(name)}")
            root, times = tab.locator("[data-playground]"), []
            for _ in range(1 + EDITS):
                times.append(root.evaluate(EDIT, [handle, key]))
                root.locator("[name=undo]").click()
                tab.wait_for_selector("[data-playground]:not([aria-busy=true])")
            first.append(times[0])
            later.append(median(times[1:]))
    allowance = 5 * native_milliseconds(name, edited) + 100
    yield Figure(f"{name}, edit / its allowance", min(later) / allowance, at_most=1)
    yield Figure(
        f"{name}, first answer / bare start", min(first) / min(bare), at_most=2
    )


def an_edit(name: str) -> tuple[str, str, Draft]:
    """Find a handle and a key that give another valid instance."""
    draft, board = accepted(actions.opening(playground_of(name))[0])
    for key, by in ARROWS.items():
        action = (
            {"kind": "nudge", "by": by} if by else {"kind": "button", "label": "Remove"}
        )
        for handle in board.handles:
            try:
                edited = actions.act(draft, board, action | {"key": handle})[0]
            except ValueError:
                continue
            if edited.saved != draft.saved and not edited.fault:
                return handle, key, edited
    raise LookupError(f"no key edits {name}")


def native_milliseconds(name: str, draft: Draft) -> float:
    problem = nearopt.problem(name)
    algorithm = next(iter(problem.algorithms.values()))

    def both() -> None:
        algorithm(**draft.instance)
        problem.optimum(**draft.instance)

    return 1000 * min(seconds(both, time.perf_counter) for _ in range(3))
