"""The counts behind each verdict, for p and for q side by side."""

from itertools import zip_longest
from typing import NamedTuple

from explorer.maths.counting.counts import avoiders, avoiding_all, count_exactly, distribution
from explorer.maths.equivalence.verdicts import Relations, Verdict, by_few_counts, relations
from explorer.maths.errors import Progress, unwatched
from explorer.maths.words.notation import Positions, Word

_ROWS = 8


class Comparison(NamedTuple):
    of: int | tuple[Positions, ...]
    """A length, a number of occurrences, or the exact sets."""
    left: int
    right: int


class Findings(NamedTuple):
    relations: Relations
    avoiding_both: list[int]


def findings(p: Word, q: Word, n: int, terms: int, progress: Progress = unwatched) -> Findings:
    """The verdicts as far as n, and the first `terms` numbers of sequences that avoid both."""
    return Findings(relations(p, q, n, progress), avoiding_all((p, q), terms))


def few_findings(p: Word, q: Word) -> Findings:
    return Findings(by_few_counts(p, q), [])


def comparisons(p: Word, q: Word, found: Relations, n: int) -> dict[str, list[Comparison]]:
    """A table for each relation: at the length of its verdict, or at n if that has none."""
    tables = (_avoiders, _by_number, _by_positions, _by_both)
    return {
        name: table(p, q, verdict, verdict.n or n)
        for name, verdict, table in zip(Relations._fields, found, tables, strict=True)
    }


def _avoiders(p: Word, q: Word, verdict: Verdict, n: int) -> list[Comparison]:
    return list(map(Comparison, range(1, n + 1), avoiders(p, n), avoiders(q, n)))[-_ROWS:]


def _by_number(p: Word, q: Word, verdict: Verdict, n: int) -> list[Comparison]:
    rows = zip_longest(distribution(p, n), distribution(q, n), fillvalue=0)
    return [
        Comparison(k, *row) for k, row in enumerate(rows) if k < _ROWS or k == verdict.occurrences
    ]


def _by_positions(p: Word, q: Word, verdict: Verdict, n: int) -> list[Comparison]:
    """One occurrence, at each of the last few positions."""
    last = n - len(p) + 1
    sets = {
        (),
        *((at,) for at in range(max(last - _ROWS + 2, 1), last + 1)),
        verdict.positions or (),
    }
    return [
        Comparison((at,), count_exactly({p: at}, n), count_exactly({q: at}, n))
        for at in sorted(sets)
    ]


def _by_both(p: Word, q: Word, verdict: Verdict, n: int) -> list[Comparison]:
    """One occurrence at the end, and one of the other pattern at each distance that overlaps it."""
    last = n - len(p) + 1
    sets: set[tuple[Positions, Positions]] = {
        ((at,), (last,)) for at in range(max(last - len(p) + 1, 1), last)
    }
    sets.add((verdict.positions or (), verdict.other_positions or ()))
    return [
        Comparison((s, t), count_exactly({p: s, q: t}, n), count_exactly({q: s, p: t}, n))
        for s, t in sorted(sets)
    ]
