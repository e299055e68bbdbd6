"""All that a pattern's page counts. It is the same for every pattern of a proved class."""

from functools import lru_cache
from typing import NamedTuple

from explorer.maths.bijections.moves.routes import KEEPING_POSITIONS, family, joined
from explorer.maths.counting.counts import avoiders, distribution
from explorer.maths.equivalence.atlas import KnownMap, known_map_of
from explorer.maths.equivalence.classes import Class, class_of
from explorer.maths.errors import Progress, unwatched
from explorer.maths.words.notation import Word


class Profile(NamedTuple):
    avoiders: list[int]
    distribution: list[int]
    members: Class
    """Of its Wilf class."""
    is_proved: bool
    """Whether moves join them all, so that they agree for every n."""
    mapped: list[Class]
    """Those among them that the recursive map joins."""

    def known_map(self, p: Word, q: Word) -> KnownMap:
        return known_map_of(p, q, any(p in group and q in group for group in self.mapped))


@lru_cache(maxsize=1024)
def representative(pattern: Word) -> Word:
    """The least pattern that is proved strongly equivalent to this one."""
    return next(each.patterns[0] for each in joined(family(pattern)) if pattern in each.patterns)


def profile(pattern: Word, n: int, progress: Progress = unwatched) -> Profile:
    members = class_of(pattern, n, progress)
    relatives = family(pattern)
    mapped = [each.patterns for each in joined(relatives, KEEPING_POSITIONS)]
    is_proved = any(set(members) <= set(each.patterns) for each in joined(relatives))
    return Profile(avoiders(pattern, n), distribution(pattern, n), members, is_proved, mapped)
