import re
from itertools import product

import pytest

from tests import reference as ref
from tests.figures.cases import ALGORITHM
from tests.markup import words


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


def test_the_results_link_each_disagreement(html):
    heading = html("/results").find(id="where-computation-disagrees-with-the-paper")
    links = [figure.a["href"] for figure in heading.find_next_siblings("figure")]
    assert [each.rpartition("/")[2] for each in links] == [
        "0021",
        "0111022210",
        "011011",
        "0022011",
    ]


def test_the_results_draw_their_arguments(client, html):
    page = html("/results")
    assert [words(each) for each in page.select(".cases p")] == [
        "original p",
        "original q",
        "transient p",
    ]
    assert [len(each.select(".copy")) for each in page.select(".cases svg")] == [2, 2, 2]
    rows = page.select(".stretches tbody tr")
    assert [row.td.text for row in rows] == ["2", "3", "4", "5", "60"]
    assert client.get(rows[-1].a["href"]).status_code == 200


def test_the_lessons_counts_are_those_of_the_definition(html):
    frames = html("/guide").select("#reel-length .frames > div")
    for n, frame in zip(range(4, 8), frames, strict=False):
        for row in frame.select("dt"):
            count, pattern = re.fullmatch(r"([\d,]+) avoid (\d+)", words(row)).groups()
            sequences = product(*map(range, range(1, n + 1)))
            assert int(count.replace(",", "")) == sum(
                not ref.em(ref.word(pattern), e) for e in sequences
            )


@pytest.mark.parametrize("query", ["columns=0123", "column=9", "columns=<b>", "mend=x"])
def test_the_lesson_refuses_what_its_diagrams_cannot_show(html, query):
    assert html(f"/guide?{query}", 400).select_one("#refusal")
