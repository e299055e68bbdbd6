"""One call on every sequence, against the definitions."""

import re
from itertools import product

import pypdfium2 as pdfium
import pytest

from tests import reference as ref
from tests.figures.cases import article
from tests.markup import points, words


def dots_and_lines(drawing):
    dots = {
        (float(dot.circle["cx"]) / 20, -float(dot.circle["cy"]) / 20): ref.word(
            dot.title.text.split(",")[0]
        )
        for dot in drawing.select(".dot")
    }

    def ends(line):
        first, *_, last = points(line["d"])
        return [
            dots[min(dots, key=lambda at: abs(at[0] - x) + abs(at[1] - y))]
            for x, y in (first, tip(line, last))
        ]

    def tip(line, last):
        head = line.find_next_sibling("path", class_=re.compile("head"))
        return points(head["d"])[0] if head else last

    changes = [ends(each) for each in drawing.select(".chain :is(.zig-change, .straight-change)")]
    return dots, changes, [ends(each) for each in drawing.select(".chain .zag-call")]


@pytest.mark.parametrize(
    ("pair", "size", "wanted"),
    [("0102/0112", 6, (1,)), ("0102/0112", 4, ()), ("100/110", 4, ()), ("0112/0102", 6, (3,))],
)
@pytest.mark.slow
def test_every_sequence_is_a_dot_and_every_line_is_true(html, pair, size, wanted):
    p, q = map(ref.word, pair.split("/"))
    positions = ",".join(map(str, wanted)) or "none"
    drawing = html(f"/pair/{pair}?size={size}&positions={positions}").select_one(".whole .wide")
    dots, changes, pairings = dots_and_lines(drawing)
    everything = list(product(*map(range, range(1, size + 1))))
    for pattern, is_above in ((p, True), (q, False)):
        drawn = sorted(e for (_, y), e in dots.items() if (y == 0) == is_above)
        assert drawn == [e for e in everything if set(wanted) <= set(ref.em(pattern, e))]
    assert len(changes) == len(dots) // 2
    assert all(ref.change(p, q, a, wanted) == b for a, b in changes)
    assert pairings
    assert all(ref.recursive(q, p, b, ref.em(q, b), []) == a for b, a in pairings)
    below = {x: e for (x, y), e in dots.items() if y}
    for (x, y), e in dots.items():
        assert y or below[x] == ref.recursive(p, q, e, ref.em(p, e), [])


def test_the_guide_has_55_and_5_of_which_5_zigzag(html):
    drawing = html("/guide").select_one("#why .wide")
    assert [words(each) for each in drawing.select(".p-letter")] == [
        "55 have p",
        "at exactly {1}",
        "5 more",
        "at {1,3}",
    ]
    assert (
        sorted(len(each.select(".dot")) for each in drawing.select(".chain")) == [2] * 50 + [4] * 5
    )


def test_what_is_not_drawn_is_counted(html):
    p, q = ref.word("0102"), ref.word("0112")
    avoiders = [e for e in product(*map(range, range(1, 8))) if not ref.em(p, e)]
    straight = sum(not ref.em(q, e) for e in avoiders)
    drawing = html("/pair/0102/0112?size=7&positions=none").select_one(".whole .wide")
    text = " ".join(map(words, drawing.select("text")))
    assert f"{len(avoiders):,} have no p" in text
    assert f"{straight:,} go straight" in text
    assert (
        f"Drawn: {len(drawing.select('.chain'))} of the {len(avoiders) - straight:,} zigzags"
        in text
    )


@pytest.mark.parametrize(
    "query", ["size=6&positions=1", "size=7&positions=none&colour=grey", "size=1"]
)
def test_it_exports_to_fit_a_page(client, pdflatex, query):
    for paper, kind, width in (("article", "article", 121), ("column", "IEEEtran", 80)):
        address = f"/pair/0102/0112/whole.%s?{query}&page={paper}"
        (page,) = pdfium.PdfDocument(client.get(address % "pdf").data)
        assert page.get_width() <= width * 72 / 25.4
        _, log = pdflatex(article(client.get(address % "tex" + "&caption=1").text, kind=kind))
        assert "Overfull" not in log


@pytest.mark.parametrize(
    ("address", "status", "reason"),
    [
        ("0102/0112/whole.svg?size=6&positions=1,2", 422, "No sequence of length 6"),
        ("0102/0112/whole.svg?size=9", 422, "the limit"),
        ("0102/0123/whole.svg", 422, "does not apply"),
        ("0102/0112/whole.gif", 404, ".svg"),
        ("0102/0112/whole.svg?positions=x", 400, "“x”"),
    ],
)
def test_a_refusal_names_its_cause(html, address, status, reason):
    assert reason in html(f"/pair/{address}", status).select_one("#refusal").text
