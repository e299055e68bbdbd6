"""Counts as people paste them, and misspelt parameters."""

import ast
from random import Random
from urllib.parse import urlencode

import pytest

from explorer import maths
from explorer.maths.equivalence.estimates import possible_lengths
from explorer.maths.equivalence.theorem import THEOREM_ONE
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
        ("1, 2, 6, 22, and 103", ["0102", "0112"]),
        ("1, 2, 6, 22, 103 (3)", ["0102", "0112"]),
        ("6 591⏎5 103⏎4 22", ["0102", "0112"]),
        ("0  1⏎1  2⏎2  6⏎3  22⏎4  103⏎Name: count, dtype: int64", ["0102", "0112"]),
        ("n a⏎0 1 1⏎1 2 2⏎2 3 6⏎3 4 22⏎4 5 103", ["0102", "0112"]),
        ("gap> List([1..6], a);⏎[ 1, 2, 6, 22, 103, 591 ]", ["0102", "0112"]),
        ("sage: f = a⏎sage: [f(n) for n in (4..6)]⏎[17, 76, 417]", ["010"]),
        ("n,a⏎4E+00,17⏎5E+00,76⏎6.00E+00,417", ["010"]),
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


@pytest.mark.parametrize(
    ("text", "used", "offered"),
    [
        ("n n! a(n)⏎3 6 6⏎4 24 22⏎5 120 103⏎6 720 591", "6 22 103 591", "6, 24, 120, 720"),
        ("n a(n) n!⏎3 6 6⏎4 22 24⏎5 103 120⏎6 591 720", "6 22 103 591", "6, 24, 120, 720"),
        ("1, 2, ..., 103, 591, 3983", "103 591 3983", "1, 2"),
        ("3 6⏎5 103⏎6 591", "103 591", "6"),
    ],
)
def test_numbers_that_were_not_used_are_offered(client, html, text, used, offered):
    reply = searched(client, text).json
    assert (reply["terms"], reply["classes"]) == (used.split(), [["0102", "0112"]])
    link = html(f"/search?text={text}").select_one("#unused a")
    assert link.text == offered
    assert client.get(link["href"].replace("?", ".json?")).json["terms"] == offered.split(", ")


@pytest.mark.parametrize(
    ("row", "label", "is_right"),
    [
        (r"120 & 1 & 2 & 6 & 23 & 107 & 582 \\", "120", True),
        (r"0102 & 1, 2, 6, 22, 103 \\", "0102", True),
        (r"$\underline{0102} \sim \underline{0112}$ & 2 & 6 & 22 & 103 \\", "0102/0112", True),
        ("$|I_n(0102)| = 1, 2, 6, 22, 103$", "0102", True),
        ("010\t1\t2\t6\t22\t103", "010", False),
    ],
)
def test_a_row_of_a_table_is_a_pattern_and_its_counts(client, html, row, label, is_right):
    counts = maths.avoiders(label.split("/")[0], 6)
    terms = list(map(int, searched(client, row).json["terms"]))
    assert (set(terms) <= set(counts)) == is_right
    note = html(f"/search?{urlencode({'text': row})}").select_one("#label")
    assert note.a["href"].endswith(f"/{label}")
    assert ("not" not in note.text) == is_right


@pytest.mark.parametrize("numeral", THEOREM_ONE)
def test_each_line_of_theorem_1_opens_its_class(client, numeral):
    patterns = sorted(map(ref.text, THEOREM_ONE[numeral]))
    underlined = [rf"\underline{{{each}}}" for each in patterns]
    for line in (
        " ~ ".join(patterns),
        f"({numeral}) * {' ∼ '.join(patterns)}.",
        r"\item * $" + r"\recip ".join(underlined) + "$.",
    ):
        reply = searched(client, line, "")
        if patterns[2:]:
            assert "They are all Wilf equivalent" in reply.text
            assert f"/atlas/4?class={patterns[0]}" in reply.text
        else:
            assert reply.location == f"/pair/{'/'.join(patterns)}"


def test_patterns_of_several_classes_are_grouped(client, html):
    text = "2010, 0102, 2120, 1000"
    assert searched(client, text).json["classes"] == [["2010", "2120"], ["0102"], ["1000"]]
    assert "3 Wilf classes" in html(f"/search?text={text}").select_one(".lead").text
    assert "one length" in searched(client, "010 ~ 0102 ~ 0112").json["error"]


@pytest.mark.parametrize(
    ("text", "page"),
    [
        ("Av(2013)", "/pattern/2013"),
        ("Theorem 1. 1011 ~ 1101 (12)", "/pair/1011/1101"),
        (r"$\mathbf{I}_n(\underline{0102})$", "/pattern/0102"),
        ("|In(1000)| = |In(1110)|", "/pair/1000/1110"),
        ("[0,1,0,2],[0,1,1,2]", "/pair/0102/0112"),
        (f"https://a.example/~me/results{STORY}?step=6", f"{STORY}?step=6"),
        (r"\url{a.example/wilf/results\#lemma-4}", "/results#lemma-4"),
        ("https://a.example/wilf/?to=/atlas/5&n=9", "/?to=/atlas/5&n=9"),
        ("https://a.example/wilf/?view=ste⏎ps", "/?view=steps"),
        ("http://localhost/", "/"),
        ("https://a.example/wilf/search?text=0102", "/search?text=0102"),
        ("a.example/find?p=0102", "/find?p=0102"),
        ("https://a.example/go?p=100&q=110&sequence=0", "/go?p=100&q=110&sequence=0"),
        ("https://a.example/pair/0102/0112 (Lemma 1)", "/pair/0102/0112"),
        ("See https://a.example/atlas/5?n=9 for more.", "/atlas/5?n=9"),
        ("https://a.example/pattern/0102 thanks!", "/pattern/0102"),
        ("Lemma 4", "/results#lemma-4"),
        ("Thm.~21", "/results#theorem-21"),
        (r"$0102 \nsim 0121$", "/pair/0102/0121"),
        (f"https://a.example{STORY}.pdf?⏎steps=0%2C1", f"{STORY}.pdf?steps=0,1"),
    ],
)
def test_notation_and_links_open_their_pages(client, text, page):
    assert searched(client, text, "").location == page


def test_a_number_between_a_link_and_its_words_is_not_guessed_at(client):
    reply = searched(client, "https://a.example/pattern/010 2 more follow").json
    assert "where that link ends" in reply["error"]
    assert [each["url"] for each in reply["offers"]] == ["/pattern/010", "/pattern/0102"]


def test_a_pasted_link_never_leads_out_of_the_site(client):
    assert searched(client, "https://a.example/trace/../../other", "").status_code == 400


def test_avoiding_two_patterns_is_not_taken_for_comparing_them(client):
    assert "several patterns at once" in searched(client, "Av(021, 102)").json["error"]


def test_a_footnote_mark_is_not_an_entry(client):
    reply = searched(client, "0102¹").json
    assert "“¹”" in reply["error"]
    assert [each["url"] for each in reply["offers"]] == ["/pattern/0102"]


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
    ("text", "said"),
    [
        ("n,avoiders⏎4,17⏎5,NaN⏎6,417", "“NaN” after “4,17 5,”"),
        ("1, 2, 6, 102, x", "numbers found are 1, 2, 6 and 102"),
        ("3.98e+03, 3.1e+04", "3.98e+03 has been rounded"),
        ("1 + x + 6*x^3", "no term of degree 2"),
        (r"1 + x + \frac{2x^2}{2!} + 102x^3", "Only an ordinary power series"),
        ("1 + x + 2*x^2*y", "in one letter"),
        ("https://a.example/other", "no page of this site"),
        ("Lemma 99", "no Lemma 99"),
        ("Lemmas 3 and 4", "numbers found are 3 and 4"),
    ],
)
def test_a_refusal_names_its_cause_and_offers_no_pattern(client, text, said):
    reply = searched(client, text).json
    assert said in reply["error"]
    assert not any("/pattern/" in each["url"] for each in reply["offers"])


@pytest.mark.parametrize(
    "text",
    [
        "1 + x + 2*x^2 + 5*x^3 + 17*x^4 + 70*x^5 + O(x^6)",
        "sage: f⏎1 + 1*x + 2*x^2 + 5*x^3 + 17*x^4 + 70*x^5 + Order(x^6)",
        "1 + z + 2*z**2 + 5*z**3 + 17*z**4 + 70*z**5 + O(z**6)",
        "series(1+x+2*x^2+5*x^3+17*x^4+70*x^5+O(x^6),x,6)",
        "1.0 + 1.0*x + 2.0*x**2 + 5.0*x**3 + 17.0*x**4 + 70.0*x**5",
        "70*t**5 + 17*t**4 + 5*t**3 + 2*t**2 + t + 1",
        r"$F(x) = 1 + x + 2 \, x^{2} + 5x^3 + 17 x^{4} + 70x^5 + \mathcal{O}\left(x^{6}\right)$.",
        "1 + x + 2x² + 5x³ + 17x⁴ + 70x⁵ + …",
        "array([1.e+00, 1.0e+00, 2.000e+00, 5.000e+00, 1.700e+01, 7.000e+01])",
    ],
)
def test_series_and_exponents_are_read_as_counts(client, text):
    reply = searched(client, text).json
    assert (reply["terms"], reply["classes"]) == (["1", "1", "2", "5", "17", "70"], [["012"]])


@pytest.mark.parametrize(
    ("text", "rounded"),
    [
        ("1.70e+01, 7.60e+01, 4.17e+02, 2.70e+03, 2.02e+04", "2.70e+03"),
        ("n,a⏎4,1.70E+01⏎5,7.60E+01⏎6,4.17E+02⏎7,2.70E+03", "2.70E+03"),
        ("17 76 417 1.234567890123456789e+18", "1.234567890123456789e+18"),
    ],
)
def test_a_rounded_term_ends_the_list_and_the_page_says_so(client, html, text, rounded):
    assert searched(client, text).json["terms"] == ["17", "76", "417"]
    assert rounded in html(f"/search?{urlencode({'text': text})}").select_one("#rounded").text


def test_a_rounded_column_beside_the_counts_ends_nothing(client):
    table = "4 17 2.4e+01⏎5 76 1.2e+02⏎6 417 7.2e+02"
    assert searched(client, table).json["terms"] == ["17", "76", "417"]


def test_an_oeis_number_opens_its_pattern_or_is_named(client):
    assert searched(client, "A328504", "").location == "/pattern/010"
    assert "A000045 is not one of" in searched(client, "A000045").json["error"]


def test_the_bounds_hold_the_true_counts():
    rng = Random(5)
    longer = [rng.choice(maths.all_patterns(length)) for length in (5, 6) for _ in range(25)]
    for pattern in [*maths.all_patterns(3), *maths.all_patterns(4), *longer]:
        for n, count in enumerate(maths.avoiders(pattern, 18), 1):
            assert n in possible_lengths(pattern, count, 18), pattern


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
