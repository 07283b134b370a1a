"""What a search has found, in words and as a picture."""

from dataclasses import dataclass, field
from html import escape
from typing import TYPE_CHECKING, Any, Self

from nearopt.contract.problem import Instance, Problem
from nearopt.contract.showing import assignments
from nearopt.core.tables import format_cell
from nearopt.experiments.trials import Trial, Trials

if TYPE_CHECKING:
    from nearopt.drawing import Picture


@dataclass(frozen=True, kw_only=True, repr=False)
class WorstCase:
    """The worst instance that a search has found for an algorithm.

    Attributes
    ----------
    instance
        The keywords for the problem's functions.
    value, optimum, ratio
        The algorithm's value, the best possible, and their ratio of at least 1. If the
        algorithm gave no solution, `value` and `ratio` are None.
    failure
        None, or how the algorithm crashed, hung, or returned something infeasible. For
        one of the library's it also tells of a broken guarantee.
    solution, optimal_solution
        What the algorithm returned, on one run if it is randomised; and a best one.
    average
        "exact" or "sampled" if `value` is an expectation, and otherwise None.
    guarantee
        For one of the library's algorithms, the ratio that is proved for this instance.
    breach
        By what factor a bicriteria algorithm breaks its constraint, if it does.
    tries, interrupted
        How many instances were evaluated, and whether the search was cut short.
    """

    problem: Problem = field(compare=False)
    algorithm: str
    instance: Instance
    value: float | None
    optimum: float
    ratio: float | None
    failure: str | None
    solution: Any
    optimal_solution: Any
    average: str | None
    guarantee: float | None
    breach: float | None
    tries: int
    interrupted: bool

    @classmethod
    def of(cls, trials: Trials, trial: Trial, interrupted: bool = False) -> Self:
        score = trial.score
        return cls(
            problem=trials.problem,
            algorithm=trials.entrant.name,
            instance=trial.instance,
            value=score.value if score else None,
            optimum=trial.best.value,
            ratio=trial.ratio if score else None,
            failure=trial.failure,
            solution=score.solution if score else trial.rejected,
            optimal_solution=trials.problem.solution(trial.best),
            average=score.average if score else None,
            guarantee=score.guarantee if score else None,
            breach=score.breach if score else None,
            tries=trials.count,
            interrupted=interrupted,
        )

    def __repr__(self) -> str:
        stopped = ", when it was interrupted" if self.interrupted else ""
        lines = [f"{self._verdict()} Found in {self.tries:,} tries{stopped}."]
        lines += [self.failure] if self.failure else []
        lines += assignments(self.instance)
        return "\n".join(lines)

    def _verdict(self) -> str:
        if self.value is None:
            return f"{self.algorithm} fails."
        mean = {"exact": "expected ", "sampled": "average "}.get(self.average or "", "")
        value, best, ratio = map(format_cell, (self.value, self.optimum, self.ratio))
        text = (
            f"{self.algorithm}: {mean}{self.problem.objective} {value} against the "
            f"optimum's {best}, a ratio of {ratio}"
        )
        if self.guarantee:
            text += f" (proved: at most {format_cell(self.guarantee)})"
        if self.breach:
            text += f", breaking its constraint by a factor of {self.breach:.4g}"
        return f"{text}."

    def plot(self) -> "Picture":
        """Draw the algorithm's solution, if it gave one, beside the optimum's."""
        from nearopt.drawing import palette
        from nearopt.drawing.panels import Panel, solution_panels

        best = Panel("Optimum", self.optimal_solution, palette.OPTIMUM)
        name = self.algorithm + (", one run" if self.average else "")
        own = (
            []
            if self.value is None
            else [Panel(name, self.solution, palette.ALGORITHM)]
        )
        return solution_panels(
            self.problem, self.instance, [*own, best], self._verdict()
        )

    def _repr_html_(self) -> str:
        picture = self.plot()
        source = f"data:image/png;base64,{picture.encoded('png')}"
        return (
            f'<pre style="white-space:pre-wrap">{escape(repr(self))}</pre>'
            f'<img alt="{escape(picture.alt)}" width="{picture.shown_width}" '
            f'style="max-width:100%" src="{source}">'
        )
