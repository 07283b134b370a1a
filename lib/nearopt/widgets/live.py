"""A widget for a running notebook: text boxes for the inputs, frames on demand."""

import re
from collections.abc import Callable
from typing import Any

import traitlets

from nearopt.core.progress import Progress
from nearopt.widgets.boxes import as_text, example, read_boxes
from nearopt.widgets.kept import HERE, KeptWidget, script
from nearopt.widgets.reel import Reel


class LiveWidget(KeptWidget):
    """Recomputes when a box changes. Bad input is named, and the last picture stays.

    The browser sets `kept`, the text of each box that the reader has changed, and we
    set `verdict`: that same input, and what is wrong with it. The browser sets
    `index`, and we set `frame`.
    """

    _esm = script("controls.js", "live.js")
    _css = "\n".join(
        (HERE / name).read_text("utf-8") for name in ("controls.css", "live.css")
    )

    boxes: traitlets.List[list[str]] = traitlets.List().tag(sync=True)
    verdict = traitlets.Dict().tag(sync=True)
    controls = traitlets.Dict().tag(sync=True)
    index = traitlets.Int(0).tag(sync=True)
    frame = traitlets.Dict().tag(sync=True)

    def __init__(self, make_reel: Callable[..., Reel], inputs: dict[str, Any]) -> None:
        self._make_reel, self._inputs = make_reel, inputs
        reel = make_reel(**inputs)  # A mistake in the cell itself is raised.
        first = reel.drawn(0)
        boxes = [[name, as_text(value)] for name, value in inputs.items()]
        super().__init__(repr(boxes), boxes=boxes, verdict={"input": {}, "error": ""})
        self._show(reel, first)
        if self.kept:
            with Progress(delay=0) as progress:
                progress.show("Drawing your input… To give up, interrupt the kernel.")
                self._on_edit()
        self.observe(self._on_move, "index")
        self.observe(self._on_edit, "kept")

    def _show(self, reel: Reel, frame: dict[str, Any]) -> None:
        self._reel = reel
        # A new edition resets the browser's sliders, even if they look the same.
        edition = {"edition": self.controls.get("edition", 0) + 1}
        with self.hold_sync():
            self.frame, self.index = frame, frame["index"]
            self.controls = reel.controls() | edition

    def _on_edit(self, change: object = None) -> None:
        try:
            reel = self._make_reel(**read_boxes(self._typed(), self._inputs))
            same_sliders = not reel.playable and reel.sliders == self._reel.sliders
            self._show(reel, reel.drawn(self.index if same_sliders else 0))
            problem = ""
        except (Exception, KeyboardInterrupt) as error:  # nobody would see a traceback
            problem = self._explain(error)
        self.verdict = {"input": self.kept, "error": problem}

    def _on_move(self, change: object) -> None:
        if self.frame["index"] == self.index:
            return
        try:
            self.frame = self._reel.drawn(self.index)
        except (Exception, KeyboardInterrupt) as error:
            failed = {"index": self.index, "error": self._explain(error)}
            self.frame = self.frame | failed

    def _typed(self) -> dict[str, str]:
        return {
            name: str(self.kept[name]) for name in self._inputs if name in self.kept
        }

    def _explain(self, error: BaseException) -> str:
        """Word an error. One that names no box is laid to the changed boxes."""
        if isinstance(error, KeyboardInterrupt):
            return "Stopped before this input was drawn"
        if isinstance(error, ValueError):
            changed = " and ".join(self._typed())
            names_a_box = self._inputs.keys() & set(re.findall(r"\w+", str(error)))
            if names_a_box or not changed:
                return str(error)
            return f"After the change to {changed}: {error}"
        forms = "".join(
            f" Is {name} written like {example(self._inputs[name])}?"
            for name in self._typed()
        )
        return f"This input cannot be drawn.{forms} ({type(error).__name__}: {error})"
