"""Reading the value of one option. Each reader takes the option's name and its text."""

import re
from collections.abc import Callable, Collection
from difflib import get_close_matches

from explorer.figures.scene.legibility import LEAST_TYPE_POINTS
from explorer.figures.scene.shapes import MM_PER_POINT
from explorer.maths.errors import InputError
from explorer.maths.reading.numbers import whole_number
from explorer.maths.words.notation import listed

Reader = Callable[[str, str], object]
_MM_PER = {"mm": 1, "cm": 10, "in": 25.4, "pt": 25.4 / 72.27, "bp": MM_PER_POINT}
SYNONYMS = {"gray": "grey", "greyscale": "grey", "grayscale": "grey", "color": "colour"}
SYNONYMS |= {"labeled": "labelled", "transparent": "clear", "none": "clear"}
SYNONYMS |= dict.fromkeys(("true", "yes", "on"), "1") | dict.fromkeys(("false", "no", "off"), "0")
_LARGEST_TYPE = 72
# A comma before three digits could mark thousands, so it is not read.
_DECIMAL = r"([0-9]{1,9}(?:\.[0-9]{0,20}|,[0-9]{1,2})?|\.[0-9]{1,20})"
_LIKENESS = 0.75
_TRACKER = re.compile(r"utm.*|.*clid|.*[_-].*|ref|si|trk")


def nearest(name: str, known: Collection[str]) -> str | None:
    """The known name that a misspelt one most likely stands for."""
    name = name[:40].strip().lower()
    close = get_close_matches(name, known, cutoff=_LIKENESS)
    # A slip seldom touches the first letter.
    return min(close, key=lambda each: each[0] != name[0], default=None)


def slip_for(name: str, known: Collection[str]) -> str | None:
    """The known name that was meant, or None if this one is known or looks like a tracker's."""
    return None if name in known or _TRACKER.fullmatch(name) else nearest(name, known)


def _decimal(text: str) -> float:
    return float(text.replace(",", "."))


def choice(name: str, text: str, allowed: Collection[str]) -> str:
    if SYNONYMS.get(text, text) not in allowed:
        raise InputError(f"{name} is “{text[:40]}”, and must be {listed(allowed, 'or')}.")
    return SYNONYMS.get(text, text)


def switch(name: str, text: str, allowed: Collection[str]) -> bool | str:
    """A choice of yes or no, as a bool. Any further choice, such as "full", is left as text."""
    chosen = choice(name, text, sorted(allowed))
    return chosen == "1" if chosen.isdigit() else chosen


def number(least: int) -> Reader:
    def read(name: str, text: str) -> int:
        if (value := whole_number(name, text)) < least:
            raise InputError(f"{name} is {value}, and must be at least {least}.")
        return value

    return read


def ranges(*words: str) -> Reader:
    """A reader of one of `words`, or of ranges, which it sorts and merges: 5,1-4 gives 1-5."""

    def read(name: str, text: str) -> str:
        if text in words:
            return text
        spans = []
        for part in text.split(","):
            match = re.fullmatch(r"([0-9]{1,9})(?:\s*(?:-+|–|\.\.)\s*([0-9]{1,9}))?", part.strip())
            if not match or int(match[1]) > int(match[2] or match[1]):
                raise InputError(
                    f"{name} is “{text[:40]}”, and must be {', '.join(words)}, or numbers and "
                    "rising ranges such as 1,3-7."
                )
            spans.append([int(match[1]), int(match[2] or match[1])])
        merged = [min(spans)]
        for first, last in sorted(spans):
            if first > merged[-1][1] + 1:
                merged.append([first, last])
            merged[-1][1] = max(merged[-1][1], last)
        return ",".join(f"{a}-{b}" if a < b else str(a) for a, b in merged)

    return read


def length(name: str, text: str) -> float:
    """The length in millimetres."""
    match = re.fullmatch(_DECIMAL + r"\s*(mm|cm|in|pt|bp)?", text)
    if not match:
        raise InputError(f"{name} is “{text[:40]}”, and must be a length such as 80mm, 8cm or 3in.")
    return round(_decimal(match[1]) * _MM_PER[match[2] or "mm"], 2)


def type_size(name: str, text: str) -> float:
    match = re.fullmatch(_DECIMAL + r"\s*(?:pt|bp)?", text)
    if not match or not LEAST_TYPE_POINTS <= _decimal(match[1]) <= _LARGEST_TYPE:
        raise InputError(
            f"{name} is “{text[:40]}”, and must be a size from {LEAST_TYPE_POINTS}pt to "
            f"{_LARGEST_TYPE}pt."
        )
    return round(_decimal(match[1]), 2)


def latex_label(name: str, text: str) -> str:
    if not re.fullmatch(r"[A-Za-z0-9][A-Za-z0-9:._-]{0,199}", text):
        raise InputError(
            f"{name} is “{text[:40]}”, and must be up to 200 letters, digits and marks from "
            "“:._-”, such as fig:steps."
        )
    return text
