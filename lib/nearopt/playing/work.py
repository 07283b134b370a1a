"""The runs that a playground owes its reader, and those that it has made."""

import importlib
import sys
import time
from collections.abc import Sequence
from dataclasses import dataclass, replace

from nearopt.checking.guard import OutOfTime
from nearopt.playing import results
from nearopt.playing.drafts import Draft
from nearopt.playing.limits import TooSlow, limited
from nearopt.playing.own import OWN
from nearopt.playing.results import OPTIMUM, Outcome
from nearopt.playing.stepping import Run, library_run, own_run

STEPS = "steps"
MEAN = "mean"
"""The further runs of a randomised algorithm, which come last."""
CHOSEN_SECONDS, OTHER_SECONDS, PATIENT_SECONDS = 6, 2, 20
"""An edit waits for the run that is under way, so that is long only on request."""
QUICK_SECONDS = 0.06
"""Runs that took no longer last time, together, are made at once after an edit."""


@dataclass(frozen=True, kw_only=True)
class Wishes:
    """What the reader wants to see of a draft.

    Attributes
    ----------
    code, run
        The reader's code if it is to run, and how often they have pressed Run.
    step
        Which step to show, if any.
    is_patient
        Whether they have asked to wait longer.
    """

    algorithm: str
    code: str | None = None
    run: int = 0
    step: int | None = None
    is_patient: bool = False


class Work:
    """Keeps the outcomes for the latest instance, and makes missing ones in turn."""

    def __init__(self) -> None:
        self._instance, self._code = "", tuple[object, ...]()
        self._is_patient = False
        self._outcomes: dict[str, Outcome] = {}
        self._runs: dict[str, Run | str] = {}
        self._hang: Outcome | None = None
        self._seconds: dict[tuple[str, str], float] = {}

    def turn_to(self, draft: Draft, wishes: Wishes) -> None:
        """Forget what no longer holds."""
        self._draft, self._wishes = draft, wishes
        if draft.saved != self._instance:
            self._instance, self._outcomes, self._runs = draft.saved, {}, {}
        if (code := (wishes.code, wishes.run)) != self._code:
            self._code, self._hang = code, None
            self._outcomes.pop(OWN, None)
            self._runs.pop(OWN, None)
            self._seconds.pop((draft.playground.problem.name, OWN), None)
        if wishes.is_patient and not self._is_patient:
            self._outcomes = {
                n: o for n, o in self._outcomes.items() if not o.is_out_of_time
            }
        self._is_patient = wishes.is_patient
        if self._hang and not draft.fault:  # or every edit would wait for it again
            self._outcomes.setdefault(OWN, self._hang)

    @property
    def outcomes(self) -> dict[str, Outcome | None]:
        """By the name of the row, in the order of the table."""
        own = [OWN] if self._wishes.code is not None else []
        names = [*self._draft.playground.problem.algorithms, *own, OPTIMUM]
        return {name: self._outcomes.get(name) for name in names}

    @property
    def run(self) -> Run | str | None:
        """The chosen algorithm's steps, or why there are none, if that is known."""
        return self._runs.get(self._wishes.algorithm)

    @property
    def owed(self) -> Sequence[str]:
        """The runs to make, the most wanted first."""
        wishes, outcomes = self._wishes, self.outcomes
        if self._draft.fault:
            return []
        chosen = outcomes[wishes.algorithm]
        lacks_steps = (
            wishes.step is not None and not self.run and chosen and chosen.score
        )
        order = dict.fromkeys([wishes.algorithm, OPTIMUM, *outcomes])
        missing = [name for name in order if not outcomes[name]]
        lacks_mean = any(o and o.is_provisional for o in outcomes.values())
        return [STEPS] * bool(lacks_steps) + missing + [MEAN] * lacks_mean

    def do_next(self) -> None:
        name, problem = self.owed[0], self._draft.playground.problem
        # The page keeps loading off the clock, and so can leave it until it is needed.
        for module in () if sys.platform == "emscripten" else problem.imports:
            importlib.import_module(module)
        began = time.perf_counter()
        if name == STEPS:
            self._runs[self._wishes.algorithm] = self._steps()
        elif name == MEAN:
            row = next(n for n, o in self._outcomes.items() if o.is_provisional)
            self._outcomes[row] = self._outcome(row)
        else:
            self._outcomes[name] = self._outcome(name)
        self._seconds[problem.name, name] = time.perf_counter() - began

    def do_quick(self) -> None:
        """Make the runs that will hardly delay the answer."""
        end, problem = (
            time.perf_counter() + QUICK_SECONDS,
            self._draft.playground.problem,
        )
        while owed := self.owed:
            if (
                time.perf_counter() + self._seconds.get((problem.name, owed[0]), 1)
                > end
            ):
                return
            self.do_next()

    def _outcome(self, name: str) -> Outcome:
        draft, wishes = self._draft, self._wishes
        seconds = CHOSEN_SECONDS if name == wishes.algorithm else OTHER_SECONDS
        seconds = PATIENT_SECONDS if wishes.is_patient else seconds
        if name == OPTIMUM:
            return results.run_optimum(draft, seconds)
        if name != OWN:
            return results.run_library(draft, name, seconds, name not in self._outcomes)
        outcome = results.run_own(draft, wishes.code or "")
        if outcome.is_out_of_time:
            waiting = "It was too slow before. Press Run to try it on this input"
            self._hang = replace(outcome, failure=waiting, printed="")
        return outcome

    def _steps(self) -> Run | str:
        draft, wishes = self._draft, self._wishes
        try:
            if wishes.algorithm == OWN:
                return own_run(draft, wishes.code or "")
            with limited(PATIENT_SECONDS):
                return library_run(draft, wishes.algorithm)
        except (Exception, TooSlow, OutOfTime) as error:
            return f"There are no steps to show: {draft.plain(error) or 'too slow'}."
