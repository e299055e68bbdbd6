"""Inversion sequences, and the permutations that they encode.

Entry i of an inversion sequence lies in 0, …, i − 1. It counts the entries of the
permutation that stand to the left of position i and exceed the one there.
"""

from bisect import bisect
from collections.abc import Iterator, Sequence
from itertools import product

from explorer.maths.words.notation import Word


def is_inversion_sequence(word: Sequence[int]) -> bool:
    return all(0 <= entry < position for position, entry in enumerate(word, 1))


def inversion_sequences(n: int) -> Iterator[Word]:
    """All of I_n, in lexicographic order.

    >>> list(inversion_sequences(2))
    [(0, 0), (0, 1)]
    """
    return product(*map(range, range(1, n + 1)))


def from_permutation(permutation: Sequence[int]) -> Word:
    """
    >>> from_permutation((3, 1, 2))
    (0, 1, 1)
    """
    seen: list[int] = []
    entries = []
    for value in permutation:
        smaller = bisect(seen, value)
        entries.append(len(seen) - smaller)
        seen.insert(smaller, value)
    return tuple(entries)


def to_permutation(sequence: Word) -> Word:
    """The permutation of 1, …, n with this inversion sequence.

    >>> to_permutation((0, 1, 1))
    (3, 1, 2)
    """
    unused = list(range(len(sequence), 0, -1))
    return tuple(reversed([unused.pop(larger) for larger in reversed(sequence)]))
