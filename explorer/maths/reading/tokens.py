"""Typed or pasted text as tokens, less the packaging that cannot change its meaning."""

import re
import unicodedata
from typing import NamedTuple

from explorer.maths.errors import InputError
from explorer.maths.reading.packaging import Unpacked, unpacked

# A form's field holds one line, so the page writes ⏎ for the end of a pasted one.
_LOOKALIKES = str.maketrans("−–—‐‑‒、。،⏎", "------,.,\n")
_COMBINING_UNDERLINE = "\u0332"
_KINDS = {
    "number": r"[0-9]+",
    "ellipsis": r"\.(?:\s?\.)+|[…⋯]|\\[lc]?dots[a-z]?",
    "newline": r"[\r\n\u2028\u2029\x85]|\\\\",
    "space": r"\s|~|\\[,;:> ]|\\(?:q?quad|thinspace|enspace)(?![a-zA-Z])",
    "dressing": r"""[$"'`“”„‘’«»‹›]|\\[()\[\]!]"""
    r"|\\(?:left|right|[bB]igg?[lr]?)(?![a-zA-Z])",
    "styling": r"\\(?:textcolor\{[^{}]{1,30}\}|(?:math|text)(?:tt|rm|bf|sf|it)"
    r"|(?:text|emph|bm|boldsymbol)(?![a-zA-Z]))",
    "switch": r"\\(?:color\{[^{}]{1,30}\}|(?:bf|it|tt|rm|sf|em|bfseries|itshape)(?![a-zA-Z]))\s*",
    "underline": r"\\(?:underline|uline|ul)(?![a-zA-Z])",
    "open": r"[(\[{<⟨〈【「]|\\\{|\\langle|\\lbrace",
    "close": r"[)\]}>⟩〉】」]|\\\}|\\rangle|\\rbrace",
    "comma": r"[,;&]|\|(?!-+>)",
    "dot": r"\.",
    "arrow": r"[↦→]|\|?-+>|=>|\\(?:mapsto|to)(?![a-zA-Z])",
    "dash": r"-",
    "other": r"\\[a-zA-Z]{1,20}|.",
}
_TOKEN = re.compile("|".join(f"(?P<{kind}>{rule})" for kind, rule in _KINDS.items()), re.DOTALL)
BLANK = ("space", "newline")
MOST_DIGITS = 9
"""In one entry."""


class Token(NamedTuple):
    kind: str
    text: str
    place: int


def tokenize(packed: Unpacked, ignored: tuple[str, ...]) -> list[Token]:
    """LaTeX commands of the `ignored` kinds are dropped, with their braces."""
    found = _TOKEN.finditer(packed.text)
    tokens = [
        Token(str(match.lastgroup), match[0], packed.places[match.start()]) for match in found
    ]
    tokens = _without_commands(tokens, ignored)
    # A quote between two digits still parts them.
    return [t._replace(kind="space") if t.kind == "dressing" else t for t in tokens]


def unpack(typed: str) -> Unpacked:
    return unpacked(*_plain(typed))


def numbers_of(tokens: list[Token]) -> list[str]:
    return [token.text for token in tokens if token.kind == "number"]


def is_run(digits: str) -> bool:
    """A leading zero shows that these digits are not one number."""
    return len(digits) > 1 and digits.startswith("0")


def solid(tokens: list[Token]) -> list[Token]:
    return [token for token in tokens if token.kind not in BLANK]


def is_partly_underlined(typed: str) -> bool:
    """Whether some digits carry a combining underline and others do not."""
    return 0 < typed.count(_COMBINING_UNDERLINE) < sum(map(str.isdecimal, typed))


def _plain(typed: str) -> tuple[str, list[int]]:
    """The text with wide forms narrowed and invisible ones gone, and each character's place."""
    characters: list[str] = []
    places: list[int] = []
    for place, character in enumerate(typed, 1):
        category = unicodedata.category(character)
        if category == "Cf" or character in (_COMBINING_UNDERLINE, "\ufe0e", "\ufe0f"):
            continue
        # A superscript is more likely a footnote or an exponent than an entry.
        plain = character if category == "No" else unicodedata.normalize("NFKC", character)
        characters += plain
        places += [place] * len(plain)
    return "".join(characters).translate(_LOOKALIKES), places


def _partners(tokens: list[Token]) -> dict[int, int]:
    """For the index of each opening bracket, the index of the one that closes it."""
    partners = {}
    opened: list[int] = []
    for index, token in enumerate(tokens):
        if token.kind == "open":
            opened.append(index)
        elif token.kind == "close":
            if not opened:
                raise InputError(f"The “{token.text}” at character {token.place} closes nothing.")
            partners[opened.pop()] = index
    if opened:
        token = tokens[opened[-1]]
        raise InputError(f"The “{token.text}” at character {token.place} is never closed.")
    return partners


def _without_commands(tokens: list[Token], kinds: tuple[str, ...]) -> list[Token]:
    partners = _partners(tokens)
    dropped = {index for index, token in enumerate(tokens) if token.kind in kinds}
    # A command's braces follow it, and a switch such as \color may also stand inside its own.
    beside = [index + 1 for index in dropped]
    beside += [index - 1 for index in dropped if tokens[index].kind == "switch"]
    braces = [index for index in beside if index in partners and tokens[index].text == "{"]
    dropped.update(braces, map(partners.__getitem__, braces))
    return [token for index, token in enumerate(tokens) if index not in dropped]


def unwrapped(tokens: list[Token]) -> list[Token]:
    """What is inside any outer brackets and before any full stop."""
    partners = _partners(tokens)
    first, last = 0, len(tokens) - 1
    may_end_in_punctuation = True
    while first <= last:
        if tokens[first].kind in BLANK:
            first += 1
        elif tokens[last].kind in BLANK:
            last -= 1
        elif may_end_in_punctuation and tokens[last].kind in ("dot", "comma"):
            may_end_in_punctuation = tokens[last].kind == "dot"
            last -= 1
        elif tokens[first].kind == "underline" and partners.get(first + 1) == last:
            first += 1
        elif partners.get(first) == last:
            first, last, may_end_in_punctuation = first + 1, last - 1, True
        else:
            break
    return tokens[first : last + 1]
