"""/pair/<p>/<q>: how two patterns are related, and their bijections on all of I_n."""

from contextlib import suppress
from math import ceil, factorial
from typing import Any, NamedTuple

from flask import Blueprint, abort, jsonify, redirect, request
from werkzeug import Response

from explorer.figures.addresses import spell_positions
from explorer.figures.kinds.kind import PICTURE_FORMATS
from explorer.figures.pictures.charts import histogram
from explorer.maths.bijections.methods import (
    DEFAULT_METHOD,
    METHODS,
    check_applies,
    method_that_proves,
    methods_for,
    obstacle,
    runnable_methods,
    trace_of,
)
from explorer.maths.bijections.samples import example_sequence, telling_sequence
from explorer.maths.bijections.survey import Survey
from explorer.maths.bijections.traces import Trace
from explorer.maths.bijections.traits import Promise
from explorer.maths.bijections.whole import whole_call
from explorer.maths.equivalence.evidence import findings
from explorer.maths.equivalence.verdicts import Verdict, relations
from explorer.maths.errors import NotApplicableError
from explorer.maths.reading.maps import as_method
from explorer.maths.words.notation import Word, spell
from explorer.maths.words.overlaps import (
    is_non_overlapping,
    lopsided_overlap,
    most_shared,
    overlaps,
)
from explorer.maths.words.patterns import checked_pair
from explorer.web.http.fields import (
    read_choice,
    read_n,
    read_number,
    read_page,
    read_pattern,
    read_positions,
    read_size,
    redirect_to_canonical,
    reduced_from,
    split_suffix,
)
from explorer.web.http.refusals import remember_typed
from explorer.web.http.urls import keeping_query, pair_url
from explorer.web.jobs.job_queue import Pending
from explorer.web.jobs.pool import Task
from explorer.web.jobs.waiting import count_or_progress, is_small, page_so_far, wait_for_count
from explorer.web.settings import settings
from explorer.web.views.atlas import LENGTHS
from explorer.web.views.figure_files import figure_file
from explorer.web.views.proofs import proof_context
from explorer.web.views.subjects import survey_task
from explorer.web.views.whole import LiveWhole, live_whole

blueprint = Blueprint("pair", __name__)
_ROWS_PER_PAGE = 25


class Table(NamedTuple):
    """One page of a bijection's table."""

    method: str
    positions: str
    """The filter as its menu spells it: "" for all, "none", or such as "1,3"."""
    rival: str
    """A method that must give another image, or ""."""
    least_steps: int
    rows: list[Trace]
    total: int
    page: int
    pages: int


@blueprint.get("/pair/<p>/<name>")
def show(p: str, name: str) -> Response:
    remember_typed("lookup", p=p, q=name, n=request.args.get("n", ""))
    q, suffix = split_suffix(name, ["json"])
    first, second = checked_pair(read_pattern(p), read_pattern(q, "q"))
    if (p, q) != (spell(first), spell(second)):
        address = pair_url(first, second, f".{suffix}" if suffix else "")
        return redirect_to_canonical(address, suffix, p=p, q=q)
    n = read_n(len(first))
    if not suffix:
        return _page(first, second, n)
    found = wait_for_count(
        Task(relations, (first, second, n), reports_progress=True, is_cheap=is_small(len(first), n))
    )._asdict()
    verdicts = {relation: _verdict_data(verdict) for relation, verdict in found.items()}
    return jsonify(p=p, q=q, n=n, methods=methods_for(first, second), **verdicts)


@blueprint.get("/pair/<p>/<q>/<name>")
def part(p: str, q: str, name: str) -> Response:
    remember_typed("lookup", p=p, q=q)
    stem, suffix = split_suffix(name, PICTURE_FORMATS)
    if suffix:
        return figure_file(stem, suffix)
    if stem != "whole":
        abort(404)
    return redirect(keeping_query(pair_url(read_pattern(p), read_pattern(q, "q"))) + "#table")


def _whole(p: Word, q: Word, surveyed: Survey) -> LiveWhole | None:
    """None if no sequence has p there, which the table says."""
    with suppress(NotApplicableError):
        return live_whole(whole_call(p, q, surveyed, read_positions()))
    return None


def _verdict_data(verdict: Verdict) -> dict[str, Any]:
    data = {name: value for name, value in verdict._asdict().items() if value is not None}
    if verdict.route:
        data["route"] = [
            {"from": spell(leg.source), "to": spell(leg.target), "move": leg.move}
            for leg in verdict.route
        ]
    return data | ({"counts": list(map(str, verdict.counts))} if verdict.counts else {})


def _page(p: Word, q: Word, n: int) -> Response:
    runnable, size = runnable_methods(p, q), read_size(n)
    found = count_or_progress(
        Task(findings, (p, q, n), reports_progress=True, is_cheap=is_small(len(p), n))
    )
    surveyed: Survey | Pending | None = None
    if runnable:
        # A page has one job at a time.
        surveyed = (
            found if isinstance(found, Pending) else count_or_progress(survey_task(p, q, size))
        )
    return page_so_far(
        "atlas/pair.html",
        p=p,
        q=q,
        n=n,
        size=size,
        sizes=range(1, settings().max_survey_n + 1),
        total=factorial(size),
        findings=found,
        survey=surveyed,
        table=_table(p, q, surveyed) if isinstance(surveyed, Survey) else None,
        whole=_whole(p, q, surveyed) if isinstance(surveyed, Survey) else None,
        histogram=histogram,
        overlaps=[{each.shared: each for each in overlaps(*order)} for order in ((p, q), (q, p))],
        most_shared=most_shared(p, q),
        lopsided=lopsided_overlap(p, q),
        obstacles={method: obstacle(method, p, q) for method in METHODS},
        traits=runnable,
        is_reciprocal=bool(method_that_proves(Promise.EXCHANGED, p, q)),
        examples={method: _example(method, p, q) for method in runnable},
        has_atlas=len(p) in LENGTHS,
        reduced=reduced_from(p=p, q=q),
        **proof_context(p, q),
    )


def _example(method: str, p: Word, q: Word) -> Trace:
    return trace_of(
        method,
        p,
        q,
        example_sequence(p, q)
        if is_non_overlapping(p) or len(p) < 5
        else telling_sequence(method, p, q),
    )


def _table(p: Word, q: Word, surveyed: Survey) -> Table:
    method = as_method(request.args.get("method") or DEFAULT_METHOD)
    positions = read_positions()
    if positions is None:
        sequences = [each for group in surveyed.by_positions.values() for each in group]
    else:
        sequences = surveyed.by_positions.get(positions, [])
    typed = "" if positions is None else spell_positions(positions)
    check_applies(method, p, q)
    rival, least = read_choice("against", surveyed.checks), read_number("steps", 0)
    outcome = surveyed.checks[method].outcome
    if rival:
        sequences = [e for e in sequences if outcome(e)[0] != surveyed.checks[rival].outcome(e)[0]]
    if least:
        sequences = [e for e in sequences if outcome(e)[1] >= least]
    pages = max(ceil(len(sequences) / _ROWS_PER_PAGE), 1)
    page = read_page(pages, "this table")
    shown = sequences[(page - 1) * _ROWS_PER_PAGE : page * _ROWS_PER_PAGE]
    rows = [trace_of(method, p, q, tuple(sequence)) for sequence in shown]
    return Table(method, typed, rival, least, rows, len(sequences), page, pages)
