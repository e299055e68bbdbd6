import pytest

from tests.browser.explorer_page import ExplorerPage
from tests.browser.shared_tab import SharedTab
from tests.provision import CHROMIUM_FLAGS, chromium


@pytest.fixture(scope="session")
def browser_type_launch_args(browser_type_launch_args):
    # A name for this machine that is not "localhost" gives a page the rights of plain http.
    # No other name resolves, so any request to another host is among those that failed.
    names = "MAP plain.test 127.0.0.1, MAP * ~NOTFOUND, EXCLUDE 127.0.0.1"
    flags = [*CHROMIUM_FLAGS, f"--host-resolver-rules={names}", "--no-proxy-server"]
    # No test runs for long enough to repay the optimising compilers.
    flags.append("--js-flags=--liftoff-only --no-opt")
    # Messages between Chromium's own processes are a good part of the cost of a small page.
    flags += ["--in-process-gpu", "--enable-features=NetworkServiceInProcess2"]
    return browser_type_launch_args | {"executable_path": chromium(), "args": flags}


@pytest.fixture(scope="session")
def browser_context_args(browser_context_args, site):
    return browser_context_args | {
        "base_url": site,
        "viewport": {"width": 1440, "height": 900},
        # Animation is painted in software here, so only the tests of motion ask for it.
        "reduced_motion": "reduce",
        "permissions": ["clipboard-read", "clipboard-write"],
    }


@pytest.fixture(scope="session")
def shared_tab(browser, browser_context_args):
    return SharedTab(browser, browser_context_args)


@pytest.fixture
def explorer(request, shared_tab, site):
    """The page, which must end with no error in its console and no request to another host.

    A test has a context to itself if it asks for `context`, or gives `browser_context_args`.
    """
    if "context" in request.fixturenames or request.node.get_closest_marker("browser_context_args"):
        explorer = ExplorerPage(request.getfixturevalue("page"))
        yield explorer
    else:
        with shared_tab.lent() as explorer:
            yield explorer
    assert explorer.errors == []
    port = site.rpartition(":")[2]
    ours = (site, f"blob:{site}", f"http://plain.test:{port}", "blob:http://plain.test")
    assert [address for address in explorer.failed_requests if not address.startswith(ours)] == []
