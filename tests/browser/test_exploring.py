import re
import threading

import pytest
from playwright.sync_api import expect

from explorer.web.app import create_app
from explorer.web.jobs.pool import Task
from tests import reference as ref
from tests.browser.explorer_page import PHONE
from tests.figures.cases import STORY


def has_input(explorer, sequence):
    expect(explorer.heading).to_have_text(re.compile(f"^{sequence} ↦"))
    expect(explorer.page).to_have_url(re.compile(f"/{sequence}$"))
    explorer.shows(0, sequence)


@pytest.mark.parametrize(("levels", "result"), [(1, "01120334"), (5, "01220334")])
def test_a_dragged_column_stops_at_the_diagonal_and_the_trace_follows(explorer, levels, result):
    explorer.open(f"{STORY}?step=4")
    box, mouse = explorer.column(3).bounding_box(), explorer.page.mouse
    x, y = box["x"] + box["width"] / 2, box["y"] + box["height"] - 25
    mouse.move(x, y)
    mouse.down()
    mouse.move(x, y - levels * box["width"], steps=6)
    p, q, e = ref.word("0102"), ref.word("0112"), ref.word(result)
    image = ref.text(ref.recursive(p, q, e, ref.em(p, e), []))
    expect(explorer.heading).to_have_text(f"{result} ↦ {image}")
    assert explorer.drawn_heights() == e
    drawn = explorer.page.locator("#stage .occurrence[data-pattern=q]").all()
    assert tuple(int(each.get_attribute("data-position")) for each in drawn) == ref.em(q, e)
    mouse.up()
    has_input(explorer, result)
    explorer.page.go_back()
    explorer.shows(4, "01020334")


@pytest.mark.browser_context_args(**PHONE)
def test_a_finger_drags_a_column_by_its_top(explorer, context):
    explorer.open(f"{STORY}?step=3")
    box = explorer.column(7).bounding_box()
    x, y = box["x"] + box["width"] / 2, box["y"] + box["height"] - 3.3 * box["width"]
    session = context.new_cdp_session(explorer.page)
    for kind, lift in [("touchStart", 0), ("touchMove", 1), ("touchMove", 2), ("touchEnd", None)]:
        touches = [] if lift is None else [{"x": x, "y": y - lift * box["width"]}]
        session.send("Input.dispatchTouchEvent", {"type": kind, "touchPoints": touches})
    has_input(explorer, "01122354")
    explorer.control("Next step").tap()
    explorer.shows(1)


def test_the_keyboard_edits_columns(explorer):
    explorer.open(STORY)
    explorer.column(1).focus()
    explorer.press("ArrowUp", "ArrowRight", "ArrowRight", "ArrowUp", "ArrowUp", "ArrowUp")
    has_input(explorer, "01222304")
    expect(explorer.column(3)).to_be_focused()
    explorer.press("+")
    has_input(explorer, "012022304")
    explorer.press("End")
    has_input(explorer, "012322304")
    explorer.press("Delete")
    has_input(explorer, "01222304")


def test_an_edit_acts_on_the_height_that_is_shown(explorer):
    explorer.open(f"{STORY}?step=2")
    explorer.press("ArrowRight")
    expect(explorer.column(7)).to_have_attribute("aria-valuenow", "3")
    explorer.column(7).press("ArrowUp")
    has_input(explorer, "01122344")


def test_a_drag_that_ends_where_it_began_changes_nothing(explorer):
    explorer.open(f"{STORY}?step=4")
    box, mouse = explorer.column(3).bounding_box(), explorer.page.mouse
    x, y = box["x"] + box["width"] / 2, box["y"] + box["height"] - 25
    mouse.move(x, y)
    mouse.down()
    mouse.move(x, y - box["width"])
    expect(explorer.heading).to_contain_text("01120334 ↦")
    mouse.move(x, y)
    mouse.up()
    expect(explorer.heading).to_have_text("01022304 ↦ 01120324")
    expect(explorer.caption).to_contain_text("hands this back")
    explorer.shows(4, "01020334")


def test_entries_are_added_and_removed(explorer):
    explorer.open("/trace/recursive/0102/0112/01")
    explorer.more()
    explorer.tool("Add an entry").click()
    has_input(explorer, "010")
    explorer.tool("Remove the last entry").click()
    explorer.tool("Remove the last entry").click()
    has_input(explorer, "0")
    expect(explorer.tool("Remove the last entry")).to_be_disabled()


def test_pair_method_swap_permutation_and_random(explorer):
    explorer.open(STORY)
    page = explorer.page
    explorer.choose_pair()
    page.get_by_role("link", name=re.compile("^Swap")).click()
    expect(explorer.heading).to_have_text("01120324 ↦ 01022304")
    page.get_by_role("radio", name="Reciprocal").check()
    expect(page).to_have_url(re.compile("/reciprocal/0112/0102/01120324$"))
    explorer.choose_pair()
    explorer.control("2100 to 2210").click()
    expect(page).to_have_url(re.compile(r"/recursive/2100/2210/\d+$"))
    explorer.sequence_field.focus()
    explorer.control("Read as a").select_option("permutation")
    expect(explorer.sequence_field).to_have_value(re.compile(r"^[\d,]{8,}$"))
    for permutation, sequence in [("2 1", "01"), ("3 1 2", "011")]:
        explorer.enter(permutation)
        explorer.shows(0, sequence)
    expect(explorer.heading).to_have_text("312 ↦ 312")
    explorer.sequence_field.focus()
    explorer.control("Read as a").select_option("sequence")
    page.get_by_role("button", name="Random").click()
    expect(explorer.heading).not_to_have_text("011 ↦ 011")
    assert ref.em(ref.word("2100"), ref.word(explorer.sequence_field.input_value()))


def test_a_pair_is_chosen_by_its_shapes_or_typed(explorer):
    explorer.open(STORY)
    explorer.choose_pair()
    cards = explorer.page.locator(".pairs fieldset button")
    expect(cards).to_have_count(27)
    expect(cards.locator("svg")).to_have_count(54)
    expect(explorer.page.get_by_role("link", name="length 6")).to_be_visible()
    explorer.press("Escape")
    expect(cards.first).to_be_hidden()
    explorer.press("Enter")
    explorer.expects_failures = True
    explorer.page.fill("#p", "01x23")
    explorer.page.fill("#q", "01123")
    explorer.press("Enter")
    expect(explorer.notice).to_be_in_viewport(ratio=1)
    explorer.page.fill("#p", "01023")
    explorer.press("Enter")
    expect(explorer.page).to_have_url("/trace/recursive/01023/01123/01022304")


def test_after_a_click_the_keys_still_drive_the_player(explorer):
    explorer.open(STORY)
    explorer.page.get_by_role("radio", name="Reciprocal").click()
    expect(explorer.heading).to_have_text("01022304 ↦ 01121304")
    explorer.press("ArrowRight")
    explorer.shows(1, "01122304")
    explorer.open(STORY)
    explorer.more()
    explorer.tool("Step over").click()
    explorer.press("Space")
    explorer.control("Pause").hover()
    expect(explorer.control("Pause")).to_have_css("background-color", "rgb(101, 95, 86)")


def test_a_refused_method_is_explained_and_let_go(explorer):
    explorer.open("/trace/recursive/1000/1110/001000")
    explorer.expects_failures = True
    explorer.page.get_by_role("radio", name="Reciprocal").click()
    expect(explorer.notice).to_contain_text("not reciprocal")
    expect(explorer.page.get_by_role("radio", name="Recursive")).to_be_checked()


def test_the_other_methods_images_stand_side_by_side(explorer):
    explorer.open("/trace/recursive/0102/0112/010223")
    cards = explorer.page.locator(".images li")
    expect(cards.locator(".image")).to_have_text(["010223", "011203", "011213", "011213"])
    expect(cards.last.locator("mark")).to_have_text(["1"])
    expect(cards.first).to_contain_text("permutation 516243")
    cards.last.get_by_role("link", name="Reciprocal").click()
    expect(explorer.heading).to_have_text("010223 ↦ 011213")
    expect(explorer.heading).to_be_in_viewport()


def test_bad_input_is_explained_and_kept(explorer):
    explorer.open(STORY)
    explorer.expects_failures = True
    explorer.enter("1,2,1,3")
    expect(explorer.notice).to_contain_text("looks 1-based")
    expect(explorer.sequence_field).to_have_value("1,2,1,3")
    explorer.notice.get_by_role("link", name="less 1").click()
    has_input(explorer, "0102")


def test_the_atlas_is_searched_as_one_types(explorer):
    explorer.open("/atlas/4")
    explorer.page.get_by_role("search").get_by_role("textbox").fill("2110")
    expect(explorer.page.locator(".tile:visible")).to_have_text(["2010", "2110", "2120"])
    explorer.page.get_by_role("link", name="2110", exact=True).click()
    expect(explorer.heading).to_have_text("The consecutive pattern 2110")


def test_long_counts_show_progress_and_then_their_result(explorer):
    app, gate = create_app({"WILF_WORKERS": 0}), threading.Event()
    app.extensions["jobs"].start("counting", "other", Task(gate.wait))
    pending = app.test_client().get("/atlas/5")
    gate.set()
    explorer.page.route(
        "**/atlas/5",
        lambda route: route.fulfill(
            status=pending.status_code, body=pending.text, content_type="text/html"
        ),
    )
    explorer.page.goto("/atlas/5")
    expect(explorer.page.get_by_role("progressbar")).to_be_visible()
    explorer.page.unroute("**/atlas/5")
    expect(explorer.page.locator("#census")).to_contain_text("280 Wilf classes")


def test_two_pasted_rows_are_not_joined(explorer):
    explorer.open(STORY)
    page, explorer.expects_failures = explorer.page, True
    page.evaluate("text => navigator.clipboard.writeText(text)", "0\t1\t0\r\n0\t1\t1\r\n")
    page.fill("#sequence", "")
    page.keyboard.press("ControlOrMeta+V")
    expect(page.locator("#sequence")).to_have_value("0\t1\t0⏎0\t1\t1")
    page.keyboard.press("Enter")
    expect(explorer.notice).to_contain_text("more than one way")
