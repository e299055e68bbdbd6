"""The four relations between two patterns: Wilf, strong, super-strong and reciprocal."""

from collections.abc import Iterable
from itertools import zip_longest
from typing import Any, Literal, NamedTuple, TypeVar

from explorer.maths.bijections.exchange import exchange_of
from explorer.maths.bijections.methods import method_that_proves
from explorer.maths.bijections.moves.routes import Route, counting_route, route
from explorer.maths.bijections.traits import Promise
from explorer.maths.counting.counts import avoider_counts, distributions
from explorer.maths.counting.fingerprints import fingerprints
from explorer.maths.equivalence.witnesses import Sides, find_witness
from explorer.maths.errors import Progress, unwatched
from explorer.maths.words.display import Rows, as_html, as_lines, field_rows
from explorer.maths.words.notation import Positions, Word
from explorer.maths.words.overlaps import lopsided_overlap

BY_INCLUSION_AND_EXCLUSION = "inclusion-exclusion"
"""The method of a verdict that is proved with no bijection to run."""

_Value = TypeVar("_Value")


def default_n(length: int) -> int:
    """How far to count: past where the last classes part, at 20, 26 and 32 for lengths 5 to 7."""
    return 24 if length < 6 else 26 if length == 6 else 32


class ExchangeLeg(NamedTuple):
    """An exchange, in the form of the one leg of a route."""

    source: Word
    target: Word
    move: str


class Verdict(NamedTuple):
    """Proved by `method`; checked up to `n`, which is evidence only; or refuted first at `n`.

    It is open, and not checked, if the patterns are so long that `n` is hardly past their length.
    """

    verdict: Literal["proved", "checked", "refuted", "open"]
    method: str | None = None
    n: int | None = None
    counts: tuple[int, int] | None = None
    """For p and for q; or for (p at S, q at T) and for (p at T, q at S)."""
    occurrences: int | None = None
    """Strong: the number of occurrences that was counted."""
    positions: Positions | None = None
    """Super-strong: the set of positions. Reciprocal: S."""
    other_positions: Positions | None = None
    """Reciprocal: T."""
    sequence: Word | None = None
    """Where one count is 0, a sequence that the other counts."""
    route: Route | tuple[ExchangeLeg] | None = None
    """The moves that prove it."""

    def _repr_pretty_(self, printer: Any, is_cycle: bool) -> None:
        printer.text(as_lines(field_rows(self._asdict())))

    def _repr_html_(self) -> str:
        return as_html(field_rows(self._asdict()))


class Relations(NamedTuple):
    wilf: Verdict
    strong: Verdict
    super_strong: Verdict
    reciprocal: Verdict

    def _rows(self) -> Rows:
        rows: Rows = []
        for relation, verdict in self._asdict().items():
            _, *details = field_rows(verdict._asdict())
            rows.append((relation, verdict.verdict, "; ".join(map(" ".join, details))))
        return rows

    def _repr_pretty_(self, printer: Any, is_cycle: bool) -> None:
        printer.text(as_lines(self._rows()))

    def _repr_html_(self) -> str:
        return as_html(self._rows())


def relations(p: Word, q: Word, n: int, progress: Progress = unwatched) -> Relations:
    """A verdict on each relation, counting up to n where no bijection settles it."""
    if method := method_that_proves(Promise.Q_WHERE_P_WAS, p, q):
        wilf = strong = super_strong = Verdict(verdict="proved", method=method, route=route(p, q))
    elif legs := counting_route(p, q):
        wilf = strong = Verdict(verdict="proved", method=BY_INCLUSION_AND_EXCLUSION, route=legs)
        super_strong = _by_positions(((p,), (q,)), n)
    else:
        wilf = _wilf(p, q, n)
        # Whatever refutes a relation refutes the stronger ones no later.
        strong = _strong(p, q, wilf.n or n)
        progress(0.3)
        super_strong = _by_positions(((p,), (q,)), strong.n or n)
    progress(0.6)
    if method := method_that_proves(Promise.EXCHANGED, p, q):
        exchange = exchange_of(p, q)
        leg = (ExchangeLeg(p, q, exchange.name),) if exchange else None
        return Relations(wilf, strong, super_strong, Verdict("proved", method, route=leg))
    reciprocal = _by_positions(((p, q), (q, p)), super_strong.n or n)
    return Relations(wilf, strong, super_strong, reciprocal)


def few_n(length: int) -> int:
    """How far it takes only a moment to count, even for long patterns."""
    return length + 6


def by_few_counts(p: Word, q: Word) -> Relations:
    """The verdicts that moves, overlaps and the first few counts give."""
    found = Relations(
        *(
            each._replace(verdict="open") if each.verdict == "checked" else each
            for each in relations(p, q, few_n(len(p)))
        )
    )
    if found.reciprocal.verdict == "open" and lopsided_overlap(p, q):
        return found._replace(reciprocal=Verdict("refuted"))
    return found


def _first_difference(
    left: Iterable[_Value], right: Iterable[_Value], n: int
) -> tuple[int, _Value, _Value] | None:
    rows = zip(range(1, n + 1), left, right, strict=False)
    return next((row for row in rows if row[1] != row[2]), None)


def _wilf(p: Word, q: Word, n: int) -> Verdict:
    if found := _first_difference(avoider_counts(p), avoider_counts(q), n):
        return Verdict(verdict="refuted", n=found[0], counts=found[1:])
    return Verdict(verdict="checked", n=n)


def _strong(p: Word, q: Word, n: int) -> Verdict:
    if found := _first_difference(distributions(p, n), distributions(q, n), n):
        rows = enumerate(zip_longest(*found[1:], fillvalue=0))
        number, counts = next((number, (a, b)) for number, (a, b) in rows if a != b)
        return Verdict(verdict="refuted", n=found[0], counts=counts, occurrences=number)
    return Verdict(verdict="checked", n=n)


def _by_positions(sides: Sides, n: int) -> Verdict:
    if found := _first_difference(fingerprints(sides[0]), fingerprints(sides[1]), n):
        sets, counts, sequence = find_witness(sides, found[0])
        other = sets[1] if len(sets) > 1 else None
        return Verdict(
            verdict="refuted",
            n=found[0],
            counts=counts,
            positions=sets[0],
            other_positions=other,
            sequence=sequence,
        )
    return Verdict(verdict="checked", n=n)
