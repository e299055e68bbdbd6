"""Long sequences: which entries are shown, at what heights, and under what names."""

import re
from random import Random

import pytest

from explorer import maths
from explorer.figures import draw
from tests import reference as ref
from tests.figures.cases import LONG, SPARSE, SPARSE_SEQUENCE
from tests.markup import points, svg, words

P, Q = ref.word("0102"), ref.word("0112")
RUN = maths.trace("recursive", P, Q, SPARSE_SEQUENCE)
ACTIVE = sorted(
    {
        at + k
        for step in RUN.steps
        for each in (P, Q)
        for at in ref.em(each, step.sequence)
        for k in range(4)
    }
)
NOTE = "entries 1–8, 18–21, 30–33, 41–46 and 54–57 of 60"


def positions(drawing):
    return [
        int(each["data-position"]) for each in drawing.select(".entry-row > g, .long-entry-row > g")
    ]


@pytest.mark.parametrize(
    ("query", "expected"),
    [
        ("step=1", range(1, 61)),
        ("step=9&entries=active", ACTIVE),
        ("figure=slides&steps=0", ACTIVE),
        ("figure=slides&steps=9", ACTIVE),
        ("entries=1-8,41-46&page=column", [*range(1, 9), *range(41, 47)]),
    ],
)
def test_a_figure_shows_the_entries_that_are_asked_for(client, query, expected):
    drawing = svg(client, f"{SPARSE}.svg?{query}")
    assert len(ACTIVE) == 26
    assert positions(drawing) == list(expected)
    assert bool(drawing.select(".break")) == (len(expected) < 60)


@pytest.mark.parametrize(
    ("address", "query"),
    [
        (SPARSE, "step=1"),
        (SPARSE, "step=1&page=column"),
        (SPARSE, "step=1&entries=active&wrap=10"),
        (LONG, "step=1"),
    ],
)
def test_a_larger_value_is_never_drawn_lower(client, address, query):
    sequence = client.get(f"{address}.json").json["steps"][1]["sequence"]
    drawing = svg(client, f"{address}.svg?{query}")
    heights = [y for line in drawing.select(".lattice-path") for _, y in points(line["d"])[::2]]
    drawn = sorted(
        {(sequence[at - 1], y) for at, y in zip(positions(drawing), heights, strict=True)}
    )
    assert len(drawing.select(".lattice-path")) > 1
    assert len(drawn) == len(dict(drawn))
    assert [y for _, y in drawn] == sorted(y for _, y in drawn)


def test_every_row_of_a_tree_has_the_same_entries():
    tex = " ".join(draw(RUN, figure="tree").render("tex").decode().split())
    assert NOTE.replace("–", "--") in tex
    for number in (1, 9):
        rows = [row.replace(r"\ldots", "") for row in re.findall(r"\\to (.*?)\$", tex)]
        shown = list(map(int, re.findall(r"\d+", rows[number - 1])))
        assert shown == [RUN.steps[number].sequence[at - 1] for at in ACTIVE]


def test_the_site_folds_its_cards_nodes_and_list_in_the_same_way(html):
    page = html(SPARSE)
    assert {words(each) for each in page.select(".images .range")} == {f"drawn: {NOTE}"}
    assert len(page.select(".call .stretch")) == 5
    assert NOTE in words(html(f"{SPARSE}?view=steps").select_one("#panel"))


def test_a_slide_says_which_entries_it_has_when_the_active_ones_do_not_fit(client):
    drawing = svg(client, f"{LONG}.svg?figure=slides&steps=40")
    shown = positions(drawing)
    assert int(drawing.select_one(".changed")["data-position"]) in shown
    assert f"entries {shown[0]}--" in client.get(f"{LONG}.tex?figure=slides&steps=40").text


@pytest.mark.parametrize("figure", ["calls", "matching", "tree", "strip", "slides", "bars", "log"])
def test_no_set_is_cut_short(figure):
    run = maths.trace("recursive", P, Q, ref.crowded(P, Q, 60, Random(4)))
    assert len(run.steps[1].positions) > 6
    options = {"page": "column", "step": 2} if figure in ("calls", "matching") else {}
    tex = "".join(draw(run, figure=figure, **options).render("tex").decode().split())
    assert r"\phi" in tex
    assert not re.search(r"\\\{[\d,]*\\ldots", tex)


def test_a_long_set_is_named_against_its_callers():
    run = maths.trace("recursive", P, Q, (*(0, 1, 0, 2) * 12, 2, 3))
    assert run.steps[2].positions == (*run.steps[1].positions, 47)
    figure = draw(run, figure="calls")
    assert r"=T\cup \{47\}" in figure.render("tex").decode()
    assert "call's caller" in figure.legend
    assert "found at step" in figure.legend


@pytest.mark.parametrize("entries", ["0-4", "55-61"])
def test_entries_outside_the_sequence_are_refused(entries):
    with pytest.raises(maths.NotApplicableError, match="1 to 60"):
        draw(RUN, entries=entries).render("svg")
