import csv
import re
from pathlib import Path
from urllib.parse import quote, urlencode
from xml.etree import ElementTree

import lxml.html
import pytest
from hypothesis import example, given, settings
from hypothesis import strategies as st

from tests import reference as ref
from tests.figures.cases import STORY

with Path(__file__).with_name("notations.tsv").open(encoding="utf-8") as file:
    NOTATIONS = list(csv.reader(file, delimiter="\t", quoting=csv.QUOTE_NONE))[1:]
# The words that each refusal in the table must hold.
REFUSALS = {
    "0132": "Entry 3 is 3, and must be below 3",
    "1,2,1,3": "looks 1-based",
    "{3,2,1,0}": "looks reversed (a Lehmer code or inversion vector)",
    "3 1 2": "looks like a permutation",
    "0100, 0101": "numbers found are 0100 and 0101",
    "0,1,-1": "Entry 3 is negative",
    "01o2": "“o” after “01”",
    "": "Enter a sequence",
    r"\underline{01}02": "vincular pattern, and only consecutive patterns are covered",
}


def go(**fields):
    return "/go?" + urlencode({"p": "0102", "q": "0112"} | fields)


@pytest.mark.parametrize(("field", "typed", "means"), NOTATIONS)
def test_every_row_of_the_table_of_notations(client, html, field, typed, means):
    name = "p" if field == "pattern" else field
    address = go(**({"sequence": "010223"} if name == "p" else {}), **{name: typed})
    if means.startswith("refused"):
        page = html(address, 400)
        assert REFUSALS[typed] in page.select_one("#refusal").text
        assert page.select_one("[aria-invalid]")["value"] == typed
        if offered := re.search(r"offer a link to (\d+)", means):
            assert (
                page.select_one(".offers a")["href"] == f"/trace/recursive/0102/0112/{offered[1]}"
            )
    elif "reduced" in means:
        assert "1213 was reduced to the pattern 0102" in html(address).select_one(".note").text
    else:
        sequence = "010223" if name == "p" else ref.text(ref.word(means))
        assert client.get(address).location == f"/trace/recursive/0102/0112/{sequence}"


def test_a_refusal_keeps_every_field(html):
    page = html(go(method="iterative", p="01x2", q="<b>", permutation="3 1 2"), 400)
    assert [page.select_one(f"#{name}")["value"] for name in ("p", "q", "sequence")] == [
        "01x2",
        "<b>",
        "3 1 2",
    ]
    assert page.select_one("[name=method][checked]")["value"] == "iterative"
    assert page.select_one("#kind [selected]").text == "permutation"


def test_a_pasted_permalink_is_offered(html):
    page = html(go(sequence=f"https://maths.example{STORY}?step=6"), 400)
    assert page.select_one(".offers a")["href"] == f"{STORY}?step=6"


def test_picking_a_pair_keeps_the_sequence_and_finds_a_method(client):
    address = go(pair="1000/1110", method="reciprocal", sequence="001000")
    assert client.get(address).location == "/trace/recursive/1000/1110/001000?method_was=reciprocal"


def test_a_step_out_of_range_offers_the_last(client, html):
    refusal = html(f"{STORY}?step=12", 404).select_one("#refusal")
    assert "no step 12: this trace has 11 steps" in refusal.text
    assert refusal.a["href"] == f"{STORY}?step=11"


@pytest.mark.parametrize(
    ("address", "status", "cause"),
    [
        (f"{STORY}.json?step=x", 400, "step is “x”"),
        (f"{STORY}.json?step=-1", 400, "step is “-1”"),
        ("/trace/magic/0102/0112/0.json", 404, "no method “magic”"),
        ("/trace/recursive/0102/0112/02.json", 400, "Entry 2 is 2"),
        ("/trace/recursive/01/10/0.json", 422, "length 2"),
        ("/pattern/0102.json?n=0", 400, "at least 1"),
        ("/pair/0102/010.json", 422, "one length"),
        ("/atlas/9.json", 404, "3, 4, 5 and 6"),
        ("/nowhere.json", 404, "no page"),
    ],
)
def test_json_addresses_refuse_in_json(client, address, status, cause):
    response = client.get(address)
    assert response.status_code == status
    assert cause in response.json["error"]


MARKUP = '"\'><x-probe y-probe="1">\r\nX-Probe: 1\n\\probe{'
texts = st.one_of(
    st.text(max_size=12),
    st.text("0123456789,.;()[]{} \\-=$/%\n٣²", max_size=14),
    st.sampled_from(["0102", "0", "1", "9" * 30, "0-0", "1e999", "nan", "9" * 5000, "..", "0.001"]),
    st.builds(str.__add__, st.sampled_from(["", "0102", "1"]), st.just(MARKUP)),
)
QUERIES = {
    "/go?p=0102&q=0112&sequence=010223": "method p q sequence permutation kind pair step",
    "/random?p=100&q=110": "method p q pair",
    "/path/010.tex?caption=1": "p q width height",
    "/find?p=010": "p q n",
    f"{STORY}?x=": "step view walk embed p_was q_was other",
    f"{STORY}.frames?x=": "step view embed v near columns column height",
    f"{STORY}.svg?figure=strip&steps=ends": "figure steps look colour grid width columns wrap x",
    f"{STORY}.svg?figure=tree&page=column": "steps page height type part ink background",
    f"{STORY}.tex?x=": "figure step width document download other",
    f"{STORY}.png?x=": "dpi width background",
    "/atlas/3?n=5": "n search move status class page",
    "/pattern/010?n=5": "n p_was",
    "/pair/100/110?n=4": "n size method positions page against steps other check counts",
}
PATHS = [
    "/trace/{}/0102/0112/0",
    "/trace/recursive/{}/0112/0",
    "/trace/recursive/0102/0112/{}",
    "/trace/recursive/0102/0112/{}.svg",
    "/trace/recursive/0102/0112/{}.tex",
    "/trace/recursive/0102/0112/0.{}",
    "/path/{}",
    "/path/{}.tex",
    "/pattern/{}.csv",
    "/pattern/{}/distribution.json",
    "/pair/0102/{}.json",
    "/atlas/{}",
    "/static/x/{}",
    "/{}",
]


def assert_harmless(client, address):
    for _ in range(5):
        response = client.get(address)
        assert response.status_code < 500
        assert "X-Probe" not in response.headers
        if not response.location:
            break
        assert re.match("/(?![/\\\\])", response.location)
        address = response.location
    assert not response.location
    if response.mimetype == "text/html":
        if "probe" in response.text:
            assert not lxml.html.fromstring(response.text).xpath("//x-probe | //@y-probe")
    elif response.mimetype != "application/json":
        assert b"probe" not in response.data
    if response.mimetype == "image/svg+xml":
        ElementTree.fromstring(response.data)


@pytest.mark.parametrize(
    ("base", "name"), [(b, n) for b, names in QUERIES.items() for n in names.split()]
)
@settings(max_examples=8)
@given(texts)
@example(MARKUP)
@pytest.mark.slow
def test_no_text_in_a_field_breaks_a_reply(client, base, name, text):
    path, _, query = base.partition("?")
    assert_harmless(client, f"{path}?{urlencode({name: text})}&{query}")


@pytest.mark.parametrize("path", PATHS)
@settings(max_examples=30)
@given(texts)
@example(MARKUP)
@pytest.mark.slow
def test_no_text_in_an_address_breaks_a_reply(client, path, text):
    assert_harmless(client, path.format(quote(text, safe="")))


@pytest.mark.parametrize(("p", "q"), ref.ORDERED_PAIRS)
def test_picking_a_pair_always_has_something_to_show(client, p, q):
    address = client.get(go(pair=f"{p}/{q}", sequence="01022304")).location.partition("?")[0]
    data = client.get(f"{address}.json").json
    assert data["input"] != data["output"]
    assert len(data["steps"]) <= 20
    assert address.endswith("/01022304") == ("0102" in (p, q))
