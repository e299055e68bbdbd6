import re

import pypdfium2 as pdfium
from playwright.sync_api import expect

from tests.browser.explorer_page import LONG_TRACE
from tests.figures.cases import STORY
from tests.figures.pictures import image


def open_dialog(explorer, address):
    explorer.open(address)
    return explorer.share()


def choose(dialog, *answers, **settings):
    for answer in answers:
        radio = dialog.get_by_role("radio", name=answer, exact=True)
        if not radio.count():
            dialog.get_by_text("More figures").click()
        radio.check()
    if settings and not dialog.get_by_label("Format").is_visible():
        dialog.get_by_text("More choices").click()
    for name, value in settings.items():
        field = dialog.locator(f".settings [name={name}]")
        field.fill(value) if name == "steps" else field.select_option(label=value)


def downloaded(explorer, dialog):
    with explorer.page.expect_download() as download:
        dialog.get_by_role("button", name="Download").click()
    return download.value


def test_the_dialog_opens_with_the_link_and_then_a_large_preview(explorer, site):
    explorer.page.set_viewport_size({"width": 1366, "height": 768})
    dialog = open_dialog(explorer, STORY)
    expect(dialog.get_by_role("textbox")).to_have_value(site + STORY)
    expect(dialog.get_by_role("button", name="Copy link")).to_be_focused()
    expect(dialog.get_by_role("radio")).to_have_count(3 + 5)
    expect(dialog.get_by_role("combobox")).to_have_value("article")
    expect(dialog.get_by_role("radio", name="Steps side by side")).to_be_checked()
    assert dialog.get_by_role("img", name="Preview").bounding_box()["width"] > 600
    # Not wait_for_function, whose later tries use an eval that our policy forbids.
    for sample in explorer.page.locator("img:visible").all():
        expect(sample).not_to_have_js_property("naturalWidth", 0)


def test_a_local_link_is_to_the_page_whatever_the_figure_and_comes_with_a_file(
    explorer, client, site
):
    dialog = open_dialog(explorer, f"{STORY}?step=6")
    choose(dialog, "slides", "Tree of calls")
    dialog.get_by_role("button", name="Copy link").click()
    expect(dialog).to_contain_text("It is local")
    assert explorer.clipboard() == f"{site}{STORY}?step=6"
    with explorer.page.expect_download() as download:
        dialog.get_by_role("link", name="the player as one file").click()
    assert download.value.path().read_bytes() == client.get(f"{STORY}.html?step=6").data
    explorer.open(f"{STORY}.html")
    explorer.press("End")
    explorer.shows(11, "01120324")


def test_a_talk_is_offered_the_tree_and_a_paper_is_not_offered_the_player(explorer, client):
    dialog = open_dialog(explorer, STORY)
    choose(dialog, "slides")
    label = "fig:recursive-0102-0112-01022304-slides-slide-tree1"
    expected = client.get(f"{STORY}.pdf?figure=slides&page=slide&tree=1&label={label}").data
    assert downloaded(explorer, dialog).path().read_bytes() == expected
    choose(dialog, "The player", "a paper")
    expect(dialog.get_by_role("radio", name="The player")).to_have_count(0)
    expect(dialog.get_by_role("radio", name="Steps side by side")).to_be_checked()


def test_the_preview_the_pdf_and_the_latex_have_one_address(explorer):
    requests = explorer.record_requests()
    dialog = open_dialog(explorer, "/trace/reciprocal/2110/2120/0121422185838220")
    expect(dialog.get_by_role("img", name="Preview")).to_be_visible()
    expect(dialog.locator("#share-caption u")).to_have_text(["2110", "2120"])
    assert len(pdfium.PdfDocument(downloaded(explorer, dialog).path().read_bytes())) == 1
    dialog.get_by_role("button", name="Copy LaTeX").click()
    expect(dialog.locator("#share-status")).to_contain_text("LaTeX")
    assert explorer.clipboard().count(r"\begin{figure}") == 1
    files = [re.search(r"220\.(svg|pdf|tex)\?(.*)", each) for each in requests]
    assert {each.groups() for each in files if each} == {
        (suffix, "figure=strip&page=article&caption=1") for suffix in ("svg", "pdf", "tex")
    }
    assert "As usual" not in dialog.locator("select[name=grid] option").all_text_contents()


def test_each_purpose_downloads_whatever_the_theme(explorer, client):
    explorer.page.emulate_media(color_scheme="dark")
    dialog = open_dialog(explorer, f"{STORY}?step=6")
    for purpose, settings, suffix, paper in [
        ("a paper", {}, "pdf", "article&caption=1"),
        ("a paper", {"format": "LaTeX"}, "tex", "article&caption=1"),
        ("a web page or document", {}, "png", "article"),
        ("slides", {"format": "SVG"}, "svg", "slide"),
    ]:
        choose(dialog, purpose, *["This step"] * (purpose == "slides"), **settings)
        file, name = downloaded(explorer, dialog), "recursive-0102-0112-01022304-step6"
        if purpose == "slides":
            name = name.replace("-step", "-slide-step")
            paper += f"&label=fig:{name}"
        assert file.suggested_filename == f"{name}.{suffix}"
        assert file.path().read_bytes() == client.get(f"{STORY}.{suffix}?step=6&page={paper}").data


def test_a_large_png_of_the_view_on_show_takes_three_clicks(explorer):
    dialog = open_dialog(explorer, f"{STORY}?step=6&view=matching")
    choose(dialog, "slides")
    file = downloaded(explorer, dialog)
    assert file.suggested_filename.endswith("01022304-matching-slide-step6.png")
    assert 1600 <= image(file.path().read_bytes()).width < 1700


def test_the_preview_follows_the_options_and_everything_copies(explorer, client, site):
    dialog = open_dialog(explorer, f"{STORY}?step=6")
    preview = dialog.get_by_role("img", name="Preview of the figure")
    first = preview.get_attribute("src")
    choose(dialog, "a paper", "Steps side by side", steps="2-4", look="Plain, as in the paper")
    expect(preview).not_to_have_attribute("src", first)
    expect(dialog.get_by_label("Deepest call")).to_be_hidden()

    def copy(what):
        dialog.get_by_role("button", name=f"Copy {what}").click()
        expect(dialog.locator("#share-status")).to_contain_text(what)
        return explorer.clipboard()

    query = "figure=strip&page=article&steps=2-4&look=plain&caption=1"
    query += "&label=fig:recursive-0102-0112-01022304-strip-steps2-4-plain"
    expect(dialog.locator("#share-caption")).to_contain_text("steps 2 to 4 of 11")
    assert copy("address") == f"{site}{STORY}.pdf?{query}"
    assert copy("LaTeX") == client.get(f"{STORY}.tex?{query}").text
    dialog.get_by_text("A legend to give once").click()
    assert copy("legend") == client.get(f"{STORY}.summary?{query}").json["legend"]
    assert copy("iframe").startswith(f'<iframe src="{site}{STORY}?step=6&amp;embed=1"')
    assert copy("alt text").startswith("Steps 2 to 4")
    copy("image")
    assert explorer.page.evaluate("navigator.clipboard.read().then(([item]) => item.types)") == [
        "image/png"
    ]
    choose(dialog, "Steps as LaTeX text")
    expect(dialog.get_by_label("Preview")).to_contain_text(r"\begin{flushleft}")


def test_the_dialog_turns_through_the_parts(explorer):
    dialog = open_dialog(explorer, STORY)
    choose(dialog, "slides", "Steps side by side", format="SVG")
    expect(dialog.get_by_text(re.compile(r"Part 1 of \d"))).to_be_visible()
    dialog.get_by_label("Next part").click()
    expect(dialog.get_by_text(re.compile(r"Part 2 of \d"))).to_be_visible()
    assert downloaded(explorer, dialog).suggested_filename.endswith("strip-slide-part2.svg")


def test_a_figure_that_is_too_big_says_how_to_narrow_it(explorer):
    dialog = open_dialog(explorer, LONG_TRACE)
    explorer.expects_failures = True
    choose(dialog, "Steps side by side", steps="all")
    expect(dialog.get_by_role("alert")).to_contain_text("the outermost (Steps: outer)")
    dialog.get_by_role("button", name="Download").click()
    expect(dialog.locator("#share-status")).to_contain_text("the limit is")
    assert "=" not in dialog.locator("#share-status").inner_text()
    dialog.get_by_role("alert").get_by_role("button", name="Steps: ends").click()
    expect(dialog.get_by_text(re.compile(r"^\d+ × \d+ mm$"))).to_be_visible()


def test_a_download_shows_its_progress_for_as_long_as_it_takes(explorer):
    dialog, is_ready = open_dialog(explorer, STORY), False
    choose(dialog, "a web page or document", "The player")

    def answer(route):
        route.continue_() if is_ready else route.fulfill(status=202, json={"progress": 0.4})

    explorer.page.route("**/*.html?*", answer)
    with explorer.page.expect_download() as download:
        dialog.get_by_role("button", name="Download").click()
        expect(dialog.locator("progress")).to_have_js_property("value", 0.4)
        is_ready = True
    assert download.value.path().read_bytes().startswith(b"<!doctype html>")
