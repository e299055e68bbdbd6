"""The one table of what text is known to be, when it is not certainly one list of entries.

Many rules here are regular expressions over a text's *shape*, which has one character for each
token. `tokens.py` lists them all, and these are the commonest:

    9   a number, such as 12             ,   a comma or another separator
    0   digits with a leading zero       n   the end of a line
    ( ) brackets that pair up            [ ] a bracket that has no partner
    >   an arrow                         ?   anything that is not understood

>>> Pasted("0102, 7 (12) -> x").shape
'0, 9 (9) > ?'
"""

import re
from collections.abc import Callable, Iterable
from itertools import groupby
from typing import NamedTuple

from explorer.maths.errors import InputError, OneOfSeveral, Reading
from explorer.maths.reading.tokens import (
    COMBINING_UNDERLINE,
    MOST_DIGITS,
    NUMBER,
    Pasted,
    Token,
    numbers_of,
)
from explorer.maths.words.sequences import is_inversion_sequence

_RELATION = r"(?:[≤≥≠<>=]|[<>!]=|\\(?:[lgn]eq?|[lg]t)|-)"
_FEWEST_ROWS = _SHORTEST_ROW = 3


class Sighting(NamedTuple):
    offers: Iterable[Reading] = ()
    detail: object = ""
    """What fills {detail} in the message."""
    at: int | None = None
    """The index of a token, whose text, place and entry the message may name."""


Finder = Callable[[Pasted], Sighting | None]
Offer = Callable[[list[Token], int], list[Reading]]


def offer_of(description: str, tokens: list[Token]) -> list[Reading]:
    """The numbers among `tokens` as one word, where they make one."""
    numbers = numbers_of(tokens)
    if len(numbers) == 1 or any(token.kind == "0" for token in tokens):
        numbers = list("".join(numbers))
    if not numbers or max(map(len, numbers)) > MOST_DIGITS:
        return []
    return [_reading(description, numbers)]


def _reading(description: str, entries: Iterable[str | int]) -> Reading:
    return Reading(description, tuple(map(int, entries)))


def _one_of_them(entries: Iterable[str | int]) -> Reading:
    return OneOfSeveral("one of them", tuple(map(int, entries)))


def _all(description: str) -> Offer:
    return lambda tokens, index: offer_of(description, tokens)


def _before(description: str) -> Offer:
    return lambda tokens, index: offer_of(description, tokens[:index])


def _shape(rule: str, offer: Offer = lambda tokens, index: []) -> Finder:
    """A finder for a rule over the kinds of the tokens. It names the last token matched."""

    def find(pasted: Pasted) -> Sighting | None:
        found = re.search(rule, pasted.shape)
        return found and Sighting(offer(pasted.tokens, found.end() - 1), at=found.end() - 1)

    return find


def _text(rule: str) -> Finder:
    return lambda pasted: Sighting() if re.match(rule, pasted.packed.text) else None


def _label(pasted: Pasted) -> Sighting | None:
    """A label at the end, such as (3). An entry needs brackets only if it has several digits."""
    label = re.fullmatch(r"([0-9, ]*[0-9])(?: +\([1-9]\)| *\[[1-9]\])[.\s]*", pasted.packed.text)
    before = label[1].strip() if label else ""
    entries = re.findall("[0-9]" if before.isdecimal() else "[0-9]{1,9}", before)
    return Sighting([_reading("without the label", entries)]) if len(entries) > 1 else None


def _patterns(pasted: Pasted) -> Sighting | None:
    """Several patterns. Digits that commands split, as in \\underline{01}\\mathbf{02}, are one."""
    text = pasted.packed.text
    runs = re.findall(r"[0-9]+", text)
    are_apart = all(
        re.search(r"[^{}]", re.sub(r"\\(?!sim|q?quad)[a-zA-Z]+(\{[a-z]+\})?", "", gap))
        for gap in re.split(r"[0-9]+", text)[1:-1]
    )
    if len(runs) > 1 and are_apart and all(3 <= len(run) <= 12 for run in runs) and "-" not in text:
        return Sighting([_one_of_them(run) for run in runs[:20]], "several")
    return None


def _vincular(pasted: Pasted) -> Sighting | None:
    """A vincular pattern. In a long pattern, round brackets may hold an entry of 10 or more."""
    text, digits = pasted.packed.text, sum(map(str.isdecimal, pasted.typed))
    adjacent = re.search(r"[0-9][\[(][0-9]{2,}[\])]|[\[(][0-9]{2,}[\])][0-9\[(]", text)
    is_bracketed = adjacent and len(re.findall("[0-9]", text)) <= 11
    is_partly_underlined = 0 < pasted.typed.count(COMBINING_UNDERLINE) < digits
    is_marked = is_bracketed or is_partly_underlined or re.search("[09][ n]*-|_", pasted.shape)
    return Sighting() if is_marked else None


def _unknown_call(pasted: Pasted) -> Sighting | None:
    inside = offer_of("only the numbers inside it", pasted.tokens)
    return None if pasted.packed.is_known_call else Sighting(inside, pasted.packed.call)


def _range_or_opening(tokens: list[Token], index: int) -> list[Reading]:
    """A range, as in GAP's [ 0 .. 3 ], or a list that trails off."""
    text = "".join(token.text.strip() for token in tokens)
    if ends := re.fullmatch(r"([01])\.\.([1-9][0-9]{0,2})", text):
        return [_reading("the range", range(int(ends[1]), int(ends[2]) + 1))]
    return offer_of("only the entries before it", tokens[:index])


def _indexed(pasted: Pasted) -> Sighting | None:
    """An index row or column, on either side, even if a form has turned line ends to spaces."""
    numbers, gaps, half = pasted.numbers, pasted.gaps, len(pasted.numbers) // 2
    is_table = len(numbers) == 2 * half >= 2 * _FEWEST_ROWS and re.search("[, n]", pasted.shape)
    if not is_table or max(map(len, numbers)) > MOST_DIGITS:
        return None
    line_ends = [index for index, gap in enumerate(gaps, 1) if re.search(r"[\r\n]|\\\\", gap)]
    from_0, from_1 = ([*map(str, range(k, k + half))] for k in (0, 1))
    for what, has_gaps, first, second in (
        ("column", set(gaps[::2]).isdisjoint(gaps[1::2]), numbers[::2], numbers[1::2]),
        ("row", line_ends == [half], numbers[:half], numbers[half:]),
    ):
        without = f"without the index {what}"
        if has_gaps and first in (from_0, from_1):
            return Sighting([_reading(without, second)], what)
        if has_gaps and second == from_1:
            # A sequence that was merely wrapped can look like this.
            as_one = _reading("all the entries as one", numbers)
            return Sighting([_reading(without, first), as_one], what)
    return None


def _rows(pasted: Pasted) -> Sighting | None:
    """Several sequences. Two that are joined make a third, so no later check would catch them."""
    rows = pasted.rows if re.fullmatch("[9, n]*", pasted.shape) else []
    if len({len(row) for row in rows}) != 1 or len(rows[0]) < _SHORTEST_ROW:
        return None
    if pasted.noun == "sequence" and not all(map(is_inversion_sequence, rows)):
        return None
    each = [_one_of_them(row) for row in rows[:2]]
    return Sighting([*each, _reading("all the entries as one", pasted.numbers)], "several")


def _empty_cell(pasted: Pasted) -> Sighting | None:
    """An empty cell in a spreadsheet's row or column."""
    gaps = [gap.replace("\r\n", "\n") for gap in pasted.gaps] if "0" not in pasted.shape else []
    if set("".join(gaps)) not in ({"\t"}, {"\n"}) or min(map(len, gaps)) > 1 or "(" in pasted.shape:
        return None
    entry = next((entry for entry, gap in enumerate(gaps, 2) if len(gap) > 1), None)
    return Sighting(offer_of("the empty entry left out", pasted.tokens), entry) if entry else None


def _lists(pasted: Pasted) -> Sighting | None:
    """Several lists, as in [0,1], [0,0]."""
    solid = re.sub("[ n]", "", pasted.shape).replace("0", "9")
    if "(" not in solid.replace("(9)", "") or not re.fullmatch(r"(,?\(,*9[9,]*\)){2,}", solid):
        return None
    parts = groupby(pasted.tokens, lambda token: token.kind == ")")
    lists = [list(part) for closes, part in parts if not closes]
    each = [_one_of_them(offer.entries) for part in lists[:2] for offer in offer_of("", part)]
    return Sighting(each, _how_many(len(lists)))


def _runs(pasted: Pasted) -> Sighting | None:
    """Several runs of digits, as in 0102 0112."""
    runs = pasted.numbers
    if not re.fullmatch("[, n()]*0[0, n()]*", pasted.shape) or pasted.is_one_run:
        return None
    each = [_one_of_them(run) for run in runs[:2]]
    return Sighting([*each, _reading("all the digits as one", "".join(runs))], _how_many(len(runs)))


def _run_among_entries(pasted: Pasted) -> Sighting | None:
    """A run of digits beside entries that are set apart, as in 0123456789 10."""
    if "0" not in pasted.shape or re.search("[^09, n()]", pasted.shape) or pasted.is_one_run:
        return None
    joined = _reading("all the digits as one", "".join(pasted.numbers))
    entries = (
        entry
        for kind, text, _ in pasted.tokens
        if kind in NUMBER
        for entry in (text if kind == "0" or text[MOST_DIGITS:] else [text])
    )
    mixed = _reading("the run as digits, and the rest as numbers", entries)
    is_another = mixed.entries != joined.entries and is_inversion_sequence(mixed.entries)
    return Sighting([joined, mixed] if is_another else [joined], at=pasted.shape.index("0"))


def _how_many(number: int) -> str:
    return "two" if number == 2 else str(number)


class Lookalike(NamedTuple):
    find: Finder
    message: str
    nouns: tuple[str, ...] = ()
    """The fields to which the rule applies, such as "pattern". If empty, it applies to all."""


_PATTERN = ("pattern",)
_SEVERAL = "These are {detail} {noun}s. Enter one at a time."
_NOT_PERMUTATION = ("sequence", "pattern")  # in which a missing or second value shows itself
_NUMBERS = _all("all the numbers in it")
# A rule that starts ^[^?] applies only if nothing before its mark is a stray character.
_TABLE = [
    Lookalike(
        _text(r"[^$]*[0-9] ?\$ ?[0-9]"),  # 0,1,2$3
        "In Maple, “$” repeats an entry. Write the entries out.",
    ),
    Lookalike(_label, "The bracket at the end looks like a label or a citation, and not an entry."),
    Lookalike(
        # (≥, >, -)
        _text(rf"(?:\\underline|[\s$(\[{{])*{_RELATION}(?:\s*,\s*{_RELATION})+[\s$)\]}}.]*\Z"),
        "Patterns of relations are not covered. Enter a pattern’s digits, such as 0102.",
        _PATTERN,
    ),
    Lookalike(_patterns, _SEVERAL, _PATTERN),
    Lookalike(_shape(r"\]", _NUMBERS), "The “{text}” at character {place} closes nothing."),
    Lookalike(_shape(r"\[", _NUMBERS), "The “{text}” at character {place} is never closed."),
    Lookalike(
        _unknown_call,
        "“{detail}” is a call that we do not know, so its result cannot be told. "
        "Enter the list itself.",
    ),
    Lookalike(
        _vincular,
        "Dashes, brackets or a partial underline mark a vincular pattern, "
        "and only consecutive patterns are covered.",
        _PATTERN,
    ),
    Lookalike(
        _shape("^[^?]*?>", _before("the part before the arrow")),  # 0102 -> 0112
        "The arrow at character {place} leads to an image. Enter the input alone.",
    ),
    Lookalike(
        _shape("^[^?]*?…", _range_or_opening),  # 0, 1, 0, ...
        "The ellipsis at character {place} leaves entries unsaid. Write them all out.",
    ),
    Lookalike(
        _shape(r"^[^?]*?\.", _all("the dots as separators")),  # 0, 1.5
        "The dot at character {place} looks like a decimal point, and entries are whole numbers.",
    ),
    Lookalike(
        _shape("^[^?-]*(?<![09])-(?=[09])"),  # 0, -1
        "Entry {entry} is negative, and entries start from 0.",
    ),
    Lookalike(
        _shape("^[^?]*?-", _all("the dashes as separators")),  # 0-1-0
        "The dash at character {place} could be a minus sign, a range or a separator.",
    ),
    Lookalike(
        # A comma at the start, or after another or a bracket: 0,1,,2
        _shape(r"^(?=[^?]*$)(?=.*[09])(?:[^?]*?[,(])??[ n]*,", _all("the empty entry left out")),
        "Entry {entry} is empty: nothing comes before the “{text}” at character {place}.",
    ),
    Lookalike(_indexed, "This looks like a table with an index {detail}."),
    Lookalike(_rows, _SEVERAL, _NOT_PERMUTATION),
    Lookalike(
        _empty_cell,
        "Entry {detail} is empty: a cell or a line has nothing in it.",
        _NOT_PERMUTATION,
    ),
    Lookalike(_lists, _SEVERAL),
    Lookalike(
        _shape(r"^(?=[^?]*$).*?\((?![ n]*[09][ n]*\))", _NUMBERS),  # 0,(1,0)
        "The inner bracket at character {place} must hold one entry.",
    ),
    Lookalike(_runs, _SEVERAL),
    Lookalike(
        _run_among_entries,
        "“{text:.20}” is a run of digits, but other entries are set apart. "
        "Separate all the entries, or none.",
    ),
]


def lookalike_of(pasted: Pasted) -> InputError | None:
    """The error for the first row of the table that the text matches, if there is one."""
    for find, message, nouns in _TABLE:
        if (not nouns or pasted.noun in nouns) and (seen := find(pasted)):
            named: dict[str, object] = {"detail": seen.detail, "noun": pasted.noun}
            if seen.at is not None:
                named |= pasted.tokens[seen.at]._asdict()
                named["entry"] = len(numbers_of(pasted.tokens[: seen.at])) + 1
            return InputError(message.format(**named), tuple(seen.offers))
    return None
