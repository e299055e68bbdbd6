"""The home page, step by step, against the definitions."""

import pytest
from bs4 import BeautifulSoup

from tests import reference as ref
from tests.figures.cases import STORY
from tests.markup import words
from tests.maths.bijections.test_examples import PAPER_TRACES

P, Q = ref.word("0102"), ref.word("0112")
SEQUENCES = ["01022304", *(line[3] for line in PAPER_TRACES[6][1:])]
# The calls of the paper's example, each with the step at which it opens.
BOXES = [
    (0, "seek green at 1"),
    (2, "seek blue at 1, 3"),
    (3, "seek green at 1, 3, 5"),
    (6, "seek blue at 1, 5"),
    (7, "seek green at 1, 3, 5"),
    (10, "seek blue at 1, 3"),
]
MISSES = {1, 2, 5, 6, 9}


def boxes(panel):
    """Each box's name, and where it stands."""
    return [
        (" ".join(words(line) for line in node.select("text")), node.get("transform"))
        for node in panel.select(".nodes > .call")
    ]


@pytest.mark.parametrize("step", range(len(SEQUENCES)))
def test_a_box_is_empty_until_its_call_opens_and_never_moves(html, step):
    page, final = html(f"/?step={step}"), boxes(html("/?step=11").find(id="panel"))
    shown = boxes(page.find(id="panel"))
    names = [name if at <= step else "" for at, name in BOXES]
    assert sorted(name for name, _ in shown) == sorted(names)
    assert [place for _, place in shown] == [place for _, place in final]
    assert "".join(map(words, page.select('#stage [class$="entry-row"] text'))) == SEQUENCES[step]
    assert ("a miss." in words(page.find(id="caption"))) == (step in MISSES)
    assert not {"φ", "ϕ", "𝜙"} & set(page.main.get_text())


def test_the_frames_speak_as_the_page_does(html, client):
    frames = client.get(f"{STORY}.frames?plain=1").json["frames"]
    assert len(frames) == len(SEQUENCES)
    for frame in frames:
        page = html(f"/?step={frame['step']}")
        caption = BeautifulSoup(frame["parts"]["caption"], "html.parser")
        assert words(caption) == words(page.find(id="caption"))


def test_the_opening_gives_a_true_example_of_the_pattern(html):
    example = ref.word(words(html("/").select_one("#claim .digits")))
    assert example != Q
    assert ref.reduce(example) == Q


@pytest.mark.parametrize("query", ["step=7&view=matching", "step=7&embed=1"])
def test_a_released_address_with_a_view_or_an_embed_is_the_trace_page(html, query):
    here, there = html(f"/?{query}"), html(f"{STORY}?{query}")
    for part in ("caption", "panel", "counter"):
        assert words(here.find(id=part)) == words(there.find(id=part))
