"""Running algorithms on what was read, and finding what can be said of the optimum."""

from collections.abc import Callable, Mapping
from dataclasses import dataclass, replace
from functools import partial
from typing import Any

from nearopt.contract.outcomes import (
    GRACE,
    Status,
    bound_when_stopped,
    explained,
    tightest,
)
from nearopt.contract.problem import Algorithm, Bound, suited_to
from nearopt.core.errors import NotSolvedError
from nearopt.core.progress import Progress
from nearopt.core.results import Result
from nearopt.core.tables import format_figure
from nearopt.core.worker import Answer, Worker
from nearopt.solving.reader import Reading

OPTIMUM = "Optimum"


@dataclass(frozen=True)
class Run:
    """One row of the table. `note` explains the guarantee, or else the status."""

    name: str
    status: Status
    note: str
    seconds: float
    result: Any = None


@dataclass(frozen=True)
class Findings:
    """All runs on one input, and the best bound that any of them gave."""

    reading: Reading
    runs: list[Run]
    optimum: Run | None
    bound: Bound | None

    @property
    def rows(self) -> list[Run]:
        return [*self.runs, *([self.optimum] if self.optimum else [])]

    def ratio(self, run: Run) -> float | None:
        """Divide a value by the bound. The true ratio is no further from 1."""
        if run.status != "done" or self.bound is None:
            return None
        if run.result.value == self.bound.value:
            return 1
        return float(run.result.value / self.bound.value) if self.bound.value else None

    def best(self) -> Run | None:
        """Return the first of the best solutions, or else an infeasible one."""
        sign = -1 if self.reading.problem.maximize else 1
        return min(
            (run for run in self.runs if has_solution(run)),
            key=lambda run: (run.status != "done", sign * run.result.value),
            default=None,
        )


def has_solution(run: Run) -> bool:
    """Say whether there is more than a value. An average over coins has no more."""
    return run.result is not None and type(run.result) is not Result


def examine(
    reading: Reading,
    rows: Mapping[str, Algorithm],
    settings: Mapping[str, Any],
    worker: Worker,
    exact: bool,
) -> Findings:
    """Run the rows, the bound and perhaps the optimum, each for a set time."""
    problem, instance, limit = reading.problem, reading.instance, settings["time_limit"]

    def ask(name: str, call: Callable[..., Any], seconds: float = limit) -> Answer:
        with Progress(delay=0) as progress:
            progress.show(f"{name}, for at most {limit:g} s ...")
            return worker.run(partial(call, **instance), seconds, problem.imports)

    def proved(run: Run, source: str) -> Bound | None:
        value = None if run.result is None else problem.proves(run.result)
        return None if value is None else Bound(value, source)

    runs = [
        _judged(
            reading,
            algorithm,
            _run(name, ask(name, partial(algorithm, **settings)), limit),
        )
        for name, algorithm in rows.items()
    ]
    optimum, bounds = None, []
    if exact:
        solver = partial(
            problem.optimum, **suited_to(problem.optimum, {"time_limit": limit})
        )
        answer = ask(OPTIMUM, solver, limit + GRACE)
        optimum = _run(OPTIMUM, answer, limit)
        if bound := proved(optimum, "the exact solver"):
            return Findings(reading, runs, optimum, bound)
        bounds.append(bound_when_stopped(answer.error, problem.maximize))
    bounds.append(ask("The bound", problem.bound).value)
    bounds += [proved(run, f"the run of {run.name}") for run in runs]
    return Findings(reading, runs, optimum, tightest(bounds, problem.maximize))


def _run(name: str, answer: Answer, time_limit: float) -> Run:
    result, error, seconds = answer
    if error is None:
        return Run(name, "done", result.reason, seconds, result)
    status, note = explained(error, time_limit)
    # Inside an algorithm, the bounds may be those of a subproblem.
    if isinstance(error, NotSolvedError) and name == OPTIMUM:
        ends = format_figure(error.lower_bound), format_figure(error.upper_bound)
        note += "; it lies between {} and {}".format(*ends)
    return Run(name, status, note, seconds)


def _judged(reading: Reading, algorithm: Algorithm, run: Run) -> Run:
    """Mark the run of a bicriteria algorithm that has broken its constraint."""
    if algorithm.may_breach and has_solution(run):
        solution = reading.problem.solution(run.result)
        if flaw := reading.problem.violation(solution, **reading.instance):
            return replace(run, status="infeasible", note=f"{flaw}; {run.note}")
    return run
