"""The heading describes the trace on show. Anything else in it is a draft, which gives way."""

import pytest
from playwright.sync_api import expect

from tests.browser.test_calm import sized
from tests.figures.cases import STORY


def tells_the_truth(explorer, sequence):
    page = explorer.page
    expect(explorer.sequence_field).to_have_value(sequence)
    expect(page.locator("#echo")).to_have_text(sequence)
    expect(page.locator("#image")).to_be_visible()
    expect(page.locator("#entry :is([data-draft], [aria-invalid])")).to_have_count(0)


def test_a_refused_method_has_no_image_and_goes_when_it_is_left(explorer):
    explorer.expects_failures = True
    explorer.open("/trace/recursive/2010/2110/00003220101")
    recursive = explorer.page.get_by_role("radio", name="recursive")
    recursive.focus()
    explorer.press("ArrowRight")
    expect(explorer.notice).to_contain_text("does not apply")
    expect(explorer.page.locator("#image")).to_be_hidden()
    explorer.press("Tab")
    expect(recursive).to_be_checked()
    tells_the_truth(explorer, "00003220101")


@pytest.mark.parametrize("way", ["edit", "back", "tap", "step"])
def test_a_refused_sequence_stays_to_be_mended_and_then_gives_way(explorer, way):
    explorer.expects_failures = True
    page = sized(explorer, "/trace/recursive/0102/0112/0102", 360, 740)
    explorer.enter("01022304")
    explorer.shows(0, "01022304")
    explorer.sequence_field.fill("0193")
    page.locator("#go").click()
    expect(explorer.notice).to_be_visible()
    explorer.notice.click(position={"x": 3, "y": 3})
    expect(explorer.sequence_field).to_have_value("0193")
    expect(explorer.sequence_field).to_have_css("font-style", "italic")
    leave, sequence = {
        "edit": (lambda: explorer.column(8).press("ArrowUp"), "01022305"),
        "back": (page.go_back, "0102"),
        "tap": (explorer.caption.click, "01022304"),
        "step": (lambda: explorer.press("PageDown"), "01022304"),
    }[way]
    leave()
    tells_the_truth(explorer, sequence)
    expect(page.locator("#go")).to_be_hidden()


def test_a_refused_pair_goes_with_its_chooser(explorer):
    explorer.expects_failures = True
    explorer.open(STORY)
    explorer.choose_pair()
    explorer.page.locator("#q").fill("0123")
    explorer.press("Enter")
    expect(explorer.notice).to_be_visible()
    explorer.enter("0102")
    explorer.shows(0, "0102")
    expect(explorer.page).to_have_url("/trace/recursive/0102/0112/0102")


def test_what_is_typed_while_a_trace_is_on_its_way_is_kept(explorer):
    explorer.open(STORY)
    held = []
    explorer.page.route("**/go?*", lambda route: held.append(route))
    with explorer.page.expect_request("**/go?*"):
        explorer.enter("0102")
    explorer.sequence_field.fill("0101")
    held[0].continue_()
    explorer.shows(0, "0102")
    expect(explorer.sequence_field).to_have_value("0101")
    expect(explorer.page.locator("#image")).to_be_hidden()
