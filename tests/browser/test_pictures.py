"""Every case as SVG in a browser, as PDF in Ghostscript and as PNG, compared as pictures."""

import base64
import subprocess

import pytest

from tests.figures.cases import FIGURES, fetch
from tests.figures.pictures import difference, image
from tests.provision import has_tex

DPI, BLUR, TOLERANCE = 300, 4, 0.03
# The other two of 500 entries are the same shapes again, in pictures of many megapixels.
NAMES = [name for name in FIGURES if name not in ("500 entries", "500 entries as copies")]
DRAW = """async ([source, width, height]) => {
  const picture = Object.assign(new Image(), { src: source });
  await picture.decode();
  const canvas = Object.assign(document.createElement("canvas"), { width, height });
  canvas.getContext("2d").drawImage(picture, 0, 0, width, height);
  return canvas.toDataURL();
}"""


@pytest.fixture(scope="module")
def page(browser):
    """One blank page serves for every picture."""
    with browser.new_context() as context:
        yield context.new_page()


def file(client, name, suffix):
    ground = "" if "background" in FIGURES[name][1] else "background=white"
    return fetch(client, name, suffix, f"dpi={DPI}&{ground}")


def in_browser(page, svg, size):
    drawn = page.evaluate(
        DRAW, [f"data:image/svg+xml;base64,{base64.b64encode(svg).decode()}", *size]
    )
    return image(base64.b64decode(drawn.partition(",")[2]))


def in_ghostscript(pdf):
    if not has_tex():
        pytest.skip("needs Ghostscript")
    smooth = ["-dGraphicsAlphaBits=4", f"-r{DPI}"]
    command = ["gs", "-q", "-dPDFSTOPONWARNING", "-sDEVICE=ppmraw", *smooth, "-o", "-", "-"]
    return image(subprocess.run(command, input=pdf, capture_output=True, check=True).stdout)


@pytest.mark.parametrize("name", NAMES)
def test_svg_pdf_and_png_are_the_same_picture(client, page, name):
    png = image(file(client, name, "png"))
    svg, pdf = (
        in_browser(page, file(client, name, "svg"), png.size),
        in_ghostscript(file(client, name, "pdf")),
    )
    assert pdf.size == pytest.approx(png.size, abs=1)
    # PDFium draws no line thinner than a pixel, and Ghostscript makes every shape a little bolder.
    tolerance = 4 * TOLERANCE if name == "500 entries in one line" else TOLERANCE
    assert difference(svg, png, BLUR) < tolerance
    assert difference(svg, pdf, BLUR) < tolerance + 2 * TOLERANCE


def test_the_tolerance_tells_one_step_from_the_next(client, page):
    path, _ = FIGURES["step"]
    png = image(file(client, "step", "png"))
    other = in_browser(page, client.get(f"{path}.svg?step=7&background=white").data, png.size)
    assert difference(other, png, BLUR) > 3 * TOLERANCE
