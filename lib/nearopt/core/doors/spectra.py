"""The doors to the eigenvalues of a large symmetric matrix."""

from typing import Any

import numpy as np

from nearopt.core import doors
from nearopt.core.doors.arrays import Floats, Sparse


def eigenvalues_near(matrix: Sparse, size: int, target: float, count: int) -> Floats:
    """Return `count` eigenvalues nearest to `target`, which must not be one itself.

    This is the method of Lanczos, which can miss copies of a repeated eigenvalue.
    """
    if not doors.HAS_SCIPY:
        values = np.linalg.eigvalsh(matrix.dense(size)).astype(float)
        return values[np.argsort(abs(values - target))[:count]]
    from scipy.sparse.linalg import eigsh

    start = np.random.default_rng(0).random(size)
    found = eigsh(
        _by_columns(matrix, size),
        count,
        sigma=target,
        v0=start,
        return_eigenvectors=False,
    )
    return np.asarray(found, dtype=float)


def count_below(matrix: Sparse, size: int, limit: float) -> int | None:
    """Count the eigenvalues below `limit`, or return None if that cannot be done.

    By Sylvester's law they are as many as the negative pivots of the shifted matrix,
    provided that rows and columns were eliminated in the same order.
    """
    if not doors.HAS_SCIPY:
        return int((np.linalg.eigvalsh(matrix.dense(size)) < limit).sum())
    from scipy.sparse import csc_array, eye_array
    from scipy.sparse.linalg import splu

    factors = splu(
        csc_array(_by_columns(matrix, size) - limit * eye_array(size)),
        permc_spec="MMD_AT_PLUS_A",
        diag_pivot_thresh=0,
        options={"SymmetricMode": True},
    )
    if (factors.perm_r != factors.perm_c).any():
        return None
    return int((factors.U.diagonal() < 0).sum())


def _by_columns(matrix: Sparse, size: int) -> Any:
    from scipy.sparse import csc_array

    places = matrix.rows.astype(np.int32), matrix.columns.astype(np.int32)
    return csc_array((matrix.values, places), (size, size))
