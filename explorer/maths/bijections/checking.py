"""Whether a map keeps its promise and is one-to-one, as far as trying it can tell."""

from collections.abc import Iterator
from typing import Any, Literal, NamedTuple

from explorer.maths.bijections.catalogue import Catalogue
from explorer.maths.bijections.methods import Method, check_applies, trace_of
from explorer.maths.bijections.overlapping import overlapping_sequences
from explorer.maths.bijections.own_maps import EndlessError
from explorer.maths.bijections.pair import Pair
from explorer.maths.bijections.samples import planted_runs
from explorer.maths.bijections.survey import Check, check
from explorer.maths.bijections.traits import Promise
from explorer.maths.errors import LimitError, MapError, Progress, part, unwatched
from explorer.maths.words.display import as_html, as_lines, field_rows
from explorer.maths.words.notation import Word, spell, spell_set
from explorer.maths.words.sequences import inversion_sequences

USUAL_N = 8
_MOST_PLANTED_STEPS = 400


class MapCheck(NamedTuple):
    """Checked, which is evidence only; or refuted by `sequence`."""

    verdict: Literal["checked", "refuted"]
    n: int | None = None
    """Every sequence up to this length passed."""
    longest: int | None = None
    """The length of the longest sequence with overlapping occurrences that passed too."""
    sequence: Word | None = None
    reason: str | None = None
    image: Word | None = None
    other: Word | None = None
    """The earlier sequence of a collision, or the image under the method `against`."""

    def _repr_pretty_(self, printer: Any, is_cycle: bool) -> None:
        printer.text(as_lines(field_rows(self._asdict())))

    def _repr_html_(self) -> str:
        return as_html(field_rows(self._asdict()))


def check_map(
    method: Method,
    p: Word,
    q: Word,
    n: int = USUAL_N,
    against: Method | None = None,
    progress: Progress = unwatched,
) -> MapCheck:
    for each in filter(None, (method, against)):
        check_applies(each, p, q)
    pair, longest = Pair(p, q), None
    for done, sequences in enumerate(_batches([method, *filter(None, [against])], p, q, n)):
        found = check(method, pair, sequences, part(progress, done, n + 1))
        refutations = list(_refutations(method, pair, found))
        if against:
            refutations += _first_difference(found, against, pair, sequences)
        if refutations:
            first = min(refutations, key=lambda each: _by_length(each.sequence or ()))
            return first._replace(n=min(done, n))
        if done == n:
            longest = len(sequences[-1])
    return MapCheck("checked", n, longest)


def check_own_map(
    catalogue: Catalogue, name: str, p: Word, q: Word, progress: Progress = unwatched
) -> MapCheck:
    """`check_map`, with arguments that can be sent to another process."""
    return check_map(catalogue.own[name], p, q, progress=progress)


def _by_length(sequence: Word) -> tuple[int, Word]:
    return len(sequence), sequence


def _batches(methods: list[Method], p: Word, q: Word, n: int) -> Iterator[list[Word]]:
    """All the sequences of each length up to n, and then longer ones with overlaps."""
    for length in range(1, n + 1):
        yield list(inversion_sequences(length))
    longer = set(overlapping_sequences(p, q).sequences)
    for sequence in planted_runs(p, q):
        longer.update(_worth_trying(methods, p, q, sequence))
    if batch := sorted((each for each in longer if len(each) > n), key=_by_length):
        yield batch


def _worth_trying(methods: list[Method], p: Word, q: Word, sequence: Word) -> list[Word]:
    """A planted sequence and its image, which may well collide with it, unless they are slow."""
    worthy: list[Word] = []
    for _ in range(2):
        try:
            run, *_ = (trace_of(each, p, q, sequence, _MOST_PLANTED_STEPS) for each in methods)
        except (MapError, EndlessError):
            return [*worthy, sequence]
        except LimitError:
            # A sound recursion can be exponentially long, but no other map should be.
            is_excused = any(each.traits(p, q).has_calls for each in methods)
            return worthy if is_excused else [*worthy, sequence]
        worthy.append(sequence)
        sequence = run.output
    return worthy


def _refuted(
    sequence: Word, reason: str, image: Word | None = None, other: Word | None = None
) -> MapCheck:
    return MapCheck("refuted", sequence=sequence, reason=reason, image=image, other=other)


def _refutations(method: Method, pair: Pair, found: Check) -> Iterator[MapCheck]:
    if found.breakdown:
        yield _refuted(*found.breakdown)
    if sequence := found.broken_promise:
        image = found.image_of(sequence)
        astray = _astray(method.traits(pair.p, pair.q).promise, pair, sequence, image)
        yield _refuted(sequence, f"occurrences in the wrong place: {astray}", image)
    if found.collision:
        first, second, image = found.collision
        reason = f"a collision: {spell(first)} also goes to {spell(image)}"
        yield _refuted(second, reason, image, first)


def _astray(promise: Promise, pair: Pair, sequence: Word, image: Word) -> str:
    start, end = pair.step(sequence), pair.step(image)
    pattern, found, wanted = pair.q, end.q_at, start.p_at
    if promise is Promise.EXCHANGED and found == wanted:
        pattern, found, wanted = pair.p, end.p_at, start.q_at
    where, where_wanted = (f"at {spell_set(at)}" if at else "nowhere" for at in (found, wanted))
    return (
        f"the image {spell(image)} has {spell(pattern)} {where}, and should have it {where_wanted}"
    )


def _first_difference(
    found: Check, against: Method, pair: Pair, sequences: list[Word]
) -> list[MapCheck]:
    for sequence in sequences[: sum(found.histogram.values())]:
        *_, last = against.run(pair, sequence)
        if (image := found.image_of(sequence)) != last.sequence:
            reason = (
                f"a different image from the {against.name} map: {spell(image)}, "
                f"where that gives {spell(last.sequence)}"
            )
            return [_refuted(sequence, reason, image, last.sequence)]
    return []
