"""Reading a count or an index, and a list of them that comes from Python."""

import operator
import unicodedata
from collections.abc import Mapping, Set
from typing import Any

from explorer.maths.errors import InputError
from explorer.maths.words.notation import Positions, Word

_MOST_DIGITS = 18


def whole_number(name: str, typed: str) -> int:
    """A count or an index, such as a step."""
    digits = unicodedata.normalize("NFKC", typed).strip() if typed.strip().isdecimal() else ""
    if not digits or len(digits) > _MOST_DIGITS:
        raise InputError(f"{name} is “{typed[:40]}”, and must be a whole number such as 3.")
    return int(digits)


def as_length(n: Any, name: str = "n", least: int = 1) -> int:
    try:
        number = operator.index(n)
    except TypeError:
        raise InputError(f"{name} is {n!r:.40}, and must be a whole number.") from None
    if number < least:
        raise InputError(f"{name} is {number}, and must be at least {least}.")
    return number


def in_order(entries: Any, message: str) -> list[Any]:
    """The entries as a list, or else an error that starts with `message`."""
    if isinstance(entries, Set | Mapping):
        raise InputError(f"{message} A mapping or a set has no order of entries.")
    if hasattr(entries, "columns"):  # iterating a data frame gives its labels
        raise InputError(f"{message} Take one row or one column of the table.")
    try:
        iterator = iter(entries)
    except TypeError:
        raise InputError(message) from None
    return list(iterator)


def as_integers(entries: Any, message: str) -> Word:
    listed = in_order(entries, message)
    try:
        return tuple(map(operator.index, listed))
    except TypeError:
        raise InputError(message) from None


def as_positions(positions: Any) -> Positions:
    """The positions in a set or a list."""
    entries = list(positions) if isinstance(positions, Set) else positions
    return as_integers(entries, "Positions are a set or a list of whole numbers.")
