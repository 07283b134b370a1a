"""What stands behind each door in the page gives what SciPy gives."""

import numpy as np
import pytest

from nearopt.core import doors
from nearopt.core.doors import networks, spectra
from nearopt.core.doors.arrays import Sparse
from nearopt.core.doors.neighbours import Neighbours


@pytest.fixture(params=range(5))
def rng(request):
    return np.random.default_rng(request.param)


@pytest.fixture
def both(monkeypatch):
    """Make a call with SciPy, and then without."""

    def results(call):
        with_scipy = call()
        with monkeypatch.context() as patch:
            patch.setattr(doors, "HAS_SCIPY", False)
            return with_scipy, call()

    return lambda function, *arguments: results(lambda: function(*arguments))


def test_assignments_break_ties_alike(both, rng):
    for size in range(1, 15):
        for prices in rng.integers(3, size=(size, size)) / 10, rng.random((size, size)):
            theirs, ours = both(networks.cheapest_assignment, prices)
            assert ours.tolist() == theirs.tolist()


def test_matchings_are_as_large(both, rng):
    for shape in (1, 1), (4, 9), (9, 4), (12, 12):
        allowed = rng.random(shape) < 0.2
        theirs, ours = both(networks.largest_matching, allowed)
        rows = np.flatnonzero(ours >= 0)
        assert len(ours) == len(theirs) and allowed[rows, ours[rows]].all()
        assert len({*ours[rows]}) == len(rows) == (theirs >= 0).sum()


def test_flows_are_as_large(both, rng):
    arcs = np.argwhere((rng.random((9, 9)) < 0.5) & ~np.eye(9, dtype=bool))
    capacities = rng.integers(9, size=len(arcs))
    matrices = np.zeros((2, 9, 9), int)
    flows = both(networks.maximum_flow, 9, arcs, capacities, 0, 8)
    for matrix, flow in zip(matrices, flows, strict=True):
        matrix[arcs[:, 1], arcs[:, 0]] = -flow
        matrix[arcs[:, 0], arcs[:, 1]] = flow
        assert (flow <= capacities).all() and (matrix == -matrix.T).all()
    theirs, ours = matrices.sum(axis=2)
    assert ours.tolist() == theirs.tolist()


def test_hop_counts_are_equal(both, rng):
    for count in 0, 8, 20:
        theirs, ours = both(
            networks.hop_counts, 12, rng.integers(12, size=(count, 2)), 3
        )
        assert ours.tolist() == theirs.tolist()


def test_the_same_points_are_near(both, rng):
    points = rng.integers(8, size=(40, 2)).astype(float)
    theirs, ours = both(lambda: sorted(Neighbours(points).in_square(5, 2)))
    assert ours == theirs


def test_spectra_are_equal(both, rng):
    rows, columns = rng.integers(15, size=(2, 60))
    values = rng.random(60)
    matrix = Sparse.joined(
        [Sparse(rows, columns, values), Sparse(columns, rows, values)]
    )
    theirs, ours = both(spectra.eigenvalues_near, matrix, 15, 0.3, 4)
    assert sorted(ours) == pytest.approx(sorted(theirs))
    theirs, ours = both(spectra.count_below, matrix, 15, 0.3)
    assert ours == theirs
