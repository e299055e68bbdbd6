import gc
import os
import subprocess
import time

import pypdfium2 as pdfium
import pytest
from bs4 import BeautifulSoup
from hypothesis import settings

from explorer.web import create_app
from tests.provision import has_tex
from tests.published.hosting import publish
from tests.serving import served
from tests.sharing import FRAMES_DRAWN_ONCE, install_wheel, made_once, prelude

# The brute-force tables are millions of tuples, which the collector would visit again and again.
gc.set_threshold(100_000)

settings.register_profile("seeded", derandomize=True, deadline=None, database=None)
settings.load_profile("seeded")


def pytest_sessionfinish():
    # Or else pytest and Python would go through those tables six more times on the way out.
    gc.collect()
    gc.freeze()


@pytest.fixture(scope="session")
def client():
    return create_app().test_client()


@pytest.fixture(scope="session")
def html(client):
    """The parsed page at an address, once the server has finished computing it."""

    def get(address, status=200):
        while (response := client.get(address, follow_redirects=True)).status_code == 202:
            time.sleep(0.05)
        assert (response.status_code, response.mimetype) == (status, "text/html")
        return BeautifulSoup(response.text, "lxml")

    return get


@pytest.fixture(scope="session")
def site():
    """The address of a real server. With no workers, it works out no atlas unasked."""
    with prelude(FRAMES_DRAWN_ONCE) as setting, served(**setting, WILF_WORKERS="0") as (address, _):
        yield address


@pytest.fixture(scope="session")
def installed_wheel(tmp_path_factory):
    """The command and the package's folder, in an environment that has nothing else of ours."""
    environment = made_once(tmp_path_factory, "wheel", install_wheel)
    return next(environment.glob("*/wilf-explorer*")), next(
        environment.glob("**/site-packages/explorer")
    )


def pytest_collection_modifyitems(items):
    for item in items:
        if {"browser", "pdflatex", "installed_wheel", "published"} & set(item.fixturenames):
            item.add_marker("slow")


@pytest.fixture(scope="session")
def published(tmp_path_factory):
    """A folder that `wilf-explorer publish` wrote."""
    return made_once(tmp_path_factory, "published", publish)


@pytest.hookimpl(wrapper=True)
def pytest_runtest_makereport():
    report = yield
    if report.skipped and os.environ.get("CI"):
        report.outcome, report.longrepr = "failed", f"CI skips nothing: {report.longrepr}"
    return report


@pytest.fixture
def pdflatex(tmp_path):
    if not has_tex():
        pytest.skip("needs pdflatex with TikZ, beamer and French")

    def compile_(source):
        (tmp_path / "figure.tex").write_bytes(source.encode("ascii"))
        command = ["pdflatex", "-interaction=nonstopmode", "-halt-on-error", "figure.tex"]
        run = subprocess.run(
            command, cwd=tmp_path, capture_output=True, encoding="utf-8", errors="replace"
        )
        assert run.returncode == 0, run.stdout[-1500:]
        assert "Font Warning" not in run.stdout
        return pdfium.PdfDocument((tmp_path / "figure.pdf").read_bytes()), run.stdout

    return compile_
