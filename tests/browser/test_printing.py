"""What Chromium puts on paper."""

import re

import pypdfium2 as pdfium
import pytest

from tests.figures.cases import LONG, STORY

# What of each entry's digits lies inside its drawing, and inside the paper's width.
_PRINTED_POSITIONS = """() => [...document.querySelectorAll("main svg")].flatMap(
  (drawing) => {
    const frame = drawing.getBoundingClientRect();
    return [...drawing.querySelectorAll('[class$="entry-row"] text')].flatMap((entry, index) => {
      const { left, right, height } = entry.getBoundingClientRect();
      const isShown = frame.left <= left && right <= Math.min(frame.right, innerWidth);
      return isShown && height > 7 ? [index + 1] : [];
    });
  })"""


def test_the_page_prints_its_diagram_and_tree_but_no_controls(explorer):
    explorer.open(f"{STORY}?step=6&view=steps")
    pages = pdfium.PdfDocument(explorer.page.pdf())
    printed = "".join(page.get_textpage().get_text_range() for page in pages)
    assert len(pages) <= 2
    assert "so we call" in printed
    assert "0 1 0 2 0 3 0 4" in printed
    assert printed.count("returns") == 6
    assert "Random" not in printed


@pytest.mark.parametrize(
    ("address", "n"),
    [
        ("/path/010223000000000000010223?p=0102&q=0112", 24),
        (f"/path/010223{'0' * 90}", 96),
        (f"/trace/recursive/0102/0112/010223{'0' * 38}010223", 50),
        (f"{LONG}?step=60", 500),
    ],
    ids=lambda value: str(value)[:12],
)
def test_every_entry_is_printed_at_a_size_that_can_be_read(explorer, context, address, n):
    page = explorer.page
    explorer.open(address)
    explorer.fetch_ahead()
    page.evaluate("dispatchEvent(new Event('beforeprint'))")
    page.emulate_media(media="print")
    page.set_viewport_size({"width": 680, "height": 1000})  # A4, less its margins
    assert set(page.evaluate(_PRINTED_POSITIONS)) == set(range(1, n + 1))


def test_the_last_entries_reach_the_paper(explorer):
    explorer.open(f"/trace/recursive/0102/0112/010223{'0' * 38}987654")
    sheet = pdfium.PdfDocument(explorer.page.pdf())[0]
    printed = sheet.get_textpage().get_text_bounded(
        0, 0, sheet.get_width() - 40, sheet.get_height()
    )
    assert re.search(r"9 8 7 6 5 4", printed)
    assert explorer.page.locator(".print-lines").count() == 0
