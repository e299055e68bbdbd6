"""What the drawings say, against the definitions."""

from random import Random

import pytest

from explorer import maths
from explorer.figures.drawings.copies import replacements
from explorer.maths.bijections.reciprocal import scan_for
from tests import reference as ref
from tests.figures.cases import ALGORITHM, SPARSE, STORY
from tests.markup import heights, svg


@pytest.mark.parametrize(
    ("steps", "expected"),
    [
        ("outer", "01022304 01122304 01120334 01122324 01120324"),
        ("ends", "01022304 01120324"),
        ("2-3", "01020304 01122334"),
    ],
)
def test_a_strip_shows_the_chosen_steps(client, steps, expected):
    drawing = svg(client, f"{STORY}.svg?figure=strip&steps={steps}")
    assert [
        ref.text(heights(path["d"])) for path in drawing.select(".lattice-path")
    ] == expected.split()


def test_a_strip_marks_changes_against_the_panel_before(client):
    drawing = svg(client, f"{STORY}.svg?figure=strip&steps=ends")
    assert [each["data-position"] for each in drawing.select(".changed")] == ["3", "5", "7"]
    tex = client.get(f"{STORY}.tex?figure=strip&steps=outer").text
    assert r"$\phi_{\geq \{1\}}$" in tex
    assert r"\phi^{-1}_{=\{1,5\}}$" in tex


@pytest.mark.parametrize(("steps", "nodes"), [("all", 17), ("outer", 8), ("ends", 1), ("3-4", 5)])
def test_a_tree_has_a_path_at_each_node(client, steps, nodes):
    drawing = svg(client, f"{STORY}.svg?figure=tree&paths=1&steps={steps}")
    assert len(drawing.select(".small-path")) == nodes


def edges(p, q, e):
    once = maths.trace("reciprocal", p, q, e)
    twice = maths.trace("reciprocal", p, q, once.output)
    scan = scan_for(once.p, once.q)
    rows = once.input, once.output, twice.output
    return rows, replacements(once, scan, 0) + replacements(twice, scan, 1)


def test_the_copies_are_those_of_the_papers_diagram():
    def cells(text):
        return [
            tuple((c.count("'"), int(c.strip("'"))) for c in edge.split(">"))
            for edge in text.split()
        ]

    _, found = edges("0102", "0112", "011223042526")
    arrows = "1'>3' 3'>5' 5>7' 7>9' 10>11' 2'>3'' 4'>5'' 5'>7'' 7'>9'' 9''>11''"
    dotted = "3>2' 4'>5 5'>7 7'>9 9>11 1'>3' 3'>5' 5''>7' 7''>9' 10''>11'"
    assert [each.arrow for each in found] == cells(arrows)
    assert [set(each.equality) for each in found] == list(map(set, cells(dotted)))


@pytest.mark.parametrize(
    ("p", "q"), [pair for pair in ref.SELF_OVERLAPPING if set(pair) != {"2010", "2120"}]
)
@pytest.mark.slow
def test_every_edge_of_the_copies_joins_equal_entries(p, q):
    rng, seen = Random(6), 0
    for _ in range(60):
        rows, found = edges(p, q, ref.crowded(ref.word(p), ref.word(q), 24, rng))
        for (a, i), (b, j) in (edge for each in found for edge in each):
            assert rows[a][i - 1] == rows[b][j - 1]
            seen += 1
    assert seen > 200


def test_the_log_is_indented_by_depth(client):
    assert client.get("/trace/recursive/0102/0112/010223.txt").text.splitlines() == [
        "p = 0102, q = 0112",
        "φ={1}(010223):",
        "│ φ≥{1}(010223) = 011223",
        "│ q at {1,3}: too many",
        "│ φ⁻¹={1,3}(011223):",
        "│ │ φ⁻¹≥{1,3}(011223) = 010203",
        "│ │ p at {1,3}: as wanted",
        "│ 010203",
        "│ φ≥{1}(010203) = 011203",
        "│ q at {1}: as wanted",
        "011203",
        "010223 ↦ 011203",
    ]


@pytest.mark.parametrize(
    ("steps", "stems"), [("all", 0), ("outer", 0), ("1-4", 1), ("2-3", 2), ("9-11", 0)]
)
def test_a_call_whose_later_steps_are_left_out_trails_off(client, steps, stems):
    query = f"?figure=tree&steps={steps}"
    assert client.get(f"{STORY}.svg{query}").text.count('class="left-out-branch"') == stems
    assert ("ends in dots" in client.get(f"{STORY}.summary{query}").json["legend"]) == bool(stems)


def test_a_caption_defines_just_the_maps_that_are_drawn(client):
    for query, has_change in ("figure=calls", False), ("steps=ends", False), ("steps=0-1", True):
        caption = client.get(f"{STORY}.summary?{query}").json["legend"]
        assert (r"\geq" in caption) == has_change
    assert "A transient occurrence" in client.get(f"{ALGORITHM}.summary?steps=2-3").json["legend"]


def test_a_call_without_its_argument_is_not_said_to_equal_its_result(client):
    tex = client.get(f"{SPARSE}.tex?figure=tree&page=article&steps=1-7").text
    assert " ".join(tex.split()).count(" returns ") == 1
