"""The one table of formats. Everything else asks a format what is true of it, never its suffix."""

from collections.abc import Callable, Iterable
from dataclasses import dataclass

from explorer.figures import limits
from explorer.figures.data import trace_json, trace_text
from explorer.figures.options import Options
from explorer.figures.scene.inks import Ink
from explorer.figures.writers.artwork import Artwork
from explorer.figures.writers.pdf import pdf
from explorer.figures.writers.svg import svg
from explorer.figures.writers.tikz import tex
from explorer.maths.bijections.traces import Trace
from explorer.maths.words.notation import listed


@dataclass(frozen=True)
class Format:
    """A format with no writer of its own is written by the kind that has it."""

    suffix: str
    label: str
    media_type: str
    options: tuple[str, ...] = ()
    """The options that it takes and some other formats do not."""

    def takes(self, option: str) -> bool:
        return option in self.options or option not in _FORMAT_OPTIONS


@dataclass(frozen=True, kw_only=True)
class DataFormat(Format):
    """A format that holds the trace itself, so no kind or option bears on it."""

    write: Callable[[Trace], bytes]


@dataclass(frozen=True, kw_only=True)
class PictureFormat(Format):
    write: Callable[[Artwork], bytes]
    check: Callable[[Artwork, limits.FigureLimits], None] | None = None
    """Refuses what is past the limits that are its own."""
    has_pages: bool = False
    """Whether a file holds every part of a figure, or only one."""
    is_animated: bool = False
    dpi: int = 0
    """Its usual resolution, or 0 if it has no pixels."""
    backgrounds: tuple[str, str] = ("clear", "clear")
    """What it usually has behind dark ink, and behind light."""

    def ink(self, options: Options) -> Ink:
        is_pale = options.ink == "light" if options.ink else options.background == "black"
        behind_dark, behind_pale = self.backgrounds
        background = options.background or (behind_pale if is_pale else behind_dark)
        return Ink(options.colour == "grey", is_pale, background)


# Pixels need compiled libraries, which are not loaded until then.
def _png(artwork: Artwork) -> bytes:
    from explorer.figures.writers.pixels import png

    return png(artwork)


def _gif(artwork: Artwork) -> bytes:
    from explorer.figures.writers.pixels import gif

    return gif(artwork)


SVG = PictureFormat("svg", "SVG", "image/svg+xml", write=svg)
PNG = PictureFormat(
    "png",
    "PNG",
    "image/png",
    ("dpi",),
    write=_png,
    check=limits.check_png,
    dpi=300,
    backgrounds=("white", "clear"),
)
PDF = PictureFormat("pdf", "PDF", "application/pdf", write=pdf, has_pages=True)
TEX = PictureFormat(
    "tex", "LaTeX", "text/plain", ("document",), write=tex, check=limits.check_tex, has_pages=True
)
GIF = PictureFormat(
    "gif",
    "GIF",
    "image/gif",
    ("dpi",),
    write=_gif,
    check=limits.check_gif,
    has_pages=True,
    is_animated=True,
    dpi=200,
    backgrounds=("white", "black"),
)
HTML = Format("html", "HTML", "text/html")
JSON = DataFormat("json", "JSON", "application/json", write=trace_json)
TEXT = DataFormat("txt", "text", "text/plain", write=trace_text)

FORMATS = {each.suffix: each for each in (SVG, PNG, PDF, TEX, GIF, HTML, JSON, TEXT)}
_FORMAT_OPTIONS = {option for each in FORMATS.values() for option in each.options}
FIGURE_FORMATS = tuple(each for each in FORMATS.values() if not isinstance(each, DataFormat))
PICTURE_FORMATS = tuple(each for each in FORMATS.values() if isinstance(each, PictureFormat))
STILL_FORMATS = tuple(each for each in PICTURE_FORMATS if not each.is_animated)


def endings(formats: Iterable[Format]) -> str:
    """The suffixes for a message, as in “.svg, .png or .pdf”."""
    return listed((f".{each.suffix}" for each in formats), "or")
