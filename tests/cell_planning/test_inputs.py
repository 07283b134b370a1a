"""Unusual input, bad input, limits, and the figures on a learner's own input."""

import math
from copy import deepcopy

import numpy as np
import pytest

from nearopt.cell_planning import (
    Instance,
    cancel_cycles,
    facility_optimum,
    facility_stars,
    faults,
    figures,
    find_supply,
    instances,
    is_k4k,
    max_coverage,
    optimum,
    plan,
)
from nearopt.core.errors import NotSolvedError, SizeLimitError

GOOD = Instance([1, 2], [4, 6], [2, 3, 1], [{0, 1}, {1, 2}], 3)
both = pytest.mark.parametrize("solve", [plan, optimum])


@both
@pytest.mark.parametrize(
    ("name", "value"),
    [
        ("costs", [1, -1]),
        ("capacities", [1, math.inf]),
        ("capacities", [1]),
        ("demands", [1, math.nan, 1]),
        ("coverage", [{0}, {3}]),
        ("coverage", [{0}, {-1}]),
        ("coverage", [{0}, 1]),
        ("coverage", [{0}, [True, False]]),
        ("budget", -1),
        ("interference", 1.5),
        ("interference", "high"),
        ("interference", [[0, 0]]),
        ("interference", np.zeros((2, 2, 2))),
        ("interference", np.full((2, 2, 3), np.nan)),
        ("interference", {(0, 1): 0.5}),
        ("interference", {(0, 2, 1): 0.5}),
        ("model", 3),
        ("model", np.zeros(2)),
    ],
)
def test_bad_input_is_refused_by_name(solve, name, value):
    with pytest.raises(ValueError, match=name):
        solve(*GOOD._replace(**{name: value}))


@both
@pytest.mark.parametrize(
    ("instance", "value"),
    [
        (([], [], [], [], 0), 0),
        (([], [], [0, 1], [], 5), 1),
        (([1], [1], [], [set()], 5), 0),
        (([0], [1], [1], [{0}], 0), 1),
        (([2], [1], [1], [{0}], 1), 0),
        (([1], [0], [1, 0], [{0}], 1), 1),
        (([1], [2], [1, 1], [[0, 0, 1]], 1), 2),
        (([0.1, 0.2], [0.3, 1], [0.1, 0.2, 1], [{0, 1}, {2}], 0.3), 3),
        (([1], [10**20], [10**20 + 1], [{0}], 1), 0),
        (([1, 1], [1e-12, 1e-12], [2e-12], [{0}, {0}], 2), 1),
    ],
)
def test_edge_cases(solve, instance, value):
    assert solve(*instance).value == value


@both
def test_all_forms_of_interference_agree_and_stay_unchanged(solve):
    entries = {(0, 1, 1): 0.5, (1, 0, 1): 0.5, (0, 1, 0): 1, (0, 0, 0): 1}
    forms = [0.5, [[0, 0.5], [0.5, 0]], np.full((2, 2, 3), 0.5), entries]
    kept = deepcopy(GOOD)
    results = [solve(*map(np.array, GOOD[:3]), *GOOD[3:5], form) for form in forms]
    assert len(set(results)) == 1 and kept == GOOD


def test_faults_names_each_kind():
    assert faults(GOOD._replace(budget=0), [0], [[1, 0, 1], [0, 7, 0]], [0]) == [
        "the stations cost 1 but the budget is 0",
        "station 0 cannot reach client 2",
        "station 1 sends but is closed",
        "station 1 sends 7 but has capacity 6",
        "client 0 receives 1 of 2",
    ]


def test_limits():
    crowd = ([1] * 200, [1] * 200, [1], [{0}] * 200, 5)
    for work in [
        lambda: plan(*crowd, depth=3),
        lambda: optimum(*crowd, 0.1),
        lambda: is_k4k(crowd),
        lambda: max_coverage([1], [{10**9}], 1),
        lambda: facility_optimum([1] * 17, [[1]] * 17, 1),
    ]:
        with pytest.raises(SizeLimitError):
            work()
    instance = instances.from_map(*instances.iowa(), budget=20)
    with pytest.raises(NotSolvedError) as stop:
        optimum(*instance, time_limit=0)
    assert stop.value.lower_bound <= optimum(*instance).value <= stop.value.upper_bound


@pytest.mark.parametrize(
    ("work", "name"),
    [
        (lambda: plan(*GOOD, depth=-1), "depth"),
        (lambda: faults(5, [], []), "instance"),
        (lambda: faults(GOOD, [0], [[1]]), "supply"),
        (lambda: cancel_cycles(GOOD, [0], [[9, 0, 0], [0, 0, 0]]), "supply"),
        (lambda: find_supply((*GOOD[:5], 0.5, "participants"), [0], [0]), "model"),
        (lambda: max_coverage([1], [{"a"}], 1), "sets"),
        (lambda: facility_stars([1, 1], [[1], [1, 2]], 1), "distances"),
        (lambda: figures.map_picture([(0, 0, 1)], []), "stations"),
        (lambda: figures.greedy_frames([(0, 0, 1, 2, 1)], [], 1, [0]), "seed"),
        (lambda: figures.cycle_frames([[1, 2], [3]]), "supply"),
        (lambda: figures.plan_picture([], [], plan(*GOOD)), "result"),
        (lambda: figures.theft_view(2), "k"),
        (lambda: figures.jamming_view("a"), "loss"),
    ],
)
def test_the_other_functions_name_their_bad_argument(work, name):
    with pytest.raises(ValueError, match=name):
        work()


def test_the_players_take_degenerate_input():
    frames = figures.greedy_frames([(0, 0, 0, 0, 0)], [], 0, [])
    for frame in frames + figures.cycle_frames([[0]]):
        assert frame.caption and frame.draw().encoded("png")
