"""A pair's opening sentence, its methods, and the sections that wait to be asked for."""

import re

import pytest

from explorer.web import create_app
from tests import reference as ref
from tests.markup import words

RELATIONS = ["wilf", "strong", "super_strong", "reciprocal"]
SENSES = [
    "Wilf equivalent",
    "strongly Wilf equivalent",
    "super-strongly Wilf equivalent",
    "reciprocal",
]
SECTIONS = {"counts": ".comparisons", "statistics": ".preserved", "check": ".checks"}


def verdicts_implied(answer):
    """What a reader of the bold words concludes: each relation implies those before it."""
    implied = {}
    for claim in map(words, answer.select("strong")):
        if "all four" in claim:
            return ["proved"] * 4
        hedge, sense = re.fullmatch(r"(may or may not be |may be |not |)(.*)", claim).groups()
        index = SENSES.index(sense)
        if hedge in ("", "may be "):
            implied = dict.fromkeys(range(index + 1), "checked" if hedge else "proved") | implied
        else:
            implied |= dict.fromkeys(range(index, 4), "refuted" if hedge == "not " else "open")
    return [implied.get(index) for index in range(4)]


@pytest.mark.parametrize(
    ("pair", "query", "expected"),
    [
        ("0021/0121", "", "proved proved proved proved"),
        ("2010/2120", "", "proved proved proved refuted"),
        ("3012/3021", "", "refuted refuted refuted refuted"),
        ("102435/103425", "?n=12", "proved proved proved proved"),
        ("2023212/2123202", "?n=9", "proved proved proved proved"),
        ("410320/421430", "?n=20", "proved proved refuted refuted"),
        ("410320/421430", "?n=16", "proved proved checked refuted"),
        ("40231/43021", "?n=19", "checked checked checked refuted"),
        ("0123456/0123465", "?n=9", "refuted refuted refuted refuted"),
        ("10000000/11111110", "", "proved proved proved refuted"),
        ("01234567/01234576", "", "refuted refuted refuted refuted"),
        ("00000021/00000121", "", "proved proved proved proved"),
        ("70245631/76023451", "", "open open open refuted"),
    ],
)
def test_the_answer_gives_every_verdict(client, html, pair, query, expected):
    data = client.get(f"/pair/{pair}.json{query}").json
    answer = html(f"/pair/{pair}{query}").select_one(".answer")
    assert verdicts_implied(answer) == [data[each]["verdict"] for each in RELATIONS]
    assert verdicts_implied(answer) == expected.split()
    weakest = next((data[k] for k in RELATIONS if data[k]["verdict"] == "refuted"), {})
    shown = [each.text.replace(",", "") for each in answer.select(".big")]
    assert shown == [count for count in weakest.get("counts", []) if count != "0"]
    for verdict in (data[k] for k in RELATIONS if data[k]["verdict"] == "checked"):
        assert f"n = {verdict['n']}" in words(answer)


def test_an_overlap_refutes_reciprocity_before_the_counts_do(html):
    answer = html("/pair/1000/1110?n=4").select_one(".answer")
    assert verdicts_implied(answer) == ["proved", "proved", "proved", "refuted"]


@pytest.mark.parametrize("pair", ["1011/1101", "1101/1011"])
def test_the_answer_gives_its_count_to_the_right_arrangement(html, pair):
    patterns = dict(zip("pq", map(ref.word, pair.split("/")), strict=True))
    count, n, one, s, other, t = re.search(
        r"(\d+) sequences? of length (\d) \w+ (.) at exactly {(\d)} and (.) at exactly {(\d)}",
        words(html(f"/pair/{pair}").select_one(".answer")),
    ).groups()
    found = [
        (ref.em(patterns[one], e), ref.em(patterns[other], e)) for e in ref.all_sequences(int(n))
    ]
    assert found.count(((int(s),), (int(t),))) == int(count) > 0
    assert ((int(t),), (int(s),)) not in found


def test_methods_with_one_image_share_a_line(client, html):
    (line,) = html("/pair/0021/0121").select(".method")
    images = {ref.text(client.get(a["href"] + ".json").json["output"]) for a in line.select("a")}
    assert len(line.select("a")) == 3
    assert images == {re.findall(r"\d+", line.text)[-1]}


@pytest.mark.parametrize(
    ("pair", "is_named"),
    [("0102/0112", True), ("2110/2010", True), ("0021/0121", False), ("01023/01123", False)],
)
def test_algorithm_one_is_named_where_it_is_the_map(html, pair, is_named):
    assert ("Algorithm 1" in words(html(f"/pair/{pair}").select_one("#reciprocal"))) == is_named


@pytest.mark.parametrize("pair", ["0102/0112", "2010/2120", "01023/01123", "000021/000121"])
def test_a_plain_page_starts_no_job(pair):
    app = create_app()
    app.extensions["jobs"].close()  # it now refuses every job
    reply = app.test_client().get(f"/pair/{pair}")
    assert (reply.status_code, "<progress" in reply.text) == (200, False)


@pytest.mark.parametrize("name", SECTIONS)
def test_a_section_has_a_link_that_works_out_it_alone(html, name):
    page = html(html("/pair/1000/1110?n=6").select_one(f"#{name} .request a")["href"])
    assert [each for each, result in SECTIONS.items() if page.select(result)] == [name]
    assert [each["id"] for each in page.select(".on-request[open]")] == [name]


@pytest.mark.parametrize(
    "query",
    [
        "size=4",
        "page=1",
        "method=iterative",
        "positions=1",
        "against=iterative",
        "steps=1",
        "rows=all",
        "among=all",
    ],
)
def test_a_parameter_of_the_table_asks_for_the_check(html, query):
    assert html(f"/pair/0102/0112?n=4&{query}").select("#check[open] #table")
