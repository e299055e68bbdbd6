"""The reference pages' first screens, and a pair's sections that wait to be opened."""

import pytest
from playwright.sync_api import expect

from tests.browser.explorer_page import assert_accessible

PAIR = "/pair/1000/1110?n=6"


def test_sections_are_worked_out_when_opened_and_kept_in_the_address(explorer):
    page, results = explorer.page, [".comparisons", ".preserved", ".checks"]
    explorer.open(f"{PAIR}#why")
    expect(page.locator(", ".join(results))).to_have_count(0)
    page.locator("#counts").evaluate("section => section.scrollIntoView()")
    for name in ("counts", "statistics", "check"):
        page.click(f"#{name} > summary")
    page.wait_for_selector("main:not([data-pending]) .checks")
    assert page.locator("#why").bounding_box()["y"] < -50, "the old fragment was gone back to"
    for _ in range(2):
        for result in results:
            expect(page.locator(result)).to_be_visible()
        page.reload()
    assert_accessible(page)


@pytest.mark.parametrize(
    "fragment",
    ["statistic-zeros", "round-trips", "check-iterative", "listing"],
)
def test_a_fragment_opens_the_section_that_holds_it(explorer, fragment):
    explorer.open(f"{PAIR}#{fragment}")
    expect(explorer.page.locator(f"#{fragment}")).to_be_in_viewport()
    expect(explorer.page.locator(".on-request[open] table")).to_have_count(1)


@pytest.mark.parametrize(
    ("address", "shown"),
    [("/pair/0021/0121", ".before-and-after"), ("/atlas/5", ".class"), ("/pattern/0102", ".tile")],
)
def test_a_phone_opens_on_the_answer_and_a_picture(explorer, address, shown):
    explorer.page.set_viewport_size({"width": 360, "height": 640})
    explorer.open(address)
    for part in (".answer", shown):
        expect(explorer.page.locator(part).first).to_be_in_viewport(ratio=0.99)
