"""What the playground's code box starts from."""

Rectangle = tuple[float, float, float, float]  # xmin, ymin, xmax, ymax


def algorithm(
    facilities: list[tuple[float, float]], region: Rectangle
) -> list[Rectangle]:
    """Cut the region into upright strips, and hand them out from west to east."""
    left, low, right, high = region
    width = (right - left) / len(facilities)
    order = sorted(range(len(facilities)), key=lambda i: facilities[i][0])
    districts = []
    for facility in range(len(facilities)):
        start = left + order.index(facility) * width
        districts.append((start, low, start + width, high))
    return districts
