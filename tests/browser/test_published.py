"""A first visit to a published folder, on a host that knows only its files and 404.html."""

import re
from pathlib import Path

import pypdfium2 as pdfium
import pytest
from playwright.sync_api import expect

from tests.browser.explorer_page import ExplorerPage, assert_accessible
from tests.browser.published_site import NOTICE_SOONER, UNLISTED, stop_worker, visiting
from tests.published.hosting import LISTED_TRACE, LOOSE_PACKING, hosted, publish

# The long atlases and the ready pages are most of the work, and the shared folder has them all.
FEW_PAGES = """
from explorer.maths.equivalence import lookup
lookup.LENGTHS = (3, 4)
from explorer.published import site
site.ALWAYS_READY = ("/", "/atlas/4")
"""


@pytest.fixture
def host(published):
    with hosted(published) as host:
        yield host


@pytest.fixture
def visitor(page, host):
    with visiting(page, host) as visitor:
        yield visitor


def test_a_cold_permalink_opens_at_its_step_and_the_story_goes_on(visitor, host):
    page, address = visitor.page, f"{host.site}{UNLISTED}?step=6&view=matching#images"
    assert page.goto(address).status == 404
    visitor.shows(6)
    assert page.url == address
    expect(page.locator("#images")).to_be_in_viewport()
    visitor.enter("01022304")
    expect(visitor.heading).to_have_text("01022304 ↦ 01120324")
    visitor.control("Play").click()
    visitor.shows(1, "01122304")
    visitor.column(8).press("Home")
    expect(page).to_have_url(re.compile(r"/0\d{6}0\b"))
    page.locator("#method-reciprocal").check()
    expect(page).to_have_url(re.compile("/reciprocal/"))
    before = page.url
    page.get_by_role("button", name="Random").click()
    expect(page).not_to_have_url(before)
    dialog = visitor.share()
    expect(dialog.locator("[name=format] option[value=gif]")).to_have_count(0)
    dialog.get_by_label("a paper").check()
    with page.expect_download() as download:
        dialog.get_by_role("button", name="Download PDF").click()
    assert len(pdfium.PdfDocument(Path(download.value.path()).read_bytes())) == 1

    page.goto(f"{host.site}/guide")
    visitor.column(3).press("End")
    expect(page.locator("#said")).to_contain_text("012223")
    page.goto(f"{host.site}/atlas/4")
    page.locator("#text").fill("1, 2, 6, 22, 103")
    visitor.press("Enter")
    page.locator("main .tile[data-word='0112']").click()
    expect(page.locator("main")).to_contain_text("3,983")
    page.goto(f"{host.site}/results?from=elsewhere#lemma-4")
    expect(page.locator("#lemma-4")).to_be_in_viewport()
    page.goto(f"{host.site}/?step=2")
    visitor.shows(2, "01020304")
    page.goto(f"{host.site}/nowhere")
    expect(page.locator("#refusal")).to_contain_text("no page at this address")


def test_it_works_offline_and_after_the_worker_is_stopped(visitor, host):
    page = visitor.page
    page.goto(f"{host.site}{UNLISTED}?step=2")
    visitor.shows(2)
    host.is_up = False
    stop_worker(page)
    visitor.enter("010213")
    expect(visitor.heading).to_have_text("010213 ↦ 011213")
    stop_worker(page)
    page.get_by_role("link", name="Examples").click()
    expect(visitor.heading).to_have_text("Examples")
    page.goto(f"{host.site}/pattern/012?n=9")
    expect(page.locator("main")).to_contain_text("99,377")


def test_ready_pages_play_without_python(page, host):
    visitor, host.hidden = ExplorerPage(page), "service-worker.js"
    for query, step in [
        ("?step=2&view=matching", 2),
        ("?view=steps&step=3&utm_source=x", 3),
        ("", 0),
    ]:
        page.goto(f"{host.site}{LISTED_TRACE}{query}")
        visitor.shows(step)
        expect(page).to_have_url(re.compile(rf"{LISTED_TRACE}(\?step={step}&view=\w+)?$"))
    visitor.press("End")
    visitor.shows(3, "011203")
    visitor.enter("0102")
    expect(visitor.notice).to_contain_text("service-worker.js could not be fetched")
    page.goto(f"{host.site}/pair/0102/0112?size=5")
    expect(page.locator("[name=size]")).to_have_value("5")
    assert page.url == f"{host.site}/pair/0102/0112?size=5"


def test_a_ready_page_with_another_query_or_section_goes_to_python(visitor, host):
    visitor.page.goto(f"{host.site}{LISTED_TRACE}?step=4")
    expect(visitor.page.locator("#refusal")).to_contain_text("There is no step 4")
    assert visitor.page.url == f"{host.site}{LISTED_TRACE}?step=4"
    visitor.page.goto(f"{host.site}/pair/100/110?n=6")
    visitor.page.click("#counts > summary")
    expect(visitor.page.locator(".comparisons")).to_be_visible(timeout=180_000)


def test_a_sandboxed_frame_plays_a_ready_page_and_explains_any_other(page, host):
    frames = [f"{host.site}{each}?step=1&embed=1" for each in (LISTED_TRACE, UNLISTED)]
    page.set_content(
        "".join(
            f'<iframe sandbox="allow-scripts" width="900" height="560" src="{each}"></iframe>'
            for each in frames
        )
    )
    ready, other = (page.locator("iframe").nth(k).content_frame for k in (0, 1))
    expect(ready.locator("#counter")).to_have_text("1 / 3")
    expect(ready.locator(".masthead")).to_have_count(0)
    ready.get_by_label("Next step").click()
    expect(ready.locator("#counter")).to_have_text("2 / 3")
    expect(other.locator("#waiting")).to_contain_text("sandboxed frame")


@pytest.mark.parametrize(
    ("origin", "hidden", "script", "said"),
    [
        ("plain.test", None, "", "plain HTTP"),
        ("127.0.0.1", None, "delete window.DecompressionStream", "too old"),
        ("127.0.0.1", "python-02.bin", "", "python-02.bin could not be fetched"),
        ("127.0.0.1", "pyodide.asm.js", "", "pyodide.asm.js could not be fetched"),
    ],
)
def test_it_says_why_it_cannot_start(page, host, origin, hidden, script, said):
    host.hidden = hidden
    page.add_init_script(script)
    page.goto(host.site.replace("127.0.0.1", origin) + UNLISTED)
    expect(page.locator("#waiting")).to_contain_text(said)
    assert_accessible(page)


def test_late_progress_does_not_replace_the_reason(page, host):
    host.hidden = "python-02.bin"
    page.goto(host.site + UNLISTED)
    expect(page.locator("h1")).to_have_text("This address cannot be opened here")
    page.evaluate("""navigator.serviceWorker.dispatchEvent(
      new MessageEvent("message", {data: {stage: "Fetching", fraction: 0.9}}))""")
    assert "python-02.bin could not be fetched" in page.locator("#waiting").inner_text()


def test_a_download_that_the_browser_stops_goes_on_from_where_it_was(visitor, host):
    page, host.held = visitor.page, "python-05.bin"
    page.add_init_script(NOTICE_SOONER)
    page.goto(host.site + UNLISTED)
    while not any(each.name == "python-05.bin" for each in host.sent):
        page.wait_for_timeout(50)
    expect(page.locator("#waiting")).to_contain_text(" MB")
    stop_worker(page)
    host.release.set()
    visitor.shows(0)
    assert [each.name for each in host.sent].count("python-01.bin") == 1


def test_a_download_that_gets_no_further_does_not_leave_the_page_waiting(page, host):
    host.held = "python-05.bin"
    page.clock.install()
    page.goto(host.site + UNLISTED)
    stops = 0
    while "cannot be opened" not in page.locator("h1").inner_text():
        page.wait_for_timeout(300)
        page.clock.run_for(5000)
        if [each.name for each in host.sent].count(host.held) > stops:
            stops += 1
            stop_worker(page)
    expect(page.locator("#waiting")).to_contain_text("stopped the explorer")


def test_typing_during_the_first_download_shows_the_megabytes_and_is_not_given_up(visitor, host):
    page, host.held = visitor.page, "python-05.bin"
    page.clock.install()
    page.goto(host.site + LISTED_TRACE)
    visitor.enter("010213")
    expect(visitor.notice).to_contain_text(re.compile(r"\d of [\d.]+ MB"))
    page.clock.run_for(60_000)
    host.release.set()
    expect(visitor.heading).to_have_text("010213 ↦ 011213")


@pytest.mark.browser_context_args(java_script_enabled=False)
def test_it_says_that_scripts_are_off(page, host):
    page.goto(host.site + UNLISTED)
    assert "Scripts are turned off" in page.locator("main").inner_text()
    assert "did not load" not in page.locator("main").inner_text()


def test_a_new_release_from_a_wheel_reaches_a_returning_visitor_at_the_root(
    page, published, installed_wheel, tmp_path, monkeypatch
):
    visitor, (command, package) = ExplorerPage(page), installed_wheel
    # Node is not needed, and `published` has put Pyodide in the cache.
    monkeypatch.setenv("PATH", "")

    def publish_from_the_wheel():
        shortcuts = LOOSE_PACKING + FEW_PAGES
        return publish(tmp_path / "site", "https://someone.example.org", [], command, shortcuts)

    def releases():
        sources = page.eval_on_selector_all(
            "script[src], link[rel=stylesheet]", "all => all.map(each => each.src ?? each.href)"
        )
        return {re.search("/static/([^/]+)", each)[1] for each in sources}

    with hosted(publish_from_the_wheel(), "") as host:
        page.goto(f"{host.site}/?step=2")
        visitor.shows(2)
        page.evaluate("wilfSite.start().then(() => null)")
        (old,) = releases()
        base = package / "templates/base.html"
        base.write_text(
            base.read_text(encoding="utf-8").replace("How to cite", "Second edition"),
            encoding="utf-8",
        )
        publish_from_the_wheel()
        # The old release is whole, though the host no longer has its files.
        page.reload()
        visitor.shows(2)
        assert releases() == {old}
        page.evaluate("""async () => {
          const changed = new Promise((wake) => navigator.serviceWorker.oncontrollerchange = wake);
          const registration = await navigator.serviceWorker.ready;
          await registration.update();
          if (registration.installing || registration.waiting) await changed;
        }""")
        page.goto(f"{host.site}{UNLISTED}?step=2")
        expect(page.locator(".colophon")).to_contain_text("Second edition")
        visitor.shows(2)
        (new,) = releases()
        assert new != old
        assert len(page.evaluate("caches.keys()")) == 1
