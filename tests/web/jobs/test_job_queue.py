import os
import threading
import time
from concurrent.futures import ThreadPoolExecutor
from math import inf
from unittest.mock import Mock

import pytest
from bs4 import BeautifulSoup

from explorer.web import create_app
from explorer.web.http.refusals import BusyError
from explorer.web.jobs import job_queue
from explorer.web.jobs.job_queue import JobQueue, Pending
from explorer.web.jobs.pool import Task
from explorer.web.settings import Settings
from tests.figures.cases import STORY


@pytest.fixture
def gate():
    """Work that lasts until the test opens the gate."""
    event = threading.Event()
    yield event
    event.set()


@pytest.fixture(autouse=True)
def _patient(monkeypatch):
    """On a busy machine, a test's own pauses must not look like a reader leaving."""
    monkeypatch.setattr(job_queue, "ABANDONED_AFTER_SECONDS", inf)
    monkeypatch.setattr(job_queue, "_DISPLACED_AFTER_SECONDS", inf)


def blocked_site(gate, **settings):
    """Its one thread for counting is taken."""
    app = create_app({"WILF_WORKERS": 0, **settings})
    app.extensions["jobs"].start("counting", "other", Task(gate.wait))
    return app.test_client(), app.extensions["jobs"]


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


def niceness_unless_lowest():
    """Work that is starved for ever at the lowest priority."""
    while os.nice(0) == 19:
        time.sleep(1)
    return os.nice(0)


@pytest.mark.skipif(not hasattr(os, "nice"), reason="Windows has no niceness")
def test_a_request_takes_over_work_that_was_begun_ahead_and_the_rest_goes_on():
    work, starved, other = JobQueue(Settings()), Task(niceness_unless_lowest), Task(os.nice, (0,))
    work.work_ahead([starved, other])
    assert work.result(work.start("counting", starved, starved)) < 19
    while other not in work.cache:
        time.sleep(0.01)
    assert work.result(work.start("counting", other, other)) == 19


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


def test_a_page_shows_progress_while_trace_pages_exports_and_small_counts_answer(gate):
    client, _ = blocked_site(gate, WILF_MAX_JOBS=2)
    waiting = client.get("/atlas/5")
    assert (waiting.status_code, waiting.headers["Cache-Control"]) == (202, "no-store")
    page = BeautifulSoup(waiting.text, "html.parser")
    assert page.select("progress")
    assert page.select("noscript meta[http-equiv=refresh]")
    refused = client.get("/atlas/6")
    assert (refused.status_code, refused.headers["Retry-After"], refused.headers["Refresh"]) == (
        503,
        "5",
        "5",
    )
    for address in (
        STORY,
        f"{STORY}.png?figure=strip",
        "/pattern/012.json?n=3",
        "/pattern/0123456.csv?n=9",
        "/atlas/4",
    ):
        assert client.get(address).status_code == 200, address
    partial = client.get("/pair/100/110?size=5&statistics=1")
    assert (partial.status_code, "120 images from 120" in partial.text) == (202, True)
    gate.set()
    while (status := client.get("/atlas/5").status_code) == 202:
        pass
    assert status == 200


@pytest.mark.slow
def test_a_page_is_one_job_and_a_class_is_one_job(gate, monkeypatch):
    monkeypatch.setattr("explorer.web.jobs.waiting._PATIENCE_SECONDS", 0)
    client, _ = blocked_site(gate, WILF_MAX_JOBS=8)
    addresses = [f"/pattern/{p}" for p in ("0123456", "6543210", "3021456", "0246135", "1000000")]
    addresses += ["/pattern/1111110", "/pair/01023/01123?check=1&statistics=1", "/pair/40231/43021"]
    assert {client.get(address).status_code for address in addresses} == {202}
    assert client.get("/pattern/0123465").status_code == 503


def test_work_that_nobody_waits_for_is_dropped(gate, monkeypatch):
    queue = JobQueue(Settings(workers=0))
    queue.start("counting", "first", Task(gate.wait))
    job = queue.start("counting", "second", Task(pytest.fail))
    monkeypatch.setattr(job_queue, "ABANDONED_AFTER_SECONDS", 0)
    assert isinstance(job.future.exception(timeout=60), BusyError)


def test_a_full_queue_drops_what_was_left_before_it_refuses_anyone(gate, monkeypatch):
    queue = JobQueue(Settings(workers=0, max_jobs=1))
    left = queue.start("counting", "left", Task(gate.wait))
    monkeypatch.setattr(job_queue, "_DISPLACED_AFTER_SECONDS", 0)
    wanted = queue.start("counting", "wanted", Task(abs, (-1,)))
    gate.set()
    assert queue.result(wanted) == 1
    assert isinstance(left.future.exception(), BusyError)


def test_a_request_stops_waiting_when_its_client_has_gone(gate):
    client, _ = blocked_site(gate)
    gone = {"waitress.client_disconnected": lambda: True}
    assert client.get("/atlas/5.json", environ_overrides=gone).status_code == 503


def test_a_heavy_figure_is_not_composed_again(monkeypatch):
    client, address = create_app({"WILF_WORKERS": 0}).test_client(), f"{STORY}.png?dpi=200"
    first = client.get(address)
    monkeypatch.setattr("explorer.figures.export.picture.compose", Mock(side_effect=AssertionError))
    assert client.get(address).data == first.data
    fresh = create_app({"WILF_WORKERS": 0}).test_client()
    assert fresh.get(address, headers={"If-None-Match": first.headers["ETag"]}).status_code == 304
