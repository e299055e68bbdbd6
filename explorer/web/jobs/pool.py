"""A few worker processes, so that heavy work never holds Python's lock against a trace page.

docs/architecture.md says why no library's pool will do.
"""

import logging
import os
import pickle
import subprocess
import sys
import threading
import time
import weakref
from collections.abc import Callable, Hashable
from concurrent.futures import Future, InvalidStateError
from contextlib import suppress
from dataclasses import dataclass
from queue import SimpleQueue
from typing import Any, BinaryIO, Generic, TypeVar

from explorer.maths.errors import Progress
from explorer.web.http.refusals import BusyError
from explorer.web.jobs import worker

_log = logging.getLogger(__name__)
_Result = TypeVar("_Result")
# Values for os.nice. Pages come first, then what a request waits for, and then the rest.
AFTER_PAGES = 10
AFTER_EVERYTHING = 19
# What a call raises when its worker has gone. ValueError comes from a pipe that we have closed.
_BROKEN_PIPE_ERRORS = (EOFError, OSError, ValueError, pickle.UnpicklingError)


@dataclass(frozen=True)
class Task(Generic[_Result]):
    """What to compute. Equal tasks share one job."""

    function: Callable[..., _Result]
    args: tuple[Hashable, ...] = ()
    reports_progress: bool = False
    """Whether the function is to be given `progress=`."""
    is_cheap: bool = False
    """Whether the task is about as quick as serving a page, and so need not queue."""


class _Process:
    def __init__(self, modules: tuple[str, ...], niceness: int) -> None:
        # Python lets sys.path hold other things, such as a pathlib.Path, and ignores them.
        folders = [each for each in sys.path if isinstance(each, str)]
        paths = {"PYTHONPATH": os.pathsep.join(folders), "OPENBLAS_NUM_THREADS": "1"}
        # Not its stdout, on which anything that Python starts with may print.
        ours, theirs = os.pipe()
        self._replies = os.fdopen(ours, "rb")
        try:
            name, options = _handing_over(theirs)
            self._child = subprocess.Popen(
                [sys.executable, "-P", worker.__file__, str(name), str(niceness), *modules],
                stdin=subprocess.PIPE,
                env=os.environ | paths | {worker.SITE_ID: str(os.getpid())},
                **options,
            )
        finally:
            os.close(theirs)
        self.kill = self._child.kill
        # A process lasts as long as something refers to it, or until Python exits.
        self._finalizer = weakref.finalize(self, _stop, self._child, self._replies)

    @property
    def was_stopped_at_exit(self) -> bool:
        return not self._finalizer.alive

    def call(self, task: Task[Any], report: Progress) -> bytes:
        assert self._child.stdin
        pickle.dump((task.function, task.args, task.reports_progress), self._child.stdin)
        self._child.stdin.flush()
        while (reply := pickle.load(self._replies))[0] == "progress":
            report(reply[1])
        if reply[0] == "fault":
            raise RuntimeError(f"A worker process failed:\n{reply[1]}")
        return bytes(reply[1])

    def fate(self) -> str:
        """What became of a process that has stopped answering, for the log."""
        try:
            status = self._child.wait(1)
        except subprocess.TimeoutExpired:
            return "sent a reply that could not be read"
        return f"was killed by signal {-status}" if status < 0 else f"exited with status {status}"


def _handing_over(descriptor: int) -> tuple[int, dict[str, Any]]:
    """The number by which a child will know an open file, and Popen's options to pass it on."""
    if sys.platform != "win32":
        return descriptor, {"pass_fds": [descriptor]}
    import msvcrt

    os.set_handle_inheritable(handle := msvcrt.get_osfhandle(descriptor), True)
    return handle, {
        "startupinfo": subprocess.STARTUPINFO(lpAttributeList={"handle_list": [handle]})
    }


def _stop(child: subprocess.Popen[bytes], replies: BinaryIO) -> None:
    child.kill()
    with suppress(OSError), replies, child:  # closes the pipes and waits
        pass


class Job:
    """A task on its way through a pool. The future holds its pickled result."""

    def __init__(self, task: Task[Any], lane: str = "") -> None:
        self.task, self.lane, self.fraction = task, lane, 0.0
        self.last_wanted = time.monotonic()
        self.future: Future[bytes] = Future()
        self.process: _Process | None = None

    @property
    def unwanted_for(self) -> float:
        return time.monotonic() - self.last_wanted

    def report(self, fraction: float) -> None:
        if self.future.done():
            raise BusyError("Dropped.")  # the only way to stop work in a thread
        self.fraction = fraction

    def drop(self, reason: str) -> None:
        """Stop the job, whether it is waiting or running."""
        with suppress(InvalidStateError):
            self.future.set_exception(BusyError(reason))
            if process := self.process:
                process.kill()


class WorkerPool:
    """Some worker processes, which start on first use. With a size of 0, a thread does the work.

    A pool with `modules` keeps its processes standing ready, with those imported.
    """

    def __init__(
        self, size: int, modules: tuple[str, ...] = (), niceness: int = AFTER_PAGES
    ) -> None:
        self._size, self._modules, self._niceness = size, modules, niceness
        self._is_started = False
        self._waiting: SimpleQueue[Job | None] = SimpleQueue()
        weakref.finalize(self, _dismiss, self._waiting, max(size, 1))

    def start(self) -> None:
        """Start the threads that feed the workers. Two threads must not call this at once."""
        for _ in range(0 if self._is_started else max(self._size, 1)):
            runner = _Runner(self._modules, self._niceness) if self._size else None
            threading.Thread(target=_serve, args=(self._waiting, runner), daemon=True).start()
        self._is_started = True

    def submit(self, job: Job) -> None:
        try:
            self.start()
        except RuntimeError:
            job.drop("The server could not start a thread for this work.")
        else:
            self._waiting.put(job)


def _dismiss(waiting: SimpleQueue[Job | None], threads: int) -> None:
    for _ in range(threads):
        waiting.put(None)


def _serve(waiting: SimpleQueue[Job | None], runner: "_Runner | None") -> None:
    while job := runner.next_of(waiting) if runner else waiting.get():
        if job.future.done():
            continue
        task = job.task
        with suppress(InvalidStateError):  # it was dropped meanwhile
            try:
                progress = job.report if task.reports_progress else None
                result = (
                    runner.run(job) if runner else worker.call(task.function, task.args, progress)
                )
            except Exception as error:
                # The frames of its traceback would keep a dead process's pipes open.
                job.future.set_exception(
                    error.with_traceback(None) if isinstance(error, BusyError) else error
                )
            else:
                job.future.set_result(result)
        job.process = None


class _Runner:
    """Runs jobs in one worker process, and replaces that process when it dies."""

    def __init__(self, modules: tuple[str, ...], niceness: int) -> None:
        self._modules, self._niceness = modules, niceness
        self._process: _Process | None = None

    def next_of(self, waiting: SimpleQueue[Job | None]) -> Job | None:
        if self._modules and not self._process:
            # Whatever the error, this thread must live: the job will meet it again, and report it.
            with suppress(Exception):
                self._process = _Process(self._modules, self._niceness)
        return waiting.get()

    def run(self, job: Job) -> bytes:
        # A process may have died while it was idle, or been killed for its neighbours' memory.
        for _ in range(2):
            process = job.process = self._process or _Process(self._modules, self._niceness)
            self._process = None
            if job.future.done():
                break
            with suppress(*_BROKEN_PIPE_ERRORS):
                result = process.call(job.task, job.report)
                job.process, self._process = None, process
                return result
            if job.future.done():
                break
            if process.was_stopped_at_exit:
                job.drop("The server is stopping.")
                raise SystemExit  # ends this thread, since a new process would outlive the program
            _log.warning("A worker process %s.", process.fate())
        raise BusyError("A worker process stopped before it had finished.")
