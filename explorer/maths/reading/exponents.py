"""Counts as spreadsheets and NumPy print them, such as 1.030e+02."""

import re
from decimal import Decimal

_WITH_EXPONENT = re.compile(r"(?<![\w.])\d(?:\.\d{0,40})?[eE]\+?\d{1,3}\b")
_INDEX = re.compile(r"(?m)^[ |]*\d(?:\.\d{1,18})?[eE]\+0[01]\b")
# A row whose count is written out. Its later columns are not read, so they may be rounded.
_WHOLE_ROW = re.compile(r"[ |]*\d{1,3}[\s,;&|:]+\d+(?![\d.eE])")
_LONE_INDEX = re.compile(r"\n[ |]*[\d.eE+]+[\s,;&|:]+\Z")
_EXACT_IN_A_FLOAT = 2**53


def written_out(text: str) -> tuple[str, str]:
    """The text with whole numbers, up to the first term that has been rounded; and that term.

    >>> written_out("2.2e1, 1.030e+02, 3.98e+03, 3.1e+04")
    ('22, 103, ', '3.98e+03')
    """
    text, rounded = _INDEX.sub(_in_full, text), ""
    rows = [line for line in text.splitlines() if re.match(r"[ |]*\d", line)]
    if rows[1:] and all(map(_WHOLE_ROW.match, rows)):
        return text, ""
    if found := next(filter(_is_rounded, _WITH_EXPONENT.finditer(text)), None):
        text, rounded = text[: found.start()], found[0]
        if len(rows) > 1 and all(len(re.findall(r"\d[\d.eE+]*", row)) == 2 for row in rows):
            text = _LONE_INDEX.sub("", text)
    return _WITH_EXPONENT.sub(_in_full, text), rounded


def _is_rounded(found: re.Match[str]) -> bool:
    """Whether its digits stop short of the units, or go past those that a float holds."""
    number = Decimal(found[0])
    return int(number.as_tuple().exponent) > 0 or number > _EXACT_IN_A_FLOAT


def _in_full(found: re.Match[str]) -> str:
    return f"{Decimal(found[0].strip(' |')).normalize():f}"
