"""What the playground's code box starts from, for one machine and for two."""


def algorithm(jobs: list[tuple[float, float, float]]) -> list[float]:
    """Run the jobs one after another, and idle through every delay."""
    starts: list[float] = []
    free: float = 0
    for a, delay, b in jobs:
        starts.append(free)
        free += a + delay + b
    return starts
