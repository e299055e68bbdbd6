"""Random sequences that give a bijection something to do."""

from functools import lru_cache
from random import Random

from explorer.maths.bijections.methods import trace_of
from explorer.maths.errors import LimitError
from explorer.maths.words.notation import Word
from explorer.maths.words.overlaps import earliest_position, overlaps
from explorer.maths.words.patterns import reduction

_CANDIDATES = 8
_MUTATIONS = 150
_MOST_STEPS_TO_WATCH, _MOST_STEPS_OF_A_FIRST_EXAMPLE = 40, 11


def crowded_sequence(p: Word, q: Word, n: int, rng: Random) -> Word:
    """An inversion sequence in which most entries carry on a partial occurrence of p or q."""
    beginnings = {reduction(pattern[:k]) for pattern in (p, q) for k in range(1, len(p) + 1)}
    entries: list[int] = []
    for position in range(1, n + 1):
        ceiling = min(position, max(entries[-len(p) :], default=0) + len(p))
        values = range(max(0, ceiling - 3 * len(p)), ceiling)
        weights = [
            1
            + sum(
                3**k
                for k in range(2, min(len(p), position) + 1)
                if reduction([*entries[1 - k :], value]) in beginnings
            )
            for value in values
        ]
        entries += rng.choices(values, weights)
    return tuple(entries)


def interesting_sequence(
    method: str, p: Word, q: Word, rng: Random, most_steps: int = _MOST_STEPS_TO_WATCH
) -> Word:
    """A short sequence that holds p, with as long a trace as is pleasant to watch."""
    opening = (0,) * (earliest_position(p) - 1) + p
    n = len(opening) + rng.randint(len(p), len(p) + 4)

    def interest(sequence: Word) -> tuple[bool, int, int]:
        try:
            run = trace_of(method, p, q, sequence, most_steps)
        except LimitError:
            return False, 0, 0
        start = run.steps[0]
        return bool(start.p_at), run.length, len(start.p_at + start.q_at)

    # Long patterns can be rare even in crowded sequences, so one candidate has p planted in it.
    planted = opening + crowded_sequence(p, q, n, rng)[len(opening) :]
    best = max(
        [planted, *(crowded_sequence(p, q, n, rng) for _ in range(_CANDIDATES))], key=interest
    )
    for _ in range(_MUTATIONS):
        best = max(_mutated(best, rng), best, key=interest)
    return best


@lru_cache(maxsize=256)
def telling_sequence(method: str, p: Word, q: Word) -> Word:
    """A first example for a pair: always the same one, and short enough to follow."""
    return interesting_sequence(method, p, q, Random(0), _MOST_STEPS_OF_A_FIRST_EXAMPLE)


def _mutated(sequence: Word, rng: Random) -> Word:
    """One entry set to, or just beside, the value of a near neighbour."""
    index = rng.randrange(1, len(sequence))
    value = rng.choice(sequence[max(index - 3, 0) : index + 2]) + rng.choice((-1, 0, 0, 0, 1))
    return (*sequence[:index], min(max(value, 0), index), *sequence[index + 1 :])


def example_sequence(p: Word, q: Word) -> Word:
    """A short sequence with p in it, and q after it as closely as they can stand."""
    return overlaps(p, q)[-1].sequence
