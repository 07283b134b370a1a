"""Numbers and lists as they stand in a picture or a caption."""

from collections.abc import Iterable

from nearopt.core.tables import format_cell


def shown(value: object) -> str:
    """Write a number to about four digits, and anything else as it is."""
    return format_cell(value.item() if hasattr(value, "item") else value)


def several(amount: float, noun: str, plural: str | None = None) -> str:
    """Count something.

    >>> several(1, "disk"), several(1200, "point"), several(2, "city", "cities")
    ('1 disk', '1,200 points', '2 cities')
    """
    return f"{shown(amount)} {noun if amount == 1 else plural or noun + 's'}"


def listed(things: Iterable[object]) -> str:
    """Join things as in prose.

    >>> listed("ABC"), listed([1 / 3]), listed([])
    ('A, B and C', '0.3333', 'none')
    """
    *others, last = [shown(thing) for thing in things] or ["none"]
    return f"{', '.join(others)} and {last}" if others else last
