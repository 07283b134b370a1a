"""What the playground's code box starts from."""


def algorithm(edges: list[tuple[object, object]]) -> list[object]:
    """Whenever an edge is uncovered, take just its first end."""
    cover = []
    for u, v in edges:
        if u not in cover and v not in cover:
            cover.append(u)
    return cover
