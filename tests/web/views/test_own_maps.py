"""The site with a file of its owner's maps."""

import time

import pytest
from bs4 import BeautifulSoup
from click.testing import CliRunner

from explorer.cli import main
from explorer.web import create_app
from explorer.web.settings import SettingError
from tests import own_maps
from tests.markup import words

HEAD = "from explorer.maths import *\n"
GUESS = "/trace/guess/0102/0112/010223"


def site_of(path, **more):
    return create_app({"WILF_MAPS": str(path), "WILF_WORKERS": 0, **more}).test_client()


@pytest.fixture(scope="module")
def own():
    """With a worker, which has to load the maps for itself."""
    return site_of(own_maps.__file__, WILF_WORKERS=1)


def finished(client, address):
    while (reply := client.get(address, follow_redirects=True)).status_code == 202:
        time.sleep(0.05)
    assert reply.status_code == 200
    return BeautifulSoup(reply.text, "html.parser")


def test_the_heading_offers_each_map_for_its_pairs(own):
    def offered(address):
        return [each["value"] for each in finished(own, address).select("[name=method]")][3:]

    assert offered("/trace/recursive/0102/0112/0") == ["ours-again", "guess", "raises", "endless"]
    assert offered("/trace/recursive/0112/0102/0") == ["ours-again", "endless"]
    assert offered("/trace/recursive/100/110/0") == []


def test_its_page_says_whose_it_is_and_where_it_first_fails(own):
    said = words(finished(own, GUESS).find(id="standing"))
    assert said.startswith("The guess map is this site’s own. It first fails on 0112, with occ")
    assert not finished(own, "/trace/recursive/0102/0112/0").find(id="standing")


@pytest.mark.slow
def test_its_page_says_how_far_it_was_checked(own):
    said = words(finished(own, "/trace/ours-again/0102/0112/010223").find(id="standing"))
    assert "not proved, but passed the test on every sequence of up to 8 entries" in said


@pytest.mark.parametrize("trace", [GUESS, "/trace/routeless/012/210/0120", GUESS[:-6] + "000"])
def test_every_figure_that_share_offers_is_served(own, trace):
    links = finished(own, trace).select("#share-form a")
    assert len(links) > 20
    for address in [f"{trace}.frames", *(each["href"] for each in links)]:
        assert own.get(address).status_code == 200, address
    assert own.get(f"{trace}.svg?figure=calls").status_code == 422


@pytest.mark.parametrize(
    ("address", "cause"),
    [
        ("/trace/raises/0102/0112/01022", "raises map fails on 01022, with an error at line 17"),
        ("/trace/endless/0102/0112/0000", "more than 10,000 steps, which is the limit"),
        ("/trace/guess/100/110/0", "defined only from 0102 to 0112"),
        ("/pair/0102/0112/map.csv?size=5&method=raises", "raises map fails on 01022"),
        ("/pair/0102/0112/statistics.json?method=guess", "call preserves"),
    ],
)
def test_a_failure_is_a_422_that_names_its_cause(own, address, cause):
    reply = own.get(address)
    assert reply.status_code == 422
    assert cause in reply.text
    assert "<b>no" not in reply.text or reply.is_json


def test_a_failing_map_does_not_stop_the_others_pages(own):
    assert "gives no image" in words(finished(own, "/trace/recursive/0102/0112/01022").main)
    dragged = own.get("/trace/raises/0102/0112/01021.frames?column=5&height=2")
    assert dragged.json["spellings"]["sequence"] == ["01022", "…"]
    assert own.get("/random?method=guess&p=0102&q=0112").status_code == 302


@pytest.mark.slow
def test_the_pairs_page_tests_and_lists_them_beside_ours(own):
    page = finished(own, "/pair/0102/0112?size=5&method=guess&against=recursive")
    assert "One-to-one: 120 images" in words(page.find(id="check-ours-again"))
    assert "Not one-to-one" in words(page.find(id="check-guess"))
    assert "had to stop at 01022" in words(page.find(id="check-raises"))
    assert "00112" in [words(each) for each in page.select("#listing tbody th")]


def test_no_verdict_rests_on_them(own, client):
    assert own.get("/pair/012/210.json").json == client.get("/pair/012/210.json").json
    page = finished(own, "/pair/012/210?size=4")
    assert page.find(id="check-routeless") and page.select("#listing tbody th")


def test_after_an_edit_no_cache_has_the_old_map(tmp_path):
    file, tags = tmp_path / "mine.py", []
    for image in ("e", "[0] * len(e)"):
        file.write_text(
            f"{HEAD}direct_map('m', [('012', '210')], lambda p, q, e: {image})", "utf-8"
        )
        site = site_of(file)
        replies = [site.get(f"/trace/m/012/210/01{end}") for end in (".frames", ".svg?step=1")]
        assert {each.headers["Cache-Control"] for each in replies} == {"no-cache"}
        tags += [replies[0].json["version"], replies[1].headers["ETag"]]
    assert len(set(tags)) == 4


@pytest.mark.parametrize(
    ("source", "cause"),
    [
        ("x = 1\ndef f(:\n", "line 3: SyntaxError"),
        ("import no_such_thing\n", "line 2: ModuleNotFoundError"),
        ("\nraise SystemExit(3)\n", "line 3: SystemExit"),
        ("x = 1\n", "defines no map"),
        ("direct_map('Mine', [('01', '10')], print)\n", "line 2: A map’s name"),
        ("direct_map('m', [('01', '10')], print)\n" * 2, "line 3: The name “m” is taken"),
    ],
)
def test_a_file_that_cannot_be_loaded_stops_each_command(tmp_path, source, cause):
    (file := tmp_path / "mine.py").write_text(HEAD + source, "utf-8")
    with pytest.raises(SettingError, match=cause):
        site_of(file)
    for command in (
        ["serve"],
        ["export", GUESS, "-o", str(tmp_path / "a.svg")],
        ["publish", str(tmp_path / "site"), "--base-url", "https://example.org"],
    ):
        result = CliRunner().invoke(main, [*command, "--maps", str(file)])
        assert result.exit_code == 1
        assert cause in result.output


@pytest.mark.parametrize("module", ["numpy", "sqlite3", "xml.dom.minidom"])
def test_publish_stops_at_an_import_that_the_browser_lacks(tmp_path, module):
    source = f"{HEAD}def f(p, q, e):\n    import {module}\ndirect_map('m', [('01', '10')], f)"
    (file := tmp_path / "mine.py").write_text(source, "utf-8")
    command = ["publish", str(tmp_path / "site"), "--base-url", "https://example.org"]
    result = CliRunner().invoke(main, command, env={"WILF_MAPS": str(file)})
    assert f"Line 3 of {file} imports {module}" in result.output


def test_export_writes_what_the_site_serves(own, tmp_path):
    file = tmp_path / "strip.pdf"
    command = ["export", f"{GUESS}?figure=strip", "-o", str(file), "--maps", own_maps.__file__]
    assert "give --maps" in CliRunner().invoke(main, command[:-2]).output
    assert "Give it once" in CliRunner().invoke(main, command + command[-2:]).output
    assert CliRunner().invoke(main, command).exit_code == 0
    assert file.read_bytes() == own.get(f"{GUESS}.pdf?figure=strip").data
