"""When the paper’s change of one occurrence stays under the diagonal."""

from functools import lru_cache
from itertools import accumulate

from explorer.maths.words.notation import Word


def is_changeable(p: Word, q: Word) -> bool:
    """Whether changing any occurrence of p into q leaves an inversion sequence.

    The paper prints the bound with p_j − j + 1, where p_j − j + i is needed.
    """
    return frame(p) == frame(q) and all(
        q[i] <= max(p[j] - max(j - i, 0) for j in range(len(p))) for i in range(len(q))
    )


def are_interchangeable(p: Word, q: Word) -> bool:
    return is_changeable(p, q) and is_changeable(q, p)


def frame(pattern: Word) -> tuple[int, int, int]:
    """The first, last and largest entries, which a change keeps."""
    return pattern[0], pattern[-1], max(pattern)


@lru_cache(maxsize=1 << 14)
def ceilings(pattern: Word) -> tuple[int, ...]:
    """For each rank, the most that its value can be in an occurrence at position 1.

    At position i it can be i − 1 more. Patterns with one frame are interchangeable just when
    these agree.

    >>> ceilings((0, 1, 0, 2)), ceilings((1, 0, 0))
    ((0, 1, 3), (-1, 0))
    """
    offsets = map(pattern.index, range(max(pattern), -1, -1))
    return tuple(accumulate(offsets, lambda above, offset: min(above - 1, offset)))[::-1]
