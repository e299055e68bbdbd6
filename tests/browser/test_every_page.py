import pytest
from playwright.sync_api import expect

from tests.browser.explorer_page import LONG_TRACE, assert_accessible
from tests.figures.cases import ALGORITHM, EXCHANGE, LONG, STORY

PAGES = {
    "algorithm": f"{ALGORITHM}?step=3",
    "collision": "/trace/iterative/0102/0112/010223",
    "long trace": f"{LONG_TRACE}?step=400&view=steps",
    "path": "/path/1000110?p=1000",
    "proof": "/pair/01023/01123?size=5",
    "class": "/atlas/5?class=20011",
    "exchange": f"{EXCHANGE}?step=2&view=matching",
    "home": "/",
    "embed": f"{STORY}?embed=1",
    "examples": "/examples",
    "guide": "/guide",
    "results": "/results",
    "atlas": "/atlas/4",
    "pattern": "/pattern/0102?n=60",
    "pair": "/pair/2010/2120?size=6",
    "unrelated pair": "/pair/3012/3021",
    "refusal": "/go?p=0102&q=0112&sequence=1213",
}
# Between them these have every colour and control, so axe reads them in the light theme too.
WITH_EVERY_COLOUR = {"algorithm", "collision", "exchange", "home", "guide", "atlas", "pair"}


@pytest.mark.parametrize("name", PAGES)
def test_no_axe_violation_and_no_sideways_scroll(explorer, name):
    page, explorer.expects_failures = explorer.page, name == "refusal"
    page.emulate_media(color_scheme="dark")
    page.set_viewport_size({"width": 360, "height": 900})
    explorer.open(PAGES[name])
    if page.locator("#stage").count():
        explorer.fetch_ahead()
    assert page.evaluate("document.documentElement.scrollWidth") == 360
    assert_accessible(page)
    page.emulate_media(color_scheme="light")
    page.set_viewport_size({"width": 1440, "height": 900})
    expect(page.locator("html")).to_have_js_property("scrollWidth", 1440)
    if name in WITH_EVERY_COLOUR:
        assert_accessible(page)


@pytest.mark.parametrize("address", [LONG, "/pattern/6543210?n=20"], ids=["500", "seven"])
def test_the_largest_pages_fit_a_phone(explorer, address):
    explorer.page.set_viewport_size({"width": 360, "height": 740})
    explorer.open(address)
    assert explorer.page.evaluate("document.documentElement.scrollWidth") == 360


def test_what_opens_on_request_is_accessible(explorer):
    explorer.open(STORY)
    for opener, part in {
        "#share": "#share-dialog",
        "#show-key": "dialog[open]",
        "#choose-pair": ".pairs",
        "#sequence": ".entry-tools",
        "#more": ".more-tools",
    }.items():
        explorer.page.click(opener)
        expect(explorer.page.locator(part)).to_be_visible()
        assert_accessible(explorer.page, part)
        explorer.press("Escape")


@pytest.mark.parametrize(
    ("size", "parts"),
    [
        ((1366, 768), "#entry #stage #caption #controls #panel"),
        ((360, 640), "#stage #caption #controls #views #panel"),
    ],
)
def test_a_link_to_a_step_opens_with_the_player_in_view(explorer, size, parts):
    explorer.page.set_viewport_size({"width": size[0], "height": size[1]})
    explorer.open(f"{STORY}?step=6")
    for part in parts.split():
        expect(explorer.page.locator(part)).to_be_in_viewport(ratio=0.99)


def test_the_theme_follows_the_system_until_one_is_chosen(explorer):
    explorer.page.emulate_media(color_scheme="dark")
    explorer.open(STORY)
    path = explorer.page.locator("#stage .lattice-path")
    expect(path).to_have_css("stroke", "rgb(236, 232, 223)")
    explorer.control("Dark theme").click()
    explorer.page.reload()
    expect(path).to_have_css("stroke", "rgb(31, 29, 26)")


def test_tab_reaches_every_control_and_captions_are_announced(explorer):
    explorer.open(f"{STORY}?step=1")
    explorer.more()
    explorer.page.locator(".skip").focus()
    reached = set()
    for _ in range(100):
        explorer.press("Tab")
        if explorer.page.evaluate("document.activeElement.id") == "choose-pair":
            explorer.press("Enter")
        reached.add(
            explorer.page.evaluate("document.activeElement.id || document.activeElement.ariaLabel")
        )
    expected = "sequence kind go copy-image method-recursive choose-pair p q swap random share"
    expected += " column-1 play scrubber show-key more first over out speed add-entry view-steps"
    assert {*expected.split(), "extra q at 3", "0102 to 0112"} <= reached
    expect(explorer.caption).to_have_attribute("aria-live", "polite")
