"""Bounds on the numbers of avoiders, which cost far less than counting them.

Let a(n) count the avoiders, and b(n) the sequences whose first occurrence ends at n, so that
a(n) = n a(n − 1) − b(n). Putting any occurrence after an avoider makes all of those, and also some
in which an earlier occurrence overlaps it. Bounds on the number of those give bounds on b(n).
"""

from collections.abc import Iterator
from functools import cache
from itertools import accumulate, count
from math import comb

from explorer.maths.bijections.moves.changeable import ceilings
from explorer.maths.words.notation import Word
from explorer.maths.words.overlaps import shared_sizes


def avoider_bounds(pattern: Word) -> Iterator[tuple[int, int]]:
    """The least and the most that the avoiders can number, for n = 0, 1, 2, …"""
    r, highest = len(pattern), tuple(ceilings(pattern))
    # For each shift, how many values the later occurrence has yet to choose.
    free = {r - k: len(set(pattern) - set(pattern[:k])) for k in shared_sizes(pattern, pattern)}
    low, high, most_first = [1], [1], [0]
    yield 1, 1
    for n in count(1):
        most = least = 0
        if n >= r:
            windows = _windows(highest, n - r)
            overlapped = sum(most_first[n - shift] * comb(n, k) for shift, k in free.items())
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
