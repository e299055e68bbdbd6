"""A method added by the recipe in docs/architecture.md is said to do only what it states."""

import pytest

from explorer import maths
from explorer.maths.bijections.methods import METHODS, Method
from explorer.maths.bijections.traits import Traits
from tests.markup import words


def flatten(pair, sequence):
    yield pair.step(sequence)
    yield pair.step((0,) * len(sequence))


@pytest.mark.parametrize("collision", [None, ((0, 0), (0, 1))])
def test_a_fourth_method_owns_its_claims(monkeypatch, client, html, collision):
    fourth = Method("fourth", flatten, lambda p, q: "", lambda p, q: Traits(collision=collision))
    monkeypatch.setitem(METHODS, "fourth", fourth)
    address = f"/trace/fourth/012/210/012{3 if collision else 2}"  # the site caches each trace
    page = html(f"{address}?step=1")
    assert words(page.select_one("#caption")).startswith("Entries 2, 3 and 4 change.")
    assert client.get(f"{address}.json").json["bijection"] is (False if collision else None)
    assert maths.methods_for("012", "210") == []
    assert maths.preserves("fourth", "012", "210", "last", 4).verdict == "refuted"
    if not collision:
        assert not page.select(".warning")
        return
    assert "the fourth map can send two" in page.select_one(".warning").text
    test = html(page.select_one(".warning a")["href"]).find(id="check-fourth")
    assert "00 and 01 both go to 00" in words(test)
