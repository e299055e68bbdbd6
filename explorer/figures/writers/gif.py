"""Scenes of one size as an animation."""

from collections.abc import Iterator
from io import BytesIO

import numpy as np
from PIL import Image

from explorer.figures.scene.inks import BACKGROUNDS
from explorer.figures.scene.shapes import Label, Row, Scene, leaves
from explorer.figures.writers.pdf_and_png import pngs
from explorer.maths.errors import Progress

_CLEAR_INDEX, _UNSEEN, _FAINTEST_ALPHA = 255, 254, 24
_ROWS_AT_ONCE = 256


def gif(
    scenes: list[Scene], milliseconds: list[int], description: str, dpi: int, progress: Progress
) -> bytes:
    frames = _frames(scenes, dpi, progress)
    is_clear = not BACKGROUNDS[scenes[0].ink.background]
    clearing = {"transparency": _CLEAR_INDEX, "disposal": 2} if is_clear else {}
    next(frames).save(
        file := BytesIO(),
        "GIF",
        save_all=True,
        append_images=frames,
        duration=milliseconds,
        loop=0,
        comment=description,
        optimize=False,
        **clearing,
    )
    return file.getvalue()


def _palette(scenes: list[Scene]) -> np.ndarray:
    """The ground, and each colour in use with its soft edges. Pillow's own ways to choose one
    either shift solid colours or take longer than all the drawing.
    """
    ink, colours = scenes[0].ink, set()
    for shape in leaves(shape for scene in scenes for shape in scene.shapes):
        if isinstance(shape, Label | Row):
            colours.add(ink.colour(shape.type.colour))
        else:
            colours.add(ink.fill(shape.style) if shape.style.fill else "")
            colours.add(shape.style.stroke and ink.colour(shape.style.stroke))
    colours |= {ink.colour("p"), ink.colour("q")}
    ground, *solids = (
        np.array([*bytes.fromhex(each)]) for each in (ink.colour("ground"), *sorted(colours - {""}))
    )
    shares = np.linspace(0, 1, (_UNSEEN - 1) // len(solids) + 1)[1:]
    shades = [ground + (solid - ground) * share for solid in solids for share in shares]
    return np.unique(np.rint([ground, *shades]).astype(np.int32), axis=0)


def _frames(scenes: list[Scene], dpi: int, progress: Progress) -> Iterator[Image.Image]:
    """A GIF's pixels are clear or solid, so soft edges are blended with the ink's usual ground."""
    palette, ink = _palette(scenes), scenes[0].ink
    nearest = np.full(2**24, _UNSEEN, np.uint8)

    def indices(band: Image.Image) -> np.ndarray:
        if not BACKGROUNDS[ink.background]:
            ground = Image.new("RGBA", band.size, "#" + ink.colour("ground"))
            band = Image.alpha_composite(ground, band)
        colours = np.asarray(band).view("<u4")[..., 0] & 0xFFFFFF
        found: np.ndarray = nearest.take(colours)
        if len(new := np.unique(colours[found == _UNSEEN])):
            channels = new.astype(np.int32)[:, None, None] >> [0, 8, 16] & 0xFF
            nearest[new] = ((channels - palette) ** 2).sum(axis=2).argmin(axis=1)
            found = nearest.take(colours)
        return found

    for index, image in enumerate(pngs(scenes, dpi)):
        progress(index / len(scenes))
        drawn = Image.open(BytesIO(image))
        width, height = drawn.size
        bands = (
            drawn.crop((0, top, width, min(top + _ROWS_AT_ONCE, height))).convert("RGBA")
            for top in range(0, height, _ROWS_AT_ONCE)
        )
        pixels = np.concatenate(list(map(indices, bands)))
        if not BACKGROUNDS[ink.background]:
            pixels[np.asarray(drawn.getchannel("A")) < _FAINTEST_ALPHA] = _CLEAR_INDEX
        frame = Image.fromarray(pixels)
        frame.putpalette(palette.astype(np.uint8).tobytes().ljust(768, b"\0"))
        yield frame
