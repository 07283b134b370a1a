"""A base for widgets that outlive their kernel, in JupyterLab and Notebook 7.

kept.js writes the reader's input into the cell's metadata, which JupyterLab sends
along whenever the cell runs. On each save it also writes the widget's traits where
JupyterLab looks for them on opening, whatever the setting "save widget state" says.
"""

import hashlib
from collections import Counter
from pathlib import Path
from typing import Any

import anywidget
import traitlets
from IPython.core.getipython import get_ipython

HERE = Path(__file__).parent
METADATA_KEY = "nearopt_input_v1"
"""In a cell's metadata: the `kept` of each of its widgets, by the widget's slot."""
WITHOUT_VIEW = "A widget. Run this cell in JupyterLab to bring it to life."

_made: Counter[tuple[str, str]] = Counter()
"""How many widgets each run of a cell has made, of each opening."""


def script(*names: str) -> str:
    """Join kept.js and the named files of this folder, for a widget's `_esm`."""
    return "\n".join((HERE / name).read_text("utf-8") for name in ("kept.js", *names))


class KeptWidget(anywidget.AnyWidget):
    """Saved with its notebook. Its script must call `keepInNotebook` of kept.js.

    `kept` holds the reader's input as JSON, and either side may set it. It starts as
    the reader left it in this cell, provided that `opening`, a text of the widget's
    arguments, is the same: a change to the cell's code wins over earlier input.
    It comes from the notebook's file, so check it like any other input.
    """

    kept = traitlets.Dict().tag(sync=True)
    _place = traitlets.Dict().tag(sync=True)

    def __init__(self, opening: str, **traits: Any) -> None:
        request = _running_request()
        metadata = request.get("metadata") or {}
        digest = hashlib.sha256(ascii(opening).encode()).hexdigest()[:12]
        run = (request.get("msg_id", ""), digest)
        _made[run] += 1
        slot = f"{digest}-{_made[run]}"
        slots = metadata.get(METADATA_KEY)
        kept = slots.get(slot) if isinstance(slots, dict) else None
        super().__init__(kept=kept if isinstance(kept, dict) else {}, **traits)
        self._place = {
            "model": self.model_id,
            "cell": metadata.get("cellId"),
            "key": METADATA_KEY,
            "slot": slot,
        }

    def __repr__(self) -> str:
        """Say what a viewer without widgets, or an untrusted notebook, shows."""
        return WITHOUT_VIEW


def _running_request() -> dict[str, Any]:
    """Return the message that asked for this cell to run, if a kernel runs it."""
    kernel = getattr(get_ipython(), "kernel", None)
    return {} if kernel is None else dict(kernel.get_parent())
