"""A few worker processes, so that heavy work never holds Python's lock against a trace page.

multiprocessing would import the server's main module again, which not every WSGI server survives.
"""

import os
import pickle
import subprocess
import sys
import time
import weakref
from concurrent.futures import Future, ThreadPoolExecutor
from contextlib import suppress
from queue import Empty, SimpleQueue
from typing import Any

from explorer.maths.progress import Progress
from explorer.web.http.refusals import BusyError
from explorer.web.jobs import worker
from explorer.web.jobs.task import Task

# Typst holds on to hundreds of megabytes after a large figure, and a new process is cheap
# beside work that long.
_RETIRE_AFTER_SECONDS = 0.5


class _Process:
    def __init__(self) -> None:
        paths = {"PYTHONPATH": os.pathsep.join(sys.path), "OPENBLAS_NUM_THREADS": "1"}
        self._child = subprocess.Popen(
            [sys.executable, "-P", worker.__file__],
            stdin=subprocess.PIPE,
            stdout=subprocess.PIPE,
            env=os.environ | paths,
        )
        self.stop = weakref.finalize(self, _stop, self._child)

    def call(self, task: Task[Any], report: Progress) -> bytes:
        assert self._child.stdin and self._child.stdout
        pickle.dump((task.function, task.args, task.reports_progress), self._child.stdin)
        self._child.stdin.flush()
        while (reply := pickle.load(self._child.stdout))[0] == "progress":
            report(reply[1])
        if reply[0] == "fault":
            raise RuntimeError(f"A worker process failed:\n{reply[1]}")
        return bytes(reply[1])


def _call_here(task: Task[Any], report: Progress) -> bytes:
    return worker.call(task.function, task.args, report if task.reports_progress else None)


def _stop(child: subprocess.Popen[bytes]) -> None:
    child.kill()
    with suppress(OSError), child:  # closes the pipes and waits
        pass


class WorkerPool:
    """Processes start on first use. With a size of 0 the work is done in a thread instead."""

    def __init__(self, size: int) -> None:
        self._size = size
        self._threads = ThreadPoolExecutor(max(size, 1), "pool")
        self._idle: SimpleQueue[_Process] = SimpleQueue()

    def submit(self, task: Task[Any], report: Progress) -> Future[bytes]:
        """The future holds the pickled result."""
        return self._threads.submit(self._call if self._size else _call_here, task, report)

    def close(self) -> None:
        self._threads.shutdown(wait=False, cancel_futures=True)

    def _call(self, task: Task[Any], report: Progress) -> bytes:
        try:
            process = self._idle.get_nowait()
        except Empty:
            process = _Process()
        start = time.monotonic()
        try:
            result = process.call(task, report)
        except (EOFError, OSError, pickle.UnpicklingError):
            process.stop()
            raise BusyError("A worker process stopped before it had finished.") from None
        if time.monotonic() - start > _RETIRE_AFTER_SECONDS:
            process.stop()
        else:
            self._idle.put(process)
        return result
