"""The guide's live diagrams, each by the one thing that it asks for."""

import re

import pytest
from playwright.sync_api import expect

from tests import reference as ref
from tests.browser.explorer_page import PHONE


@pytest.fixture
def guide(explorer):
    explorer.open("/guide")
    return explorer.page


def centre(element):
    element.scroll_into_view_if_needed()
    box = element.bounding_box()
    return box["x"] + box["width"] / 2, box["y"] + box["height"] / 2


def test_a_column_meets_the_diagonal(explorer, guide):
    x, y = centre(explorer.column(3))
    guide.mouse.move(x, y)
    guide.mouse.down()
    guide.mouse.move(x, y - 150, steps=5)
    guide.mouse.up()
    expect(guide.locator("#said")).to_contain_text("Column 3 has met the diagonal")
    explorer.column(5).press("ArrowDown")
    expect(guide.locator("#said")).to_contain_text("012213 is")
    assert explorer.drawn_heights() == ref.word("012213")


def test_the_window_is_dragged_along(guide):
    x, y = centre(guide.locator("#reel-window .shown [data-frame='0']"))
    goal, _ = centre(guide.locator("#reel-window .shown [data-frame='2']"))
    guide.mouse.move(x, y)
    guide.mouse.down()
    guide.mouse.move(goal, y, steps=4)
    said = guide.locator("#reel-window .shown .said")
    expect(said).to_have_text("0223 reduces to 0112, so q occurs at position 3.")


@pytest.mark.parametrize(
    "scripted",
    [True, pytest.param(False, marks=pytest.mark.browser_context_args(java_script_enabled=False))],
)
def test_buttons_turn_the_diagrams(guide, scripted):
    for reel, presses, outcome in [
        ("change", 1, "extra q at 3"),
        ("mend", 3, "we pair 010223 with 011203"),
        ("register", 2, "trades its 0 for the 1 in last"),
        ("twice", 2, "This is 011203, the first input"),
    ]:
        for _ in range(presses):
            button = guide.locator(f"#reel-{reel} button")
            before = button.get_attribute("value")
            button.click()
            expect(button).not_to_have_attribute("value", before)
        expect(guide.locator(f"#reel-{reel} .shown")).to_contain_text(outcome)


def test_a_dot_is_followed_by_pointer_and_keys_and_opens_its_trace(explorer, guide):
    figure = guide.locator("#why .whole")
    shown = figure.locator(".chains .lit .digits")
    guide.mouse.move(*centre(figure.locator(".wide [data-chain='010224'] .dot").nth(2)))
    expect(shown).to_have_text(["010224", "011224", "010204", "011204"])
    expect(figure.locator(".chains .chosen")).to_have_text("010204")
    expect(figure.locator(".wide .lit .zag-call")).to_have_css("stroke", "rgb(169, 59, 10)")
    figure.locator(".wide [tabindex='0']").focus()
    explorer.press("Home", "ArrowRight", "ArrowDown")
    expect(shown).to_have_text(["010201", "011201"])
    explorer.press("Enter")
    expect(guide).to_have_url(re.compile(r"/recursive/0102/0112/010201\?step=1$"))


@pytest.mark.browser_context_args(**PHONE)
def test_a_first_touch_lights_a_dot_and_a_second_opens_it(guide):
    x, y = centre(guide.locator("#why .narrow [data-chain='010225'] .dot").first)
    guide.touchscreen.tap(x, y + 12)
    expect(guide.locator("#why .chains .chosen")).to_have_text("010225")
    expect(guide).to_have_url("/guide")
    guide.touchscreen.tap(x, y + 12)
    expect(guide).to_have_url(re.compile("/010225$"))


@pytest.mark.browser_context_args(has_touch=True)
def test_a_vertical_swipe_only_scrolls_and_a_tap_turns_the_diagram(guide):
    x, y = centre(guide.locator("#reel-window .shown [data-frame='2']"))
    said, touch = guide.locator("#reel-window .shown .said"), guide.context.new_cdp_session(guide)
    before, top = said.text_content(), guide.evaluate("scrollY")
    for kind, rise in [("touchStart", 0), *(("touchMove", k) for k in (3, 20, 60, 90))]:
        points = [{"x": x, "y": y - rise}]
        touch.send("Input.dispatchTouchEvent", {"type": kind, "touchPoints": points})
    touch.send("Input.dispatchTouchEvent", {"type": "touchCancel", "touchPoints": []})
    assert guide.evaluate("scrollY") > top
    assert said.text_content() == before
    guide.touchscreen.tap(*centre(guide.locator("#reel-window .shown [data-frame='2']")))
    expect(said).to_contain_text("position 3")


def test_an_old_anchor_leads_to_the_results_whose_entries_copy(explorer, site):
    explorer.page.goto(f"{site}/guide#cite")
    expect(explorer.page).to_have_url("/results#cite")
    explorer.page.get_by_label("Copy the BibTeX for the Wilf Explorer").click()
    expect(explorer.page.get_by_role("status")).to_contain_text("copied")
    assert f"{{{site}/results}}" in explorer.clipboard()
    expect(explorer.page.get_by_role("status")).to_contain_text("Its address is local")
    explorer.page.get_by_label("Copy the BibTeX for Ferreri").click()
    expect(explorer.page.get_by_role("status")).to_have_text("The entry is copied.")


def test_a_printed_guide_has_pictures_in_place_of_its_players(guide):
    guide.emulate_media(media="print")
    expect(guide.locator("iframe:visible")).to_have_count(0)
    expect(guide.locator(".live .still:visible")).to_have_count(guide.locator("iframe").count())
    expect(guide.locator("#reel-run .said:visible")).to_have_count(4)
