"""The pages of length 7, and of a pair that needs the transfer."""

import pytest

from explorer import maths
from explorer.figures.drawings.atlas.orders import transfer_picture
from explorer.figures.scene.formula import as_text
from explorer.figures.scene.shapes import Label
from explorer.maths.bijections.moves.routes import route
from tests import reference as ref
from tests.markup import words


@pytest.mark.parametrize("pair", ["0412031/0423041", "4203410/4102310"])
def test_the_pair_is_proved_and_plays(html, client, pair):
    page = html(f"/pair/{pair}?n=12")
    assert "Proved By the recursive bijection, through the transfer" in words(page.find(id="wilf"))
    assert ("Lemma 20" in words(page.find(id="why"))) == pair.startswith("4")
    address = page.select_one("#change a")["href"]
    assert "by a transfer of the rises" in words(html(f"{address}?step=1").find(id="caption"))
    for figure in ("step", "strip", "slides", "matching"):
        assert client.get(f"{address}.pdf?figure={figure}&step=1").status_code == 200


def test_the_two_orders_show_the_rises_that_their_runs_have():
    p, q = ref.word("0412031"), ref.word("0423041")
    picture = transfer_picture(route(p, q)[0])
    assert (ref.text(picture.run), ref.text(picture.image)) == (
        "091208130513041",
        "096809570945091",
    )
    assert list(ref.em(p, picture.run)) == list(ref.em(q, picture.image)) == [1, 5, 9]
    # By hand: in the first run b, at 8, stands 3 above d; in the second it is at 4, 3 above a pin.
    for scene, order in [(picture.before, "abcdef"), (picture.after, "fedcba")]:
        labels = [as_text(each.formula) for each in scene.shapes if isinstance(each, Label)]
        letters, rises = [each for each in labels if each.isalpha()], labels[-6:]
        assert "".join(letters) == order
        assert dict(zip(letters, map(int, rises), strict=True)) == dict(
            zip("abcdef", (1, 3, 2, 1, 2, 1), strict=True)
        )


def test_there_is_no_atlas_but_a_search_box(html):
    page = html("/atlas/7")
    assert "too many to page through" in words(page.main)
    assert page.select_one("main form [name=text]")
    assert "They are all" in words(html("/search?text=0412031~0423041~0412031").main)


@pytest.mark.parametrize(("pattern", "partner"), [("0412031", "0423041"), ("0001234", "0001234")])
def test_a_patterns_page_gives_its_whole_class_as_proved_at_any_n(html, pattern, partner):
    section = html(f"/pattern/{pattern}?n=8").find(id="class")
    assert " is Wilf equivalent to " in words(section)
    listed = {each["href"][-7:] for each in section.select("a[href^='/pair']")} | {pattern}
    assert partner in listed
    assert {tuple(maths.avoiders(each, 14)) for each in listed} == {
        tuple(maths.avoiders(pattern, 14))
    }


def test_a_large_class_is_listed_to_its_end(html):
    section = html("/pattern/5412130?n=8").find(id="class")
    others = {each["href"] for each in section.select("a[href^='/pair']")}
    assert len(others) > 60
    assert f"to {len(others):,} other patterns" in words(section)
