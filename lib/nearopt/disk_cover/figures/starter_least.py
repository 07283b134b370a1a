"""What the playground's code box starts from, for the lightest disk."""

import math

Point = tuple[float, float]


def algorithm(
    points: list[Point],
    region: tuple[float, float, float, float],
    weights: list[float] | None,
    diameter: float,
) -> Point:
    """Try the region's four corners, and keep the lightest."""
    weighted = list(zip(points, weights or [1] * len(points), strict=True))

    def load(center: Point) -> float:
        return sum(w for p, w in weighted if math.dist(p, center) <= diameter / 2)

    left, low, right, high = region
    return min([(left, low), (left, high), (right, low), (right, high)], key=load)
