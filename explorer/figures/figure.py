"""The one door to figures: a trace and options go in, and files come out."""

import os
import warnings
from collections.abc import Callable, Iterable, Mapping
from contextlib import suppress
from functools import cached_property
from importlib import import_module
from pathlib import Path
from typing import Any

from explorer.figures.advice import idle_warning, untaken_options, warnings_for
from explorer.figures.export import Export
from explorer.figures.formats import SVG, Format, endings
from explorer.figures.kinds.choosing import formats_of
from explorer.figures.kinds.kind import Picture
from explorer.figures.limits import NO_LIMITS, FigureLimits
from explorer.figures.notebook import Bundle, bundles, one_form
from explorer.figures.subjects import MarkedWord, Subject
from explorer.maths.bijections.traces import LETTERS, Trace
from explorer.maths.errors import InputError, NotApplicableError
from explorer.maths.reading.maps import as_pattern
from explorer.maths.reading.text import WordLike, as_word
from explorer.maths.words.notation import Word


class Figure:
    """What `draw` returns."""

    def __init__(
        self, subject: Subject, query: Mapping[str, str], base_url: str, limits: FigureLimits
    ) -> None:
        self._subject, self._query, self._base_url, self._limits = subject, query, base_url, limits
        kind = self._picture.kind
        self._idle = untaken_options(kind)
        for format in formats_of(subject).values():
            # A format may yet make it another kind, which does take the option.
            with suppress(NotApplicableError):
                self._idle &= untaken_options(self._export(format).kind)
        if self._idle:
            warnings.warn(idle_warning(self._idle, f"figure={kind.name}"), stacklevel=3)

    def save(self, path: str | os.PathLike[str]) -> None:
        """Write the file, in the format that its suffix names."""
        if not isinstance(path, str | os.PathLike):
            raise InputError("save takes the path of a file. For its bytes, use render.")
        file = Path(path)
        file.write_bytes(self._rendered(file.suffix))

    def render(self, format: str) -> bytes:
        """The bytes of the file, for a format such as "pdf"."""
        return self._rendered(str(format))

    @property
    def parts(self) -> int:
        """How many pages the figure takes."""
        return len(self._picture.parts)

    @property
    def caption(self) -> str:
        """Two sentences in LaTeX: what the map does, and what the figure shows of that."""
        scenes, kind = self._picture.scenes, self._picture.kind
        assert isinstance(kind, Picture)
        return kind.float_caption(scenes) or kind.caption(scenes)

    @property
    def legend(self) -> str:
        """The key to just the marks that the figure has, in LaTeX, to give once in a paper."""
        scenes, kind = self._picture.scenes, self._picture.kind
        assert isinstance(kind, Picture)
        return kind.legend(scenes)

    @property
    def alt_text(self) -> str:
        return self._picture.kind.wording().alt_text

    def _export(self, format: Format, **changes: str) -> Export:
        query = {**self._query, **changes}
        return Export(self._subject, query, format, self._base_url, self._limits)

    @cached_property
    def _picture(self) -> Export:
        return self._export(SVG)

    def _rendered(self, name: str) -> bytes:
        suffix, formats = name.lower().removeprefix("."), formats_of(self._subject)
        if suffix not in formats:
            raise InputError(
                f"There is no format “{name[:40]}”. End the name in {endings(formats.values())}."
            )
        export = self._export(formats[suffix])
        data = export.write()
        for message in warnings_for(export, self._idle):
            warnings.warn(message, stacklevel=3)
        return data

    def __getstate__(self) -> dict[str, object]:
        """What pickle keeps. The scenes are left behind, since slides hold functions."""
        return {name: value for name, value in vars(self).items() if name != "_picture"}

    def __repr__(self) -> str:
        return f"<Figure {self._picture.links.file.replace('.svg', '', 1)}>"

    def _repr_mimebundle_(self, **_: object) -> Bundle:
        first, *rest = made = bundles(self._export)
        return first | {"text/html": "".join(each["text/html"] for each in made)} if rest else first

    def _mime_(self) -> tuple[str, str]:
        """One form alone for marimo, which prefers this to a bundle, and would show all of that."""
        return one_form(self._repr_mimebundle_())

    @property
    def _ipython_display_(self) -> Callable[[], None]:
        """A function that shows each part as an output of its own, if there are several.

        An output holds only one picture for LaTeX or Word.
        """
        if not isinstance(self._picture.kind, Picture) or len(self._picture.scenes) == 1:
            raise AttributeError("_ipython_display_")

        def show() -> None:
            display = import_module("IPython.display").display
            for bundle in bundles(self._export):
                display(bundle | {"text/plain": repr(self)}, raw=True)

        return show


def draw(
    subject: Trace | WordLike,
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
    if isinstance(subject, Trace):
        return Figure(subject, _as_text(options), base_url, limits)
    p, q = (_pattern(options.pop(name, None)) for name in LETTERS)
    return Figure(MarkedWord.checked(as_word(subject), p, q), _as_text(options), base_url, limits)


def _pattern(given: Any) -> Word | None:
    is_blank = given is None or (isinstance(given, str) and not given.strip())
    return None if is_blank else as_pattern(given)


def _as_text(options: Mapping[str, object]) -> dict[str, str]:
    """The options as an address gives them. Steps and entries may be any collection of numbers."""
    return {
        name: ",".join(map(str, value))
        if isinstance(value, Iterable) and not isinstance(value, str)
        else str(value)
        for name, value in options.items()
        if value is not None
    }
