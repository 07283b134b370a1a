"""Assign clients to facilities that pay for the services needed."""

from argparse import ArgumentParser, Namespace
from collections.abc import Hashable, Sequence
from typing import Any

from nearopt.core.validation import non_negative
from nearopt.formats.text import quoted
from nearopt.hierarchical_location.contract import ASSIGNMENT
from nearopt.hierarchical_location.problem import checked_distances
from nearopt.hierarchical_location.tree import DiGraph
from nearopt.solving import inputs
from nearopt.solving.inputs import several
from nearopt.solving.reader import Reader, Reading

EXAMPLE = """\
{
  "facilities": ["West", "Middle", "East"],
  "clients": ["Ada", "Ben", "Cleo", "Dev", "Eli", "Fay"],
  "distances": [
    [1, 0, 4, 7, 11, 12],
    [7, 6, 2, 1, 5, 6],
    [12, 11, 7, 4, 0, 1]
  ],
  "tree": {"name": "shop", "cost": 3, "children": [
    {"name": "skis", "cost": 12, "children": ["Ada", "Dev", "Eli"]},
    {"name": "bikes", "cost": 2, "children": [
      "Ben", "Cleo", {"name": "Fay", "cost": 1}
    ]}
  ]}
}
"""
NODE_KEYS = ("name", "cost", "children")


def add_options(parser: ArgumentParser) -> None:
    parser.add_argument(
        "--eps",
        type=inputs.amount,
        default=0.01,
        help="what the local search may add to its guarantee (default: 0.01)",
    )


def read(options: Namespace) -> Reading:
    content = inputs.json_object(
        options, ["distances", "tree"], ["facilities", "clients"]
    )
    rows = checked_distances(content["distances"])
    facilities = inputs.json_names(content, "facilities", len(rows))
    clients = inputs.json_names(content, "clients", len(rows[0]))
    tree = cost_tree(content["tree"], clients)
    return Reading(
        problem=ASSIGNMENT,
        instance={"distances": rows, "cost_tree": tree},
        summary=f"{several(len(rows), 'site')}, {several(len(clients), 'client')}, "
        f"a cost tree of {several(len(tree), 'node')}",
        labels={"facilities": facilities, "clients": clients},
        solution=lambda result: {
            "assignment": [
                (client, facilities[i])
                for client, i in zip(clients, result.assignment, strict=True)
            ]
        },
    )


def cost_tree(nested: Any, clients: Sequence[Hashable]) -> DiGraph:
    """Turn nested objects into a cost tree, with the clients' positions as leaves.

    >>> cost_tree({"cost": 5, "children": ["Ada"]}, ["Ada"]).nodes(data="cost")
    NodeDataView({'tree': 5, 0: 0}, data='cost')
    """
    import networkx as nx  # not at the top, where the page would take it as needed

    position = {client: index for index, client in enumerate(clients)}
    tree = nx.DiGraph()
    waiting: list[tuple[Hashable, str, Any]] = [(None, "tree", nested)]
    for parent, path, given in waiting:
        name, cost, children = _node(given, path)
        if not children and (type(name) not in (str, int) or name not in position):
            cause = f"{quoted(name)} is none of the clients {quoted(clients)}"
            raise ValueError(f"{path} has no children, but {cause}")
        node = path if children else position[name]
        if node in tree:
            raise ValueError(f"{path}: the client {quoted(name)} is in the tree twice")
        tree.add_node(node, cost=cost)
        if children and isinstance(name, str):
            tree.nodes[node]["name"] = name  # for the picture
        if parent is not None:
            tree.add_edge(parent, node)
        waiting += [(node, f"{path}.children[{i}]", c) for i, c in enumerate(children)]
    if absent := [client for client in clients if position[client] not in tree]:
        raise ValueError(f"the tree lacks the clients {quoted(absent)}")
    return tree


def _node(given: Any, path: str) -> tuple[Any, float, list[Any]]:
    """Return the name, the cost and the children. A bare name costs nothing."""
    if not isinstance(given, dict):
        return given, 0, []
    if unknown := given.keys() - NODE_KEYS:
        keys = ", ".join(NODE_KEYS)
        raise ValueError(f"{path}: the key {quoted(min(unknown))} is none of {keys}")
    if "cost" not in given:
        raise ValueError(f"{path}: the key 'cost' is missing")
    if not isinstance(children := given.get("children", []), list):
        raise ValueError(f"{path}.children must be a list, not {quoted(children)}")
    return given.get("name"), non_negative(given["cost"], f"{path}.cost"), children


READER = Reader(
    input='A JSON object with "distances", a row for each facility, and "tree". A node '
    'of the tree has "cost", "children" and perhaps "name". A leaf is a client: its '
    'name alone, or an object with "name" and "cost". The lists "facilities" and '
    '"clients" may give names; without them, those are the positions from 0.',
    example=EXAMPLE,
    example_suffix=".json",
    add_options=add_options,
    settings=["eps"],
    read=read,
)
