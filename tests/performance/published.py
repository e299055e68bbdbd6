"""The targets of a published folder, against the server and against Pyodide alone."""

import gzip
from pathlib import Path
from statistics import median
from tempfile import TemporaryDirectory
from time import perf_counter

from playwright.sync_api import sync_playwright

from explorer.published import npm
from explorer.published.bundle import write_files
from tests import reference as ref
from tests.performance.keys import key_measures
from tests.provision import CHROMIUM_FLAGS, chromium
from tests.published.hosting import hosted, publish
from tests.serving import served

TRACE = "/trace/recursive/0102/0112/"
BARE = {
    "index.html": b"""<script>new Worker("worker.js", {type: "module"}).onmessage = () =>
      (document.body.id = "started")</script><body>""",
    "worker.js": b"""import {loadPyodide} from "./pyodide.mjs";
      (await loadPyodide()).runPython("1"); postMessage(0);""",
    "404.html": b"",
}


def shown_after(page, address, selector=".preview"):
    """Seconds until the player is connected."""
    start = perf_counter()
    page.goto(address, wait_until="commit")
    # At every frame. Waiting for a selector looks less and less often, which would round the time.
    page.wait_for_function("selector => document.querySelector(selector)", arg=selector)
    return perf_counter() - start


def first_visit(chrome, address, selector=".preview"):
    with chrome.new_context() as context:
        page = context.new_page()
        page.goto("data:text/html,")
        return shown_after(page, address, selector)


def measures():
    with TemporaryDirectory() as name, served() as (server, _), sync_playwright() as playwright:
        start = perf_counter()
        folder = publish(Path(name, "site"), shortcuts="")
        yield "Publishing, s", perf_counter() - start, "<=", 120
        size = sum(each.stat().st_size for each in folder.rglob("*") if each.is_file())
        yield "The published folder, MB", size / 10**6, "<=", 60
        write_files(Path(name, "bare"), npm.files_of(npm.PYODIDE) | BARE)
        chrome = playwright.chromium.launch(executable_path=chromium(), args=CHROMIUM_FLAGS)
        with hosted(folder) as host, hosted(Path(name, "bare"), "") as bare:
            ready = median(
                first_visit(chrome, f"{host.site}{TRACE}01022304")
                / first_visit(chrome, f"{server}{TRACE}01022304")
                for _ in range(21)
            )
            yield "A ready page, against the server’s", ready, "<=", 1.5
            unlisted, ratios = f"{host.site}{TRACE}{ref.APPENDIX}?step=6", []
            for _ in range(5):
                host.sent.clear()
                ratios.append(
                    first_visit(chrome, unlisted) / first_visit(chrome, bare.site + "/", "#started")
                )
            weight = sum(len(gzip.compress(each.read_bytes(), 6)) for each in host.sent)
            yield "First visit to an unlisted permalink, MB gzipped", weight / 10**6, "<=", 9
            yield "That visit, against the start of bare Pyodide", median(ratios), "<=", 1.5
            here, there = (chrome.new_page(viewport={"width": 1440, "height": 900}) for _ in "ab")
            shown_after(here, unlisted), shown_after(there, server)
            ratios = []
            for last in range(9):
                for page in (here, there):
                    page.wait_for_timeout(700)  # for the frames that it fetches ahead
                new = f"{TRACE}{ref.APPENDIX}{last}"
                ratios.append(shown_after(here, host.site + new))
                here.wait_for_timeout(1500)
                ratios[-1] /= shown_after(there, server + new)
            yield "A new trace page once warm, against the server’s", median(ratios), "<=", 3
            yield from key_measures(here, "on a published site", 30)
