"""What is in view, how large, and on what screens."""

import pytest
from playwright.sync_api import expect

from tests import reference as ref
from tests.browser.explorer_page import LONG_TRACE
from tests.figures.cases import ALGORITHM, LONG, STORY


def sized(explorer, address, width, height=768):
    explorer.page.set_viewport_size({"width": width, "height": height})
    explorer.open(address)
    if width < 1000:
        explorer.fetch_ahead()  # a narrow screen has frames of its own
    return explorer.page


def test_the_rarer_controls_and_the_speed_are_remembered(explorer):
    explorer.open(STORY)
    speed = explorer.control("Speed")
    expect(speed).to_be_hidden()
    explorer.more()
    speed.select_option("4")
    explorer.open(ALGORITHM)
    expect(speed).to_be_visible()
    expect(speed).to_have_value("4")
    explorer.more()
    explorer.open(STORY)
    expect(speed).to_be_hidden()


def test_the_recursions_rule_is_in_sight_if_there_is_room_and_on_request_if_not(explorer):
    rule = sized(explorer, STORY, 1366).locator("#rule")
    expect(rule).to_be_in_viewport(ratio=0.99)
    explorer.page.set_viewport_size({"width": 1366, "height": 540})
    expect(rule).to_be_hidden()
    explorer.more()
    expect(rule).to_be_visible()


def test_a_phone_has_play_in_one_place_for_every_method(explorer):
    places = []
    for address in (STORY, ALGORITHM, "/trace/reciprocal/0021/0121/00021"):
        sized(explorer, address, 390, 844)
        places.append(explorer.control("Play").bounding_box()["y"])
    assert max(places) - min(places) < 2


def test_a_long_image_is_copied_whole(explorer, client):
    explorer.open(LONG)
    explorer.control("Copy the image").click()
    expect(explorer.page.locator("#copy-image.done")).to_be_attached()
    assert explorer.clipboard() == ref.text(client.get(f"{LONG}.json").json["output"])


def test_the_image_stands_only_beside_its_own_input(explorer):
    explorer.open(STORY)
    explorer.sequence_field.fill("0102")
    expect(explorer.page.locator("#image")).to_be_hidden()
    explorer.press("Escape")
    expect(explorer.sequence_field).to_have_value("01022304")
    expect(explorer.page.locator("#image")).to_be_visible()


@pytest.mark.parametrize(("width", "least_type"), [(360, 10), (720, 6), (900, 8)])
def test_the_occurrences_and_the_matching_are_whole_and_keep_their_size(
    explorer, width, least_type
):
    page = sized(explorer, f"{LONG_TRACE}?step=400&view=matching", width, 640)
    for inner, outer in [("#ledger .mention", "#viewer"), ("#panel svg text", "#panel .drawing")]:
        frame = page.locator(outer).bounding_box()
        boxes = page.locator(inner).evaluate_all("all => all.map(e => e.getBoundingClientRect())")
        assert len(boxes) > 6
        for box in boxes:
            assert frame["x"] <= box["left"] < box["right"] <= frame["x"] + frame["width"]
            assert frame["y"] <= box["top"] < box["bottom"] <= frame["y"] + frame["height"]
    assert page.locator("#ledger > span").evaluate_all(
        "all => all.every(e => e.scrollWidth <= e.clientWidth)"
    )
    expect(page.locator("#panel .sequence text").first).to_be_attached()
    sizes = "all => all.map(e => e.getAttribute('font-size') * e.getScreenCTM().a)"
    assert min(page.locator("#panel text").evaluate_all(sizes)) >= least_type


@pytest.mark.parametrize(("system", "theme"), [("dark", "light"), ("light", "dark")])
def test_forced_colours_keep_the_path_and_what_is_chosen(explorer, context, system, theme):
    page = explorer.page
    page.emulate_media(forced_colors="active", color_scheme=system)
    context.add_init_script(f"localStorage.theme = '{theme}'")
    explorer.open(f"{STORY}?step=3&view=steps")
    ink = page.evaluate("getComputedStyle(document.body).color")
    expect(page.locator("#stage .lattice-path")).to_have_css("stroke", ink)
    for chosen in (
        ".desk :checked + span:visible",
        "#views [aria-current]",
        "#panel [aria-current]",
    ):
        expect(page.locator(chosen)).to_have_css("outline-style", "solid")
    expect(page.locator(":not(:checked) + span", has_text="iterative")).to_have_css(
        "outline-style", "none"
    )
    before = explorer.control("Step").screenshot()
    explorer.control("Step").evaluate("range => { range.value = 9 }")
    assert explorer.control("Step").screenshot() != before


def test_a_player_that_loads_hidden_lays_itself_out_when_shown(page, site, tmp_path):
    notes = tmp_path / "notes.html"
    notes.write_text(
        f'<iframe hidden src="{site}{LONG}?step=60&embed=1" width=900 height=560></iframe>',
        encoding="utf-8",
    )
    page.goto(notes.as_uri(), wait_until="networkidle")
    page.locator("iframe").evaluate("frame => { frame.hidden = false }")
    frame = page.frame_locator("iframe")
    expect(frame.locator("#stage .changed-entry")).to_be_in_viewport(ratio=1)
    expect(frame.get_by_text("heights 0 to")).to_be_in_viewport()
    expect(frame.locator("[aria-current=step]")).to_be_in_viewport()
