"""What the gestures do to the jobs, and that the steps are those of the real run."""

import pytest

from nearopt.exact_delays import single_machine
from nearopt.playing import actions, stepping
from nearopt.playing.drafts import Draft
from nearopt.scenes.playground import playground_of

PLAYGROUND = playground_of("exact_delays")


def nudged(key, *by):
    draft, board = actions.opening(PLAYGROUND)[0].board()
    action = {"kind": "nudge", "key": key, "by": by}
    return actions.act(draft, board, action)[0].instance["jobs"]


@pytest.mark.parametrize(
    ("job", "by", "changed", "makespan"),
    [(5, 1, (1, 3, 3), 26), (2, -1, (1, 4, 4), 34)],
)
def test_the_chapters_changes_of_a_delay(job, by, changed, makespan):
    jobs = nudged(f"job {job} delay", by, 0)
    assert jobs[job] == changed
    assert single_machine(jobs).value == makespan


def test_a_job_moves_down_unchanged():
    assert nudged("job 0 second operation", 0, 1)[:2] == [(2, 4, 3), (1, 6, 2)]


def test_the_steps_mirror_and_pad_and_end_in_the_real_schedule():
    jobs = [(2, 6, 1), (3, 4, 1), (1, 5, 3)]
    draft = Draft.of(PLAYGROUND, {"jobs": jobs}).board()[0]
    steps = stepping.library_run(draft, "single_machine").steps
    assert "swapped" in steps[0][0] and steps[1][0].startswith("In job 3,")
    assert steps[2][0].startswith("Job 3 is (3, 5, 3).")
    steps[-1][2](last := draft.blank())
    real = PLAYGROUND.draw(draft.blank(), single_machine(jobs).starts, draft.instance)
    assert last.shapes() == real.shapes()
