"""A failed or late reply never leaves a diagram under the wrong caption."""

import re

import pytest
from playwright.sync_api import expect

from tests.figures.cases import STORY

FRAMES, GO = re.compile(r"\.frames"), re.compile(r"/go\?")
FAILURES = {
    "could not be reached": lambda route: route.abort(),
    "error (502)": lambda route: route.fulfill(status=502, body="Bad gateway"),
}


@pytest.mark.parametrize("words", FAILURES)
def test_a_step_that_cannot_be_fetched(explorer, words):
    explorer.expects_failures = True
    explorer.page.route(FRAMES, FAILURES[words])
    explorer.open(f"{STORY}?step=2")
    caption = explorer.caption.text_content()
    explorer.control("Step").fill("7")
    expect(explorer.notice).to_contain_text(words)
    explorer.shows(2, "01020304")
    expect(explorer.caption).to_have_text(caption)
    expect(explorer.control("Step")).to_have_value("2")
    explorer.page.unroute(FRAMES)
    explorer.control("Next step").click()
    explorer.shows(3, "01122334")
    expect(explorer.notice).to_be_hidden()


def test_a_trace_that_cannot_be_fetched(explorer):
    explorer.open(STORY)
    explorer.expects_failures = True
    for words, failure in FAILURES.items():
        explorer.page.route(GO, failure)
        explorer.enter("010223")
        expect(explorer.notice).to_contain_text(words)
    expect(explorer.sequence_field).to_have_value("010223")
    explorer.shows(0, "01022304")


def test_a_late_frame_is_waited_for_and_dropped_if_overtaken(explorer):
    held = []
    explorer.page.route(FRAMES, lambda route: held.append(route))
    explorer.page.goto(f"{STORY}?step=2")
    explorer.press("ArrowRight")
    expect(explorer.notice).to_contain_text("Waiting for step 3")
    explorer.shows(2, "01020304")
    explorer.press("End")
    held[0].continue_()
    explorer.shows(11, "01120324")
    expect(explorer.caption).to_contain_text("this is the image")


def test_a_late_trace_does_not_replace_a_later_one(explorer):
    explorer.open(STORY)
    held = []
    explorer.page.route(re.compile("sequence=010223"), lambda route: held.append(route))
    explorer.enter("010223")
    expect(explorer.notice).to_contain_text("Waiting")
    explorer.enter("0102")
    explorer.shows(0, "0102")
    held[0].continue_()
    explorer.page.wait_for_timeout(300)
    expect(explorer.heading).to_have_text("0102 ↦ 0112")


@pytest.mark.parametrize(("kind", "text"), [("sequence", "010223"), ("permutation", "213")])
def test_what_is_typed_before_the_scripts_arrive_is_kept(explorer, kind, text):
    page, held = explorer.page, []
    page.route("**/js/explorer.js", lambda route: held.append(route))
    with page.expect_request("**/js/explorer.js"):
        page.goto(STORY, wait_until="commit")
    explorer.sequence_field.fill(text)
    page.locator("#kind").select_option(label=kind)
    held[0].continue_()
    page.wait_for_load_state()
    expect(explorer.sequence_field).to_have_value(text)
    expect(page.locator("#kind :checked")).to_have_text(kind)
    expect(page.locator("#image")).to_be_hidden()


def test_the_player_does_without_what_older_safari_lacks(explorer, context):
    context.add_init_script("delete AbortSignal.any; delete window.ClipboardItem")
    explorer.open(STORY)
    explorer.press("ArrowRight")
    explorer.shows(1)
    explorer.copy_link()
    assert explorer.clipboard().endswith("?step=1")


def test_a_fault_in_our_script_is_not_blamed_on_the_network(explorer):
    explorer.open(STORY)
    explorer.page.evaluate("delete window.Request")
    explorer.enter("010223")
    expect(explorer.notice).to_contain_text("a fault of its own")
    assert "ReferenceError" in explorer.errors.pop()
