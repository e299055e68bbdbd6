"""Colour, on other grounds and through other programs."""

import subprocess
from io import BytesIO

import numpy as np
import pypdfium2 as pdfium
import pytest
from bs4 import BeautifulSoup
from PIL import Image, ImageSequence

from explorer import maths
from explorer.figures import draw
from explorer.figures.scene.formula import as_text
from explorer.figures.wording.sentences import sentence
from tests.figures.cases import STORY, article
from tests.markup import svg

RUN = maths.trace("recursive", "0102", "0112", "01022304")


def lightness(colour):
    """CIE L*."""
    red, green, blue = (((each / 255 + 0.055) / 1.055) ** 2.4 for each in bytes.fromhex(colour[1:]))
    return 116 * (0.2126 * red + 0.7152 * green + 0.0722 * blue) ** (1 / 3) - 16


def pixels(page, **options):
    return np.asarray(page.render(scale=3, **options).to_pil().convert("RGB"), dtype=int)


def test_the_tints_differ_in_lightness(client):
    drawing = svg(client, f"{STORY}.svg")
    p, q = (lightness(drawing.select_one(f".{letter}-tint")["fill"]) for letter in "pq")
    assert q - p > 12


def test_light_ink_is_light(client):
    assert (
        lightness(svg(client, f"{STORY}.svg?ink=light").select_one(".lattice-path")["stroke"]) > 90
    )


@pytest.mark.filterwarnings("ignore:document does nothing")
@pytest.mark.parametrize(("background", "corner"), [("white", 255), ("black", 0), ("clear", 128)])
def test_every_format_honours_the_background(pdflatex, background, corner):
    figure = draw(RUN, background=background, document=True, steps="0-1")
    grey = (128, 128, 128, 255)
    (typeset,), _ = pdflatex(figure.render("tex").decode())
    for page in (typeset, pdfium.PdfDocument(figure.render("pdf"))[0]):
        assert pixels(page, fill_color=grey)[3, 3, 0] == corner
    for suffix in ("png", "gif"):
        image = Image.open(BytesIO(figure.render(suffix))).convert("RGBA")
        assert (
            Image.alpha_composite(Image.new("RGBA", image.size, grey), image).getpixel((1, 1))[0]
            == corner
        )
    ground = BeautifulSoup(figure.render("svg"), "html.parser").select_one("svg > rect")
    assert (int(ground["fill"][1:3], 16) if ground else 128) == corner


def test_postscript_gives_the_same_picture(pdflatex, tmp_path):
    scan = maths.trace("reciprocal", "0102", "0112", "011223042526")
    body = "\n\n".join(draw(each, step=3).render("tex").decode() for each in (RUN, scan))
    (direct,), _ = pdflatex(article(body))
    for command in ("latex figure", "dvips -t letter figure", "ps2pdf figure.ps by-ps.pdf"):
        subprocess.run(command.split(), cwd=tmp_path, check=True, capture_output=True)
    by_postscript = pdfium.PdfDocument((tmp_path / "by-ps.pdf").read_bytes())[0]
    inks = [(255 - pixels(page)).sum() for page in (direct, by_postscript)]
    assert inks[1] == pytest.approx(inks[0], rel=0.1)


def test_french_babel_and_beamers_colours_leave_a_picture_alone(pdflatex):
    picture = draw(RUN, step=2, colour="grey").render("tex").decode()
    preamble = r"\usepackage[french]{babel}\usepackage{tikz}\usetikzlibrary{babel}"
    preamble += r"\setbeamercolor{math text}{fg=green}\setbeamertemplate{navigation symbols}{}"
    body = rf"\begin{{frame}}{picture}\end{{frame}}"
    body += rf"\begin{{frame}}\resizebox{{4cm}}{{!}}{{{picture}}}\end{{frame}}"
    document, _ = pdflatex(article(body, preamble, "beamer"))
    assert len(document) == 2
    for colours in map(pixels, document):
        assert (colours.max(axis=2) - colours.min(axis=2)).max() < 8


def test_in_grey_the_old_height_has_a_halo_against_the_hatching(client):
    (change,) = svg(client, f"{STORY}.svg?step=1&colour=grey").select(".changed")
    halo, outline = change.select(".halo, .old-height")
    # Entry 3 spans x = 40 to 60. Its stem stands in the middle, away from the path's own edges.
    assert (halo["d"], halo["stroke"]) == ("M50 -20 50 -2.8", "#FFFFFF")  # clear of the axis
    assert outline["d"] == "M50 -20 50 0M45.2 0 54.8 0"


def test_a_gif_has_a_frame_for_each_step_and_time_to_read_it(client):
    animation = Image.open(BytesIO(client.get(f"{STORY}.gif?dpi=60").data))
    assert animation.n_frames == 12
    trace = maths.trace("recursive", "0102", "0112", "01022304")
    counts = [len(as_text(sentence(trace, step)).split()) for step in range(12)]
    durations = [frame.info["duration"] for frame in ImageSequence.Iterator(animation)]
    assert all(time >= 200 * words for time, words in zip(durations, counts, strict=True))
    assert durations[counts.index(max(counts))] > min(durations)
