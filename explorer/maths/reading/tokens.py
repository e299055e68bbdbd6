"""Typed or pasted text, taken apart once. Nothing is judged here.

A text's *shape* has one character for each token, so that a regular expression can describe it.

>>> Pasted("0102, 7 (12) -> x").shape
'0, 9 (9) > ?'
"""

import re
import unicodedata
from functools import cached_property
from itertools import pairwise
from typing import NamedTuple

from explorer.maths.reading.packaging import unpacked
from explorer.maths.words.notation import Word

# A form's field holds one line, so the page writes ⏎ for the end of a pasted one.
_VARIANTS = str.maketrans("−–—‐‑‒、。،⏎", "------,.,\n")
COMBINING_UNDERLINE = "\u0332"
_KINDS = {
    "0": r"0[0-9]+",  # a leading zero shows that these digits are not one number
    "9": r"[0-9]+",
    "…": r"\.(?:\s?\.)+|[…⋯]|\\[lc]?dots[a-z]?",
    "n": r"[\r\n\u2028\u2029\x85]|\\\\",
    # A quote between two digits still parts them.
    " ": r"\s|~|\\[,;:> ]|\\(?:q?quad|thinspace|enspace)(?![a-zA-Z])"
    r"""|[$"'`“”„‘’«»‹›]|\\[()\[\]!]|\\(?:left|right|[bB]igg?[lr]?)(?![a-zA-Z])""",
    # LaTeX's emphasis: a command with an argument, a switch, and an underline.
    "c": r"\\(?:textcolor\{[^{}]{1,30}\}|(?:math|text)(?:tt|rm|bf|sf|it)"
    r"|(?:text|emph|bm|boldsymbol)(?![a-zA-Z]))",
    "s": r"\\(?:color\{[^{}]{1,30}\}|(?:bf|it|tt|rm|sf|em|bfseries|itshape)(?![a-zA-Z]))\s*",
    "_": r"\\(?:underline|uline|ul)(?![a-zA-Z])",
    "(": r"[(\[{<⟨〈【「]|\\\{|\\langle|\\lbrace",
    ")": r"[)\]}>⟩〉】」]|\\\}|\\rangle|\\rbrace",
    ",": r"[,;&]|\|(?!-+>)",
    ".": r"\.",
    ">": r"[↦→]|\|?-+>|=>|\\(?:mapsto|to)(?![a-zA-Z])",
    "-": r"-",
    "?": r"\\?[a-zA-Z]{1,20}|.",
}
_TOKEN = re.compile("|".join(f"({rule})" for rule in _KINDS.values()), re.DOTALL)
_SIGNS = [*_KINDS]
NUMBER = "09"
BLANK = " n"
MOST_DIGITS = 9
"""In one entry."""


class Token(NamedTuple):
    kind: str
    """One of `_KINDS`; or "[" or "]" for a bracket that has no partner."""
    text: str


class Pasted:
    """Text as tokens. `noun` is what it should be: a sequence, a pattern or a permutation."""

    def __init__(self, typed: str, noun: str = "sequence") -> None:
        self.typed, self.noun, self.packed = typed, noun, unpacked(plain_text(typed))
        found = [
            Token(_SIGNS[(match.lastindex or 0) - 1], match[0])
            for match in _TOKEN.finditer(self.packed.text)
        ]
        # Except in a pattern, an underline only points at an occurrence.
        self.with_brackets = _without_commands(found, "cs" if noun == "pattern" else "cs_")
        self.tokens = _unwrapped(self.with_brackets)
        self.shape = "".join(token.kind for token in self.tokens)
        self.numbers = numbers_of(self.tokens)

    @cached_property
    def is_one_run(self) -> bool:
        """Digits side by side, with brackets round large entries, or broken by line ends."""
        starts_again = any(text.startswith("0") for text in self.numbers[1:])
        is_broken = re.fullmatch("0[9n]*", self.shape) and not starts_again
        return bool(is_broken or re.fullmatch(r"(?:[09]|\(9\))*", self.shape))

    @cached_property
    def gaps(self) -> list[str]:
        """What stands between each number and the next."""
        return re.split(r"[0-9]+", "".join(token.text for token in self.tokens))[1:-1]

    @cached_property
    def rows(self) -> list[Word]:
        """The numbers, cut at each gap that is unlike the first; none if there is no such gap."""
        marks = list(map(_marks, self.gaps))
        cuts = [index for index, each in enumerate(marks, 1) if each != marks[0]]
        if not cuts or max(map(len, self.numbers)) > MOST_DIGITS:
            return []
        ends = pairwise([0, *cuts, len(self.numbers)])
        return [tuple(map(int, self.numbers[start:stop])) for start, stop in ends]


def numbers_of(tokens: list[Token]) -> list[str]:
    return [token.text for token in tokens if token.kind in NUMBER]


def _marks(gap: str) -> str:
    """The marks in a gap between numbers. A line's end counts only if there is no other mark."""
    return re.sub(r"\\[,;:> ]|[\s~]", "", gap) or ("\n" if re.search(r"[\r\n]", gap) else "")


def plain_text(typed: str) -> str:
    """The text with wide forms narrowed and invisible ones gone."""
    characters = []
    for character in typed:
        category = unicodedata.category(character)
        if category == "Cf" or character in (COMBINING_UNDERLINE, "\ufe0e", "\ufe0f"):
            continue
        # A superscript is more likely a footnote or an exponent than an entry.
        is_kept = category == "No"
        characters.append(character if is_kept else unicodedata.normalize("NFKC", character))
    return "".join(characters).translate(_VARIANTS)


def _partners(tokens: list[Token]) -> dict[int, int]:
    """For the index of each opening bracket, the index of the one that closes it."""
    partners = {}
    opened: list[int] = []
    for index, token in enumerate(tokens):
        if token.kind == "(":
            opened.append(index)
        elif token.kind == ")" and opened:
            partners[opened.pop()] = index
    return partners


def _without_commands(tokens: list[Token], kinds: str) -> list[Token]:
    partners = _partners(tokens)
    dropped = {index for index, token in enumerate(tokens) if token.kind in kinds}
    # A command's braces follow it, and a switch such as \color may also stand inside its own.
    beside = [index + 1 for index in dropped]
    beside += [index - 1 for index in dropped if tokens[index].kind == "s"]
    braces = [index for index in beside if index in partners and tokens[index].text == "{"]
    dropped.update(braces, map(partners.__getitem__, braces))
    paired, lone = {*partners, *partners.values()}, {"(": "[", ")": "]"}
    return [
        token._replace(kind=lone[token.kind]) if token.kind in lone and k not in paired else token
        for k, token in enumerate(tokens)
        if k not in dropped
    ]


def _unwrapped(tokens: list[Token]) -> list[Token]:
    """What is inside any outer brackets and before any full stop."""
    partners = _partners(tokens)
    first, last = 0, len(tokens) - 1
    may_end_in_punctuation = True
    while first <= last:
        if tokens[first].kind in BLANK:
            first += 1
        elif tokens[last].kind in BLANK:
            last -= 1
        elif may_end_in_punctuation and tokens[last].kind in ".,":
            may_end_in_punctuation = tokens[last].kind == "."
            last -= 1
        elif tokens[first].kind == "_" and partners.get(first + 1) == last:
            first += 1
        elif partners.get(first) == last:
            first, last, may_end_in_punctuation = first + 1, last - 1, True
        else:
            break
    return tokens[first : last + 1]
