"""Misspelt parameters. Data is refused, since a script would not see a notice; a page has one."""

from flask import g, request

from explorer.figures.option_reading import SYNONYMS, slip_for
from explorer.figures.options import OPTIONS
from explorer.maths.errors import InputError

_TABLE = ("size", "method", "positions", "against", "steps", "rows", "among")
_OF_PAGES = {
    "trace.home": ("step", "view", "embed"),
    "trace.show": ("step", "view", "embed"),
    "path.show": ("p", "q"),
    "pattern.show": ("n",),
    "pair.show": ("n", "page", *_TABLE),
    "atlas.show": ("n", "search", "move", "status", "page", "class"),
    "search.show": ("text",),
}
# Besides the options of a figure, which figure_files.py checks.
_OF_FILES = {
    "trace.show": ("step",),
    "path.show": ("p", "q"),
    "pattern.show": ("n", "offset"),
    "pattern.by_occurrences": ("n",),
    "pair.show": ("n",),
    "pair.part": _TABLE,
    "atlas.show": ("n",),
    "search.data": ("text",),
}


def check_parameters() -> None:
    name = request.path.rpartition("/")[2]
    is_file = name.rpartition(".")[2].isalpha() and "." in name
    own = (_OF_FILES if is_file else _OF_PAGES).get(request.endpoint or "", ())
    is_figure = is_file and (request.endpoint in ("trace.show", "path.show") or "whole." in name)
    g.slips = [
        f"There is no parameter “{given[:40]}”. Did you mean {meant}?"
        for given in request.args
        if not (is_figure and SYNONYMS.get(given, given) in OPTIONS)
        and (meant := slip_for(given, own))
    ]
    if g.slips and is_file:
        raise InputError(g.slips.pop(0))
