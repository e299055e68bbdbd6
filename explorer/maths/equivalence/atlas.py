"""All the patterns of one length, sorted into classes."""

from collections.abc import Callable, Hashable
from itertools import accumulate, combinations, islice
from operator import eq
from typing import Literal, NamedTuple

from explorer.maths.bijections.methods import method_that_proves
from explorer.maths.bijections.traits import Promise
from explorer.maths.counting.counts import avoider_counts, avoiders, distributions
from explorer.maths.counting.fingerprints import fingerprints
from explorer.maths.progress import Progress, part, unwatched
from explorer.maths.words.notation import Word
from explorer.maths.words.overlaps import earliest_position
from explorer.maths.words.patterns import all_patterns

Class = tuple[Word, ...]
KnownMap = Literal["reciprocal", "recursive", "unknown"]


class Atlas(NamedTuple):
    """The classes under each equivalence, as far as sequences of length n can tell."""

    length: int
    n: int
    wilf: list[Class]
    strong: list[Class]
    super_strong: list[Class]
    pairs: int
    """How many pairs there are within the Wilf classes."""
    known_maps: dict[tuple[Word, Word], KnownMap]
    """The strongest bijection for each of those pairs that has one."""


def wilf_classes(length: int, n: int, progress: Progress = unwatched) -> list[Class]:
    """The patterns of a length, grouped by their exact numbers of avoiders up to n.

    >>> [group for group in wilf_classes(3, 8) if len(group) > 1]
    [((1, 0, 0), (1, 1, 0))]
    """
    everything = tuple(all_patterns(length))
    return _refine([everything], lambda pattern: tuple(avoiders(pattern, n)), progress)


def atlas(length: int, n: int, progress: Progress = unwatched) -> Atlas:
    wilf = wilf_classes(length, n, part(progress, 0, 3))
    strong = _refine(
        wilf, lambda pattern: tuple(map(tuple, distributions(pattern, n))), part(progress, 1, 3)
    )
    super_strong = _refine(
        strong, lambda pattern: tuple(islice(fingerprints((pattern,)), n)), part(progress, 2, 3)
    )
    pairs = [pair for group in wilf for pair in combinations(group, 2)]
    known: dict[tuple[Word, Word], KnownMap] = {
        pair: found for pair in pairs if (found := best_known_map(*pair)) != "unknown"
    }
    return Atlas(length, n, wilf, strong, super_strong, len(pairs), known)


def class_of(pattern: Word, n: int, progress: Progress = unwatched) -> Class:
    """One Wilf class, counting for each other pattern only as far as it agrees."""
    counts = avoiders(pattern, n)
    # The first counts depend on where a pattern fits, which is far cheaper to compare.
    opening = _first_occurrences(pattern, n)
    candidates = [p for p in all_patterns(len(pattern)) if _first_occurrences(p, n) == opening]
    if opening is None:
        return tuple(candidates)  # none of them occurs at all
    members = []
    for done, candidate in enumerate(candidates):
        progress(done / len(candidates))
        if all(map(eq, counts, avoider_counts(candidate))):
            members.append(candidate)
    return tuple(members)


def _first_occurrences(pattern: Word, n: int) -> tuple[int, int] | None:
    """Where the pattern first fits, if within n entries, and in how many ways it fits there."""
    position = earliest_position(pattern)
    if position + len(pattern) - 1 > n:
        return None
    chains = [1]
    for value in range(max(pattern) + 1):
        # chains[v] counts the choices so far that leave v free for this value.
        ways = [chains[min(v, len(chains) - 1)] for v in range(position + pattern.index(value))]
        chains = [0, *accumulate(ways)]
    return position, chains[-1]


def best_known_map(p: Word, q: Word) -> KnownMap:
    if method_that_proves(Promise.EXCHANGED, p, q):
        return "reciprocal"
    return "recursive" if method_that_proves(Promise.Q_WHERE_P_WAS, p, q) else "unknown"


def _refine(classes: list[Class], key: Callable[[Word], Hashable], report: Progress) -> list[Class]:
    """Split each class by a key, which a pattern on its own does not need."""
    undecided = [(group[0], pattern) for group in classes if len(group) > 1 for pattern in group]
    parts: dict[Hashable, list[Word]] = {}
    for done, (leader, pattern) in enumerate(undecided):
        report(done / len(undecided))
        parts.setdefault((leader, key(pattern)), []).append(pattern)
    return sorted([*map(tuple, parts.values()), *(group for group in classes if len(group) == 1)])
