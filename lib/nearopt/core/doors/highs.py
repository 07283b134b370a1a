"""The door to HiGHS, for linear and integer programs. `core.linear` builds them."""

import importlib
import json
import math
from contextlib import nullcontext
from typing import Any, Literal, NamedTuple

import numpy as np
from numpy.typing import NDArray

from nearopt.core import doors
from nearopt.core.doors.arrays import Floats, Sparse
from nearopt.core.doors.muting import Muted

Method = Literal["simplex", "interior"]
Status = Literal["optimal", "out of time", "infeasible", "failed"]

STATUSES: dict[int, Status] = {0: "optimal", 1: "out of time", 2: "infeasible"}
PAGE_STATUSES: dict[str, Status] = {
    "optimal": "optimal",
    "timeLimit": "out of time",
    "infeasible": "infeasible",
}
METHODS = {None: "highs", "simplex": "highs-ds", "interior": "highs-ipm"}
PAGE_METHODS = {None: "choose", "simplex": "simplex", "interior": "ipm"}
WITHOUT_DEBUGGING = Muted(
    b"HighsMipSolverData::transformNewIntegerFeasibleSolution tmpSolver.run();\n"
)
"""HiGHS prints this line when it repairs a solution, whatever its options say."""


class Model(NamedTuple):
    """Minimise ``costs @ x``, with x and ``matrix @ x`` each between their limits."""

    costs: Floats
    lows: Floats
    highs: Floats
    whole: NDArray[np.bool_]
    matrix: Sparse
    row_lows: Floats
    row_highs: Floats


def solve(
    model: Model, seconds: float, method: Method | None, tolerance: float | None
) -> tuple[Status, str, Floats | None, float, float]:
    """Return the status, a message, the best x, its cost, and a bound on all costs.

    Without an x the cost is infinity, and without a bound that is minus infinity.
    """
    if not doors.HAS_SCIPY:
        return _in_page(model, seconds, method, tolerance)
    with WITHOUT_DEBUGGING if model.whole.any() else nullcontext():
        if method or tolerance:
            found = _by_linprog(model, seconds, method, tolerance)
        else:
            found = _by_milp(model, seconds)
    status = STATUSES.get(found.status, "failed")
    value = math.inf if found.fun is None else float(found.fun)
    bound = value if status == "optimal" else found.get("mip_dual_bound")
    if bound is None or not math.isfinite(bound):
        bound = -math.inf
    return status, found.message, found.x, value, float(bound)


def _matrix(model: Model) -> Any:
    from scipy.sparse import csr_array

    rows, columns, values = model.matrix
    shape = len(model.row_lows), len(model.costs)
    return csr_array((values, (rows.astype(np.int32), columns.astype(np.int32))), shape)


def _by_milp(model: Model, seconds: float) -> Any:
    from scipy.optimize import Bounds, LinearConstraint, milp

    return milp(
        model.costs,
        constraints=LinearConstraint(_matrix(model), model.row_lows, model.row_highs),
        integrality=model.whole.astype(int),
        bounds=Bounds(model.lows, model.highs),
        # By default HiGHS calls a solution optimal once it is within 0.01%.
        options={"time_limit": seconds, "mip_rel_gap": 0},
    )


def _by_linprog(
    model: Model, seconds: float, method: Method | None, tolerance: float | None
) -> Any:
    """Only this call offers a method and a tolerance. Its rows take upper limits."""
    from scipy.optimize import linprog
    from scipy.sparse import vstack

    matrix, lows, highs = _matrix(model), model.row_lows, model.row_highs
    below, above = lows > -math.inf, highs < math.inf
    arguments: dict[str, Any] = {
        "A_ub": vstack([-matrix[below], matrix[above]]),
        "b_ub": np.concatenate([-lows[below], highs[above]]),
        "bounds": np.column_stack([model.lows, model.highs]),
        "method": METHODS[method],
        "options": {"time_limit": seconds, "primal_feasibility_tolerance": tolerance},
    }
    return linprog(model.costs, **arguments)


def _in_page(
    model: Model, seconds: float, method: Method | None, tolerance: float | None
) -> tuple[Status, str, Floats | None, float, float]:
    """Ask the worker's HiGHS, in solver.js, what SciPy would ask its own."""
    options: dict[str, Any] = {"mip_rel_gap": 0, "solver": PAGE_METHODS[method]}
    if seconds < math.inf:
        options["time_limit"] = seconds
    if tolerance:
        options["primal_feasibility_tolerance"] = tolerance
    if method or tolerance:
        model = _with_upper_limits(model)
    worker = importlib.import_module("nearopt_worker")
    found = json.loads(worker.solve(json.dumps(options), *_by_columns(model)))
    status = PAGE_STATUSES.get(found["status"], "failed")
    point = None if found["point"] is None else np.array(found["point"], dtype=float)
    value = math.inf if point is None else float(found["value"])
    bound = value if status == "optimal" else found["bound"]
    message = f"HiGHS ended with the status {found['status']}"
    return status, message, point, value, -math.inf if bound is None else float(bound)


def _with_upper_limits(model: Model) -> Model:
    """Lay the rows out as `_by_linprog` does, since their order breaks ties."""
    rows, columns, values = model.matrix
    parts, limits = [], np.empty(0)
    for sign, ends in (-1, model.row_lows), (1, model.row_highs):
        is_limited = sign * ends < math.inf
        places, kept = len(limits) + np.cumsum(is_limited) - 1, is_limited[rows]
        parts.append(Sparse(places[rows[kept]], columns[kept], sign * values[kept]))
        limits = np.concatenate([limits, sign * ends[is_limited]])
    lows = np.full(len(limits), -math.inf)
    return model._replace(matrix=Sparse.joined(parts), row_lows=lows, row_highs=limits)


def _by_columns(model: Model) -> list[NDArray[Any]]:
    """List a model's arrays, with its matrix in the compressed form of HiGHS."""
    rows, columns, values = model.matrix
    height = max(len(model.row_lows), 1)
    keys = columns.astype(np.int64) * height + rows
    places, which = np.unique(keys, return_inverse=True)
    starts = np.searchsorted(places // height, np.arange(len(model.costs) + 1))
    limits = model.lows, model.highs, model.row_lows, model.row_highs
    floats = model.costs, *limits, np.bincount(which, values, len(places))
    integers = model.whole, starts, places % height
    return [
        *(np.ascontiguousarray(array, np.float64) for array in floats),
        *(np.ascontiguousarray(array, np.int32) for array in integers),
    ]
