"""Heavy work: done once however many ask, cached by size, and refused when too much waits."""

import pickle
import threading
import time
from collections.abc import Callable, Hashable
from concurrent.futures import Future, wait
from dataclasses import dataclass, field
from typing import Any, Literal, NamedTuple, TypeVar

from cachetools import LRUCache
from flask import Response, current_app, g, make_response, render_template

from .settings import Settings
from .workshop import BusyError, Workshop

Lane = Literal["counting", "figures"]
"""Each has its own workers, so that an export does not queue behind an atlas."""
_Result = TypeVar("_Result")
_PATIENCE_SECONDS = 0.45
_KEY_BYTES = 4096


class Pending(NamedTuple):
    """Work that is still going on."""

    fraction: float


@dataclass
class Job:
    lane: Lane
    future: Future[bytes] = field(default_factory=Future)
    fraction: float = 0

    def report(self, fraction: float) -> None:
        self.fraction = fraction


class HeavyWork:
    def __init__(self, limits: Settings) -> None:
        self._limits = limits
        self._workshops = {lane: Workshop(limits.workers) for lane in ("counting", "figures")}
        self._lock = threading.RLock()
        self._jobs: dict[Hashable, Job] = {}
        self._seats = threading.Semaphore(limits.max_waiting)
        self.kept: LRUCache[Hashable, bytes] = LRUCache(
            limits.result_cache_mb * 2**20, getsizeof=lambda result: len(result) + _KEY_BYTES
        )

    def start(self, lane: Lane, key: Hashable, function: Callable[..., Any], *args: Any) -> Job:
        """The job for a key: finished, under way or new."""
        with self._lock:
            if key in self._jobs:
                return self._jobs[key]
            job = Job(lane)
            if key in self.kept:
                job.future.set_result(self.kept[key])
                return job
            if sum(each.lane == lane for each in self._jobs.values()) >= self._limits.max_jobs:
                raise BusyError("Too many long computations are under way.")
            job.future = self._workshops[lane].submit(function, args, job.report)
            self._jobs[key] = job
            job.future.add_done_callback(lambda future: self._finish(key, future))
            return job

    def result(self, job: Job, patience: float | None = None) -> Any:
        """The result, or `Pending` after `patience` seconds. Only so many requests may wait."""
        if not job.future.done():
            if self._seats.acquire(blocking=False):
                wait([job.future], patience)
                self._seats.release()
            elif patience is None:
                raise BusyError("Too many requests are waiting for long computations.")
        return pickle.loads(job.future.result()) if job.future.done() else Pending(job.fraction)

    def close(self) -> None:
        for workshop in self._workshops.values():
            workshop.close()

    def _finish(self, key: Hashable, future: Future[bytes]) -> None:
        with self._lock:
            del self._jobs[key]
            succeeded = not future.cancelled() and not future.exception()
            if succeeded and self.kept.getsizeof(future.result()) <= self.kept.maxsize:
                self.kept[key] = future.result()


def _work() -> HeavyWork:
    work: HeavyWork = current_app.extensions["heavy"]
    return work


def _counting(function: Callable[..., Any], args: tuple[Hashable, ...]) -> Job:
    return _work().start("counting", (function, args), function, *args)


def counted_now(function: Callable[..., _Result], *args: Hashable) -> _Result:
    """For a program, which waits however long it takes."""
    result: _Result = _work().result(_counting(function, args))
    return result


def counted_soon(function: Callable[..., _Result], *args: Hashable) -> _Result | Pending:
    """For a page, which waits under half a second in all and then shows progress."""
    deadline = g.setdefault("deadline", time.monotonic() + _PATIENCE_SECONDS)
    patience = max(deadline - time.monotonic(), 0)
    result: _Result | Pending = _work().result(_counting(function, args), patience)
    return result


def written(address: str, function: Callable[..., bytes], *args: object) -> bytes:
    """A file that an address stands for."""
    return bytes(_work().result(_work().start("figures", address, function, *args)))


def page_so_far(template: str, **context: object) -> Response:
    """With status 202 while any part of the context is pending, so that no cache keeps it."""
    is_pending = any(isinstance(value, Pending) for value in context.values())
    page = render_template(template, is_pending=is_pending, **context)
    return make_response(page, 202 if is_pending else 200)
