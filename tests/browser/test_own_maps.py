"""The commands of docs/own-maps.md, as far as a reader who opens the published link."""

import shlex
import subprocess

import pypdfium2 as pdfium
from playwright.sync_api import expect

from tests.browser.published_site import fetched, visiting
from tests.manual import blocks, first_block
from tests.published.hosting import COMMAND, hosted, publish


def test_the_manuals_map_runs_in_a_readers_browser(page, tmp_path, monkeypatch):
    monkeypatch.chdir(tmp_path)
    (tmp_path / "mine.py").write_text(first_block("own-maps.md", "python"), encoding="utf-8")
    export, publishing = map(shlex.split, blocks("own-maps.md", "sh")[1].splitlines())
    subprocess.run([COMMAND, *export[1:]], check=True)
    assert len(pdfium.PdfDocument((tmp_path / "collision.pdf").read_bytes())) == 1
    _, _, folder, _, base_url, *rest = publishing
    publish(tmp_path / folder, base_url, rest)
    (tmp_path / "mine.py").unlink()

    with hosted(tmp_path / folder, "/wilf") as host, visiting(page, host) as visitor:
        page.goto(host.site + rest[-1])
        expect(page.locator("#standing")).to_contain_text("It first fails on 010223, with a coll")
        visitor.enter("01020304")
        visitor.shows(0, "01020304")
        visitor.press("End")
        expect(visitor.caption).to_have_text("Entries 3, 5 and 7 change. This is the image.")
        expect(page.locator("#standing")).to_contain_text("this site’s own")
        # This is work for the second Python.
        status, table = fetched(page, f"{host.site}/pair/0102/0112/map.csv?size=6&method=guess")
        assert status == 200
        assert b'"[0, 1, 0, 2, 2, 3]","[0, 1, 1, 2, 1, 3]"' in table
