import os
import threading
import time
from concurrent.futures import ThreadPoolExecutor

import pytest
from bs4 import BeautifulSoup

from explorer.web import create_app
from explorer.web.http.refusals import BusyError
from explorer.web.jobs.job_queue import JobQueue, Pending
from explorer.web.jobs.task import Task
from explorer.web.settings import Settings
from tests.figures.cases import STORY


@pytest.fixture
def gate():
    """Work that lasts until the test opens the gate."""
    event = threading.Event()
    yield event
    event.set()


def test_work_is_done_once_however_many_ask(gate):
    work, calls = JobQueue(Settings(workers=0)), []

    def slow():
        calls.append(gate.wait())
        return 42

    jobs = [work.start("counting", "key", Task(slow)) for _ in range(8)]
    gate.set()
    assert [work.result(job) for job in jobs] == [42] * 8
    assert work.result(work.start("counting", "key", Task(slow))) == 42
    assert calls == [True]


def test_work_runs_in_another_process_which_is_replaced_if_it_dies():
    work = JobQueue(Settings(workers=1))
    first = work.result(work.start("counting", 1, Task(os.getpid)))
    assert first != os.getpid()
    with pytest.raises(BusyError, match="stopped"):
        work.result(work.start("counting", 2, Task(os._exit, (1,))))
    assert work.result(work.start("counting", 3, Task(os.getpid))) not in (first, os.getpid())


def test_a_page_shows_progress_while_trace_pages_and_exports_answer(gate):
    app = create_app({"WILF_WORKERS": 0, "WILF_MAX_JOBS": 2})
    app.extensions["jobs"].start("counting", "other", Task(gate.wait))
    client = app.test_client()
    waiting = client.get("/atlas/3")
    assert (waiting.status_code, waiting.headers["Cache-Control"]) == (202, "no-store")
    page = BeautifulSoup(waiting.text, "html.parser")
    assert page.select("progress")
    assert page.select("noscript meta[http-equiv=refresh]")
    refused = client.get("/atlas/4")
    assert (refused.status_code, refused.headers["Retry-After"]) == (503, "5")
    assert (
        client.get(STORY).status_code == client.get(f"{STORY}.png?figure=strip").status_code == 200
    )
    gate.set()
    assert any(client.get("/atlas/3").status_code == 200 for _ in range(100))


def test_only_so_many_requests_may_wait(gate):
    work = JobQueue(Settings(workers=0, max_waiting=2))
    job = work.start("counting", "key", Task(gate.wait))
    with ThreadPoolExecutor(3) as pool:
        waiters = [pool.submit(work.result, job) for _ in range(3)]
        while not any(waiter.done() for waiter in waiters):
            time.sleep(0.01)
        assert work.result(job, patience=60) == Pending(0)
        gate.set()
    assert sorted(type(waiter.exception()).__name__ for waiter in waiters) == [
        "BusyError",
        "NoneType",
        "NoneType",
    ]


def test_the_result_cache_is_bounded_by_size():
    work = JobQueue(Settings(workers=0, result_cache_mb=4))
    for key, megabytes in enumerate([1, 1, 1, 1, 1, 5]):
        job = work.start("figures", key, Task(bytes, (megabytes * 2**20,)))
        assert len(work.result(job)) == megabytes * 2**20
    assert list(work.cache) == [2, 3, 4]


def count_with_progress(progress=None):
    return progress is not None


def test_progress_is_passed_only_to_a_task_that_asks_for_it():
    work = JobQueue(Settings(workers=1))
    for asks in (True, False):
        task = Task(count_with_progress, reports_progress=asks)
        assert work.result(work.start("counting", task, task)) is asks
