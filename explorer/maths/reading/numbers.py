"""Reading a count or an index."""

import unicodedata

from explorer.maths.errors import InputError

_MOST_DIGITS = 18


def whole_number(name: str, typed: str) -> int:
    """A count or an index, such as a step."""
    digits = unicodedata.normalize("NFKC", typed).strip() if typed.strip().isdecimal() else ""
    if not digits or len(digits) > _MOST_DIGITS:
        raise InputError(f"{name} is “{typed[:40]}”, and must be a whole number such as 3.")
    return int(digits)


def as_length(n: int, name: str = "n") -> int:
    if n < 1:
        raise InputError(f"{name} is {n}, and must be at least 1.")
    return n
