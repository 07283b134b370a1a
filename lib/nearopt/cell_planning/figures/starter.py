"""What the playground's code box starts from."""


def algorithm(
    costs: list[float],
    capacities: list[float],
    demands: list[float],
    coverage: list[list[int]],
    budget: float,
) -> dict[int, dict[int, float]]:
    """Open the cheapest stations, and fill each with whoever comes first."""
    plan: dict[int, dict[int, float]] = {}
    waiting = set(range(len(demands)))
    for station in sorted(range(len(costs)), key=lambda i: costs[i]):
        if costs[station] > budget:
            break
        budget -= costs[station]
        plan[station], room = {}, capacities[station]
        for client in sorted(waiting.intersection(coverage[station])):
            if demands[client] <= room:
                plan[station][client] = demands[client]
                room -= demands[client]
                waiting.remove(client)
    return plan
