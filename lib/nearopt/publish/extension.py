"""The Sphinx extension that _config.yml loads."""

import re
from typing import Any

from sphinx.application import Sphinx

from nearopt.publish import directives

PUNCTUATED = re.compile(r'<span class="math [^>]*>[^<]*</span>[.,;:?)]+')


def _drop_thebe(app: Sphinx, page: str, template: str, context: Any, _: Any) -> None:
    # Jupyter Book always adds Thebe, which would fetch a kernel from another host.
    for kind in ("script_files", "css_files"):
        context[kind][:] = [
            asset
            for asset in context[kind]
            if "thebe" not in f"{asset.filename} {asset.attributes}".lower()
        ]


def _add_icon(app: Sphinx, page: str, template: str, context: Any, _: Any) -> None:
    context["favicon_url"] = context["pathto"]("_static/nearopt/icon.svg", True)


def _mend_body(app: Sphinx, page: str, template: str, context: Any, _: Any) -> None:
    if "body" in context:
        # MyST-NB's label hides a fold's visible words from voice control.
        body = context["body"].replace(' aria-label="Toggle hidden content"', "")
        # A formula is a picture to the browser, which would break the line after it.
        unbroken = r'<span class="text-nowrap">\g<0></span>'
        context["body"] = PUNCTUATED.sub(unbroken, body)


def _add_exercises(app: Sphinx) -> None:
    runtime: dict[str, Any] = {
        "data-runtime": "yes" if app.config.nearopt_runtime else "no"
    }
    app.add_js_file("nearopt/exercises.js", loading_method="defer", **runtime)


def setup(app: Sphinx) -> None:
    """Register the directives, and the files that assets.py will write."""
    app.add_config_value("nearopt_runtime", False, "env")
    app.add_config_value("nearopt_solutions", True, "env")
    app.add_directive("source", directives.SourceDirective)
    app.add_directive("exercise", directives.ExerciseDirective)
    app.add_directive("progress", directives.ProgressDirective)
    app.connect("doctree-resolved", directives.fill_progress)
    app.connect("html-page-context", _drop_thebe, priority=900)
    app.connect("html-page-context", _add_icon, priority=900)
    app.connect("html-page-context", _mend_body, priority=900)
    app.add_css_file("nearopt/book.css")
    app.add_js_file("nearopt/reading.js", loading_method="defer")
    app.add_js_file("nearopt/widgets.js", loading_method="defer")
    app.connect("builder-inited", _add_exercises)
