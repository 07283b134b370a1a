"""What the playground's code box starts from, where any two points may be linked."""

Link = tuple[object, object, float]  # its two ends, and its budget


def algorithm(G: list[tuple[float, ...]], budget: float) -> tuple[object, list[Link]]:
    """Link the first point straight to all others, and give each link the same."""
    # Points go by their indices. A pasted complete graph has names of its own.
    root, *others = getattr(G, "nodes", range(len(G)))
    links: list[Link] = []
    for point in others:
        links.append((root, point, budget / len(others)))
    return root, links
