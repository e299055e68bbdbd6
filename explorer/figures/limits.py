"""How large a figure the site will draw. Python callers have no limits."""

import sys
from math import ceil
from typing import NamedTuple

from explorer.figures.options import Options
from explorer.figures.scene.shapes import MM_PER_POINT, Scene
from explorer.figures.writers.tikz import tex_memory_cost
from explorer.maths.errors import LimitError
from explorer.maths.words.notation import pluralised

_NARROWING = (
    "Choose fewer steps: the outermost (steps=outer), input and image (steps=ends), "
    "or a range (steps=0-5)."
)


class FigureLimits(NamedTuple):
    steps: int
    entries: int
    side_mm: int
    pixels: int
    tikz_marks: int


NO_LIMITS = FigureLimits(*[sys.maxsize] * 5)


def check_steps(steps: int, n: int, limits: FigureLimits) -> None:
    if steps > limits.steps:
        raise LimitError(
            f"This figure would show {pluralised(steps, 'sequence')}, and the limit is "
            f"{limits.steps:,}. {_NARROWING}"
        )
    if steps * n > limits.entries:
        raise LimitError(
            f"This figure would show {steps * n:,} entries, and the limit is "
            f"{limits.entries:,}. {_NARROWING}"
        )


def check_file(scene: Scene, options: Options, suffix: str, limits: FigureLimits) -> None:
    if (side := max(scene.size) * MM_PER_POINT) > limits.side_mm:
        raise LimitError(
            f"This figure would be {ceil(side):,} mm long, and the limit is {limits.side_mm:,} mm. "
            "Choose a smaller width, or fewer steps."
        )
    if suffix == "png" and (pixels := png_pixels(scene, options)) > limits.pixels:
        raise LimitError(
            f"This PNG would have {pixels:,} pixels, and the limit is {limits.pixels:,}. "
            "Choose a lower dpi or a smaller width, or take the PDF or SVG."
        )
    if suffix == "tex" and (needed := tex_memory_cost(scene.shapes)) > limits.tikz_marks:
        raise LimitError(
            f"This TikZ picture would have {needed:,} labels and paths, and the limit is "
            f"{limits.tikz_marks:,}, which keeps it within TeX’s memory. Take the PDF, "
            "or choose fewer steps or look=plain."
        )


def png_pixels(scene: Scene, options: Options) -> int:
    width, height = (round(length * options.dpi / 72) for length in scene.size)
    return width * height
