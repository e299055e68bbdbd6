"""Consecutive patterns and their occurrences."""

from collections.abc import Iterator, Sequence

from explorer.maths.errors import NotApplicableError
from explorer.maths.words.notation import Positions, Word, spell


def reduction(word: Sequence[int]) -> Word:
    """The word with its i-th smallest value replaced by i − 1.

    >>> reduction((3, 7, 3, 9))
    (0, 1, 0, 2)
    """
    values = sorted(set(word))
    return tuple(map(values.index, word))


def checked_pair(p: Word, q: Word) -> tuple[Word, Word]:
    """Two different patterns of one length."""
    if len(p) != len(q):
        raise NotApplicableError(
            f"{spell(p)} has length {len(p)} and {spell(q)} has length "
            f"{len(q)}. Choose two patterns of one length."
        )
    if p == q:
        raise NotApplicableError(f"p and q are both {spell(p)}. Choose two different patterns.")
    return p, q


def all_patterns(length: int) -> list[Word]:
    """Every pattern of this length, in lexicographic order.

    >>> len(all_patterns(4))
    75
    """
    patterns: list[Word] = [()]
    for _ in range(length):
        patterns = [longer for shorter in patterns for longer in _extensions(shorter)]
    return sorted(patterns)


def _extensions(pattern: Word) -> Iterator[Word]:
    """The pattern with one more entry, which equals one of its values or falls in a gap."""
    values = len(set(pattern))
    for value in range(values):
        yield *pattern, value
    for value in range(values + 1):
        yield *(entry + 1 if entry >= value else entry for entry in pattern), value


def occurrences(p: Word, entries: Word) -> Positions:
    """Em(p, ε): the positions at which consecutive entries reduce to the pattern.

    >>> occurrences((0, 1, 0, 2), (0, 1, 0, 2, 0, 3, 0, 4))
    (1, 3, 5)
    """
    starts = range(len(entries) - len(p) + 1)
    return tuple(start + 1 for start in starts if reduction(entries[start : start + len(p)]) == p)
