import pytest

from nearopt.hierarchical_location import optimum
from nearopt.hierarchical_location.figures.playground import PLAYGROUNDS, TOWN
from nearopt.hierarchical_location.tree import checked_tree
from nearopt.playing import actions, stepping

PLAIN, STARTED = PLAYGROUNDS


def town(playground=STARTED):
    return actions.opening(playground)[0].board()[0]


def after(draft, kind, **action):
    changed = actions.act(*draft.board(), {"kind": kind, **action})[0]
    return changed.board()[0]


def costs_alone(draft):
    count = len(draft.instance["distances"][0])
    tree = checked_tree(draft.instance["cost_tree"], count)
    return [tree.cost([client]) for client in range(count)]


def test_an_arrow_key_moves_a_client_by_one_block():
    draft = after(town(), "nudge", key="client 0", by=[1, 0])
    moved = TOWN._replace(homes=[(2, 1), *TOWN.homes[1:]])
    assert draft.instance["distances"] == moved.distances()


def test_a_client_dropped_on_a_service_needs_it():
    bikes = town().board()[1].handles["service bikes"].spot
    draft = after(town(), "drag", key="leaf 7", spot=bikes)
    assert costs_alone(draft) == [17, 17, 17, 10, 10, 17, 17, 10]


def test_services_are_added_and_removed():
    draft = after(town(), "button", key="leaf 3", label="Add a service above")
    draft = after(draft, "button", key="service bikes", label="Remove")
    assert costs_alone(draft) == [12, 12, 12, 6, 5, 17, 17, 17]


def test_removals_renumber_the_tree_and_the_start():
    draft = after(town(), "button", key="client 3", label="Remove")
    draft = after(draft, "button", key="facility 1", label="Remove")
    assert costs_alone(draft) == [17, 17, 17, 10, 17, 17, 17]
    assert draft.instance["start"] == [0, 1, 0, 0, 1, 0, 1]


def test_with_a_free_bench_the_optimum_moves_one_cyclist():
    draft = after(town(PLAIN), "nudge", key="service bikes", by=[0, 5])
    assert optimum(**draft.instance).assignment == (1, 1, 1, 2, 1, 2, 2, 2)


@pytest.mark.parametrize("playground", PLAYGROUNDS, ids=lambda each: each.title)
def test_the_steps_end_in_each_algorithms_own_solution(playground):
    draft = town(playground)
    for name, algorithm in playground.problem.algorithms.items():
        *_, picture = stepping.library_run(draft, name).steps[-1]
        found = algorithm(**draft.instance).assignment
        assert tuple(picture.keywords["assignment"]) == found
