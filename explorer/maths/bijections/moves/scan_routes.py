"""Exchanges by scans over two letters: one scan, or a route through other pairs of patterns.

A route fixes what a permalink shows for ever, so the rule that picks it must never change.
"""

from collections import defaultdict
from collections.abc import Hashable, Iterator
from contextlib import suppress
from dataclasses import dataclass
from functools import cache
from itertools import product
from typing import NamedTuple

from explorer.maths.bijections.moves.exchanges import Exchange
from explorer.maths.bijections.moves.names import ROUTE_OF_SCANS
from explorer.maths.bijections.moves.routes import (
    EFFORT_OF_A_CHECK,
    EFFORT_OF_A_KEY,
    Effort,
    family,
)
from explorer.maths.bijections.moves.scan import Direction, ScanProof, check_scan, scan, scan_key
from explorer.maths.errors import LimitError
from explorer.maths.words.notation import Positions, Word, listed, spell
from explorer.maths.words.overlaps import lopsided_overlap

Letters = tuple[Word, Word]
"""The patterns that stand at the two sets of marks."""
MOST_EFFORT = 50_000
"""For one search, in words examined. Raising it would add routes, and change none."""
_DIRECTIONS: tuple[Direction, Direction] = (1, -1)


class Stage(NamedTuple):
    """One scan, which turns each of the old letters into the new one in its place."""

    old: Letters
    new: Letters
    direction: Direction

    @property
    def side(self) -> str:
        return "left" if self.direction > 0 else "right"

    @property
    def proof(self) -> ScanProof | None:
        return check_scan(tuple(zip(self.old, self.new, strict=True)), self.direction)


@dataclass(frozen=True)
class Scans(Exchange):
    stages: tuple[Stage, ...]
    """From (lesser, greater) to (greater, lesser)."""
    only_copies = True

    def apply(self, entries: list[int], lesser_at: Positions, greater_at: Positions) -> None:
        # The first letter is that of the leftmost mark. So a second application walks back.
        stages, sets = self.stages, (lesser_at, greater_at)
        if greater_at and (not lesser_at or greater_at[0] < lesser_at[0]):
            stages = tuple(Stage(new, old, direction) for old, new, direction in stages[::-1])
            sets = greater_at, lesser_at
        for old, new, direction in stages:
            marks = [(at, old[k], new[k]) for k in (0, 1) for at in sets[k]]
            scan(entries, tuple(sorted(marks)), direction)

    @property
    def name(self) -> str:
        return ROUTE_OF_SCANS if self.stages[1:] else f"{self.stages[0].side} scan"

    @property
    def means(self) -> str:
        return f"a route of {len(self.stages)} scans" if self.stages[1:] else super().means

    @property
    def rule(self) -> str:
        if not self.stages[1:]:
            return (
                f"Take the occurrences of both patterns from the {self.stages[0].side}, and "
                "rewrite each as the other, keeping what is already rewritten."
            )
        scans = [
            f"from the {stage.side} into {listed(map(spell, stage.new))}" for stage in self.stages
        ]
        return (
            f"Scan the occurrences of {spell(self.lesser)} and {spell(self.greater)} "
            f"{', then '.join(scans)}. If the leftmost is {spell(self.greater)}, go the other way "
            "along that route."
        )


def scan_between(lesser: Word, greater: Word) -> Scans | None:
    """One scan, from the left if that will do."""
    stages = (Stage((lesser, greater), (greater, lesser), each) for each in _DIRECTIONS)
    return next((Scans(lesser, greater, (stage,)) for stage in stages if stage.proof), None)


def route_between(lesser: Word, greater: Word) -> Scans | None:
    """The fewest scans; then the least pairs on the way; then the left scan before the right."""
    if not lopsided_overlap(lesser, greater):
        with suppress(LimitError):
            if stages := _Search((lesser, greater)).shortest():
                return Scans(lesser, greater, stages)
    return None


class _Search:
    def __init__(self, start: Letters) -> None:
        self._start, self._goal, self._effort = start, start[::-1], Effort(MOST_EFFORT)
        self._members = family(start[0], self._effort.spend)
        self._alike, self._alike_pairs = cache(self._grouped), cache(_by_mixed_key)

    def shortest(self) -> tuple[Stage, ...]:
        """Found breadth first, with each level in order."""
        level: dict[Letters, tuple[Stage, ...]] = {self._start: ()}
        seen = {self._start}
        while level:
            following = {}
            for old, so_far in level.items():
                for stage in sorted(self._likely_stages(old), key=lambda stage: stage.new):
                    if stage.new not in seen and self._passes(stage):
                        if stage.new == self._goal:
                            return (*so_far, stage)
                        seen.add(stage.new)
                        following[stage.new] = (*so_far, stage)
            level = following
        return ()

    def _passes(self, stage: Stage) -> bool:
        self._effort.spend(EFFORT_OF_A_CHECK)
        return stage.proof is not None

    def _likely_stages(self, old: Letters) -> Iterator[Stage]:
        """The scans that pass the first step of the check, whichever letter follows which."""
        for direction in _DIRECTIONS:
            firsts, seconds = (self._alike(direction)[scan_key(each, direction)] for each in old)
            # Spent even if the pairs are remembered, since the effort decides which routes exist.
            self._effort.spend(len(firsts) * len(seconds))
            pairs = self._alike_pairs(tuple(firsts), tuple(seconds), direction)
            for new in pairs[_mixed_key(*old, direction)]:
                yield Stage(old, new, direction)

    def _grouped(self, direction: Direction) -> dict[Hashable, list[Word]]:
        self._effort.spend(len(self._members) * EFFORT_OF_A_KEY)
        groups = defaultdict(list)
        for pattern in self._members:
            groups[scan_key(pattern, direction)].append(pattern)
        return groups


def _by_mixed_key(
    firsts: tuple[Word, ...], seconds: tuple[Word, ...], direction: Direction
) -> dict[Hashable, list[Letters]]:
    groups = defaultdict(list)
    for a, b in product(firsts, seconds):
        if a != b:
            groups[_mixed_key(a, b, direction)].append((a, b))
    return groups


def _mixed_key(a: Word, b: Word, direction: Direction) -> Hashable:
    return scan_key(a, direction, after=b), scan_key(b, direction, after=a)
