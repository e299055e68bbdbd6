"""The first minute."""

import pytest
from playwright.sync_api import expect

from tests.figures.cases import STORY


@pytest.mark.parametrize(
    "scripted",
    [True, pytest.param(False, marks=pytest.mark.browser_context_args(java_script_enabled=False))],
)
def test_the_home_page_says_what_it_is_and_walks_through_an_example(explorer, scripted):
    page = explorer.page
    explorer.open("/")
    expect(page.get_by_role("link", name="inversion sequence")).to_be_in_viewport()
    expect(page.locator("#welcome svg")).to_have_count(2)
    page.get_by_role("link", name="Show me how").click()
    for stop, step in enumerate([0, 0, 1, 2, 3], 1):
        expect(page.locator(".stop:visible")).to_contain_text(f"{stop} of 6")
        explorer.shows(step)
        page.get_by_role("link", name="Next", exact=True).click()
    expect(page.locator("#panel .matching")).to_be_visible()
    page.get_by_role("link", name="Done").click()
    expect(page.locator("#welcome")).to_have_count(0)
    explorer.shows(3, "011203")


def test_the_welcome_can_be_skipped_and_a_permalink_has_none(explorer):
    explorer.open("/")
    explorer.page.get_by_role("link", name="Skip", exact=True).click()
    expect(explorer.page.locator("#welcome")).to_have_count(0)
    explorer.open("/trace/recursive/0102/0112/010223?step=2")
    expect(explorer.page.locator("#welcome")).to_have_count(0)


@pytest.mark.browser_context_args(has_touch=True)
@pytest.mark.parametrize("way", ["hover", "focus", "tap"])
def test_notation_and_marks_are_explained_where_they_stand(explorer, way):
    explorer.open(f"{STORY}?step=6")
    tooltip = explorer.page.get_by_role("tooltip")
    for selector, explanation in {
        "#ledger i.p": "The pattern 0102",
        "#ledger i.q": "The pattern 0112",
        ".term:has(.wanted-set)": "should occur",
        ".term:has(.entries-name)": "inversion sequence",
        ".term:has(.at-least)": "The change",
        ".term:has(.exactly:not(.inverse))": "A call",
        ".term:has(.exactly.inverse)": "run backwards",
        ".extra-sample": "has to be undone",
        ".changed-sample": "old height",
    }.items():
        getattr(explorer.page.locator(selector), way)()
        expect(tooltip).to_contain_text(explanation)
    explorer.press("Escape")
    expect(tooltip).to_be_hidden()


def test_the_marks_in_the_diagram_explain_themselves(explorer):
    explorer.open(f"{STORY}?step=6")
    for selector, explanation in {".wanted-ring": "ringed", ".changed-entry": "changed"}.items():
        explorer.page.locator(f"#stage {selector}").first.hover(force=True)
        expect(explorer.page.get_by_role("tooltip")).to_contain_text(explanation)


def test_play_is_three_tabs_from_the_skip_link(explorer):
    explorer.open(STORY)
    explorer.press("Tab", "Enter", "Tab", "Tab", "Tab")
    expect(explorer.control("Play")).to_be_focused()
