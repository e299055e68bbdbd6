"""The explorer itself: the home page, and a trace's permalink in every format."""

from flask import Blueprint, request, url_for
from werkzeug import Response

from explorer.figures.drawings.copies import copies_picture
from explorer.figures.player.player import PreparedTrace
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
from explorer.web.http.forwarding import forwarded
from explorer.web.http.refusals import remember_typed
from explorer.web.http.slips import takes
from explorer.web.http.urls import is_embedded, permalink
from explorer.web.jobs.waiting import page_so_far
from explorer.web.maps import site_version
from explorer.web.player.cards import cards_for
from explorer.web.player.heading import spellings
from explorer.web.player.images import Images
from explorer.web.player.runs import player_of, require_run
from explorer.web.views.examples import FIRST, NESTED
from explorer.web.views.forms import replaced_by_pair
from explorer.web.views.own_maps import own_checks
from explorer.web.views.sharing import offered_kinds
from explorer.web.views.subjects import read_trace
from explorer.web.views.trace_files import SUFFIXES, trace_file

blueprint = Blueprint("trace", __name__)
_PLAYER_PARAMETERS = ("step", "view", "embed")


@blueprint.get("/")
@takes(page=_PLAYER_PARAMETERS)
def home() -> Response:
    """The home page. `/?step=6` is a permalink, so the trace must never change."""
    if "to" in request.args:
        return forwarded()
    run = require_run(*NESTED.arguments)
    step = read_step(run.trace)
    if read_view() or is_embedded():
        return _page(run, step, permalink(run.trace))
    return _page(run, step, url_for("trace.home"), is_home=True)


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
    player = player_of(run, read_view(), link_base, is_plain=is_home)
    return page_so_far(
        "trace/page.html",
        trace=trace,
        step=step,
        player=player,
        script_data=player.script_data(step) | _site_data(trace, is_home),
        preview=permalink(trace, "png", step=step or None, width="100mm"),
        is_home=is_home,
        traits=traits_of(trace),
        own_check=None if is_embedded() else own_checks(p, q, [method]).get(method),
        reduced=reduced_from(p=p, q=q),
        also_meant=also_meant(),
        replaced=replaced_by_pair(trace),
        typed={"method": method, "p": spell(p), "q": spell(q), "sequence": spell(trace.input)},
        **({} if is_embedded() else _afterword(trace, is_home)),
    )


def _site_data(trace: Trace, is_home: bool) -> dict[str, object]:
    embed, plain = 1 if is_embedded() else None, 1 if is_home else None
    frames = permalink(trace, "frames", v=site_version(), embed=embed, plain=plain)
    return {
        "home": url_for("trace.home") if is_home else None,
        "permalink": permalink(trace),
        "frames": frames,
        "version": site_version(),
        "spellings": spellings(trace.input, trace.output),
    }


def _afterword(trace: Trace, is_home: bool) -> dict[str, object]:
    """What the page shows below the player, which an embed leaves out."""
    if is_home:
        return {"cards": cards_for(*FIRST.arguments[1:]), "kinds": offered_kinds(trace)}
    return {
        "images": Images(trace),
        "kinds": offered_kinds(trace),
        "copies": copies_picture(trace) if scan_of(trace) else None,
    }
