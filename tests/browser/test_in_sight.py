"""After any step the reader sees the path's news, the sentence and the current box or row."""

import re

import pytest
from playwright.sync_api import expect

from explorer import maths
from explorer.figures import draw
from tests.browser.explorer_page import LONG_TRACE
from tests.browser.sight import assert_seen, settle
from tests.browser.test_calm import sized
from tests.figures.cases import ALGORITHM, STORY

CURRENT = "#panel :is([data-state=current], [aria-current=step])"
FAR_APART = f"/trace/recursive/100/110/002{'1' * 110}0"


def entry(page, position):
    return page.locator('#stage [class$="entry-row"] text').nth(position - 1)


def sees_the_step(explorer):
    page = explorer.page
    settle(page)
    assert_seen(explorer.caption, page.locator(CURRENT), page.locator("#play"))
    expect(page.locator("#stage")).to_be_in_viewport(ratio=0.99)


@pytest.mark.parametrize("view", ["tree", "matching", "steps"])
@pytest.mark.parametrize("size", [(360, 620), (360, 740), (640, 360)])
def test_a_small_screen_has_the_whole_step_at_every_depth(explorer, size, view):
    depths = [step.depth for step in maths.trace(*LONG_TRACE.split("/")[2:]).steps]
    sized(explorer, f"{LONG_TRACE}?step=500&view={view}", *size)
    sees_the_step(explorer)
    for step in map(depths.index, range(max(depths), 0, -2)):
        explorer.control("Step").fill(str(step))
        explorer.shows(step)
        sees_the_step(explorer)


@pytest.mark.parametrize("size", [(360, 620), (640, 360)])
def test_the_rarer_controls_leave_room_for_the_step(explorer, size):
    page = sized(explorer, f"{LONG_TRACE}?step=115&view=steps", *size)
    explorer.more()
    explorer.press("PageDown")
    explorer.shows(116)
    sees_the_step(explorer)
    assert_seen(*page.locator("#more-tools :is(a, button:not(.without-script), select)").all())


@pytest.mark.parametrize("size", [(360, 640), (360, 620), (1280, 560)])
def test_a_newcomer_sees_play_and_the_words_and_no_button_moves_away(explorer, size):
    page = sized(explorer, "/", *size)
    play, forward = explorer.control("Play"), explorer.control("Next step")
    assert_seen(explorer.caption)
    expect(play).to_be_in_viewport(ratio=0.5)
    before = forward.bounding_box()
    page.mouse.click(before["x"] + 10, before["y"] + 10)
    explorer.shows(1)
    sees_the_step(explorer)
    assert abs(forward.bounding_box()["y"] - before["y"]) < before["height"] / 2


@pytest.mark.parametrize("size", [(640, 360), (320, 180)])
def test_under_zoom_the_controls_cover_nothing(explorer, size):
    page = sized(explorer, "/", *size)
    explorer.press("ArrowRight")
    explorer.shows(1)
    assert_seen(entry(page, 3), explorer.caption, explorer.control("Play"))
    explorer.column(1).focus()
    for _ in range(14):
        explorer.press("Tab")
        under = "(e) => document.elementFromPoint(e.x + e.width / 2, e.y + e.height / 2)"
        is_covered = page.evaluate(
            f"""() => ({under})(document.activeElement.getBoundingClientRect())
                ?.closest("#controls") !== document.activeElement.closest("#controls")"""
        )
        assert not is_covered


def test_a_long_path_follows_the_sentence_and_stays_put_while_that_is_in_view(explorer):
    page = sized(explorer, f"{FAR_APART}?step=51", 360, 740)
    expect(explorer.caption).to_contain_text("an extra q at 87")
    assert_seen(entry(page, 87), entry(page, 89), page.locator("#overview"))
    stage = page.locator("#stage")
    stage.evaluate("stage => stage.scrollBy(-20, 0)")
    place = stage.evaluate("stage => stage.scrollLeft")
    for step in (52, 53):
        explorer.press("ArrowRight")
        explorer.shows(step)
        assert stage.evaluate("stage => stage.scrollLeft") == place
    explorer.press("End")
    explorer.shows(217)
    assert_seen(entry(page, 4))


@pytest.mark.parametrize("width", [360, 720, 900, 1920])
@pytest.mark.parametrize("n", [18, 19, 29])
def test_a_path_has_its_overview_just_when_it_scrolls(explorer, width, n):
    page = sized(explorer, f"{STORY}{'0' * (n - 8)}", width)
    settle(page)
    scrolls = page.locator("#stage").evaluate("stage => stage.scrollWidth > stage.clientWidth + 1")
    assert page.locator("#overview").is_visible() == scrolls


@pytest.mark.parametrize("size", [(900, 800), (1366, 560), (360, 620)])
def test_the_case_of_algorithm_1_is_in_sight(explorer, size):
    page = sized(explorer, f"{ALGORITHM}?step=2", *size)
    sees_the_step(explorer)
    assert_seen(page.locator("#rule [aria-current]"))


def test_the_guide_shows_the_rule_and_keeps_its_page_keys(explorer):
    page = sized(explorer, "/guide", 1366)
    frame = page.locator("iframe[title^='The reciprocal']").first
    frame.scroll_into_view_if_needed()
    player = frame.content_frame
    expect(player.locator("#rule li").last).to_be_in_viewport(ratio=0.9)
    expect(player.locator("#controls .preview")).to_be_attached()
    player.locator("#caption").click()
    explorer.press("PageDown")
    expect(player.locator("#counter")).to_have_text(re.compile("^1 /"))
    page.locator("figure", has=frame).locator("figcaption").click(position={"x": 2, "y": 2})
    explorer.press("PageDown")
    expect(frame).not_to_be_in_viewport(ratio=0.9)
    expect(player.locator("#counter")).to_have_text(re.compile("^1 /"))


def test_the_home_page_opens_with_an_empty_tree_and_says_what_a_box_is(explorer):
    page = sized(explorer, "/", 1366)
    ahead = page.locator("#panel [data-state=ahead]")
    expect(ahead).to_have_count(5)
    assert_seen(*ahead.all())
    expect(ahead.locator("text")).to_have_count(0)
    explorer.press("ArrowRight")
    expect(explorer.caption).to_contain_text("a miss. It opens a box, which")


@pytest.mark.parametrize("place", ["site", "embedded", "file"])
def test_a_clicker_steps_whatever_has_the_focus(explorer, place, tmp_path):
    draw(maths.trace(*STORY.split("/")[2:])).save(file := tmp_path / "player.html")
    explorer.open({"site": STORY, "embedded": f"{STORY}?embed=1", "file": file.as_uri()}[place])
    expect(explorer.page.locator("#controls .preview")).to_be_attached()
    explorer.press("PageDown")
    explorer.shows(1)
    explorer.control("Step").focus()
    explorer.press("PageDown", "PageDown", "PageUp")
    explorer.shows(2)
    explorer.more()
    explorer.control("Speed").focus()
    explorer.press("PageUp", "PageDown")
    expect(explorer.control("Speed")).to_have_value("1")
    if place == "site":
        explorer.column(6).focus()
        explorer.press("PageDown")
        explorer.shows(3)


def test_the_page_keys_scroll_once_the_player_has_left_the_screen(explorer):
    page = sized(explorer, "/", 360, 400)
    page.locator(".colophon").scroll_into_view_if_needed()
    explorer.press("PageDown", "PageUp")
    expect(page.locator(".colophon")).not_to_be_in_viewport()
    expect(page.locator("#counter")).to_have_text("0 / 11")
