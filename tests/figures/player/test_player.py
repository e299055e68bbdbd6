import pytest
from bs4 import BeautifulSoup

from tests import reference as ref
from tests.figures.cases import ALGORITHM, EXCHANGE, STORY
from tests.markup import words


@pytest.mark.parametrize(
    ("address", "sentence"),
    [
        (STORY, "The input has p at 1, so the image must have q there and nowhere else."),
        (
            f"{STORY}?step=1",
            "Changing p into q at 1 leaves an extra q at 3, so we call φ−1={1,3} "
            "for another sequence to try.",
        ),
        (
            f"{STORY}?step=3",
            "Changing p into q at 1, 3 and 5 leaves no extra q, so φ={1,3,5} hands this back "
            "to its caller.",
        ),
        (
            f"/trace/recursive/0102/0112/{ref.APPENDIX}?step=35",
            "Changing nothing leaves no q, so this is the image.",
        ),
        (
            "/trace/iterative/1000/1110/0100011111110?step=2",
            "In round 2, changing q into p at 10 leaves an extra q at 8, so another round follows.",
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
            "Changing q into p at 1 disturbs no other occurrence, which completes the image.",
        ),
        ("/trace/reciprocal/0021/0121/0", "Neither p nor q occurs, so the input is its own image."),
    ],
)
def test_the_sentence_about_a_step(html, address, sentence):
    assert words(html(address).select_one("#caption")) == sentence


@pytest.mark.parametrize(
    "address",
    [
        f"/trace/recursive/0102/0112/{ref.APPENDIX}",
        ALGORITHM,
        EXCHANGE,
        "/trace/iterative/100/110/01110221",
    ],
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


def test_a_long_trace_shows_the_stretch_of_list_round_the_step(client, html):
    address = f"/trace/recursive/0102/0112/{ref.STEPS_1003}"
    steps, page = (
        client.get(f"{address}.json").json["steps"],
        html(f"{address}?step=500&view=steps"),
    )
    rows = page.select("#panel [data-step]")
    assert 40 < len(rows) < 100
    for row in rows:
        step = steps[int(row["data-step"])]
        assert len(row.find_parents("details")) == step["depth"] + 1
        assert row.select_one(".digits").text == ref.text(step["sequence"])
    assert len(page.select("#panel .more")) == 2
