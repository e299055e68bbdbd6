"""The recursive map over two letters: an involution that exchanges the occurrences of p and q.

An exchange turns p at S and q at T into q at S and p at T together. Subtraction over pairs of sets
then does what it does over single ones.
"""

from collections.abc import Iterator
from functools import lru_cache
from operator import itemgetter

from explorer.maths.bijections.moves.exchanges import (
    Exchange,
    flip_between,
    in_place_between,
    mirror_between,
)
from explorer.maths.bijections.moves.routes import family_key
from explorer.maths.bijections.moves.scan_routes import route_between, scan_between
from explorer.maths.bijections.pair import Found, Pair
from explorer.maths.bijections.subtraction import subtract
from explorer.maths.bijections.traces import Letter, Step
from explorer.maths.words.notation import Positions, Word

# The first that applies fixes what a permalink shows, so a new one can only go last.
CONSTRUCTIONS = (scan_between, flip_between, mirror_between, in_place_between, route_between)
_Sets = tuple[Positions, Positions]
_P_THEN_Q, _Q_THEN_P = itemgetter(1, 2), itemgetter(2, 1)


@lru_cache(maxsize=4096)
def exchange_of(p: Word, q: Word, searches: bool = True) -> Exchange | None:
    """The exchange of p and q, if one is known. It is the same whichever is called p.

    Only the search for a route takes any time, and `searches=False` leaves it out.
    """
    if family_key(p) != family_key(q):
        return None
    tried = (find for find in CONSTRUCTIONS if searches or find is not route_between)
    return next(filter(None, (find(min(p, q), max(p, q)) for find in tried)), None)


def exchange_steps(pair: Pair, sequence: Word, exchange: Exchange) -> Iterator[Step]:
    """Each call starts from exact sets, and ends when they have changed places."""

    def change(old: Found, sets: _Sets) -> Found:
        return pair.found_again(old, exchange.applied(old[0], pair.p, *sets), sets[0] + sets[1])

    def undo(old: Found, sets: _Sets) -> Found:
        return change(old, sets[::-1])

    _, p_at, q_at, _ = start = pair.found(sequence)
    yield Step(sequence, p_at, q_at, wanted=p_at, other_wanted=q_at)
    for found, depth, (wanted, other), _ in subtract(start, change, undo, _P_THEN_Q, _Q_THEN_P):
        inverse = depth % 2 == 1
        sought: Letter = "p" if inverse else "q"
        yield Step(*found[:3], depth, inverse, wanted, sought, wanted, other_wanted=other)
