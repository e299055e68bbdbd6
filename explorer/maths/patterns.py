"""Consecutive patterns and their occurrences."""

from collections.abc import Sequence
from itertools import product

from .errors import InputError, NotApplicableError
from .notation import Positions, Word, WordLike, spell
from .reading import as_word


def reduction(word: Sequence[int] | str) -> Word:
    """The word with its i-th smallest value replaced by i − 1.

    >>> reduction((3, 7, 3, 9))
    (0, 1, 0, 2)
    """
    entries = as_word(word) if isinstance(word, str) else word
    values = sorted(set(entries))
    return tuple(map(values.index, entries))


def as_pattern(value: WordLike) -> Word:
    """The pattern that `value` spells, reduced."""
    word = as_word(value, "pattern")
    if not word:
        raise InputError("A pattern has at least one entry.")
    return reduction(word)


def as_pair(p: WordLike, q: WordLike) -> tuple[Word, Word]:
    """Two different patterns of one length."""
    first, second = as_pattern(p), as_pattern(q)
    if len(first) != len(second):
        raise NotApplicableError(
            f"{spell(first)} has length {len(first)} and {spell(second)} has length "
            f"{len(second)}. Choose two patterns of one length."
        )
    if first == second:
        raise NotApplicableError(f"p and q are both {spell(first)}. Choose two different patterns.")
    return first, second


def all_patterns(length: int) -> list[Word]:
    """Every pattern of this length, in lexicographic order.

    >>> len(all_patterns(4))
    75
    """
    words = product(range(length), repeat=length)
    return [word for word in words if len(set(word)) == max(word) + 1]


def occurrences(pattern: WordLike, word: WordLike) -> Positions:
    """Em(p, ε): the positions at which consecutive entries reduce to the pattern.

    >>> occurrences("0102", "01020304")
    (1, 3, 5)
    """
    p, entries = as_pattern(pattern), as_word(word)
    starts = range(len(entries) - len(p) + 1)
    return tuple(start + 1 for start in starts if reduction(entries[start : start + len(p)]) == p)
