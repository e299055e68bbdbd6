"""Scenes as PNG or GIF, by way of their PDF. Only this module imports PDFium and Pillow."""

import struct
import threading
import zlib
from collections.abc import Iterator
from contextlib import closing
from io import BytesIO
from math import ceil

import pypdfium2 as pdfium
from PIL import Image, ImageChops
from PIL.GifImagePlugin import getdata, getheader

from explorer.figures.scene.inks import BACKGROUNDS
from explorer.figures.scene.shapes import Label, Row, Scene, leaves
from explorer.figures.writers.artwork import Artwork
from explorer.figures.writers.pdf import pdf
from explorer.figures.writers.png_chunks import about, chunk

# PDFium allows one call at a time, even on different documents. Closing one is a call too.
_PDFIUM_LOCK = threading.Lock()
_CLEAR_INDEX = 255
_FAINTEST_ALPHA = 24
_PIXELS_AT_ONCE = 2_000_000
_PNG_SIGNATURE = b"\x89PNG\r\n\x1a\n"
_PNG_RGB = 2
_PNG_RGBA = 6
_PNG_EFFORT = 3
_Colour = tuple[int, ...]


def png(artwork: Artwork) -> bytes:
    """The PNG, packed row by row. Pillow would hold every row, and take three times as long."""
    (scene,) = artwork.scenes
    packer, packed = zlib.compressobj(_PNG_EFFORT), list[bytes]()
    for band in _bands(artwork, scene):
        pixels, length = band.tobytes(), band.width * len(band.mode)
        # The zero before each row says that it is not filtered.
        packed += (
            packer.compress(b"\0" + pixels[k : k + length]) for k in range(0, len(pixels), length)
        )
    colours = _PNG_RGBA if _is_clear(scene) else _PNG_RGB
    header = chunk(b"IHDR", struct.pack(">IIBB3x", *artwork.pixels(scene), 8, colours))
    image = chunk(b"IDAT", b"".join(packed) + packer.flush())
    return _PNG_SIGNATURE + header + about(artwork) + image + chunk(b"IEND", b"")


def gif(artwork: Artwork) -> bytes:
    """The scenes as the frames of a GIF. They must all be of one size."""
    is_clear, file, before = _is_clear(artwork.scenes[0]), BytesIO(), None
    clearing = {"transparency": _CLEAR_INDEX, "disposal": 2} if is_clear else {}
    # Frame by frame, since Pillow's `save` would hold them all.
    for scene, frame in zip(artwork.scenes, _frames(artwork), strict=True):
        box = (0, 0, *frame.size)
        if before is None:
            about_all = {"loop": 0, "comment": artwork.description, "optimize": False, **clearing}
            file.writelines(getheader(frame, info=about_all)[0])
        elif not is_clear:
            # On a solid ground only what has changed need be drawn again.
            box = ImageChops.subtract_modulo(frame, before).getbbox() or (0, 0, 1, 1)
        part = frame if box == (0, 0, *frame.size) else frame.crop(box)
        file.writelines(getdata(part, box[:2], duration=scene.milliseconds, **clearing))
        before = frame
    return file.getvalue() + b";"


def _is_clear(scene: Scene) -> bool:
    return not BACKGROUNDS[scene.ink.background]


def _bands(artwork: Artwork, scene: Scene) -> Iterator[Image.Image]:
    """The scene's image from the top down, so many rows at a time as take little memory."""
    data, (width, height) = (
        pdf(artwork._replace(scenes=[scene]), compress=False),
        artwork.pixels(scene),
    )
    rows, raw = ceil(_PIXELS_AT_ONCE / width), pdfium.raw
    layout = raw.FPDFBitmap_BGRA if _is_clear(scene) else raw.FPDFBitmap_BGR
    with _PDFIUM_LOCK, closing(pdfium.PdfDocument(data)) as document:
        page = document[0]
        for top in range(0, height, rows):
            size = width, min(rows, height - top)
            with closing(pdfium.PdfBitmap.new_native(*size, layout, rev_byteorder=True)) as band:
                # The page's own `render` takes a scale, and would round the size up.
                raw.FPDF_RenderPageBitmap(
                    band, page, 0, -top, width, height, 0, raw.FPDF_REVERSE_BYTE_ORDER
                )
                yield band.to_pil()


def _frames(artwork: Artwork) -> Iterator[Image.Image]:
    palette = _palette(artwork.scenes)
    matcher = Image.new("P", (1, 1))
    matcher.putpalette([channel for cell in palette for channel in cell])
    colours = bytes(channel for colour in palette.values() for channel in colour)
    for index, scene in enumerate(artwork.scenes):
        artwork.progress(index / len(artwork.scenes))
        frame, top = Image.new("P", artwork.pixels(scene)), 0
        for band in _bands(artwork, scene):
            frame.paste(_indexed(band, matcher, scene.ink.colour("ground")), (0, top))
            top += band.height
        frame.putpalette(colours.ljust(3 * 256, b"\0"))
        yield frame


def _indexed(band: Image.Image, matcher: Image.Image, ground: str) -> Image.Image:
    """The band in a GIF's colours, which are clear or solid. Soft edges blend with the ground."""
    if band.mode == "RGB":
        return band.quantize(palette=matcher, dither=Image.Dither.NONE)
    solid = Image.new("RGB", band.size, f"#{ground}")
    solid.paste(band, mask=band)
    indexed = _indexed(solid, matcher, ground)
    unseen = band.getchannel("A").point(lambda alpha: 255 if alpha < _FAINTEST_ALPHA else 0)
    indexed.paste(_CLEAR_INDEX, mask=unseen)
    return indexed


def _palette(scenes: list[Scene]) -> dict[_Colour, _Colour]:
    """The GIF's colours: the ground, each colour in use, and blends of the two for soft edges.

    Pillow drops two bits of each channel when it matches a pixel, which would shift solid colours.
    So each key is a colour with those bits dropped, and its value is the true colour.
    """
    ink = scenes[0].ink
    used = {ink.colour("p"), ink.colour("q")}
    for shape in leaves(shape for scene in scenes for shape in scene.shapes):
        if isinstance(shape, Label | Row):
            used.add(ink.colour(shape.type.colour))
            continue
        if shape.style.fill:
            used.add(ink.fill(shape.style))
        if shape.style.stroke:
            used.add(ink.colour(shape.style.stroke))
    ground, *solids = (tuple(bytes.fromhex(each)) for each in (ink.colour("ground"), *sorted(used)))
    shades = (_CLEAR_INDEX - 1) // len(solids)
    blends = [
        tuple(
            round(low + (high - low) * shade / shades)
            for low, high in zip(ground, solid, strict=True)
        )
        for solid in solids
        for shade in range(1, shades)
    ]
    # Where two fall together the later one stays.
    return {
        tuple(channel & ~3 for channel in colour): colour for colour in (*blends, *solids, ground)
    }
