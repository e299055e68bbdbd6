"""Wilf classes. Moves join what they can, and counts part the rest."""

from collections import defaultdict
from collections.abc import Callable, Hashable, Iterable
from itertools import accumulate

from explorer.maths.bijections.moves.routes import joined
from explorer.maths.counting.counts import avoider_counts
from explorer.maths.errors import Progress, unwatched
from explorer.maths.words.notation import Word
from explorer.maths.words.overlaps import earliest_position
from explorer.maths.words.patterns import all_patterns

Class = tuple[Word, ...]
LONGEST_CLASSIFIED = 7
"""Up to this length the classes that moves join are the Wilf classes, by Theorems 8 and 21."""


def wilf_classes(length: int, n: int, progress: Progress = unwatched) -> list[Class]:
    """The patterns of a length, grouped by their exact numbers of avoiders up to n.

    >>> [group for group in wilf_classes(3, 8) if len(group) > 1]
    [((1, 0, 0), (1, 1, 0))]
    """
    proved = [each.patterns for each in joined(all_patterns(length))]
    return sorted(map(union, by_avoiders(proved, n, progress)))


def class_of(pattern: Word, n: int, progress: Progress = unwatched) -> Class:
    """One Wilf class, counting for each rival only as far as it agrees."""
    opening = first_occurrences(pattern, n)
    rivals = [p for p in all_patterns(len(pattern)) if first_occurrences(p, n) == opening]
    if opening is None:
        return tuple(rivals)  # none of them occurs at all
    proved = [each.patterns for each in joined(rivals)]
    own = next(group for group in proved if pattern in group)
    (found,) = by_avoiders(proved, n, progress, only_with=own)
    return union(found)


def union(groups: Iterable[Class]) -> Class:
    return tuple(sorted(pattern for group in groups for pattern in group))


def by_avoiders(
    proved: list[Class], n: int, progress: Progress, only_with: Class | None = None
) -> list[list[Class]]:
    """The proved classes, grouped by their counts. Each is counted only until it stands alone."""
    openings = list(grouped(proved, lambda group: first_occurrences(group[0], n)).items())
    found = []
    for done, (opening, groups) in enumerate(openings):
        progress(done / len(openings))
        if opening is None or len(groups) == 1:
            found.append(groups)
            continue
        counts = {group: avoider_counts(group[0]) for group in groups}
        undecided = [groups]
        for _ in range(n):
            latest = {group: next(counts[group]) for alike in undecided for group in alike}
            parted = [
                part
                for alike in undecided
                for part in grouped(alike, latest.__getitem__).values()
                if only_with in (None, *part)
            ]
            found += [part for part in parted if len(part) == 1]
            undecided = [part for part in parted if len(part) > 1]
        found += undecided
    return found


def grouped(
    groups: Iterable[Class], key: Callable[[Class], Hashable]
) -> dict[Hashable, list[Class]]:
    parts = defaultdict(list)
    for group in groups:
        parts[key(group)].append(group)
    return parts


def first_occurrences(pattern: Word, n: int) -> tuple[int, int] | None:
    """Where the pattern first fits, if within n entries, and in how many ways it fits there.

    The first counts depend on this, and it is far cheaper to compare.
    """
    position = earliest_position(pattern)
    if position + len(pattern) - 1 > n:
        return None
    chains = [1]
    for value in range(max(pattern) + 1):
        # chains[v] counts the choices so far that leave v free for this value.
        ways = [chains[min(v, len(chains) - 1)] for v in range(position + pattern.index(value))]
        chains = [0, *accumulate(ways)]
    return position, chains[-1]
