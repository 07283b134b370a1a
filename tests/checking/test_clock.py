import signal
import sys
from concurrent.futures import ThreadPoolExecutor

import pytest

import nearopt
from nearopt.checking import clock, pace
from nearopt.checking.catalog import find_exercise
from nearopt.checking.run import check_source
from nearopt.course.checks import assert_passes

PHASES = find_exercise("paging/phases")
HEAD = "import time\nkept = []\ndef cut_into_phases(requests, size):\n"


def seconds_until_stopped(monkeypatch, slowness_at, pause=0):
    """Run a clock on a make-believe device, a tenth of a second at a time."""
    now = 0.0
    monkeypatch.setattr(clock, "working_seconds", lambda: now)
    monkeypatch.setattr(clock, "slowness", lambda: slowness_at(now))
    timer = clock.Clock()
    timer.start()
    now += pause
    while not timer.is_up:
        now += 0.1
        if timer.is_due:
            timer.charge()
        timer.stop()
        timer.start()
    return now - pause


@pytest.mark.parametrize(
    ("slowness_at", "seconds"),
    [
        (lambda now: 1, 4),
        (lambda now: 6, 24),
        (lambda now: 1 if now < 3.25 else 10, 3 + 10),  # load arrives
        (lambda now: 10 if now < 10 else 1, 10 + 3),  # and leaves
        (lambda now: 1000, 60),
    ],
)
def test_the_limit_follows_the_devices_speed(monkeypatch, slowness_at, seconds):
    stopped = seconds_until_stopped(monkeypatch, slowness_at)
    assert stopped == pytest.approx(seconds, abs=1.5)


def test_an_hour_with_the_lid_closed_costs_a_second(monkeypatch):
    assert seconds_until_stopped(monkeypatch, lambda now: 1, pause=3600) >= 3


@pytest.fixture
def short_limit(monkeypatch):
    monkeypatch.setattr(clock, "TIME_LIMIT", 0.05)
    monkeypatch.setattr(clock, "STRETCH_SECONDS", 0.05)
    monkeypatch.setattr(clock, "slowness", lambda: 1)


def in_a_thread(function, *arguments):
    """There is no alarm there, as on Windows."""
    with ThreadPoolExecutor() as pool:
        return pool.submit(function, *arguments).result()


@pytest.mark.parametrize("run", [lambda f, *given: f(*given), in_a_thread])
@pytest.mark.parametrize(
    "loop",
    [
        " while True: pass",
        " while True:\n  print('x' * 100_000)",
        " while True:\n  try:\n   size += 1\n  except Exception: pass",
        " while True:\n  try:\n   while True: size += 1\n  except: pass",
        f" time.sleep(0.01)\n return answer(requests, size)\n{PHASES.solution}".replace(
            f"def {PHASES.name}", "def answer"
        ),
    ],
)
def test_an_endless_or_slow_answer_is_stopped_and_named(short_limit, run, loop):
    verdict = run(check_source, PHASES.id, HEAD + loop)
    assert "an endless loop" in verdict.message and "At line" in verdict.message
    assert len(str(verdict)) < 3000


@pytest.mark.parametrize(
    "body",
    [
        " time.sleep(600)",
        " import re; re.match('(a*)*b', 'a' * 60)",
        " while True:\n  try:\n   while True: size += 1\n"
        "  except BaseException as error: kept.append(error)",
    ],
)
def test_the_alarm_stops_what_a_trace_cannot(short_limit, body):
    assert "an endless loop" in check_source(PHASES.id, HEAD + body).message


def test_an_answer_is_not_traced_where_there_is_an_alarm():
    seen = []
    nearopt.check(PHASES.id, lambda *_: seen.append(sys.gettrace()))
    assert set(seen) == {sys.gettrace()}


def test_where_an_answer_is_traced_so_is_the_measure_of_speed(short_limit, monkeypatch):
    traced = []

    def slowness():
        traced.append(sys._getframe().f_trace is not None)
        return 1

    monkeypatch.setattr(clock, "slowness", slowness)
    in_a_thread(check_source, PHASES.id, HEAD + " while True: pass")
    assert set(traced) == {True}


def test_another_programs_timer_is_left_running(short_limit):
    signal.setitimer(signal.ITIMER_REAL, 600)
    try:
        verdict = check_source(PHASES.id, HEAD + " while True: pass")
    finally:
        left, _ = signal.setitimer(signal.ITIMER_REAL, 0)
    assert "an endless loop" in verdict.message and left > 500


def test_measuring_the_speed_is_no_call_of_the_library(monkeypatch):
    monkeypatch.setattr(clock, "STRETCH_SECONDS", 0)
    monkeypatch.setattr(pace, "SAMPLE_SECONDS", 1e-4)
    names = {}
    exec(PHASES.solution, names)
    assert_passes(PHASES.id, names[PHASES.name])
