"""Trying one algorithm on instance after instance, beside the optimum."""

import math
from dataclasses import dataclass, replace
from functools import partial
from typing import Any

from nearopt.checking.blame import describe
from nearopt.checking.guard import Guard, OutOfTime
from nearopt.contract import saving
from nearopt.contract.outcomes import SOLVER_TOLERANCE, ratio_of
from nearopt.contract.problem import Instance, suited_to
from nearopt.core.errors import NotSolvedError
from nearopt.experiments.entrants import SAMPLES, Crashed, Entrant, Infeasible, Score

OPTIMUM_SECONDS = 10


@dataclass(frozen=True)
class Trial:
    """An instance, the `best` result for it, and a `score` or a `failure` or both."""

    instance: Instance
    best: Any
    score: Score | None = None
    ratio: float = math.inf
    failure: str | None = None
    is_too_slow: bool = False
    rejected: Any = None
    """What the algorithm returned, if that was no solution."""


class Trials:
    """Counts the instances that an entrant is tried on, and tries none twice."""

    def __init__(self, entrant: Entrant, seconds: float = OPTIMUM_SECONDS) -> None:
        self._seconds = seconds
        self.entrant, self.problem = entrant, entrant.problem
        self.count = 0
        self.obstacle = ""
        """Why the optimum was last out of reach."""
        self._record = 0.0
        self._known: dict[str, Trial | None] = {}

    def on(self, instance: Instance) -> Trial | None:
        """Return the trial, or None if the instance is invalid or too hard."""
        key = saving.dumps("", instance)
        if key not in self._known:
            self._known[key] = self._tried(instance)
        return self._known[key]

    def again(self, trial: Trial, samples: int) -> Trial:
        """Estimate an expectation afresh, as a search picks the luckiest estimate."""
        fresh = range(SAMPLES, SAMPLES + samples)
        return self._judged(Trial(trial.instance, trial.best), fresh)

    def _tried(self, instance: Instance) -> Trial | None:
        problem, limit = self.problem, {"time_limit": self._seconds}
        try:
            problem.validate(**instance)
            best = problem.optimum(**instance, **suited_to(problem.optimum, limit))
        except (ValueError, NotSolvedError) as error:
            self.obstacle = str(error)
            return None
        self.count += 1
        judge = partial(self._judged, Trial(instance, best), range(SAMPLES))
        trial = judge()
        if (
            self.entrant.own
            and trial.score
            and not trial.score.average
            and trial.ratio > self._record
        ):
            self._record = (
                trial.ratio
            )  # which may be luck, with coins that we cannot see
            if judge().ratio != trial.ratio:
                self.entrant = replace(self.entrant, has_own_coins=True)
                return judge()
        return trial

    def _judged(self, trial: Trial, samples: range) -> Trial:
        try:
            score = self._score(trial.instance, samples)
        except OutOfTime as error:
            error.guard = None
            return replace(trial, failure=describe(error), is_too_slow=True)
        except Infeasible as error:
            failure = f"Its solution is infeasible: {error}"
            return replace(trial, failure=failure, rejected=error.solution)
        except Crashed as error:
            return replace(trial, failure=str(error))
        except Exception as error:
            return replace(trial, failure=f"It raised {type(error).__name__}: {error}")
        ratio = ratio_of(score.value, trial.best.value, self.problem.maximize)
        broken = self._broken_promise(score, trial)
        return replace(trial, score=score, ratio=ratio, failure=broken)

    def _score(self, instance: Instance, samples: range) -> Score:
        if self.entrant.library:
            return self.entrant.score(instance, samples)
        with Guard().watching():  # which stops a loop, and keeps prints off the screen
            return self.entrant.score(instance, samples)

    def _broken_promise(self, score: Score, trial: Trial) -> str | None:
        """Hold the library to what it says is proved. This should find nothing."""
        slack, maximize = 1 + SOLVER_TOLERANCE, self.problem.maximize
        if score.breach and score.breach > (score.allowed_breach or math.inf) * slack:
            return f"It breaks its constraint by more than proved: {score.breach:.6g}"
        if score.guarantee is None or score.average == "sampled":
            return None
        additive = self.entrant.library and self.entrant.library.additive
        spare = additive(**suited_to(additive, trial.instance)) if additive else 0
        value = score.value + (spare if maximize else -spare)
        if (
            ratio_of(max(value, 0), trial.best.value, maximize)
            > score.guarantee * slack
        ):
            return f"It does worse than its guarantee, {score.guarantee:.6g}"
        return None
