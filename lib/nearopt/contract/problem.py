"""What a package says about a problem.

An *instance* is a dict of the keywords that the problem's functions take. A *solution*
is plain data. Each function below that takes an instance takes it as ``**instance``.
"""

import importlib
import inspect
import reprlib
from collections.abc import Callable, Iterable, Iterator, Mapping, Sequence
from dataclasses import dataclass, field
from functools import cached_property, lru_cache
from random import Random
from typing import Any, NamedTuple

from nearopt.contract import links, saving
from nearopt.contract.showing import assignments, written
from nearopt.core import doors
from nearopt.core.results import Result
from nearopt.core.validation import whole_number

Instance = dict[str, Any]
EXAMPLE_SIZE = 4
SOLVERS = (
    "nearopt.core.doors.highs",
    "nearopt.core.linear_arrays",
    *(doors.SCIPY_MODULES if doors.HAS_SCIPY else ()),
)
"""What the core loads when a solver is first called, which no timing should include."""


class Bound(NamedTuple):
    """A value that no solution can beat, and what proves it."""

    value: float
    source: str


class Breach(ValueError):
    """A solution breaks just the constraint that a bicriteria algorithm may break.

    It has a `value` all the same, and goes past the limit by a `factor` above 1.
    """

    def __init__(self, message: str, value: float, factor: float) -> None:
        super().__init__(message, value, factor)
        self.value, self.factor = value, factor

    def __str__(self) -> str:
        return str(self.args[0])


class Family(NamedTuple):
    """A small `instance` of a tight family, on which an `algorithm` does badly.

    `parameters` names the keywords that a rival search has to leave as they are.
    """

    title: str
    algorithm: str
    instance: Instance
    parameters: tuple[str, ...] = ()


@dataclass(frozen=True)
class Algorithm:
    """One of the library's algorithms. Call it with the keywords of an instance.

    Attributes
    ----------
    function
        It is passed those of the keywords that it has parameters for.
    title
        Its name in prose, and in the table of ``nearopt solve``.
    is_randomised
        Whether its result depends on the keyword ``seed``.
    expectation
        For a randomised one: gives a `Result` with its exact expected value, and the
        guarantee for that.
    may_breach
        For a bicriteria one: gives the proved factor of a result's `Breach`.
    additive
        Gives, for an instance, the constant up to which its guarantee holds.
    renames
        The function's own names for any keywords that it calls otherwise.
    """

    function: Callable[..., Result]
    title: str
    is_randomised: bool = False
    expectation: Callable[..., Result] | None = None
    may_breach: Callable[[Any], float | None] | None = None
    additive: Callable[..., float] | None = None
    renames: Mapping[str, str] = field(default_factory=dict)

    def __call__(self, **keywords: Any) -> Any:
        named = {self.renames.get(key, key): value for key, value in keywords.items()}
        return self.function(**suited_to(self.function, named))


def signature(function: Callable[..., Any]) -> inspect.Signature:
    """Return a signature. A search asks for the same few many thousand times."""
    try:
        return _known_signature(function)
    except TypeError:  # it cannot be hashed
        return inspect.signature(function)


_known_signature = lru_cache(maxsize=256)(inspect.signature)


def suited_to(function: Callable[..., Any], keywords: Mapping[str, Any]) -> Instance:
    """Keep the keywords that a function has parameters for."""
    parameters = signature(function).parameters
    if any(p.kind is p.VAR_KEYWORD for p in parameters.values()):
        return dict(keywords)
    return {name: value for name, value in keywords.items() if name in parameters}


def proved_by(result: Result) -> float | None:
    """Return the bound on the optimum that a run has proved along the way, if any."""
    exact = result.value if result.guarantee == 1 else None
    return getattr(result, "lower_bound", exact)


@dataclass(frozen=True, kw_only=True, repr=False)
class Problem:
    """A problem, with its algorithms. Get one from `nearopt.problem`.

    Attributes
    ----------
    name
        That of its package, or ``package/variant``.
    objective, maximize
        What the value measures, and whether more is better.
    form
        What a solution is, in a phrase.
    algorithms
        By the names of their functions, the paper's first. Each takes any instance.
    optimum
        The exact solver, for small instances.
    bound
        Gives a `Bound` for an instance of any size.
    solution
        Gives the solution of a result.
    size
        Counts an instance's requests, points, jobs, bidders, nodes, rooms or clients.
    validate
        Raises a ValueError unless the instance is valid and has a solution. Its
        parameters are the keywords of an instance.
    price
        Does the work of `evaluate`, for a valid instance.
    generate
        Does the work of `random_instance`, given a size, a `Random` and the keywords.
        Its keyword-only parameters are not offered to users.
    neighbour
        Given an instance and a `Random`, gives a slightly different one of its size.
    simpler
        Given an instance, yields smaller or plainer ones, the boldest first. Neither
        this nor `neighbour` alters the instance, and both may give invalid ones.
    play
        For an online problem: given a class and an instance, feeds an object of the
        class one item at a time, and gives the solution. Users are shown its docstring.
    families
        Gives the chapter's tight families. The function's name ends in ``families``,
        by which the grader knows that an adversary may not call it.
    extras
        Gives further numbers about a result, for an instance.
    proves
        Gives the bound on the optimum that follows from a result, if any.
    imports
        Slow modules that runs load on demand. They are loaded before any clock starts,
        and the page fetches their libraries while Python starts.
    """

    name: str
    objective: str
    maximize: bool = False
    form: str
    algorithms: Mapping[str, Algorithm]
    optimum: Callable[..., Any]
    bound: Callable[..., Bound]
    solution: Callable[[Any], Any]
    size: Callable[..., int]
    validate: Callable[..., object]
    price: Callable[..., float]
    generate: Callable[..., Instance]
    neighbour: Callable[[Instance, Random], Instance]
    simpler: Callable[[Instance], Iterable[Instance]]
    play: Callable[..., Any] | None = None
    families: Callable[[], Sequence[Family]] = tuple
    extras: Callable[..., Mapping[str, float]] = field(default=lambda _, **__: {})
    proves: Callable[[Any], float | None] = proved_by
    imports: Sequence[str] = ()

    def __repr__(self) -> str:
        """Say all that the author of an algorithm has to know."""
        aim = "maximise" if self.maximize else "minimise"
        example = self.defaults | self.random_instance(EXAMPLE_SIZE, seed=0)
        best = self.solution(self.optimum(**example))
        online = self.play and inspect.getdoc(getattr(self.play, "func", self.play))
        lines = [
            f"{self.name}: {aim} the {self.objective}.",
            f"Algorithms: {', '.join(self.algorithms)}.",
            f"Parameters of a random instance: {', '.join(self.parameters) or 'none'}.",
            "An instance:",
            *(f"    {line}" for line in assignments(example)),
            f"A solution is {self.form}:",
            f"    {written(best)}",
            *([f"Online: {online}".replace("``", "`")] if online else []),
        ]
        return "\n".join(lines)

    def __reduce__(self) -> tuple[Any, ...]:
        return importlib.import_module("nearopt").problem, (self.name,)

    @cached_property
    def keywords(self) -> tuple[str, ...]:
        """The keys that an instance may have."""
        return tuple(signature(self.validate).parameters)

    @cached_property
    def parameters(self) -> tuple[str, ...]:
        """What can be fixed in a random instance."""
        given = list(signature(self.generate).parameters.values())[2:]
        return tuple(p.name for p in given if p.kind is not p.KEYWORD_ONLY)

    @cached_property
    def defaults(self) -> Instance:
        """The values of the keywords that an instance may leave out."""
        parameters = signature(self.validate).parameters.values()
        return {p.name: p.default for p in parameters if p.default is not p.empty}

    def random_instance(
        self, size: int, seed: int | None = None, **fixed: Any
    ) -> Instance:
        """Draw a valid instance of this `size`. Keywords fix its parameters."""
        if unknown := fixed.keys() - self.parameters:
            choice = ", ".join(self.parameters) or "none"
            raise ValueError(
                f"{self.name} has no parameter {min(unknown)!r}; it has {choice}"
            )
        size = whole_number(size, "size", minimum=1)
        return self.checked(self.generate(size, Random(seed), **fixed))

    def checked(self, instance: Mapping[str, Any]) -> Instance:
        """Return an instance as a dict, or raise a ValueError that names its fault."""
        try:
            signature(self.validate).bind(**instance)
        except TypeError as error:
            keys = ", ".join(self.keywords)
            raise ValueError(
                f"an instance of {self.name} is a dict of {keys}: {error}"
            ) from None
        for key, value in instance.items():
            if isinstance(value, Iterator):
                raise ValueError(f"{key} must be a list: an iterator is read only once")
        self.validate(**instance)
        return dict(instance)

    def evaluate(self, solution: Any, /, **instance: Any) -> float:
        """Return a solution's value, or raise a ValueError that says what it breaks."""
        self.checked(instance)
        try:
            return self.price(solution, **instance)
        except (TypeError, LookupError, AttributeError, OverflowError) as error:
            raise ValueError(
                f"a solution must be {self.form}, not {reprlib.repr(solution)}"
            ) from error

    def violation(self, solution: Any, /, **instance: Any) -> str | None:
        """Say what a solution breaks, or return None if it is feasible."""
        self.checked(instance)
        try:
            self.evaluate(solution, **instance)
        except ValueError as error:
            return str(error)
        return None

    def dumps(self, instance: Mapping[str, Any]) -> str:
        """Write an instance as versioned JSON, which ``nearopt solve`` reads too."""
        return saving.dumps(self.name, self.checked(instance))

    def loads(self, text: str) -> Instance:
        """Read what `dumps` wrote, and check it."""
        name, instance = saving.loads(text)
        if name != self.name:
            raise ValueError(f"this is an instance of {name!r}, not of {self.name!r}")
        return self.checked(instance)

    def link(self, instance: Mapping[str, Any]) -> str:
        """Return the fragment, ``#play=…``, that opens a playground on an instance."""
        return links.packed(links.content_of(self.name, self.checked(instance)))
