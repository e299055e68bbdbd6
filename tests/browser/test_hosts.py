"""A published folder on real hosts: what its author shares opens for a stranger."""

import re

import pytest
from playwright.sync_api import expect

from tests.browser.explorer_page import ExplorerPage
from tests.browser.published_site import UNLISTED, fetched
from tests.figures.cases import STORY
from tests.published.hosting import BASE_URL, LISTED_TRACE, LONG_LISTED, PREFIX, hosted
from tests.published.real_hosts import real_host


def shared_link(visitor):
    dialog = visitor.copy_link()
    link = dialog.get_by_label("Link to this step").input_value()
    assert visitor.clipboard() == link
    visitor.press("Escape")
    return link


@pytest.mark.parametrize(
    ("name", "opens"),
    [
        ("Apache", {UNLISTED: True, LONG_LISTED: False}),
        ("nginx with error_page", {UNLISTED: True, LONG_LISTED: True}),
        # Plain nginx, and Apache with no .htaccess, are alike to this, and have the tests below.
        # A listed page is a real file, so it opens on the others if it does here.
        ("http.server", {UNLISTED: False, LISTED_TRACE: True, LONG_LISTED: False}),
    ],
)
def test_share_and_figures_give_a_link_that_a_stranger_can_open(published, page, name, opens):
    def link(base, path, query, is_plain):
        return f"{base}{path}?{query}" if is_plain else f"{base}/?to={path}&{query}"

    author = ExplorerPage(page)
    with real_host(name, published) as host:
        for path, is_plain in opens.items():
            page.goto(link(host.site, path, "step=1", is_plain=False))
            author.shows(1)
            expect(page).to_have_url(f"{host.site}{path}?step=1")
            shared = shared_link(author)
            assert shared == link(host.site, path, "step=1", is_plain)
            # This request passes the service worker by, as a stranger's would.
            assert f'data-root="{PREFIX}"' in page.request.get(shared).text()
            figure = fetched(page, f"{host.site}{path}.tex?step=1&entries=1-6")[1].decode()
            assert link(BASE_URL, path, "step=1", is_plain) in figure.replace("\n%", "")
            is_file_plain = is_plain and opens[UNLISTED]
            assert (f"{BASE_URL}/?to={path}.tex&" in figure.replace("\n%", "")) != is_file_plain


def test_to_opens_a_listed_page_and_the_atlas_without_python(published, new_context):
    visitor = ExplorerPage(new_context(service_workers="block").new_page())
    with real_host("Apache that ignores .htaccess", published) as host:
        visitor.page.goto(f"{host.site}/?to={LONG_LISTED}&step=1&view=steps#images")
        visitor.shows(1)
        expect(visitor.page.locator("#images")).to_be_attached()
        visitor.page.goto(f"{host.site}/atlas")
        expect(visitor.page).to_have_url(f"{host.site}/atlas/4")
        expect(visitor.page.locator(".tile[data-word='0112']")).to_be_attached()


def test_to_reaches_a_folder_without_a_page_and_a_download_and_never_leaves_the_site(
    published, page
):
    with real_host("nginx", published) as host:
        page.goto(f"{host.site}/pair/1000/1110")  # only its whole.svg was listed
        expect(page.get_by_role("heading", level=1)).to_contain_text("1110")
        expect(page).to_have_url(f"{host.site}/pair/1000/1110")
        page.goto(f"{host.site}/?to=/results&from=paper#lemma-4")
        expect(page.locator("#lemma-4")).to_be_in_viewport()
        with page.expect_download() as download:
            page.evaluate("to => location.assign(to)", f"{host.site}/?to={STORY}.tex&download=1")
        assert r"\begin{tikzpicture}" in download.value.path().read_text(encoding="utf-8")
        for to in ("//plain.test/", "/../", "constructor"):
            page.goto(f"{host.site}/?to={to}")
            expect(page.locator("#refusal")).to_contain_text("must be a path of this site")


def test_a_page_at_the_wrong_base_says_so(published, page):
    with hosted(published) as host, hosted(published, "/elsewhere") as wrong:
        wrong.has_404 = False
        page.goto(wrong.site + STORY)
        expect(page.locator("#misplaced")).to_be_in_viewport()
        expect(page.locator("#misplaced")).to_contain_text(re.compile(re.escape(BASE_URL)))
        page.goto(host.site + STORY)
        expect(page.locator("#misplaced")).to_be_hidden()
