"""All that a pattern's page counts. It is the same for every pattern of a proved class."""

from functools import lru_cache
from typing import NamedTuple

from explorer.maths.bijections.moves.routes import KEEPING_POSITIONS, family, joined
from explorer.maths.counting.counts import avoiders, distribution
from explorer.maths.equivalence.atlas import Couple, KnownMap, known_map_of
from explorer.maths.equivalence.classes import LONGEST_CLASSIFIED, Class, class_of
from explorer.maths.errors import Progress, unwatched
from explorer.maths.words.notation import Word

MOST_PARTNERS = 60


class Profile(NamedTuple):
    avoiders: list[int]
    distribution: list[int]
    members: Class
    """Of its Wilf class."""
    is_proved: bool
    """Whether moves join them all, so that they agree for every n."""
    known_maps: dict[Couple, KnownMap]
    """From each pattern that shares this profile to the first of the members."""

    def known_map(self, p: Word, q: Word) -> KnownMap:
        return self.known_maps[min(p, q), max(p, q)]


@lru_cache(maxsize=1024)
def _proved_class(pattern: Word) -> Class:
    return next(each.patterns for each in joined(family(pattern)) if pattern in each.patterns)


def representative(pattern: Word) -> Word:
    """The least pattern that is proved strongly equivalent to this one."""
    return _proved_class(pattern)[0]


def profile(pattern: Word, n: int, progress: Progress = unwatched) -> Profile:
    if len(pattern) == LONGEST_CLASSIFIED:
        # Theorem 21 has compared the counts, which is slow and must go as far as n = 32.
        return profile_within(_proved_class(pattern), pattern, n)
    return profile_within(class_of(pattern, n, progress), pattern, n)


def profile_within(members: Class, pattern: Word, n: int) -> Profile:
    """The profile of a pattern whose Wilf class is known."""
    relatives, proved = family(pattern), _proved_class(pattern)
    home = {
        p: each.patterns for each in joined(relatives, KEEPING_POSITIONS) for p in each.patterns
    }
    pairs = {(min(p, q), max(p, q)) for p in proved for q in members[: MOST_PARTNERS + 1] if p != q}
    known = {(p, q): known_map_of(p, q, q in home.get(p, ()), n) for p, q in pairs}
    is_proved = set(members) <= set(proved)
    return Profile(avoiders(pattern, n), distribution(pattern, n), members, is_proved, known)
