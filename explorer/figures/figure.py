"""The one door to figures: a trace and options go in, and files come out."""

import base64
import html
import os
from collections.abc import Callable
from functools import cached_property, partial
from pathlib import Path
from typing import NamedTuple

from explorer.figures.addresses import trace_path, with_query
from explorer.figures.composing import compose
from explorer.figures.files import MEDIA_TYPES, file_name, is_light, write_log, write_scene
from explorer.figures.kinds.data import trace_json
from explorer.figures.kinds.log import log_text
from explorer.figures.limits import NO_LIMITS, FigureLimits, check_file
from explorer.figures.options import Options, read_options
from explorer.figures.scene.shapes import Scene
from explorer.maths.bijections.traces import Trace
from explorer.maths.errors import InputError
from explorer.maths.words.notation import listed

_LIGHT_ENTRIES = 2000


class Draft(NamedTuple):
    """A file that has passed every check, and has only to be written."""

    write: Callable[[], bytes]
    """It can be pickled, to run in another process."""
    is_light: bool
    """Whether that takes no longer than a page does."""


class Figure:
    """What `draw` returns. `save` and `render` are public."""

    def __init__(self, trace: Trace, options: Options, base_url: str, limits: FigureLimits) -> None:
        self._trace, self._options = trace, options
        self._base_url, self._limits = base_url.rstrip("/"), limits

    def save(self, path: str | os.PathLike[str]) -> None:
        """Write the file, in the format that its suffix names."""
        file = Path(path)
        file.write_bytes(self.render(file.suffix))

    def render(self, format: str) -> bytes:
        """The bytes of the file, for a format such as "pdf"."""
        suffix = format.lower().removeprefix(".")
        if suffix not in MEDIA_TYPES:
            formats = listed((f".{each}" for each in MEDIA_TYPES), "or")
            raise InputError(f"There is no format “{format[:40]}”. End the name in {formats}.")
        return self.draft(suffix).write()

    def draft(self, suffix: str) -> Draft:
        trace, options = self._trace, self._options
        is_short = len(trace.steps) * len(trace.input) <= _LIGHT_ENTRIES
        if suffix == "json":
            return Draft(partial(trace_json, trace), True)
        if suffix == "txt":
            return Draft(partial(log_text, trace), is_short)
        links = self._link("", step=options.step or None), self.address(suffix)
        if options.figure == "log" and suffix == "tex":
            return Draft(partial(write_log, trace, options, links), is_short)
        scene = self._scene
        check_file(scene, options, suffix, self._limits)
        write = partial(write_scene, scene, suffix, options, links)
        return Draft(write, is_light(scene, suffix, options))

    def address(self, suffix: str) -> str:
        return self._link(suffix, **self._options.query(suffix))

    def file_name(self, suffix: str) -> str:
        return file_name(self._trace, self._options, suffix)

    @cached_property
    def _scene(self) -> Scene:
        return compose(self._trace, self._options, self._limits)

    def _link(self, suffix: str, **query: object) -> str:
        trace = self._trace
        path = trace_path(trace.method, trace.p, trace.q, trace.input, suffix)
        return with_query(self._base_url + path, **query)

    def __repr__(self) -> str:
        return f"<Figure {self._link('', **self._options.query(''))}>"

    def _repr_mimebundle_(self, **_: object) -> dict[str, str]:
        """What Jupyter shows. An image tag keeps the ids of two figures apart."""
        if self._options.figure == "log":
            return {"text/plain": self.render("txt").decode()}
        svg = self.render("svg")
        source = "data:image/svg+xml;base64," + base64.b64encode(svg).decode()
        alt = html.escape(self._scene.title)
        tag = f'<img src="{source}" alt="{alt}" style="background: white">'
        return {"text/html": tag, "image/svg+xml": svg.decode()}


def draw(
    trace: Trace, /, *, base_url: str = "", limits: FigureLimits = NO_LIMITS, **options: object
) -> Figure:
    """A figure of a trace. The options are those of a figure's address, as text or as values.

    `base_url` is the site that the file's permalink should point to. `limits` is for the site.
    """
    if not isinstance(trace, Trace):
        raise InputError("draw takes a Trace, such as explorer.maths.trace returns.")
    given = {name: str(value) for name, value in options.items() if value is not None}
    return Figure(trace, read_options(given, trace), base_url, limits)
