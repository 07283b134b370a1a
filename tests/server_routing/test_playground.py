"""What the gestures do to the requests, and that the steps are of the real run."""

import re

import pytest

from nearopt.playing import actions, stepping
from nearopt.playing.drafts import Draft
from nearopt.scenes import shown
from nearopt.scenes.playground import playground_of, playgrounds
from nearopt.scenes.shapes import Text


def after(name, **action):
    draft, board = actions.opening(playground_of(name))[0].board()
    return actions.act(draft, board, action)[0]


def test_a_request_stays_on_the_half_line_and_after_time_0():
    draft = after("server_routing", kind="drag", key="request 1", spot=[-50, 900])
    assert draft.instance["requests"][1] == (0, 0)
    assert draft.fault is None


def test_in_the_plane_a_release_is_dragged_apart_from_its_place():
    draft = after(
        "server_routing/plane", kind="drag", key="request 0 release", spot=[0, 0]
    )
    assert draft.instance["requests"][0] == (0, (3, 1))


def test_a_completion_beyond_the_axis_is_written_out():
    playground = playground_of("server_routing")
    draft = Draft(playground, {"requests": [(1, 1)], "servers": 2}, {}).board()[0]
    scene = playground.draw(draft.blank(), [[(0, 0), (77, 1)]], draft.instance)
    assert "77" in [shape.words for shape in scene.shapes() if isinstance(shape, Text)]


@pytest.mark.parametrize(
    "playground", playgrounds("server_routing"), ids=lambda p: p.title
)
def test_the_steps_serve_each_request_at_its_real_time(playground):
    instance = {"requests": [(0, 0), (1, 3), (2, -1), (2, -1), (6, 0)], "servers": 4}
    for name, algorithm in playground.problem.algorithms.items():
        steps = stepping.library_run(Draft.of(playground, instance), name).steps
        for letter, time in zip(
            "ABCDE", algorithm(**instance).completion_times, strict=True
        ):
            served = rf"Time {shown(time)}: ({letter} is served|.* serves {letter},)"
            assert sum(bool(re.match(served, said)) for said, *_ in steps) == 1
