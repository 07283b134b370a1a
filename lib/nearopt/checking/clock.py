"""The time that an answer has used, counted as on the reference machine.

Its course is cut into stretches. After each, the device's speed is measured, and the
stretch is charged at that speed. A check that ends in the first is never measured.
"""

import math
import signal
import sys
import threading
from collections.abc import Callable, Iterator
from contextlib import contextmanager
from types import FrameType

from nearopt.checking.pace import slowness
from nearopt.core.loading import working_seconds

TIME_LIMIT = 4
"""Seconds of the reference machine for an answer, over all the cases of one check."""
MAX_SLOWNESS = 15
"""So that no loop runs for much more than a minute, whatever the device."""
STRETCH_SECONDS = 0.5
RING_SECONDS = 0.05


class Clock:
    """Runs between `start` and `stop`, any number of times."""

    def __init__(self) -> None:
        self.seconds = 0.0
        """Real time, in all the stretches that have been charged."""
        self._charged = 0.0
        self._stretch = 0.0  # of the present stretch, before the last start
        self._started = math.inf
        self._slowness = 1.0

    def start(self) -> None:
        self._started = working_seconds()

    def stop(self) -> None:
        self._stretch += max(0.0, working_seconds() - self._started)
        self._started = math.inf

    @property
    def is_running(self) -> bool:
        return self._started < math.inf

    @property
    def is_up(self) -> bool:
        return self._charged >= TIME_LIMIT

    @property
    def is_due(self) -> bool:
        """Whether a stretch has ended. Cheap enough to ask at every line."""
        return self._stretch + working_seconds() - self._started >= STRETCH_SECONDS

    def charge(self) -> None:
        """End a stretch. The time that the measuring takes is not counted."""
        self.stop()
        before, self._slowness = self._slowness, min(slowness(), MAX_SLOWNESS)
        # A stretch is much too long if the program was suspended, or the lid closed.
        counted = min(self._stretch, 2 * STRETCH_SECONDS)
        # Load may have come or gone in between: give the benefit of the doubt.
        self._charged += counted / max(before, self._slowness)
        self.seconds += self._stretch
        self._stretch = 0.0
        self.start()


def real_seconds() -> float:
    """Say how long the limit is on this device, if its speed stays as it is."""
    return TIME_LIMIT * min(slowness(), MAX_SLOWNESS)


def has_alarm() -> bool:
    """Say whether `alarm` works here, and would take nobody else's timer."""
    if sys.platform == "emscripten":
        return True
    return (
        hasattr(signal, "setitimer")
        and threading.current_thread() is threading.main_thread()
        and signal.getsignal(signal.SIGALRM) is not None  # None was set from C
        and signal.getitimer(signal.ITIMER_REAL)[0] == 0
    )


@contextmanager
def alarm(ring: Callable[[int, FrameType | None], None]) -> Iterator[None]:
    """Interrupt the block many times a second, at almost no cost to it."""
    handler = signal.signal(signal.SIGALRM, ring)
    try:
        _ring_every(RING_SECONDS)
        yield
    finally:
        _ring_every(0)
        signal.signal(signal.SIGALRM, handler)


def _ring_every(seconds: float) -> None:
    if sys.platform != "emscripten":  # in the page, worker.js sends the signal
        signal.setitimer(signal.ITIMER_REAL, seconds, seconds)
