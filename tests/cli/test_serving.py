"""The real servers, on a free port of this machine."""

import os
import signal
import socket
import subprocess
import sys
import time
from contextlib import ExitStack
from http.client import HTTPConnection
from urllib.parse import urlsplit
from urllib.request import urlopen

import psutil
import pytest
from bs4 import BeautifulSoup

from explorer.web.jobs.pool import AFTER_EVERYTHING, AFTER_PAGES
from explorer.web.settings import Settings
from explorer.web.views.atlas import slow_atlases
from tests import reference as ref
from tests.figures.cases import STORY
from tests.serving import COMMAND, served, workers_of
from tests.sharing import prelude

IS_WINDOWS = sys.platform == "win32"
WRITING_IS_FATAL = """
import os, sys

def refuse(event, args):
    is_file = event == "open" and not isinstance(args[0], int) and args[0] != os.devnull
    if is_file and args[2] & (os.O_WRONLY | os.O_RDWR):
        print("Wrote", args[0], file=sys.stderr)
        os._exit(1)

sys.addaudithook(refuse)
"""
# That atlas takes seconds, and is worked out in the same way as the one of length 5.
NO_ATLAS_OF_SIX = "from explorer.maths.equivalence import lookup; lookup.LENGTHS = (3, 4, 5)"


def connected(address):
    return HTTPConnection(urlsplit(address).netloc, timeout=120)


@pytest.mark.slow
def test_serve_works_out_the_atlases_unasked_in_a_process_that_then_ends():
    assert [task.args[0] for task in slow_atlases(Settings())] == [5, 6]
    with (
        prelude(NO_ATLAS_OF_SIX) as setting,
        served(**setting, WILF_MAX_N_FIVE="6") as (address, server),
    ):
        while not (idle := workers_of(server, AFTER_EVERYTHING)):
            time.sleep(0.01)
        assert not psutil.wait_procs(idle, timeout=600)[1]
        assert urlopen(f"{address}/atlas/5").status == 200
        assert len(workers_of(server)) == 2, "a request started a count"


@pytest.mark.slow
def test_five_hundred_idle_connections_do_not_hold_up_another(site):
    with ExitStack() as idle:
        for _ in range(500):
            connection = connected(site)
            idle.callback(connection.close)
            connection.request("GET", "/robots.txt")
            assert connection.getresponse().read()
        assert urlopen(site + STORY, timeout=60).status == 200


def test_a_body_is_refused_before_it_is_read(site):
    upload = connected(site)
    upload.request("POST", "/go", headers={"Content-Length": "100000000"})
    assert upload.getresponse().status == 413


@pytest.mark.slow
def test_no_file_is_written_even_for_a_large_reply():
    with (
        prelude(WRITING_IS_FATAL) as setting,
        served(**setting, PYTHONDONTWRITEBYTECODE="1") as (address, _),
    ):
        deep = ref.text((0, 1, 1, 2, *(e for k in range(247) for e in (k % 2, k + 3))))
        assert len(urlopen(f"{address}/trace/recursive/0102/0112/{deep}.json").read()) > 2**21
        for ending in ("", ".pdf?figure=strip", ".gif?steps=0,1", ".html"):
            assert urlopen(address + STORY + ending).read()


@pytest.mark.parametrize(
    "number", [signal.SIGTERM] if IS_WINDOWS else [signal.SIGINT, signal.SIGTERM]
)
def test_stopping_abandons_the_work_and_answers_whoever_waits_for_it(number):
    with served(WILF_MAX_N_LONG="5000") as (address, process):
        waiting = connected(address)
        waiting.request("GET", "/pattern/0246135/distribution.json?n=5000")
        # Two stand ready for figures from the start, and a third takes the count.
        while len(workers_of(process, AFTER_PAGES)) < 3:
            time.sleep(0.01)
        workers = workers_of(process)
        process.send_signal(number)
        if not IS_WINDOWS:  # where that ends a process before it can answer
            assert waiting.getresponse().status == 503
            assert process.wait() == 0
        assert not psutil.wait_procs(workers, timeout=60)[1]


@pytest.mark.parametrize(
    "setting", [{"SCRIPT_NAME": "/wilf"}, {"WILF_BASE_URL": "https://maths.example/wilf"}]
)
@pytest.mark.slow
@pytest.mark.skipif(IS_WINDOWS, reason="Windows has no gunicorn")
def test_under_gunicorn_the_proxy_may_strip_the_prefix_or_not(setting):
    with socket.create_server(("127.0.0.1", 0)) as listener:
        command = [
            COMMAND.with_name("gunicorn"),
            "--timeout=0",
            f"--bind=fd://{listener.fileno()}",
            "explorer.web:create_app()",
        ]
        with subprocess.Popen(
            command, pass_fds=[listener.fileno()], env=os.environ | setting
        ) as process:
            try:
                for path in (STORY, f"/wilf{STORY}"):
                    page = urlopen(f"http://127.0.0.1:{listener.getsockname()[1]}{path}")
                    assert BeautifulSoup(page, "html.parser").form["action"] == "/wilf/go"
            finally:
                process.terminate()
