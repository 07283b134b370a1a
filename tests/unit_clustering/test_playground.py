"""What the gestures do to the points, and that the steps are those of the real run."""

from fractions import Fraction
from random import Random

import pytest

from nearopt.playing import actions, stepping
from nearopt.playing.drafts import Draft
from nearopt.scenes.playground import playground_of
from nearopt.unit_clustering.instances import EXAMPLE

PLAYGROUND = playground_of("unit_clustering")


def after(draft, **action):
    return actions.act(*draft.board(), action)[0]


def test_a_point_that_is_moved_up_arrives_first():
    draft = after(
        actions.opening(PLAYGROUND)[0], kind="nudge", key="point 8", by=[0, -8]
    )
    assert draft.instance["points"] == [0.2, *EXAMPLE[:-1]]


def test_points_go_into_the_plane_and_are_reordered_there():
    draft = Draft.of(PLAYGROUND, {"points": [0.5, 2]})
    draft = after(draft, kind="button", label="Into the plane")
    draft = after(
        draft, kind="field", key="point 1", label="arrives as number", text="1"
    )
    assert draft.instance["points"] == [(2, 0), (0.5, 0)]


def test_a_files_points_are_edited_in_its_own_units():
    draft = Draft(PLAYGROUND, {"points": [3, 9]}, {"labels": {"width": 0.1}})
    draft = after(draft, kind="field", key="point 1", label="x", text="0.4")
    assert draft.instance["points"] == [Fraction(3), Fraction(4)]


@pytest.mark.parametrize("dimension", [1, 2, 3])
@pytest.mark.parametrize("name", PLAYGROUND.narrations)
def test_the_captions_count_the_real_clusters(name, dimension):
    instance = PLAYGROUND.problem.random_instance(12, 4, dimension=dimension)
    steps = stepping.library_run(Draft.of(PLAYGROUND, instance), name).steps
    labels = PLAYGROUND.problem.algorithms[name](**instance, seed=0).labels
    for count in range(1, 13):
        assert steps[count][0].endswith(f"so far: {len(set(labels[:count]))}.")


def test_the_search_keeps_to_decimals_that_the_picture_can_show():
    instance, rng = {"points": list(EXAMPLE)}, Random(0)
    for _ in range(200):
        instance = PLAYGROUND.problem.neighbour(instance, rng)
        assert all(x == round(x, 3) for x in instance["points"])
