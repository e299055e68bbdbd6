"""/pair/<p>/<q>: how two patterns are related, and their bijections on all of I_n."""

from math import ceil, factorial
from typing import Any, NamedTuple

from flask import Blueprint, jsonify, request
from werkzeug import Response

from ..figures.charts import histogram
from ..maths import methods
from ..maths.counting import as_length
from ..maths.notation import Word, counted, spell
from ..maths.overlaps import lopsided_overlap, most_shared, overlaps
from ..maths.patterns import as_pair
from ..maths.reading import as_word
from ..maths.records import Trace
from ..maths.samples import example_sequence
from ..maths.survey import Survey, survey
from ..maths.verdicts import Verdict, relations
from .atlas_pages import LENGTHS
from .heavy import counted_now, counted_soon, page_so_far
from .inputs import (
    read_n,
    read_number,
    read_pattern,
    reduced_from,
    respelt,
    split_suffix,
)
from .refusals import Offer, Refusal, remember_typed
from .settings import settings
from .urls import pair_url, same_page

blueprint = Blueprint("pair", __name__)
_ROWS_PER_PAGE = 25


class Table(NamedTuple):
    """One page of a bijection's table."""

    method: str
    positions: str
    """The filter as its menu spells it: "" for all, "none", or such as "1,3"."""
    rows: list[Trace]
    total: int
    page: int
    pages: int


@blueprint.get("/pair/<p>/<name>")
def show(p: str, name: str) -> Response:
    remember_typed("lookup", p=p, q=name, n=request.args.get("n", ""))
    q, suffix = split_suffix(name, ["json"])
    first, second = as_pair(read_pattern(p), read_pattern(q, "q"))
    if (p, q) != (spell(first), spell(second)):
        address = pair_url(first, second, f".{suffix}" if suffix else "")
        return respelt(address, suffix, p=p, q=q)
    n = read_n(len(first))
    if not suffix:
        return _page(first, second, n)
    found = counted_now(relations, first, second, n)._asdict()
    verdicts = {relation: _verdict_data(verdict) for relation, verdict in found.items()}
    return jsonify(p=p, q=q, n=n, methods=methods.methods_for(first, second), **verdicts)


def _verdict_data(verdict: Verdict) -> dict[str, Any]:
    data = {name: value for name, value in verdict._asdict().items() if value is not None}
    return data | ({"counts": list(map(str, verdict.counts))} if verdict.counts else {})


def _page(p: Word, q: Word, n: int) -> Response:
    runnable, size = methods.runnable_methods(p, q), _read_size(n)
    verdicts = counted_soon(relations, p, q, n)
    surveyed = counted_soon(survey, p, q, size) if runnable else None
    return page_so_far(
        "atlas/pair.html",
        p=p,
        q=q,
        n=n,
        size=size,
        sizes=range(1, settings().max_survey_n + 1),
        total=factorial(size),
        verdicts=verdicts,
        survey=surveyed,
        table=_table(p, q, surveyed) if isinstance(surveyed, Survey) else None,
        histogram=histogram,
        overlaps=[{each.shared: each for each in overlaps(*order)} for order in ((p, q), (q, p))],
        most_shared=most_shared(p, q),
        lopsided=lopsided_overlap(p, q),
        obstacles={method: methods.obstacle(method, p, q) for method in methods.METHODS},
        examples={method: _example(method, p, q) for method in runnable},
        has_atlas=len(p) in LENGTHS,
        reduced=reduced_from(p=p, q=q),
    )


def _example(method: str, p: Word, q: Word) -> Trace:
    return methods.trace(method, p, q, example_sequence(p, q))


def _read_size(n: int) -> int:
    """The length of the sequences in the table and the check."""
    most = settings().max_survey_n
    size = as_length(read_number("size", min(n, most)), "size")
    if size > most:
        message = f"size is {size:,}, and the limit for running through all of I_n is {most}."
        raise Refusal(422, message, [Offer(f"Use size {most}", same_page(size=most))])
    return size


def _table(p: Word, q: Word, surveyed: Survey) -> Table:
    method = methods.as_method(request.args.get("method") or "recursive")
    typed = request.args.get("positions", "").strip()
    if not typed:
        sequences = [each for group in surveyed.by_positions.values() for each in group]
    else:
        wanted = () if typed in ("none", "∅", "{}") else as_word(typed[:100], "set of positions")
        positions = tuple(sorted(set(wanted)))
        sequences, typed = (
            surveyed.by_positions.get(positions, []),
            ",".join(map(str, positions)) or "none",
        )
    pages = max(ceil(len(sequences) / _ROWS_PER_PAGE), 1)
    page = read_number("page", 1)
    if not 1 <= page <= pages:
        message = f"There is no page {page:,}: this table has {counted(pages, 'page')}."
        raise Refusal(404, message, [Offer("Open the last page", same_page(page=pages))])
    shown = sequences[(page - 1) * _ROWS_PER_PAGE : page * _ROWS_PER_PAGE]
    rows = [methods.trace(method, p, q, sequence) for sequence in shown]
    return Table(method, typed, rows, len(sequences), page, pages)
