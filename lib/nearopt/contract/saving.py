"""An instance as JSON that gives back an equal one. docs/experiments.md has the format.

An array is a list if it is a keyword's whole value, and otherwise a tuple. Whatever
else JSON lacks is an object with one key, which begins with a dollar sign.
"""

import json
import math
from collections.abc import Callable, Hashable, Mapping
from fractions import Fraction
from graphlib import TopologicalSorter
from itertools import pairwise
from typing import Any

from nearopt.core.errors import SizeLimitError

FORMAT = "nearopt-instance"
VERSION = 1
MAX_CHARACTERS = 50_000_000


def dumps(problem: str, instance: Mapping[str, Any]) -> str:
    """Write an instance, with a line for each keyword."""
    head = json.dumps({"format": FORMAT, "version": VERSION, "problem": problem})
    lines = (
        f"  {json.dumps(key)}: {json.dumps(encoded(value, list))}"
        for key, value in instance.items()
    )
    return head[:-1] + ', "instance": {\n' + ",\n".join(lines) + "\n}}\n"


def loads(text: str) -> tuple[str, dict[str, Any]]:
    """Return the name of the problem, and the instance."""
    if len(text) > MAX_CHARACTERS:
        raise SizeLimitError(f"an instance has at most {MAX_CHARACTERS:,} characters")
    try:
        saved = json.loads(text)
    except (ValueError, RecursionError) as error:
        raise ValueError(f"the instance is not valid JSON: {error}") from None
    if not isinstance(saved, dict) or saved.get("format") != FORMAT:
        raise ValueError(f'this is no saved instance: its "format" is not "{FORMAT}"')
    if saved.get("version") != VERSION:
        raise ValueError(
            f"the instance has format version {saved.get('version')!r}, and this "
            f"nearopt reads {VERSION}; upgrade it"
        )
    try:
        instance = {key: decoded(v, list) for key, v in saved["instance"].items()}
        return str(saved["problem"]), instance
    except Exception as error:  # NetworkX and Fraction have errors of their own
        raise ValueError(f"the instance is damaged: {error!r}") from None


def encoded(value: Any, usual: type = tuple) -> Any:
    """Turn a value into what JSON holds. An array will stand for the `usual` type."""
    if hasattr(value, "tolist"):
        value = value.tolist()
    match value:
        case float() if not math.isfinite(value):
            return {"$float": repr(value)}
        case None | str() | int() | float():
            return value
        case Fraction():
            return {"$fraction": [value.numerator, value.denominator]}
        case list() | tuple() | range():
            kind = tuple if isinstance(value, tuple) else list
            items = [encoded(item) for item in value]
            return items if kind is usual else {f"${kind.__name__}": items}
        case set() | frozenset():
            items = sorted(map(encoded, value), key=repr)
            return {"$set" if isinstance(value, set) else "$frozenset": items}
        case Mapping() if all(type(k) is str and k[:1] != "$" for k in value):
            return {key: encoded(item) for key, item in value.items()}
        case Mapping():
            return {"$dict": [encoded(pair) for pair in value.items()]}
        case _ if hasattr(value, "adj") and not value.is_multigraph():
            parts = {"nodes": tuple(value.nodes(data=True)), "edges": _edges(value)}
            parts |= {"attributes": value.graph} if value.graph else {}
            return {"$digraph" if value.is_directed() else "$graph": encoded(parts)}
    raise ValueError(f"an instance that holds a {type(value).__name__} cannot be saved")


def _edges(graph: Any) -> tuple[tuple[Hashable, Hashable, Any], ...]:
    """Order the edges so that each node keeps the order of its neighbours, for ties."""
    edges = list(graph.edges(data=True))
    number = {(u, v): n for n, (u, v, _) in enumerate(edges)}
    stars = [[(u, v) for v in graph.adj[u]] for u in graph]
    if graph.is_directed():
        stars += [[(u, v) for u in graph.pred[v]] for v in graph]
    else:
        number |= {(v, u): n for (u, v), n in number.items()}
    order = TopologicalSorter[int](dict.fromkeys(range(len(edges)), ()))
    for star in stars:
        for earlier, later in pairwise(star):
            order.add(number[later], number[earlier])
    return tuple(edges[n] for n in order.static_order())


def decoded(value: Any, usual: type = tuple) -> Any:
    """Undo `encoded`."""
    if isinstance(value, list):
        return usual(map(decoded, value))
    if not isinstance(value, dict):
        return value
    content = {key: decoded(item) for key, item in value.items()}
    if not any(key.startswith("$") for key in content):
        return content
    [(tag, inner)] = content.items()
    return READERS[tag](inner)


def _graph(parts: dict[str, Any], directed: bool = False) -> Any:
    import networkx as nx  # most problems do without it, and it is slow to load

    graph = nx.DiGraph() if directed else nx.Graph()
    graph.graph.update(parts.get("attributes", {}))
    graph.add_nodes_from((node, dict(data)) for node, data in parts["nodes"])
    graph.add_edges_from(parts["edges"])
    return graph


READERS: dict[str, Callable[[Any], Any]] = {
    "$float": float,
    "$fraction": lambda pair: Fraction(*pair),
    "$list": list,
    "$tuple": tuple,
    "$set": set,
    "$frozenset": frozenset,
    "$dict": dict,
    "$graph": _graph,
    "$digraph": lambda parts: _graph(parts, directed=True),
}
