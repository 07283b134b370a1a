"""An algorithm in an experiment, the library's or a user's, and what it scores."""

import difflib
import inspect
import random
import sys
import time
from collections.abc import Callable, Iterator
from contextlib import contextmanager
from copy import deepcopy
from dataclasses import dataclass, replace
from functools import partial
from statistics import fmean
from types import ModuleType
from typing import Any, Literal

from nearopt.checking.blame import describe
from nearopt.contract.problem import (
    Algorithm,
    Breach,
    Instance,
    Problem,
    signature,
    suited_to,
)
from nearopt.core.results import Result

SAMPLES = 16
"""Runs of a randomised algorithm whose exact expectation is not known."""

Choice = str | Callable[..., Any]


class Crashed(Exception):
    """A user's algorithm has raised an error. The message names their line."""


class Infeasible(Exception):
    """An algorithm has returned something that is no solution."""

    def __init__(self, message: str, solution: Any = None) -> None:
        super().__init__(message)
        self.solution = solution


@dataclass(frozen=True)
class Score:
    """The price of what an algorithm returned.

    Attributes
    ----------
    value, average
        The value, and whether it is an "exact" or a "sampled" expectation, if either.
    solution, seconds
        Those of one run.
    guarantee, reason, proves
        The proved ratio as a factor of at least 1, where it comes from, and a proved
        bound on the optimum. Only the library's algorithms are believed on these.
    breach, allowed_breach
        By what factor a bicriteria algorithm broke its constraint, and may do so.
    """

    value: float
    solution: Any
    seconds: float
    average: Literal["exact", "sampled"] | None = None
    guarantee: float | None = None
    reason: str = ""
    proves: float | None = None
    breach: float | None = None
    allowed_breach: float | None = None


@dataclass(frozen=True)
class Entrant:
    """Either the `library`'s algorithm, or a user's `own` function or class."""

    problem: Problem
    name: str
    library: Algorithm | None = None
    own: Any = None
    has_own_coins: bool = False
    """Whether it was seen to vary, by some generator that we cannot seed."""

    @property
    def module(self) -> ModuleType | None:
        """The user's module that holds their algorithm."""
        module = (
            inspect.getmodule(getattr(self.own, "func", self.own)) if self.own else None
        )
        return (
            None if module is None or module.__name__.startswith("nearopt") else module
        )

    def score(self, instance: Instance, samples: range = range(SAMPLES)) -> Score:
        """Run on an instance: with each seed of `samples`, if the seed matters."""
        first, is_random = self.once(instance, samples[0])
        if self.library and (expectation := self.library.expectation):
            mean = expectation(**suited_to(expectation, instance))
            return replace(
                first,
                value=mean.value,
                guarantee=mean.factor,
                reason=mean.reason,
                average="exact",
            )
        if not is_random:
            return first
        runs = [first, *(self.once(instance, seed)[0] for seed in samples[1:])]
        breach = max((run.breach for run in runs if run.breach), default=None)
        mean_value = fmean(run.value for run in runs)
        return replace(first, value=mean_value, breach=breach, average="sampled")

    def once(self, instance: Instance, seed: int) -> tuple[Score, bool]:
        """Return the score of one run, and whether it tossed coins."""
        if self.library:
            is_random = self.library.is_randomised
            keywords = instance | ({"seed": seed} if is_random else {})
            result, seconds = _timed(partial(self.library, **keywords))
            return self._priced(result, seconds, instance), is_random
        keywords = deepcopy(self.problem.defaults | instance)
        takes_seed = "seed" in signature(self.own).parameters
        with _seeded(seed) as has_tossed:
            seeding = {"seed": seed} if takes_seed else {}
            result, seconds = _timed(partial(self._run_own, keywords, seeding))
            is_random = takes_seed or has_tossed() or self.has_own_coins
        return self._priced(result, seconds, instance), is_random

    def _run_own(self, instance: Instance, seeding: dict[str, int]) -> Any:
        try:
            if self.problem.play and inspect.isclass(self.own):
                return self.problem.play(partial(self.own, **seeding), **instance)
            answer = self.own(**suited_to(self.own, instance), **seeding)
            return list(answer) if isinstance(answer, Iterator) else answer
        except (Exception, SystemExit) as error:
            raise Crashed(describe(error)) from None

    def _priced(self, result: Any, seconds: float, instance: Instance) -> Score:
        problem, solution = self.problem, result
        try:
            if isinstance(result, Result):
                solution = problem.solution(result)
            elif hasattr(result, "tolist"):
                solution = result.tolist()
            score = Score(problem.evaluate(solution, **instance), solution, seconds)
        except Breach as breach:
            if not (self.library and self.library.may_breach):
                raise Infeasible(str(breach), solution) from None
            allowed = self.library.may_breach(result)
            score = Score(
                breach.value,
                solution,
                seconds,
                breach=breach.factor,
                allowed_breach=allowed,
            )
        except (ValueError, AttributeError) as error:
            raise Infeasible(str(error), solution) from None
        if not self.library:
            return score
        proves = None if score.breach else problem.proves(result)
        return replace(
            score, guarantee=result.factor, reason=result.reason, proves=proves
        )


def entrant(problem: Problem, choice: Choice) -> Entrant:
    """Look up an algorithm by its name, or check that a user's can be called."""
    for name, algorithm in problem.algorithms.items():
        if choice is algorithm or choice is algorithm.function or choice == name:
            return Entrant(problem, name, library=algorithm)
    if not callable(choice):
        near = difflib.get_close_matches(str(choice), problem.algorithms, n=1)
        names = ", ".join(problem.algorithms)
        advice = f"did you mean {near[0]!r}?" if near else f"it has {names}"
        raise ValueError(f"{problem.name} has no algorithm {choice!r}; {advice}")
    name = getattr(getattr(choice, "func", choice), "__name__", type(choice).__name__)
    if not inspect.isclass(choice):
        _check_parameters(problem, name, choice)
    elif not problem.play:
        raise ValueError(f"{problem.name} is not online, so {name} must be a function")
    return Entrant(problem, name, own=choice)


def _check_parameters(
    problem: Problem, name: str, function: Callable[..., Any]
) -> None:
    offered = suited_to(function, dict.fromkeys([*problem.keywords, "seed"]))
    try:
        signature(function).bind(**offered)
    except TypeError as error:
        raise ValueError(
            f"{name} must take the keywords of an instance, which are "
            f"{', '.join(problem.keywords)}: {error}"
        ) from None


def _timed(call: Callable[[], Any]) -> tuple[Any, float]:
    start = time.perf_counter()
    return call(), time.perf_counter() - start


@contextmanager
def _seeded(seed: int) -> Iterator[Callable[[], bool]]:
    """Seed the global generators for a block, which may ask if they have been used."""
    numpy = sys.modules.get("numpy")

    def states() -> tuple[Any, Any]:
        return random.getstate(), numpy and numpy.random.get_state()

    def position() -> tuple[Any, Any]:
        python, other = states()
        return python, other and other[2]

    before = states()
    random.seed(seed)
    if numpy:
        numpy.random.seed(seed)
    start = position()
    try:
        yield lambda: position() != start
    finally:
        random.setstate(before[0])
        if numpy:
            numpy.random.set_state(before[1])
