"""The kinds of pattern that the literature has and the explorer does not cover."""

import re

from explorer.maths.errors import InputError
from explorer.maths.reading.tokens import COMBINING_UNDERLINE, Pasted

_RELATION = r"(?:[≤≥≠<>=]|[<>!]=|\\(?:[lgn]eq?|[lg]t)|-)"
# As in (≥, >, -).
_RELATIONS = re.compile(
    rf"(?:\\underline|[\s$(\[{{])*{_RELATION}(?:\s*,\s*{_RELATION})+[\s$)\]}}.]*"
)
_BRACKETED = re.compile(r"[0-9][\[(][0-9]{2,}[\])]|[\[(][0-9]{2,}[\])][0-9\[(]")
# In a longer pattern, round brackets may hold an entry of 10 or more.
_MOST_DIGITS = 11


def require_consecutive(pasted: Pasted) -> None:
    if _RELATIONS.fullmatch(pasted.packed.text):
        raise InputError(
            "Patterns of relations are not covered. Enter a pattern’s digits, such as 0102."
        )
    if "?" not in pasted.shape and _is_vincular(pasted):
        raise InputError(
            "Dashes, brackets or a partial underline mark a classical or vincular pattern, "
            "and only consecutive patterns are covered."
        )


def _is_vincular(pasted: Pasted) -> bool:
    """As in 01-02, 2[41]3, or with some of the digits underlined."""
    is_short = len("".join(pasted.numbers)) <= _MOST_DIGITS
    has_dash = "," not in pasted.shape and re.search("[09][ n]*-[ n]*[09]", pasted.shape)
    if is_short and (has_dash or _BRACKETED.search(pasted.packed.text)):
        return True
    underlined = pasted.typed.count(COMBINING_UNDERLINE)
    is_one_underlined = pasted.shape.count("_") == 1 and "," not in pasted.shape
    has_command = is_one_underlined or re.search(r"\)_", pasted.shape)
    return bool(has_command) or 0 < underlined < sum(map(str.isdecimal, pasted.typed))
