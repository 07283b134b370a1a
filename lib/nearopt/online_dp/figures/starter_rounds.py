"""What the code box starts from, for the search in rounds."""

import math


def algorithm(probabilities: list[float], rounds: int) -> list[list[int]]:
    """Ask the likeliest cells first, and equally many in each round."""
    cells = sorted(range(len(probabilities)), key=lambda cell: -probabilities[cell])
    size = max(math.ceil(len(cells) / rounds), 1)
    return [cells[start : start + size] for start in range(0, len(cells), size)]
