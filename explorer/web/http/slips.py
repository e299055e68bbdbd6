"""Misspelt parameters, such as ?stpe=6.

A page shows a notice. A file is refused, since a script that fetches it would see no notice.
"""

from collections.abc import Callable, Collection
from functools import wraps

from flask import g, request
from werkzeug import Response

from explorer.figures.options.reading import SYNONYMS, slip_for
from explorer.figures.options.table import OPTIONS
from explorer.maths.errors import InputError

View = Callable[..., Response]


def takes(page: Collection[str] = (), file: Collection[str] = ()) -> Callable[[View], View]:
    """Name a view's parameters, as a page and as a file, so that slips in them are caught."""

    def decorate(view: View) -> View:
        @wraps(view)
        def checked(**parts: str) -> Response:
            _check(page, file)
            return view(**parts)

        return checked

    return decorate


def _check(of_page: Collection[str], of_file: Collection[str]) -> None:
    name = request.path.rpartition("/")[2]
    is_file = name.rpartition(".")[2].isalpha() and "." in name
    # A figure also has the options, which figure_files.py checks.
    is_figure = is_file and (
        request.endpoint in ("trace.show", "path.show") or "whole." in name or "run." in name
    )
    g.slips = [
        f"There is no parameter “{given[:40]}”. Did you mean {meant}?"
        for given in request.args
        if not (is_figure and SYNONYMS.get(given, given) in OPTIONS)
        and (meant := slip_for(given, of_file if is_file else of_page))
    ]
    if g.slips and is_file:
        raise InputError(g.slips.pop(0))
