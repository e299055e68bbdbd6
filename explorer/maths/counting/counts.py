"""Exact counts of inversion sequences by their occurrences of a consecutive pattern."""

from collections.abc import Collection, Iterator, Mapping
from itertools import islice
from math import factorial

from explorer.maths.counting.clusters import Weight, weighted_totals
from explorer.maths.words.notation import Word


def avoiders(pattern: Word, n: int) -> list[int]:
    """|I_1(p)|, …, |I_n(p)|."""
    return list(islice(avoider_counts(pattern), n))


def avoiding_all(patterns: Collection[Word], n: int) -> list[int]:
    """How many sequences in I_1, …, I_n avoid every one of some patterns of one length."""
    return list(islice(weighted_totals(dict.fromkeys(patterns, lambda position: 0)), n))


def distribution(pattern: Word, n: int) -> list[int]:
    """How many sequences in I_n have 0, 1, 2, … occurrences, as far as any does."""
    *_, last = distributions(pattern, n)
    return last


def avoider_counts(pattern: Word) -> Iterator[int]:
    return weighted_totals({pattern: lambda position: 0})


def distributions(pattern: Word, n: int) -> Iterator[list[int]]:
    """The distribution for each length up to n.

    Weighting each occurrence by a power of 2 above n! lays the counts side by side in the
    binary digits of one total.
    """
    bits = factorial(n).bit_length()
    for total in islice(weighted_totals({pattern: lambda position: 1 << bits}), n):
        yield [(total >> shift) % (1 << bits) for shift in range(0, total.bit_length(), bits)]


def total_weight(weights: Mapping[Word, Weight], n: int) -> int:
    return next(islice(weighted_totals(weights), n - 1, None))


def count_exactly(sets: Mapping[Word, Collection[int]], n: int) -> int:
    """How many sequences in I_n have each pattern at exactly its given positions."""
    bits = factorial(n).bit_length()

    def only_at(positions: Collection[int]) -> Weight:
        return lambda position: 1 << bits if position in positions else 0

    total = total_weight({pattern: only_at(at) for pattern, at in sets.items()}, n)
    return total >> (bits * sum(map(len, sets.values())))
