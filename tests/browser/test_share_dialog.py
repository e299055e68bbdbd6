"""Share works on any screen, and gives what it says."""

import re

import pypdfium2 as pdfium
import pytest
from playwright.sync_api import expect

from tests.browser.sight import assert_seen
from tests.browser.test_exporting import choose, downloaded, open_dialog
from tests.figures.cases import STORY

STEPS_83 = "/trace/recursive/0102/0112/011203144516"


def copied(explorer, dialog, what):
    dialog.get_by_role("button", name=f"Copy {what}").click()
    expect(dialog.locator("#share-status")).to_contain_text("Copied")
    return explorer.clipboard()


@pytest.mark.parametrize("size", [(360, 620), (640, 360), (683, 384), (320, 180)])
def test_on_a_small_screen_everything_can_be_reached_and_read(explorer, size):
    page = explorer.page
    page.set_viewport_size(dict(zip(("width", "height"), size, strict=True)))
    dialog = open_dialog(explorer, STEPS_83)
    assert dialog.get_by_role("textbox").bounding_box()["width"] > 250
    for name in ("slides", "Tree of calls", "Steps side by side"):
        choose(dialog, name)
        radio = dialog.get_by_role("radio", name=name, exact=True)
        radio.evaluate("radio => radio.scrollIntoView({block: 'center'})")
        assert_seen(radio.locator(".."))
    expect(dialog.get_by_text(re.compile(r"Part 1 of \d"))).to_be_visible()
    preview = dialog.get_by_role("img", name="Preview")
    assert preview.bounding_box()["height"] >= 150
    preview.click()
    enlarged = page.get_by_role("dialog", name="Enlarged").get_by_role("img")
    assert enlarged.bounding_box()["width"] > 1.05 * min(preview.bounding_box()["width"], 500)
    explorer.press("Escape")
    assert downloaded(explorer, dialog).suggested_filename.endswith("strip-slide-part1.png")


def test_a_short_deck_says_so_and_offers_every_step(explorer):
    dialog = open_dialog(explorer, STEPS_83)
    choose(dialog, "slides")
    expect(dialog.locator("#share-advice")).to_contain_text("leave out 75 of 83 steps")
    dialog.get_by_role("button", name="Steps: all").click()
    expect(dialog.get_by_text("Part 1 of 84")).to_be_visible()
    expect(dialog.locator("#share-advice")).to_be_empty()
    assert len(pdfium.PdfDocument(downloaded(explorer, dialog).path().read_bytes())) == 84


def test_the_players_preview_and_the_iframe_follow_the_choices(explorer, site):
    dialog = open_dialog(explorer, f"{STORY}?step=2")
    choose(dialog, "slides", "The player", view="The matching", ink="Light, for dark slides")
    dialog.get_by_label("At step").fill("7")
    player = dialog.frame_locator("iframe")
    expect(player.locator("#counter")).to_have_text("7 / 11")
    expect(player.locator("#player")).to_have_attribute("data-view", "matching")
    expect(player.locator("html")).to_have_attribute("data-theme", "dark")
    assert f'src="{site}{STORY}?step=7&amp;view=matching&amp;embed=1"' in copied(
        explorer, dialog, "iframe"
    )
    explorer.expects_failures = True
    dialog.get_by_label("At step").fill("70")
    expect(dialog.get_by_role("alert")).to_contain_text("There is no step 70")
    dialog.get_by_label("At step").fill("x")
    expect(dialog.get_by_role("alert")).to_contain_text("“At step”")


def test_a_hidden_setting_is_not_in_force(explorer):
    dialog = open_dialog(explorer, STORY)
    choose(dialog, format="LaTeX", document="Yes")
    assert r"\documentclass" in copied(explorer, dialog, "LaTeX")
    choose(dialog, format="PDF")
    assert r"\documentclass" not in copied(explorer, dialog, "LaTeX")


def test_a_double_click_saves_one_file(explorer):
    dialog = open_dialog(explorer, STORY)
    explorer.page.evaluate(
        "() => { window.saved = 0; HTMLAnchorElement.prototype.click = () => window.saved++ }"
    )
    dialog.get_by_role("button", name="Download").hover()
    for count in (1, 2):
        explorer.page.mouse.down(click_count=count)
        explorer.page.mouse.up(click_count=count)
        expect(dialog.locator("#share-status")).to_contain_text("Downloaded")
    assert explorer.page.evaluate("window.saved") == 1


def test_the_last_part_keeps_the_focus_and_the_keys(explorer):
    dialog = open_dialog(explorer, STORY)
    choose(dialog, "slides", "A slide for each step", steps="0-1")
    expect(dialog.get_by_text("Part 1 of 2")).to_be_visible()
    dialog.get_by_label("Next part").press("Enter")
    expect(dialog.get_by_text("Part 2 of 2")).to_be_visible()
    explorer.press("Enter", "ArrowRight")
    expect(dialog.get_by_label("Next part")).to_be_focused()
    explorer.page.evaluate("document.activeElement.blur()")
    explorer.press("ArrowRight")
    explorer.shows(0)


def test_a_copy_warns_just_when_it_holds_a_local_address(explorer, site):
    dialog = open_dialog(explorer, STORY)
    dialog.get_by_text("More choices").click()
    holders = []
    for what in ("address", "alt text", "iframe", "LaTeX"):
        holds = site in copied(explorer, dialog, what)
        assert ("is local" in dialog.locator("#share-status").inner_text()) == holds
        holders.append(holds)
    assert holders == [True, False, True, False]


def test_the_gif_is_beside_the_slides(explorer):
    dialog = open_dialog(explorer, "/trace/recursive/0102/0112/010223")
    choose(dialog, "slides")
    with explorer.page.expect_download() as download:
        dialog.get_by_role("button", name="As a GIF").click()
    assert download.value.path().read_bytes().startswith(b"GIF89a")


def test_a_refusal_is_seen_from_the_field_that_caused_it(explorer):
    explorer.expects_failures = True
    explorer.page.set_viewport_size({"width": 360, "height": 620})
    dialog = open_dialog(explorer, f"{STORY}?step=2")
    dialog.get_by_text("More choices").click()
    dialog.get_by_label("At step").evaluate("field => field.scrollIntoView({block: 'center'})")
    dialog.get_by_label("At step").fill("999")
    expect(dialog.locator("#share-status")).to_contain_text("There is no step 999")
    assert_seen(dialog.locator("#share-status"), dialog.get_by_label("At step"))


def test_two_figures_of_one_step_drop_into_one_paper(explorer, pdflatex, tmp_path):
    dialog, floats = open_dialog(explorer, f"{STORY}?step=6"), []
    for settings in ({}, {"colour": "Grey, for print"}, {"page": "One of two columns, 80 mm wide"}):
        choose(dialog, **settings)
        file = downloaded(explorer, dialog)
        file.save_as(tmp_path / file.suggested_filename)
        floats.append(copied(explorer, dialog, r"\includegraphics"))
    assert len(list(tmp_path.glob("recursive*.pdf"))) == 3
    assert len({re.search(r"label\{(.*?)\}", each)[1] for each in floats}) == 3
    preamble = r"\documentclass{article}\usepackage{graphicx}\begin{document}"
    pdflatex(f"{preamble}\n{''.join(floats)}\\end{{document}}")
