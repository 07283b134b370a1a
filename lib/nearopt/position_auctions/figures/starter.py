"""What the playground's code box starts from."""


def algorithm(
    values: list[float], cutoffs: list[int], clicks: list[float]
) -> list[int]:
    """Seat the fussiest bidders first, each in the next slot if she accepts it."""
    page: list[int] = []
    for bidder in sorted(range(len(values)), key=lambda b: (cutoffs[b], -values[b])):
        if len(page) < min(cutoffs[bidder], len(clicks)):
            page.append(bidder)
    return page
