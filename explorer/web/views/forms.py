"""The forms' targets, which read what was typed and redirect to a permalink."""

from contextlib import suppress
from functools import partial
from random import Random

from flask import Blueprint, redirect, request
from werkzeug import Response

from explorer.maths.bijections.methods import DEFAULT_METHOD
from explorer.maths.bijections.samples import (
    example_sequence,
    interesting_sequence,
    telling_sequence,
)
from explorer.maths.bijections.traces import Trace
from explorer.maths.errors import InputError
from explorer.maths.reading.sequences import as_sequence
from explorer.maths.words.notation import Word, spell
from explorer.maths.words.patterns import checked_pair
from explorer.web.http.fields import (
    read_n,
    read_pair,
    read_pattern,
    read_sequence,
    read_step,
    read_view,
    reductions,
    second_readings,
)
from explorer.web.http.refusals import Refusal, remember_typed
from explorer.web.http.urls import pair_url, pattern_url, permalink, trace_url
from explorer.web.maps import catalogue, method_named
from explorer.web.player.runs import require_run
from explorer.web.settings import settings

blueprint = Blueprint("forms", __name__)


@blueprint.get("/go")
def go() -> Response:
    typed = _typed()
    method, p, q = _read_map(typed)
    is_new_pair = bool(request.args.get("pair"))
    sequence, notes = None, reductions(p=typed["p"], q=typed["q"])
    if typed["sequence"].strip() or not is_new_pair:
        link = partial(trace_url, method, p, q)
        sequence = read_sequence(typed["sequence"], link, typed["kind"] == "permutation")
        notes |= second_readings(typed["sequence"], typed["kind"] == "permutation")
    if sequence is None or (is_new_pair and _is_left_alone(method, p, q, sequence)):
        require_run(method, p, q, example_sequence(*checked_pair(p, q)))
        notes = {"sequence_was": spell(sequence)} if sequence else {}
        sequence = telling_sequence(method_named(method), p, q)
    if method != (asked := method_named(typed["method"]).name):
        notes["method_was"] = asked
    trace = require_run(method, p, q, sequence).trace
    return redirect(permalink(trace, "", step=read_step(trace) or None, view=read_view(), **notes))


@blueprint.get("/random")
def random() -> Response:
    method, p, q = _read_map(_typed())
    require_run(method, p, q, example_sequence(*checked_pair(p, q)))
    sequence = interesting_sequence(method_named(method), p, q, Random())
    return redirect(trace_url(method, p, q, sequence, view=read_view()))


@blueprint.get("/find")
def find() -> Response:
    """A pattern's page, or a pair's."""
    typed = {name: request.args.get(name, "") for name in ("p", "q", "n")}
    remember_typed("lookup", **typed)
    p = read_pattern(typed["p"])
    n = read_n(len(p)) if typed["n"].strip() else None
    if not typed["q"].strip():
        return redirect(pattern_url(p, "", n=n, **reductions(p=typed["p"])))
    p, q = checked_pair(p, read_pattern(typed["q"], "q"))
    return redirect(pair_url(p, q, "", n=n, **reductions(p=typed["p"], q=typed["q"])))


def replaced_by_pair(trace: Trace) -> dict[str, object]:
    """The method and sequence that a new pair replaced, as `go` passed them on."""
    replaced: dict[str, object] = {}
    method, typed = request.args.get("method_was", ""), request.args.get("sequence_was", "")
    if method in catalogue().methods and method_named(method).obstacle(trace.p, trace.q):
        replaced["method"] = method
    if typed:
        with suppress(InputError):
            replaced["sequence"] = as_sequence(typed[: settings().max_typed])
    return replaced


def _is_left_alone(method: str, p: Word, q: Word, sequence: Word) -> bool:
    return require_run(method, p, q, sequence).trace.output == sequence


def _typed() -> dict[str, str]:
    typed = {name: request.args.get(name, "") for name in ("method", "p", "q", "sequence", "kind")}
    if "permutation" in request.args and not typed["sequence"].strip():
        typed |= {"sequence": request.args["permutation"], "kind": "permutation"}
    if pair := request.args.get("pair"):
        typed["p"], _, typed["q"] = pair.partition("/")
    typed["method"] = typed["method"].strip() or DEFAULT_METHOD
    remember_typed("trace", **typed)
    return typed


def _read_map(typed: dict[str, str]) -> tuple[str, Word, Word]:
    try:
        method = method_named(typed["method"])
    except InputError as error:
        raise Refusal.of(error, field="method") from None
    p, q = read_pair(typed["p"], typed["q"])
    # Picking a pair from the menu is not asking for the last pair's method.
    if request.args.get("pair") and method.obstacle(*checked_pair(p, q)):
        return DEFAULT_METHOD, p, q
    return method.name, p, q
