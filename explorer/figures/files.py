"""The bytes and the name of a figure’s file."""

from explorer.figures.kinds.log import log_document, log_tex
from explorer.figures.limits import png_pixels
from explorer.figures.options import Options
from explorer.figures.parts.naming import describe
from explorer.figures.scene.shapes import MM_PER_POINT, Scene
from explorer.figures.writers.pdf_and_png import pdf, png
from explorer.figures.writers.svg import standalone_svg
from explorer.figures.writers.tikz import cropped_document, tex_memory_cost, tikz_picture
from explorer.maths.bijections.traces import Trace
from explorer.maths.words.notation import spell

MEDIA_TYPES = {
    "svg": "image/svg+xml",
    "png": "image/png",
    "pdf": "application/pdf",
    "tex": "text/plain",
    "json": "application/json",
    "txt": "text/plain",
}
DATA_FORMATS = ("json", "txt")
"""These hold the trace itself, so no option bears on them."""
_LIGHT_COST, _LIGHT_PIXELS = 500, 2_000_000


def is_light(scene: Scene, suffix: str, options: Options) -> bool:
    """Whether the file takes no longer to write than a page does."""
    is_small = suffix != "png" or png_pixels(scene, options) <= _LIGHT_PIXELS
    return is_small and tex_memory_cost(scene.shapes) <= _LIGHT_COST


def write_scene(scene: Scene, suffix: str, options: Options, links: tuple[str, ...]) -> bytes:
    """The file, carrying the addresses of its trace and of itself."""
    description = " ".join(links)
    if suffix == "svg":
        return standalone_svg(scene, description).encode()
    if suffix == "png":
        return png(scene, description, options.dpi, options.background)
    if suffix == "pdf":
        return pdf(scene, description)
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
    elif options.step:
        what += f"-step{options.step}"
    elif what in ("strip", "tree") and options.steps != "all":
        what += f"-{options.steps}"
    return f"{trace.method}-{spell(trace.p)}-{spell(trace.q)}-{sequence}-{what}.{suffix}"
