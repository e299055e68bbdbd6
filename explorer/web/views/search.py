"""/search: one box for patterns, a numeral of Theorem 1, counts, or a link."""

import re
from collections import defaultdict
from collections.abc import Sequence

from flask import Blueprint, jsonify, redirect, request, url_for
from werkzeug import Response

from explorer.maths.equivalence.classes import LONGEST_CLASSIFIED, Class
from explorer.maths.equivalence.lookup import LENGTHS, Found, Match, classes_among, first_found
from explorer.maths.errors import InputError
from explorer.maths.reading.queries import Query, as_query
from explorer.maths.words.notation import Word, listed, spell
from explorer.maths.words.patterns import reduction
from explorer.web.http.fields import reductions, within_length
from explorer.web.http.forwarding import own_address
from explorer.web.http.refusals import Offer, Refusal, remember_typed
from explorer.web.http.slips import takes
from explorer.web.http.urls import atlas_url, pair_url, pattern_url
from explorer.web.jobs.job_queue import Pending
from explorer.web.jobs.pool import Task
from explorer.web.jobs.waiting import count_or_progress, page_so_far, wait_for_count
from explorer.web.settings import settings
from explorer.web.views.statements import statement_address

blueprint = Blueprint("search", __name__)
_MOST_OFFERS = _MOST_TERMS_NAMED = 5


@blueprint.get("/search")
@takes(page=["text"])
def show() -> Response:
    text = _typed()
    if address := _page_named(text):
        return redirect(address)
    query = _read(text)
    if query.numeral:
        return redirect(atlas_url(4, search=query.numeral))
    if query.is_several_patterns:
        return _several(query.patterns)
    other = _as_patterns(query)
    # A run of digits that is a pattern as it stands is hardly a count.
    is_one_number = bool(query.readings) and all(len(each) == 1 for each in query.readings)
    is_pattern = is_one_number and [*query.patterns] == [*map(reduction, query.patterns)]
    if other and (is_pattern or not query.readings):
        return redirect(other.url)
    result = count_or_progress(_task(query))
    terms, found = (query.readings[0], result) if isinstance(result, Pending) else result
    labels = set(map(reduction, query.patterns)) if query.is_row else set()
    if other and not found and len(terms) <= 2:
        return redirect(other.url)
    return page_so_far(
        "atlas/search.html",
        typed=request.args["text"],
        terms=terms,
        other=other,
        labels=list(labels),
        is_label_right=isinstance(found, list) and any(labels <= {*e.patterns} for e in found),
        unused=_unused(query, terms),
        rounded=query.rounded,
        found=found,
        compared=0 if isinstance(result, Pending) else result.compared(_most_n()),
        by_sequel={} if isinstance(found, Pending) else _by_sequel(found),
        lengths=LENGTHS,
        most_n=_most_n(),
    )


@blueprint.get("/search.json")
@takes(file=["text"])
def data() -> Response:
    text = _typed()
    address = _page_named(text)
    query = Query() if address else _read(text)
    found = wait_for_count(_task(query)) if query.readings else Found((), [])
    classes, other = [match.patterns for match in found.matches], _as_patterns(query)
    if query.is_several_patterns:
        classes, other = wait_for_count(_grouping(query.patterns)), None
    offers = [*([other] if other else []), *_unused(query, found.terms)]
    if address:
        offers = [Offer("Open that page", address)]
    if query.numeral:
        offers = [Offer(f"Open class ({query.numeral})", atlas_url(4, search=query.numeral))]
    return jsonify(
        terms=list(map(str, found.terms)),
        compared=found.compared(_most_n()),
        classes=[list(map(spell, patterns)) for patterns in classes],
        offers=[offer._asdict() for offer in offers],
    )


def _typed() -> str:
    text = request.args.get("text", "")
    remember_typed("lookup", text=text)
    return within_length(text, "text")


def _page_named(text: str) -> str | None:
    """The address of a link to this site, or of one of our statements."""
    return statement_address(text) or own_address(text)


def _read(text: str) -> Query:
    try:
        return as_query(text)
    except InputError as error:
        if "://" in text and "oeis" not in text:
            home = [Offer("Open the home page", f"{request.script_root}/")]
            raise Refusal(400, "That link names no page of this site.", home, "text") from None
        # A run of digits is offered only if every number in the text could be a pattern.
        runs = re.findall("[0-9]+", text) if error.readings else []
        are_patterns = all(LENGTHS[0] <= len(run) <= LONGEST_CLASSIFIED for run in runs)
        likely = dict.fromkeys(reduction(tuple(map(int, run))) for run in runs if are_patterns)
        offers = [Offer(f"Open the pattern {spell(each)}", pattern_url(each)) for each in likely]
        raise Refusal(400, str(error), offers[:_MOST_OFFERS], field="text") from None


def _several(patterns: Sequence[Word]) -> Response:
    groups = count_or_progress(_grouping(patterns))
    return page_so_far("atlas/several.html", typed=request.args["text"], groups=groups)


def _grouping(patterns: Sequence[Word]) -> Task[list[Class]]:
    first, *others = reduced = tuple(map(reduction, patterns))
    if not LENGTHS[0] <= len(first) <= LONGEST_CLASSIFIED or any(
        len(each) != len(first) for each in others
    ):
        raise Refusal(
            400,
            f"Three or more patterns must have one length, of at most {LONGEST_CLASSIFIED}. "
            "Longer ones can be compared two at a time.",
            field="text",
        )
    return Task(classes_among, (reduced,), is_cheap=len(first) <= 4)


def _unused(query: Query, terms: Sequence[int]) -> list[Offer]:
    """A search for each list of numbers in the text, other than the one that was searched for."""
    offers = []
    for each in [each for each in query.lists if each != tuple(terms)][:_MOST_OFFERS]:
        named = ", ".join(map(str, each[:_MOST_TERMS_NAMED]))
        address = url_for("search.show", text=",".join(map(str, each)))
        offers.append(Offer(named + (", …" if each[_MOST_TERMS_NAMED:] else ""), address))
    return offers


def _most_n() -> int:
    return min(map(settings().max_n, LENGTHS))


def _task(query: Query) -> Task[Found]:
    return Task(first_found, (query.readings, _most_n()), reports_progress=True)


def _as_patterns(query: Query) -> Offer | None:
    if not query.patterns:
        return None
    p, *q = reduced = list(map(reduction, query.patterns))
    if len(reduced) > 2:
        together = url_for("search.show", text="~".join(map(spell, reduced)))
        return Offer(f"the patterns {listed(map(spell, reduced))}", together)
    notes = reductions(**dict(zip("pq", map(spell, query.patterns), strict=False)))
    address = pair_url(p, q[0], "", **notes) if q else pattern_url(p, "", **notes)
    return Offer(f"the {'pair' if q else 'pattern'} {listed(map(spell, reduced))}", address)


def _by_sequel(found: list[Match]) -> dict[tuple[int, ...], list[Match]]:
    groups = defaultdict(list)
    for match in found:
        groups[match.following].append(match)
    return dict(sorted(groups.items()))
