"""A method on all of I_n: as a page of a table, and as CSV."""

import csv
import io
from math import ceil
from typing import NamedTuple

from flask import request

from explorer.figures.addresses import spell_positions
from explorer.maths.bijections.methods import DEFAULT_METHOD, check_applies, trace_of
from explorer.maths.bijections.pair import Pair
from explorer.maths.bijections.survey import Survey
from explorer.maths.bijections.traces import Trace
from explorer.maths.errors import MapError
from explorer.maths.words.notation import Word, spell
from explorer.web.http.fields import read_choice, read_number, read_page, read_positions
from explorer.web.maps import catalogue, method_named

_ROWS_PER_PAGE = 25


class Filters(NamedTuple):
    method: str
    positions: str
    """As its menu spells it: "" for all, "none", or such as "1,3"."""
    rival: str
    """A method that must give another image, or ""."""
    least_steps: int
    rows: str
    """Either "all", or "moved" for only the sequences that the map changes."""


class Table(NamedTuple):
    filters: Filters
    rows: list[Trace]
    total: int
    page: int
    pages: int


def read_method(p: Word, q: Word) -> str:
    usual = next(iter(catalogue().runnable(p, q)), DEFAULT_METHOD)
    method = method_named(request.args.get("method") or usual)
    check_applies(method, p, q)
    return method.name


def _filtered(p: Word, q: Word, surveyed: Survey, usual_rows: str) -> tuple[Filters, list[bytes]]:
    method, positions = read_method(p, q), read_positions(surveyed.n)
    if positions is None:
        sequences = [each for group in surveyed.by_positions.values() for each in group]
    else:
        sequences = surveyed.by_positions.get(positions, [])
    rival, least = read_choice("against", surveyed.checks), read_number("steps", 0)
    for name in filter(None, (method, rival)):
        if breakdown := surveyed.checks[name].breakdown:
            raise MapError(name, spell(breakdown.sequence), breakdown.fault)
    outcome = surveyed.checks[method].outcome
    if rival:
        sequences = [e for e in sequences if outcome(e)[0] != surveyed.checks[rival].outcome(e)[0]]
    if least:
        sequences = [e for e in sequences if outcome(e)[1] >= least]
    rows = read_choice("rows", ("moved", "all")) or usual_rows
    if rows == "moved":
        sequences = [e for e in sequences if outcome(e)[0] != e]
    spelt = "" if positions is None else spell_positions(positions)
    return Filters(method, spelt, rival, least, rows), sequences


def table(p: Word, q: Word, surveyed: Survey) -> Table | None:
    """None if the map broke down, which the test above the table says."""
    if read_method(p, q) not in surveyed.finished:
        return None
    # A link that names a page or a filter, and not its rows, counts among all of them.
    is_narrowed = not request.args.keys().isdisjoint({"page", "positions", "against", "steps"})
    filters, sequences = _filtered(p, q, surveyed, "all" if is_narrowed else "moved")
    pages = max(ceil(len(sequences) / _ROWS_PER_PAGE), 1)
    page = read_page(pages, "this table")
    shown = sequences[(page - 1) * _ROWS_PER_PAGE : page * _ROWS_PER_PAGE]
    rows = [trace_of(method_named(filters.method), p, q, tuple(each)) for each in shown]
    return Table(filters, rows, len(sequences), page, pages)


def table_csv(p: Word, q: Word, surveyed: Survey) -> tuple[str, str]:
    """The method's name, and the CSV. Cells are like [0, 1, 0], which no spreadsheet converts."""
    filters, sequences = _filtered(p, q, surveyed, "all")
    outcome, find = surveyed.checks[filters.method].outcome, Pair(p, q).find
    writer = csv.writer(file := io.StringIO())
    writer.writerow(["sequence", "image", "p_at", "q_at", "steps"])
    for sequence in sequences:
        image, steps = outcome(sequence)
        lists = (sequence, image, *find(tuple(sequence)))
        writer.writerow([*(str(list(each)) for each in lists), steps])
    return filters.method, file.getvalue()
