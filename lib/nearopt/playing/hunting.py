"""The search for a worse input, in slices short enough to be watched and stopped."""

import time
from collections.abc import Iterator
from contextlib import nullcontext
from dataclasses import replace
from random import Random

from nearopt.core.tolerance import at_most
from nearopt.experiments.annealing import Annealing
from nearopt.experiments.entrants import Entrant
from nearopt.experiments.shrinking import shrunk
from nearopt.experiments.trials import Trial, Trials
from nearopt.playing.drafts import Draft
from nearopt.playing.edits import fixed_parameters
from nearopt.playing.limits import limited

SLICE_SECONDS = 0.25
OPTIMUM_SECONDS = 2
TRIAL_SECONDS = 12
TRIES_IN_A_ROUND = 400
SHRINKING_TRIES = 200


class Hunt:
    """Anneals from a draft. `best` is the worst input so far, and `tries` counts."""

    def __init__(self, draft: Draft, entrant: Entrant, seed: int) -> None:
        self.best, self.tries, self.is_over = draft, 0, False
        self.record: Trial | None = None
        self._entrant, self._rng = entrant, Random(seed)
        self._trials = self._search()

    def advance(self) -> None:
        """Search for a moment, or until there is something new to show."""
        end, before = time.monotonic() + SLICE_SECONDS, self.best
        # The reader's own code has a guard, which needs the alarm for itself.
        with limited(TRIAL_SECONDS) if self._entrant.library else nullcontext():
            for trial in self._trials:
                self._consider(trial)
                if self.best is not before or time.monotonic() > end:
                    return
        self.is_over = True

    def _consider(self, trial: Trial) -> None:
        if not self.record:
            self.record = trial
        elif trial.failure or not at_most(trial.ratio, self.record.ratio):
            # Axes only grow, so each record gets its own.
            notes = {
                key: self.best.notes[key] for key in self.best.notes if key != "windows"
            }
            try:
                found, _ = replace(
                    self.best, instance=trial.instance, notes=notes
                ).board()
            except ValueError:  # The picture has no room for it.
                return
            self.best, self.record = found, trial

    def _search(self) -> Iterator[Trial]:
        problem, instance = self._entrant.problem, self.best.instance
        settings = {each.keyword for each in self.best.playground.settings}
        fixed = {
            k: instance[k]
            for k in settings - {*self.best.playground.redrawn}
            if k in instance
        }
        while True:
            trials = Trials(
                self._entrant, OPTIMUM_SECONDS
            )  # afresh, as it remembers all
            if not (start := trials.on(self.best.instance)):
                raise ValueError(f"the search needs the optimum: {trials.obstacle}")
            yield start
            search = Annealing(trials, problem.size(**start.instance), fixed, self._rng)
            tries = self.tries
            for trial in () if start.failure else search.steps(TRIES_IN_A_ROUND, start):
                self.tries = tries + trials.count
                yield trial
            last = search.best or start
            if last.failure and not last.is_too_slow:
                kept = fixed_parameters(self.best)
                yield from shrunk(trials, last, kept, SHRINKING_TRIES, self._rng)
            if last.failure or last.ratio == float("inf") or trials.count == 1:
                return
