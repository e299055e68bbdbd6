"""A past reader's browser lets go of a site that has gone, and of no other."""

import pytest
from playwright.sync_api import expect

from tests.browser.explorer_page import ExplorerPage
from tests.browser.published_site import UNLISTED
from tests.published.hosting import PREFIX, hosted

HTML = {"Content-Type": "text/html"}
NOTICE = b"<h1>This has moved</h1>"
NEIGHBOURS = ["wilf /~someone/wilf2/ runtime/0", "wilf /~someone/wilf/old/ runtime/0", "other"]
KEPT = """async () => [
  (await navigator.serviceWorker.getRegistrations()).length, (await caches.keys()).sort()]"""
HAS_BEEN_WITHDRAWN = "async ([script, root]) => (await import(script)).hasBeenWithdrawn(root)"


def has_been_withdrawn(page, host):
    """The service worker's question, asked where its answer can be awaited."""
    (script,) = host.folder.glob("static/*/js/published/host.js")
    address = f"{host.site}/{script.relative_to(host.folder).as_posix()}"
    return page.evaluate(HAS_BEEN_WITHDRAWN, [address, PREFIX])


def past_reader(page, host):
    visitor = ExplorerPage(page)
    page.goto(f"{host.site}{UNLISTED}?step=2")
    visitor.shows(2)
    page.evaluate("names => Promise.all(names.map((name) => caches.open(name)))", NEIGHBOURS)
    return visitor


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


@pytest.mark.parametrize("answer", [rewritten_to_a_notice, redirected])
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
        host.answer = answer
        page.goto(f"{host.site}/", wait_until="commit")
        expect(page.get_by_role("heading", name="This has moved")).to_be_visible()
        # The worker may send that page on once more, but never one from outside its folder.
        onlooker = page.context.new_page()
        onlooker.goto(f"{host.origin}/elsewhere")
        # The page that was sent on may have begun to register again, which the host then refuses.
        for _ in range(600):
            if onlooker.evaluate(KEPT) == [0, sorted(NEIGHBOURS)]:
                break
            onlooker.wait_for_timeout(100)
        assert onlooker.evaluate(KEPT) == [0, sorted(NEIGHBOURS)]


def test_a_host_in_trouble_or_a_portal_withdraws_nothing_and_holds_up_no_page(published, page):
    def portal_that_redirects(path):
        return (200, HTML, b"Log in") if path == "/login" else (302, {"Location": "/login"})

    def silence(path):
        host.release.wait()
        return 503, HTML

    with hosted(published) as host:
        visitor = past_reader(page, host)
        before = page.evaluate(KEPT)
        for answer in [
            lambda path: (503, HTML),
            lambda path: (511, HTML),
            lambda path: (200, HTML, b"Log in"),
            portal_that_redirects,
        ]:
            host.answer = answer
            page.goto(f"{host.site}{UNLISTED}?step=3")
            visitor.shows(3)
            assert not has_been_withdrawn(page, host)
        host.answer = silence
        page.goto(f"{host.site}{UNLISTED}?step=4")
        visitor.shows(4)
        assert page.evaluate(KEPT) == before
