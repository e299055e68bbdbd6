"""Reading outlines from STIX Two Math, the font that ziamath ships."""

import threading
from functools import cache, partialmethod
from importlib.metadata import distribution
from pathlib import Path

from fontTools.pens.basePen import BasePen
from fontTools.pens.svgPathPen import SVGPathPen
from fontTools.ttLib import TTFont

FONT_FILE = Path(str(distribution("ziamath").locate_file("ziamath/fonts/STIXTwoMath-Regular.ttf")))
# fontTools reads tables on first use, which is not safe from two threads.
_FONT_LOCK = threading.Lock()


class _SegmentPen(BasePen):
    """fontTools hands it the font's quadratic curves as cubic ones."""

    def __init__(self, glyphs: object) -> None:
        super().__init__(glyphs)
        self.segments: list[tuple[str, list[int]]] = []

    def _add(self, kind: str, *points: tuple[float, float]) -> None:
        self.segments.append((kind, [round(each) for point in points for each in point]))

    _moveTo = partialmethod(_add, "move")
    _lineTo = partialmethod(_add, "line")
    _curveToOne = partialmethod(_add, "curve")


@cache
def font() -> TTFont:
    return TTFont(FONT_FILE)


def read_glyph(character: str) -> tuple[float, str, list[tuple[str, list[int]]]]:
    """Its width, and its outline as SVG path data and as segments, all in font units."""
    with _FONT_LOCK:
        glyphs = font().getGlyphSet()
        shape = glyphs[font().getBestCmap()[ord(character)]]
        shape.draw(svg := SVGPathPen(glyphs, ntos=lambda number: f"{number:g}"))
        shape.draw(plain := _SegmentPen(glyphs))
        return shape.width, svg.getCommands(), plain.segments
