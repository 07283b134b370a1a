"""The limits that a runner puts on itself."""

import builtins
import contextlib
import io
import math
import resource
import signal
import sys
import time
from collections.abc import Iterator
from types import FrameType

from nearopt.checking.guard import OutOfTime, Output, refuse_input
from nearopt.course.watch import Watch, overhead

MAX_FILE_BYTES = 20_000_000
TICK_SECONDS = 0.05


class CpuGuard:
    """Counts CPU time, so that a busy machine gives the same grades as an idle one.

    A second counts for less on a processor of some `slowness`, and while the `watch`
    is holding the code back.
    """

    def __init__(self, seconds: float, slowness: float) -> None:
        self.output = Output()
        self._seconds, self._slowness, self._overhead = seconds, slowness, overhead()
        self.watch = Watch.on_demand()
        self._is_watching = False
        self.restart()
        signal.signal(signal.SIGPROF, self._tick)
        signal.setitimer(signal.ITIMER_PROF, TICK_SECONDS, TICK_SECONDS)

    def restart(self) -> None:
        """Give the full time again."""
        self._left, self._counted = self._seconds, time.process_time()
        self._count()

    @contextlib.contextmanager
    def watching(self) -> Iterator[None]:
        builtins.input, sys.stdin = refuse_input, io.StringIO()
        sys.stdout = sys.stderr = self.output
        with self.watch.watching():
            self._is_watching = True
            try:
                yield
            finally:
                self._is_watching = False

    def _tick(self, number: int, frame: FrameType | None) -> None:
        self._count()
        if self._left <= 0 and self._is_watching:
            error = OutOfTime()
            error.seconds = self._seconds
            raise error

    def _count(self) -> None:
        now = time.process_time()
        scale = self._slowness * (self._overhead if self.watch.is_on else 1)
        self._left -= (now - self._counted) / scale
        self._counted = now
        if self._left > 0:  # for a long built-in call, or a loop that catches it all
            most = math.ceil(now + self._left * self._slowness) + 1
            _lower(resource.RLIMIT_CPU, most)


def limit_space(megabytes: float) -> None:
    """Bound this process's memory, and the files that it writes."""
    _lower(resource.RLIMIT_AS, int(megabytes * 2**20))
    _lower(resource.RLIMIT_FSIZE, MAX_FILE_BYTES)
    _lower(resource.RLIMIT_CORE, 0)


def _lower(kind: int, most: int) -> None:
    with contextlib.suppress(ValueError, OSError):  # macOS has no limit on memory
        resource.setrlimit(kind, (most, resource.getrlimit(kind)[1]))
