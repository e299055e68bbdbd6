from io import BytesIO
from itertools import combinations

import numpy as np
import pypdfium2 as pdfium
import pytest
from bs4 import BeautifulSoup
from PIL import Image

from explorer import maths
from explorer.figures import draw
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


def rendered(figure, suffix, pdflatex):
    """The SVG is what the PNG and the PDF are made from."""
    if suffix in ("png", "gif"):
        return Image.open(BytesIO(figure.render(suffix))).convert("RGB")
    document = pdflatex(figure.render("tex").decode())[0] if suffix == "tex" else None
    page = (document or pdfium.PdfDocument(figure.render("pdf")))[0]
    return page.render(scale=4).to_pil().convert("RGB")


@pytest.mark.filterwarnings("ignore:.*nothing for")
@pytest.mark.parametrize("suffix", ["png", "pdf", "tex", "gif"])
@pytest.mark.parametrize("colour", ["grey", "colour"])
def test_every_column_of_every_occurrence_shows_its_mark(pdflatex, suffix, colour):
    run = maths.trace("recursive", "0102", "0112", "01022304")
    for number in (0, 4, 8):
        options = {"look": "plain", "colour": colour, "background": "white", "document": True}
        which = {"figure": "slides", "steps": number} if suffix == "gif" else {"step": number}
        figure = draw(run, dpi=300, page="slide", **which, **options)
        drawing = BeautifulSoup(figure.render("svg"), "html.parser")
        left, top, width, _ = map(float, drawing.svg["viewbox"].split())
        pixels = np.asarray(rendered(figure, suffix, pdflatex), dtype=float)
        zoom, e = pixels.shape[1] / width, run.steps[number].sequence
        outline = points(drawing.select_one(".lattice-path")["d"])
        covers = [{i + k for i in ref.em(each, e) for k in range(4)} for each in (run.p, run.q)]
        for column, ((x, y), (end, _)) in enumerate(
            zip(outline[::2], outline[1::2], strict=True), 1
        ):
            # A column of height 0 has only its foot.
            low, high = (0.15, y - 0.15) if y else (-0.11, -0.06)
            rows, columns = (
                slice(round((20 * a - origin) * zoom), round((20 * b - origin) * zoom))
                for a, b, origin in ((-high, -low, top), (x + 0.15, end - 0.15, left))
            )
            patch = pixels[rows, columns].reshape(-1, 3)
            red, green, blue = np.median(patch, axis=0)
            if colour == "grey":
                seen = np.percentile(patch, 90) < 240, np.ptp(patch.mean(axis=1)) > 40
            else:
                seen = blue > red + 40, green > red + 30 and green > blue - 35
            assert seen == tuple(column in each for each in covers), (number, column)
