"""How occurrences can share entries."""

from collections.abc import Mapping
from functools import lru_cache
from itertools import permutations
from typing import NamedTuple

from explorer.maths.words.notation import Positions, Word
from explorer.maths.words.patterns import reduction


class Overlap(NamedTuple):
    """An occurrence of `first` whose last `shared` entries begin an occurrence of `second`."""

    first: Word
    second: Word
    shared: int

    @property
    def shift(self) -> int:
        return len(self.first) - self.shared

    @property
    def word(self) -> Word:
        return least_word({1: self.first, 1 + self.shift: self.second})

    @property
    def earliest(self) -> int:
        """The first position at which an inversion sequence has room for the overlap."""
        return earliest_position(self.word)

    @property
    def sequence(self) -> Word:
        """A shortest inversion sequence that holds the overlap."""
        return under_diagonal(self.word)


def least_word(marks: Mapping[int, Word]) -> Word:
    """The word with the smallest entries that has these patterns at these positions."""
    rises = _rises(marks)
    entries = [0] * max(start - 1 + len(pattern) for start, pattern in marks.items())
    while unmet := _unmet(rises, entries):
        for low, high, rise in unmet:
            entries[high] = max(entries[high], entries[low] + rise)
    return tuple(entries)


def greatest_sequence(marks: Mapping[int, Word]) -> Word:
    """Zeros, and then these patterns at these positions, as high as the diagonal lets them stand.

    There must be room for them.

    >>> greatest_sequence({2: (1, 0, 0, 2)})
    (0, 1, 0, 0, 4)
    """
    rises = _rises(marks)
    n = max(start - 1 + len(pattern) for start, pattern in marks.items())
    entries = [index if index + 1 >= min(marks) else 0 for index in range(n)]
    while unmet := _unmet(rises, entries):
        for low, high, rise in unmet:
            entries[low] = min(entries[low], entries[high] - rise)
    return tuple(entries)


def _rises(marks: Mapping[int, Word]) -> list[tuple[int, int, int]]:
    """What the patterns ask of a word: two indices, and the least rise from one to the other."""
    return [
        (start - 1 + low, start - 1 + high, int(pattern[low] < pattern[high]))
        for start, pattern in marks.items()
        for low, high in permutations(range(len(pattern)), 2)
        if pattern[low] <= pattern[high]
    ]


def _unmet(rises: list[tuple[int, int, int]], entries: list[int]) -> list[tuple[int, int, int]]:
    return [(low, high, rise) for low, high, rise in rises if entries[high] < entries[low] + rise]


def under_diagonal(word: Word) -> Word:
    """The word, after as few zeros as make it an inversion sequence."""
    return (0,) * (earliest_position(word) - 1) + word


def earliest_position(word: Word) -> int:
    """The first position at which these entries fit under the diagonal."""
    return 1 + max(entry - offset for offset, entry in enumerate(word))


@lru_cache(maxsize=1 << 14)
def _ends(pattern: Word) -> tuple[list[Word], list[Word]]:
    """How the first k entries compare, and the last k, for k = 1, 2, …."""
    sizes = range(1, len(pattern))
    return [reduction(pattern[:k]) for k in sizes], [reduction(pattern[-k:]) for k in sizes]


def shared_sizes(first: Word, second: Word) -> list[int]:
    """How many entries the end of `first` can share with the start of `second`, fewest first."""
    pairs = zip(_ends(first)[1], _ends(second)[0], strict=True)
    return [size for size, (end, start) in enumerate(pairs, 1) if end == start]


def overlaps(first: Word, second: Word) -> list[Overlap]:
    return [Overlap(first, second, shared) for shared in shared_sizes(first, second)]


@lru_cache(maxsize=1 << 13)
def close_shifts(pattern: Word) -> tuple[int, ...]:
    """How far apart two occurrences can start if they share more than one entry, nearest first."""
    return tuple(len(pattern) - shared for shared in shared_sizes(pattern, pattern)[:0:-1])


def runs(positions: Positions, length: int) -> list[Positions]:
    """The occurrences in groups, in which each shares more than one entry with the last."""
    groups: list[list[int]] = []
    for position in positions:
        if not groups or position - groups[-1][-1] >= length - 1:
            groups.append([])
        groups[-1].append(position)
    return list(map(tuple, groups))


def most_shared(p: Word, q: Word) -> int:
    """The most entries that an occurrence of p and another of q can have in common."""
    return max(shared_sizes(p, q) + shared_sizes(q, p), default=0)


def is_non_overlapping(p: Word) -> bool:
    """Whether two occurrences can share at most one entry."""
    return most_shared(p, p) <= 1


def are_mutually_non_overlapping(p: Word, q: Word) -> bool:
    """Whether an occurrence of p and one of q can share at most one entry."""
    return most_shared(p, q) <= 1


def lopsided_overlap(p: Word, q: Word) -> Overlap | None:
    """An overlap that fits where its twin, with p and q exchanged, cannot.

    One such overlap proves that p and q are not reciprocal.
    """
    both = overlaps(p, q) + overlaps(q, p)
    lopsided = [
        overlap
        for overlap in both
        if (twin := Overlap(overlap.second, overlap.first, overlap.shared)) not in both
        or twin.earliest > overlap.earliest
    ]
    return min(lopsided, key=lambda overlap: len(overlap.sequence), default=None)
