"""A time limit for the library's own code, which a reader's instance may keep busy."""

import sys
import traceback
from collections.abc import Iterator
from contextlib import contextmanager
from types import FrameType

from nearopt.checking.clock import alarm, has_alarm
from nearopt.core.loading import working_seconds


class TooSlow(BaseException):
    """Not an Exception, so that no handler on the way takes it for a fault."""

    def __init__(self, seconds: float) -> None:
        super().__init__(f"not finished within {seconds:g} s")


@contextmanager
def limited(seconds: float) -> Iterator[None]:
    """Raise `TooSlow` in a block that takes too long. Loading a package is free."""
    end = working_seconds() + seconds

    def ring(_: object, frame: FrameType | None) -> None:
        is_late = working_seconds() > end
        if is_late and frame and _may_stop(frame):
            raise TooSlow(seconds)

    if has_alarm():
        with alarm(ring):
            yield
        return
    before = sys.gettrace()
    sys.settrace(lambda frame, *_: ring(None, frame))  # at each call, not each line
    try:
        yield
    finally:
        sys.settrace(before)


def _may_stop(frame: FrameType) -> bool:
    """Spare an import, which would be left half done, and the limit's own tidying."""
    if frame.f_globals.get("__name__") in (
        __name__,
        "contextlib",
        "signal",
        alarm.__module__,
    ):
        return False
    files = (outer.f_code.co_filename for outer, _ in traceback.walk_stack(frame))
    return not any(name.startswith("<frozen importlib") for name in files)
