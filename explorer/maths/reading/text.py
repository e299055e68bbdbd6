"""From what a person typed to a word. What could mean two things is offered, never guessed."""

import re
from collections.abc import Iterable
from itertools import groupby, pairwise

from explorer.maths.errors import InputError, Reading
from explorer.maths.reading.lookalikes import (
    VINCULAR,
    refuse_marks_with_a_meaning,
    refuse_other_patterns,
    refuse_rows,
    refuse_tables,
)
from explorer.maths.reading.numbers import as_integers
from explorer.maths.reading.strays import (
    offer_of,
    refuse_empty_cell,
    refuse_empty_entries,
    refuse_strays,
)
from explorer.maths.reading.tokens import (
    BLANK,
    MOST_DIGITS,
    Token,
    is_partly_underlined,
    is_run,
    numbers_of,
    solid,
    tokenize,
    unpack,
    unwrapped,
)
from explorer.maths.words.notation import Word
from explorer.maths.words.sequences import is_inversion_sequence

WordLike = str | Iterable[int]
EMPHASIS = ("styling", "switch")
_PRINTED = re.compile(rb"(?=\D*\d)[\s -~]+")
_SHAPES = {"number": "9", "open": "(", "close": ")", "comma": ","}


def as_word(value: WordLike, noun: str = "sequence") -> Word:
    """The entries of text or of an iterable of integers. `noun` names it in messages.

    >>> as_word("e = [0, 1, 0, 2]."), as_word("012(10)")
    ((0, 1, 0, 2), (0, 1, 2, 10))
    """
    if isinstance(value, bytes | bytearray) and _PRINTED.fullmatch(value):
        value = value.decode()
    if isinstance(value, str):
        return _read(value, noun)
    return as_integers(value, f"A {noun} is text or a list of whole numbers.")


def _read(typed: str, noun: str) -> Word:
    packed = unpack(typed)
    refuse_marks_with_a_meaning(packed.text)
    if noun == "pattern":
        refuse_other_patterns(packed.text)
    # In a sequence an underline only points at an occurrence.
    tokens = unwrapped(
        tokenize(packed, EMPHASIS if noun == "pattern" else (*EMPHASIS, "underline"))
    )
    if not packed.is_known_call:
        raise InputError(
            f"“{packed.call}” is a call that we do not know, so its result cannot be told. "
            "Enter the list itself.",
            offer_of("only the numbers inside it", tokens),
        )
    kinds = {token.kind for token in tokens}
    has_dash = any(a.kind == "number" and b.kind == "dash" for a, b in pairwise(solid(tokens)))
    if noun == "pattern" and (has_dash or "underline" in kinds or is_partly_underlined(typed)):
        raise InputError(VINCULAR)
    refuse_strays(tokens)
    if "number" not in kinds:
        raise InputError(f"Enter a {noun}, such as {'312' if noun == 'permutation' else '0102'}.")
    refuse_empty_entries(tokens)
    if kinds & {"comma", *BLANK}:
        refuse_tables(tokens)
        if "open" not in kinds and not any(map(is_run, numbers_of(tokens))):
            refuse_rows(tokens, noun)
            if noun != "permutation":  # there a missing value shows itself
                refuse_empty_cell(tokens)
        return _read_separated(tokens, noun)
    return _read_run(tokens, noun)


def _read_run(tokens: list[Token], noun: str) -> Word:
    """Digits side by side, with brackets round an entry of several digits."""
    _refuse_nesting(tokens, noun)
    entries: list[int] = []
    for before, token in pairwise([Token("", "", 0), *tokens]):
        if token.kind == "number" and before.kind == "open":
            if is_run(token.text):
                raise _several(tokens, noun)
            entries.append(_entry(token.text, len(entries) + 1))
        elif token.kind == "number":
            entries += map(int, token.text)
    return tuple(entries)


def _read_separated(tokens: list[Token], noun: str) -> Word:
    _refuse_nesting(tokens, noun)
    numbers = numbers_of(tokens)
    if not any(map(is_run, numbers)):
        return tuple(_entry(text, place) for place, text in enumerate(numbers, 1))
    later_start = any(text.startswith("0") for text in numbers[1:])
    if not later_start and all(token.kind in ("number", "newline") for token in tokens):
        return tuple(map(int, "".join(numbers)))  # one run, broken by the end of a line
    raise _several(tokens, noun)


def _refuse_nesting(tokens: list[Token], noun: str) -> None:
    """Inner brackets may hold one entry each, and no more."""
    shape = "".join(_SHAPES.get(token.kind, "") for token in tokens)
    if "(" not in shape.replace("(9)", ""):
        return
    if re.fullmatch(r"(,?\([9,]*9[9,]*\)){2,}", shape):
        lists = [list(run) for closed, run in groupby(tokens, _closes) if not closed]
        raise InputError(
            f"These are {_how_many(len(lists))} {noun}s. Enter one at a time.",
            tuple(offer for part in lists[:2] for offer in offer_of("one of them", part)),
        )
    bracket = next(token for token in tokens if token.kind == "open")
    raise InputError(
        f"Inner brackets, the first at character {bracket.place}, must hold one entry each."
    )


def _closes(token: Token) -> bool:
    return token.kind == "close"


def _several(tokens: list[Token], noun: str) -> InputError:
    runs = numbers_of(tokens)
    joined = Reading("all the digits as one", tuple(map(int, "".join(runs))))
    if all(map(is_run, runs)):
        each = (Reading("one of them", tuple(map(int, run))) for run in runs[:2])
        message = f"These are {_how_many(len(runs))} {noun}s. Enter one at a time."
        return InputError(message, (*each, joined))
    run = next(filter(is_run, runs))
    entries = (
        each for text in runs for each in (text if is_run(text) or text[MOST_DIGITS:] else [text])
    )
    mixed = Reading("the run as digits, and the rest as numbers", tuple(map(int, entries)))
    is_another = mixed.entries != joined.entries and is_inversion_sequence(mixed.entries)
    return InputError(
        f"“{run[:20]}” is a run of digits, but other entries are set apart. "
        "Separate all the entries, or none.",
        (joined, mixed) if is_another else (joined,),
    )


def _how_many(number: int) -> str:
    return "two" if number == 2 else str(number)


def _entry(digits: str, place: int) -> int:
    if len(digits) > MOST_DIGITS:
        raise InputError(f"Entry {place} has {len(digits)} digits. Is a separator missing?")
    return int(digits)
