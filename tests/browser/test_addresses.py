import re

from playwright.sync_api import expect

from tests.figures.cases import STORY

COUNT_WRITES = """
window.writes = 0;
for (const name of ["pushState", "replaceState"]) {
  const write = history[name].bind(history);
  history[name] = (...given) => { window.writes += 1; write(...given); };
}"""


def test_the_address_holds_the_step_and_reload_restores_it(explorer):
    explorer.open(f"{STORY}?step=0")
    expect(explorer.page).to_have_url(STORY)
    explorer.press("ArrowRight", "ArrowRight")
    expect(explorer.page).to_have_url(f"{STORY}?step=2")
    expect(explorer.page).to_have_title(re.compile("step 2 of 11"))
    explorer.page.reload()
    explorer.shows(2, "01020304")


def test_back_returns_to_the_previous_sequence_at_its_step(explorer):
    explorer.open(STORY)
    explorer.press(*["ArrowRight"] * 4)
    # The address is written just after the step is painted.
    expect(explorer.page).to_have_url(f"{STORY}?step=4")
    explorer.enter("010223")
    explorer.shows(0, "010223")
    explorer.press("ArrowRight", "ArrowRight")
    explorer.shows(2, "010203")
    expect(explorer.page).to_have_url(re.compile(r"/010223\?step=2$"))
    explorer.page.go_back()
    explorer.shows(4, "01020334")
    expect(explorer.sequence_field).to_have_value("01022304")
    explorer.page.go_forward()
    explorer.shows(2, "010203")


def test_history_is_written_fewer_than_100_times_in_30_seconds(explorer, context):
    page = explorer.page
    context.add_init_script(COUNT_WRITES)
    explorer.open(STORY)
    explorer.freeze_time()
    page.evaluate("window.writes = 0")
    for press in range(110):
        explorer.press("ArrowLeft" if press // 10 % 2 else "ArrowRight")
        page.clock.run_for(272)
    assert 50 < page.evaluate("window.writes") < 100
    page.clock.run_for(1000)
    expect(page).to_have_url(f"{STORY}?step=10")


def test_copy_link_works_on_plain_http(explorer, site):
    link = f"{site.replace('127.0.0.1', 'plain.test')}{STORY}?step=3"
    explorer.open(link)
    assert explorer.page.evaluate("navigator.clipboard") is None
    expect(explorer.copy_link()).not_to_contain_text("is local")
    explorer.open("/examples")
    assert explorer.clipboard() == link


def test_an_embed_plays_inside_a_frame(explorer):
    explorer.open("/guide")
    explorer.page.locator("iframe").first.scroll_into_view_if_needed()
    frame = explorer.page.frame_locator("iframe").first
    frame.get_by_label("Play", exact=True).wait_for()
    frame.get_by_label("Next step").click()
    expect(frame.locator("#counter")).to_have_text("1 / 11")
    expect(frame.get_by_role("navigation", name="Site")).to_have_count(0)
    expect(frame.get_by_role("link", name="Open in Wilf Explorer")).to_have_attribute(
        "href", re.compile(r"step=1$")
    )


def test_an_embed_plays_in_notes_that_are_opened_from_a_file(page, site, tmp_path):
    notes = tmp_path / "notes.html"
    notes.write_text(
        f'<iframe src="{site}{STORY}?step=6&embed=1" width="900" height="560"></iframe>',
        encoding="utf-8",
    )
    page.goto(notes.as_uri())
    expect(page.frame_locator("iframe").locator("#counter")).to_have_text("6 / 11")


def test_an_embed_plays_in_a_sandbox(page, site, tmp_path):
    notes = tmp_path / "notes.html"
    notes.write_text(
        f'<iframe sandbox=allow-scripts src="{site}{STORY}?step=10&embed=1" width=900 height=560>',
        encoding="utf-8",
    )
    errors = []
    page.on("pageerror", errors.append)
    page.goto(notes.as_uri())
    frame = page.frame_locator("iframe")
    expect(frame.locator(".preview")).to_be_attached()
    frame.get_by_label("Play", exact=True).click()
    expect(frame.locator("#counter")).to_have_text("11 / 11", timeout=120_000)
    assert errors == []


def test_the_home_page_has_play_in_sight_on_a_phone_and_shares_itself(explorer, site):
    explorer.page.set_viewport_size({"width": 360, "height": 640})
    explorer.open("/")
    expect(explorer.control("Play")).to_be_in_viewport(ratio=1)
    explorer.control("Next step").click()
    explorer.shows(1)
    expect(explorer.page).to_have_url("/?step=1")
    dialog = explorer.copy_link()
    expect(dialog.get_by_label("Link to this step")).to_have_value(f"{site}/?step=1")
    assert explorer.clipboard() == f"{site}/?step=1"


def test_the_home_pages_card_for_figures_opens_share_once(explorer):
    explorer.open("/")
    explorer.page.get_by_role("link", name="Put it in your paper").click()
    expect(explorer.page.get_by_role("img", name="Preview of the figure")).to_be_visible()
    explorer.press("Escape")
    explorer.enter("010223")
    explorer.shows(0, "010223")
    expect(explorer.page.get_by_role("dialog")).to_have_count(0)


def test_escape_during_composition_is_the_input_methods(explorer):
    explorer.open("/")
    field = explorer.page.locator("#sequence")
    field.fill("0101")
    field.dispatch_event("keydown", {"key": "Escape", "isComposing": True})
    expect(field).to_have_value("0101")
    field.press("Escape")
    expect(field).to_have_value("01022304")
