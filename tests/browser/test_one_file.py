"""The player in one file, from disk, with the network off."""

import pytest
from playwright.sync_api import expect

from explorer import maths
from explorer.figures import draw
from tests import reference as ref
from tests.browser.explorer_page import ExplorerPage, assert_accessible


@pytest.fixture
def offline(page, context):
    context.set_offline(True)
    explorer = ExplorerPage(page)
    requests = explorer.record_requests()
    yield explorer
    assert explorer.errors == []
    assert [each for each in requests if not each.startswith(("file:", "data:"))] == []


def test_it_plays_in_every_view(offline, tmp_path):
    run = maths.trace("recursive", "0102", "0112", "01120314451607")
    assert run.length > 48
    draw(run, step=2).save(tmp_path / "player.html")
    page = offline.page
    page.goto((tmp_path / "player.html").as_uri())
    expect(page.locator(".preview")).to_be_attached()
    offline.shows(2)
    for view in ("Matching", "Steps", "Tree"):
        page.get_by_role("link", name=view, exact=True).click()
        offline.control("Step").fill("40")
        offline.control("Next step").click()
        offline.shows(41, ref.text(run.steps[41].sequence))
    offline.control("Step").fill(str(run.length - 5))
    offline.more()
    offline.control("Speed").select_option("64")
    offline.control("Play").click()
    offline.shows(run.length, ref.text(run.output))
    assert page.evaluate("[...document.fonts].some(font => font.status === 'loaded')")
    assert_accessible(page)


def test_it_plays_in_a_notebooks_frame(offline):
    figure = draw(maths.trace("reciprocal", "0102", "0112", "010223"), figure="player")
    offline.page.set_content(figure._repr_mimebundle_()["text/html"])
    frame = offline.page.frame_locator("iframe")
    expect(frame.locator(".preview")).to_be_attached()
    frame.get_by_label("Next step").click(click_count=2)
    expect(frame.locator("#counter")).to_have_text("2 / 2")


def test_it_plays_where_only_inline_scripts_are_allowed(offline, tmp_path):
    file = draw(maths.trace("reciprocal", "0102", "0112", "010223")).render("html").decode()
    rule = "script-src 'self' 'unsafe-inline'"
    policy = f'<meta http-equiv="Content-Security-Policy" content="{rule}">'
    (tmp_path / "player.html").write_text(
        file.replace("<head>", f"<head>{policy}", 1), encoding="utf-8"
    )
    offline.page.goto((tmp_path / "player.html").as_uri())
    expect(offline.page.locator(".preview")).to_be_attached()
    offline.control("Next step").click()
    offline.shows(1)
