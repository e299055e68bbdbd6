"""What the bijections need to know about a pair, worked out once."""

from functools import lru_cache

from explorer.maths.bijections.changes import apply_route
from explorer.maths.bijections.moves.routes import route
from explorer.maths.bijections.traces import Step
from explorer.maths.words.notation import Positions, Word
from explorer.maths.words.patterns import reduction

_NEITHER, _P, _Q = range(3)
Found = tuple[Word, Positions, Positions]
"""A sequence, with the occurrences of p and of q."""


class _Kinds(dict[Word, int]):
    """Which pattern a window is. A trace meets the same few windows again and again."""

    def __init__(self, p: Word, q: Word) -> None:
        self._patterns = {p: _P, q: _Q}

    def __missing__(self, window: Word) -> int:
        kind = self[window] = self._patterns.get(reduction(window), _NEITHER)
        return kind


@lru_cache(maxsize=512)
def _positions(kinds: bytes) -> tuple[Positions, Positions]:
    p_at, q_at = ([i for i, kind in enumerate(kinds, 1) if kind == sought] for sought in (_P, _Q))
    return tuple(p_at), tuple(q_at)


class Pair:
    """Two patterns, with the change each way and a fast search for both."""

    def __init__(self, p: Word, q: Word) -> None:
        self.p, self.q = p, q
        self._there, self._back = route(p, q) or (), route(q, p) or ()
        self._kind = _Kinds(p, q).__getitem__
        self._shifts = [slice(shift, None) for shift in range(len(p))]

    def find(self, sequence: Word) -> tuple[Positions, Positions]:
        """Em(p, ε) and Em(q, ε)."""
        windows = zip(*map(sequence.__getitem__, self._shifts), strict=False)
        return _positions(bytes(map(self._kind, windows)))

    def found(self, sequence: Word) -> Found:
        return sequence, *self.find(sequence)

    def step(self, sequence: Word) -> Step:
        """The sequence with its occurrences, and nothing yet of how it was reached."""
        return Step(sequence, *self.find(sequence))

    def change(self, sequence: Word, positions: Positions, inverse: bool) -> Word:
        """φ≥T(ε), or its inverse."""
        return apply_route(self._back if inverse else self._there, sequence, positions)
