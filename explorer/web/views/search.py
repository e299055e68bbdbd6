"""/search: one box for a pattern, a pair, a numeral of Theorem 1, or counts."""

from collections import defaultdict

from flask import Blueprint, jsonify, redirect, request
from werkzeug import Response

from explorer.maths.equivalence.lookup import LENGTHS, Found, Match, first_found
from explorer.maths.errors import InputError
from explorer.maths.reading.queries import Query, as_query
from explorer.maths.words.notation import listed, spell
from explorer.maths.words.patterns import reduction
from explorer.web.http.fields import reductions, within_length
from explorer.web.http.refusals import Offer, Refusal, remember_typed
from explorer.web.http.slips import takes
from explorer.web.http.urls import atlas_url, pair_url, pattern_url
from explorer.web.jobs.job_queue import Pending
from explorer.web.jobs.pool import Task
from explorer.web.jobs.waiting import count_or_progress, page_so_far, wait_for_count
from explorer.web.settings import settings

blueprint = Blueprint("search", __name__)


@blueprint.get("/search")
@takes(page=["text"])
def show() -> Response:
    query = _read()
    if query.numeral:
        return redirect(atlas_url(4, search=query.numeral))
    other = _as_patterns(query)
    # A run of digits that is a pattern as it stands is hardly a count.
    is_one_number = bool(query.readings) and all(len(each) == 1 for each in query.readings)
    is_pattern = is_one_number and [*query.patterns] == [*map(reduction, query.patterns)]
    if other and (is_pattern or not query.readings):
        return redirect(other.url)
    result = count_or_progress(_task(query))
    terms, found = (query.readings[0], result) if isinstance(result, Pending) else result
    if other and not found and len(terms) <= 2:
        return redirect(other.url)
    return page_so_far(
        "atlas/search.html",
        typed=request.args["text"],
        terms=terms,
        other=other,
        found=found,
        compared=0 if isinstance(result, Pending) else result.compared(_most_n()),
        by_sequel={} if isinstance(found, Pending) else _by_sequel(found),
        lengths=LENGTHS,
        most_n=_most_n(),
    )


@blueprint.get("/search.json")
@takes(file=["text"])
def data() -> Response:
    query = _read()
    found = wait_for_count(_task(query)) if query.readings else Found((), [])
    other = _as_patterns(query)
    offers = [other] if other else []
    if query.numeral:
        offers = [Offer(f"Open class ({query.numeral})", atlas_url(4, search=query.numeral))]
    return jsonify(
        terms=list(map(str, found.terms)),
        compared=found.compared(_most_n()),
        classes=[list(map(spell, match.patterns)) for match in found.matches],
        offers=[offer._asdict() for offer in offers],
    )


def _read() -> Query:
    text = request.args.get("text", "")
    remember_typed("lookup", text=text)
    try:
        return as_query(within_length(text, "text"))
    except InputError as error:
        raise Refusal.of(error, field="text") from None


def _most_n() -> int:
    return min(map(settings().max_n, LENGTHS))


def _task(query: Query) -> Task[Found]:
    return Task(first_found, (query.readings, _most_n()), reports_progress=True)


def _as_patterns(query: Query) -> Offer | None:
    if not query.patterns:
        return None
    p, *q = reduced = list(map(reduction, query.patterns))
    notes = reductions(**dict(zip("pq", map(spell, query.patterns), strict=False)))
    address = pair_url(p, q[0], "", **notes) if q else pattern_url(p, "", **notes)
    return Offer(f"the {'pair' if q else 'pattern'} {listed(map(spell, reduced))}", address)


def _by_sequel(found: list[Match]) -> dict[tuple[int, ...], list[Match]]:
    groups = defaultdict(list)
    for match in found:
        groups[match.following].append(match)
    return dict(sorted(groups.items()))
