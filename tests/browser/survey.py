"""All that a problem computes on some instances. It runs natively and in the page."""

import contextlib
import math
from itertools import product
from pathlib import Path
from random import Random

import nearopt
from nearopt.contract.problem import Breach
from nearopt.core.linear import Program
from nearopt.solving.catalog import load_reader
from nearopt.solving.session import parse


def values(name, text):
    problem = nearopt.problem(name)
    instance = problem.loads(text)
    found = {"bound": problem.bound(**instance).value}
    results = {"optimum": problem.optimum(**instance)}
    for key, algorithm in problem.algorithms.items():
        results[key] = algorithm(**instance, seed=1)
    for key, result in results.items():
        found[key] = result.value
        try:
            priced = problem.evaluate(problem.solution(result), **instance)
        except Breach as breach:
            priced = breach.value
        found[f"{key}, evaluated"] = priced
    with contextlib.suppress(ValueError):  # A neighbour need not be valid.
        problem.checked(problem.neighbour(instance, Random(0)))
    return {key: float(value) for key, value in found.items()}


def families(name):
    problem = nearopt.problem(name)
    return {
        f"{number}. {family.title}": float(
            problem.algorithms[family.algorithm](**family.instance, seed=1).value
        )
        for number, family in enumerate(problem.families())
    }


def example(name):
    """Read a package's example file as the command does, and bound its optimum."""
    reader = load_reader(name)
    Path(file := f"example{reader.example_suffix}").write_text(reader.example, "utf-8")
    arguments = [file, *reader.example_options.split()]
    reading = reader.read(parse(name, reader, arguments))
    return float(reading.problem.bound(**reading.instance).value)


def searched(name):
    first, *_ = nearopt.problem(name).algorithms
    return float(nearopt.worst_case(name, first, size=5, tries=20, seed=1).ratio)


def programs():
    """Solve small programs in each way, with each kind of ending."""
    found = []
    ways = [{}, {"method": "simplex"}, {"method": "interior"}, {"tolerance": 1e-9}]
    for options, least, high in product(ways, (1, 99), (4, math.inf)):
        program = Program(**options)
        x, y = program.variable(high=4), program.variable(high=high)
        program.require(x + x + 2 * x <= 6, x >= least)
        search = program.maximise(x + 2 * y + 1)
        point = None if search.point is None else search.point.round(6).tolist()
        found.append((search.status, point, str(search.value), str(search.bound)))
    return found
