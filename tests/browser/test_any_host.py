"""A new reader meets no dead end, whatever the host does with what is missing."""

from urllib.parse import urlsplit

import pytest
from playwright.sync_api import expect

from tests.published.hosting import HTML, PREFIX, hosted


@pytest.fixture
def host(published):
    """It ignores 404.html, and Python never arrives from it."""
    with hosted(published) as host:
        host.has_404, host.held = False, "python-"
        yield host


def waits_at(page, address):
    expect(page.locator("#waiting-heading")).to_have_text("Opening this address")
    expect(page).to_have_url(address)


def test_a_click_before_python_has_arrived_opens_once_it_has(page, host):
    page.goto(f"{host.site}/atlas/4")
    page.click("a.tile[data-word='0112']")
    waits_at(page, f"{host.site}/?to=/pattern/0112")
    host.release.set()
    expect(page.get_by_role("heading", level=1)).to_contain_text("0112", timeout=180_000)
    expect(page).to_have_url(f"{host.site}/pattern/0112")


def test_a_search_goes_as_it_was_typed_and_a_ready_page_still_opens_at_once(page, host):
    page.goto(f"{host.site}/atlas/4")
    page.fill("#text", "171, 329.")
    page.keyboard.press("Enter")
    waits_at(page, f"{host.site}/search?text=171,+329.")
    page.get_by_role("link", name="Results").click()
    expect(page.locator("#lemma-4")).to_be_attached()


def test_a_pair_offers_a_link_for_others_only_where_its_own_would_fail(page, host):
    page.goto(f"{host.site}/pair/0102/0112?size=5")
    page.wait_for_load_state()
    assert page.evaluate("addressForOthers(location.href)") == page.url
    expect(page.locator("#for-others")).to_be_hidden()
    host.release.set()
    page.goto(f"{host.site}/?to=/pair/1011/1101")
    expect(page.locator("#for-others")).to_be_visible(timeout=180_000)
    page.context.grant_permissions(["clipboard-read", "clipboard-write"])
    page.click("#for-others a")
    expect(page.locator("#for-others output")).to_have_text("Copied.")
    link = page.evaluate("navigator.clipboard.readText()")
    assert link == f"{host.site}/?to=/pair/1011/1101"
    assert page.request.get(page.url).status == 404
    assert f'data-root="{PREFIX}"' in page.request.get(link).text()


def test_a_listed_link_that_redirects_opens_without_python(page, host):
    page.goto(f"{host.site}/pattern/1213")
    expect(page).to_have_url(f"{host.site}/pattern/0102?p_was=1213")
    expect(page.locator("main")).to_contain_text("1213 was reduced")


def test_a_host_that_drops_html_from_addresses_keeps_the_one_that_was_asked_for(page, host):
    def like_cloudflare(address):
        name = urlsplit(address).path.removeprefix(PREFIX)
        if name.endswith(".html"):
            return 308, {"Location": PREFIX + name.removesuffix(".html")}
        if name == "/404":
            return 200, HTML, (host.folder / "404.html").read_bytes()
        return None

    host.answer = like_cloudflare
    page.goto(f"{host.site}/atlas/4?n=9")
    waits_at(page, f"{host.site}/atlas/4?n=9")
