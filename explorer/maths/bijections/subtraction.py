"""The paper's construction (Ferreri, Section 3), for objects of any kind."""

from collections.abc import Callable, Iterator
from typing import TypeVar

_Value = TypeVar("_Value")
_Marks = TypeVar("_Marks")


def subtract(
    start: _Value,
    change: Callable[[_Value, _Marks], _Value],
    undo: Callable[[_Value, _Marks], _Value],
    marks: Callable[[_Value], _Marks],
    image_marks: Callable[[_Value], _Marks],
) -> Iterator[tuple[_Value, int, _Marks, _Marks]]:
    """Apply φ≥T; while that gives too many marks S, undo them by φ⁻¹=S and try again.

    Each step gives the value reached, its depth, the marks T that it acted on, and those found.
    The open calls are kept in a list, so Python's own stack sets no limit on the depth.
    """
    value, calls = start, [marks(start)]
    while calls:
        wanted, depth = calls[-1], len(calls) - 1
        if depth % 2:
            value = undo(value, wanted)
            found = marks(value)
        else:
            value = change(value, wanted)
            found = image_marks(value)
        yield value, depth, wanted, found
        if found == wanted:
            calls.pop()
        else:
            calls.append(found)
