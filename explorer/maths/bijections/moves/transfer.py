"""The transfer: keep a run's pins, and hand each other value's rise to its partner.

The rule that picks the table fixes what a permalink shows, so it must never change. How the table
is searched for may. The proofs are Theorem 18 and Lemmas 19 and 20 of docs/mathematics.md.
"""

from collections.abc import Hashable, Iterable, Iterator, Sequence
from functools import lru_cache
from itertools import count
from typing import NamedTuple

from explorer.maths.bijections.moves.orders import Order, is_stacked, order_of
from explorer.maths.words.notation import Positions, Word
from explorer.maths.words.overlaps import close_shifts, runs


class Formula(NamedTuple):
    """A partner's offset, from a class's own offset u, or from w, its offset from the far end."""

    is_from_the_end: bool
    added: int

    def __str__(self) -> str:
        return "uw"[self.is_from_the_end] + ("", " + 1", " − 1")[self.added]


FORMULAS = [Formula(is_far, added) for is_far in (False, True) for added in (0, 1, -1)]
"""In order of preference."""
Table = tuple[Formula, ...]
"""A formula for the second offset, for the last but one, and for each residue of the shift."""


class Transfer(NamedTuple):
    lesser: Word
    greater: Word
    table: Table

    def partners(self, source: Word, occurrences: int) -> dict[int, int]:
        """For each free class in a run of either pattern, its partner in a run of the other."""
        there = _partners(self.table, order_of(self.lesser, occurrences), self.shift)
        return there if source == self.lesser else {new: old for old, new in there.items()}

    @property
    def shift(self) -> int:
        return close_shifts(self.lesser)[0]

    def kinds_in_use(self) -> list[int]:
        """The places in the table that some free class looks up."""
        most = longest_checked(self.lesser, self.greater) // self.shift
        return sorted(_kinds_in(self.lesser, range(1, most)))

    def moved(self, source: Word, run: Word) -> Word:
        """The image of an evenly spaced run of either pattern."""
        target = self.greater if source == self.lesser else self.lesser
        occurrences = 1 + (len(run) - len(source)) // self.shift
        old, partners = order_of(source, occurrences), self.partners(source, occurrences)
        rises = {partners[name]: rise for name, rise in old.rises(run).items()}
        return order_of(target, occurrences).rebuilt({pin: run[pin] for pin in old.pins}, rises)

    def apply(self, entries: list[int], source: Word, positions: Positions) -> None:
        """Pieces of a stacked run share two entries, so the last must go first."""
        for piece in reversed(runs(positions, self.shift + 2)):
            span = slice(piece[0] - 1, piece[-1] - 1 + len(source))
            entries[span] = self.moved(source, tuple(entries[span]))


def may_transfer(pattern: Word) -> bool:
    return len(close_shifts(pattern)) == 1 or is_stacked(pattern)


def transfer_key(pattern: Word) -> Hashable:
    """What a matching keeps of a run of three. Two patterns with a transfer have the same."""
    order = Order(pattern, 3)
    free = sorted((order.with_pins(name), len(order.comparable[name])) for name in order.free)
    return order.frame, *free


@lru_cache(maxsize=4096)
def transfer_between(lesser: Word, greater: Word) -> Transfer | None:
    """The transfer by the least table that fits every run, if one does."""
    is_tried = may_transfer(lesser) and may_transfer(greater)
    if not is_tried or close_shifts(lesser) != close_shifts(greater):
        return None
    # The least table that fits some runs is tried on them all, and one that it fails joins them.
    telling = [1, 2, 3]
    while table := next(_tables(lesser, greater, telling), None):
        if (failure := first_misfit(lesser, greater, table)) is None:
            return Transfer(lesser, greater, table)
        telling.append(failure)
    return None


def first_misfit(lesser: Word, greater: Word, table: Table) -> int | None:
    """The fewest occurrences in a run that the table does not fit, or None if it fits them all."""
    shift = close_shifts(lesser)[0]
    most = 1 + (longest_checked(lesser, greater) - len(lesser)) // shift
    return next((k for k in range(1, most + 1) if not _fits(lesser, greater, table, k)), None)


def longest_checked(lesser: Word, greater: Word) -> int:
    """A table that fits the runs of up to so many entries fits every run, by Lemma 19."""
    shift = close_shifts(lesser)[0]
    distance = next(
        each for each in count(len(lesser)) if _repeats(lesser, each) and _repeats(greater, each)
    )
    return 6 * (distance + shift + 2)


def _repeats(pattern: Word, distance: int) -> bool:
    """Whether offsets at least this far apart compare by their residues alone."""
    shift = close_shifts(pattern)[0]
    order = order_of(pattern, 4 + distance // shift)
    return all(
        order.compare(u, u + d) == order.compare(u, u + d + shift)
        for u in range(shift)
        for d in range(distance, distance + len(pattern))
    )


def _kind(offset: int, length: int, shift: int) -> int:
    return 0 if offset == 1 else 1 if offset == length - 2 else 2 + offset % shift


def _kinds_in(pattern: Word, sizes: Iterable[int]) -> set[int]:
    shift, orders = close_shifts(pattern)[0], (order_of(pattern, size) for size in sizes)
    return {_kind(name, order.length, shift) for order in orders for name in order.free}


def _partners(table: Sequence[Formula], order: Order, shift: int) -> dict[int, int]:
    """The partner of each free class whose kind the table reaches."""
    partners = {}
    for name in order.free:
        if (kind := _kind(name, order.length, shift)) < len(table):
            is_from_the_end, added = table[kind]
            partners[name] = (order.length - 1 - name if is_from_the_end else name) + added
    return partners


def _fits(lesser: Word, greater: Word, table: Sequence[Formula], occurrences: int) -> bool:
    """Whether a table gives a matching, or its first formulas give part of one."""
    old, new = order_of(lesser, occurrences), order_of(greater, occurrences)
    partners = _partners(table, old, close_shifts(lesser)[0])
    taken = set(partners.values())
    return (
        old.frame == new.frame
        and len(old.free) == len(new.free)
        and len(taken) == len(partners)
        and taken.issubset(new.free)
        and all(old.with_pins(name) == new.with_pins(partner) for name, partner in partners.items())
        and all(
            {partners[each] for each in old.comparable[name] if each in partners}
            == new.comparable[partner] & taken
            for name, partner in partners.items()
        )
    )


def _tables(lesser: Word, greater: Word, sizes: list[int], start: Table = ()) -> Iterator[Table]:
    """The tables that fit the runs of these sizes, least first. An idle kind takes only u."""
    shift = close_shifts(lesser)[0]
    if not all(_fits(lesser, greater, start, size) for size in sizes):
        return
    if len(start) == shift + 2:
        yield start
        return
    for formula in FORMULAS if len(start) in _kinds_in(lesser, sizes) else FORMULAS[:1]:
        yield from _tables(lesser, greater, sizes, (*start, formula))
