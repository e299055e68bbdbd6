"""The one door to figures: a trace and options go in, and files come out."""

import html
import os
import warnings
from collections.abc import Callable, Iterable, Mapping
from dataclasses import replace
from functools import cached_property, partial
from pathlib import Path
from typing import Any, NamedTuple

from explorer.figures.addresses import (
    spell_positions,
    trace_path,
    whole_path,
    with_query,
    word_path,
)
from explorer.figures.composing import Subject, compose
from explorer.figures.files import (
    MEDIA_TYPES,
    ONE_PAGE_FORMATS,
    PICTURE_FORMATS,
    file_stem,
    frame_times,
    is_light,
    size_in_mm,
    write_log,
    write_scenes,
    write_tex,
)
from explorer.figures.kinds.data import trace_json
from explorer.figures.kinds.log import log_text
from explorer.figures.kinds.path import MarkedWord
from explorer.figures.legends import alt_text, tex_caption
from explorer.figures.limits import NO_LIMITS, FigureLimits, check_file, check_player
from explorer.figures.option_reading import read_options
from explorer.figures.options import OF_ONE_STEP, PAGES, Options, no_such_step
from explorer.figures.player.one_file import data_url, one_file
from explorer.figures.scene.legibility import smallest_type
from explorer.figures.scene.shapes import Scene
from explorer.figures.writers.gif import gif
from explorer.figures.writers.svg import standalone_svg
from explorer.maths.bijections.traces import LETTERS, Trace
from explorer.maths.bijections.whole import WholeCall
from explorer.maths.errors import InputError, NotApplicableError
from explorer.maths.reading.patterns import as_pattern
from explorer.maths.reading.text import WordLike, as_word
from explorer.maths.words.notation import Word, listed, pluralised, spell

_LIGHT_ENTRIES = 2000
# Positions are 6.8 pt at a figure's natural size, which nobody minds.
_TINY_POINTS = 6.5
# The figure that a format implies, when the address names only a step.
_IMPLIED = {"gif": "slides", "html": "player"}

_FRAME_ATTRIBUTES = 'title="Player" width="100%" height="620" style="border: 0"'


class Draft(NamedTuple):
    """A file that has passed every check, and has only to be written."""

    write: Callable[[], bytes]
    """It can be pickled, to run in another process."""
    is_light: bool
    """Whether that takes no longer than a page does."""


class Figure:
    """What `draw` returns. `save`, `render`, `parts`, `caption` and `alt_text` are public."""

    def __init__(
        self, subject: Subject, options: Options, base_url: str, limits: FigureLimits
    ) -> None:
        self._subject, self._options = subject, options
        self._base_url, self._limits = base_url.rstrip("/"), limits

    def save(self, path: str | os.PathLike[str]) -> None:
        """Write the file, in the format that its suffix names."""
        if not isinstance(path, str | os.PathLike):
            raise InputError("save takes the path of a file. For its bytes, use render.")
        file = Path(path)
        file.write_bytes(self.render(file.suffix))

    def render(self, format: str) -> bytes:
        """The bytes of the file, for a format such as "pdf"."""
        format = str(format)
        suffix = format.lower().removeprefix(".")
        formats = MEDIA_TYPES if isinstance(self._subject, Trace) else PICTURE_FORMATS
        if suffix not in formats:
            endings = listed((f".{each}" for each in formats), "or")
            raise InputError(f"There is no format “{format[:40]}”. End the name in {endings}.")
        draft = self.for_format(suffix).draft(suffix)
        if suffix in ONE_PAGE_FORMATS and self.parts > 1 and not self._options.part:
            message = f"This is part 1 of {self.parts}. Name another with part=, or take the PDF."
            warnings.warn(message, stacklevel=2)
        return draft.write()

    @property
    def parts(self) -> int:
        """How many pages the figure takes."""
        return len(self._scenes)

    @property
    def caption(self) -> str:
        """In LaTeX. It explains just the marks that the figure has."""
        return tex_caption(self._subject, self._options, self._chosen_scenes())

    @property
    def alt_text(self) -> str:
        return alt_text(self._subject, self._options)

    def for_format(self, suffix: str) -> "Figure":
        figure, implied = self._options.figure, _IMPLIED.get(suffix)
        if not implied or figure == implied:
            return self
        if figure != "step":
            raise NotApplicableError(
                f"A .{suffix} is always figure={implied}. Leave out figure={figure}."
            )
        return Figure(
            self._subject, replace(self._options, figure=implied), self._base_url, self._limits
        )

    def draft(self, suffix: str) -> Draft:
        subject, options = self._subject, self._options
        step = options.step if options.figure in OF_ONE_STEP else 0
        links = self._link("", step=step or None), self.address(suffix)
        if isinstance(subject, Trace) and (draft := self._text_draft(subject, suffix, links)):
            return draft
        scenes = [scene._replace(ink=options.inked(suffix)) for scene in self._chosen_scenes()]
        scenes = scenes[:1] if suffix in ONE_PAGE_FORMATS else scenes
        check_file(scenes, options, suffix, self._limits)
        dpi = options.resolution(suffix)
        if suffix == "tex":
            remarks = *links, f"Alt text: {self.alt_text}"
            write = partial(
                write_tex, scenes, options, self.caption, file_stem(subject, options), remarks
            )
        elif suffix == "gif" and isinstance(subject, Trace):
            write = partial(gif, scenes, frame_times(subject, options), " ".join(links), dpi)
        else:
            write = partial(write_scenes, scenes, suffix, dpi, links)
        return Draft(write, is_light(scenes, suffix, options))

    def address(self, suffix: str) -> str:
        return self._link(suffix, **self._options.query(suffix))

    def file_name(self, suffix: str) -> str:
        part = f"-part{self._options.part}" if self._options.part else ""
        return f"{file_stem(self._subject, self._options)}{part}.{suffix}"

    def summary(self) -> dict[str, object]:
        """For the export dialog. Sizes are in millimetres."""
        return {
            "sizes": [size_in_mm([scene]) for scene in self._scenes],
            "page": self._options.room[:2] if self._options.is_fitted else None,
            "caption": self.caption,
            "alt": self.alt_text,
        }

    def misfits(self, suffix: str) -> list[str]:
        """What an author should know of a figure that was not fitted to a page."""
        if self._options.is_fitted or suffix not in PICTURE_FORMATS:
            return []
        type, (_, height) = smallest_type(self._scenes[0]), size_in_mm(self._scenes)
        faults = [f"its smallest type is {type:.1f} pt"] if type < _TINY_POINTS else []
        faults += [f"it is {height:.0f} mm tall"] if height > PAGES["article"].height else []
        return faults

    @cached_property
    def _scenes(self) -> list[Scene]:
        return compose(self._subject, self._options, self._limits)

    def _chosen_scenes(self) -> list[Scene]:
        part = self._options.part
        if part and part > self.parts:
            raise NotApplicableError(
                f"There is no part {part:,}: this figure has {pluralised(self.parts, 'part')}."
            )
        return [self._scenes[part - 1]] if part else self._scenes

    def _text_draft(self, trace: Trace, suffix: str, links: tuple[str, str]) -> Draft | None:
        """For the files that are not drawn from scenes."""
        options = self._options
        is_short = len(trace.steps) * len(trace.input) <= _LIGHT_ENTRIES
        if suffix == "json":
            return Draft(partial(trace_json, trace), True)
        if suffix == "txt":
            return Draft(partial(log_text, trace), is_short)
        if suffix == "html":
            check_player(trace, self._limits)
            theme = {"dark": "light", "light": "dark"}.get(options.ink or "", "")
            site = self._base_url if "://" in self._base_url else None
            return Draft(
                partial(one_file, trace, options.step, options.view, theme, site, links), False
            )
        if suffix == "tex" and options.figure == "log":
            return Draft(partial(write_log, trace, options, links), is_short)
        return None

    def _link(self, suffix: str, **query: object) -> str:
        subject = self._subject
        if isinstance(subject, MarkedWord):
            patterns: dict[str, object] = {
                name: spell(each) for name, each in subject.patterns.items()
            }
            return with_query(self._base_url + word_path(subject.word, suffix), **patterns, **query)
        if isinstance(subject, WholeCall):
            path = self._base_url + whole_path(subject.p, subject.q, suffix)
            positions = spell_positions(subject.wanted)
            return with_query(path, size=subject.size, positions=positions, **query)
        path = trace_path(subject.method, subject.p, subject.q, subject.input, suffix)
        return with_query(self._base_url + path, **query)

    def __repr__(self) -> str:
        return f"<Figure {self.address('')}>"

    def _repr_mimebundle_(self, **_: object) -> dict[str, str]:
        """What Jupyter shows. Image tags keep the ids of two figures apart."""
        if self._options.figure == "log":
            return {"text/plain": self.render("txt").decode()}
        if self._options.figure == "player":
            page = html.escape(self.render("html").decode())
            frame = f'<iframe srcdoc="{page}" {_FRAME_ATTRIBUTES}></iframe>'
            return {"text/html": frame}
        scenes = [scene._replace(ink=self._options.inked("gif")) for scene in self._chosen_scenes()]
        svgs = [standalone_svg(scene, self.address("svg")) for scene in scenes]
        tags = (
            f'<img src="{data_url(MEDIA_TYPES["svg"], svg.encode())}" '
            f'alt="{html.escape(scene.title)}">'
            for scene, svg in zip(scenes, svgs, strict=True)
        )
        return {"text/html": "".join(tags), "image/svg+xml": svgs[0]}


def draw(
    subject: Trace | WordLike | WholeCall,
    /,
    *,
    base_url: str = "",
    limits: FigureLimits = NO_LIMITS,
    **options: object,
) -> Figure:
    """A figure of a trace; or of one sequence or pattern, with any `p` and `q` marked in it.

    The options are those of a figure's address, as text or as values. `base_url` is the site that
    the file's permalink should point to. `limits` is for the site.
    """
    if not isinstance(base_url, str):
        raise InputError("base_url is text, such as https://example.org/wilf.")
    if isinstance(subject, WholeCall):
        return Figure(subject, read_options(_as_text(options), ["whole"]), base_url, limits)
    if not isinstance(subject, Trace):
        p, q = (_pattern(options.pop(name, None)) for name in LETTERS)
        marked = MarkedWord.checked(as_word(subject), p, q)
        return Figure(marked, read_options(_as_text(options), ["path"]), base_url, limits)
    read = read_options(_as_text(options))
    if read.step > subject.length:
        raise NotApplicableError(no_such_step(read.step, subject))
    return Figure(subject, read, base_url, limits)


def _pattern(given: Any) -> Word | None:
    return (
        None
        if given is None or (isinstance(given, str) and not given.strip())
        else as_pattern(given)
    )


def _as_text(options: Mapping[str, object]) -> dict[str, str]:
    """Steps may be any collection of numbers."""
    return {
        name: ",".join(map(str, value))
        if isinstance(value, Iterable) and not isinstance(value, str)
        else str(value)
        for name, value in options.items()
        if value is not None
    }
