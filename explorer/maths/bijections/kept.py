"""The statistics that our methods keep for every n (Proposition 11), each with its reason."""

from explorer.maths.bijections.exchange import exchange_of
from explorer.maths.bijections.moves.routes import ONLY_COPYING, route
from explorer.maths.bijections.reciprocal import can_swap
from explorer.maths.words.notation import Word

_LAST = "every step keeps the ends of the runs that it changes"
_VALUES = "every step only copies values that are there, and so does the step that undoes it"
_LARGEST = "every step keeps the largest value of each run that it changes"


def kept_by_route(p: Word, q: Word) -> dict[str, str]:
    return _kept(all(leg.move in ONLY_COPYING for leg in route(p, q) or ()))


def kept_by_reciprocal(p: Word, q: Word) -> dict[str, str]:
    exchange = None if can_swap(p, q) else exchange_of(p, q)
    return _kept(exchange.only_copies) if exchange else kept_by_route(p, q)


def _kept(only_copies: bool) -> dict[str, str]:
    if only_copies:
        return {"last": _LAST, "largest": _VALUES, "distinct": _VALUES}
    return {"last": _LAST, "largest": _LARGEST}
