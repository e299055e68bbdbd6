"""Running a method on all of I_n, to see whether it does what it promises."""

from collections import Counter, defaultdict
from math import factorial
from typing import NamedTuple

from explorer.maths.bijections.methods import METHODS, runnable_methods
from explorer.maths.bijections.pair import Pair
from explorer.maths.errors import Progress, part, unwatched
from explorer.maths.words.notation import Positions, Word
from explorer.maths.words.sequences import inversion_sequences, is_inversion_sequence

_REPORT_EVERY = 1000


class Collision(NamedTuple):
    first: Word
    second: Word
    image: Word


class Check(NamedTuple):
    """What one method did on I_n."""

    images: int
    """How many distinct images there were: n! for a bijection."""
    collision: Collision | None
    broken_promise: Word | None
    """A sequence whose image is not in I_n, or has occurrences in the wrong places."""
    histogram: dict[int, int]
    """How many sequences took each number of steps."""
    outcomes: dict[bytes, tuple[bytes, int]]
    """The image and number of steps of each sequence, but for those that are left alone."""
    hardest: list[bytes]
    """The sequences that took the most, packed like `Survey.by_positions`."""

    def image_of(self, sequence: Word) -> Word:
        return tuple(self.outcome(bytes(sequence))[0])

    def outcome(self, sequence: bytes) -> tuple[bytes, int]:
        """What is left alone takes the fewest steps that any sequence does."""
        return self.outcomes.get(sequence) or (sequence, min(self.histogram))


class Survey(NamedTuple):
    n: int
    checks: dict[str, Check]
    by_positions: dict[Positions, list[bytes]]
    """I_n by Em(p), each sequence as bytes to keep the survey small."""


def survey(p: Word, q: Word, n: int, progress: Progress = unwatched) -> Survey:
    pair, methods = Pair(p, q), runnable_methods(p, q)
    checks = {
        method: check(method, pair, n, part(progress, done, len(methods)))
        for done, method in enumerate(methods)
    }
    by_positions = defaultdict(list)
    for sequence in inversion_sequences(n):
        by_positions[pair.find(sequence)[0]].append(bytes(sequence))
    return Survey(n, checks, {at: by_positions[at] for at in sorted(by_positions, key=_by_size)})


def check(method: str, pair: Pair, n: int, progress: Progress = unwatched) -> Check:
    sources: dict[Word, Word] = {}
    outcomes: dict[bytes, tuple[bytes, int]] = {}
    lengths: dict[Word, int] = {}
    collision = broken = None
    promise = METHODS[method].traits(pair.p, pair.q).promise
    for done, sequence in enumerate(inversion_sequences(n)):
        if done % _REPORT_EVERY == 0:
            progress(done / factorial(n))
        run = list(METHODS[method].run(pair, sequence))
        image = run[-1].sequence
        # Most sequences are left alone, and need not be remembered.
        if len(run) > 2 or image != sequence:
            outcomes[bytes(sequence)] = bytes(image), len(run) - 1
        lengths[sequence] = len(run) - 1
        if sources.setdefault(image, sequence) != sequence:
            collision = collision or Collision(sources[image], sequence, image)
        if not (promise.is_kept(run[0], run[-1]) and is_inversion_sequence(image)):
            broken = broken or sequence
    histogram = dict(sorted(Counter(lengths.values()).items()))
    most = max(histogram)
    hardest = [bytes(sequence) for sequence, length in lengths.items() if length == most]
    return Check(len(sources), collision, broken, histogram, outcomes, hardest)


def _by_size(positions: Positions) -> tuple[bool, int, Positions]:
    """The empty set comes last, since most sequences have it and show the least."""
    return not positions, len(positions), positions
