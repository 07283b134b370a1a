"""What the playground's code box starts from."""


class Algorithm:
    """An impatient skier. She is asked each morning, and so cannot look ahead."""

    def __init__(self, price: int) -> None:
        self.days_to_wait = price // 2

    def buys(self, rent: int) -> bool:
        """Say whether to buy today. The rent is always 1."""
        self.days_to_wait -= 1
        return self.days_to_wait <= 0
