import os
import pickle
import subprocess
import sys
import threading
import time
from unittest.mock import Mock

import psutil
import pytest

from explorer.web import create_app
from explorer.web.http.refusals import BusyError
from explorer.web.jobs.pool import Job, Task, WorkerPool
from tests.serving import workers_of


def started(workers, task):
    workers.submit(work := Job(task))
    return work


def result(workers, *task):
    return pickle.loads(started(workers, Task(*task)).future.result())


def report_pid_and_wait(progress):
    progress(os.getpid())
    time.sleep(600)


def running_pid(work, other_than=0):
    while work.fraction in (0, other_than):
        assert not work.future.done()
        time.sleep(0.01)
    return work.fraction


def is_gone(pid):
    return not psutil.pid_exists(pid) or psutil.Process(pid).status() == psutil.STATUS_ZOMBIE


def test_a_process_is_reused():
    workers = WorkerPool(1)
    assert len({result(workers, os.getpid) for _ in range(2)} - {os.getpid()}) == 1


def test_workers_run_at_low_priority():
    workers = WorkerPool(1)
    priority = psutil.Process(result(workers, os.getpid)).nice()
    if sys.platform == "win32":
        assert priority == psutil.BELOW_NORMAL_PRIORITY_CLASS
    else:
        assert priority == min(os.nice(0) + 10, 19)


def test_a_worker_that_died_while_idle_costs_nobody_anything():
    workers = WorkerPool(1)
    first = result(workers, os.getpid)
    psutil.Process(first).kill()
    assert result(workers, os.getpid) != first


def test_work_is_begun_again_if_its_worker_is_killed_and_is_killed_if_dropped():
    workers = WorkerPool(1)
    work = started(workers, Task(report_pid_and_wait, reports_progress=True))
    psutil.Process(first := running_pid(work)).kill()
    second = running_pid(work, first)
    work.drop("Not wanted.")
    assert result(workers, abs, (-1,)) == 1
    assert is_gone(second)


def test_work_that_always_kills_its_worker_is_given_up():
    with pytest.raises(BusyError, match="stopped"):
        result(WorkerPool(1), os._exit, (1,))


def test_a_page_shows_how_far_its_job_has_come(monkeypatch):
    app, reported = create_app({"WILF_WORKERS": 0}), threading.Event()

    def half_way(length, n, progress):
        progress(0.5)
        reported.set()
        while True:
            time.sleep(0.05)
            progress(0.5)

    monkeypatch.setattr("explorer.web.views.atlas.atlas", half_way)
    app.test_client().get("/atlas/5")
    reported.wait()
    assert '<progress max="100" value="50">' in app.test_client().get("/atlas/5").text
    app.extensions["jobs"].close()


def test_a_worker_that_prints_as_it_starts_still_answers(monkeypatch, tmp_path):
    (tmp_path / "sitecustomize.py").write_text("print('hello', flush=True)", encoding="utf-8")
    monkeypatch.syspath_prepend(tmp_path)
    assert result(WorkerPool(1), abs, (-3,)) == 3


def test_the_log_says_why_a_worker_died(caplog):
    with pytest.raises(BusyError):
        result(WorkerPool(1), os._exit, (7,))
    assert "exited with status 7" in caplog.text


def test_a_program_that_ends_during_a_job_neither_warns_nor_begins_it_again():
    script = """
import atexit
atexit.register(lambda: print(work.future.exception()))  # runs after the pool's own clean-up
import time
from explorer.web.jobs.pool import Job, Task, WorkerPool
workers = WorkerPool(1)
workers.submit(work := Job(Task(time.sleep, (30,))))
while not work.process:
    time.sleep(0.01)"""
    run = subprocess.run([sys.executable, "-c", script], capture_output=True, encoding="utf-8")
    assert (run.stdout, run.stderr) == ("The server is stopping.\n", "")


def has_imported(name):
    return name in sys.modules


def test_a_pool_with_modules_has_its_process_ready_before_any_job():
    others, workers = set(workers_of(psutil.Process())), WorkerPool(1, ("wave",))
    workers.start()
    for _ in range(6000):
        if started := {each.pid for each in set(workers_of(psutil.Process())) - others}:
            break
        time.sleep(0.01)
    # On Windows, what was seen may have been the worker's launcher.
    assert started & {result(workers, os.getpid), result(workers, os.getppid)}
    assert result(workers, has_imported, ("wave",))
    assert not result(WorkerPool(1), has_imported, ("wave",))


@pytest.mark.parametrize("modules", [(), ("wave",)])
def test_a_path_object_in_sys_path_does_not_stop_a_worker(monkeypatch, tmp_path, modules):
    monkeypatch.setattr(sys, "path", [*sys.path, tmp_path])
    assert result(WorkerPool(1, modules), abs, (-3,)) == 3


@pytest.mark.parametrize("modules", [(), ("wave",)])
def test_an_error_in_starting_a_worker_fails_the_job_and_not_the_pool(monkeypatch, modules):
    workers = WorkerPool(1, modules)
    with monkeypatch.context() as broken:
        broken.setattr(sys, "executable", None)
        with pytest.raises(TypeError):
            started(workers, Task(abs, (-3,))).future.result(timeout=120)
    assert result(workers, abs, (-3,)) == 3


def test_a_job_for_which_no_thread_can_start_is_refused(monkeypatch):
    monkeypatch.setattr(threading.Thread, "start", Mock(side_effect=RuntimeError))
    with pytest.raises(BusyError):
        result(WorkerPool(1), abs, (-3,))


def test_a_worker_ends_quietly_on_the_broken_pipe_of_windows():
    script = """
from explorer.web.jobs.worker import _serve
class Broken:
    def write(self, data):
        raise OSError(22, "Invalid argument")
_serve(Broken(), 0, [])"""
    call = pickle.dumps((os.getpid, (), False))
    run = subprocess.run([sys.executable, "-c", script], input=call, capture_output=True)
    assert (run.returncode, run.stderr) == (0, b"")
