"""All the patterns of one length, sorted into classes."""

from collections.abc import Callable, Hashable
from itertools import combinations, islice
from typing import Literal, NamedTuple

from explorer.maths.bijections.methods import method_that_proves
from explorer.maths.bijections.traits import Promise
from explorer.maths.counting.counts import distributions
from explorer.maths.counting.fingerprints import fingerprints
from explorer.maths.equivalence.classes import Class, wilf_classes
from explorer.maths.progress import Progress, part, unwatched
from explorer.maths.words.notation import Word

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
