"""/pair/<p>/<q>: how two patterns are related, and their bijections on all of I_n."""

from collections.abc import Collection, Iterable
from contextlib import suppress
from typing import Any, TypeVar

from flask import Blueprint, jsonify, redirect, request
from werkzeug import Response

from explorer.figures.drawings.atlas.charts import histogram
from explorer.figures.formats import STILL_FORMATS
from explorer.maths.bijections.methods import (
    DEFAULT_METHOD,
    METHODS,
    method_that_proves,
    methods_for,
    obstacle,
    runnable_methods,
    trace_of,
)
from explorer.maths.bijections.overlapping import overlap_within
from explorer.maths.bijections.samples import example_sequence, telling_sequence
from explorer.maths.bijections.survey import Survey, overlaps_survey
from explorer.maths.bijections.traces import Trace
from explorer.maths.bijections.traits import Promise
from explorer.maths.bijections.whole import whole_call
from explorer.maths.equivalence.evidence import (
    Comparison,
    Findings,
    comparisons,
    few_findings,
    findings,
)
from explorer.maths.equivalence.lookup import LENGTHS
from explorer.maths.equivalence.preservation import Preservation, Study, studies
from explorer.maths.equivalence.theorem import paper_calls_reciprocal
from explorer.maths.equivalence.verdicts import Verdict, few_n
from explorer.maths.errors import NotApplicableError
from explorer.maths.words.notation import Word, spell
from explorer.maths.words.overlaps import (
    is_non_overlapping,
    lopsided_overlap,
    most_shared,
    overlaps,
)
from explorer.maths.words.patterns import checked_pair
from explorer.web.http.fields import (
    is_counted,
    read_choice,
    read_n,
    read_pair,
    read_positions,
    read_size,
    redirect_to_canonical,
    reduced_from,
    split_suffix,
)
from explorer.web.http.refusals import BusyError, Refusal, remember_typed
from explorer.web.http.slips import takes
from explorer.web.http.urls import keeping_query, pair_url
from explorer.web.jobs.job_queue import Pending
from explorer.web.jobs.pool import Task
from explorer.web.jobs.waiting import count_or_progress, is_small, page_so_far, wait_for_count
from explorer.web.maps import catalogue
from explorer.web.settings import settings
from explorer.web.views.figure_files import figure_file
from explorer.web.views.map_table import read_method, table, table_csv
from explorer.web.views.own_maps import own_checks
from explorer.web.views.proofs import (
    alike,
    by_method,
    grounds,
    proof_context,
    rows_of,
    summary,
    upshots,
)
from explorer.web.views.subjects import survey_task
from explorer.web.views.whole import LiveWhole, live_whole

blueprint = Blueprint("pair", __name__)
_Result = TypeVar("_Result")
_TABLE_PARAMETERS = ("size", "method", "positions", "against", "steps", "rows", "among")
_TERMS_SHOWN = 12
_SECTIONS = ("counts", "statistics", "check")
"""The slow parts of a page. Each is worked out only if the parameter of its name asks for it."""


@blueprint.get("/pair/<p>/<name>")
@takes(page=["n", "page", *_SECTIONS, *_TABLE_PARAMETERS], file=["n"])
def show(p: str, name: str) -> Response:
    remember_typed("lookup", p=p, q=name, n=request.args.get("n", ""))
    q, suffix = split_suffix(name, ["json"])
    first, second = checked_pair(*read_pair(p, q))
    if (p, q) != (spell(first), spell(second)):
        address = pair_url(first, second, f".{suffix}" if suffix else "")
        return redirect_to_canonical(address, suffix, p=p, q=q)
    n = read_n(len(first)) if is_counted(first) else 0
    if not suffix:
        return _page(first, second, n)
    if n:
        counted = wait_for_count(_findings_task(first, second, n, terms=n))
    else:
        counted = few_findings(first, second)
    found, both = counted.relations._asdict(), list(map(str, counted.avoiding_both))
    verdicts = {relation: _verdict_data(verdict) for relation, verdict in found.items()}
    return jsonify(
        p=p, q=q, n=n, methods=methods_for(first, second), avoiding_both=both, **verdicts
    )


@blueprint.get("/pair/<p>/<q>/<name>")
@takes(file=_TABLE_PARAMETERS)
def part(p: str, q: str, name: str) -> Response:
    remember_typed("lookup", p=p, q=q)
    first, second = checked_pair(*read_pair(p, q))
    if name == "statistics.json":
        return _statistics(first, second)
    if name == "map.csv":
        return _map_file(first, second)
    if name.partition(".")[0] not in ("whole", "run"):
        raise Refusal(
            404, "A pair has statistics.json, map.csv, whole.svg and run.svg, and no more."
        )
    stem, suffix = split_suffix(name, [each.suffix for each in STILL_FORMATS])
    if suffix:
        return figure_file(stem, suffix)
    return redirect(
        keeping_query(pair_url(first, second)) + ("#table" if stem == "whole" else "#change")
    )


def _statistics(p: Word, q: Word) -> Response:
    method = read_method(p, q)
    if method in catalogue().own:
        raise Refusal(422, f"For the statistics of the {method} map, call preserves in Python.")
    found = wait_for_count(_studies_task(p, q))[method].statistics
    data = {name: _given(each) for name, each in found.items()}
    return jsonify(p=spell(p), q=spell(q), method=method, statistics=data)


def _map_file(p: Word, q: Word) -> Response:
    read_method(p, q)
    surveyed = wait_for_count(_survey_task(p, q, read_size(), "all"))
    method, text = table_csv(p, q, surveyed)
    response = Response(text, mimetype="text/csv")
    name = f"{method}-{spell(p)}-{spell(q)}-n{surveyed.n}.csv"
    response.headers.set("Content-Disposition", "attachment", filename=name)
    return response


def _findings_task(p: Word, q: Word, n: int, terms: int) -> Task[Findings]:
    # A reciprocal bijection proves all four relations, and leaves only the terms to count.
    longest = terms if method_that_proves(Promise.EXCHANGED, p, q) else n
    is_cheap = is_small(len(p), longest)
    return Task(findings, (p, q, n, terms), reports_progress=True, is_cheap=is_cheap)


def _survey_task(p: Word, q: Word, size: int, usual: str) -> Task[Survey]:
    if (read_choice("among", ("all", "overlaps")) or usual) == "overlaps":
        return Task(overlaps_survey, (p, q, catalogue()), reports_progress=True)
    return survey_task(p, q, size)


def _usual_sequences(p: Word, q: Word, size: int) -> str:
    """Which sequences to check by default: "all" of a length, or only those with "overlaps".

    It is the second when no length was asked for, and the usual one is too short for an overlap.
    """
    is_asked = not request.args.keys().isdisjoint({"size", "page", "positions"})
    return "all" if is_asked or overlap_within(p, q, size) else "overlaps"


def _studies_task(p: Word, q: Word) -> Task[dict[str, Study]]:
    return Task(studies, (p, q), reports_progress=True)


def _given(verdict: Verdict | Preservation) -> dict[str, Any]:
    return {name: value for name, value in verdict._asdict().items() if value is not None}


def _whole(p: Word, q: Word, surveyed: Survey) -> LiveWhole | None:
    """The picture of a whole call, or None if there is nothing whole to draw."""
    if surveyed.extent != "all" or not surveyed.could_fail or DEFAULT_METHOD not in surveyed.checks:
        return None
    with suppress(NotApplicableError):
        return live_whole(whole_call(p, q, surveyed, read_positions(surveyed.n)))
    return None


def _verdict_data(verdict: Verdict) -> dict[str, Any]:
    data = _given(verdict)
    if verdict.route:
        data["route"] = [
            {"from": spell(leg.source), "to": spell(leg.target), "move": leg.move}
            for leg in verdict.route
        ]
    return data | ({"counts": list(map(str, verdict.counts))} if verdict.counts else {})


def _sections_asked_for() -> set[str]:
    asked = {name for name in _SECTIONS if read_choice(name, ("0", "1")) == "1"}
    if not request.args.keys().isdisjoint({"page", *_TABLE_PARAMETERS}):
        asked.add("check")
    return asked


def _after(earlier: Iterable[object], task: Task[_Result]) -> _Result | Pending:
    """A section's result or progress. A page has one job at a time, so it waits for the earlier."""
    if not any(isinstance(each, Pending) for each in earlier):
        with suppress(BusyError):  # the rest of the page is worth having meanwhile
            return count_or_progress(task)
    return Pending(0)


def _comparisons(
    p: Word, q: Word, n: int, found: Findings
) -> dict[str, list[Comparison]] | Pending:
    task = Task(comparisons, (p, q, found.relations, n), is_cheap=is_small(len(p), n))
    return count_or_progress(task)


def _page(p: Word, q: Word, n: int) -> Response:
    runnable, size, asked = runnable_methods(p, q), read_size(n), _sections_asked_for()
    terms = min(n, _TERMS_SHOWN)
    found = count_or_progress(_findings_task(p, q, n, terms)) if n else few_findings(p, q)
    compared = surveyed = studied = None
    reach = n or few_n(len(p))
    if "counts" in asked:
        compared = found if isinstance(found, Pending) else _comparisons(p, q, reach, found)
    own = own_checks(p, q, catalogue().runnable(p, q))
    if (runnable or own) and "check" in asked:
        task = _survey_task(p, q, size, _usual_sequences(p, q, size))
        surveyed = _after([found, compared], task)
    if runnable and "statistics" in asked:
        studied = _after([found, compared, surveyed], _studies_task(p, q))
    examples = _examples(runnable, p, q)
    return page_so_far(
        "atlas/pair.html",
        p=p,
        q=q,
        n=n,
        reach=reach,
        size=size,
        sizes=range(1, settings().max_survey_n + 1),
        grounds=grounds,
        paper_calls_reciprocal=paper_calls_reciprocal(p, q),
        findings=found,
        summary=summary,
        rows_of=rows_of,
        comparisons=compared,
        survey=surveyed,
        studies=studied,
        table=table(p, q, surveyed) if isinstance(surveyed, Survey) else None,
        whole=_whole(p, q, surveyed) if isinstance(surveyed, Survey) else None,
        histogram=histogram,
        alike=alike,
        by_method=by_method,
        upshots=upshots,
        overlaps=[{each.shared: each for each in overlaps(*order)} for order in ((p, q), (q, p))],
        most_shared=most_shared(p, q),
        lopsided=lopsided_overlap(p, q),
        obstacles={method: obstacle(method, p, q) for method in METHODS},
        outcomes=[
            (method, (runnable[method].is_bijection, trace.output))
            for method, trace in examples.items()
        ],
        is_reciprocal=bool(method_that_proves(Promise.EXCHANGED, p, q)),
        examples=examples,
        own=own,
        checking=next((each for each in own.values() if isinstance(each, Pending)), None),
        has_atlas=len(p) in LENGTHS,
        reduced=reduced_from(p=p, q=q),
        **proof_context(p, q),
    )


def _examples(methods: Collection[str], p: Word, q: Word) -> dict[str, Trace]:
    """Each method's trace on one sequence, so that their images can be compared."""
    if not methods:
        return {}
    if is_non_overlapping(p) or len(p) < 5:
        sequence = example_sequence(p, q)
    else:
        sequence = telling_sequence(DEFAULT_METHOD, p, q)
    return {method: trace_of(method, p, q, sequence) for method in methods}
