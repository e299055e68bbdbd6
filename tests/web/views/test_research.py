"""The search box, the statistics, the map as CSV, and patterns too long to count."""

import csv
import json
from importlib import metadata
from urllib.parse import urlencode

import pytest

from explorer import maths
from explorer.web import create_app
from tests import reference as ref
from tests.markup import words


def search(text, suffix=""):
    return f"/search{suffix}?" + urlencode({"text": text})


@pytest.mark.parametrize(
    ("text", "address"),
    [
        ("21030", "/pattern/21030"),
        ("1011 ~ 1101", "/pair/1011/1101"),
        ("2013, 2103", "/pair/2013/2103"),
        ("xiii", "/atlas/4?search=xiii"),
    ],
)
@pytest.mark.slow
def test_the_box_leads_to_the_page(client, html, text, address):
    html(search(text))
    assert client.get(search(text)).location == address


@pytest.mark.parametrize(
    "text", ["1, 2, 6, 22, 103, 591, 3983", "1 1 2 6 22 103 591 3983", "103,591,3983"]
)
def test_counts_match_at_any_offset(client, text):
    assert client.get(search(text, ".json")).json["classes"] == [["0102", "0112"]]


def test_the_matches_are_those_of_counting_every_pattern(client, html):
    terms = [1, 2, 6, 23]
    expected = {
        ref.text(p)
        for size in (3, 4)
        for p in maths.all_patterns(size)
        if maths.avoiders(p, 4) == terms
    }
    found = client.get(search("1, 2, 6, 23", ".json")).json["classes"]
    assert {p for group in found for p in group} == expected
    assert "3 to 6" in words(html(search("1, 2, 6, 22, 104, 700")).main)


def test_a_search_that_cannot_be_read_keeps_its_text(html):
    page = html(search("<b>what</b>"), 400)
    assert page.select_one("#text")["value"] == "<b>what</b>"


def test_a_b_file_can_start_at_zero(client):
    plain, zero = (
        [
            line
            for line in client.get(f"/pattern/0102.txt?n=4{more}").text.splitlines()
            if line[0] != "#"
        ]
        for more in ("", "&offset=0")
    )
    assert plain == ["1 1", "2 2", "3 6", "4 22"]
    assert zero == ["0 1", *plain]


def test_the_csv_is_the_whole_map(client):
    p, q = ref.word("0102"), ref.word("0112")
    rows = csv.DictReader(client.get("/pair/0102/0112/map.csv?size=6").text.splitlines())
    found = {tuple(json.loads(r["sequence"])): tuple(json.loads(r["image"])) for r in rows}
    assert found == {e: ref.recursive(p, q, e, ref.em(p, e), []) for e in ref.all_sequences(6)}


def test_a_refuted_statistic_opens_in_the_player(client, html):
    row = html("/pair/0102/0112?statistics=1").select_one("#statistic-zeros")
    assert row.a["href"] == "/trace/recursive/0102/0112/0102"
    assert "no bijection could keep it" in words(row)
    data = client.get("/pair/0102/0112/statistics.json").json["statistics"]
    assert [data[k]["verdict"] for k in ("last", "ascents", "zeros")] == [
        "proved",
        "checked",
        "refuted",
    ]


def test_a_proof_leads_with_its_rule(html):
    rule = words(html("/pair/21030/21130").select_one(".rule-of-move"))
    assert rule.endswith("the third entry copies the second.")


def test_long_patterns_are_traced_or_left_to_python(client):
    trace = "/trace/recursive/10000000/11111110/010000000"
    assert client.get(f"{trace}.json").status_code == 200
    verdicts = client.get("/pair/10000000/11111110.json").json
    assert [verdicts[k]["verdict"] for k in ("wilf", "reciprocal")] == ["proved", "refuted"]
    assert client.get("/pair/70245631/76023451.json").json["wilf"]["verdict"] == "open"
    strict = create_app({"WILF_MAX_ROUTE_SEARCH": 1}).test_client()
    refusal = strict.get(f"{trace}.json")
    assert refusal.status_code == 422
    assert 'trace("recursive", "10000000", "11111110", "010000000")' in refusal.json["python"]


def test_a_trace_too_long_to_play_still_gives_its_image():
    e = "0111022210"
    whole = maths.trace("recursive", "1000", "1110", e)
    strict = create_app({"WILF_MAX_STEPS": whole.length - 1}).test_client()
    refusal = strict.get(f"/trace/recursive/1000/1110/{e}.json").json
    assert refusal["error"].endswith(ref.text(whole.output))
    assert f"/trace/iterative/1000/1110/{e}" in [offer["url"] for offer in refusal["offers"]]


def test_restacking_draws_its_bands(html):
    assert len(html("/pair/420310/431420").select("#change .band-edge")) == 4
    player = html("/trace/recursive/420310/431420/000000008627526420310?step=1")
    assert len(player.select(".turning")) == 2


def test_the_explorer_can_be_cited(html):
    entries = [each.text for each in html("/results").select("#cite pre")]
    assert len(entries) == 3
    for entry in entries:
        assert all(f"  {field} " in entry for field in ("author", "title", "year", "note"))
        assert entry.count("{") == entry.count("}")
    assert metadata.version("wilf-explorer") in entries[-1]
