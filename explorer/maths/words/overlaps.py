"""How occurrences can share entries."""

from itertools import permutations
from typing import NamedTuple

from explorer.maths.words.notation import Word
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
        """The word with the smallest entries that holds both occurrences."""
        rises = [
            (start + low, start + high, int(pattern[low] < pattern[high]))
            for start, pattern in ((0, self.first), (self.shift, self.second))
            for low, high in permutations(range(len(pattern)), 2)
            if pattern[low] <= pattern[high]
        ]
        entries = [0] * (self.shift + len(self.second))
        for _ in entries:
            for low, high, rise in rises:
                entries[high] = max(entries[high], entries[low] + rise)
        return tuple(entries)

    @property
    def earliest(self) -> int:
        """The first position at which an inversion sequence has room for the overlap."""
        return earliest_position(self.word)

    @property
    def sequence(self) -> Word:
        """A shortest inversion sequence that holds the overlap."""
        return (0,) * (self.earliest - 1) + self.word


def earliest_position(word: Word) -> int:
    """The first position at which these entries fit under the diagonal."""
    return 1 + max(entry - offset for offset, entry in enumerate(word))


def overlaps(first: Word, second: Word) -> list[Overlap]:
    """Each way for `first` to run into `second`, fewest shared entries first."""
    return [
        Overlap(first, second, shared)
        for shared in range(1, len(first))
        if reduction(first[-shared:]) == reduction(second[:shared])
    ]


def most_shared(p: Word, q: Word) -> int:
    """The most entries that an occurrence of p and another of q can have in common."""
    return max((overlap.shared for overlap in overlaps(p, q) + overlaps(q, p)), default=0)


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
