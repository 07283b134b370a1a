"""What the playground's code box starts from."""

import math

Point = tuple[float, float]


def algorithm(
    points: list[Point], disks: int, weights: list[float] | None, diameter: float
) -> list[Point]:
    """Try only disks that are centred on a point, and take the best one each time."""
    left = list(zip(points, weights or [1] * len(points), strict=True))
    centers: list[Point] = []

    def gain(center: Point) -> float:
        return sum(w for p, w in left if math.dist(p, center) <= diameter / 2)

    while left and len(centers) < disks:
        best = max(points, key=gain)
        centers.append(best)
        left = [(p, w) for p, w in left if math.dist(p, best) > diameter / 2]
    return centers
