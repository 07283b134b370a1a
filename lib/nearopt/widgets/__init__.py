"""The playground, the step player and the parameter explorer.

In a notebook they recompute on the reader's own input. While the book is built they
put what they show into the page instead, which has no kernel.
"""

from nearopt.widgets.kinds import explorer, player
from nearopt.widgets.playgrounds import playground

__all__ = ["explorer", "player", "playground"]
