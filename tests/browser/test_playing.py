import re

import pytest
from playwright.sync_api import expect

from tests import reference as ref
from tests.browser.explorer_page import LONG_TRACE
from tests.figures.cases import ALGORITHM, LONG, STORY
from tests.markup import points


def test_buttons_keys_and_scrubber(explorer):
    explorer.open(STORY)
    for key, step in [
        ("ArrowRight", 1),
        ("End", 11),
        ("ArrowRight", 11),
        ("ArrowLeft", 10),
        ("Home", 0),
    ]:
        explorer.press(key)
        explorer.shows(step)
    explorer.more()
    for name, step in [("Last step", 11), ("Previous step", 10), ("First step", 0)]:
        explorer.page.get_by_role("link", name=name).click()
        explorer.shows(step)
    explorer.control("Step").fill("7")
    explorer.shows(7, "01122334")
    explorer.sequence_field.press("ArrowLeft")
    explorer.shows(7)


def test_play_pause_and_speed(explorer):
    explorer.open(STORY)
    explorer.freeze_time()
    explorer.press("Space")
    for step in (1, 2, 3):
        # At least a fifth of a second a word, which is brisk reading.
        explorer.shows(step)
        explorer.page.clock.run_for(200 * len(explorer.caption.text_content().split()))
        explorer.shows(step)
        while step < 3 and explorer.page.locator("#counter").text_content().startswith(str(step)):
            explorer.page.clock.run_for(400)
    explorer.control("Pause").click()
    explorer.page.clock.run_for(9000)
    explorer.shows(3)
    explorer.more()
    explorer.control("Speed").select_option("16")
    explorer.control("Play").click()
    explorer.page.clock.run_for(5000)
    explorer.shows(11, "01120324")
    expect(explorer.control("Play")).to_be_visible()


def test_step_over_and_out(explorer):
    explorer.open(f"{STORY}?step=1")
    explorer.more()
    explorer.tool("Step over").click()
    explorer.shows(5)
    explorer.press("ArrowRight", "o")
    explorer.shows(8)
    explorer.press("ArrowLeft")
    explorer.tool("Step out").click()
    explorer.shows(8)
    explorer.press("u")
    explorer.shows(9)


@pytest.mark.parametrize("motion", ["no-preference", "reduce"])
def test_columns_glide_and_highlights_fade_unless_motion_is_reduced(explorer, motion):
    explorer.page.emulate_media(reduced_motion=motion)
    explorer.open(f"{STORY}?step=2")
    frames = explorer.film("""[
        document.querySelector("#stage .lattice-path").getAttribute("d"),
        getComputedStyle(document.querySelector("#stage .occurrence")).opacity]""")
    outlines, opacities = (len(set(each)) for each in zip(*frames, strict=True))
    assert (outlines > 1, opacities > 1) == (motion != "reduce",) * 2
    assert explorer.drawn_heights() == ref.word("01122334")
    expect(explorer.page.locator("#stage .changed")).to_have_count(3)
    expect(explorer.page.locator("#stage .p-tint")).to_have_count(0)


def test_the_list_unfolds_returns_and_folds(explorer):
    explorer.open(f"{STORY}?view=steps")
    tree = explorer.page.locator("#panel")
    inner, returned = tree.locator("[data-step='2']"), tree.get_by_text("returns 01020334")
    expect(inner).to_be_hidden()
    expect(tree.locator("[data-step='1'] .digits")).to_be_hidden()
    explorer.press("ArrowRight", "ArrowRight")
    expect(inner.locator(".digits")).to_be_visible()
    expect(returned).to_be_hidden()
    explorer.press("ArrowRight", "ArrowRight")
    expect(returned).to_be_visible()
    tree.locator("[data-step='5']").click()
    explorer.shows(5)
    tree.locator("summary").nth(1).click()
    explorer.press("ArrowRight")
    expect(inner).to_be_hidden()
    explorer.control("Step").fill("2")
    expect(inner).to_be_visible()


def test_algorithm_one_shows_its_copy_register_and_case(explorer):
    explorer.open(ALGORITHM)
    page = explorer.page
    expect(page.locator("#register")).to_have_text("last empty")
    for case, last in [
        ("original q", "empty → 1"),
        ("original q", "1 → 2"),
        ("transient p", "2 → 0"),
    ]:
        explorer.press("ArrowRight")
        expect(page.locator("#rule [aria-current]")).to_contain_text(case)
        expect(page.locator("#register")).to_have_text(f"last {last}")
        expect(page.locator("#stage .copy-head")).to_be_visible()
    expect(page.get_by_role("img", name="transient p at 7")).to_contain_text("transient p")
    expect(page.get_by_role("img", name=re.compile("applied twice"))).to_be_visible()


@pytest.mark.parametrize(
    ("address", "fixed_edge"), [(ALGORITHM, 0), ("/trace/reciprocal/2010/2110/00003220101", 1)]
)
def test_the_scan_grows_from_the_proper_end(explorer, address, fixed_edge):
    explorer.open(address)
    boxes = []
    for step in (1, 2):
        explorer.press("ArrowRight")
        explorer.shows(step)
        boxes.append(explorer.page.locator("#stage .scan").bounding_box())
    assert boxes[0]["width"] < boxes[1]["width"]
    first, second = (box["x"] + fixed_edge * box["width"] for box in boxes)
    assert first == pytest.approx(second, abs=1)


def test_an_occurrence_lights_everywhere_at_once(explorer):
    explorer.open(f"{STORY}?step=1")
    page = explorer.page
    occurrence = page.get_by_role("img", name="extra q at 3")
    mention = explorer.caption.locator(".extra")
    for point_at_it in (occurrence.locator("text").hover, mention.hover, occurrence.focus):
        page.mouse.move(0, 0)
        expect(explorer.caption.locator(".lit")).to_have_count(0)
        point_at_it()
        expect(page.locator("#stage text.lit")).to_have_text(["1", "2", "2", "3"])
        expect(explorer.caption.locator(".lit")).to_have_text("3")


def test_a_long_trace_steps_with_no_network_and_without_fetching_everything(
    explorer, context, client
):
    steps = client.get(f"{LONG_TRACE}.json").json["steps"]
    requests = explorer.record_requests()
    explorer.open(f"{LONG_TRACE}?step=500&view=steps")
    explorer.fetch_ahead()
    assert 2 < sum(".frames" in address for address in requests) < 12
    explorer.expects_failures = True
    context.set_offline(True)
    explorer.press(*["ArrowRight"] * 30)
    explorer.shows(530, ref.text(steps[530]["sequence"]))
    expect(explorer.page.locator("[aria-current=step]")).to_be_in_viewport(ratio=0.5)
    explorer.press("End")
    explorer.shows(1003, ref.text(steps[1003]["sequence"]))


@pytest.mark.parametrize("address", [LONG_TRACE, ALGORITHM], ids=["1003", "no calls"])
def test_the_timeline_previews_the_step_that_a_click_there_shows(explorer, client, address):
    explorer.open(address)
    box = explorer.control("Step").bounding_box()
    at = box["x"] + box["width"] * 0.62, box["y"] + box["height"] / 2
    explorer.page.mouse.move(*at)
    path = explorer.page.locator(".glimpse .small-path").get_attribute("d")
    step = int(explorer.page.locator(".preview p").text_content().split()[1])
    sequence = client.get(f"{address}.json").json["steps"][step]["sequence"]
    levels = [y for _, y in points(path)[::2]]
    assert step > 0
    assert [round(y * max(sequence) / max(levels)) for y in levels] == sequence
    explorer.page.mouse.click(*at)
    explorer.shows(step)


def test_five_hundred_entries_stay_legible_wherever_they_are_scrolled_to(explorer):
    explorer.open(f"{LONG}?step=60")
    page = explorer.page
    changed, path = page.locator("#stage .changed-entry"), page.locator("#stage .lattice-path")
    for step in (61, 62):
        explorer.press("ArrowRight")
        explorer.shows(step)
        expect(changed).to_be_in_viewport(ratio=1)
    assert page.locator('#stage [class$="entry-row"] text').first.bounding_box()["height"] > 12
    stage, box = page.locator("#stage").bounding_box(), path.bounding_box()
    assert stage["y"] < box["y"] < box["y"] + box["height"] < stage["y"] + stage["height"]

    # The overview leads anywhere, and a position in the caption leads back.
    box = page.locator("#overview").bounding_box()
    page.mouse.click(box["x"] + box["width"] * 0.9, box["y"] + 5)
    expect(explorer.column(450)).to_be_in_viewport()
    page.locator("#caption .place").first.click()
    expect(changed).to_be_in_viewport()

    # The heights are fitted to the stretch that is in view.
    for share in (0.05, 0.9):
        explorer.control("Diagram").evaluate(
            "(box, x) => box.scrollLeft = box.scrollWidth * x", share
        )
        expect(page.get_by_text(re.compile(r"heights \d+ to"))).to_be_in_viewport()
        box = path.bounding_box()
        assert box["x"] < 50 < 750 < box["x"] + box["width"]
        assert box["height"] > 120
