"""Bounds on the numbers of avoiders, which cost far less than counting them.

Let a(n) count the avoiders, and b(n) the sequences whose first occurrence ends at n, so that
a(n) = n a(n − 1) − b(n). Putting any occurrence after an avoider makes all of those, and also some
in which an earlier occurrence overlaps it. Bounds on the number of those give bounds on b(n).
"""

from collections.abc import Iterator
from functools import cache, lru_cache
from itertools import accumulate, count, islice, takewhile
from math import comb
from typing import NamedTuple

from explorer.maths.bijections.moves.changeable import ceilings
from explorer.maths.words.notation import Word
from explorer.maths.words.overlaps import shared_sizes


class _Outline(NamedTuple):
    """All that the bounds depend on, which many patterns share."""

    length: int
    ceilings: Word
    free: tuple[tuple[int, int], ...]
    """Each shift, with how many values the later occurrence has yet to choose."""


def possible_lengths(pattern: Word, avoiders: int, most_n: int) -> list[int]:
    """The lengths at which there could be so many avoiders. Only these need counting."""
    return _possible_lengths(_outline(pattern), avoiders, most_n)


def _outline(pattern: Word) -> _Outline:
    r, sizes = len(pattern), shared_sizes(pattern, pattern)
    free = tuple((r - k, len(set(pattern) - set(pattern[:k]))) for k in sizes)
    return _Outline(r, tuple(ceilings(pattern)), free)


@lru_cache(maxsize=4096)
def _possible_lengths(outline: _Outline, avoiders: int, most_n: int) -> list[int]:
    bounds = takewhile(lambda each: each[0] <= avoiders, islice(_bounds(*outline), most_n + 1))
    return [n for n, (_, most) in enumerate(bounds) if avoiders <= most]


def _bounds(r: int, highest: Word, free: tuple[tuple[int, int], ...]) -> Iterator[tuple[int, int]]:
    """The least and the most that the avoiders can number, for n = 0, 1, 2, …"""
    low, high, most_first = [1], [1], [0]
    yield 1, 1
    for n in count(1):
        most = least = 0
        if n >= r:
            windows = _windows(highest, n - r)
            overlapped = sum(most_first[n - shift] * comb(n, k) for shift, k in free)
            most, least = windows * high[n - r], max(windows * low[n - r] - overlapped, 0)
        low.append(max(n * low[-1] - most, 0))
        high.append(n * high[-1] - least)
        most_first.append(most)
        yield low[-1], high[-1]


@cache
def _windows(highest: tuple[int, ...], start: int) -> int:
    """How many ways there are to give the ranks rising values, after `start` entries."""
    ways = [1] * (start + highest[0] + 1)
    for most in highest[1:]:
        below = [0, *accumulate(ways)]
        ways = [below[min(value, len(ways))] for value in range(start + most + 1)]
    return sum(ways)
