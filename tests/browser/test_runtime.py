"""The page's Python: its values, its libraries, and calls that fail or are stopped."""

import json
from pathlib import Path

import pytest
from browser import survey
from browser.conftest import watched_tab
from browser.in_page import answer, bare_page, begin, outcome

import nearopt
from nearopt.contract.catalog import packages
from nearopt.publish.runtime import fetch_runtime

INSTANCES = [(6, 0), (8, 1), (9, 2)]
"""Sizes and seeds."""
SURVEY = Path(survey.__file__).read_text("utf-8")
LIBRARY_FILES = {"numpy.zip", "networkx.zip", "highs.js", "highs.wasm"}
SMALL_PROGRAM = """
from nearopt.core.linear import Program
program = Program()
x = program.variable(high=9, whole=True)
program.require(2 * x <= 7)
answer = program.maximise(x).value
"""
HARD_PROGRAM = """
import random
from nearopt.core.linear import Program
rng, program = random.Random(0), Program()
chosen = [program.variable(whole=True) for _ in range(60)]
misses = [program.variable(high=9999) for _ in range(7)]
for miss in misses:  # a market split, which defeats branch and bound
    weights = [rng.randrange(100) for _ in chosen]
    gap = sum(w * x for w, x in zip(weights, chosen)) - sum(weights) // 2
    program.require(gap <= miss, -gap <= miss)
"""


@pytest.fixture(scope="module")
def address(browser, tmp_path_factory):
    with bare_page(tmp_path_factory.mktemp("runtime"), fetch_runtime()) as found:
        yield found


@pytest.fixture(scope="module")
def warm(browser, address):
    """One worker, for the tests that leave it as it is."""
    for page in watched_tab(browser.new_context()):
        page.goto(address)
        yield page


@pytest.fixture
def cold(tab, address):
    """A page that has not started Python. `fetched` lists what it has asked for."""
    tab.fetched = []
    tab.context.on("request", lambda r: tab.fetched.append(r.url.rpartition("/")[2]))
    tab.goto(address)
    return tab


@pytest.mark.parametrize("name", nearopt.problem_names())
def test_the_page_computes_the_native_values(warm, name):
    problem = nearopt.problem(name)
    texts = [problem.dumps(problem.random_instance(*each)) for each in INSTANCES]
    calls = [("families", (name,)), *(("values", (name, text)) for text in texts)]
    for function, arguments in calls:
        there = answer(warm, f"{SURVEY}\nanswer = {function}(*{arguments})")
        assert there == pytest.approx(getattr(survey, function)(*arguments), rel=1e-6)


@pytest.mark.parametrize("name", packages())
def test_the_page_reads_each_example_file(warm, name, tmp_path, monkeypatch):
    monkeypatch.chdir(tmp_path)
    there = answer(warm, f"{SURVEY}\nanswer = example({name!r})")
    assert there == pytest.approx(survey.example(name), rel=1e-6)


def test_the_page_searches_and_shows_source_but_has_no_drawing_code(warm):
    program = """
import importlib.util, inspect, nearopt.paging.figures
from nearopt.core.flow import min_cut
absent = ["nearopt.drawing", "nearopt.paging.figures.caches", "scipy"]
answer = [
    searched("primer"),
    inspect.getsource(min_cut).splitlines()[0],
    [name for name in absent if importlib.util.find_spec(name)],
]
"""
    ratio, line, present = answer(warm, SURVEY + program)
    assert ratio == pytest.approx(survey.searched("primer"))
    assert line.startswith("def min_cut(") and present == []


def test_linear_programs_end_as_they_do_natively(warm):
    there = answer(warm, f"{SURVEY}\nanswer = programs()")
    assert there == json.loads(json.dumps(survey.programs()))


def test_a_time_limit_and_the_alarm_both_reach_highs(warm):
    limited = """
found = program.minimise(sum(misses), seconds=0.5)
answer = [found.status, found.bound <= found.value < 9999, len(found.point)]
"""
    assert answer(warm, HARD_PROGRAM + limited) == ["out of time", True, 67]
    rung = """
from nearopt.checking.clock import alarm
class Enough(BaseException): pass
def ring(number, frame):
    if frame.f_code.co_name == "_in_page": raise Enough
try:
    with alarm(ring):
        program.minimise(sum(misses))
except Enough:
    answer = "stopped"
"""
    assert answer(warm, HARD_PROGRAM + rung) == "stopped"
    assert answer(warm, SMALL_PROGRAM) == 3


def test_libraries_load_when_used_and_off_every_clock(cold):
    assert answer(cold, "import networkx as nx\nanswer = len(nx.Graph({(1, 2)}))") == 2
    assert LIBRARY_FILES & {*cold.fetched} == {"networkx.zip"}

    def slowly(route):
        cold.wait_for_timeout(2000)
        route.continue_()

    cold.context.route("**/numpy.zip", slowly)
    cold.context.route("**/highs.wasm", slowly)
    program = f"""
from nearopt.checking.clock import Clock
from nearopt.core.loading import loading_seconds
from nearopt.core.deadline import Deadline
clock, deadline, before = Clock(), Deadline(1.9), loading_seconds()
clock.start()
__import__("num" + "py.linalg")
{SMALL_PROGRAM}
clock.charge()
answer = [answer, deadline.passed, clock.seconds < 1.9, loading_seconds() - before > 4]
"""
    assert answer(cold, program) == [3, False, True, True]
    texts = [text for text, *_ in cold.evaluate("notes")]
    assert [*dict.fromkeys(texts)] == [None, "Loading NumPy…", "Loading HiGHS…"]
    assert texts[-1] is None


def test_a_problems_needs_are_fetched_once_and_with_progress(cold):
    assert answer(cold, "answer = 1", ["problem:paging"]) == 1
    assert not LIBRARY_FILES & {*cold.fetched}
    cold.reload()
    assert answer(cold, "answer = 1", ["problem:multiway_cut"]) == 1
    *loading, running = cold.evaluate("notes")
    shares = [note[1] for note in loading if note[1:] != [None]]
    assert shares == sorted(shares) and (shares[0], shares[-1]) == (0, 1)
    assert ["Loading Python, NumPy, NetworkX and HiGHS…", 1] in loading
    assert running == [None] and {*cold.fetched} >= LIBRARY_FILES
    assert answer(cold, SMALL_PROGRAM) == 3
    assert sorted(f for f in cold.fetched if f in LIBRARY_FILES) == sorted(
        LIBRARY_FILES
    )


def test_stopping_spares_a_loading_worker_and_ends_a_running_one(cold):
    held = []
    cold.context.route("**/networkx.zip", lambda route: held.append(route))
    begin(cold, "import sys; sys.ran = True", ["networkx"])
    while not held:
        cold.wait_for_timeout(50)
    cold.evaluate("stopCall()")
    assert outcome(cold) == {"answer": None}
    has_run = "import sys; answer = hasattr(sys, 'ran'); sys.ran = True"
    assert answer(cold, has_run) is False  # nor has it waited for the download
    assert answer(cold, has_run) is True and cold.fetched.count("worker.js") == 1
    begin(cold, "import time; time.sleep(1); answer = 'unharmed'")
    held[0].abort()
    assert outcome(cold) == {"answer": '"unharmed"'}

    begin(cold, "while True: pass")
    cold.wait_for_function("notes.some(([text]) => text === null)")
    cold.evaluate("stopCall()")
    assert outcome(cold) == {"answer": None}
    assert answer(cold, has_run) is False


def test_failures_name_their_stage_even_if_python_catches_them(cold):
    cold.context.route("**/numpy.zip", lambda route: route.fulfill(status=404), times=1)
    hiding = "try: import numpy\nexcept BaseException: pass"
    message = "Python did not load: numpy.zip: HTTP 404."
    assert outcome(cold, hiding) == {"stage": "loading", "message": message}
    message = "Python crashed (ZeroDivisionError: division by zero)."
    assert outcome(cold, "1 / 0") == {"stage": "running", "message": message}


def test_a_copy_without_numpy_says_so_and_runs_the_rest(tab, tmp_path):
    with bare_page(tmp_path, {"pyodide": fetch_runtime()["pyodide"]}) as address:
        tab.goto(address)
        assert answer(tab, "answer = 1", ["numpy", "highs"]) == 1
        assert "built without NumPy" in outcome(tab, "import numpy")["message"]
