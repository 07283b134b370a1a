"""What the playground's code box starts from."""


class Algorithm:
    """An impatient skier. She is asked each morning, and so cannot look ahead."""

    def __init__(self, price: int) -> None:
        self.price = price
        self.paid = 0

    def buys(self, rent: int) -> bool:
        """Buy once the rent, with today's, reaches half of the price."""
        self.paid += rent
        return self.paid >= self.price / 2
