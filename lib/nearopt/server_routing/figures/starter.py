"""What the playground's code box starts from, on the line and in the plane."""

import math
from typing import Any


def distance(a: Any, b: Any) -> float:
    return math.dist(a, b) if isinstance(a, tuple) else abs(a - b)


class Algorithm:
    """Deal out the waiting requests afresh, each to the server that is there first."""

    def __init__(self, servers: int) -> None:
        self.servers = servers

    def steer(self, now: float, places: list[Any], waiting: list[Any]) -> list[Any]:
        """Return each server's waypoints (time, place), at time 0 and each release."""
        orders = [[(now, place)] for place in places]
        for target in waiting:
            ends = [order[-1] for order in orders]
            arrivals = [time + distance(place, target) for time, place in ends]
            server = arrivals.index(min(arrivals))
            orders[server].append((arrivals[server], target))
        return orders
