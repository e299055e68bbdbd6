"""A run as one long pattern, and the finite check that its change is valid for every length.

An entry's rank in the long pattern is an affine function of how many occurrences come before its
own, and of how many come after, once each passes the number of ranks. So a few lengths settle
them all. docs/mathematics.md has the argument.
"""

from functools import lru_cache
from typing import Literal, NamedTuple

from explorer.maths.bijections.moves.changeable import ceilings, frame
from explorer.maths.words.notation import Word
from explorer.maths.words.overlaps import close_shifts

REACH = 2
"""How many occurrences away the check looks for the entry that bounds another."""
Case = tuple[int, int]
"""How many occurrences come before one, and how many after."""


class Place(NamedTuple):
    """An occurrence, so many on from the present one, or from the first or last of the run."""

    anchor: Literal["here", "first", "last"]
    steps: int

    def seen_from(self, before: int, after: int) -> Case:
        index = {"here": before, "first": 0, "last": before + after}[self.anchor] + self.steps
        return index, before + after - index


class Bound(NamedTuple):
    """An old entry that keeps a new one under the diagonal."""

    place: Place
    offset: int
    margins: tuple[int, int]
    """By how much it is higher, and by how much nearer the diagonal."""


_PLACES = [
    place
    for k in range(REACH + 1)
    for place in (Place("here", k), Place("here", -k), Place("first", k), Place("last", -k))
]


class LongPattern:
    """The runs of a pattern that has one close shift, and whose runs fix the order of all their
    values.
    """

    def __init__(self, pattern: Word, shift: int, last: list[Word], first: list[Word]) -> None:
        self.pattern, self.shift, self._last, self._first = pattern, shift, last, first
        self.settled = max(pattern) + 1
        """From so many occurrences on, the ranks are affine."""

    def rank(self, before: int, after: int, offset: int) -> int:
        """The rank of an entry, in the occurrence that has so many others before and after it."""
        own = self.pattern[offset]
        return self._affine(self._last, before, own) + self._affine(self._first, after, own) - own

    def word(self, occurrences: int) -> Word:
        last, length = occurrences - 1, len(self.pattern)
        places = [(k, offset) for k in range(last) for offset in range(self.shift)]
        places += [(last, offset) for offset in range(length)]
        return tuple(self.rank(k, last - k, offset) for k, offset in places)

    def _affine(self, table: list[Word], others: int, own: int) -> int:
        if others <= self.settled:
            return table[others][own]
        base = table[self.settled][own]
        return base + (others - self.settled) * (table[self.settled + 1][own] - base)


@lru_cache(maxsize=1 << 14)
def long_pattern(pattern: Word) -> LongPattern | None:
    shifts = close_shifts(pattern)
    if len(shifts) != 1:
        return None
    last, first = (_ranks_of_last(each, shifts[0]) for each in (pattern, pattern[::-1]))
    return LongPattern(pattern, shifts[0], last, first) if last and first else None


def _ranks_of_last(pattern: Word, shift: int) -> list[Word] | None:
    """The ranks that the last occurrence has in a run of 1, 2, …, if the order is always forced."""
    earlier = dict(zip(pattern, pattern[shift:], strict=False))
    size = total = max(pattern) + 1
    table = [tuple(range(size))]
    for _ in range(size + 1):
        ranks: list[int] = []
        added = 0
        for own in range(size):
            if own in earlier:
                ranks.append(table[-1][earlier[own]] + added)
            else:
                ranks.append(ranks[-1] + 1 if ranks else 0)
                added += 1
        total += added
        # A new value must fall in a gap that holds no older one.
        if any(
            [*ranks, total][own + 1] != ranks[own] + 1 for own in range(size) if own not in earlier
        ):
            return None
        table.append(tuple(ranks))
    return table


def change_as_one(p: Word, q: Word, run: Word) -> Word:
    new = long_pattern(q)
    assert new
    values = sorted(set(run))
    return tuple(values[rank] for rank in new.word((len(run) - len(p)) // new.shift + 1))


def check_long_patterns(p: Word, q: Word) -> bool:
    """Whether the long patterns are interchangeable for every number of occurrences."""
    old, new = long_pattern(p), long_pattern(q)
    if not (old and new and old.shift == new.shift):
        return False
    # These lengths take in every case in which few occurrences come both before and after.
    words = ((old.word(k), new.word(k)) for k in range(2, short_runs(old) + 1))
    if not all(frame(a) == frame(b) and ceilings(a) == ceilings(b) for a, b in words):
        return False
    cases = (*bounds(old, new).values(), *bounds(new, old).values())
    return all(map(all, cases))


def short_runs(long: LongPattern) -> int:
    return 2 * many(long) - 1


def many(long: LongPattern) -> int:
    """The number of occurrences that, in a case, stands for itself and for every larger one."""
    return long.settled + REACH


def bounds(old: LongPattern, new: LongPattern) -> dict[Case, list[Bound | None]]:
    """For each case of a long run, a bound on each new entry of the occurrence, if there is one."""
    most, offsets = many(old), range(len(old.pattern))
    cases = [(k, most) for k in range(most)] + [(most, k) for k in range(most, -1, -1)]

    def first_bound(case: Case, offset: int) -> Bound | None:
        tried = (_bound(old, new, case, offset, at, other) for at in _PLACES for other in offsets)
        return next(filter(None, tried), None)

    return {case: [first_bound(case, offset) for offset in offsets] for case in cases}


def _bound(
    old: LongPattern, new: LongPattern, case: Case, offset: int, place: Place, other: int
) -> Bound | None:
    """The bound, if it holds. Both margins are affine, so they need only start ≥ 0 and not fall."""

    def margins(before: int, after: int) -> tuple[int, int]:
        there = place.seen_from(before, after)
        higher = old.rank(*there, other) - new.rank(before, after, offset)
        return higher, higher - ((there[0] - before) * old.shift + other - offset)

    before, after = case
    if min(place.seen_from(*case)) < 0 or min(start := margins(*case)) < 0:
        return None
    grown = [(before + 1, after)] if before == many(old) else []
    if after == many(old):
        grown.append((before, after + 1))
    holds = all(
        now >= was for each in grown for now, was in zip(margins(*each), start, strict=True)
    )
    return Bound(place, other, start) if holds else None
