"""What the algorithms and the optimum make of one instance, found one at a time."""

from collections.abc import Iterable
from dataclasses import dataclass
from typing import Any

from nearopt.checking.blame import describe
from nearopt.checking.guard import Guard, OutOfTime
from nearopt.contract.outcomes import GRACE, bound_when_stopped, explained, tightest
from nearopt.contract.problem import Bound, suited_to
from nearopt.core.errors import NotSolvedError
from nearopt.experiments.entrants import Crashed, Infeasible, Score, entrant
from nearopt.playing.drafts import Draft
from nearopt.playing.limits import TooSlow, limited
from nearopt.playing.own import own_entrant

OPTIMUM = "optimum"
BOUND_SECONDS = 3


@dataclass(frozen=True)
class Outcome:
    """A `score`, or else the `failure` that stands in its place."""

    score: Score | None = None
    failure: str = ""
    is_out_of_time: bool = False
    is_provisional: bool = False
    """Whether the score is that of one run, and the mean of many is still to come."""
    printed: str = ""
    bound: Bound | None = None
    """For an optimum that is out of reach."""


def run_library(
    draft: Draft, name: str, seconds: float, is_first: bool = False
) -> Outcome:
    """Run one of the problem's algorithms. At first, one run will do for a mean."""
    problem = draft.playground.problem
    chosen, algorithm = entrant(problem, name), problem.algorithms[name]
    try:
        with limited(seconds):
            if is_first and algorithm.is_randomised and not algorithm.expectation:
                return Outcome(chosen.once(draft.instance, 0)[0], is_provisional=True)
            return Outcome(chosen.score(draft.instance))
    except TooSlow as error:
        return Outcome(failure=str(error), is_out_of_time=True)
    except Exception as error:
        return Outcome(failure=draft.plain(explained(error, seconds)[1]))


def run_own(draft: Draft, source: str) -> Outcome:
    """Run the reader's code under a guard, and price what it returns."""
    guard, score, failure, is_late = Guard(), None, "", False
    try:
        own = own_entrant(draft.playground.problem, source, guard)
        with guard.watching():
            score = own.score(draft.instance)
    except OutOfTime as error:
        error.guard = None
        failure, is_late = describe(error), True
    except Infeasible as error:
        failure = f"Your solution is not feasible: {draft.plain(error)}"
    except Crashed as error:
        failure, is_late = str(error), str(error).startswith("Stopped after")
    except Exception as error:  # from pricing something that is no solution at all
        failure = f"Your solution must be {draft.playground.problem.form} ({error})"
    return Outcome(score, failure, is_late, printed=guard.output.text)


def run_optimum(draft: Draft, seconds: float) -> Outcome:
    """Find the optimum, or else a bound on it."""
    problem, instance = draft.playground.problem, draft.instance
    limit = suited_to(problem.optimum, {"time_limit": seconds})
    try:
        with limited(seconds + GRACE * bool(limit)):
            best = problem.optimum(**instance, **limit)
        return Outcome(Score(best.value, problem.solution(best), seconds=0))
    except (TooSlow, NotSolvedError) as error:
        reached = (
            None
            if isinstance(error, TooSlow)
            else bound_when_stopped(error, problem.maximize)
        )
        return without_optimum(draft, f"not found within {seconds:g} s", True, reached)
    except Exception as error:
        return without_optimum(draft, draft.plain(explained(error, seconds)[1]))


def without_optimum(
    draft: Draft, why: str, is_out_of_time: bool = False, reached: Bound | None = None
) -> Outcome:
    """Let a bound stand in."""
    problem = draft.playground.problem
    try:
        with limited(BOUND_SECONDS):
            general = problem.bound(**draft.instance)
    except (TooSlow, Exception):
        general = None
    bound = tightest([general, reached], problem.maximize)
    return Outcome(failure=why, is_out_of_time=is_out_of_time, bound=bound)


def best_bound(outcomes: Iterable[Outcome], maximize: bool) -> Bound | None:
    """Return the tightest bound on the optimum that any run has proved."""
    found: list[Any] = []
    for outcome in outcomes:
        found.append(outcome.bound)
        if outcome.score and outcome.score.proves is not None:
            found.append(Bound(outcome.score.proves, "an algorithm's own run"))
    return tightest(found, maximize)
