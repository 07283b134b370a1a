"""Everything that a reader can do to a draft, other than searching."""

import base64
import json
import pprint
from collections.abc import Mapping
from typing import Any

from nearopt.checking.catalog import find_exercise
from nearopt.checking.run import check_source
from nearopt.contract import links
from nearopt.playing import edits
from nearopt.playing.drafts import Draft
from nearopt.playing.limits import TooSlow, limited
from nearopt.playing.own import OWN
from nearopt.playing.views import View
from nearopt.scenes import Playground, Scene
from nearopt.scenes.playground import playground_of

READING_SECONDS = 10


def opening(playground: Playground, title: str | None = None) -> tuple[Draft, View]:
    """Return a preset, by default the first, and the algorithm that it is meant for."""
    instance, algorithm = playground.presets[title or next(iter(playground.presets))]
    return Draft.of(playground, instance), {"algorithm": algorithm} if algorithm else {}


def act(draft: Draft, board: Scene, action: Mapping[str, Any]) -> tuple[Draft, View]:
    """Return the draft that follows, and what else the front end should be told."""
    match action:
        case {"kind": "preset", "title": title}:
            return opening(draft.playground, title)
        case {"kind": "variant", "name": name}:
            playground = playground_of(name)
            return opening(playground)[0], {
                "algorithm": next(iter(playground.problem.algorithms))
            }
        case {"kind": "random", "seed": seed}:
            return edits.random_draft(draft, seed), {}
        case {"kind": "read", "data": data, "name": name, "options": options}:
            found, said = _read(draft, base64.b64decode(data), name, options)
            return _of_this_package(found, draft), {"said": said}
        case {"kind": "open", "fragment": fragment}:
            return _opened(fragment, draft)
        case {"kind": "restore", "draft": text}:
            return _of_this_package(_restored(text), draft), {}
        case {"kind": "share", "algorithm": algorithm, "code": code}:
            extras = {"algorithm": algorithm} | ({"code": code} if code else {})
            return draft, {"link": links.packed(draft.content() | extras)}
        case {"kind": "hand in", "isJudged": is_judged}:
            return draft, _handed_in(draft, is_judged)
    change = edits.gesture(draft, board, action)
    return draft.changed(change), {"focus": change.focus}


def _read(draft: Draft, data: bytes, name: str, options: str) -> tuple[Draft, str]:
    from nearopt.playing.files import read_file  # which loads NetworkX

    try:
        with limited(READING_SECONDS):
            return read_file(draft, data, name, options)
    except TooSlow:
        raise ValueError(
            f"{name or 'the text'} was not read within {READING_SECONDS:g} s; "
            "larger instances are for “nearopt solve”"
        ) from None


def _restored(text: str) -> Draft:
    try:
        return Draft.read(json.loads(text))
    except Exception:
        raise ValueError("your earlier input is damaged, and cannot be shown") from None


def _of_this_package(found: Draft, present: Draft) -> Draft:
    new, old = (each.playground.problem.name.split("/")[0] for each in (found, present))
    if new != old:
        raise ValueError(
            f"this is an instance of {new}, which has a chapter of its own"
        )
    return found


def _opened(fragment: str, present: Draft) -> tuple[Draft, View]:
    content = links.unpacked(fragment)
    try:
        found = Draft.read(content)
    except Exception:
        raise ValueError(links.DAMAGED) from None
    names = found.playground.problem.algorithms
    chosen, code = content.get("algorithm"), content.get("code")
    told = {
        "algorithm": chosen if chosen in [*names, OWN] else next(iter(names)),
        "code": code if isinstance(code, str) else None,
    }
    return _of_this_package(found, present), told


def adversary_view(draft: Draft) -> View | None:
    """Name the adversary exercise, and say why the instance does not suit it, if so."""
    if not (adversary := draft.playground.adversary):
        return None
    obstacle = draft.fault
    try:
        obstacle or draft.playground.given(adversary.answer, draft.instance)
    except ValueError as error:
        obstacle = str(error)
    return {"exercise": adversary.exercise, "obstacle": obstacle}


def _handed_in(draft: Draft, is_judged: bool) -> View:
    adversary = draft.playground.adversary
    assert adversary
    answer = draft.playground.given(adversary.answer, draft.instance)
    written = pprint.pformat(answer, width=72, compact=True, sort_dicts=False)
    source = (
        f"def {find_exercise(adversary.exercise).name}():  # from the playground\n"
        f"    return {written.replace(chr(10), chr(10) + ' ' * 11)}\n"
    )
    if is_judged:
        return {"said": str(check_source(adversary.exercise, source))}
    return {"handedIn": {"exercise": adversary.exercise, "source": source}}
