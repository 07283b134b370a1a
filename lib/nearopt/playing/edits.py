"""From what the reader did to a new draft."""

from collections.abc import Mapping
from typing import Any

from nearopt.playing.drafts import Draft
from nearopt.scenes import Change, Field, Handle, Number, Scene, Setting

SMALLEST_RANDOM = 6


def setting_fields(draft: Draft) -> list[Field]:
    """Give each of the problem's parameters a box or a menu."""
    whole = draft.playground.problem.defaults | draft.instance
    return [_field(each, whole[each.keyword]) for each in draft.playground.settings]


def _field(setting: Setting, value: Any) -> Field:
    keyword, kind = setting
    if isinstance(kind, Number):
        return kind.field(value, lambda number: Change({keyword: number}))
    label, values = kind
    chosen = next((name for name in values if values[name] == value), "")
    return Field(label, chosen, lambda name: Change({keyword: values[name]}), [*values])


def gesture(draft: Draft, board: Scene, action: Mapping[str, Any]) -> Change:
    """Return the change that an action on the board, or on a control, asks for."""
    match action:
        case {"key": key} if key in board.handles:
            return _on_handle(board.handles[key], action)
        case {"kind": "field", "label": label, "text": text} if "key" not in action:
            fields = [*setting_fields(draft), *board.fields]
            return next(each for each in fields if each.label == label).enter(text)
        case {"kind": "button", "label": label} if "key" not in action:
            return board.buttons[label]()
        case {"kind": "click", "spot": [x, y]}:
            for area, add in board.surfaces:
                if area.holds((x, y)):
                    return add((x, y))
    return Change()  # What it was meant for has gone meanwhile.


def _on_handle(handle: Handle, action: Mapping[str, Any]) -> Change:
    (x, y), (wide, high) = handle.spot, handle.step
    match action:
        case {"kind": "drag", "spot": [across, down]} if handle.move:
            return handle.move((across if wide else x, down if high else y))
        case {"kind": "nudge", "by": [across, down]} if handle.nudge:
            return handle.nudge(across, down)
        case {"kind": "nudge", "by": [across, down]} if handle.move:
            return handle.move((x + across * wide, y + down * high))
        case {"kind": "press"} if handle.press:
            return handle.press()
        case {"kind": "button", "label": label} if label in handle.actions:
            return handle.actions[label]()
        case {"kind": "field", "label": label, "text": text}:
            for field in handle.fields:
                if field.label == label:
                    return field.enter(text)
    return Change()


def fixed_parameters(draft: Draft) -> dict[str, Any]:
    """Return the settings that a random instance can be given."""
    problem = draft.playground.problem
    keywords = {each.keyword for each in draft.playground.settings}
    kept = keywords & draft.instance.keys() & {*problem.parameters}
    return {keyword: draft.instance[keyword] for keyword in kept}


def random_draft(draft: Draft, seed: int) -> Draft:
    """Draw an instance like the present one, with its settings if they allow it."""
    playground, problem = draft.playground, draft.playground.problem
    size = problem.size(**problem.defaults | draft.instance)
    size = min(max(size, SMALLEST_RANDOM), playground.max_size)
    fixed = {
        k: v for k, v in fixed_parameters(draft).items() if k not in playground.redrawn
    }
    try:
        return Draft.of(playground, problem.random_instance(size, seed, **fixed))
    except ValueError:
        return Draft.of(playground, problem.random_instance(size, seed))
