"""The three views of the recursion, and the bars along the scrubber."""

import re

import pytest
from playwright.sync_api import expect

from tests import reference as ref
from tests.browser.explorer_page import LONG_TRACE
from tests.figures.cases import STORY

DEEP = "/trace/recursive/0102/0112/" + ref.text(
    (0, 1, 1, 2, *(entry for k in range(30) for entry in (k % 2, k + 3)))
)


def tab(explorer, name):
    return explorer.page.get_by_role("navigation", name="View").get_by_role("link", name=name)


@pytest.mark.parametrize(
    "scripted",
    [True, pytest.param(False, marks=pytest.mark.browser_context_args(java_script_enabled=False))],
)
def test_the_views_are_kept_in_the_address_and_lead_into_and_out_of_calls(explorer, scripted):
    page = explorer.page
    explorer.open(STORY)
    page.get_by_role("link", name="which seeks p at {1,5}").click()
    explorer.shows(6, "01020304")
    tab(explorer, "Matching").click()
    expect(page).to_have_url(f"{STORY}?step=6&view=matching")
    page.get_by_role("link", name="from step 7").click()
    expect(page.locator("#open-calls li")).to_have_count(3)
    page.locator("#open-calls a").first.click()
    explorer.shows(5)
    expect(page.locator("#panel .sequence")).to_have_count(8)
    tab(explorer, "Steps").click()
    explorer.control("Next step").click()
    expect(page).to_have_url(f"{STORY}?step=6&view=steps")
    expect(page.locator("#rule [aria-current]")).to_contain_text("otherwise")
    explorer.enter("010223")
    expect(page).to_have_url("/trace/recursive/0102/0112/010223?view=steps")


def test_the_tree_grows_and_a_returned_value_travels_up(explorer):
    explorer.allow_motion()
    explorer.open(f"{STORY}?step=2")
    expect(explorer.page.locator("#panel .call .small")).to_have_count(2)
    levels = explorer.film('document.querySelector(".returning").getBoundingClientRect().top')
    assert levels[0] > levels[-1] + 5
    expect(explorer.page.locator("#panel .returning")).to_have_text("01122334")
    expect(explorer.page.locator("#panel .call .small")).to_have_count(3)


@pytest.mark.parametrize("view", ["tree", "matching"])
def test_a_panel_that_was_stepped_to_is_the_one_that_the_server_draws(explorer, view):
    parts = "els => els.map(each => each.outerHTML).sort()"
    explorer.open(f"{LONG_TRACE}?step=402&view={view}")
    explorer.press(*["ArrowRight"] * 11, *["ArrowLeft"] * 3)
    explorer.shows(410)
    stepped = explorer.page.locator("#panel [data-key]").evaluate_all(parts)
    explorer.open(f"{LONG_TRACE}?step=410&view={view}")
    assert stepped == explorer.page.locator("#panel [data-key]").evaluate_all(parts)


@pytest.mark.parametrize(
    ("address", "width"),
    [(f"{LONG_TRACE}?step=400", 1366), (f"{DEEP}?step=120", 360)],
    ids=["1003", "deep"],
)
def test_the_list_never_scrolls_sideways_and_pins_the_open_calls(explorer, address, width):
    explorer.page.set_viewport_size({"width": width, "height": 768})
    explorer.open(f"{address}&view=steps")
    assert explorer.page.locator("#panel").evaluate("box => box.scrollWidth <= box.clientWidth")
    explorer.page.locator(".side").scroll_into_view_if_needed()
    expect(explorer.page.locator("#open-calls")).to_be_in_viewport(ratio=1)
    expect(explorer.page.locator("[aria-current=step]")).to_be_in_viewport()


def test_a_bar_leads_to_its_call_and_the_lens_to_the_smallest(explorer, client):
    explorer.open(STORY)
    box = explorer.page.locator("#timeline").bounding_box()
    explorer.page.mouse.click(box["x"] + box["width"] * 8 / 11, box["y"] + box["height"] / 2)
    explorer.shows(6)

    depths = [step.get("depth", 0) for step in client.get(f"{LONG_TRACE}.json").json["steps"]]
    deepest = depths.index(max(depths), 300)
    explorer.open(LONG_TRACE)
    box = explorer.page.locator("#timeline").bounding_box()
    explorer.page.mouse.move(box["x"] + box["width"] * deepest / 1003, box["y"] + 5)
    lens = explorer.page.locator(".lens svg")
    size = lens.evaluate("svg => [svg.clientWidth, svg.clientHeight, svg.viewBox.baseVal.x / 20]")
    lens.click(position={"x": size[0] * (deepest - size[2]) / 90, "y": size[1] * 0.93})
    explorer.shows(deepest)


def test_heights_are_fitted_to_what_a_phone_shows(explorer):
    entries = (*(k % 9 for k in range(45)), *range(35, 50))
    explorer.page.set_viewport_size({"width": 360, "height": 640})
    explorer.open(f"/trace/iterative/1000/1110/{ref.text(entries)}")
    expect(explorer.page.get_by_text("heights 0 to 8")).to_be_in_viewport()


@pytest.mark.parametrize(
    ("address", "motion", "said"),
    [
        ("/trace/recursive/20212/21202/0003031323", "scale", "flipping what"),
        ("/trace/recursive/30120/31230/000040230120", "rotate", "through 180°"),
    ],
)
def test_a_flip_is_seen_to_flip_and_a_half_turn_to_turn(explorer, address, motion, said):
    explorer.allow_motion()
    explorer.open(address)
    explorer.freeze_time()
    explorer.press("ArrowRight")
    run, poses = explorer.page.locator("#stage .turning"), set()
    for _ in range(4):
        explorer.page.clock.run_for(200)
        poses.add(re.search(rf"{motion}\(.*?\)", run.get_attribute("transform"))[0])
        expect(run).to_have_css("opacity", "1")
    assert len(poses) == 4
    explorer.page.clock.run_for(2000)
    expect(run).to_have_css("opacity", "0")
    expect(explorer.caption).to_contain_text(said)


def test_a_link_to_a_class_on_another_page_of_the_atlas_still_finds_it(explorer):
    explorer.page.goto("/atlas/5?n=24#class-43210")
    expect(explorer.page.get_by_text("class of 43210")).to_be_visible(timeout=60_000)
