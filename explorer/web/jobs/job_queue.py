"""Heavy work: done once however many ask, cached by size, and refused when too much waits."""

import pickle
import threading
from collections.abc import Hashable
from concurrent.futures import Future, wait
from dataclasses import dataclass, field
from typing import Any, Literal, NamedTuple

from cachetools import LRUCache

from explorer.web.http.refusals import BusyError
from explorer.web.jobs.pool import WorkerPool
from explorer.web.jobs.task import Task
from explorer.web.settings import Settings

Lane = Literal["counting", "figures"]
"""Each has its own workers, so that an export does not queue behind an atlas."""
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


class JobQueue:
    def __init__(self, limits: Settings) -> None:
        self._limits = limits
        self._pools = {lane: WorkerPool(limits.workers) for lane in ("counting", "figures")}
        self._lock = threading.RLock()
        self._jobs: dict[Hashable, Job] = {}
        self._seats = threading.Semaphore(limits.max_waiting)
        self.cache: LRUCache[Hashable, bytes] = LRUCache(
            limits.result_cache_mb * 2**20, getsizeof=lambda result: len(result) + _KEY_BYTES
        )

    def start(self, lane: Lane, key: Hashable, task: Task[Any]) -> Job:
        """The job for a key: finished, under way or new."""
        with self._lock:
            if key in self._jobs:
                return self._jobs[key]
            job = Job(lane)
            if key in self.cache:
                job.future.set_result(self.cache[key])
                return job
            if sum(each.lane == lane for each in self._jobs.values()) >= self._limits.max_jobs:
                raise BusyError("Too many long computations are under way.")
            job.future = self._pools[lane].submit(task, job.report)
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
        for pool in self._pools.values():
            pool.close()

    def _finish(self, key: Hashable, future: Future[bytes]) -> None:
        with self._lock:
            del self._jobs[key]
            succeeded = not future.cancelled() and not future.exception()
            if succeeded and self.cache.getsizeof(future.result()) <= self.cache.maxsize:
                self.cache[key] = future.result()
