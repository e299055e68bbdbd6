"""A past reader's browser lets go of a site that has gone, and of no other."""

import pytest
from playwright.sync_api import expect

from tests.browser.explorer_page import ExplorerPage
from tests.browser.published_site import KEPT, UNLISTED, has_been_withdrawn
from tests.published.hosting import HTML, PREFIX, hosted

NOTICE = b"<h1>This has moved</h1>"
NEIGHBOURS = ["wilf /~someone/wilf2/ runtime/0", "wilf /~someone/wilf/old/ runtime/0", "other"]
# Two accidents of a busy machine: the worker's list of pages lacks the one that has just arrived,
# and the worker is held up after it has unregistered, so that the page has time to register.
HOLD_UP_THE_WORKER = """() => {
  const list = clients.matchAll.bind(clients);
  let calls = 0;
  clients.matchAll = async (options) => (++calls <= 2 ? [] : list(options));
  const unregister = registration.unregister.bind(registration);
  const mayGoOn = new Promise((resolve) => (self.goOn = resolve));
  registration.unregister = async () => {
    await unregister();
    self.hasUnregistered = true;
    await mayGoOn;
  };
}"""
REGISTER = """async () => {
  await navigator.serviceWorker.register("service-worker.js", { type: "module" });
}"""


def past_reader(page, host):
    page.goto(f"{host.site}{UNLISTED}?step=2")
    ExplorerPage(page).shows(2)
    page.evaluate("names => Promise.all(names.map((name) => caches.open(name)))", NEIGHBOURS)


def wait_until(page, condition):
    """Give up after a minute, and leave it to the next assertion to say what is wrong."""
    for _ in range(600):
        if condition():
            return
        page.wait_for_timeout(100)


def replaced_by_a_notice(path):
    return (200, HTML, NOTICE) if path == f"{PREFIX}/" else (404, HTML, b"Not found")


def rewritten_to_a_notice(path):
    return (200, HTML, NOTICE) if path.startswith(PREFIX) else (404, HTML, b"Not found")


def redirected(path):
    if path.startswith(PREFIX):
        return 302, {"Location": "/notice"}
    return (200, HTML, NOTICE) if path == "/notice" else (404, HTML, b"Not found")


def whole_host_moved(path):
    if not path.startswith("/new/"):
        return 301, {"Location": f"/new{path}"}
    return (200, {"Content-Type": "text/javascript"}) if ".js" in path else (200, HTML, NOTICE)


def forbidden_beside_a_notice(path):
    return (200, HTML, NOTICE) if path == f"{PREFIX}/" else (403, HTML, b"Access denied")


def test_a_move_to_another_host_is_noticed(published, page):
    with hosted(published) as host, hosted(published) as other:
        page.goto(f"{host.site}/licences/README.txt")
        assert not has_been_withdrawn(page, host)
        host.answer = lambda path: (301, {"Location": other.origin + path})
        assert has_been_withdrawn(page, host)


def test_a_block_or_one_unreadable_file_withdraws_nothing(published, page):
    with hosted(published) as host:
        page.goto(f"{host.site}/licences/README.txt")
        host.answer = lambda path: (403, HTML) if path.endswith("/service-worker.js") else None
        assert not has_been_withdrawn(page, host)
        host.answer = lambda path: (403, HTML)
        assert not has_been_withdrawn(page, host)


@pytest.mark.parametrize("answer", [rewritten_to_a_notice, redirected, forbidden_beside_a_notice])
def test_a_notice_in_the_scripts_place_means_that_the_site_has_gone(published, page, answer):
    with hosted(published) as host:
        page.goto(f"{host.site}/licences/README.txt")  # which starts no Python
        assert not has_been_withdrawn(page, host)
        host.answer = answer
        assert has_been_withdrawn(page, host)


@pytest.mark.parametrize("answer", [replaced_by_a_notice, whole_host_moved])
def test_a_site_that_has_gone_is_forgotten_at_the_next_visit(published, page, answer):
    with hosted(published) as host:
        past_reader(page, host)
        (worker,) = page.context.service_workers
        worker.evaluate(HOLD_UP_THE_WORKER)
        host.answer = answer
        page.goto(f"{host.site}/", wait_until="commit")
        wait_until(page, lambda: worker.evaluate("self.hasUnregistered"))
        page.evaluate(REGISTER)
        worker.evaluate("goOn()")
        expect(page.get_by_role("heading", name="This has moved")).to_be_visible()
        # The worker may send that page on once more, but never one from outside its folder.
        onlooker = page.context.new_page()
        onlooker.goto(f"{host.origin}/elsewhere")
        wait_until(onlooker, lambda: onlooker.evaluate(KEPT) == [0, sorted(NEIGHBOURS)])
        assert onlooker.evaluate(KEPT) == [0, sorted(NEIGHBOURS)]
