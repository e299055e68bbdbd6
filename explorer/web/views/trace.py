"""The explorer itself: the home page, and a trace's permalink in every format."""

from flask import Blueprint, make_response, render_template, request, url_for
from werkzeug import Response

from explorer.figures.drawings.copies import copies_picture
from explorer.figures.player.player import PreparedTrace
from explorer.figures.player.release import version
from explorer.maths.bijections.methods import scan_of, traits_of
from explorer.maths.bijections.traces import Trace
from explorer.maths.words.notation import spell
from explorer.web.http.fields import (
    also_meant,
    read_step,
    read_view,
    redirect_to_canonical,
    reduced_from,
    second_readings,
    split_suffix,
)
from explorer.web.http.refusals import remember_typed
from explorer.web.http.slips import takes
from explorer.web.http.urls import is_embedded, permalink
from explorer.web.player.heading import spellings
from explorer.web.player.images import Images
from explorer.web.player.runs import player_of, require_run
from explorer.web.views.examples import FIRST, NESTED
from explorer.web.views.forms import replaced_by_pair
from explorer.web.views.sharing import offered_kinds
from explorer.web.views.subjects import read_trace
from explorer.web.views.trace_files import SUFFIXES, trace_file

blueprint = Blueprint("trace", __name__)
_PLAYER_PARAMETERS = ("step", "view", "embed")


@blueprint.get("/")
@takes(page=_PLAYER_PARAMETERS)
def home() -> Response:
    if request.args.keys().isdisjoint(_PLAYER_PARAMETERS):
        run = require_run(*FIRST.arguments)
        return _page(run, 0, permalink(run.trace), is_home=True)
    # With those parameters the address is a permalink, and always of this trace.
    run = require_run(*NESTED.arguments)
    return _page(run, read_step(run.trace), permalink(run.trace))


@blueprint.get("/trace/<method>/<p>/<q>/<path:name>")
@takes(page=_PLAYER_PARAMETERS, file=["step"])
def show(method: str, p: str, q: str, name: str) -> Response:
    remember_typed("trace", method=method, p=p, q=q, sequence=name)
    sequence, suffix = split_suffix(name, SUFFIXES)
    remember_typed("trace", method=method, p=p, q=q, sequence=sequence)
    run = read_trace(method, p, q, sequence)
    trace = run.trace
    canonical = trace.method, spell(trace.p), spell(trace.q), spell(trace.input)
    if (method, p, q, sequence) != canonical:
        notes = {} if suffix else second_readings(sequence, False)
        return redirect_to_canonical(permalink(trace, suffix), suffix, notes, p=p, q=q)
    step = read_step(trace)
    return trace_file(run, suffix, step) if suffix else _page(run, step)


def _page(run: PreparedTrace, step: int, link_base: str = "", is_home: bool = False) -> Response:
    trace = run.trace
    method, p, q = trace.method, trace.p, trace.q
    player = player_of(run, "matching" if is_home else read_view(), link_base)
    page = render_template(
        "trace/page.html",
        trace=trace,
        step=step,
        player=player,
        script_data=player.script_data(step)
        | _site_data(trace)
        | {"home": url_for("trace.home") if is_home else None},
        is_home=is_home,
        traits=traits_of(trace),
        reduced=reduced_from(p=p, q=q),
        also_meant=also_meant(),
        replaced=replaced_by_pair(trace),
        typed={"method": method, "p": spell(p), "q": spell(q), "sequence": spell(trace.input)},
        **({} if is_embedded() else _afterword(trace)),
    )
    return make_response(page)


def _site_data(trace: Trace) -> dict[str, object]:
    frames = permalink(trace, "frames", v=version(), embed=1 if is_embedded() else None)
    return {
        "permalink": permalink(trace),
        "frames": frames,
        "version": version(),
        "spellings": spellings(trace.input, trace.output),
    }


def _afterword(trace: Trace) -> dict[str, object]:
    """What the page shows below the player, which an embed leaves out."""
    return {
        "images": Images(trace),
        "kinds": offered_kinds(trace),
        "copies": copies_picture(trace) if scan_of(trace) else None,
    }
