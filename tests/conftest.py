import os
import shutil
import subprocess
import sys
import time
from pathlib import Path

import pytest
from bs4 import BeautifulSoup
from hypothesis import settings

from explorer.web import create_app
from tests.published.hosting import shared_folder

settings.register_profile("seeded", derandomize=True, deadline=None, database=None)
settings.load_profile("seeded")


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
        return BeautifulSoup(response.text, "html.parser")

    return get


@pytest.fixture
def installed_wheel(tmp_path):
    """The command and the package's folder, in an environment that has nothing else of ours."""

    def call(*command):
        subprocess.run(command, cwd=tmp_path, check=True, capture_output=True)

    copy = tmp_path / "source"
    shutil.copytree(
        Path(__file__).parents[1], copy, ignore=shutil.ignore_patterns(".*", "__pycache__")
    )
    call(sys.executable, "-m", "build", "--wheel", "--outdir", tmp_path, copy)
    call(sys.executable, "-m", "venv", "env")
    call(tmp_path / "env/bin/pip", "install", "--no-compile", *tmp_path.glob("*.whl"))
    shutil.rmtree(copy)
    return tmp_path / "env/bin/wilf-explorer", next(
        tmp_path.glob("env/lib/*/site-packages/explorer")
    )


def pytest_collection_modifyitems(items):
    for item in items:
        if {"browser", "pdflatex", "installed_wheel", "published"} & set(item.fixturenames):
            item.add_marker("slow")


@pytest.fixture(scope="session")
def published(tmp_path_factory):
    """A folder that `wilf-explorer publish` wrote."""
    return shared_folder(tmp_path_factory)


@pytest.hookimpl(wrapper=True)
def pytest_runtest_makereport():
    report = yield
    if report.skipped and os.environ.get("CI"):
        report.outcome, report.longrepr = "failed", f"CI skips nothing: {report.longrepr}"
    return report
