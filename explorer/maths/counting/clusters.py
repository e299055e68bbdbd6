"""Weighted counts of inversion sequences, by the cluster method.

Give an occurrence at position i the weight x_i and a sequence the product over its occurrences.
Writing x_i = 1 + (x_i − 1) turns the total over I_n into a sum over sequences with some
occurrences *marked*, where unmarked entries are free. Entries of an inversion sequence are
independent, so it is enough to carry, from one marked occurrence to the next that overlaps it,
the few values that the next is compared with.
"""

from collections.abc import Callable, Iterator, Mapping
from functools import cache
from itertools import count
from typing import Any, NamedTuple

from explorer.maths.counting.plain_chains import PlainSummation
from explorer.maths.counting.tables import Axes, Summation
from explorer.maths.words.notation import Word
from explorer.maths.words.overlaps import Overlap, earliest_position, overlaps

Weight = Callable[[int], int]
_NONE: Axes = frozenset()


class _Handover(NamedTuple):
    """What a marked occurrence tells the next one, which overlaps it."""

    overlap: Overlap
    carried: dict[int, int]
    """The values of the second pattern that still matter, with their names in the first."""
    settled: Axes
    """Its other values among the shared entries."""


class _Marker:
    """The weight of all marked prefixes that end in a marked occurrence of one pattern."""

    def __init__(self, pattern: Word, handovers: list[_Handover], handed_on: Axes) -> None:
        self._offsets = [pattern.index(value) for value in range(max(pattern) + 1)]
        self._handovers = [each for each in handovers if each.overlap.second == pattern]
        # Handovers that settle the same values can be added up first and summed as one.
        self._given = {_NONE: _NONE}
        for _, carried, settled in self._handovers:
            self._given[settled] = self._given.get(settled, _NONE).union(carried)
        self._sums = {
            settled: _summation().chain_sum(len(self._offsets), given, handed_on, settled)
            for settled, given in self._given.items()
        }

    def table(self, position: int, before: int, earlier: dict[tuple[Word, int], Any]) -> Any:
        """The weights, by the values that later occurrences need. `before` is the total so far."""
        bounds = tuple([position + offset for offset in self._offsets])
        incoming = {
            settled: _summation().constant(0 if settled else before, bounds, given)
            for settled, given in self._given.items()
        }
        for overlap, carried, settled in self._handovers:
            previous = earlier.get((overlap.first, position - overlap.shift))
            if previous is not None:
                _summation().hand_over(previous, carried, incoming[settled], len(bounds))
        first, *rest = [self._sums[settled](table, bounds) for settled, table in incoming.items()]
        return sum(rest, first)


def weighted_totals(weights: Mapping[Word, Weight]) -> Iterator[int]:
    """The total weight of I_1, I_2, …, for patterns of one length, each weighted by position."""
    length = len(next(iter(weights)))
    handovers, handed_on = _handovers(list(weights))
    markers = {pattern: _Marker(pattern, handovers, handed_on[pattern]) for pattern in weights}
    recent: dict[tuple[Word, int], Any] = {}
    earliest = {pattern: earliest_position(pattern) for pattern in weights}
    totals = [1]
    for n in count(1):
        total, position = n * totals[-1], n - length + 1
        for pattern, marker in markers.items():
            if position < earliest[pattern]:
                continue
            table = marker.table(position, totals[position - 1], recent)
            recent[pattern, position] = table = table * (weights[pattern](position) - 1)
            recent.pop((pattern, position - length), None)
            total += table.sum()
        totals.append(total)
        yield total


@cache
def _summation() -> Summation[Any]:
    """The way to sum tables: on NumPy, which is loaded only now, or more slowly without it."""
    try:
        from explorer.maths.counting.chains import ArraySummation
    except ImportError:
        return PlainSummation()
    return ArraySummation()


def _handovers(patterns: list[Word]) -> tuple[list[_Handover], dict[Word, Axes]]:
    """Every handover, and for each pattern the values that some handover takes from it."""
    every = [overlap for a in patterns for b in patterns for overlap in overlaps(a, b)]
    handed_on = dict.fromkeys(patterns, _NONE)
    while True:
        handovers = [_handover(overlap, handed_on[overlap.second]) for overlap in every]
        needed = dict.fromkeys(patterns, _NONE)
        for overlap, carried, _ in handovers:
            needed[overlap.first] = needed[overlap.first].union(carried.values())
        if needed == handed_on:
            return handovers, handed_on
        handed_on = needed


def _handover(overlap: Overlap, needed_later: Axes) -> _Handover:
    first, second, shared = overlap
    old = dict(zip(second[:shared], first[-shared:], strict=True))
    new = set(second) - old.keys()
    carried = {
        value: name
        for value, name in old.items()
        if value in needed_later or new & {value - 1, value + 1}
    }
    return _Handover(overlap, carried, frozenset(old.keys() - carried.keys()))
