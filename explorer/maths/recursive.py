"""The recursive bijection φ=T (Ferreri, Section 3). Exchanging p and q gives its inverse."""

from collections.abc import Iterator

from .notation import Word
from .pair import Pair
from .records import Step


def recursive_steps(pair: Pair, sequence: Word) -> Iterator[Step]:
    """Apply φ≥T; while that makes too many occurrences S, undo them by φ⁻¹=S and try again.

    The open calls are kept in a list, so Python's own stack sets no limit on the depth.
    """
    p_at, q_at = pair.find(sequence)
    yield Step(sequence, p_at, q_at, wanted=p_at)
    calls = [p_at]
    while calls:
        wanted, depth = calls[-1], len(calls) - 1
        inverse = depth % 2 == 1
        sequence = pair.change(sequence, wanted, inverse)
        p_at, q_at = pair.find(sequence)
        yield Step(sequence, p_at, q_at, depth, inverse, wanted, "p" if inverse else "q", wanted)
        found = p_at if inverse else q_at
        if found == wanted:
            calls.pop()
        else:
            calls.append(found)
