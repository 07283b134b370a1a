"""A problem's picture, described once: for the playground, and for ``--plot``.

Nothing here needs Matplotlib, so that all of it runs in the page.
"""

from nearopt.scenes import colours
from nearopt.scenes.handles import Change, Field, Handle, Number
from nearopt.scenes.items import Items
from nearopt.scenes.playground import Adversary, Playground, Setting
from nearopt.scenes.scene import WIDTH, Scene
from nearopt.scenes.steps import Narration, Step
from nearopt.scenes.watching import watch
from nearopt.scenes.wording import listed, several, shown

__all__ = [
    "WIDTH",
    "Adversary",
    "Change",
    "Field",
    "Handle",
    "Items",
    "Narration",
    "Number",
    "Playground",
    "Scene",
    "Setting",
    "Step",
    "colours",
    "listed",
    "several",
    "shown",
    "watch",
]
