"""The door to a search for nearby points."""

import math

import numpy as np

from nearopt.core import doors
from nearopt.core.doors.arrays import Floats, Indices


class Neighbours:
    """Points, one to a row, prepared for many searches.

    >>> Neighbours(np.array([[0, 0], [1, 1], [3, 0]])).in_square(0, 1).tolist()
    [0, 1]
    """

    def __init__(self, points: Floats) -> None:
        self._points, self._tree = points, None
        if doors.HAS_SCIPY:
            from scipy.spatial import KDTree

            self._tree = KDTree(points)

    def in_square(self, centre: int, reach: float) -> Indices:
        """List the points within `reach` of point `centre` along every axis."""
        place = self._points[centre]
        if self._tree is None:
            return np.flatnonzero(np.abs(self._points - place).max(axis=1) <= reach)
        return np.array(self._tree.query_ball_point(place, reach, math.inf), np.intp)
