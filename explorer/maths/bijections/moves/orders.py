"""The partial order that a run of evenly spaced occurrences forces on its values."""

from functools import cached_property, lru_cache
from itertools import pairwise
from typing import Literal

from explorer.maths.words.notation import Word
from explorer.maths.words.overlaps import close_shifts

Comparison = Literal["<", "=", ">", ""]


def is_stacked(pattern: Word) -> bool:
    """Whether its runs can be cut into evenly spaced pieces, as Lemma 20 asks."""
    shifts = close_shifts(pattern)
    return (
        len(shifts) == 2
        and shifts[1] == len(pattern) - 2
        and sorted(pattern[-2:]) == [0, 1]
        and pattern[0] != 0
        and max(pattern) in pattern[:2]
    )


class Order:
    """Entries that are forced equal form a class, which is named by its first offset."""

    def __init__(self, pattern: Word, occurrences: int) -> None:
        """The occurrences are the pattern's least close shift apart."""
        shift = close_shifts(pattern)[0]
        self.length = len(pattern) + shift * (occurrences - 1)
        self.names: list[int] = []
        """The class of each offset."""
        self._under: dict[int, set[int]] = {}
        firsts = [pattern.index(rank) for rank in range(max(pattern) + 1)]
        for start in range(0, shift * occurrences, shift):
            for offset in range(len(self.names), start + len(pattern)):
                first = start + firsts[pattern[offset - start]]
                self.names.append(offset if first == offset else self.names[first])
                self._under.setdefault(self.names[-1], set())
            for low, high in pairwise(self.names[start + first] for first in firsts):
                self._under[high].add(low)
        self.below: dict[int, frozenset[int]] = {}
        """The classes forced below each class. A class comes after all of those."""
        for name in self._under:
            self._close(name)
        self.pins = self._pins(2 if is_stacked(pattern) else 1)
        pinned = {self.names[pin] for pin in self.pins}
        self.free = [name for name in self._under if name not in pinned]

    def _close(self, top: int) -> None:
        waiting = [top]
        while waiting:
            name = waiting[-1]
            if unknown := self._under[name] - self.below.keys():
                waiting += unknown
                continue
            lower = self._under[name]
            self.below[name] = frozenset(lower).union(*(self.below[each] for each in lower))
            waiting.pop()

    def _pins(self, at_the_end: int) -> tuple[int, ...]:
        """The last offsets, and each whose entry is not forced to be at most an earlier one."""
        pins, covered = set(range(self.length - at_the_end, self.length)), set[int]()
        for name in self._under:
            if name not in covered:
                pins.add(name)
                covered |= self.below[name]
        return tuple(sorted(pins))

    def compare(self, offset: int, other: int) -> Comparison:
        one, another = self.names[offset], self.names[other]
        if one == another:
            return "="
        return "<" if one in self.below[another] else ">" if another in self.below[one] else ""

    def with_pins(self, offset: int) -> tuple[Comparison, ...]:
        return tuple([self.compare(offset, pin) for pin in self.pins])

    @cached_property
    def frame(self) -> tuple[object, ...]:
        """The pins, and how they compare with each other."""
        return self.pins, *map(self.with_pins, self.pins)

    @cached_property
    def comparable(self) -> dict[int, set[int]]:
        """For each free class, the free classes above or below it."""
        found = {name: set(self.below[name].intersection(self.free)) for name in self.free}
        for name in self.free:
            for lower in self.below[name].intersection(found):
                found[lower].add(name)
        return found

    def covers(self) -> list[tuple[int, int]]:
        """The edges of its Hasse diagram, each from the lower class to the higher."""
        return [
            (low, high)
            for high, lower in self._under.items()
            for low in sorted(lower)
            if not any(low in self.below[between] for between in lower)
        ]

    def floor(self, name: int, values: dict[int, int]) -> int:
        """The largest value that is forced below a class, or −1 if there is none."""
        return max((values[lower] for lower in self._under[name]), default=-1)

    def values_in(self, run: Word) -> dict[int, int]:
        """Each class's value, read at a pin or else at its first offset."""
        return {self.names[offset]: run[offset] for offset in (*self.free, *self.pins)}

    def rises(self, run: Word) -> dict[int, int]:
        values = self.values_in(run)
        return {name: values[name] - self.floor(name, values) for name in self.free}

    def rebuilt(self, pinned: dict[int, int], rises: dict[int, int]) -> Word:
        """The run with these values at its pins, and these rises."""
        values = {self.names[pin]: value for pin, value in pinned.items()}
        for name in self.below:
            if name not in values:
                values[name] = self.floor(name, values) + rises[name]
        return tuple(values[name] for name in self.names)


@lru_cache(maxsize=256)
def order_of(pattern: Word, occurrences: int) -> Order:
    return Order(pattern, occurrences)
