"""What the playground's code box starts from."""

import networkx as nx

from nearopt.corridors import wall_graph

Point = tuple[float, float]


def algorithm(rooms: list[list[Point]]) -> list[tuple[Point, Point]]:
    """Dig a shortest path from one hub to the first corner of every room."""
    walls = wall_graph(rooms)  # junctions, joined by walls with a "weight"
    doors = [tuple(room[0]) for room in rooms]
    paths = nx.single_source_dijkstra_path(walls, doors[0])
    corridor = nx.Graph()
    for door in doors:
        nx.add_path(corridor, paths[door])
    return list(corridor.edges)
