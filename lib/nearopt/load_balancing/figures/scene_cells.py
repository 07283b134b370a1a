"""The outline of a weighted Voronoi cell, found along rays from its facility."""

import math
from functools import partial

import numpy as np

from nearopt.load_balancing.problem import Array, Rectangle

RAYS = 80
"""All round the facility, and as many again towards the rim of the region."""
CORNER_RAYS = 16
"""More, between two rays that end on different curves."""


def cell_outline(sites: Array, weights: Array, index: int, region: Rectangle) -> Array:
    """Return points round the land where a site has the least ``distance - weight``."""
    site, angles = sites[index], _angles(sites[index], region)
    trace = partial(_trace, site, sites - site, weights - weights[index], region)
    turns = np.flatnonzero(np.diff(trace(angles)[2].argmin(axis=1)))
    finer = np.linspace(angles[turns], angles[turns + 1], CORNER_RAYS)
    rays, enters, stops = trace(np.union1d(angles, finer))
    reach = stops.min(axis=1)
    if not len(own := np.flatnonzero(reach >= enters)):
        return np.empty((0, 2))
    fan = slice(own[0], own[-1] + 1)
    rays, enters, reach = rays[fan], enters[fan], np.maximum(reach, enters)[fan]
    far, near = (site + rays * lengths[:, None] for lengths in (reach, enters))
    outline = np.vstack([far, near[::-1]]) if enters.any() else far
    return np.asarray(np.clip(outline, region[:2], region[2:]))


def _trace(
    site: Array, away: Array, lead: Array, region: Rectangle, angles: Array
) -> tuple[Array, Array, Array]:
    """Return the rays, where each enters the region, and all that may stop it."""
    rays = np.column_stack([np.cos(angles), np.sin(angles)])
    with np.errstate(divide="ignore", invalid="ignore"):
        ends = (np.reshape(region, (2, 1, 2)) - site) / rays
        # A ray is lost to a rival where it meets their hyperbola.
        closing = 2 * (rays @ away.T + lead)
        meets = np.where(closing > 0, ((away**2).sum(1) - lead**2) / closing, np.inf)
    enters = np.fmax(ends.min(axis=0), 0).max(axis=1)
    leaves = np.fmin.reduce(ends.max(axis=0), axis=1)
    return rays, enters, np.column_stack([meets, leaves])


def _angles(site: Array, region: Rectangle) -> Array:
    """Return rising directions, beginning with the one away from the region."""
    left, low, right, high = region
    corners = np.array([(left, low), (right, low), (right, high), (left, high)])
    sides = np.linspace(corners, np.roll(corners, -1, 0), RAYS // 4, endpoint=False)
    x, y = (np.vstack([region.center, *sides]) - site).T
    ahead, *to_rim = np.arctan2(y, x)
    turns = (np.array(to_rim) - ahead + math.pi) % math.tau
    return np.asarray(
        np.union1d(turns, np.linspace(0, math.tau, RAYS)) + ahead - math.pi
    )
