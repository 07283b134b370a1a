"""The frames in which the tree algorithm sets its prices."""

from collections.abc import Hashable, Iterable
from functools import partial

from nearopt.budget_allocation.figures.sketch import Sketch
from nearopt.budget_allocation.figures.steps_trees import price_story
from nearopt.budget_allocation.instances import Link
from nearopt.drawing import Frame


def price_frames(links: Iterable[Link], root: Hashable) -> list[Frame]:
    """Replay the tree algorithm: an edge a frame, first upwards and then down."""
    sketch = Sketch(links, root)
    frames = []
    for caption, node, shares, notes in price_story(sketch.tree, sketch.names):
        alt = f"The tree, with the edge to {sketch.names[node]} marked. {caption}"
        ends = [sketch.tree.parent[node], node]
        frames.append(
            Frame(caption, partial(sketch.draw, alt, shares, notes, marked=ends))
        )
    return frames
