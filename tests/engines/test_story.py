"""The main story in Firefox and WebKit: permalink, play, drag, Back, copy and export."""

import re
import time

import pypdfium2 as pdfium
import pytest
from axe_playwright_python.base import AXE_SCRIPT

from explorer import maths
from explorer.figures import draw
from tests.browser.explorer_page import LONG_TRACE
from tests.engines.drivers import Firefox, WebKit
from tests.figures.cases import STORY
from tests.published.hosting import hosted
from tests.serving import served

CONTROL = "\ue009"
PATIENCE_SECONDS = 300  # WebKit can be very slow to start Python


@pytest.fixture(scope="module")
def site():
    with served() as (address, _):
        yield address


@pytest.fixture(scope="module", params=[Firefox, WebKit])
def engine(request, tmp_path_factory):
    driver = request.param(tmp_path_factory.mktemp("engine"))
    yield driver
    driver.close()


def until(engine, expression, expected):
    deadline = time.monotonic() + PATIENCE_SECONDS
    while not re.search(expected, found := str(engine.run(f"return {expression}"))):
        assert time.monotonic() < deadline, f"{expression} is {found[:300]!r}"
        time.sleep(0.05)


def says(engine, selector, expected):
    until(engine, f"document.querySelector({selector!r})?.textContent", expected)


def opened(engine, address):
    engine.open(address)
    until(engine, "document.querySelectorAll('.preview').length", "1")


def pastes(engine, expected):
    engine.run("""const box = Object.assign(document.createElement("textarea"), {id: "pasted"});
        (document.querySelector("dialog[open]") ?? document.body).append(box);
        box.focus({preventScroll: true});""")
    engine.press(CONTROL, "v")
    until(engine, "document.getElementById('pasted').value", expected)
    engine.run("document.getElementById('pasted').remove(); scrollTo(0, 0)")


@pytest.fixture(scope="module")
def published_site(published):
    with hosted(published) as host:
        yield host.site


def test_a_published_site(engine, published_site):
    opened(engine, f"{published_site}/trace/recursive/0102/0112/01120314?step=6")
    says(engine, "#counter", "6 / 19")
    story(engine, published_site)
    engine.open(f"{published_site}/pattern/10203?n=9")
    says(engine, "main", "353,044")


def test_the_story(engine, site):
    story(engine, site)


def take(engine, what):
    button = f"[data-take={what}]"
    engine.run(f"document.querySelector('{button}').scrollIntoView({{block: 'center'}})")
    engine.click(button)


def story(engine, site):
    opened(engine, f"{site}{STORY}?step=9")
    says(engine, "#counter", "9 / 11")
    # The theme's colours reach the drawing.
    until(
        engine,
        "getComputedStyle(document.querySelector('#stage .lattice-path')).stroke",
        r"rgb\(31, 29, 26\)",
    )
    engine.click("#view-matching")
    says(engine, "#panel", "at exactly")
    engine.click("#play")
    says(engine, "#caption", "this is the image")
    until(engine, "location.search", r"\?step=11&view=matching")

    column = engine.box("#column-6")
    x, y = column["x"] + column["width"] / 2, column["bottom"] - 25
    engine.move(x, y)
    engine.button("Down")
    for lift in (0.3, 1):
        engine.move(x, y - lift * column["width"])
    says(engine, "h1", "^01120424 ↦")
    engine.button("Up")
    until(engine, "location.pathname", "01120424$")
    engine.back()
    says(engine, "#counter", "11 / 11")

    engine.click("#share")
    until(engine, "document.querySelectorAll('#share-preview img').length", "1")
    engine.click("#share-link button")
    says(engine, "#share-link-status", "The link is copied")
    pastes(engine, f"{STORY}\\?step=11")

    engine.click("#share-wording summary")
    says(engine, "#share-caption", "The recursive map")
    engine.run("document.getElementById('share-more').open = true")
    run = maths.trace("recursive", "0102", "0112", "01022304")
    (page,) = pdfium.PdfDocument(
        draw(run, figure="matching", step=11, page="article", caption=True).render("pdf")
    )
    says(
        engine,
        "#share-size",
        "{:.0f} × {:.0f} mm".format(*(side * 25.4 / 72 for side in page.get_size())),
    )
    for what, said, copied in [
        ("tex", "LaTeX", r"\\begin\{tikzpicture\}"),
        # The published folder holds this PDF with no query, so there the address starts ?to=.
        ("address", "address", r"\.pdf[?&].*step=11"),
    ]:
        take(engine, what)
        says(engine, "#share-status", f"Copied the.* {said}")
        pastes(engine, copied)
    take(engine, "image")
    says(engine, "#share-status", "Copied the image")
    engine.click("#share-download")
    says(engine, "#share-status", r"Downloaded .*step11\.pdf")


def test_the_player_in_one_file(engine, tmp_path):
    draw(maths.trace("recursive", "0102", "0112", "01022304")).save(tmp_path / "player.html")
    opened(engine, (tmp_path / "player.html").as_uri())
    engine.click("#more")
    engine.click("#last")
    says(engine, "#caption", "this is the image")


@pytest.mark.parametrize(
    "address", ["/", f"{STORY}?step=7&view=matching", "/guide", "/pair/0102/0112?size=6"]
)
def test_no_axe_violation(engine, site, address):
    engine.open(site + address)
    engine.run(f"""{AXE_SCRIPT};
        window.axe.run({{iframes: false}}).then(({{violations}}) => {{
          document.body.dataset.axe = "found " + violations.map((each) => each.id);
        }});""")
    says_axe = "document.body.dataset.axe"
    until(engine, says_axe, "found")
    assert engine.run(f"return {says_axe}") == "found "


def test_the_lesson(engine, site):
    def reach(selector):
        engine.run(f"document.querySelector({selector!r}).scrollIntoView({{block: 'center'}})")
        return engine.box(selector)

    engine.open(f"{site}/guide")
    until(engine, "document.querySelectorAll('#column-3').length", "1")
    column = reach("#column-3")
    x, y = column["x"] + column["width"] / 2, column["bottom"] - 15
    engine.move(x, y)
    engine.button("Down")
    for lift in (1, 3.2):
        engine.move(x, y - lift * column["width"])
    says(engine, "#said", "Column 3 has met the diagonal")
    engine.button("Up")
    reach("#reel-change button")
    engine.click("#reel-change button")
    says(engine, "#reel-change .shown .said", "extra")
    dot = "#why .wide [data-chain='010224'] .dot"
    reach(dot)
    engine.click(dot)
    until(engine, "location.pathname", "/010224$")


def test_a_download_and_a_copy_from_share(engine, site):
    opened(engine, f"{site}{STORY}?step=6")
    engine.click("#share")
    until(engine, "document.querySelectorAll('#share-preview img').length", "1")
    take(engine, "tex")
    says(engine, "#share-status", "Copied the LaTeX")
    pastes(engine, r"\\label\{fig:recursive-0102-0112-01022304-step6\}")
    name = "recursive-0102-0112-01022304-step6.pdf"
    is_saved = engine.watch_for_pdf(name)
    engine.click("#share-download")
    says(engine, "#share-status", f"Downloaded {name}")
    deadline = time.monotonic() + PATIENCE_SECONDS
    while not is_saved():
        assert time.monotonic() < deadline
        time.sleep(0.05)


@pytest.mark.parametrize("view", ["tree", "steps"])
def test_a_long_trace_at_the_size_of_a_phone(engine, site, view):
    # Neither browser lets its window be so narrow, so a frame stands for the screen.
    engine.open(f"{site}/examples")
    engine.run(f"""document.body.replaceChildren(Object.assign(document.createElement("iframe"),
        {{width: 360, height: 620, src: "{LONG_TRACE}?step=499&view={view}&embed=1"}}));""")
    inside = "document.querySelector('iframe').contentDocument"
    until(engine, f"{inside}?.querySelectorAll('.preview').length", "1")
    engine.run(f"{inside}.getElementById('next').click()")
    until(engine, f"{inside}.getElementById('counter').textContent", "^500 /")
    for part in ("#stage", "#caption", "#panel :is([data-state=current], [aria-current])", "#play"):
        is_seen = f"""((page, part) => {{
            const {{x, y, width, height}} = part.getBoundingClientRect();
            return [y + 4, y + height - 4].every((level) =>
              (part.closest("#panel") ?? part)
                .contains(page.elementFromPoint(x + width / 2, level)));
          }})({inside}, {inside}.querySelector({part!r}))"""
        until(engine, is_seen, "True")
