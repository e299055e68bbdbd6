"""Sequences that give a bijection something to do."""

from collections.abc import Iterator, Sequence
from functools import lru_cache
from itertools import accumulate, product
from random import Random

from explorer.maths.bijections.methods import MethodLike, trace_of
from explorer.maths.bijections.moves.changeable import ceilings
from explorer.maths.errors import LimitError, MapError
from explorer.maths.words.notation import Word
from explorer.maths.words.overlaps import earliest_position, overlaps, shared_sizes
from explorer.maths.words.patterns import reduction

_PLANTED = 240
_LONGEST_RUN = 8
_CANDIDATES = 8
_MUTATIONS = 150
_MOST_STEPS_TO_WATCH = 40
_MOST_STEPS_OF_A_FIRST_EXAMPLE = 11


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
    method: MethodLike, p: Word, q: Word, rng: Random, most_steps: int = _MOST_STEPS_TO_WATCH
) -> Word:
    """A short sequence that holds p, with as long a trace as is pleasant to watch."""
    opening = (0,) * (earliest_position(p) - 1) + p
    n = len(opening) + rng.randint(len(p), len(p) + 4)

    def interest(sequence: Word) -> tuple[bool, int, int]:
        try:
            run = trace_of(method, p, q, sequence, most_steps)
        except (LimitError, MapError):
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
def telling_sequence(method: MethodLike, p: Word, q: Word) -> Word:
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


def planted_run(letters: Sequence[Word], count: int, rng: Random) -> Word:
    """A chain of so many occurrences, mostly at close shifts, near where it first fits."""
    pattern = rng.choice(letters)
    values = [float(rank) for rank in pattern]
    for _ in range(count - 1):
        ways = [(each, shared) for each in letters for shared in shared_sizes(pattern, each)]
        pattern, shared = rng.choices(ways, [4 if shared > 1 else 1 for _, shared in ways])[0]
        held = dict(zip(pattern, values[-shared:], strict=False))
        for rank in sorted(set(pattern) - held.keys()):
            low = held.get(rank - 1, min(values) - 1)
            high = min((held[k] for k in held if k > rank), default=max(*values, low) + 1)
            old = [value for value in set(values) if low < value < high]
            is_new = not old or rng.random() < 0.5
            held[rank] = (
                low + (high - low) * rng.uniform(0.2, 0.8) if is_new else rng.choice(sorted(old))
            )
        values += [held[rank] for rank in pattern[shared:]]
    levels = sorted(set(values))
    heights = list(accumulate(rng.choice((1, 1, 1, 2)) for _ in levels))
    run = [heights[levels.index(value)] - heights[0] for value in values]
    before = earliest_position(tuple(run)) - 1 + rng.randrange(3)
    entries = [rng.randrange(i + 1) for i in range(before)] + run
    return (*entries, *(rng.choice(run) for _ in range(rng.randrange(3))))


def planted_runs(p: Word, q: Word) -> list[Word]:
    """Sequences with runs of p, of q and of both. They are always the same ones."""
    rng = Random(0)
    return [
        planted_run([[p], [q], [p, q]][index % 3], 2 + index % (_LONGEST_RUN - 1), rng)
        for index in range(_PLANTED)
    ]


def holding(pattern: Word, n: int) -> Iterator[Word]:
    """The sequences of length n in which a pattern occurs, once for each occurrence."""
    for start in range(n - len(pattern) + 1):
        for window in windows_at(pattern, start):
            yield from surrounded(window, start, n)


def windows_at(pattern: Word, start: int) -> Iterator[Word]:
    """The occurrences of a pattern that fit under the diagonal after `start` entries."""
    for values in _rising([start + most for most in ceilings(pattern)]):
        yield tuple(values[rank] for rank in pattern)


def surrounded(window: Word, start: int, n: int) -> Iterator[Word]:
    """The inversion sequences of length n that have the window after `start` entries."""
    choices = [range(position) for position in range(1, n + 1)]
    choices[start : start + len(window)] = [range(value, value + 1) for value in window]
    return product(*choices)


def _rising(bounds: list[int], least: int = 0) -> Iterator[Word]:
    if not bounds:
        yield ()
        return
    for value in range(least, bounds[0] + 1):
        for rest in _rising(bounds[1:], value + 1):
            yield value, *rest
