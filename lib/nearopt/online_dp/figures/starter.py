"""What the code box starts from, on the road."""


class Algorithm:
    """Give the servers to the heaviest users. Users arrive from left to right."""

    def __init__(self, servers: int) -> None:
        self.servers = servers
        self.users: list[tuple[float, float]] = []

    def append(self, position: float, weight: float) -> None:
        self.users.append((position, weight))

    def placement(self) -> list[int]:
        """Return the users that get a server, counted from 0, with the first."""
        if not self.users:
            return []
        others = sorted(range(1, len(self.users)), key=lambda i: -self.users[i][1])
        return [0, *others[: self.servers]]
