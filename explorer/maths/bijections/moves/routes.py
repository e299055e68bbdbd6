"""Which moves lead from one pattern to another.

A route fixes what a permalink shows for ever, so the rule that picks it must never change.
"""

from collections import defaultdict
from collections.abc import Callable, Hashable, Iterable, Sequence
from functools import cache, lru_cache, partial
from itertools import combinations
from math import inf
from typing import NamedTuple

from explorer.maths.bijections.moves.changeable import ceilings, frame
from explorer.maths.bijections.moves.exchanges import (
    Exchange,
    flip_between,
    in_place_between,
    mirror_between,
)
from explorer.maths.bijections.moves.long_patterns import check_long_patterns, long_pattern
from explorer.maths.bijections.moves.names import Move
from explorer.maths.bijections.moves.restacking import stacked_side
from explorer.maths.bijections.moves.scan import Direction, check_scan, scan_key
from explorer.maths.bijections.moves.symmetries import flip_of, flipped, half_turn_of
from explorer.maths.bijections.moves.transfer import may_transfer, transfer_between, transfer_key
from explorer.maths.errors import LimitError
from explorer.maths.words.notation import Word
from explorer.maths.words.overlaps import close_shifts

SCANS: dict[Move, Direction] = {Move.LEFT_SCAN: 1, Move.RIGHT_SCAN: -1}
# An exchange with no marks of one pattern is a change of the other. Length 7 first needs that.
BY_EXCHANGE: dict[Move, Callable[[Word, Word], Exchange | None]] = {
    Move.LOW_FLIP: flip_between,
    Move.MIRROR: mirror_between,
    Move.IN_PLACE: in_place_between,
}
ONLY_COPYING = (*SCANS, Move.ONE_PATTERN, Move.IN_PLACE)
"""The moves that write only values which were already in the run."""
KEEPING_POSITIONS = tuple(move for move in Move if move is not Move.LOOSE_HALF_TURN)
# A route may use the moves of a later tier only if those of the earlier ones do not suffice.
_TIERS = [tuple(Move)[:size] for size in (2, 4, 5, 6, 9)]
_TIERS += [KEEPING_POSITIONS, tuple(Move)[:10], tuple(Move)]
# Below this length the transfer joins nothing new, as a test checks, so no time is spent on it.
_SHORTEST_TRANSFERRED = 7
# Against that of examining one word.
EFFORT_OF_A_KEY = 8
EFFORT_OF_A_CHECK = 100
_EFFORT_OF_A_LONG_CHECK = 3000


class Leg(NamedTuple):
    source: Word
    target: Word
    move: Move

    @property
    def exchange(self) -> Exchange | None:
        """The exchange that makes the move, if one does."""
        find = BY_EXCHANGE.get(self.move)
        return find(*sorted((self.source, self.target))) if find else None


Route = tuple[Leg, ...]


def family_key(pattern: Word) -> Hashable:
    """What every move keeps: the patterns are interchangeable, and have the same shifts."""
    return frame(pattern), ceilings(pattern), close_shifts(pattern)


def family(pattern: Word, spend: Callable[[int], None] = lambda effort: None) -> list[Word]:
    """The patterns with its `family_key`, sorted. `spend` is told how many words are examined."""
    first, last, top = frame(pattern)
    most, shifts = ceilings(pattern), close_shifts(pattern)
    words: list[Word] = [(first,)]
    for offset in range(1, len(pattern) - 1):
        ranks = [rank for rank in range(top + 1) if most[rank] <= offset]
        spend(len(words) * len(ranks))
        longer = ((*word, rank) for word in words for rank in ranks)
        # There must be places left for the ranks that it still lacks.
        words = [w for w in longer if top + 1 - len({*w, last}) <= len(pattern) - 2 - offset]
    complete = (each for word in words if len(set(each := (*word, last))) == top + 1)
    return [each for each in complete if ceilings(each) == most and close_shifts(each) == shifts]


def joins(move: Move, p: Word, q: Word) -> bool:
    """Whether the move is proved to turn p into q, and back. They must be of one family."""
    match move:
        case Move.LEFT_SCAN | Move.RIGHT_SCAN:
            return check_scan([(p, q)], SCANS[move]) is not None
        case Move.FLIP:
            return flip_of(p) == q
        case Move.HALF_TURN | Move.LOOSE_HALF_TURN:
            is_loose = len(close_shifts(p)) > 1
            return is_loose == (move is Move.LOOSE_HALF_TURN) and half_turn_of(p) == q
        case Move.ONE_PATTERN:
            return check_long_patterns(p, q)
        case Move.RESTACKING:
            return stacked_side(p, q) is not None
        case Move.LOW_FLIP | Move.MIRROR | Move.IN_PLACE:
            return Leg(p, q, move).exchange is not None
        case Move.TRANSFER:
            return transfer_between(min(p, q), max(p, q)) is not None


def _key(move: Move, pattern: Word) -> Hashable:
    """A cheap key that is the same for any two patterns that the move joins."""
    match move:
        case Move.LEFT_SCAN | Move.RIGHT_SCAN:
            return scan_key(pattern, SCANS[move])
        case Move.FLIP:
            return min(pattern, flip_of(pattern) or pattern)
        case Move.HALF_TURN | Move.RESTACKING | Move.LOOSE_HALF_TURN:
            return min(pattern, half_turn_of(pattern) or pattern)
        case Move.ONE_PATTERN:
            long = long_pattern(pattern)
            return (frame(word := long.word(3)), ceilings(word)) if long else pattern
        case Move.LOW_FLIP:
            return min(pattern, flipped(pattern, min(pattern[0], pattern[-1])))
        case Move.MIRROR:
            return None if close_shifts(pattern) == (len(pattern) / 2,) else pattern
        case Move.IN_PLACE:
            return tuple(sorted(pattern))
        case Move.TRANSFER:
            is_tried = len(pattern) >= _SHORTEST_TRANSFERRED and may_transfer(pattern)
            return transfer_key(pattern) if is_tried else pattern


def _alike(move: Move, patterns: Iterable[Word]) -> dict[Hashable, list[Word]]:
    groups = defaultdict(list)
    for pattern in patterns:
        groups[_key(move, pattern)].append(pattern)
    return groups


def route(p: Word, q: Word) -> Route | None:
    """The moves that make up φ≥T.

    The moves of the first tier that suffices; then the fewest moves, the least patterns, and the
    move that is listed first.
    """
    found = counting_route(p, q)
    return None if not found or any(leg.move is Move.LOOSE_HALF_TURN for leg in found) else found


@lru_cache(maxsize=4096)
def counting_route(p: Word, q: Word) -> Route | None:
    """Moves that keep the number of marked occurrences, which proves strong equivalence."""
    if p > q:
        # Walked backwards, so that the two maps are inverse.
        there = counting_route(q, p)
        return there and tuple(Leg(target, source, move) for source, target, move in there[::-1])
    if family_key(p) != family_key(q):
        return None
    search = _Search(p, q)
    return next(filter(None, map(search.shortest, _TIERS)), None)


@lru_cache(maxsize=4096)
def is_searchable(p: Word, q: Word, most: int) -> bool:
    """Whether a route is found, or ruled out, by examining at most so many words.

    The exchanges and the transfer are not counted, or they might close a page that once opened.
    """
    uncounted = {*BY_EXCHANGE, Move.TRANSFER}
    tiers = [tuple(move for move in tier if move not in uncounted) for tier in _TIERS]
    try:
        if family_key(p) == family_key(q):
            any(map(_Search(min(p, q), max(p, q), most).shortest, tiers))
    except LimitError:
        return False
    return True


class Effort:
    """What a search may still spend, in words examined."""

    def __init__(self, most: float) -> None:
        self._left = most

    def spend(self, effort: int) -> None:
        self._left -= effort
        if self._left < 0:
            raise LimitError("The search for a route is too long.")


class _Search:
    def __init__(self, p: Word, q: Word, most: float = inf) -> None:
        self._p, self._q, self._spend = p, q, Effort(most).spend
        self._joins, self._key = cache(self._checked), cache(_key)
        self._members = cache(partial(family, p, self._spend))
        self._alike = cache(self._grouped)

    def _checked(self, move: Move, p: Word, q: Word) -> bool:
        self._spend(_EFFORT_OF_A_LONG_CHECK if move is Move.ONE_PATTERN else EFFORT_OF_A_CHECK)
        return joins(move, p, q)

    def _grouped(self, move: Move) -> dict[Hashable, list[Word]]:
        self._spend(len(self._members()) * EFFORT_OF_A_KEY)
        return _alike(move, self._members())

    def shortest(self, moves: tuple[Move, ...]) -> Route | None:
        """The best route by these moves, found breadth first with each level in order."""
        level: dict[Word, Route] = {self._p: ()}
        seen = {self._p, self._q}
        while level:
            for source, so_far in level.items():
                if last := self._leg(source, self._q, moves):
                    return (*so_far, last)
            following = {}
            for source, so_far in level.items():
                near = {
                    each for move in moves for each in self._alike(move)[self._key(move, source)]
                }
                for target in sorted(near - seen):
                    if leg := self._leg(source, target, moves):
                        seen.add(target)
                        following[target] = (*so_far, leg)
            level = following
        return None

    def _leg(self, source: Word, target: Word, moves: tuple[Move, ...]) -> Leg | None:
        for move in moves:
            if self._key(move, source) == self._key(move, target) and self._joins(
                move, source, target
            ):
                return Leg(source, target, move)
        return None


class Joined(NamedTuple):
    """Patterns that routes join, with the moves that it takes to join them all."""

    patterns: tuple[Word, ...]
    moves: frozenset[Move]


def joined(patterns: Iterable[Word], moves: Sequence[Move] = tuple(Move)) -> list[Joined]:
    """The classes that the moves make of some patterns, which must hold whole families."""
    families = defaultdict(list)
    for pattern in patterns:
        families[family_key(pattern)].append(pattern)
    return sorted(
        group for members in families.values() for group in _joined_within(members, moves)
    )


def _joined_within(members: list[Word], moves: Sequence[Move]) -> set[Joined]:
    if not close_shifts(members[0]):
        # The scan is then the paper's change, which joins any two.
        return {Joined(tuple(members), frozenset())}
    home = {pattern: Joined((pattern,), frozenset()) for pattern in members}
    for move in moves:
        if len(home[members[0]].patterns) == len(members):
            break
        for p, q in (
            pair for alike in _alike(move, members).values() for pair in combinations(alike, 2)
        ):
            one, another = home[p], home[q]
            if one is not another and joins(move, p, q):
                both = Joined(
                    tuple(sorted(one.patterns + another.patterns)),
                    one.moves | another.moves | {move},
                )
                home |= dict.fromkeys(both.patterns, both)
    return set(home.values())
