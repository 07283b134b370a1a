"""Where jobs run: in judge processes on this machine, or on a Dask cluster."""

import os
import tempfile
import threading
from collections.abc import Callable, Iterator, Sequence
from concurrent.futures import Future, ThreadPoolExecutor
from contextlib import contextmanager
from dataclasses import replace
from functools import cache, partial

from nearopt.core.cores import usable_cores
from nearopt.course.errors import CourseError
from nearopt.course.grading.children import Child, Ended, Garbled, Silent
from nearopt.course.grading.jobs import Job, Mark
from nearopt.course.grading.patience import Patience
from nearopt.publish.cache import code_digests, digest

JUDGE = "nearopt.course.grading.judge"
CONNECT_SECONDS = 10

Submit = Callable[[Sequence[Job]], Future[list[Mark]]]
"""Starts on some answers of one submission."""


class Judges:
    """Judge processes, which are started as needed and kept for the next job.

    They are processes so that a judge that hangs or dies costs one job.
    """

    def __init__(self) -> None:
        if os.name != "posix":
            raise CourseError("grading needs Linux or macOS; on Windows, use WSL")
        self._folder = tempfile.TemporaryDirectory(ignore_cleanup_errors=True)
        self._lock = threading.Lock()
        self._idle: list[Child] = []
        self._busy: set[Child] = set()
        self._is_closed = False

    def mark_all(self, jobs: Sequence[Job]) -> list[Mark]:
        """Judge one submission's answers, waiting for each of its loops just once."""
        marks: list[Mark] = []
        for job in jobs:
            done = zip(jobs, marks, strict=False)
            alike = [mark for other, mark in done if other.statements == job.statements]
            known = dict.fromkeys(mishap for mark in alike for mishap in mark.mishaps)
            borrowers = frozenset(n for mark in alike for n in mark.borrowers)
            marks.append(
                self.mark(replace(job, known=tuple(known), borrowers=borrowers))
            )
        return marks

    def mark(self, job: Job) -> Mark:
        """Have a job judged. Several threads may call this at once."""
        with self._lock:
            if self._is_closed:
                return Mark("not judged", "Grading was stopped.")
            judge = self._idle.pop() if self._idle else Child(JUDGE, self._folder.name)
            self._busy.add(judge)
        try:
            judge.send(job)
            reply = judge.receive(Patience(job.limits.judge_seconds))
        except (Silent, Ended, Garbled):
            with self._lock:
                self._busy.remove(judge)
            judge.close()
            return Mark("not judged", "The judge crashed, or did not finish.")
        with self._lock:
            self._busy.remove(judge)
            self._idle.append(judge)
        return Mark.from_json(reply)

    def close(self) -> None:
        """End all the processes, and with them any job that is under way."""
        with self._lock:
            self._is_closed = True
            for judge in self._busy:
                judge.kill()
            while self._idle:
                self._idle.pop().close()
        self._folder.cleanup()


@contextmanager
def local_cores(count: int | None) -> Iterator[Submit]:
    """Run `count` jobs at a time: by default, one on each core that we may use."""
    judges, threads = Judges(), ThreadPoolExecutor(count or usable_cores())
    try:
        yield lambda jobs: threads.submit(judges.mark_all, jobs)
    finally:
        threads.shutdown(wait=False, cancel_futures=True)
        judges.close()
        threads.shutdown()


@contextmanager
def cluster(address: str) -> Iterator[Submit]:
    """Run jobs on the workers of a Dask scheduler, one on each of their threads."""
    try:
        from distributed import Client
    except ImportError:
        raise CourseError("--scheduler needs Dask: pip install distributed") from None
    try:
        client = Client(address, timeout=CONNECT_SECONDS, set_as_default=False)
    except (OSError, ValueError) as error:
        raise CourseError(f"no Dask scheduler answers at {address}: {error}") from None
    with client:
        if not client.nthreads():
            print("Waiting for the cluster's first worker", flush=True)
        executor = client.get_executor(pure=False)
        yield partial(executor.submit, _mark_on_worker, library_digest())


@cache
def library_digest() -> str:
    """Hash the code that a mark depends on."""
    return digest(sorted(code_digests().values()))


@cache
def _workers_judges() -> Judges:
    return Judges()  # they leave by themselves when the worker does


def _mark_on_worker(expected_digest: str, jobs: Sequence[Job]) -> list[Mark]:
    if library_digest() != expected_digest:
        raise CourseError("a worker has another version of nearopt than this machine")
    return _workers_judges().mark_all(jobs)
