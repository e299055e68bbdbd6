"""The public interface of figures: `draw` takes a trace and options, and gives a `Figure`."""

import os
import warnings
from collections.abc import Callable, Iterable, Mapping
from importlib import import_module
from pathlib import Path
from typing import Any

from explorer.figures.export.choosing import export_of, figure_export
from explorer.figures.export.document import DocumentExport
from explorer.figures.export.export import Export, idle_warning
from explorer.figures.export.notebook import Bundle, bundles, one_form
from explorer.figures.export.picture import PictureExport
from explorer.figures.export.saving import write_whole
from explorer.figures.formats import SVG, Format, endings
from explorer.figures.kinds.choosing import formats_of
from explorer.figures.limits import NO_LIMITS, FigureLimits
from explorer.figures.scene.formula import as_tex
from explorer.figures.subjects import MarkedWord, Subject
from explorer.maths.bijections.traces import LETTERS, Trace
from explorer.maths.errors import InputError
from explorer.maths.reading.maps import as_pattern
from explorer.maths.reading.text import WordLike, as_word
from explorer.maths.words.notation import Word


class Figure:
    """A figure that can be saved in any format, or shown in a notebook. `draw` makes one."""

    def __init__(
        self, subject: Subject, query: Mapping[str, str], base_url: str, limits: FigureLimits
    ) -> None:
        self._subject, self._query, self._base_url, self._limits = subject, query, base_url, limits
        # Made now, so that a wrong option is refused at once.
        self._as_svg = self._figure(SVG)

    def save(self, path: str | os.PathLike[str]) -> None:
        """Write the file, in the format that its suffix names. If that fails, any old one stays."""
        if not isinstance(path, str | os.PathLike):
            raise InputError("save takes the path of a file. For its bytes, use render.")
        file = Path(path)
        write_whole(file, self._rendered(file.suffix))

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
        return as_tex(kind.float_caption(scenes) or kind.caption(scenes))

    @property
    def legend(self) -> str:
        """The key to just the marks that the figure has, in LaTeX, to give once in a paper."""
        return as_tex(self._picture.kind.legend(self._picture.scenes))

    @property
    def alt_text(self) -> str:
        return self._as_svg.kind.wording().alt_text

    def _figure(self, format: Format, **changes: str) -> DocumentExport | PictureExport:
        query = {**self._query, **changes}
        return figure_export(self._subject, query, format, self._base_url, self._limits)

    def _export(self, format: Format) -> Export:
        if format is SVG:
            return self._as_svg
        return export_of(self._subject, self._query, format, self._base_url, self._limits)

    @property
    def _picture(self) -> PictureExport:
        if isinstance(self._as_svg, DocumentExport):
            raise self._as_svg.not_a_picture()
        return self._as_svg

    def _rendered(self, name: str) -> bytes:
        suffix, formats = name.lower().removeprefix("."), formats_of(self._subject)
        if suffix not in formats:
            raise InputError(
                f"There is no format “{name[:40]}”. End the name in {endings(formats.values())}."
            )
        export = self._export(formats[suffix])
        data = export.write()
        # Not before now, since the format may decide the kind: a .html is always the player.
        for message in export.warnings():
            warnings.warn(message, stacklevel=3)
        return data

    def __reduce__(self) -> tuple[type["Figure"], tuple[object, ...]]:
        """What pickle keeps. The scenes are left behind, since slides hold functions."""
        return Figure, (self._subject, self._query, self._base_url, self._limits)

    def __repr__(self) -> str:
        return f"<Figure {self._as_svg.links.file.replace('.svg', '', 1)}>"

    def _bundles(self) -> list[Bundle]:
        if idle := self._as_svg.untaken_options():
            warnings.warn(idle_warning(idle, f"figure={self._as_svg.kind.name}"), stacklevel=2)
        return bundles(self._figure)

    def _repr_mimebundle_(self, **_: object) -> Bundle:
        first, *rest = made = self._bundles()
        return first | {"text/html": "".join(each["text/html"] for each in made)} if rest else first

    def _mime_(self) -> tuple[str, str]:
        """The figure for marimo. Given Jupyter's bundle, marimo would show every form in it."""
        return one_form(self._repr_mimebundle_())

    @property
    def _ipython_display_(self) -> Callable[[], None]:
        """A function that shows each part as an output of its own, if there are several.

        An output holds only one picture for LaTeX or Word.
        """
        if isinstance(self._as_svg, DocumentExport) or len(self._as_svg.scenes) == 1:
            raise AttributeError("_ipython_display_")

        def show() -> None:
            display = import_module("IPython.display").display
            for bundle in self._bundles():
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
