"""/guide: a lesson in live diagrams, and then what lies past it."""

from functools import cache, lru_cache
from math import factorial

from flask import Blueprint, get_template_attribute, jsonify, render_template, request
from werkzeug import Response

from explorer.figures.drawings.copies import case_pictures
from explorer.figures.drawings.lesson import columns_picture, mending_picture, window_picture
from explorer.figures.drawings.paths.scale import scale_for
from explorer.figures.drawings.paths.stage import stage
from explorer.figures.player.release import package_version
from explorer.figures.scene.shapes import Scene
from explorer.maths.bijections.methods import DEFAULT_METHOD, trace_of
from explorer.maths.bijections.survey import survey
from explorer.maths.bijections.traces import Trace
from explorer.maths.bijections.whole import whole_call
from explorer.maths.counting.counts import avoiders, count_exactly
from explorer.maths.errors import InputError
from explorer.maths.reading.sequences import as_sequence
from explorer.maths.reading.text import as_word
from explorer.maths.words.notation import Positions, Word
from explorer.maths.words.patterns import reduction
from explorer.web.http.fields import read_number
from explorer.web.http.urls import site_root
from explorer.web.settings import settings
from explorer.web.views.examples import Example
from explorer.web.views.whole import LiveWhole, live_whole

blueprint = Blueprint("guide", __name__)
_P, _Q, _COLUMNS = map(as_word, ("0102", "0112", "010223"))
# Stretches that never interact under 1000 and 1110, and take different numbers of rounds.
_STRETCHES = ["0" + "1" * ones + "0" for ones in (3, 5, 7, 9)]


@blueprint.get("/guide")
def show() -> str:
    """Without scripts, the query says what each diagram shows."""
    return render_template(
        "guide.html",
        P=_P,
        Q=_Q,
        play=_play,
        version=package_version(),
        site=settings().base_url,
        word=as_word,
        columns=_columns(),
        whole=lambda size, wanted: _whole(size, wanted, site_root()),
        step_picture=_step_picture,
        exactly_at=lambda patterns, at, n: [_exactly_at(as_word(each), at, n) for each in patterns],
        stretches=[_with_rounds(each) for each in _STRETCHES],
        joined=_with_rounds("".join(_STRETCHES)),
        **{
            each.__name__: each
            for each in (
                avoiders,
                case_pictures,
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


def _play(method: str, p: str, q: str, sequence: str) -> Trace:
    """Our own examples are not held to the limits that are set for visitors."""
    return _trace(*Example(method, p, q, sequence).arguments)


_trace = cache(trace_of)


def _step_picture(trace: Trace, number: int) -> Scene:
    return stage(trace, number, scale_for(trace.steps, len(trace.p)))


@lru_cache(maxsize=16)
def _whole(size: int, wanted: Positions, root: str) -> LiveWhole:
    """Its links begin with the site's root."""
    return live_whole(whole_call(_P, _Q, survey(_P, _Q, size), wanted))


@cache
def _exactly_at(pattern: Word, position: int, n: int) -> int:
    return count_exactly({pattern: (position,)}, n)


def _with_rounds(sequence: str) -> tuple[Trace, int]:
    trace = _play(DEFAULT_METHOD, "1000", "1110", sequence)
    return trace, sum(step.depth == 0 for step in trace.steps[1:])
