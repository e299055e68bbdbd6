import os
import time

import pytest
from bs4 import BeautifulSoup
from hypothesis import settings

from explorer.web import create_app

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


@pytest.hookimpl(wrapper=True)
def pytest_runtest_makereport():
    report = yield
    if report.skipped and os.environ.get("CI"):
        report.outcome, report.longrepr = "failed", f"CI skips nothing: {report.longrepr}"
    return report
