"""What the bijections need to know about a pair, worked out once."""

from .changes import Change
from .notation import Positions, Word
from .patterns import Finder


class Pair:
    """Two patterns, with the change each way and a fast search for both."""

    def __init__(self, p: Word, q: Word) -> None:
        self.p, self.q = p, q
        self._changes = Change(p, q), Change(q, p)
        self._find_p, self._find_q = Finder(p).find, Finder(q).find

    def find(self, sequence: Word) -> tuple[Positions, Positions]:
        """Em(p, ε) and Em(q, ε)."""
        return self._find_p(sequence), self._find_q(sequence)

    def change(self, sequence: Word, positions: Positions, inverse: bool) -> Word:
        """φ≥T(ε), or its inverse."""
        return self._changes[inverse].apply(sequence, positions)
