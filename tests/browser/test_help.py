"""The first minute."""

import pytest
from playwright.sync_api import expect

from tests.figures.cases import STORY


@pytest.mark.parametrize(
    "scripted",
    [True, pytest.param(False, marks=pytest.mark.browser_context_args(java_script_enabled=False))],
)
def test_the_key_opens_and_closes(explorer, scripted):
    explorer.open(STORY)
    explorer.press("?") if scripted else explorer.control("Key and shortcuts").click()
    dialog = explorer.page.get_by_role("dialog", name="Key")
    expect(dialog.get_by_text("has to be undone")).to_be_visible()
    dialog.get_by_role("button" if scripted else "link", name="Close").click()
    expect(dialog).to_be_hidden()


@pytest.mark.parametrize(
    "way",
    ["hover", "focus", pytest.param("tap", marks=pytest.mark.browser_context_args(has_touch=True))],
)
def test_notation_and_marks_are_explained_where_they_stand(explorer, way):
    explorer.open(f"{STORY}?step=6")
    explorer.press("Tab")
    tooltip = explorer.page.get_by_role("tooltip")
    for selector, explanation in {
        ".term:has(.wanted-set)": "should occur",
        ".term:has(.entries-name)": "inversion sequence",
        ".term:has(.at-least)": "The change",
        ".term:has(.exactly:not(.inverse))": "A call",
        ".term:has(.exactly.inverse)": "run backwards",
        "#view-tree": "Each box is a call",
    }.items():
        getattr(explorer.page.locator(selector), way)()
        expect(tooltip).to_contain_text(explanation)
    explorer.press("Escape")
    expect(tooltip).to_be_hidden()


def test_the_marks_in_the_diagram_explain_themselves(explorer):
    explorer.open(f"{STORY}?step=6")
    for selector, explanation in {
        "#stage .wanted-ring": "ringed",
        ".changed-entry": "changed",
        "#caption .extra": "undone",
        "#ledger i.q": "The pattern 0112",
    }.items():
        explorer.page.locator(selector).first.hover(force=True)
        expect(explorer.page.get_by_role("tooltip")).to_contain_text(explanation)
