"""The build, on a copy of the project whose book is one tiny chapter."""

import os
import shutil
import subprocess
import sys

import pytest

from nearopt.core.resources import ROOT
from nearopt.publish.downloads import fetch
from nearopt.publish.runtime import PYODIDE

CHAPTER = """\
---
file_format: mystnb
kernelspec:
  name: python3
---

# Tiny

{prose}

```{{code-cell}} ipython3
{code}
```
"""


class Project:
    def __init__(self, root):
        self.root, self.out = root, root / "site"
        for name in ("lib", "exercises"):
            shutil.copytree(ROOT / name, root / name)
        for name in ("book", "docs"):
            (root / name).mkdir()
        shutil.copy(ROOT / "_config.yml", root)
        shutil.copy(ROOT / "book" / "references.bib", root / "book")
        (root / "_toc.yml").write_text("format: jb-book\nroot: book/index\n")

    def write(self, prose="Words.", code="1"):
        (self.root / "book/index.md").write_text(CHAPTER.format(prose=prose, code=code))

    def append(self, name, line):
        with (self.root / name).open("a") as file:
            print(line, file=file)

    def run(self, *arguments, **variables):
        env = os.environ | {"PYTHONPATH": str(self.root / "lib")} | variables
        command = [sys.executable, "-m", "nearopt", *map(str, arguments)]
        done = subprocess.run(command, env=env, capture_output=True, text=True)
        assert "Traceback" not in done.stderr
        return done.returncode, done.stdout + done.stderr

    def build(self, **variables):
        return self.run("book", "--no-serve", "--out", self.out, **variables)


@pytest.fixture
def project(tmp_path):
    return Project(tmp_path)


@pytest.mark.parametrize(
    ("chapter_text", "cause"),
    [
        ({"code": "1 / 0"}, "ZeroDivisionError"),
        ({"prose": "[gone](gone.md)"}, "target not found"),
        ({"prose": "#### A heading out of turn"}, "WARNING"),
        ({"prose": "{cite}`nobody`"}, "no entry nobody"),
        ({"prose": ":::{exercise} paging/gone\n:::"}, "is unknown"),
        ({"prose": ":::{source} nearopt.paging:gone\n:::"}, "cannot show the source"),
        ({"prose": "{ref}`elsewhere`"}, "no plain Markdown"),
    ],
)
def test_a_fault_fails_the_build(project, chapter_text, cause):
    project.write(**chapter_text)
    status, printed = project.build()
    assert status == 1 and cause in printed
    assert not (project.out / "index.html").exists()


def test_a_damaged_bibliography_is_named(project):
    project.write(prose="{cite}`carmi`")
    project.append("book/references.bib", "@misc{open, title")
    status, printed = project.build()
    assert status == 1 and "references.bib: " in printed


def test_a_chapter_runs_again_just_when_its_code_changes(project):
    project.append("lib/nearopt/paging/lru.py", "MARK = 'first'")
    project.write(
        prose=":::{exercise} paging/phases\n:::",
        code="from nearopt.paging.lru import MARK\nprint(MARK * 2)",
    )
    page = project.out / "index.html"
    assert "running" in project.build()[1] and "firstfirst" in page.read_text()
    assert "up to date" in project.build()[1]
    project.append("lib/nearopt/exact_delays/blocks.py", "# another chapter's")
    assert "index: unchanged" in project.build()[1]
    project.append("lib/nearopt/paging/lru.py", "MARK = 'second'")
    assert "running" in project.build()[1] and "secondsecond" in page.read_text()
    project.append("exercises/paging.py", "# this chapter's")
    assert "index: running" in project.build()[1]


def test_other_peoples_files_are_never_overwritten(project):
    project.write()
    project.out.mkdir()
    (project.out / "index.html").write_text("mine")
    status, printed = project.build()
    assert status == 1 and "choose another folder" in printed
    assert (project.out / "index.html").read_text() == "mine"


def test_mistakes_on_the_command_line_are_explained(project):
    assert (
        "is a file, not a folder"
        in project.run("notebooks", project.root / "_toc.yml")[1]
    )
    assert "not a port" in project.run("book", "--port", "99999")[1]
    assert "--no-serve" in project.run("book", "--help")[1]


def test_the_book_builds_when_nothing_can_be_fetched(project):
    project.write(prose=":::{exercise} paging/phases\n:::")
    status, printed = project.build(
        NEAROPT_CACHE=str(project.root / "cache"),
        npm_config_cache=str(project.root / "npm"),
        npm_config_offline="true",
    )
    assert status == 0 and "Pyodide could not be fetched" in printed
    assert 'data-runtime="no"' in (project.out / "index.html").read_text()
    assert "MiniSearch could not be fetched" in printed
    search = (project.out / "search.html").read_text()
    assert "Results are whole pages" in search and "searchtools.js" in search
    assert "tini" in (project.out / "searchindex.js").read_text()  # the title, stemmed


@pytest.mark.skipif(not os.environ.get("CI"), reason="downloads Pyodide; set CI=1")
def test_pyodide_is_fetched_on_a_machine_without_node(tmp_path, monkeypatch):
    monkeypatch.setenv("PATH", str(tmp_path))
    monkeypatch.setenv("NEAROPT_CACHE", str(tmp_path))
    assert (fetch(PYODIDE) / "pyodide.asm.wasm").read_bytes().startswith(b"\0asm")


def test_a_courses_copy_has_no_solutions(project):
    pencil = ":::{dropdown} Answer\nForty-two.\n:::"
    project.write(prose=f":::{{exercise}} paging/victim\n:::\n\n{pencil}\n\nThe end.")
    secrets = ("last_two", "Forty-two")

    def shown():
        files = [project.out / "index.html", project.out / "_sources/index.ipynb"]
        texts = [file.read_text() for file in files]
        assert all("choose_victim" in text and "The end." in text for text in texts)
        return {secret in text for secret in secrets for text in texts}

    assert project.build()[0] == 0 and shown() == {True}
    switch = ("--no-serve", "--no-solutions", "--out", project.out)
    assert project.run("book", *switch)[0] == 0 and shown() == {False}
