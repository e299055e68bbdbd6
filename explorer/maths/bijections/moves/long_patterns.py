"""A run as one long pattern, and the finite check that its change is valid for every length.

An entry's rank in the long pattern is an affine function of how many occurrences come before its
own, and of how many come after, once each passes the number of ranks. So a few lengths settle
them all. docs/mathematics.md has the argument.
"""

from collections.abc import Callable
from functools import lru_cache

from explorer.maths.bijections.moves.changeable import ceilings, frame
from explorer.maths.words.notation import Word
from explorer.maths.words.overlaps import close_shifts

REACH = 2
"""How many occurrences away the check looks for the entry that bounds another."""
Place = Callable[[int, int], tuple[int, int]]
"""From the numbers of occurrences before and after one, to those of another."""


class LongPattern:
    """The runs of a pattern that has one close shift, and whose runs fix the order of all their
    values.
    """

    def __init__(self, pattern: Word, shift: int, last: list[Word], first: list[Word]) -> None:
        self.pattern, self.shift, self._last, self._first = pattern, shift, last, first
        self.settled = max(pattern) + 1
        """From so many occurrences on, the ranks are affine."""

    def rank(self, before: int, after: int, offset: int) -> int:
        """Of an entry of the occurrence that has so many others before and after it."""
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
            ranks.append(
                table[-1][earlier[own]] + added if own in earlier else (ranks or [-1])[-1] + 1
            )
            added += own not in earlier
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
    return _always_changeable(old, new) and _always_changeable(new, old)


def short_runs(long: LongPattern) -> int:
    return 2 * (long.settled + REACH) - 1


def _always_changeable(old: LongPattern, new: LongPattern) -> bool:
    many = old.settled + REACH
    cases = [(many, k) for k in range(many + 1)] + [(k, many) for k in range(many)]
    offsets = range(len(old.pattern))
    return all(
        any(
            _bounds(old, new, (before, after), many, offset, place, other)
            for place in _PLACES
            for other in offsets
        )
        for before, after in cases
        for offset in offsets
    )


def _bounds(
    old: LongPattern,
    new: LongPattern,
    case: tuple[int, int],
    many: int,
    offset: int,
    place: Place,
    other: int,
) -> bool:
    """Whether one old entry keeps a new one under the diagonal, however far `many` grows.

    It must be no lower, and no further from the diagonal. Both margins are affine, so it is enough
    that they start at 0 or more and do not fall.
    """

    def margins(before: int, after: int) -> tuple[int, int]:
        there = place(before, after)
        lower = old.rank(*there, other) - new.rank(before, after, offset)
        return lower, lower - ((there[0] - before) * old.shift + other - offset)

    before, after = case
    if min(place(before, after)) < 0 or min(start := margins(before, after)) < 0:
        return False
    grown = [(before + 1, after)] * (before == many) + [(before, after + 1)] * (after == many)
    return all(now >= was for each in grown for now, was in zip(margins(*each), start, strict=True))


def _places(k: int) -> list[Place]:
    """The occurrence k away on either side, and k in from either end of the run."""
    return [
        lambda before, after: (before + k, after - k),
        lambda before, after: (before - k, after + k),
        lambda before, after: (k, before + after - k),
        lambda before, after: (before + after - k, k),
    ]


_PLACES = [place for k in range(REACH + 1) for place in _places(k)]
