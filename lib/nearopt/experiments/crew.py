"""Running many calls, each for a set time, on as many cores as is worth while."""

import queue
import sys
import threading
import time
from collections.abc import Callable, Sequence
from pickle import UnpicklingError
from types import ModuleType
from typing import Any, Self

from nearopt.core.cores import usable_cores
from nearopt.core.progress import Progress
from nearopt.core.worker import Answer, Worker, pickled

SOLO_SECONDS = 1.0
"""A run that ends sooner is not worth the start of a second process."""

Task = tuple[Callable[[], Any], float]
"""A call, and the seconds after which it is stopped."""


class Crew:
    """Up to `jobs` worker processes.

    They load the modules `imports` before any clock starts, and are sent the code of
    the modules `whole`, which they may be unable to import.
    """

    def __init__(
        self, jobs: int | None, imports: Sequence[str], whole: Sequence[ModuleType]
    ) -> None:
        self._workers = [Worker() for _ in range(jobs or usable_cores())]
        self._imports, self._whole = imports, whole
        self._threads: list[threading.Thread] = []
        self._is_over = threading.Event()

    def __enter__(self) -> Self:
        return self

    def __exit__(self, *details: object) -> None:
        self._is_over.set()
        for thread in self._threads:
            while thread.is_alive():
                for worker in self._workers:
                    worker.interrupt()
                thread.join(0.05)
        for worker in self._workers:
            worker.stop()

    def run(self, tasks: Sequence[Task], title: str) -> list[Answer]:
        """Return the answers in order. A call that cannot be sent runs here instead."""
        waiting: queue.SimpleQueue[tuple[int, bytes]] = queue.SimpleQueue()
        answers: dict[int, Answer] = {}
        with Progress() as progress:
            for number, (call, _) in enumerate(tasks):
                if data := _sendable(call, self._whole):
                    waiting.put((number, data))
                else:
                    answers[number] = Answer.of(call)
                    progress.show(f"{title}: {len(answers)} of {len(tasks)}")
            start, idle = time.monotonic(), list(self._workers)
            while not waiting.empty() or any(t.is_alive() for t in self._threads):
                is_long = time.monotonic() - start > SOLO_SECONDS
                if idle and (is_long or idle == self._workers):
                    given = idle.pop(0), tasks, waiting, answers
                    self._threads.append(
                        threading.Thread(target=self._work, args=given)
                    )
                    self._threads[-1].start()
                time.sleep(0.01)
                progress.show(f"{title}: {len(answers)} of {len(tasks)}")
        for number, (call, _) in enumerate(tasks):
            if isinstance(answers[number].error, UnpicklingError):
                answers[number] = Answer.of(call)
        return [answers[number] for number in range(len(tasks))]

    def _work(
        self,
        worker: Worker,
        tasks: Sequence[Task],
        waiting: "queue.SimpleQueue[tuple[int, bytes]]",
        answers: dict[int, Answer],
    ) -> None:
        while not self._is_over.is_set():
            try:
                number, data = waiting.get_nowait()
            except queue.Empty:
                return
            answers[number] = worker.run(data, tasks[number][1], self._imports)


def _sendable(call: Callable[[], Any], whole: Sequence[ModuleType]) -> bytes | None:
    if sys.platform == "emscripten":  # the web page has no processes
        return None
    try:
        return pickled(call, whole)
    except Exception:  # it holds an open file or a lock, say
        return None
