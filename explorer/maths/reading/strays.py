"""Marks that are neither digits nor separators, and entries left empty: what each
may have meant.
"""

import re
import unicodedata
from itertools import groupby, pairwise

from explorer.maths.errors import InputError, Reading
from explorer.maths.reading.gaps import empty_cell
from explorer.maths.reading.tokens import MOST_DIGITS, Token, is_run, numbers_of, solid


def refuse_strays(tokens: list[Token]) -> None:
    for index, token in enumerate(tokens):
        where = f"at character {token.place}"
        if token.kind == "other":
            raise InputError(
                f"{_name(token.text)} {where} is not a digit or a separator.", _found(tokens)
            )
        if token.kind == "arrow":
            raise InputError(
                f"The arrow {where} leads to an image. Enter the input alone.",
                offer_of("the part before the arrow", tokens[:index]),
            )
        if token.kind == "ellipsis":
            raise InputError(
                f"The ellipsis {where} leaves entries unsaid. Write them all out.",
                _range(tokens) or offer_of("only the entries before it", tokens[:index]),
            )
        if token.kind == "dot":
            raise InputError(
                f"The dot {where} looks like a decimal point, and entries are whole numbers.",
                offer_of("the dots as separators", tokens),
            )
        if token.kind == "dash":
            following = tokens[index + 1].kind if index + 1 < len(tokens) else ""
            if following == "number" and (index == 0 or tokens[index - 1].kind != "number"):
                entry = len(numbers_of(tokens[:index])) + 1
                raise InputError(f"Entry {entry} is negative, and entries start from 0.")
            raise InputError(
                f"The dash {where} could be a minus sign, a range or a separator.",
                offer_of("the dashes as separators", tokens),
            )


def _found(tokens: list[Token]) -> tuple[Reading, ...]:
    """The stretch between strays that has the most digits, and then all the numbers."""
    stretches = (list(each) for _, each in groupby(tokens, lambda token: token.kind == "other"))
    fullest = max(stretches, key=lambda stretch: len("".join(numbers_of(stretch))))
    some = offer_of("the numbers that stand together", fullest)
    every = offer_of("all the numbers in it", tokens)
    return every if numbers_of(fullest) == numbers_of(tokens) else some + every


def _name(stray: str) -> str:
    if stray.isprintable() and not unicodedata.combining(stray[0]):
        return f"“{stray}”"
    return f"The character U+{ord(stray[0]):04X}"


def refuse_empty_entries(tokens: list[Token]) -> None:
    marks = [Token("comma", "", 0), *solid(tokens)]
    for index, (before, token) in enumerate(pairwise(marks)):
        if token.kind == "comma" and before.kind in ("comma", "open"):
            raise InputError(
                f"Entry {len(numbers_of(marks[: index + 1])) + 1} is empty: "
                f"nothing comes before the “{token.text}” at character {token.place}.",
                offer_of("the empty entry left out", tokens),
            )


def refuse_empty_cell(tokens: list[Token]) -> None:
    if entry := empty_cell(tokens):
        raise InputError(
            f"Entry {entry} is empty: a cell or a line has nothing in it.",
            offer_of("the empty entry left out", tokens),
        )


def _range(tokens: list[Token]) -> tuple[Reading, ...]:
    """As GAP prints consecutive values: [ 0 .. 3 ]."""
    found = re.fullmatch(r"([01])\.\.([1-9][0-9]{0,2})", "".join(t.text for t in solid(tokens)))
    return (Reading("the range", tuple(range(int(found[1]), int(found[2]) + 1))),) if found else ()


def offer_of(description: str, tokens: list[Token]) -> tuple[Reading, ...]:
    """The numbers among `tokens` as one word, where they make one."""
    numbers = numbers_of(tokens)
    if len(numbers) == 1 or any(map(is_run, numbers)):
        numbers = list("".join(numbers))
    if not numbers or max(map(len, numbers)) > MOST_DIGITS:
        return ()
    return (Reading(description, tuple(map(int, numbers))),)
