"""A published folder whose Python has started. The tests share that start, which is slow."""

from pathlib import Path

import pypdfium2 as pdfium
import pytest
from playwright.sync_api import expect

from explorer.web import create_app
from tests import reference as ref
from tests.browser.published_site import (
    KEPT,
    NOTICE_SOONER,
    UNLISTED,
    fetched,
    has_been_withdrawn,
    stop_worker,
    visiting,
)
from tests.figures.cases import ALGORITHM, EXCHANGE, FIGURES, STORY
from tests.figures.pictures import difference, image
from tests.published.hosting import BASE_URL, HTML, LISTED_TRACE, hosted


@pytest.fixture(scope="module")
def host(published):
    with hosted(published) as host:
        yield host


@pytest.fixture(scope="module")
def context(browser, browser_context_args):
    with browser.new_context(**browser_context_args) as context:
        yield context


@pytest.fixture
def visitor(context, host):
    with context.new_page() as page, visiting(page, host) as visitor:
        page.goto(host.site + UNLISTED)
        visitor.shows(0)
        yield visitor
    host.behave()


def test_the_browsers_files_are_the_servers(visitor, host):
    page, server = visitor.page, create_app({"WILF_BASE_URL": BASE_URL}).test_client()
    cases = [case for name, case in FIGURES.items() if not name.startswith("500")]
    addresses = [f"{path}.{suffix}?{query}" for path, query in cases for suffix in ("svg", "tex")]
    addresses += [
        f"{path}.{suffix}" for path in (ALGORITHM, EXCHANGE) for suffix in ("json", "txt")
    ]
    addresses += [
        f"/trace/iterative/1000/1110/{ref.STEPS_52009}.json",
        "/pattern/40231.json?n=20",
        "/pattern/0123/distribution.csv?n=12",
        "/pair/1011/1101.json?n=10",
        "/pair/0102/0112/map.csv?size=5",
        "/pair/0102/0112/whole.tex?size=6",
        "/atlas/5.json",
        f"{LISTED_TRACE}.gif?dpi=50",
    ]
    for address in addresses:
        assert fetched(page, host.site + address) == (200, server.get(address).data), address
    for path, query in cases[:4]:
        for suffix, read in (
            ("png", image),
            ("pdf", lambda data: pdfium.PdfDocument(data)[0].render(3).to_pil()),
        ):
            address = f"{path}.{suffix}?{query}"
            here, there = (
                read(fetched(page, host.site + address)[1]),
                read(server.get(address).data),
            )
            assert (here.size, here.info) == (there.size, there.info)
            assert difference(here, there, 4) < 0.03, address
    status, refusal = fetched(page, f"{host.site}{STORY}.gif?step=1")
    assert (status, b"wilf-explorer export" in refusal) == (422, True)
    page.goto(f"{host.site}{UNLISTED}.html?step=4")
    visitor.shows(4)
    with page.context.new_page() as other:  # since the browser's own image viewer trips our policy
        other.goto(f"{host.site}{UNLISTED}.png?step=3&width=2in")
        expect(other.locator("body > img")).to_have_js_property("naturalWidth", 600)


def test_a_job_runs_though_its_page_is_slow_to_load(visitor, host):
    page, host.held = visitor.page, ".htaccess"
    page.add_init_script(f"new Image().src = '{host.site}/.htaccess'")
    page.goto(f"{host.site}/pattern/10203?n=9", wait_until="domcontentloaded")
    expect(page.locator("main")).to_contain_text("353,044")
    assert page.evaluate("document.readyState") == "interactive"


def test_hard_reloads_are_not_taken_for_a_loop(visitor, host):
    page = visitor.page
    page.goto(f"{host.site}{UNLISTED}?step=2")
    devtools = page.context.new_cdp_session(page)
    for _ in range(4):
        visitor.shows(2)
        with page.expect_response(lambda response: response.status == 404):
            devtools.send("Page.reload", {"ignoreCache": True})
        page.wait_for_event("domcontentloaded")
    visitor.shows(2)


def test_it_never_reloads_in_a_loop(visitor):
    page = visitor.page
    devtools, loads = page.context.new_cdp_session(page), []
    devtools.send("Network.enable")
    devtools.send("Network.setBypassServiceWorker", {"bypass": True})
    page.on("domcontentloaded", loads.append)
    page.reload()
    expect(page.locator("#waiting")).to_contain_text("keeps going past it")
    assert len(loads) == 4


def test_a_host_in_trouble_or_a_portal_withdraws_nothing_and_holds_up_no_page(visitor, host):
    def portal_that_redirects(path):
        return (200, HTML, b"Log in") if path == "/login" else (302, {"Location": "/login"})

    def silence(path):
        host.release.wait()
        return 503, HTML

    page = visitor.page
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


def test_it_recovers_when_site_data_is_cleared(visitor, host):
    page = visitor.page
    visitor.enter("010213")
    expect(visitor.heading).to_have_text("010213 ↦ 011213")
    devtools = page.context.new_cdp_session(page)
    devtools.send("Storage.clearDataForOrigin", {"origin": host.origin, "storageTypes": "all"})
    while page.evaluate("navigator.serviceWorker.controller?.state") == "activated":
        page.wait_for_timeout(50)
    visitor.enter("01022304")
    expect(visitor.heading).to_have_text("01022304 ↦ 01120324")


def test_a_worker_that_is_stopped_while_preparing_is_asked_again(visitor, host):
    page = visitor.page
    page.add_init_script(NOTICE_SOONER)
    # The first attempt at the job never ends, so the worker is sure to be stopped half-way.
    page.add_init_script("""const RealWorker = Worker;
      window.Worker = class {
        postMessage() { window.Worker = RealWorker; document.body.id = "stuck"; }
      };""")
    with page.expect_download(timeout=180_000) as download:
        page.goto(f"{host.site}/pattern/012.csv?n=5")
        expect(page.locator("body")).to_have_id("stuck")
        stop_worker(page)
    assert Path(download.value.path()).read_text(encoding="utf-8").endswith("5,70\n")
