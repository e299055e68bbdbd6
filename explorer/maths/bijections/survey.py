"""Running a method on all of I_n, or where its patterns overlap, to check its promise."""

from collections import Counter, defaultdict
from itertools import islice
from typing import Literal, NamedTuple

from explorer.maths.bijections.catalogue import OURS, Catalogue
from explorer.maths.bijections.methods import Method, MethodLike, resolved
from explorer.maths.bijections.overlapping import overlapping_sequences
from explorer.maths.bijections.own_maps import EndlessError
from explorer.maths.bijections.pair import Pair
from explorer.maths.bijections.traces import Step
from explorer.maths.errors import MapError, Progress, part, unwatched
from explorer.maths.words.notation import Positions, Word, abbreviated
from explorer.maths.words.sequences import inversion_sequences, is_inversion_sequence

_REPORT_EVERY = 1000
_MOST_STEPS = 10_000


class Collision(NamedTuple):
    first: Word
    second: Word
    image: Word


class Breakdown(NamedTuple):
    """A sequence for which a reader's own map gives no image that can be trusted."""

    sequence: Word
    fault: str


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
    breakdown: Breakdown | None = None
    """Where the check had to stop. The rest tells only of the sequences before it."""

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
        return any(
            each.outcomes or each.breakdown or each.broken_promise for each in self.checks.values()
        )

    @property
    def finished(self) -> list[str]:
        """The methods that gave an image for every sequence."""
        return [name for name, each in self.checks.items() if not each.breakdown]


def survey(
    p: Word, q: Word, n: int, catalogue: Catalogue = OURS, progress: Progress = unwatched
) -> Survey:
    return _survey(p, q, list(inversion_sequences(n)), catalogue, progress)


def overlaps_survey(
    p: Word, q: Word, catalogue: Catalogue = OURS, progress: Progress = unwatched
) -> Survey:
    sequences, is_complete = overlapping_sequences(p, q)
    surveyed = _survey(p, q, sequences, catalogue, progress)
    return surveyed._replace(extent="overlaps" if is_complete else "some overlaps")


def _survey(
    p: Word, q: Word, sequences: list[Word], catalogue: Catalogue, progress: Progress
) -> Survey:
    pair, methods = Pair(p, q), catalogue.runnable(p, q)
    checks = {
        name: check(method, pair, sequences, part(progress, done, len(methods)))
        for done, (name, method) in enumerate(methods.items())
    }
    groups = defaultdict(list)
    for sequence in sequences:
        groups[pair.find(sequence)[0]].append(bytes(sequence))
    by_positions = {at: groups[at] for at in sorted(groups, key=_by_size)}
    return Survey(len(sequences[0]), checks, by_positions)


def check(
    method: MethodLike, pair: Pair, sequences: list[Word], progress: Progress = unwatched
) -> Check:
    method = resolved(method)
    sources: dict[Word, Word] = {}
    outcomes: dict[bytes, tuple[bytes, int]] = {}
    lengths: dict[Word, int] = {}
    collision = broken = breakdown = None
    promise = method.traits(pair.p, pair.q).promise
    for done, sequence in enumerate(sequences):
        if done % _REPORT_EVERY == 0:
            progress(done / len(sequences))
        try:
            run = _finished_run(method, pair, sequence)
        except MapError as error:
            breakdown = Breakdown(sequence, error.fault)
            break
        image, lengths[sequence] = run[-1].sequence, len(run) - 1
        # Most sequences are left alone, and need not be remembered.
        if image != sequence:
            outcomes[bytes(sequence)] = bytes(image), len(run) - 1
        if sources.setdefault(image, sequence) != sequence:
            collision = collision or Collision(sources[image], sequence, image)
        if not (promise.is_kept(run[0], run[-1]) and is_inversion_sequence(image)):
            broken = broken or sequence
    histogram = dict(sorted(Counter(lengths.values()).items()))
    fewest, most = min(histogram, default=0), max(histogram, default=0)
    for sequence, length in lengths.items():
        if length != fewest:
            outcomes.setdefault(bytes(sequence), (bytes(sequence), length))
    hardest = [bytes(sequence) for sequence, length in lengths.items() if length == most]
    return Check(len(sources), collision, broken, histogram, outcomes, hardest, breakdown)


def _finished_run(method: Method, pair: Pair, sequence: Word) -> list[Step]:
    run: list[Step] = []
    fault = ""
    try:
        run.extend(islice(method.run(pair, sequence), _MOST_STEPS + 2))
    except EndlessError:
        fault = "a trace that never ends"
    # First, since a change that cannot be undone is the usual cause of an endless trace.
    if method.audit:
        method.audit(pair, run)
    if len(run) > _MOST_STEPS + 1:
        fault = f"a trace of more than {_MOST_STEPS:,} steps"
    if fault:
        raise MapError(method.name, abbreviated(sequence), fault)
    return run


def _by_size(positions: Positions) -> tuple[bool, int, Positions]:
    """The empty set comes last, since most sequences have it and show the least."""
    return not positions, len(positions), positions
