"""The clock of a search that may take exponential time."""

from nearopt.core.errors import NotSolvedError
from nearopt.core.loading import working_seconds
from nearopt.core.validation import non_negative


class Deadline:
    """The moment `time_limit` seconds from now. All stages of a search share one.

    >>> Deadline(60).passed, Deadline(0).passed
    (False, True)
    >>> print(Deadline(0).missed(3, 5))
    no optimum within time_limit=0 s; the optimum lies between 3 and 5
    """

    def __init__(self, time_limit: float) -> None:
        self.time_limit = non_negative(time_limit, "time_limit")
        self._end = working_seconds() + self.time_limit

    @property
    def left(self) -> float:
        """The seconds that remain, or 0."""
        return max(self._end - working_seconds(), 0)

    @property
    def passed(self) -> bool:
        return working_seconds() >= self._end

    def missed(self, lower_bound: float, upper_bound: float) -> NotSolvedError:
        """Return the error to raise, with what is known of the optimum."""
        cause = f"no optimum within time_limit={self.time_limit} s"
        return NotSolvedError(cause, lower_bound, upper_bound)
