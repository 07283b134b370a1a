"""The steps of a run: as its chapter tells them, or else line by line."""

import inspect
import reprlib
from collections.abc import Callable, Iterator, Sequence
from dataclasses import dataclass
from functools import partial
from itertools import islice
from types import CodeType
from typing import Any

from nearopt.checking.guard import Guard
from nearopt.checking.run import FILENAME
from nearopt.experiments.entrants import Entrant, entrant
from nearopt.playing.drafts import Draft
from nearopt.playing.own import own_entrant
from nearopt.scenes import Scene, shown
from nearopt.scenes.steps import listing_of
from nearopt.scenes.watching import Moment, watch_where

MAX_STEPS = 400
Draw = Callable[[Scene], object]


@dataclass(frozen=True)
class Run:
    """A listing, and for each step a caption, the index of a line, and a picture."""

    listing: Sequence[str]
    steps: Sequence[tuple[str, int, Draw]]


def library_run(draft: Draft, name: str) -> Run:
    """Replay one of the problem's algorithms."""
    playground = draft.playground
    if name not in playground.narrations:
        function = playground.problem.algorithms[name].function
        lines, first = inspect.getsourcelines(function)
        chosen, code = entrant(playground.problem, name), function.__code__
        steps = _by_lines(draft, chosen, lambda other: other is code, first)
        return _cut([line.rstrip() for line in lines], steps)
    functions, narrate = playground.narrations[name]
    listing = listing_of(functions)
    told = playground.given(narrate, draft.instance)
    return _cut(listing, ((s.caption, _find(s.line, listing), s.draw) for s in told))


def own_run(draft: Draft, source: str) -> Run:
    """Follow the reader's code."""

    def is_theirs(code: CodeType) -> bool:
        return code.co_filename == FILENAME and not code.co_name.startswith("<")

    guard = Guard()
    own = own_entrant(draft.playground.problem, source, guard)
    with guard.watching():
        return _cut(source.splitlines(), _by_lines(draft, own, is_theirs, first=1))


def _cut(listing: Sequence[str], steps: Iterator[tuple[str, int, Draw]]) -> Run:
    kept = list(islice(steps, MAX_STEPS + 1))
    if len(kept) > MAX_STEPS:
        caption, line, draw = kept.pop()
        kept.append((f"{caption} The run goes on, but no more is shown.", line, draw))
    return Run(listing, kept)


def _find(phrase: str, listing: Sequence[str]) -> int:
    for index, line in enumerate(listing):
        if phrase in line:
            return index
    raise LookupError(f"no line of the listing has {phrase!r}")


def _by_lines(
    draft: Draft, chosen: Entrant, is_watched: Callable[[CodeType], bool], first: int
) -> Iterator[tuple[str, int, Draw]]:
    def picture(solution: Any) -> Draw:
        return partial(
            draft.playground.draw, solution=solution, instance=draft.instance
        )

    scores = []
    moments = watch_where(
        lambda: scores.append(chosen.once(draft.instance, 0)[0]), is_watched
    )
    before = {key: _brief.repr(value) for key, value in draft.instance.items()}
    for moment in moments:
        now = _variables(moment)
        news = [f"{key} = {now[key]}" for key in now if now[key] != before.get(key)]
        before |= now
        caption = "; ".join(news[:4]) or "no variable changes"
        yield f"After this line, {caption}.", moment.number - first, picture(None)
    value = f"{draft.playground.problem.objective} {shown(scores[0].value)}"
    last = moments[-1].number - first if moments else 0
    yield f"The run has ended, with {value}.", last, picture(scores[0].solution)


_brief = reprlib.Repr()
_brief.maxlist = _brief.maxtuple = _brief.maxdict = _brief.maxset = 10
_brief.maxother = 60


def _variables(moment: Moment) -> dict[str, str]:
    return {
        name: _brief.repr(value)
        for name, value in moment.names.items()
        if name != "self" and not callable(value)
    }
