"""The one door to figures: a trace and options go in, and files come out."""

import os
import warnings
from collections.abc import Callable, Iterable, Mapping
from functools import cached_property
from importlib import import_module
from pathlib import Path
from typing import Any

from explorer.figures.drawings.paths.words import MarkedWord
from explorer.figures.export import ONE_PAGE_FORMATS, Export, formats_of, kind_meant
from explorer.figures.limits import NO_LIMITS, FigureLimits
from explorer.figures.notebook import Bundle, bundles
from explorer.figures.options import Options
from explorer.maths.bijections.traces import LETTERS, Trace
from explorer.maths.errors import InputError
from explorer.maths.reading.maps import as_pattern
from explorer.maths.reading.text import WordLike, as_word
from explorer.maths.words.notation import Word, listed


class Figure:
    """What `draw` returns."""

    def __init__(
        self, subject: object, query: Mapping[str, str], base_url: str, limits: FigureLimits
    ) -> None:
        self._subject, self._query, self._base_url, self._limits = subject, query, base_url, limits
        idle = set(self._any.idle_options)
        if self._any.figure.name == kind_meant(subject, Options()).name or "figure" not in query:
            # Its format may yet make it another kind.
            for suffix in formats_of(subject):
                if (other := self._export(suffix)).figure.name != self._any.figure.name:
                    idle &= set(other.idle_options)
        self._warned = idle
        warn_of_idle(self._any, idle, stacklevel=4)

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
        return len(self._any.all_scenes)

    @property
    def caption(self) -> str:
        """In LaTeX. It explains just the marks that the figure has."""
        return self._any.figure.caption(self._any.scenes)

    @property
    def alt_text(self) -> str:
        return self._any.figure.alt_text()

    def _export(self, suffix: str, **changes: str) -> Export:
        return Export(
            self._subject, {**self._query, **changes}, suffix, self._base_url, self._limits
        )

    @cached_property
    def _any(self) -> Export:
        return self._export("")

    def _rendered(self, format: str) -> bytes:
        suffix, formats = format.lower().removeprefix("."), formats_of(self._subject)
        if suffix not in formats:
            endings = listed((f".{each}" for each in formats), "or")
            raise InputError(f"There is no format “{format[:40]}”. End the name in {endings}.")
        export = self._export(suffix)
        data = export.write()
        warn_of_idle(export, set(export.idle_options) - self._warned, stacklevel=4)
        warn_of_parts(export, stacklevel=4)
        return data

    def __getstate__(self) -> dict[str, object]:
        """Less its layout, which may hold slides that are yet to be drawn."""
        return {name: value for name, value in vars(self).items() if name != "_any"}

    def __repr__(self) -> str:
        return f"<Figure {self._any.address}>"

    def _repr_mimebundle_(self, **_: object) -> Bundle:
        first, *rest = made = bundles(self._export)
        return first | {"text/html": "".join(each["text/html"] for each in made)} if rest else first

    @property
    def _ipython_display_(self) -> Callable[[], None]:
        """An output holds one picture for LaTeX or Word, so each of several parts has its own."""
        if not self._any.figure.is_picture() or len(self._any.scenes) == 1:
            raise AttributeError("_ipython_display_")

        def show() -> None:
            display = import_module("IPython.display").display
            for bundle in bundles(self._export):
                display(bundle | {"text/plain": repr(self)}, raw=True)

        return show


def warn_of_idle(export: Export, names: Iterable[str], stacklevel: int = 2) -> None:
    if idle := sorted(names):
        what = f"figure={export.figure.name}" + f" as .{export.suffix}" * bool(export.suffix)
        message = f"{listed(idle)} {'does' if len(idle) == 1 else 'do'} nothing for {what}."
        warnings.warn(message, stacklevel=stacklevel)


def warn_of_parts(export: Export, stacklevel: int = 2) -> None:
    if export.suffix in ONE_PAGE_FORMATS and (parts := len(export.scenes)) > 1:
        message = f"This is part 1 of {parts}. Name another with part=, or take the PDF."
        warnings.warn(message, stacklevel=stacklevel)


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
    """Steps and entries may be any collection of numbers."""
    return {
        name: ",".join(map(str, value))
        if isinstance(value, Iterable) and not isinstance(value, str)
        else str(value)
        for name, value in options.items()
        if value is not None
    }
