"""Scenes as PDF or PNG, by way of their SVG and Typst."""

import json
import os
import struct
import zlib
from collections.abc import Iterator
from concurrent.futures import ThreadPoolExecutor
from functools import cache
from math import prod
from typing import Any

import typst

from explorer.figures.scene.inks import BACKGROUNDS
from explorer.figures.scene.shapes import Scene
from explorer.figures.writers.svg import standalone_svg

# Everything variable arrives as data, so that no text can become Typst markup.
_SOURCE = b"""
#let given = json(bytes(sys.inputs.figure))
#set document(title: given.title, description: given.description, date: none)
#for part in given.parts {
  let (width, height) = (part.width * 1pt, part.height * 1pt)
  let picture = image(bytes(part.svg), format: "svg", width: width, height: height, alt: part.title)
  let ground = if part.ground != "" { rgb(part.ground) }
  page(width: width, height: height, margin: 0pt, fill: ground, place(picture))
}
"""
_MANY_PIXELS = 2_000_000
_END_OF_PNG_HEADER = 33
_METRES_PER_INCH = 0.0254


def pdf(scenes: list[Scene], description: str) -> bytes:
    # pdflatex warns of any later version.
    return _compile(scenes, description, format="pdf", pdf_standards=["1.5"], timestamp=0)


def png(scene: Scene, description: str, dpi: int) -> bytes:
    """With the resolution and description, which Typst leaves out."""
    image = _compile([scene], description, format="png", ppi=dpi)
    if prod(scene.size) * (dpi / 72) ** 2 > _MANY_PIXELS:
        # Typst keeps each picture until it has gone unused for ten compilations.
        for _ in range(11):
            typst.compile(b"", font_paths=_no_fonts())
    per_metre = round(dpi / _METRES_PER_INCH)
    chunks = [
        _chunk(b"pHYs", struct.pack(">IIB", per_metre, per_metre, 1)),
        _text_chunk("Title", scene.title),
        _text_chunk("Description", description),
    ]
    return image[:_END_OF_PNG_HEADER] + b"".join(chunks) + image[_END_OF_PNG_HEADER:]


def pngs(scenes: list[Scene], dpi: int) -> Iterator[bytes]:
    """Each is rendered while the one before it is in use."""
    with ThreadPoolExecutor(1) as renderer:
        coming = renderer.submit(png, scenes[0], "", dpi)
        for scene in scenes[1:]:
            ready, coming = coming, renderer.submit(png, scene, "", dpi)
            yield ready.result()
        yield coming.result()


@cache
def _first_process() -> int:
    """The one in which Typst started its threads, which a fork does not copy."""
    return os.getpid()


@cache
def _no_fonts() -> typst.Fonts:
    return typst.Fonts(include_system_fonts=False, include_embedded_fonts=False)


def _compile(scenes: list[Scene], description: str, **options: Any) -> bytes:
    if _first_process() != os.getpid():
        raise RuntimeError(
            "A process that was forked after a PDF or PNG was made cannot make one. "
            'Start it with multiprocessing.get_context("spawn").'
        )
    parts = [
        {
            "svg": standalone_svg(scene, description),
            "width": round(scene.size[0], 2),
            "height": round(scene.size[1], 2),
            "title": scene.title,
            "ground": BACKGROUNDS[scene.ink.background],
        }
        for scene in scenes
    ]
    figure = json.dumps({"title": scenes[0].title, "description": description, "parts": parts})
    output: bytes = typst.compile(
        _SOURCE, font_paths=_no_fonts(), sys_inputs={"figure": figure}, **options
    )
    return output


def _chunk(kind: bytes, data: bytes) -> bytes:
    return struct.pack(">I", len(data)) + kind + data + struct.pack(">I", zlib.crc32(kind + data))


def _text_chunk(key: str, text: str) -> bytes:
    return _chunk(b"iTXt", key.encode() + b"\0" * 5 + text.encode())
