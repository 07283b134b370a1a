"""Every exercise against its reference, its starter, and the answers in answers/.

A module there has RIGHT, with another right answer for each exercise's name, and WRONG,
with two or more pairs of a wrong answer and a piece of the message that it should get.
"""

import importlib
import json
import subprocess
import sys

import pytest

import nearopt
from nearopt.checking.catalog import exercises_of, find_exercise, problems
from nearopt.checking.run import check_source
from nearopt.core.resources import PACKAGE
from nearopt.publish.archives import nearopt_files
from nearopt.publish.needs import needs_table

every_exercise = pytest.mark.parametrize("exercise_id", nearopt.exercise_ids())


def answers(exercise_id, table):
    problem, name = exercise_id.split("/")
    return vars(importlib.import_module(f"exercises.answers.{problem}"))[table][name]


@every_exercise
def test_the_printed_solution_passes_and_the_starter_does_not(exercise_id):
    exercise = find_exercise(exercise_id)
    verdict = check_source(exercise_id, exercise.solution)
    assert verdict.passed, verdict
    assert check_source(exercise_id, exercise.starter).status == "not attempted"


@every_exercise
def test_another_right_answer_passes(exercise_id):
    verdict = nearopt.check(exercise_id, answers(exercise_id, "RIGHT"))
    assert verdict.passed, verdict


@every_exercise
def test_typical_mistakes_get_a_useful_message(exercise_id):
    mistakes = answers(exercise_id, "WRONG")
    assert len(mistakes) >= 2
    for answer, message in mistakes:
        verdict = nearopt.check(exercise_id, answer)
        assert verdict.status == "failed" and verdict.hint
        assert message in verdict.message


@pytest.fixture(scope="module")
def needs():
    return needs_table(nearopt_files())


@pytest.mark.parametrize("problem", problems())
def test_judges_need_only_what_the_page_fetches_for_them(problem, needs):
    ids = [exercise.id for exercise in exercises_of(problem)]
    absent = {"numpy", "networkx", "scipy", "matplotlib", "IPython"}
    absent -= {*needs[f"exercises:{problem}"]}
    assert "numpy" in absent
    program = f"""
import json, sys
sys.path.insert(0, {str(PACKAGE.parent)!r})
sys.modules.update(dict.fromkeys({absent}))
from nearopt.checking.catalog import find_exercise
from nearopt.checking.run import check_source
def passes(name):
    return check_source(name, find_exercise(name).solution).passed
print(json.dumps(list(filter(passes, {ids!r}))))
"""
    printed = subprocess.check_output([sys.executable, "-c", program])
    assert sorted(json.loads(printed)) == sorted(ids)
