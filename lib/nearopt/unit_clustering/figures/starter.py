"""What the playground's code box starts from."""

from nearopt.unit_clustering.problem import near


class Algorithm:
    """Greedy. It gets one point at a time; in the plane, each strip has its own."""

    def __init__(self) -> None:
        self.clusters: list[list[float]] = []

    def place(self, point: float) -> int:
        """Return the label of the point's cluster."""
        for label, cluster in enumerate(self.clusters):
            if all(near(point, other) for other in cluster):  # at most 1 apart
                cluster.append(point)
                return label
        self.clusters.append([point])
        return len(self.clusters) - 1
