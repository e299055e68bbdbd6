"""The public functions for a map of one's own: making it, and checking it."""

from collections.abc import Callable, Hashable, Iterable, Iterator
from typing import Any, NamedTuple

from explorer.maths.bijections import checking, own_maps
from explorer.maths.bijections.checking import USUAL_N, MapCheck
from explorer.maths.bijections.methods import Method, MethodLike
from explorer.maths.bijections.subtraction import subtract as _subtract
from explorer.maths.errors import InputError
from explorer.maths.reading.maps import as_method, as_pair, as_pairs
from explorer.maths.reading.numbers import as_length
from explorer.maths.reading.text import WordLike

Marks = frozenset[Hashable]
PairsLike = Iterable[tuple[WordLike, WordLike]]


class Application(NamedTuple):
    """One step of a subtraction: of `change` at an even depth, and of `undo` at an odd one."""

    value: Any
    depth: int
    marks: Marks
    """The set T at which it acted."""


def subtract(
    start: Any,
    change: Callable[[Any, Marks], Any],
    undo: Callable[[Any, Marks], Any],
    marks: Callable[[Any], Iterable[Hashable]],
    image_marks: Callable[[Any], Iterable[Hashable]],
) -> Iterator[Application]:
    """Each step from `start` to its image, which has exactly the marks that `start` has.

    `change(x, T)` must take the x with at least the marks T, one-to-one, onto the y with at least
    the image marks T, and `undo(y, T)` must be its inverse.
    """
    _require_functions(change=change, undo=undo, marks=marks, image_marks=image_marks)

    def applications() -> Iterator[Application]:
        steps = _subtract(
            start, change, undo, lambda x: frozenset(marks(x)), lambda y: frozenset(image_marks(y))
        )
        for value, depth, wanted, found in steps:
            if not wanted <= found:
                raise InputError(
                    f"{'undo' if depth % 2 else 'change'} gave {value!r:.80}, which lacks "
                    f"{set(wanted - found)!r:.80} among its marks."
                )
            yield Application(value, depth, wanted)

    return applications()


def subtraction(name: str, pairs: PairsLike, change: own_maps.Change) -> Method:
    """The recursive map of `change(p, q, sequence, positions)`, a φ≥T of your own.

    To undo a change, it is called with p and q exchanged.
    """
    _require_functions(change=change)
    return own_maps.subtraction(name, as_pairs(pairs), change)


def direct_map(
    name: str, pairs: PairsLike, function: own_maps.Function, exchanges: bool = False
) -> Method:
    """A method from `function(p, q, sequence)`, which returns the image or yields each step.

    It should put q exactly where p was, and with `exchanges`, p exactly where q was too.
    """
    _require_functions(function=function)
    return own_maps.direct_map(name, as_pairs(pairs), function, bool(exchanges))


def check_map(
    method: MethodLike,
    p: WordLike,
    q: WordLike,
    n: int | None = None,
    against: MethodLike | None = None,
) -> MapCheck:
    """Try a map on every sequence up to length n, and then on longer ones with overlaps."""
    rival = None if against is None else as_method(against)
    most = USUAL_N if n is None else as_length(n)
    return checking.check_map(as_method(method), *as_pair(p, q), most, rival)


def _require_functions(**given: object) -> None:
    for name, each in given.items():
        if not callable(each):
            raise InputError(f"{name} is {each!r:.40}, and must be a function.")
