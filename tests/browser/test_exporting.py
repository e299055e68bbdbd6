import re

import pypdfium2 as pdfium
import pytest
from playwright.sync_api import expect

from tests.browser.explorer_page import LONG_TRACE
from tests.figures.cases import STORY


def open_dialog(explorer, address):
    explorer.open(address)
    return explorer.share()


def choose(dialog, **choices):
    for name, label in choices.items():
        dialog.get_by_role("combobox", name=name.capitalize()).select_option(label=label)


@pytest.mark.parametrize(
    ("label", "suffix"), [("SVG", "svg"), ("PNG", "png"), ("PDF", "pdf"), ("TikZ", "tex")]
)
def test_each_format_downloads_whatever_the_theme(explorer, client, label, suffix):
    explorer.page.emulate_media(color_scheme="dark")
    dialog = open_dialog(explorer, f"{STORY}?step=6")
    choose(dialog, format=label)
    with explorer.page.expect_download() as download:
        dialog.get_by_role("button", name="Download").click()
    assert download.value.suggested_filename == f"recursive-0102-0112-01022304-step6.{suffix}"
    assert (
        download.value.path().read_bytes()
        == client.get(f"{STORY}.{suffix}?step=6&page=article").data
    )


def test_the_preview_follows_the_options_and_everything_copies(explorer, client, site):
    dialog = open_dialog(explorer, f"{STORY}?step=6")
    preview = dialog.get_by_role("img", name="Preview of the figure")
    first = preview.get_attribute("src")
    choose(dialog, figure="Strip of steps", steps="Some", look="Plain, as in the paper")
    dialog.get_by_role("textbox", name="Which").fill("2-4")
    expect(preview).not_to_have_attribute("src", first)

    def copy(what):
        dialog.get_by_role("button", name=f"Copy {what}").click()
        expect(dialog.locator("#export-status")).to_contain_text(what)
        return explorer.clipboard()

    query = "figure=strip&steps=2-4&page=article&look=plain"
    assert copy("address") == f"{site}{STORY}.pdf?{query}"
    assert copy("TikZ") == client.get(f"{STORY}.tex?{query}").text
    assert copy("iframe").startswith(f'<iframe src="{site}{STORY}?step=6&amp;embed=1"')
    assert "\\caption{Steps 2 to 4 of the recursive map" in copy("figure environment")
    dialog.get_by_text("Caption and alt text").click()
    assert copy("alt text").startswith("Steps 2 to 4")
    copy("image")
    assert explorer.page.evaluate("navigator.clipboard.read().then(([item]) => item.types)") == [
        "image/png"
    ]
    choose(dialog, figure="Indented log")
    expect(dialog.get_by_label("Preview")).to_contain_text(r"\begin{flushleft}")


def test_the_dialog_shows_each_part_on_its_page(explorer):
    dialog = open_dialog(explorer, STORY)
    choose(dialog, figure="Strip of steps", page="Slide", format="SVG")
    expect(dialog.get_by_text(re.compile(r"Part 1 of \d"))).to_be_visible()
    dialog.get_by_label("Next part").click()
    expect(dialog.get_by_text(re.compile(r"Part 2 of \d"))).to_be_visible()
    outline = dialog.locator(".page").bounding_box()
    assert outline["width"] / outline["height"] == pytest.approx(108 / 65, rel=0.01)
    with explorer.page.expect_download() as download:
        dialog.get_by_role("button", name="Download").click()
    assert download.value.suggested_filename.endswith("strip-part2.svg")


def test_a_figure_that_is_too_big_says_how_to_narrow_it(explorer):
    dialog = open_dialog(explorer, LONG_TRACE)
    explorer.expects_failures = True
    choose(dialog, figure="Strip of steps")
    expect(dialog.get_by_role("alert")).to_contain_text("steps=outer")
    dialog.get_by_role("button", name="Copy address").click()
    expect(dialog.locator("#export-status")).to_contain_text("the limit is")
    choose(dialog, steps="Input and image")
    expect(dialog.get_by_text(re.compile(r"^\d+ × \d+ mm$"))).to_be_visible()
    expect(dialog.get_by_role("img")).to_be_visible()


def test_the_page_prints_its_diagram_and_tree_but_no_controls(explorer):
    explorer.open(f"{STORY}?step=6&view=steps")
    pages = pdfium.PdfDocument(explorer.page.pdf())
    printed = "".join(page.get_textpage().get_text_range() for page in pages)
    assert len(pages) <= 2
    assert "so we call" in printed
    assert "0 1 0 2 0 3 0 4" in printed
    assert printed.count("returns") == 6
    assert "Random" not in printed


def test_download_is_in_sight_on_a_phone(explorer):
    explorer.page.set_viewport_size({"width": 360, "height": 640})
    dialog = open_dialog(explorer, STORY)
    expect(dialog.get_by_role("button", name="Download")).to_be_in_viewport(ratio=1)
