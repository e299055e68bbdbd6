from itertools import combinations

import pytest

from tests import reference as ref
from tests.figures.cases import LONG, LONG_SEQUENCE, STORY
from tests.markup import heights, points, svg


@pytest.mark.parametrize(
    "address",
    [
        STORY,
        "/trace/recursive/1000/1110/0111022210",
        "/trace/iterative/100/110/01110221",
        "/trace/reciprocal/2120/2110/000024341103",
    ],
)
def test_the_highlights_are_exactly_the_occurrences(client, address):
    data = client.get(f"{address}.json").json
    patterns = {letter: ref.word(data[letter]) for letter in "pq"}
    length = len(patterns["p"])
    for number, step in enumerate(data["steps"]):
        e, drawing = tuple(step["sequence"]), svg(client, f"{address}.svg?step={number}")
        assert heights(drawing.select_one(".lattice-path")["d"]) == e
        arcs = []
        for letter, pattern in patterns.items():
            tints, feet = drawing.select(f".{letter}-tint"), drawing.select(f".{letter}-foot")
            for i, tint, foot in zip(ref.em(pattern, e), tints, feet, strict=True):
                outline = points(tint["d"])[1:-1]
                assert outline == [
                    (x, e[k]) for k in range(i - 1, i - 1 + length) for x in (k, k + 1)
                ]
                assert {x for x, _ in points(foot["d"])} == {i - 1, i - 1 + length}
                red, green, blue = bytes.fromhex(tint["fill"][1:])
                assert max(red, green, blue) == (blue if letter == "p" else green)
                arcs.append((i, points(tint.parent.select_one("[class$=arc]")["d"])[0][1]))
        for (i, level), (j, other_level) in combinations(arcs, 2):
            assert abs(i - j) >= length or level != other_level


def test_a_broken_path_still_shows_every_occurrence(client):
    drawing = svg(client, f"{LONG}.svg")
    shown = {int(each["data-position"]) for each in drawing.select("[data-pattern=p]")}
    assert shown == set(ref.em(ref.word("0102"), LONG_SEQUENCE))
    assert len(drawing.select(".entry-row > g, .long-entry-row > g")) == 500
