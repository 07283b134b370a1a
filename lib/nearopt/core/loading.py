"""The time that the page spends on loading packages, which no limit should count.

There, the first use of a package may download it. Elsewhere nothing is counted.
"""

import time
from collections.abc import Iterator
from contextlib import contextmanager

_spent = 0.0
_since: float | None = None


def loading_seconds() -> float:
    """Return all the time spent on loading so far, with any that is under way."""
    return _spent + (0 if _since is None else time.monotonic() - _since)


def working_seconds() -> float:
    """Read a clock that stands still while a package loads."""
    return time.monotonic() - loading_seconds()


@contextmanager
def loading() -> Iterator[None]:
    """Count the block's time as loading, unless a block around it does."""
    global _spent, _since
    if _since is not None:
        yield
        return
    _since = time.monotonic()
    try:
        yield
    finally:
        _spent, _since = loading_seconds(), None
