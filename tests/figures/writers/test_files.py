import re
import time
import zlib
from concurrent.futures import ThreadPoolExecutor
from xml.etree import ElementTree

import numpy as np
import pypdfium2 as pdfium
import pytest
from PIL import ImageOps

from explorer.figures import draw
from explorer.figures.writers import pixels
from explorer.web import create_app
from tests.figures.cases import FIGURES, STORY, fetch
from tests.figures.pictures import image


@pytest.mark.parametrize("name", FIGURES)
def test_svg_stands_alone(client, name):
    data = fetch(client, name, "svg")
    elements = list(ElementTree.fromstring(data).iter())
    assert not {each.tag.split("}")[1] for each in elements} & {"text", "style", "image", "script"}
    assert b"var(" not in data
    assert b"font" not in data
    ids = {each.get("id") for each in elements}
    links = {each.get("{http://www.w3.org/1999/xlink}href") for each in elements} - {None}
    assert links
    assert {link.removeprefix("#") for link in links} <= ids


@pytest.mark.parametrize("name", FIGURES)
def test_pdf_is_vector_and_cropped(client, name):
    document = pdfium.PdfDocument(fetch(client, name, "pdf"))
    (page,) = document
    assert document.get_version() == 15
    assert pdfium.raw.FPDF_PAGEOBJ_IMAGE not in {each.type for each in page.get_objects()}
    picture = page.render(scale=1).to_pil().convert("L")
    left, top, right, bottom = ImageOps.invert(picture).getbbox()
    margins = left, top, picture.width - right, picture.height - bottom
    # TeX sets long labels wider than our font does, and room is left for that on the right.
    assert max(margins) <= max(8, 0.12 * picture.width * bool(re.search("tree|matching", name)))


def test_pdf_has_its_title_and_no_transparency(client):
    data = client.get(f"{STORY}.pdf?step=6").data
    title = pdfium.PdfDocument(data).get_metadata_value("Title")
    assert title == "Step 6 of the recursive map on 01022304, p = 0102, q = 0112"
    streams = re.findall(rb"stream\n(.*?)\nendstream", data, re.DOTALL)
    everything = data + b"".join(map(zlib.decompress, streams))
    assert b"/MediaBox" in everything
    assert not re.search(rb"/ExtGState|/Group|/SMask|/Font", everything)


def test_pdfium_is_called_by_one_thread_at_a_time(monkeypatch):
    inside, most, render = [], [], pdfium.raw.FPDF_RenderPageBitmap

    def slowly(*arguments):
        inside.append(None)
        time.sleep(0.05)
        most.append(len(inside))
        render(*arguments)
        inside.pop()

    monkeypatch.setattr(pdfium.raw, "FPDF_RenderPageBitmap", slowly)
    with ThreadPoolExecutor(4) as threads:
        files = set(threads.map(lambda _: draw("0102").render("png"), range(4)))
    assert (len(files), most) == (1, [1] * 4)


def test_a_png_drawn_in_bands_has_no_seams(monkeypatch):
    whole = np.asarray(image(draw("01022304", p="0102").render("png")), dtype=int)
    monkeypatch.setattr(pixels, "_PIXELS_AT_ONCE", 50_000)
    banded = np.asarray(image(draw("01022304", p="0102").render("png")), dtype=int)
    assert whole.size > 10 * 50_000
    assert np.abs(whole - banded).max() < 32


def test_png_records_its_resolution_and_ground(client):
    usual = image(client.get(f"{STORY}.png?width=2in").data)
    clear = image(client.get(f"{STORY}.png?width=2in&dpi=150&background=clear").data)
    assert (usual.width, round(usual.info["dpi"][0])) == (600, 300)
    assert (clear.width, round(clear.info["dpi"][1])) == (300, 150)
    assert usual.convert("RGBA").getpixel((0, 0)) == (255, 255, 255, 255)
    assert clear.getpixel((0, 0))[3] == 0


def test_greyscale_has_no_colour_and_hatches_q(client):
    pixels = np.asarray(image(client.get(f"{STORY}.png?colour=grey").data).convert("RGB"))
    assert (pixels.max(axis=2) == pixels.min(axis=2)).all()
    text = client.get(f"{STORY}.svg?colour=grey").text
    assert (text.count('class="q-hatch"'), text.count('class="p-tint"')) == (1, 1)


@pytest.mark.parametrize(
    ("query", "grid", "diagonal", "entries"),
    [
        ("", True, True, True),
        ("grid=0", False, True, True),
        ("diagonal=no", True, False, True),
        ("look=plain", False, False, False),
        ("look=plain&grid=1&diagonal=1", True, True, False),
    ],
)
def test_options_turn_parts_on_and_off(client, query, grid, diagonal, entries):
    text = client.get(f"{STORY}.svg?{query}").text
    shown = [f'class="{name}"' in text for name in ("grid-line", "diagonal", "entry-row")]
    assert shown == [grid, diagonal, entries]


@pytest.mark.parametrize("suffix", ["svg", "png", "pdf", "tex"])
def test_a_file_is_repeatable_named_and_carries_its_permalink(client, suffix):
    response = client.get(f"{STORY}.{suffix}?step=6")
    again = (
        create_app({"WILF_WORKERS": 0})
        .test_client()
        .get(f"{STORY}.{suffix}?utm=x&gclid=x&mc_eid=x&step=6")
    )
    assert again.data == response.data
    name = f"recursive-0102-0112-01022304-step6.{suffix}"
    assert response.headers["Content-Disposition"] == f"inline; filename={name}"
    described = {
        "png": lambda: image(response.data).text["Description"],
        "pdf": lambda: pdfium.PdfDocument(response.data).get_metadata_value("Subject"),
    }.get(suffix, lambda: response.text)()
    assert f"{STORY}?step=6" in described


@pytest.mark.parametrize(
    ("address", "status", "advice"),
    [
        ("/trace/recursive/0102/0112/01120314451607780990.pdf?figure=strip", 422, "steps=outer"),
        (f"{STORY}.png?dpi=90000", 422, "lower dpi"),
        (f"{STORY}.gif?width=2400mm&height=40mm&dpi=720&part=1", 422, "no GIF can pass 65,535"),
        (f"{STORY}.svg?width=9000mm", 422, "smaller width"),
        (f"{STORY}.svg?width=0", 422, "at least 5 mm"),
        (f"{STORY}.svg?width=wide", 400, "such as 80mm"),
        (f"{STORY}.svg?figure=log", 422, ".tex"),
        (
            f"{STORY}.svg?figure=pie",
            400,
            "step, strip, tree, calls, matching, bars, copies, cases, slides, player or log",
        ),
        (f"{STORY}.svg?figure=strip&steps=5-2", 400, "rising ranges"),
        (f"{STORY}.svg?figure=strip&steps=5-12", 422, "has 11 steps"),
        (f"{STORY}.svg?stpe=3", 400, "Did you mean step?"),
        (f"{STORY}.tex?figure=log&steps=outer", 422, "every step"),
        (f"{STORY}.jpg", 404, ".svg"),
        (f"{STORY}.svg?scale=0.5", 400, "Did you mean width?"),
        (f"{STORY}.svg?page=a4", 400, "article, wide, column, spread, slide or widescreen"),
        (f"{STORY}.svg?type=5pt", 400, "from 7pt"),
        (f"{STORY}.svg?height=1cm", 422, "more height"),
        (f"{STORY}.svg?page=slide&width=0", 422, "more width"),
        (f"{STORY}.svg?page=slide&part=2", 422, "has 1 part"),
        (f"{STORY}.svg?figure=strip&page=column&columns=5", 422, "fewer columns"),
        (f"{STORY}.gif?figure=tree", 422, "always figure=slides"),
        (f"{STORY}.svg?figure=player", 422, ".html"),
        ("/trace/recursive/1000/1110/001000.svg?figure=copies", 422, "only 0102/0112"),
    ],
)
def test_a_refused_figure_says_what_to_do(html, address, status, advice):
    assert advice in html(address, status).select_one("#refusal").text
