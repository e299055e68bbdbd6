"""Counts as people paste them, and misspelt parameters."""

import ast
from itertools import islice
from random import Random

import pytest

from explorer import maths
from explorer.maths.equivalence.estimates import avoider_bounds
from explorer.maths.reading.queries import as_query
from tests import reference as ref
from tests.figures.cases import STORY

OEIS_LINKS = "(list; graph; refs; listen; history; text; internal format)"


def searched(client, text, suffix=".json"):
    return client.get(f"/search{suffix}", query_string={"text": text})


@pytest.mark.parametrize(
    ("text", "found"),
    [
        ("sage: [1, 2, 5, 17, 76, 417]", ["010"]),
        ("$1, 2, 6, 22, 103$", ["0102", "0112"]),
        ("A328504: 1, 1, 2, 5, 17, 76, 417", ["010"]),
        ("%S A328504 1,1,2,5,17,76,417", ["010"]),
        ("%S A328504 1,1,2,5,⏎%T A328504 17,76,417", ["010"]),
        ("4 17⏎5 76⏎6 417", ["010"]),
        ("4 & 17 \\\\ \\hline 5 & 76 \\\\ 6 & 417", ["010"]),
        ("4 5 6⏎17 76 417", ["010"]),
        ("[(4, 17), (5, 76), (6, 417)]", ["010"]),
        ("1, 2, 5, 17, 76, 417, ...", ["010"]),
        (r"$1, 2, 5, 17, 76, 417, \ldots$", ["010"]),
        (f"1, 1, 2, 5, 17, 76, 417 {OEIS_LINKS} OFFSET 0,3", ["010"]),
        ('Counts⏎⏎n,avoiders⏎5,76⏎6,417⏎7,"2,701"', ["010"]),
        ("17,4⏎76,5⏎417,6", ["010"]),
        ("171,329", ["010"]),
        ("171{,}329", ["010"]),
        ("99,377", ["012"]),
    ],
)
def test_pasted_counts_find_their_class(client, text, found):
    assert found in searched(client, text).json["classes"]
    assert searched(client, text, "").status_code != 302


@pytest.mark.parametrize("suffix", ["txt", "txt?offset=0", "csv", "json"])
@pytest.mark.parametrize("line_end", ["\n", "⏎", "\r\n", " "])
def test_our_own_files_are_read_back(client, suffix, line_end):
    text = client.get(f"/pattern/010.{suffix}").text.strip().replace("\n", line_end)
    assert list(as_query(text).readings[0][-24:]) == maths.avoiders("010", 24)


def test_the_table_on_a_patterns_page_is_read_back(html):
    table = next(t for t in html("/pattern/010?n=12").select("table") if "avoiders" in t.text)
    rows = ("\t".join(cell.text for cell in row.select("th, td")) for row in table.select("tr"))
    assert tuple(maths.avoiders("010", 12)) in as_query("⏎".join(rows)).readings


def test_counts_are_read_back_in_any_wrapper():
    rng = Random(27)
    for _ in range(400):
        pattern = rng.choice(["010", "012", "001", "0102", "1000"])
        first = rng.randrange(8)
        terms = maths.avoiders(pattern, first + rng.randint(3, 9))[first:]
        separator = rng.choice([",", ", ", " ", "; ", "⏎", "\t", " & ", ",\n "])
        mark = "," if separator != "," and rng.random() < 0.4 else ""
        items = [f"{term:,}".replace(",", mark) for term in terms]
        if separator == "⏎" and rng.random() < 0.5:
            items = [f"{n} {item}" for n, item in enumerate(items, first + 1)]
        body = separator.join(items) + rng.choice(["", "", ", ...", " …"])
        wrapper = rng.choice(["%s", "[%s]", "(%s)", "{%s}", "$%s$", "c(%s)", "array([%s])", '"%s"'])
        text = rng.choice(["", "sage: ", ">>> ", "Out[3]= ", "a = ", "A123456: "]) + wrapper % body
        assert tuple(terms) in as_query(text).readings, text


def test_a_pattern_is_offered_only_when_it_is_likely(client):
    def offers(text):
        return [each["text"] for each in searched(client, text).json["offers"]]

    assert offers("171,329") == ["the pair 010 and 102"]
    assert offers("1, 2, 3") == ["the pattern 012"]
    assert offers("1, 1, 2, 5, 17, 76") == offers("1, 2, 5, 17, 76, 41") == []
    assert searched(client, "0, 1, 1, 2", "").location == "/pattern/0112"


def test_terms_past_our_reach_are_not_compared_and_the_page_says_so(client, html):
    text = ", ".join(map(str, maths.avoiders("012", 40)))
    reply = searched(client, text).json
    assert (reply["classes"], reply["compared"]) == ([["012"]], 32)
    assert "first 32 of your 40" in html(f"/search?text={text}").select_one("#compared").text


@pytest.mark.parametrize(
    ("table", "said"),
    [
        ("n,avoiders⏎4,17⏎5,NaN⏎6,417", "The row “5,NaN”"),
        ("n,avoiders⏎4,17⏎5,76⏎6,417e0", "The row “6,417e0”"),
        ("n,avoiders⏎4,1.70E+01⏎5,7.60E+01⏎6,4.17E+02", "The row “4,1.70E+01”"),
        ("n,avoiders", "only the heading"),
    ],
)
def test_the_fault_in_a_table_is_named(client, table, said):
    assert said in searched(client, table).json["error"]


def test_an_oeis_number_opens_its_pattern_or_is_named(client):
    assert searched(client, "A328504", "").location == "/pattern/010"
    assert "A000045 is not one of" in searched(client, "A000045").json["error"]


def test_the_bounds_hold_the_true_counts():
    rng = Random(5)
    longer = [rng.choice(maths.all_patterns(length)) for length in (5, 6) for _ in range(25)]
    for pattern in [*maths.all_patterns(3), *maths.all_patterns(4), *longer]:
        bounds = islice(avoider_bounds(pattern), 1, None)
        for (least, most), count in zip(bounds, maths.avoiders(pattern, 18), strict=False):
            assert least <= count <= most, pattern


@pytest.mark.parametrize(
    ("address", "meant"),
    [
        ("/pair/0102/0112/map.csv?size=5&methods=reciprocal", "method"),
        ("/pair/0102/0112/map.csv?size=5&position=1", "positions"),
        ("/pair/0102/0112/statistics.json?metod=reciprocal", "method"),
        ("/pair/0102/0112/whole.svg?size=5&postions=1", "positions"),
        ("/pattern/010.txt?ofset=0", "offset"),
        ("/search.json?txt=010", "text"),
    ],
)
def test_a_slip_in_a_data_address_is_refused(client, address, meant):
    reply = client.get(address, headers={"Accept": "application/json"})
    assert reply.status_code == 400
    assert f"Did you mean {meant}?" in reply.json["error"]


def test_a_page_notes_a_slip_and_strangers_are_harmless(client, html):
    assert "mean method?" in html("/pair/0102/0112?size=4&methods=x").select_one(".slip").text
    plain = "/pair/0102/0112/map.csv?size=4"
    assert client.get(f"{plain}&utm_source=a&fbclid=b&si=c&x=1").data == client.get(plain).data


def test_a_length_may_have_a_decimal_comma(client):
    assert client.get(f"{STORY}.svg?width=8,5cm").data == client.get(f"{STORY}.svg?width=85mm").data
    assert client.get(f"{STORY}.svg?width=1,000mm").status_code == 400


@pytest.mark.parametrize("address", [f"{STORY}.svg", "/atlas/3"])
def test_if_match_never_leaves_an_empty_or_refused_reply_in_a_cache(client, address):
    whole = client.get(address)
    tag = whole.headers["ETag"]
    for wanted in (tag, '"another"', "*"):
        assert client.get(address, headers={"If-Match": wanted}).data == whole.data
        both = client.get(address, headers={"If-Match": wanted, "If-None-Match": tag})
        assert both.status_code == 304


def test_the_python_that_is_offered_reads_as_what_was_typed(client):
    line = client.get("/pattern/𝟎𝟏𝟎𝟐𝟑𝟒𝟓𝟔.json").json["python"]
    (typed,) = (
        n.value for n in ast.walk(ast.parse(line)) if isinstance(getattr(n, "value", 0), str)
    )
    assert maths.reduction(typed) == ref.word("01023456")
