"""A scene as PDF or PNG, by way of its SVG and Typst."""

import struct
import zlib
from functools import cache
from typing import Any

import typst

from explorer.figures.scene.shapes import Scene
from explorer.figures.writers.svg import standalone_svg

# Everything variable arrives as data, so that no text can become Typst markup.
_SOURCE = b"""
#let given = sys.inputs
#let (width, height) = (float(given.width) * 1pt, float(given.height) * 1pt)
#set document(title: given.title, description: given.description, date: none)
#set page(width: width, height: height, margin: 0pt, fill: if given.ground == "white" { white })
#place(image(bytes(given.svg), format: "svg", width: width, height: height, alt: given.title))
"""
_END_OF_PNG_HEADER = 33
_METRES_PER_INCH = 0.0254


def pdf(scene: Scene, description: str) -> bytes:
    # pdflatex warns of any later version.
    return _compile(scene, description, "clear", format="pdf", pdf_standards=["1.5"], timestamp=0)


def png(scene: Scene, description: str, dpi: int, background: str) -> bytes:
    """With the resolution and description, which Typst leaves out."""
    image = _compile(scene, description, background, format="png", ppi=dpi)
    per_metre = round(dpi / _METRES_PER_INCH)
    chunks = [
        _chunk(b"pHYs", struct.pack(">IIB", per_metre, per_metre, 1)),
        _text_chunk("Title", scene.title),
        _text_chunk("Description", description),
    ]
    return image[:_END_OF_PNG_HEADER] + b"".join(chunks) + image[_END_OF_PNG_HEADER:]


@cache
def _no_fonts() -> typst.Fonts:
    return typst.Fonts(include_system_fonts=False, include_embedded_fonts=False)


def _compile(scene: Scene, description: str, ground: str, **options: Any) -> bytes:
    width, height = scene.size
    inputs = {
        "svg": standalone_svg(scene, description),
        "width": f"{width:.2f}",
        "height": f"{height:.2f}",
        "title": scene.title,
        "description": description,
        "ground": ground,
    }
    output: bytes = typst.compile(_SOURCE, font_paths=_no_fonts(), sys_inputs=inputs, **options)
    return output


def _chunk(kind: bytes, data: bytes) -> bytes:
    return struct.pack(">I", len(data)) + kind + data + struct.pack(">I", zlib.crc32(kind + data))


def _text_chunk(key: str, text: str) -> bytes:
    return _chunk(b"iTXt", key.encode() + b"\0" * 5 + text.encode())
