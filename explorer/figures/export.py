"""From a trace and options to a scene of the right size, and from there to a file."""

from math import ceil
from typing import NamedTuple

from ..maths.errors import LimitError, NotApplicableError
from ..maths.notation import counted, spell
from ..maths.records import Trace
from . import rendering
from .copies import copies
from .log import log_document, log_tex
from .options import Options
from .scene import MM_PER_POINT, POINTS_PER_UNIT, Scene, Shape, cropped
from .step import describe, figure_scale, panel
from .strip import strip
from .svg import standalone_svg
from .tikz import cropped_document, marks, tikz_picture
from .tree import tree, tree_lines

MEDIA_TYPES = {
    "svg": "image/svg+xml",
    "png": "image/png",
    "pdf": "application/pdf",
    "tex": "text/plain",
}
_MM_PER_UNIT = POINTS_PER_UNIT * MM_PER_POINT
# Columns are 6 mm wide, as in the paper, and shrink as far as 2.8 mm to fit a page's text block.
_NATURAL_ZOOM, _LEAST_ZOOM, _PAGE_MM = 6 / _MM_PER_UNIT, 2.8 / _MM_PER_UNIT, 160
_THINNEST_COLUMN_MM = 0.5
_LIGHT_MARKS, _LIGHT_PIXELS = 500, 2_000_000
_WRAP, _COPIES_WRAP = 50, 28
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


def compose(trace: Trace, options: Options, suffix: str, limits: FigureLimits) -> Scene:
    """The scene of a figure, or a refusal that says how to make it smaller."""
    shapes, what = _draw(trace, options, limits)
    scene = cropped(shapes, describe(trace, what))
    fitting = (_PAGE_MM if options.width is None else options.width) / (
        scene.box.width * _MM_PER_UNIT
    )
    zoom = min(max(fitting, _LEAST_ZOOM), _NATURAL_ZOOM) if options.width is None else fitting
    if zoom * _MM_PER_UNIT < _THINNEST_COLUMN_MM:
        least = ceil(scene.box.width * _THINNEST_COLUMN_MM)
        raise NotApplicableError(f"Nothing could be read at this width. Give at least {least} mm.")
    scene = scene._replace(zoom=zoom, grey=options.look.grey)
    _check_output(scene, options, suffix, limits)
    return scene


def _check_output(scene: Scene, options: Options, suffix: str, limits: FigureLimits) -> None:
    if (side := max(scene.size) * MM_PER_POINT) > limits.side_mm:
        raise LimitError(
            f"This figure would be {ceil(side):,} mm long, and the limit is {limits.side_mm:,} mm. "
            "Choose a smaller width, or fewer steps."
        )
    if suffix == "png" and (pixels := _pixels(scene, options)) > limits.pixels:
        raise LimitError(
            f"This PNG would have {pixels:,} pixels, and the limit is {limits.pixels:,}. "
            "Choose a lower dpi or a smaller width, or take the PDF or SVG."
        )
    if suffix == "tex" and (needed := marks(scene.shapes)) > limits.tikz_marks:
        raise LimitError(
            f"This TikZ picture would have {needed:,} labels and paths, and the limit is "
            f"{limits.tikz_marks:,}, which keeps it within TeX’s memory. Take the PDF, "
            "or choose fewer steps or look=plain."
        )


def _pixels(scene: Scene, options: Options) -> int:
    width, height = (round(length * options.dpi / 72) for length in scene.size)
    return width * height


def is_light(scene: Scene, suffix: str, options: Options) -> bool:
    """Whether the file takes no longer to write than a page does."""
    is_small = suffix != "png" or _pixels(scene, options) <= _LIGHT_PIXELS
    return is_small and marks(scene.shapes) <= _LIGHT_MARKS


def _draw(trace: Trace, options: Options, limits: FigureLimits) -> tuple[list[Shape], str]:
    look, wrap = options.look, options.wrap or _WRAP
    if options.figure == "log":
        raise NotApplicableError("figure=log is LaTeX text. Ask for it with .tex, or take .txt.")
    if options.figure == "step":
        shapes = panel(trace, options.step, options.step - 1, figure_scale(trace, wrap), look, wrap)
        return shapes, f"Step {options.step}"
    if options.figure == "copies":
        shapes = copies(trace, look, options.wrap or _COPIES_WRAP)
        return shapes, "Copies"
    numbers = options.chosen_steps(trace)
    _check_size(len(numbers), len(trace.input), limits)
    if options.figure == "tree":
        shown = numbers if options.steps != "ends" else [0]
        return tree(trace, tree_lines(trace, shown), look, options.paths), "Tree"
    return strip(trace, numbers, look, wrap, options.width or _PAGE_MM, options.columns), "Steps"


def _check_size(steps: int, n: int, limits: FigureLimits) -> None:
    if steps > limits.steps:
        raise LimitError(
            f"This figure would show {counted(steps, 'sequence')}, and the limit is "
            f"{limits.steps:,}. {_NARROWING}"
        )
    if steps * n > limits.entries:
        raise LimitError(
            f"This figure would show {steps * n:,} entries, and the limit is "
            f"{limits.entries:,}. {_NARROWING}"
        )


def write(scene: Scene, suffix: str, options: Options, links: tuple[str, ...]) -> bytes:
    """The file, carrying the addresses of its trace and of itself."""
    description = " ".join(links)
    if suffix == "svg":
        return standalone_svg(scene, description).encode()
    if suffix == "png":
        return rendering.png(scene, description, options.dpi, options.background)
    if suffix == "pdf":
        return rendering.pdf(scene, description)
    picture = tikz_picture(scene)
    body = cropped_document(picture) if options.document else picture
    width, height = (round(length * MM_PER_POINT) for length in scene.size)
    usage = (
        rf"{width} x {height} mm; add width= to the address for another. Needs \usepackage{{tikz}}."
    )
    return _commented(body, scene.title, *links, usage)


def write_log(trace: Trace, options: Options, links: tuple[str, ...]) -> bytes:
    log = log_tex(trace)
    body = log_document(log) if options.document else log
    return _commented(body, describe(trace, "Log"), *links)


def _commented(tex: str, *remarks: str) -> bytes:
    comments = "".join(f"% {line}\n" for remark in remarks for line in remark.splitlines())
    return (comments.replace("…", "...") + tex).encode()


def file_name(trace: Trace, options: Options, suffix: str) -> str:
    sequence = spell(trace.input[:24]).replace(",", "_")
    if len(trace.input) > 24:
        sequence += f"-n{len(trace.input)}"
    what = options.figure
    if what == "step":
        what += str(options.step)
    elif what in ("strip", "tree") and options.steps != "all":
        what += f"-{options.steps}"
    return f"{trace.method}-{spell(trace.p)}-{spell(trace.q)}-{sequence}-{what}.{suffix}"
