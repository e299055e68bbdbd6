"""The short sequences in which a pair's occurrences overlap, where a map is likeliest to fail."""

from collections.abc import Iterator
from itertools import islice, product
from typing import NamedTuple

from explorer.maths.bijections.samples import surrounded, windows_at
from explorer.maths.words.notation import Word
from explorer.maths.words.overlaps import Overlap, overlaps

_MOST = 5000


class Overlapping(NamedTuple):
    sequences: list[Word]
    is_complete: bool
    """False if even the least length has too many, and these are only some of them."""


def telling_overlaps(p: Word, q: Word) -> list[Overlap]:
    """The ways for two occurrences to share more than an entry, or else just one."""
    every = [each for a, b in product((p, q), repeat=2) for each in overlaps(a, b)]
    return [each for each in every if each.shared > 1] or every


def overlap_within(p: Word, q: Word, n: int) -> bool:
    return any(len(each.sequence) <= n for each in telling_overlaps(p, q))


def overlapping_sequences(p: Word, q: Word) -> Overlapping:
    """All those of the greatest length at which they are few enough."""
    ways = telling_overlaps(p, q)
    n = min(len(each.sequence) for each in ways)
    found = _at_length(ways, n)
    if len(found) > _MOST:
        return Overlapping(sorted(set(found[:_MOST])), False)
    while len(longer := _at_length(ways, n + 1)) <= _MOST:
        n, found = n + 1, longer
    return Overlapping(sorted(set(found)), True)


def _at_length(ways: list[Overlap], n: int) -> list[Word]:
    """Each sequence once for each overlap in it, as far as one more than the most."""
    return list(islice((e for way in ways for e in _holding(way, n)), _MOST + 1))


def _holding(way: Overlap, n: int) -> Iterator[Word]:
    for start in range(len(way.sequence) - len(way.word), n - len(way.word) + 1):
        endings: dict[Word, list[Word]] = {}
        for second in windows_at(way.second, start + way.shift):
            endings.setdefault(second[: way.shared], []).append(second[way.shared :])
        for first in windows_at(way.first, start):
            for ending in endings.get(first[-way.shared :], []):
                yield from surrounded(first + ending, start, n)
