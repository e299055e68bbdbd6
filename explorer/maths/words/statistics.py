"""The usual statistics of an inversion sequence."""

from collections.abc import Callable, Hashable
from itertools import accumulate
from operator import eq, gt, lt

from explorer.maths.words.notation import Word

Statistic = Callable[[Word], Hashable]


def ascents(e: Word) -> int:
    return sum(map(lt, e, e[1:]))


def descents(e: Word) -> int:
    return sum(map(gt, e, e[1:]))


def plateaus(e: Word) -> int:
    return sum(map(eq, e, e[1:]))


def tight(e: Word) -> int:
    return sum(map(eq, e, range(len(e))))


def records(e: Word) -> int:
    return len(set(accumulate(e, max)))


def right_minima(e: Word) -> int:
    return len(set(accumulate(reversed(e), min)))


STATISTICS: dict[str, tuple[Statistic, str]] = {
    "ascents": (ascents, "entries less than the next"),
    "descents": (descents, "entries greater than the next"),
    "plateaus": (plateaus, "entries equal to the next"),
    "zeros": (lambda e: e.count(0), "entries equal to 0"),
    "distinct": (lambda e: len(set(e)), "different values"),
    "largest": (max, "the largest entry"),
    "last": (lambda e: e[-1], "the last entry"),
    "sum": (sum, "of the entries"),
    "tight": (tight, "entries equal to i − 1"),
    "records": (records, "strict left-to-right maxima"),
    "right_minima": (right_minima, "strict right-to-left minima"),
}
