"""The doors to compiled solvers: the only modules that import SciPy.

Each takes and returns numbers and NumPy arrays, and imports SciPy when it is called.
The page has no SciPy. There, the same door leads to NumPy, to NetworkX, or to the
worker's own HiGHS, for inputs of the size that one edits by hand.
"""

from importlib.util import find_spec

HAS_SCIPY = find_spec("scipy") is not None
SCIPY_MODULES = (
    "scipy.optimize",
    "scipy.sparse.csgraph",
    "scipy.sparse.linalg",
    "scipy.spatial",
)
