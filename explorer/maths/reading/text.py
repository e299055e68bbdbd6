"""From what a person typed to a word. What could mean two things is offered, never guessed."""

import re
import unicodedata
from collections.abc import Iterable
from itertools import groupby

from explorer.maths.errors import InputError
from explorer.maths.reading.lookalikes import lookalike_of, offer_of
from explorer.maths.reading.numbers import as_integers
from explorer.maths.reading.tokens import MOST_DIGITS, NUMBER, Pasted, numbers_of
from explorer.maths.words.notation import Word

WordLike = str | Iterable[int]
_PRINTED = re.compile(rb"(?=\D*\d)[\s -~]+")


def as_word(value: WordLike, noun: str = "sequence") -> Word:
    """The entries of text or of an iterable of integers. `noun` names it in messages.

    >>> as_word("e = [0, 1, 0, 2]."), as_word("012(10)")
    ((0, 1, 0, 2), (0, 1, 2, 10))
    """
    if isinstance(value, bytes | bytearray) and _PRINTED.fullmatch(value):
        value = value.decode()
    if isinstance(value, str):
        return read(Pasted(value, noun))
    return as_integers(value, f"A {noun} is text or a list of whole numbers.")


def read(pasted: Pasted) -> Word:
    """What is certain; else a look-alike by name; else an offer of the numbers that were found."""
    lookalike = lookalike_of(pasted)
    if pasted.numbers and "?" not in pasted.shape and not lookalike:
        return _entries(pasted)
    raise lookalike or _numbers_found(pasted)


def _entries(pasted: Pasted) -> Word:
    entries: list[str] = []
    for before, (kind, text, _) in zip(f" {pasted.shape}", pasted.tokens, strict=False):
        if kind in NUMBER:
            entries += text if pasted.is_one_run and before != "(" else [text]
    for place, digits in enumerate(entries, 1):
        if len(digits) > MOST_DIGITS:
            raise InputError(f"Entry {place} has {len(digits)} digits. Is a separator missing?")
    return tuple(map(int, entries))


def _numbers_found(pasted: Pasted) -> InputError:
    """The stretch between strays that has the most digits, and then all the numbers."""
    if "?" not in pasted.shape:
        example = "312" if pasted.noun == "permutation" else "0102"
        return InputError(f"Enter a {pasted.noun}, such as {example}.")
    stretches = (list(each) for _, each in groupby(pasted.tokens, lambda token: token.kind == "?"))
    fullest = max(stretches, key=lambda stretch: len("".join(numbers_of(stretch))))
    offers = offer_of("all the numbers in it", pasted.tokens)
    if numbers_of(fullest) != pasted.numbers:
        offers = offer_of("the numbers that stand together", fullest) + offers
    _, stray, place = pasted.tokens[pasted.shape.index("?")]
    is_visible = stray.isprintable() and not unicodedata.combining(stray[0])
    name = f"“{stray}”" if is_visible else f"The character U+{ord(stray[0]):04X}"
    return InputError(f"{name} at character {place} is not a digit or a separator.", tuple(offers))
