"""Running a learner's code with a clock on it, and its output kept apart.

This catches mistakes, and is no sandbox. An alarm reads the clock. Where there is none,
as on Windows or in a thread, a trace function reads it between lines. Neither gets a
turn during one very long built-in call, which has to be interrupted from outside.
"""

import builtins
import dis
import io
import sys
from collections.abc import Iterator
from contextlib import contextmanager, nullcontext, redirect_stderr, redirect_stdout
from types import FrameType
from typing import Any, NoReturn

from nearopt.checking.clock import TIME_LIMIT, Clock, alarm, has_alarm

OUTPUT_LIMIT = 2000
"""Characters of printed output to keep."""
CHECKERS = (
    "nearopt.checking.attempt",
    "nearopt.checking.clock",
    "nearopt.checking.guard",
    "nearopt.core.loading",
    "nearopt.course",
)
"""The modules that set a guard up and take it down, and must not be stopped midway."""
JUMP_TO_ITSELF = bytes([dis.opmap["JUMP_BACKWARD"], 1])
"""``while True: pass`` on one line, for which Python 3.11 reports no new line."""


class OutOfTime(BaseException):
    """Not an Exception, so that ``except Exception`` in the answer lets it through."""

    guard: "Guard | None" = None
    seconds: float = TIME_LIMIT

    def __del__(self) -> None:
        # Python drops a trace function that raises. If a bare `except:` has just
        # swallowed this error, the answer is still running: start the trace again.
        if self.guard is not None:
            self.guard.trace_running_frames(sys._getframe(1))


class Output(io.TextIOBase):
    """A stream that keeps only its beginning."""

    def __init__(self) -> None:
        self.text = ""

    def write(self, text: str, /) -> int:
        if len(self.text) <= OUTPUT_LIMIT:
            self.text += text[: OUTPUT_LIMIT + 1]
            if len(self.text) > OUTPUT_LIMIT:
                self.text = self.text[:OUTPUT_LIMIT] + "\n[the rest is not shown]"
        return len(text)


class Guard:
    """The time used and the output so far, shared by all calls of one check."""

    def __init__(self) -> None:
        self.output = Output()
        self._clock = Clock()
        self._has_rung_out = False

    @contextmanager
    def watching(self) -> Iterator[None]:
        """Count the time of the functions that the block calls."""
        ask, stdin = builtins.input, sys.stdin
        builtins.input = refuse_input
        sys.stdin = io.StringIO()  # `exit()` closes whatever is here
        try:
            with (
                redirect_stdout(self.output),
                redirect_stderr(self.output),
                self._timing(),
            ):
                yield
        finally:
            builtins.input, sys.stdin = ask, stdin

    @contextmanager
    def _timing(self) -> Iterator[None]:
        tracer, by_alarm = sys.gettrace(), has_alarm()
        with alarm(self._ring) if by_alarm else nullcontext():
            try:
                self._clock.start()
                # Many calls may each end before the alarm's first ring.
                if not by_alarm or self._is_late():
                    sys.settrace(self._trace)
                yield
            finally:
                self._clock.stop()
                if sys.gettrace() is not tracer:
                    sys.settrace(tracer)

    def trace_running_frames(self, frame: FrameType | None) -> None:
        """Read the clock at each line of the answer's frames that have begun."""
        if self._clock.is_running:
            while frame is not None and _is_ours(frame):
                frame = frame.f_back
            while frame is not None and not _is_ours(frame):
                frame.f_trace = self._trace
                frame = frame.f_back
            sys.settrace(self._trace)

    def _is_late(self) -> bool:
        if self._clock.is_due:
            sys.call_tracing(self._charge, ())
        return self._clock.is_running and self._clock.is_up

    def _charge(self) -> None:
        """Measure under any trace that the answer has, so that it is not charged."""
        sys.settrace(sys.gettrace())  # in 3.11, call_tracing alone does not resume it
        self._clock.charge()

    def _ring(self, number: int, frame: FrameType | None) -> None:
        if frame is None or not self._is_late():
            return
        # If it has rung out before, the answer caught the error and is holding it.
        if self._has_rung_out or _is_ours(frame):
            self.trace_running_frames(frame)
        if not _is_ours(frame):
            self._has_rung_out = True
            raise self._out_of_time()

    def _trace(self, frame: FrameType, event: str, argument: object) -> Any:
        if event == "call":
            if _is_ours(frame):
                return None
            if JUMP_TO_ITSELF in frame.f_code.co_code:
                frame.f_trace_opcodes = True
        elif event in ("line", "opcode") and self._is_late():
            raise self._out_of_time()
        return self._trace

    def _out_of_time(self) -> OutOfTime:
        error = OutOfTime()
        error.guard = self
        error.seconds = float(f"{self._clock.seconds:.2g}")
        return error


def _is_ours(frame: FrameType) -> bool:
    module = str(frame.f_globals.get("__name__"))
    return module == "contextlib" or module.startswith(CHECKERS)


def refuse_input(prompt: object = "", /) -> NoReturn:
    """Stand in for `input` while an answer is judged."""
    raise RuntimeError("input() has nobody to ask; use the function's arguments")
