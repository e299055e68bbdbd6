"""What the bijections need to know about a pair, worked out once."""

from functools import lru_cache
from itertools import compress, count

from explorer.maths.bijections.changes import apply_route
from explorer.maths.bijections.moves.routes import route
from explorer.maths.bijections.traces import Step
from explorer.maths.words.notation import Positions, Word
from explorer.maths.words.patterns import reduction

_NEITHER, _P, _Q = range(3)
_ONLY_P, _ONLY_Q = (bytes(kind == sought for kind in range(256)) for sought in (_P, _Q))
Found = tuple[Word, Positions, Positions, bytes]
"""A sequence, the occurrences of p and of q, and which pattern each of its windows is."""


class _Kinds(dict[Word, int]):
    """Which pattern a window is. A trace meets the same few windows again and again."""

    def __init__(self, p: Word, q: Word) -> None:
        self._patterns = {p: _P, q: _Q}

    def __missing__(self, window: Word) -> int:
        kind = self[window] = self._patterns.get(reduction(window), _NEITHER)
        return kind


@lru_cache(maxsize=512)
def _positions(kinds: bytes) -> tuple[Positions, Positions]:
    p_at, q_at = (tuple(compress(count(1), kinds.translate(only))) for only in (_ONLY_P, _ONLY_Q))
    return p_at, q_at


@lru_cache(maxsize=512)
def _reach(positions: Positions, length: int) -> list[tuple[int, int]]:
    """The windows that share an entry with these occurrences, as ranges of indexes from 0."""
    ranges: list[tuple[int, int]] = []
    for position in sorted(positions):
        start, stop = max(position - length, 0), position + length - 1
        if ranges and start <= ranges[-1][1]:
            start = ranges.pop()[0]
        ranges.append((start, stop))
    return ranges


class Pair:
    """Two patterns, with the change each way and a fast search for both."""

    def __init__(self, p: Word, q: Word) -> None:
        self.p, self.q = p, q
        self._there, self._back = route(p, q) or (), route(q, p) or ()
        self._kind = _Kinds(p, q).__getitem__
        self._shifts = [slice(shift, None) for shift in range(len(p))]

    def _kinds(self, entries: Word) -> bytes:
        windows = zip(*map(entries.__getitem__, self._shifts), strict=False)
        return bytes(map(self._kind, windows))

    def find(self, sequence: Word) -> tuple[Positions, Positions]:
        """Em(p, ε) and Em(q, ε)."""
        return _positions(self._kinds(sequence))

    def found(self, sequence: Word) -> Found:
        kinds = self._kinds(sequence)
        return sequence, *_positions(kinds), kinds

    def found_again(self, old: Found, sequence: Word, changed: Positions) -> Found:
        """The same for a sequence that differs from `old` only in the occurrences at `changed`."""
        kinds, length = old[3], len(self.p)
        for start, stop in _reach(changed, length):
            kinds = kinds[:start] + self._kinds(sequence[start : stop + length - 1]) + kinds[stop:]
        return sequence, *_positions(kinds), kinds

    def step(self, sequence: Word) -> Step:
        """The sequence with its occurrences, and nothing yet of how it was reached."""
        return Step(sequence, *self.find(sequence))

    def change(self, sequence: Word, positions: Positions, inverse: bool) -> Word:
        """φ≥T(ε), or its inverse."""
        return apply_route(self._back if inverse else self._there, sequence, positions)
