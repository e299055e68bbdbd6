"""Whose counts these are: the classes whose avoiders have some terms in a row."""

from collections import defaultdict
from collections.abc import Iterator, Sequence
from itertools import islice
from math import factorial
from typing import NamedTuple

from explorer.maths.bijections.moves.routes import family, family_key, joined
from explorer.maths.counting.counts import avoider_counts
from explorer.maths.equivalence.classes import Class, first_occurrences
from explorer.maths.equivalence.estimates import possible_lengths
from explorer.maths.errors import Progress, part, unwatched
from explorer.maths.words.notation import Word
from explorer.maths.words.patterns import all_patterns

LENGTHS = (3, 4, 5, 6)
"""Those that have an atlas."""


class Match(NamedTuple):
    patterns: Class
    start: int
    """The n of the first term."""
    following: tuple[int, ...]
    """The next terms, as far as the first that tells some matches apart. Empty if too far."""


class Found(NamedTuple):
    terms: Sequence[int]
    matches: list[Match]

    def compared(self, most_n: int) -> int:
        """How many of the terms were compared for every match."""
        rooms = (most_n + 1 - match.start for match in self.matches)
        return min(len(self.terms), min(rooms, default=0))


class _Terms:
    """The avoiders of a pattern from n = 0, counted only when they are asked for."""

    def __init__(self, pattern: Word, opening: tuple[int, int]) -> None:
        position, ways = opening
        self.known = list(map(factorial, range(position + len(pattern))))
        self.known[-1] -= ways * factorial(position - 1)
        self._rest = islice(_lazily(pattern), len(self.known) - 1, None)

    def __getitem__(self, n: int) -> int:
        while len(self.known) <= n:
            self.known.append(next(self._rest))
        return self.known[n]


def _lazily(pattern: Word) -> Iterator[int]:
    yield from avoider_counts(pattern)


def classes_among(patterns: Sequence[Word]) -> list[Class]:
    """Some patterns, of one length up to `LONGEST_CLASSIFIED`, grouped by their Wilf classes."""
    one_of_each = {family_key(each): each for each in patterns}.values()
    alike = [relative for each in one_of_each for relative in family(each)]
    groups = (tuple(each for each in group if each in patterns) for group, _ in joined(alike))
    return sorted(filter(None, groups), key=lambda group: (-len(group), group))


def first_found(
    readings: Sequence[Sequence[int]], most_n: int, progress: Progress = unwatched
) -> Found:
    """The first of some readings that has matches, or else the first of all."""
    for done, terms in enumerate(readings):
        if found := matches(terms, most_n, part(progress, done, len(readings))):
            return Found(terms, found)
    return Found(readings[0], [])


def matches(terms: Sequence[int], most_n: int, progress: Progress = unwatched) -> list[Match]:
    """The classes that have these terms in a row, shortest first.

    The first must come by n = `most_n`, and any that come after it are not compared.
    """
    alike: dict[tuple[int, tuple[int, int]], list[Word]] = defaultdict(list)
    for length in LENGTHS:
        for pattern in all_patterns(length):
            opening = first_occurrences(pattern, 2 * length)
            assert opening
            alike[length, opening].append(pattern)
    found: list[tuple[Class, _Terms, int]] = []
    for done, ((_, opening), patterns) in enumerate(alike.items()):
        progress(done / len(alike))
        # The first terms are the same for them all, and often rule them all out.
        known = _Terms(patterns[0], opening).known
        if not any(_agrees(known[n:], terms) for n in range(len(known))) and terms[0] <= known[-1]:
            continue
        # Finding classes is dear, so a family is passed over if its bounds rule it out.
        starts = {each: possible_lengths(each, terms[0], most_n) for each in patterns}
        hopeful = {family_key(each) for each in patterns if starts[each]}
        for group, _ in joined(each for each in patterns if family_key(each) in hopeful):
            own = _Terms(group[0], opening)
            if (start := _start(own, terms, starts[group[0]], most_n)) is not None:
                found.append((group, own, start))
    room = most_n + 1 - len(terms) - max((start for *_, start in found), default=0)
    more = 1 if room >= 0 else 0
    while more < room and len(found) > 1:
        if len({own[start + len(terms) + more - 1] for _, own, start in found}) > 1:
            break
        more += 1
    return sorted(
        (
            Match(group, start, tuple(own[start + len(terms) + k] for k in range(more)))
            for group, own, start in found
        ),
        key=lambda match: (len(match.patterns[0]), match.patterns),
    )


def _agrees(some: Sequence[int], others: Sequence[int]) -> bool:
    return all(a == b for a, b in zip(some, others, strict=False))


def _start(own: _Terms, terms: Sequence[int], starts: list[int], most_n: int) -> int | None:
    for n in starts:
        if own[n] > terms[0]:
            break
        if all(own[n + k] == term for k, term in enumerate(terms[: most_n + 1 - n])):
            return n
    return None
