"""The explorer itself: the home page, and a trace's permalink in every format."""

from functools import partial

from flask import Blueprint, make_response, redirect, render_template
from werkzeug import Response

from ..figures.copies import copies_picture, has_copies
from ..maths.errors import InputError
from ..maths.methods import as_method, is_bijective, runnable_methods
from ..maths.notation import counted, spell
from ..maths.records import Trace
from . import runs
from .examples import OPENING
from .frames import Player
from .inputs import read_number, read_pattern, read_sequence, reduced_from, reductions, split_suffix
from .refusals import Offer, Refusal, remember_typed
from .trace_files import FORMATS, trace_file
from .urls import keeping_query, permalink, same_page, trace_url

blueprint = Blueprint("trace", __name__)
# Past this, a figure of every step needs narrowing, which the export dialog offers.
_ENTRIES_OF_A_SMALL_TRACE = 800


@blueprint.get("/")
def home() -> Response:
    run = runs.require(*OPENING.arguments)
    return _page(run, read_step(run.trace), permalink(run.trace))


@blueprint.get("/trace/<method>/<p>/<q>/<path:name>")
def show(method: str, p: str, q: str, name: str) -> Response:
    remember_typed("trace", method=method, p=p, q=q, sequence=name)
    sequence, suffix = split_suffix(name, FORMATS)
    remember_typed("trace", method=method, p=p, q=q, sequence=sequence)
    try:
        named = as_method(method)
    except InputError as error:
        raise Refusal(404, str(error), field="method") from None
    pair = read_pattern(p), read_pattern(q, "q")
    run = runs.require(named, *pair, read_sequence(sequence, partial(trace_url, named, *pair)))
    trace = run.trace
    if (method, p, q, sequence) != (named, spell(trace.p), spell(trace.q), spell(trace.input)):
        notes = {} if suffix else reductions(p=p, q=q)
        return redirect(keeping_query(permalink(trace, suffix), **notes), 301)
    step = read_step(trace)
    return trace_file(run, suffix, step) if suffix else _page(run, step)


def read_step(trace: Trace) -> int:
    step = read_number("step", 0)
    if step > trace.length:
        raise Refusal(
            404,
            f"There is no step {step:,}: this trace has {counted(trace.length, 'step')}.",
            [Offer(f"Open the last one, step {trace.length:,}", same_page(step=trace.length))],
        )
    return step


def _page(run: runs.Run, step: int, link_base: str = "") -> Response:
    trace = run.trace
    method, p, q = trace.method, trace.p, trace.q
    others = {name: runs.attempt(name, p, q, trace.input) for name in runnable_methods(p, q)}
    shows_copies = method == "reciprocal" and has_copies(trace)
    page = render_template(
        "trace/page.html",
        trace=trace,
        step=step,
        player=Player(run, link_base),
        images={name: other and Player(other) for name, other in others.items()},
        is_small=len(trace.steps) * len(trace.input) <= _ENTRIES_OF_A_SMALL_TRACE,
        is_bijection=is_bijective(method, p, q),
        has_copies=has_copies(trace),
        copies=copies_picture(trace) if shows_copies else None,
        reduced=reduced_from(p=p, q=q),
        typed={"method": method, "p": spell(p), "q": spell(q), "sequence": spell(trace.input)},
    )
    return make_response(page)
