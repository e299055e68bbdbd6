"""The public functions. Each reads its text once, and hands words to the mathematics."""

import warnings
from collections.abc import Callable, Hashable, Iterable, Iterator, Mapping, Set
from numbers import Real

from explorer.maths.bijections import changes, methods
from explorer.maths.bijections.methods import MethodLike
from explorer.maths.bijections.moves import changeable
from explorer.maths.bijections.traces import Step, Trace
from explorer.maths.counting import counts
from explorer.maths.equivalence import classes, verdicts
from explorer.maths.equivalence.classes import Class
from explorer.maths.equivalence.preservation import Preservation, preservation
from explorer.maths.equivalence.verdicts import Relations
from explorer.maths.errors import InputError, Progress, unwatched
from explorer.maths.reading.maps import as_method, as_pair, as_pattern, as_patterns
from explorer.maths.reading.numbers import as_length, as_positions, in_order
from explorer.maths.reading.sequences import as_permutation, as_sequence, second_reading
from explorer.maths.reading.text import WordLike, as_word
from explorer.maths.words import notation, overlaps, patterns, sequences
from explorer.maths.words.notation import Positions, Word
from explorer.maths.words.statistics import STATISTICS, Statistic


def from_permutation(permutation: WordLike) -> Word:
    """The inversion sequence of a permutation of 1, …, n or of 0, …, n − 1."""
    sequence = sequences.from_permutation(as_permutation(permutation))
    if isinstance(permutation, str) and (other := second_reading(permutation, True)):
        values = list(sequences.to_permutation(other.entries))
        warnings.warn(
            f"{permutation!r} was read as a list of values. In cycle notation it is {values}.",
            stacklevel=2,
        )
    return sequence


def to_permutation(sequence: WordLike) -> Word:
    """The permutation of 1, …, n with this inversion sequence."""
    return sequences.to_permutation(as_sequence(sequence))


def reduction(word: WordLike | Iterable[float]) -> Word:
    """The word with its i-th smallest value replaced by i − 1. Any real numbers will do."""
    message = "A word is text or a list of numbers."
    entries = list(as_word(word)) if isinstance(word, str) else in_order(word, message)
    if not all(isinstance(entry, Real) and entry == entry for entry in entries):
        raise InputError(message)
    return patterns.reduction(entries)


def spell(word: WordLike) -> str:
    """A run of digits when every entry is below 10, and comma-separated otherwise."""
    return notation.spell(as_word(word))


def inversion_sequences(n: int) -> Iterator[Word]:
    """All of I_n, in lexicographic order."""
    return sequences.inversion_sequences(as_length(n, least=0))


def all_patterns(length: int) -> list[Word]:
    """Every pattern of this length, in lexicographic order."""
    return patterns.all_patterns(as_length(length, "length", least=0))


def occurrences(pattern: WordLike, word: WordLike) -> Positions:
    """Em(p, ε): the positions at which consecutive entries reduce to the pattern."""
    return patterns.occurrences(as_pattern(pattern), as_word(word))


def is_non_overlapping(pattern: WordLike) -> bool:
    """Whether two occurrences can share at most one entry."""
    return overlaps.is_non_overlapping(as_pattern(pattern))


def are_mutually_non_overlapping(p: WordLike, q: WordLike) -> bool:
    """Whether an occurrence of p and one of q can share at most one entry."""
    return overlaps.are_mutually_non_overlapping(*as_pair(p, q))


def is_changeable(p: WordLike, q: WordLike) -> bool:
    """Whether changing any occurrence of p into q leaves an inversion sequence."""
    return changeable.is_changeable(*as_pair(p, q))


def are_interchangeable(p: WordLike, q: WordLike) -> bool:
    """Whether each pattern is changeable for the other."""
    return changeable.are_interchangeable(*as_pair(p, q))


def change(p: WordLike, q: WordLike, sequence: WordLike, positions: Iterable[int]) -> Word:
    """φ≥T(ε), for a set T of occurrences of p."""
    return changes.change(*as_pair(p, q), as_sequence(sequence), as_positions(positions))


def methods_for(p: WordLike, q: WordLike) -> list[str]:
    """The methods that are bijections for this pair."""
    return methods.methods_for(*as_pair(p, q))


def steps(method: MethodLike, p: WordLike, q: WordLike, sequence: WordLike) -> Iterator[Step]:
    """The input and then each step, computed only as they are asked for."""
    return methods.steps_of(as_method(method), *as_pair(p, q), as_sequence(sequence))


def trace(
    method: MethodLike, p: WordLike, q: WordLike, sequence: WordLike, max_steps: int | None = None
) -> Trace:
    """The whole run, or `LimitError` as soon as it passes `max_steps`."""
    most = None if max_steps is None else as_length(max_steps, "max_steps", least=0)
    return methods.trace_of(as_method(method), *as_pair(p, q), as_sequence(sequence), most)


def avoiders(pattern: WordLike | Iterable[WordLike], n: int) -> list[int]:
    """|I_1(p)|, …, |I_n(p)|. Given a set of patterns of one length, those that avoid them all."""
    return counts.avoiding_all(as_patterns(pattern), as_length(n))


def count_exactly(pattern: WordLike, positions: Iterable[int], n: int) -> int:
    """How many sequences in I_n have the pattern at these positions and at no others."""
    chosen = {as_length(each, "A position") for each in as_positions(positions)}
    return counts.count_exactly({as_pattern(pattern): chosen}, as_length(n))


def distribution(pattern: WordLike, n: int) -> list[int]:
    """How many sequences in I_n have 0, 1, 2, … occurrences, as far as any does."""
    return counts.distribution(as_pattern(pattern), as_length(n))


def relations(
    p: WordLike, q: WordLike, n: int | None = None, progress: Progress = unwatched
) -> Relations:
    """A verdict on each relation, counting up to n where no bijection settles it."""
    p, q = as_pair(p, q)
    return verdicts.relations(p, q, _how_far(n, len(p)), _as_progress(progress))


def preserves(
    method: MethodLike,
    p: WordLike,
    q: WordLike,
    statistic: str | Callable[[Word], object],
    n: int | None = None,
) -> Preservation:
    """Whether a method keeps a statistic: a usual one by name, or any function of a sequence.

    Every sequence up to length n is tried, and some crowded longer ones.
    """
    most = None if n is None else as_length(n)
    return preservation(as_method(method), *as_pair(p, q), _as_statistic(statistic), most)


def _as_statistic(given: str | Callable[[Word], object]) -> str | Statistic:
    if isinstance(given, str) and given in STATISTICS:
        return given
    if not callable(given):
        names = notation.listed(STATISTICS, "or")
        raise InputError(f"A statistic is a function of a sequence, or one of {names}.")
    return lambda sequence: _frozen(given(sequence))


def _frozen(value: object) -> Hashable:
    """A hashable copy, so that a statistic may be a list, a set or a dictionary too."""
    if isinstance(value, Mapping):
        return frozenset((key, _frozen(each)) for key, each in value.items())
    if isinstance(value, Set):
        return frozenset(value)
    if isinstance(value, Iterable) and not isinstance(value, str | bytes):
        return tuple(map(_frozen, value))
    return value


def wilf_classes(length: int, n: int | None = None, progress: Progress = unwatched) -> list[Class]:
    """The patterns of a length, grouped by their exact numbers of avoiders up to n."""
    length = as_length(length, "length")
    return classes.wilf_classes(length, _how_far(n, length), _as_progress(progress))


def _as_progress(progress: Progress) -> Progress:
    if not callable(progress):
        raise InputError("progress is a function, which is given the fraction done.")
    return progress


def _how_far(n: int | None, length: int) -> int:
    return verdicts.default_n(length) if n is None else as_length(n)
