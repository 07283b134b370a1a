"""Calling the page's Python from a test, on a page that holds nothing else."""

import json
from contextlib import contextmanager

from nearopt.publish.assets import STATIC, write_assets
from tools.chromium import served

PAGE = """<!doctype html><link rel="icon" href="data:,">
<script src="_static/nearopt/runner.js" data-runtime="yes"></script>"""
BEGIN = """([entry, text, needs]) => {
  const controller = new AbortController(), notes = (window.notes = []);
  window.stopCall = () => controller.abort();
  const onNote = (...note) => notes.push(note);
  window.outcome = callPython(entry, text, { needs, onNote, signal: controller.signal })
    .then((answer) => ({ answer }), ({ stage, message }) => ({ stage, message }));
}"""


@contextmanager
def bare_page(folder, runtime):
    """Serve a runtime with runner.js alone, and give the address."""
    write_assets(folder, runtime)
    (folder / "_static/nearopt/runner.js").write_bytes(
        (STATIC / "runner.js").read_bytes()
    )
    (folder / "index.html").write_text(PAGE)
    with served(folder) as address:
        yield address


def begin(tab, program, needs=()):
    """Start a program, whose variable `answer` will be sent back as JSON."""
    run = f"exec({program!r}, names := {{}})"
    text = f"{run} or __import__('json').dumps(names.get('answer'))"
    tab.evaluate(BEGIN, ["builtins:eval", text, list(needs)])


def outcome(tab, program=None, needs=()):
    if program is not None:
        begin(tab, program, needs)
    return tab.evaluate("window.outcome")


def answer(tab, program, needs=()):
    found = outcome(tab, program, needs)
    assert "answer" in found, found
    return json.loads(found["answer"])
