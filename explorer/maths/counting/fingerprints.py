"""Comparing two counts over every set of positions at once, through random weights.

The total weight of I_n is a polynomial in the weights whose coefficients are the counts by set
of positions. Totals that differ prove that some count differs. Different polynomials agree at
random 64-bit weights with probability at most n / 2^64 (Schwartz and Zippel).
"""

from collections.abc import Collection, Iterator
from hashlib import blake2b

from explorer.maths.counting.clusters import Weight, weighted_totals
from explorer.maths.words.notation import Word

Mark = tuple[int, int]
"""One variable of the polynomial: which set (0 or 1), and a position."""


def fingerprints(patterns: tuple[Word, ...], forbidden: Collection[Mark] = ()) -> Iterator[int]:
    """For n = 1, 2, …, the total with the k-th pattern weighted by the k-th set of variables."""
    return weighted_totals({p: _weights(k, forbidden) for k, p in enumerate(patterns)})


def _weights(which: int, forbidden: Collection[Mark]) -> Weight:
    def weight(position: int) -> int:
        if (which, position) in forbidden:
            return 0
        # A hash stands in for chance, so that every run gives the same answer.
        return int.from_bytes(blake2b(f"{which},{position}".encode(), digest_size=8).digest())

    return weight
