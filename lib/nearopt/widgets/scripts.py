"""The playground's scripts, to which the page and the notebook each add a host."""

from pathlib import Path

FRONT = Path(__file__).parent / "front"
HOSTS = ("page.js", "live.js")
SCRIPTS = [
    FRONT.parent / "editor.js",
    *(file for file in sorted(FRONT.glob("*.js")) if file.name not in HOSTS),
]
