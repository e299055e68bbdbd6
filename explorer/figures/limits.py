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
    player_steps: int


NO_LIMITS = FigureLimits(*[sys.maxsize] * len(FigureLimits._fields))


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


def check_file(scenes: list[Scene], options: Options, suffix: str, limits: FigureLimits) -> None:
    if (side := max(max(scene.size) for scene in scenes) * MM_PER_POINT) > limits.side_mm:
        raise LimitError(
            f"This figure would be {ceil(side):,} mm long, and the limit is {limits.side_mm:,} mm. "
            "Choose a smaller width, or fewer steps."
        )
    # A GIF holds a byte for each pixel, where a PNG needs four.
    most = limits.pixels * (4 if suffix == "gif" else 1)
    if (needed := pixels(scenes, options, suffix)) > most:
        raise LimitError(
            f"This {suffix.upper()} would have {needed:,} pixels, and the limit is {most:,}. "
            "Choose a lower dpi or a smaller width, or take the PDF or SVG."
        )
    if suffix == "tex" and (needed := tex_cost(scenes)) > limits.tikz_marks:
        raise LimitError(
            f"This TikZ picture would have {needed:,} labels and paths, and the limit is "
            f"{limits.tikz_marks:,}, which keeps it within TeX’s memory. Take the PDF, "
            "or choose fewer steps or look=plain."
        )


def pixels(scenes: list[Scene], options: Options, suffix: str) -> int:
    if suffix not in ("png", "gif"):
        return 0
    dpi = options.resolution(suffix)
    return sum(
        round(width * dpi / 72) * round(height * dpi / 72)
        for width, height in (s.size for s in scenes)
    )


def tex_cost(scenes: list[Scene]) -> int:
    """All the parts count, since a beamer frame or a queue of floats holds them at once."""
    return sum(tex_memory_cost(scene.shapes) for scene in scenes)
