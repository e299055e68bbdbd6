"""The sentences round a verdict, against the JSON of the same address."""

import random
import re

import pytest

from explorer import maths
from tests import reference as ref
from tests.markup import words

RELATIONS = ["wilf", "strong", "super_strong", "reciprocal"]


def sample_of_pairs():
    """Two near neighbours at each length, which seldom part at once, at a small n and a larger."""
    chance = random.Random(44)
    for length in range(3, 11):
        for n in (length, length + 5):
            p = q = ()
            while p == q:
                entries = [chance.randrange(4) for _ in range(length)]
                p = maths.reduction(entries)
                entries[chance.randrange(1, length - 1)] = chance.randrange(4)
                q = maths.reduction(entries)
            yield f"{ref.text(p)}/{ref.text(q)}", n


@pytest.mark.parametrize(
    ("pair", "n"),
    [
        *sample_of_pairs(),
        ("40231/43021", 10),
        ("1000/1110", 4),
        ("410320/421430", 16),
        ("01234567/01234576", 9),
        ("70245631/76023451", 9),
        ("10000000/11111110", 9),
    ],
)
def test_each_row_of_a_pair_says_what_its_json_does(client, html, pair, n):
    data = client.get(f"/pair/{pair}.json?n={n}").json
    page = html(f"/pair/{pair}?n={n}&counts=1")
    for relation in RELATIONS:
        verdict, anchor = data[relation], page.select_one(f"#{relation}")
        row = anchor if anchor.name == "li" else anchor.find_parent("li")
        assert words(row.select_one(".verdict")).lower() == verdict["verdict"]
        said = re.search(r"n = (\d+)", words(row))
        assert (said and int(said[1])) == verdict.get("n")
        if "overlap" in words(row):
            assert words(row.h3) == "Reciprocal"
            assert "not reciprocal" in words(page.select_one("#overlaps"))
        differs = page.select(f"#counts-{relation} .differs")
        assert page.select(f"#counts-{relation} tbody tr")
        if "counts" in verdict:
            assert differs
        elif verdict["verdict"] != "refuted":
            assert not differs
    for link in page.select("#impossible a"):
        if "counts" in link.text:
            assert "counts" in data[link["href"].lstrip("#")]


def test_long_patterns_are_parted_by_the_counts_that_are_cheap(client):
    counts = [
        sum(not ref.em(ref.word(pattern), e) for e in ref.all_sequences(8))
        for pattern in ("01234567", "01234576")
    ]
    wilf = client.get("/pair/01234567/01234576.json").json["wilf"]
    assert wilf == {"verdict": "refuted", "n": 8, "counts": list(map(str, counts))}


@pytest.mark.slow
def test_the_line_for_python_reaches_the_late_parting_that_the_page_cites(html):
    row = html("/pair/70245631/76023451").select_one("#wilf")
    p, q, parting = re.search(r"of (\d+) and (\d+) first differ at n = (\d+)", words(row)).groups()
    offered = int(re.search(r"(\d+)\)\)", row.pre.text)[1])
    verdict = maths.relations(p, q, offered).wilf
    assert (verdict.verdict, verdict.n) == ("refuted", int(parting))


def test_an_atlas_credits_a_theorem_only_with_the_theorem_s_numbers(html):
    early, settled = (words(html(f"/atlas/5?n={n}").select_one("#proved")) for n in (9, 24))
    assert "at least 158 are not reciprocal" in early
    assert "Theorem" not in early
    assert "join, 163 are not reciprocal" in settled
    assert "Theorem 16" in settled


@pytest.mark.slow
def test_every_set_in_the_menu_of_positions_has_its_rows(client, html):
    address = "/pair/0123456708/0123456718"
    options = html(f"{address}?among=overlaps").select("#table-positions option")[1:]
    assert "10" in [option["value"] for option in options]
    for option in options:
        table = client.get(f"{address}/map.csv?among=overlaps&positions={option['value']}").text
        promised = re.search(r"\(([\d,]+)\)", option.text)[1]
        assert len(table.splitlines()) - 1 == int(promised.replace(",", ""))


def test_digits_that_cannot_be_one_position_are_still_several(client):
    run, listed = (client.get(f"/pair/100/110/map.csv?size=7&positions={s}") for s in ("25", "2,5"))
    assert run.text == listed.text
    assert len(run.text.splitlines()) > 1
