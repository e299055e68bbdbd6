import re
from urllib.parse import urljoin

import pytest
from bs4 import BeautifulSoup
from werkzeug.middleware.dispatcher import DispatcherMiddleware
from werkzeug.test import Client

from explorer.web import create_app
from tests import reference as ref
from tests.figures.cases import ALGORITHM, STORY
from tests.markup import heights, words


def test_the_json_is_the_published_contract(client):
    data = client.get("/trace/recursive/0102/0112/010223.json").json
    assert {key: data[key] for key in ("method", "p", "q", "input", "output")} == {
        "method": "recursive",
        "p": "0102",
        "q": "0112",
        "input": [0, 1, 0, 2, 2, 3],
        "output": [0, 1, 1, 2, 0, 3],
    }
    assert data["steps"][:2] == [
        {"sequence": [0, 1, 0, 2, 2, 3], "p_at": [1], "q_at": [3]},
        {"sequence": [0, 1, 1, 2, 2, 3], "p_at": [], "q_at": [1, 3]}
        | {"depth": 0, "inverse": False, "positions": [1]},
    ]
    step = client.get(f"{ALGORITHM}.json").json["steps"][3]
    assert [step[key] for key in ("case", "source", "target", "last")] == ["transient p", 5, 7, 0]


def test_the_page_shows_its_step_in_diagram_tree_and_filmstrip(html):
    page = html(f"{STORY}?step=6")
    assert ref.text(heights(page.select_one("#stage .lattice-path")["d"])) == "01020304"
    (current,) = page.select("[aria-current=step]")
    assert (current["data-step"], len(current.find_parents("details"))) == ("6", 2)
    assert len(page.select("#filmstrip svg")) == 12
    assert page.select_one("#filmstrip [aria-current]")["href"] == "?step=6"
    assert words(page.select_one(".headline .summary")) == "11 steps, depth 2"
    assert page.title.text.startswith("01022304 ↦ 01120324, step 6 of 11")
    assert page.select_one("[property='og:title']")["content"] in page.title.text
    assert page.select_one("[property='og:image']")["content"].startswith(f"{STORY}.png?step=6")


@pytest.mark.parametrize(
    ("address", "sentence"),
    [
        (STORY, "The input has p at 1, so the image must have q there and nowhere else."),
        (
            f"{STORY}?step=1",
            "φ≥{1} changes p into q at 1, but q also occurs at 3, so φ−1={1,3} is called.",
        ),
        (
            f"{STORY}?step=3",
            "φ≥{1,3,5} changes p into q at 1, 3 and 5, and q occurs only where it is wanted, "
            "so this call returns and φ−1≥{1,3} is tried again.",
        ),
        (
            f"/trace/recursive/0102/0112/{ref.APPENDIX}?step=35",
            "φ≥∅ has nothing to change, and q occurs nowhere, so this is the image.",
        ),
        (
            "/trace/iterative/1000/1110/0100011111110?step=2",
            "Round 2 changes q into p at 10, but q also occurs at 8, so another round follows.",
        ),
        (
            f"{ALGORITHM}?step=2",
            "The original q at 3 becomes p: entry 5 copies the 0 of entry 3 and its 2 goes into "
            "last, leaving a transient p at 5.",
        ),
        (
            "/trace/reciprocal/0112/0102/011223042526?step=4",
            "The q at 7 was transient, so entry 9 trades its 2 for the 0 in last.",
        ),
        (
            "/trace/reciprocal/0021/0121/0121?step=1",
            "The swap changes q into p at 1 and disturbs no other occurrence, "
            "which completes the image.",
        ),
        ("/trace/reciprocal/0021/0121/0", "Neither p nor q occurs, so the input is its own image."),
    ],
)
def test_the_sentence_about_a_step(html, address, sentence):
    assert words(html(address).select_one("#caption")) == sentence


@pytest.mark.parametrize(
    "address",
    [f"/trace/recursive/0102/0112/{ref.APPENDIX}", ALGORITHM, "/trace/iterative/100/110/01110221"],
)
def test_every_occurrence_that_a_frame_mentions_is_there(client, address):
    data = client.get(f"{address}.json").json
    for frame in client.get(f"{address}.frames").json["frames"]:
        e = tuple(data["steps"][frame["step"]]["sequence"])
        mentions = BeautifulSoup("".join(frame["parts"].values()), "html.parser").select(".mention")
        assert mentions
        for mention in mentions:
            assert int(mention.text) in ref.em(ref.word(data[mention["data-pattern"]]), e)


def test_one_scale_holds_for_a_whole_trace(html):
    assert (
        len({html(f"{STORY}?step={k}").select_one("#stage svg")["viewbox"] for k in range(12)}) == 1
    )


def test_a_long_trace_shows_the_stretch_of_tree_round_the_step(client, html):
    address = f"/trace/recursive/0102/0112/{ref.STEPS_1003}"
    steps, page = client.get(f"{address}.json").json["steps"], html(f"{address}?step=500")
    rows = page.select("#tree [data-step]")
    assert 40 < len(rows) < 100
    for row in rows:
        step = steps[int(row["data-step"])]
        assert len(row.find_parents("details")) == step["depth"] + 1
        assert row.select_one(".digits").text == ref.text(step["sequence"])
    assert len(page.select("#tree .more")) == 2


def test_swapping_runs_the_image_back(html):
    back = html(STORY).select_one("#swap")["href"]
    assert back == "/trace/recursive/0112/0102/01120324"
    assert html(back).h1.text == "01120324 ↦ 01022304"


def test_the_colliding_map_is_marked_as_no_bijection(client, html):
    address = "/trace/iterative/0102/0112/010223"
    assert "Not a bijection" in html(address).select_one(".warning").text
    assert client.get(f"{address}.json").json["bijection"] is False
    assert not html("/trace/iterative/1000/1110/001000").select(".warning:not([hidden])")


def test_a_method_that_does_not_apply_links_to_those_that_do(html):
    refusal = html("/trace/reciprocal/1000/1110/001000", 422).select_one("#refusal")
    assert "not reciprocal" in refusal.text
    assert [link["href"] for link in refusal.select("a")] == [
        "/trace/recursive/1000/1110/001000",
        "/trace/iterative/1000/1110/001000",
        "/pair/1000/1110",
    ]


def test_the_examples_cover_the_paper(html):
    cards = {card.a["href"]: card for card in html("/examples").select(".gallery li")}
    flat = "001000 0021110 002111110 0100011111110"
    rising = f"010223 010213 01022304 01120314 01130537 {ref.APPENDIX}"
    expected = {f"/trace/recursive/1000/1110/{e}" for e in flat.split()}
    expected |= {f"/trace/recursive/0102/0112/{e}" for e in rising.split()}
    expected |= {f"/trace/iterative/0102/0112/{e}" for e in ("010223", "010213")} | {ALGORITHM}
    assert expected <= cards.keys()
    assert all(len(card.select("svg")) == 2 for card in cards.values())
    assert "35 steps" in cards[f"/trace/recursive/0102/0112/{ref.APPENDIX}"].text


def test_the_guide_links_each_disagreement(html):
    items = html("/guide").select(".disagreements li")
    assert [bool(item.select("a[href^='/trace/']")) for item in items] == [True] * 3
    assert "0111022210 reaches depth 2" in words(items[1])
    assert "011011 has 1101 at 2 and 1011 at 3" in words(items[2])


@pytest.mark.parametrize(
    "path", ["", "/", "/guide", "/examples", "/atlas/3", f"{ALGORITHM}?step=99"]
)
def test_the_site_works_below_a_prefix(path):
    client = Client(DispatcherMiddleware(None, {"/maths/wilf": create_app({"WILF_WORKERS": 0})}))
    page = client.get(f"/maths/wilf{path}").text
    links = re.findall(r'\s(?:href|src|action)="([^"#]+)', page)
    inside = [urljoin(f"/maths/wilf{path}", link) for link in links if not link.startswith("https")]
    assert len(inside) > 10
    assert all(link.startswith("/maths/wilf/") for link in inside)
    assert client.get(f"/maths/wilf{STORY}/").location == f"/maths/wilf{STORY}"
    assert (
        client.get("/maths/wilf/go?p=0102&q=0112&sequence=01022304").location
        == f"/maths/wilf{STORY}"
    )
