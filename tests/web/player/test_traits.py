from explorer import maths
from explorer.maths.bijections.methods import METHODS
from tests import reference as ref
from tests.markup import words


def test_a_fourth_method_is_described_by_its_traits_and_not_by_its_name(monkeypatch, client, html):
    rounds = METHODS["iterative"]
    traits = rounds.traits(ref.word("0102"), ref.word("0112"))
    monkeypatch.setitem(METHODS, "fourth", rounds._replace(traits=lambda p, q: traits))
    address = "/trace/fourth/1000/1110/0100011111110"
    page = html(f"{address}?step=2")
    assert words(page.select_one("#caption")).startswith("In round 2")
    assert "Not a bijection" in page.select_one(".warning").text
    assert client.get(f"{address}.json").json["bijection"] is False
    assert "fourth" not in maths.methods_for("1000", "1110")
