"""The book's own directives: ``source``, ``exercise`` and ``progress``."""

from html import escape
from typing import Any

from docutils import nodes
from sphinx.application import Sphinx
from sphinx.util.docutils import SphinxDirective

from nearopt.checking import Exercise
from nearopt.checking.catalog import find_exercise
from nearopt.publish.errors import BuildError
from nearopt.publish.listings import listing

CHOICES = """\
<form hidden><div class="nearopt-clashes"></div>
<template><fieldset><legend></legend><div>
<div><label><input type="radio" value="mine" checked> Keep mine</label>
<pre tabindex="0"></pre></div>
<div><label><input type="radio" value="file"> Take the file's</label>
<pre tabindex="0"></pre></div>
</div></fieldset></template>
<p class="nearopt-buttons"><button>Apply</button>
<button type="button" name="all">Select all of the file's</button></p></form>"""
"""Where progress.js asks which code to keep, when a loaded file has other code."""


def _html(text: str) -> nodes.raw:
    return nodes.raw("", text, format="html")


def _python(code: str) -> nodes.literal_block:
    return nodes.literal_block(code, code, language="python")


def _anchor(exercise: Exercise) -> str:
    return "exercise-" + exercise.id.replace("/", "-")


def _exercises_by_page(app: Sphinx) -> dict[str, list[str]]:
    found: dict[str, list[str]] = vars(app.env).setdefault("nearopt_exercises", {})
    return found


class SourceDirective(SphinxDirective):
    """Shows functions of the library, each named as ``module:function``."""

    required_arguments = 1
    final_argument_whitespace = True
    has_content = True

    def run(self) -> list[nodes.Node]:
        try:
            return [_python(listing(" ".join([*self.arguments, *self.content])))]
        except BuildError as error:
            raise self.error(str(error)) from None


class ExerciseDirective(SphinxDirective):
    """Shows an exercise, in the elements that exercise.js brings to life."""

    required_arguments = 1

    def run(self) -> list[nodes.Node]:
        try:
            exercise = find_exercise(self.arguments[0])
        except ValueError as error:
            raise self.error(str(error)) from None
        page = _exercises_by_page(self.env.app).setdefault(self.env.docname, [])
        page.append(exercise.id)
        parts: list[nodes.Node] = [_html(self._opening(exercise))]
        parts += self.parse_text_to_nodes(exercise.text)
        parts.append(_html(self._editor(exercise)))
        for number, hint in enumerate(exercise.hints, start=1):
            parts.append(_html('<div class="nearopt-hint" tabindex="-1" hidden>'))
            parts += self.parse_text_to_nodes(f"**Hint {number}.** {hint}")
            parts.append(_html("</div>"))
        if self.config.nearopt_solutions:
            parts.append(_html("<details><summary>Solution</summary>"))
            parts += [_python(exercise.solution), _html("</details>")]
        return [*parts, _html("</div>")]

    def _opening(self, exercise: Exercise) -> str:
        return (
            f'<div class="nearopt-exercise" id="{_anchor(exercise)}" '
            f'data-exercise="{escape(exercise.id)}">'
            f"<h3>{escape(exercise.title)} <small>{exercise.difficulty}</small>"
            '<small class="nearopt-solved" hidden>✓ solved</small></h3>'
        )

    def _editor(self, exercise: Exercise) -> str:
        keys = f"{_anchor(exercise)}-keys"
        return (
            '<div class="nearopt-editor"><div aria-hidden="true"></div>'
            f'<textarea aria-label="Your code for: {escape(exercise.title)}" '
            f'aria-describedby="{keys}" wrap="off" spellcheck="false" '
            'autocapitalize="off" autocomplete="off" autocorrect="off">'
            f"{escape(exercise.starter)}</textarea></div>"
            f'<p class="nearopt-keys" id="{keys}">Once you type or click in the '
            "editor, Tab indents, and Esc then Tab leaves it. Ctrl+Enter checks.</p>"
            '<p class="nearopt-buttons">'
            '<button type="button" name="check">Check</button>'
            '<button type="button" name="hint">Show a hint</button>'
            '<button type="button" name="reset">Reset</button>'
            '<button type="button" name="stop" hidden>Stop</button></p>'
            '<div role="status" class="nearopt-verdict"></div>'
            '<p class="nearopt-notice" hidden></p>'
            '<p class="nearopt-reminder" hidden>Saved in this browser only, which may '
            "clear it: Safari does after seven days without a visit. "
            '<button type="button" name="download">Download my answers</button></p>'
        )


class Progress(nodes.General, nodes.Element):
    """Holds the place of the progress list until all chapters have been read."""


class ProgressDirective(SphinxDirective):
    """Lists every exercise by chapter, for progress.js to mark."""

    def run(self) -> list[nodes.Node]:
        return [Progress()]


def fill_progress(app: Sphinx, doctree: Any, docname: str) -> None:
    """Replace each `Progress` by the chapters' exercises, in the book's order."""
    for node in list(doctree.findall(Progress)):
        pages = [p for p in app.env.collect_relations() if p in _exercises_by_page(app)]
        chapters = "".join(_chapter_progress(app, docname, page) for page in pages)
        node.replace_self(
            _html(
                '<div class="nearopt-progress"><p class="nearopt-buttons">'
                '<button type="button" name="download">Download my answers</button>'
                '<button type="button" name="load">Load answers</button>'
                '<input type="file" accept=".json" aria-label="Answers file" hidden>'
                f'</p><p role="status"></p>{CHOICES}{chapters}</div>'
            )
        )


def _chapter_progress(app: Sphinx, here: str, page: str) -> str:
    address = escape(app.builder.get_relative_uri(here, page))
    title = escape(app.env.titles[page].astext())
    exercises = [find_exercise(name) for name in _exercises_by_page(app)[page]]
    items = "".join(
        f'<li data-progress="{escape(exercise.id)}">'
        f'<a href="{address}#{_anchor(exercise)}">{escape(exercise.title)}</a>: '
        "<span></span></li>"
        for exercise in exercises
    )
    return (
        f'<div class="nearopt-chapter"><h2>{title}</h2><p><progress value="0" '
        f'max="{len(exercises)}" aria-label="{title}"></progress> '
        f'<span class="nearopt-count"></span></p><ul>{items}</ul></div>'
    )
