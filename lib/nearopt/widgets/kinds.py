"""The two widgets, each as a way to turn inputs into a reel of frames."""

import os
from collections.abc import Callable, Mapping, Sequence
from itertools import product
from typing import Any

from nearopt.core.validation import ordered
from nearopt.drawing import Frame
from nearopt.widgets.live import LiveWidget
from nearopt.widgets.page import PageWidget
from nearopt.widgets.reel import PAGE_MODE, Reel, Slider


def player(steps: Callable[..., Sequence[Frame]], /, **inputs: Any) -> object:
    """Show the frames of ``steps(**inputs)``, with buttons to play and step.

    In a notebook each input gets a text box, which takes a Python literal.
    """

    def make_reel(**given: Any) -> Reel:
        frames = steps(**given)
        if not frames:
            raise ValueError("this input has no steps to show")
        labels = [f"{n} of {len(frames)}" for n in range(1, len(frames) + 1)]
        return Reel([Slider(name="step", labels=labels)], frames.__getitem__, True)

    return _widget(make_reel, inputs)


def explorer(
    view: Callable[..., Frame], sliders: Mapping[str, Sequence[Any]], /, **inputs: Any
) -> object:
    """Show ``view(**inputs, name=value, ...)``, with a slider over each name's values.

    In a notebook the inputs and the sliders' values get text boxes.
    """

    def make_reel(**given: Any) -> Reel:
        choices = {name: list(ordered(given[name], name)) for name in sliders}
        for name, values in choices.items():
            if not values:
                raise ValueError(f"{name} needs at least one value for its slider")
        settings = list(product(*choices.values()))
        controls = [
            Slider(name=name.replace("_", " "), labels=[str(v) for v in values])
            for name, values in choices.items()
        ]

        def frame(index: int) -> Frame:
            return view(**given | dict(zip(choices, settings[index], strict=True)))

        return Reel(controls, frame, playable=False)

    values = {name: list(choices) for name, choices in sliders.items()}
    return _widget(make_reel, inputs | values)


def _widget(make_reel: Callable[..., Reel], inputs: dict[str, Any]) -> object:
    if os.environ.get(PAGE_MODE):
        return PageWidget(make_reel(**inputs))
    return LiveWidget(make_reel, inputs)
