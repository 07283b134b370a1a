"""The playground: as a widget for a running notebook, and as a part of a built page."""

import hashlib
import json
import os
from collections.abc import Mapping
from contextlib import suppress
from html import escape
from typing import Any

import traitlets

from nearopt.contract.problem import Instance
from nearopt.drawing.panels import scene_picture
from nearopt.playing.actions import opening
from nearopt.playing.drafts import Draft
from nearopt.playing.session import Session
from nearopt.scenes.playground import playground_of
from nearopt.widgets.kept import HERE, KeptWidget, script
from nearopt.widgets.reel import PAGE_MODE
from nearopt.widgets.scripts import FRONT, SCRIPTS


def playground(name: str, instance: Mapping[str, Any] | None = None) -> Any:
    """Show an instance that can be edited by hand, with what the algorithms make of it.

    Parameters
    ----------
    name
        One of `nearopt.problem_names()`.
    instance
        The one to open with. By default it is the chapter's running example.

    Returns
    -------
    widget
        Its ``instance`` is the one in the picture, and can be set too.

    Examples
    --------
    >>> shown = playground("paging", {"requests": list("ABCA"), "cache_size": 2})
    >>> shown.instance["cache_size"]
    2
    """
    chosen = playground_of(name)
    if instance is None:
        draft = opening(chosen)[0]
    else:
        draft = Draft.of(chosen, chosen.problem.checked(instance))
    return PagePlayground(draft) if os.environ.get(PAGE_MODE) else LivePlayground(draft)


class PagePlayground:
    """Shows as HTML for the page, and as a picture for a saved notebook."""

    def __init__(self, draft: Draft) -> None:
        self.instance = draft.instance
        self._session = Session()
        self._view = self._session.settle(draft, is_patient=True)

    def html(self) -> str:
        """Return the element that front/page.js brings to life."""
        view = self._view
        edition = hashlib.sha256(json.dumps(view).encode()).hexdigest()[:12]
        # With no "<" left, no label can close the script element.
        state = json.dumps({"view": view, "edition": edition}).replace("<", "\\u003c")
        heading, picture = view["panels"][0]
        name = escape(view["problem"])
        return (
            f'<div class="nearopt-playground" data-playground="{name}">'
            f'<script type="application/json">{state}</script><noscript>'
            f"{escape(heading)}. To change the input, turn JavaScript on.{picture}"
            "</noscript></div>"
        )

    def _repr_mimebundle_(self, **_: Any) -> tuple[dict[str, str], dict[str, Any]]:
        panels = self._session.panels
        alt = "A playground. " + ". ".join(heading for heading, _ in panels)
        data, metadata = scene_picture(panels, f"{alt}.")._repr_mimebundle_()
        return data | {"text/html": self.html()}, metadata


class LivePlayground(KeptWidget):
    """The browser sends requests as messages, and sets `view` and `kept` after each.

    Whoever sets `view` to another instance, every display of the widget follows.
    """

    _esm = script(*(str(file) for file in [*SCRIPTS, FRONT / "live.js"]))
    _css = "\n".join(
        file.read_text("utf-8")
        for file in (HERE / "editor.css", FRONT / "playground.css")
    )

    first = traitlets.Dict().tag(sync=True)
    view = traitlets.Dict().tag(sync=True)

    def __init__(self, draft: Draft) -> None:
        self._session = Session()
        first = self._session.settle(draft)
        super().__init__(draft.saved, first=first, view=first)
        self._draft = first["draft"]
        with suppress(Exception):  # What the notebook's file holds may be anything.
            kept = Draft.read(json.loads(self.kept["draft"]))
            self.view = self._session.settle(kept, self.kept.get("algorithm"))
            self._draft = self.view["draft"]
        self.on_msg(self._answer)

    @property
    def instance(self) -> Instance:
        """A copy of the instance in the picture, whether or not it is valid."""
        return Draft.read(json.loads(self._draft)).instance

    @instance.setter
    def instance(self, instance: Mapping[str, Any]) -> None:
        chosen = Draft.read(json.loads(self._draft)).playground
        draft = Draft.of(chosen, chosen.problem.checked(instance))
        self.view = self._session.settle(draft, self.view["algorithm"])
        self._draft = self.view["draft"]

    def _answer(self, _: object, message: Mapping[str, Any], __: object) -> None:
        try:
            reply = self._session.respond(json.loads(message["request"]))
        except (Exception, KeyboardInterrupt) as error:  # nobody would see a traceback
            self.send({"id": message["id"], "error": f"Python stopped: {error!r}"})
            return
        self._draft = reply["draft"]
        self.send({"id": message["id"], "reply": json.dumps(reply)})
