"""/guide: a lesson in live diagrams."""

from functools import lru_cache
from math import factorial

from flask import Blueprint, get_template_attribute, jsonify, render_template, request
from werkzeug import Response

from explorer.figures.drawings.lesson import (
    changing_picture,
    columns_picture,
    mending_picture,
    window_picture,
)
from explorer.maths.bijections.survey import survey
from explorer.maths.bijections.whole import whole_call
from explorer.maths.counting.counts import avoiders
from explorer.maths.errors import InputError
from explorer.maths.reading.sequences import as_sequence
from explorer.maths.reading.text import as_word
from explorer.maths.words.notation import Positions
from explorer.maths.words.patterns import reduction
from explorer.web.http.fields import read_number
from explorer.web.http.urls import site_root
from explorer.web.views.examples import played
from explorer.web.views.whole import LiveWhole, live_whole

blueprint = Blueprint("guide", __name__)
_P, _Q, _COLUMNS = map(as_word, ("0102", "0112", "010223"))


@blueprint.get("/guide")
def show() -> str:
    """The lesson. Without scripts, the query says what each diagram shows."""
    return render_template(
        "guide.html",
        P=_P,
        Q=_Q,
        play=played,
        word=as_word,
        columns=_columns(),
        whole=lambda size, wanted: _whole(size, wanted, site_root()),
        **{
            each.__name__: each
            for each in (
                avoiders,
                changing_picture,
                factorial,
                mending_picture,
                read_number,
                reduction,
                window_picture,
            )
        },
    )


@blueprint.get("/guide/columns.frames")
def columns() -> Response:
    """The first diagram, for its script."""
    shown = _columns()
    return jsonify(
        sequence=shown["sequence"],
        markup=get_template_attribute("guide/columns.html", "view")(**shown),
    )


def _columns() -> dict[str, object]:
    """A sequence with one column taken as near to a height as the diagonal allows."""
    sequence = as_sequence(request.args.get("columns", "")[:100] or _COLUMNS)
    column, height = read_number("column", 0), read_number("height", 0)
    if len(sequence) != len(_COLUMNS) or column > len(sequence):
        raise InputError(f"The guide’s sequence has {len(_COLUMNS)} columns.")
    if column:
        sequence = (*sequence[: column - 1], min(height, column - 1), *sequence[column:])
    stopped = column if height >= column else 0
    return {"sequence": sequence, "stopped": stopped, "picture": columns_picture(sequence, stopped)}


@lru_cache(maxsize=16)
def _whole(size: int, wanted: Positions, root: str) -> LiveWhole:
    """The picture of a whole call. `root` is a key of the cache, since its links begin with it."""
    return live_whole(whole_call(_P, _Q, survey(_P, _Q, size), wanted))
