"""What the playground's code box starts from."""


def algorithm(
    opening_costs: list[float], distances: list[list[float]], lower_bound: int
) -> list[int]:
    """Open everything, and close the emptiest facility until all have enough."""
    opened, clients = list(range(len(distances))), range(len(distances[0]))
    while True:
        assignment = [min(opened, key=lambda i: distances[i][j]) for j in clients]
        emptiest = min(opened, key=assignment.count)
        if assignment.count(emptiest) >= lower_bound or len(opened) == 1:
            return assignment
        opened.remove(emptiest)
