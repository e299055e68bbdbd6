"""Running a method on all of I_n, or where its patterns overlap, to check its promise."""

from collections import Counter, defaultdict
from typing import Literal, NamedTuple

from explorer.maths.bijections.methods import METHODS, runnable_methods
from explorer.maths.bijections.overlapping import overlapping_sequences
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
    """How many distinct images there were: one for each sequence, for a bijection."""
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
    """The sequences by Em(p), each as bytes to keep the survey small."""
    extent: Literal["all", "overlaps", "some overlaps"] = "all"
    """Which sequences of length n it has."""

    @property
    def total(self) -> int:
        return sum(map(len, self.by_positions.values()))

    @property
    def could_fail(self) -> bool:
        """A map leaves alone whatever has neither pattern."""
        return any(each.outcomes for each in self.checks.values())


def survey(p: Word, q: Word, n: int, progress: Progress = unwatched) -> Survey:
    return _survey(p, q, list(inversion_sequences(n)), progress)


def overlaps_survey(p: Word, q: Word, progress: Progress = unwatched) -> Survey:
    sequences, is_complete = overlapping_sequences(p, q)
    surveyed = _survey(p, q, sequences, progress)
    return surveyed._replace(extent="overlaps" if is_complete else "some overlaps")


def _survey(p: Word, q: Word, sequences: list[Word], progress: Progress) -> Survey:
    pair, methods = Pair(p, q), runnable_methods(p, q)
    checks = {
        method: check(method, pair, sequences, part(progress, done, len(methods)))
        for done, method in enumerate(methods)
    }
    groups = defaultdict(list)
    for sequence in sequences:
        groups[pair.find(sequence)[0]].append(bytes(sequence))
    by_positions = {at: groups[at] for at in sorted(groups, key=_by_size)}
    return Survey(len(sequences[0]), checks, by_positions)


def check(method: str, pair: Pair, sequences: list[Word], progress: Progress = unwatched) -> Check:
    sources: dict[Word, Word] = {}
    outcomes: dict[bytes, tuple[bytes, int]] = {}
    lengths: dict[Word, int] = {}
    collision = broken = None
    promise = METHODS[method].traits(pair.p, pair.q).promise
    for done, sequence in enumerate(sequences):
        if done % _REPORT_EVERY == 0:
            progress(done / len(sequences))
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
