"""The zip that Otter and Gradescope take."""

import contextlib
import importlib.metadata
import json
import re
import sys
import tempfile
import zipfile
from pathlib import Path

from nearopt.course.assignment import Assignment, private_files
from nearopt.course.errors import CourseError
from nearopt.publish.archives import our_python

PLUGIN = "nearopt.course.exports.otter_plugin.Grader"
NEEDED = ("ipython", "libcst", "networkx", "numpy", "platformdirs", "psutil", "scipy")
"""Those of our dependencies that grading uses."""
TEST = """\
from otter.test_files import test_case

OK_FORMAT = False
name = {id!r}


@test_case(name="public cases", points=0, hidden=False)
def test_public_cases(complaints):
    assert not complaints[name]["public"], complaints[name]["public"]


@test_case(name="hidden cases", points={points!r}, hidden=True)
def test_hidden_cases(complaints):
    assert not complaints[name]["hidden"], complaints[name]["hidden"]
"""


def files(assignment: Assignment) -> dict[str, bytes]:
    """Have Otter make Gradescope's zip, and add our own copy of the library."""
    try:
        from otter.generate import main as generate
    except ImportError:
        raise CourseError(
            "--format otter needs Otter: pip install 'otter-grader>=7'"
        ) from None
    with tempfile.TemporaryDirectory() as scratch, contextlib.chdir(scratch):
        Path("tests").mkdir()
        for name, text in _sources(assignment).items():
            Path(name).write_text(text, "utf-8")
        generate(python_version="{}.{}".format(*sys.version_info))
        # At the top it is beside the script that starts Otter, which can import it.
        with zipfile.ZipFile("autograder.zip", "a") as archive:
            for name, path in our_python().items():
                archive.writestr(name, path.read_bytes())
        return {"autograder.zip": Path("autograder.zip").read_bytes()}


def _sources(assignment: Assignment) -> dict[str, str]:
    private = {name: data.decode() for name, data in private_files(assignment).items()}
    config = {"logo": False, "plugins": [{PLUGIN: {"files": private}}]}
    declared = importlib.metadata.requires("nearopt") or []
    needed = [line for line in declared if re.split(r"[<=>]", line)[0] in NEEDED]
    tests = {
        f"tests/q{number:03}.py": TEST.format(id=task.id, points=task.points)
        for number, task in enumerate(assignment.tasks, start=1)
    }
    return tests | {
        "otter_config.json": json.dumps(config),
        "requirements.txt": "\n".join(needed),
    }
