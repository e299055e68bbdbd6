"""Scenes of one size as an animation."""

from io import BytesIO

from PIL import Image

from explorer.figures.scene.inks import BACKGROUNDS
from explorer.figures.scene.shapes import Scene
from explorer.figures.writers.pdf_and_png import png

_CLEAR_INDEX, _FAINTEST_ALPHA = 255, 24


def gif(scenes: list[Scene], milliseconds: list[int], description: str, dpi: int) -> bytes:
    first, *rest = (_frame(scene, dpi) for scene in scenes)
    is_clear = not BACKGROUNDS[scenes[0].ink.background]
    clearing = {"transparency": _CLEAR_INDEX, "disposal": 2} if is_clear else {}
    first.save(
        file := BytesIO(),
        "GIF",
        save_all=True,
        append_images=rest,
        duration=milliseconds,
        loop=0,
        comment=description,
        **clearing,
    )
    return file.getvalue()


def _frame(scene: Scene, dpi: int) -> Image.Image:
    """A GIF's pixels are clear or solid, so soft edges are blended with the ink's usual ground."""
    drawn = Image.open(BytesIO(png(scene, "", dpi))).convert("RGBA")
    ground = Image.new("RGBA", drawn.size, "#" + scene.ink.colour("ground"))
    frame = (
        Image.alpha_composite(ground, drawn)
        .convert("RGB")
        .quantize(_CLEAR_INDEX, Image.Quantize.MAXCOVERAGE)
    )
    frame.paste(
        _CLEAR_INDEX, drawn.getchannel("A").point(lambda alpha: 255 * (alpha < _FAINTEST_ALPHA))
    )
    return frame
