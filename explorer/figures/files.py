"""The bytes and the name of a figure’s file."""

from explorer.figures.composing import Subject
from explorer.figures.kinds.log import log_tex
from explorer.figures.kinds.path import MarkedWord
from explorer.figures.limits import pixels, tex_cost
from explorer.figures.options import OF_CHOSEN_STEPS, OF_ONE_STEP, Options
from explorer.figures.parts.naming import describe
from explorer.figures.parts.sentences import reading_milliseconds, sentence
from explorer.figures.scene.shapes import MM_PER_POINT, Scene
from explorer.figures.writers.latex import (
    beamer_document,
    cropped_document,
    document,
    figure_environments,
    one_after_another,
)
from explorer.figures.writers.pdf_and_png import pdf, png
from explorer.figures.writers.svg import standalone_svg
from explorer.figures.writers.tikz import in_ascii, tikz_picture
from explorer.maths.bijections.traces import Trace
from explorer.maths.bijections.whole import WholeCall
from explorer.maths.words.notation import spell

MEDIA_TYPES = {
    "svg": "image/svg+xml",
    "png": "image/png",
    "pdf": "application/pdf",
    "tex": "text/plain",
    "gif": "image/gif",
    "html": "text/html",
    "json": "application/json",
    "txt": "text/plain",
}
PICTURE_FORMATS = ("svg", "png", "pdf", "tex")
ONE_PAGE_FORMATS = ("svg", "png")
DATA_FORMATS = ("json", "txt")
"""These hold the trace itself, so no option bears on them."""
_LIGHT_COST, _LIGHT_PIXELS = 500, 2_000_000
_LOOK_MILLISECONDS = 800


def is_light(scenes: list[Scene], suffix: str, options: Options) -> bool:
    """Whether the file takes no longer to write than a page does."""
    return pixels(scenes, options, suffix) <= _LIGHT_PIXELS and tex_cost(scenes) <= _LIGHT_COST


def write_scenes(scenes: list[Scene], suffix: str, dpi: int, links: tuple[str, ...]) -> bytes:
    """The file, carrying the addresses of its trace and of itself."""
    description = " ".join(links)
    if suffix == "svg":
        return standalone_svg(scenes[0], description).encode()
    return png(scenes[0], description, dpi) if suffix == "png" else pdf(scenes, description)


def frame_times(trace: Trace, options: Options) -> list[int]:
    """Long enough to read each step's sentence."""
    numbers = options.chosen_steps(trace)
    times = [_LOOK_MILLISECONDS + reading_milliseconds(sentence(trace, k)) for k in numbers]
    return times[options.part - 1 : options.part] if options.part else times


def write_tex(
    scenes: list[Scene], options: Options, caption: str, label: str, remarks: tuple[str, ...]
) -> bytes:
    pictures = list(map(tikz_picture, scenes))
    if options.caption:
        body = figure_environments(pictures, caption, f"fig:{label}")
        body = document(body) if options.document else body
    elif options.document:
        is_talk = options.figure == "slides"
        body = (
            beamer_document(one_after_another(pictures)) if is_talk else cropped_document(pictures)
        )
    else:
        body = one_after_another(pictures) if options.is_fitted else pictures[0]
    width, height = map(round, size_in_mm(scenes))
    size = f"{width} x {height} mm" + (f", in {len(scenes)} parts" if len(scenes) > 1 else "")
    usage = rf"{size}; page= in the address gives another size. Needs \usepackage{{tikz}}."
    return _commented(body, scenes[0].title, *remarks, usage)


def size_in_mm(scenes: list[Scene]) -> tuple[float, float]:
    """Of the widest part, and of the tallest."""
    widths, heights = zip(*(scene.size for scene in scenes), strict=True)
    return max(widths) * MM_PER_POINT, max(heights) * MM_PER_POINT


def write_log(trace: Trace, options: Options, links: tuple[str, ...]) -> bytes:
    log = log_tex(trace)
    body = document(log, preamble="") if options.document else log
    return _commented(body, describe(trace, "Log"), *links)


def _commented(tex: str, *remarks: str) -> bytes:
    comments = "".join(f"% {line}\n" for remark in remarks for line in remark.splitlines())
    return (in_ascii(comments) + tex).encode()


def file_stem(subject: Subject, options: Options) -> str:
    if isinstance(subject, WholeCall):
        at = "_".join(map(str, subject.wanted)) or "none"
        return f"whole-{spell(subject.p)}-{spell(subject.q)}-n{subject.size}-at-{at}"
    word = subject.word if isinstance(subject, MarkedWord) else subject.input
    sequence = spell(word[:24]).replace(",", "_") + (f"-n{len(word)}" if len(word) > 24 else "")
    if isinstance(subject, MarkedWord):
        return f"path-{sequence}"
    what = options.figure
    if what == "step":
        what += str(options.step)
    elif what in OF_ONE_STEP and options.step:
        what += f"-step{options.step}"
    elif what in OF_CHOSEN_STEPS and options.steps != "all":
        what += "-" + options.steps[:24].replace(",", "_")
    return f"{subject.method}-{spell(subject.p)}-{spell(subject.q)}-{sequence}-{what}"
