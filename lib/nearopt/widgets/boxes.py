"""The text boxes of a widget: from a value to its text, and from typed text back."""

import ast
import warnings
from collections.abc import Iterator, Mapping
from typing import Any

CONTAINERS = (list, tuple, set, dict)
UNREADABLE = object()


def as_text(value: object) -> str:
    """Return what a box shows. Text goes without quotes."""
    return value if isinstance(value, str) else repr(value)


def read_boxes(typed: Mapping[str, str], defaults: Mapping[str, Any]) -> dict[str, Any]:
    """Return the defaults, with the value of each typed box in its place.

    A bare ``0`` or ``Oslo`` is read as the other boxes spell it, so that it can name
    one of their nodes. Failing that, it is text if the box began with text.

    >>> read_boxes({"edges": "[(0, 1)]", "root": "0"}, {"edges": [], "root": "s"})
    {'edges': [(0, 1)], 'root': 0}
    >>> read_boxes({"requests": "3"}, {"requests": "AB", "cache_size": 3})
    {'requests': '3', 'cache_size': 3}
    """
    values = dict(defaults) | {name: _literal(text) for name, text in typed.items()}
    listed = [
        entry
        for value in values.values()
        if isinstance(value, CONTAINERS)
        for entry in _entries(value)
    ]
    words = {entry for entry in listed if isinstance(entry, str)}
    numbers = {entry for entry in listed if isinstance(entry, int | float)}
    for name, text in typed.items():
        value, began_as_text = values[name], isinstance(defaults[name], str)
        if isinstance(value, (str, *CONTAINERS)):
            continue
        if text.strip() in words and (began_as_text or value is UNREADABLE):
            values[name] = text.strip()
        elif began_as_text and value not in numbers:
            values[name] = text
        elif value is UNREADABLE:
            raise ValueError(_how_to_write(name, defaults[name]))
    return values


def _literal(text: str) -> Any:
    try:
        with warnings.catch_warnings(action="ignore"):  # of the syntax of plain text
            return ast.literal_eval(text.strip())
    except (ValueError, SyntaxError, TypeError, MemoryError, RecursionError):
        return UNREADABLE


def _entries(container: Any) -> Iterator[Any]:
    waiting = [container]
    while waiting:
        if isinstance(item := waiting.pop(), CONTAINERS):
            waiting.extend(item.items() if isinstance(item, dict) else item)
        else:
            yield item


def example(default: object) -> str:
    """Return the beginning of a box's first value, to show its form."""
    if isinstance(default, dict):
        return repr(dict(list(default.items())[:2]))
    if isinstance(default, list):
        return repr(default[:2])
    return as_text(default)


def _how_to_write(name: str, default: object) -> str:
    hint = ""
    if isinstance(default, CONTAINERS):
        hint = ", with names in quotes and every bracket closed"
    return f"{name} cannot be read. Write it like {example(default)}{hint}"
