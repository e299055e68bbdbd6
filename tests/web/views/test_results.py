"""/results, and the pages that lean on it."""

import re
from itertools import pairwise
from urllib.parse import unquote, urlsplit

import pytest

from explorer.maths.bijections.overlapping import (
    _at_length,
    overlapping_sequences,
    telling_overlaps,
)
from tests import reference as ref
from tests.markup import points, words

# As released: a number never changes.
STATEMENTS = {
    "lemma-1": "the scan is a",
    "lemma-2": "begins and ends with its largest value",
    "lemma-3": "reversed complement",
    "lemma-4": "also ends in 1 0",
    "lemma-5": "interchangeable for every k",
    "lemma-6": "reciprocal, by an involution",
    "theorem-7": "the iterative map is a bijection",
    "theorem-8": "Wilf equivalence implies strong equivalence",
    "theorem-9": "410320 with 421430",
    "proposition-10": "6,850 strong classes",
    "proposition-11": "keeps the last entry",
    "lemma-12": "reversing the order of the ranks below",
    "lemma-13": "Let mirroring turn",
    "lemma-14": "changing each marked occurrence",
    "lemma-15": "a chain of such scans",
    "theorem-16": "25,407 are reciprocal",
    "proposition-17": "6,817 strong classes",
    "theorem-18": "all their runs have matchings",
    "lemma-19": "then it fits every run",
    "lemma-20": "be stacked",
    "theorem-21": "exactly 6,771 Wilf classes",
}
# As released: each other anchor, and how the text that it points at begins.
ANCHORS = {
    "main": "Results and proofs",
    "whose-result-is-which": "Whose result is which",
    "definitions": "Definitions",
    "what-we-take-from-the-two-papers": "What we take from the two papers",
    "fact-a": "Fact A. For interchangeable patterns",
    "fact-b": "Fact B. If there is a φ≥T",
    "fact-c": "Fact C. If p and q are interchangeable",
    "fact-d": "Fact D. Algorithm 1",
    "the-change-φt": "The change φ≥T",
    "the-scan": "The scan",
    "the-flip": "The flip",
    "the-half-turn": "The half-turn",
    "restacking": "Restacking",
    "the-run-as-one-pattern": "The run as one pattern",
    "routes": "Routes",
    "two-letters": "Two letters",
    "the-iterative-map": "The iterative map",
    "what-follows": "What follows",
    "what-a-map-preserves": "What a map preserves",
    "where-computation-disagrees-with-the-paper": "Where computation disagrees",
    "which-map-applies": "Which map applies",
    "counting": "Counting",
    "long": "Why traces get long",
    "iterative": "The iterative map at work",
    "cases": "More on the reciprocal map",
    "cite": "How to cite",
    "bibtex-ferreri": "@misc{ferreri",
    "bibtex-auli-elizalde": "@article{auli",
    "bibtex-explorer": "@misc{wilfexplorer",
    "own-address": "",
    "copied": "",
}


def test_the_released_anchors_point_where_they_did(html):
    page = html("/results")
    ids = [each["id"] for each in page.select("[id]")]
    assert all(ids.count(anchor) == 1 for anchor in ANCHORS | STATEMENTS)
    for anchor, opening in ANCHORS.items():
        assert words(page.find(id=anchor)).startswith(opening)
    for anchor, phrase in STATEMENTS.items():
        assert phrase in words(page.find(id=anchor))


def test_each_statement_has_a_whole_proof(html):
    page = html("/results")
    # These two are steps in the proof of Theorem 21.
    proved = STATEMENTS.keys() - {"proposition-10", "proposition-17"}
    for anchor in proved:
        statement = page.find(id=anchor)
        if link := statement.find("a", string="Proof"):
            section = page.find(id=link["href"][1:]).parent
            assert f"Proof of {words(statement.strong)}" in words(section)
        else:
            assert words(statement.find_next_sibling("p")).startswith("Proof.")
    for code in page.select("code"):
        code.decompose()
    text = " ".join(map(words, page.select(".proofs")))
    assert text.count("∎") == len(proved)
    assert not re.search(r"[_^*]|<!--", text)
    assert "Only an AI model has refereed" in text


def test_theorems_come_first_and_reference_last(html):
    ids = [each["id"] for each in html("/results").main.select("[id]")]
    order = ["theorem-7", "theorem-8", "theorem-9", "open-problems", "definitions", "lemma-1"]
    assert [each for each in ids if each in order] == order
    assert ids[-2:] == ["routes", "which-map-applies"]


def test_columns_of_numbers_are_marked_without_an_inline_style(html):
    tables = html("/results").select(".proofs table")
    columns = [
        column
        for table in tables
        for column in zip(*(row.select("td") for row in table.select("tbody tr")), strict=True)
        if all(re.fullmatch(r"−?[\d,]+", cell.text) for cell in column)
    ]
    assert columns
    assert all(cell.get("class") == ["number"] for column in columns for cell in column)
    assert not any(table.select("[style]") for table in tables)


def test_each_exchange_is_pictured_on_a_run_that_holds_both_patterns(html):
    figures = html("/results").select("figure.exchange")
    assert len(figures) == 4
    for figure in figures:
        paths = (points(path["d"])[::2] for path in figure.select(".lattice-path"))
        before, after = (ref.reduce([y for _, y in path]) for path in paths)
        run, image, p, q = map(ref.word, re.findall(r"\d[\d,]*\d", words(figure.figcaption)))
        assert (ref.reduce(run), ref.reduce(image)) == (before, after)
        assert ref.em(p, run) == ref.em(q, image) != ()
        assert ref.em(q, run) == ref.em(p, image) != ()


def test_a_caption_names_the_runs_that_are_drawn_and_links_to_their_trace(client, html):
    figures = html("/results").select(
        ".proofs figure:not(.exchange):has(.before-after):has(.lattice-path)"
    )
    assert len(figures) >= 5
    for figure in figures:
        # A tall run is drawn squeezed, but these runs skip no value.
        paths = (points(path["d"])[::2] for path in figure.select(".lattice-path"))
        before, after = (ref.reduce([y for _, y in path]) for path in paths)
        run, p, image, q = map(ref.word, re.findall(r"\d[\d,]*\d", words(figure.figcaption)))
        assert (run, image) == (before, after)
        assert ref.em(p, run) == ref.em(q, image) != ()
        trace = client.get(figure.select_one("a[href^='/trace/']")["href"] + ".json").json
        assert tuple(trace["output"][-len(image) :]) == image


@pytest.mark.parametrize(
    ("pair", "anchors"),
    [
        ("0102/0112", ["fact-a", "fact-b", "fact-d"]),
        ("0021/0121", ["fact-a", "fact-b", "fact-c"]),
        ("20212/21202", ["lemma-2", "fact-b", "lemma-2", "lemma-6"]),
        ("420310/431420", ["lemma-4", "fact-b"]),
        ("410320/421430", ["lemma-3"]),
    ],
)
def test_a_proved_verdict_links_to_what_it_rests_on(html, pair, anchors):
    links = html(f"/pair/{pair}?n=6&size=4").select(".verdicts .statement-link")
    assert [urlsplit(each["href"]).fragment for each in links] == anchors
    assert all("’s)" in each.next_sibling or "(ours)" in each.next_sibling for each in links)


@pytest.mark.parametrize("address", ["/guide", "/atlas/5", "/pair/01023/01123?size=4", "/results"])
def test_links_into_the_results_have_targets(html, address):
    ids = {each["id"] for each in html("/results").select("[id]")}
    selector = "a[href^='#']" if address == "/results" else "a[href^='/results#']"
    anchors = {unquote(urlsplit(each["href"]).fragment) for each in html(address).select(selector)}
    assert anchors
    assert anchors <= ids


def test_just_the_two_pairs_correct_the_paper(html):
    pairs = ["1011/1101", "2201/2011", "1000/1110", "2010/2120", "0102/0123"]
    corrects = [bool(html(f"/pair/{each}?n=9&size=4").select("#correction")) for each in pairs]
    assert corrects == [True, True, False, False, False]


@pytest.mark.parametrize(("p", "q"), [("010", "120"), ("0102", "0112"), ("1011", "1101")])
def test_avoiding_both_is_as_brute_force_counts_it(client, p, q):
    expected = [
        sum(not ref.em(ref.word(p), e) and not ref.em(ref.word(q), e) for e in ref.all_sequences(n))
        for n in range(1, 8)
    ]
    assert client.get(f"/pair/{p}/{q}.json?n=7").json["avoiding_both"] == list(map(str, expected))


def test_long_patterns_are_checked_where_they_overlap(client, html):
    page = html("/pair/420310/431420?n=6&check=1")
    assert "where the patterns overlap" in words(page.select_one("#check h3"))
    rows = client.get(page.select_one("#table .downloads a")["href"]).text.splitlines()[1:]
    assert f"{len(rows):,} images" in words(page.select_one("#check-recursive"))
    for row in rows[::50]:
        e = ref.word(row.split('"')[1].strip("[]").replace(" ", ""))
        starts = sorted([*ref.em(ref.word("420310"), e), *ref.em(ref.word("431420"), e)])
        assert starts[-1] - starts[0] < 5
    empty = html("/pair/420310/431420?n=6&size=5")
    assert empty.select("#nothing-to-check")
    assert not empty.select(".checks")


def test_the_overlapping_sequences_are_all_there():
    p, q = ref.word("1011"), ref.word("1101")
    sequences, is_complete = overlapping_sequences(p, q)
    found = _at_length(telling_overlaps(p, q), 8)

    def has_overlap(e):
        return any(b - a < 3 for a, b in pairwise(sorted([*ref.em(p, e), *ref.em(q, e)])))

    assert set(found) == set(filter(has_overlap, ref.all_sequences(8)))
    assert is_complete
    assert len(set(map(len, sequences))) == 1
    assert all(map(has_overlap, sequences))


def test_only_what_moves_is_listed_unless_a_link_asks_for_more(html):
    def rows(query):
        listed = html(f"/pair/0102/0112?size=4{query}").select(".mapping tbody th")
        return [each.text for each in listed]

    assert rows("") == ["0102", "0103", "0112", "0113"]
    assert len(rows("&page=1")) == len(rows("&rows=all")) == 24


def test_a_new_pair_says_what_it_replaced(client, html):
    reply = client.get("/go?pair=1000/1110&method=reciprocal&sequence=010223")
    note = html(reply.location).select_one("#replaced")
    assert "The reciprocal map does not apply" in words(note)
    assert note.a["href"] == "/trace/recursive/1000/1110/010223"
    assert not html(client.get("/go?pair=0102/0112&sequence=010223").location).select("#replaced")


@pytest.mark.parametrize("address", ["/atlas/3", "/pattern/010?n=5", "/pair/100/110?size=3"])
def test_pages_say_that_patterns_are_consecutive(html, address):
    assert "consecutive" in html(address).main.text.lower()
