"""From what a person typed to a word. What could mean two things is offered, never guessed."""

import re
import unicodedata
from collections.abc import Iterable, Iterator

from explorer.maths.errors import InputError, Reading
from explorer.maths.reading.doubts import is_doubtful, without_index
from explorer.maths.reading.numbers import as_integers
from explorer.maths.reading.other_patterns import require_consecutive
from explorer.maths.reading.tokens import MOST_DIGITS, NUMBER, Pasted, numbers_of
from explorer.maths.words.notation import Word, listed

WordLike = str | Iterable[int]
_PRINTED = re.compile(rb"(?=\D*\d)[\s -~]+")
# The shape of a list: numbers, bare or each in its own brackets, with at most one comma after each.
# A blank must match in only one way, or a long list with a fault at its end would take for ever.
_LIST = re.compile(r"(?:(?:[09]|\([ n]*[09][ n]*\))[ n]*(?:,[ n]*)?)*")
_MOST_NUMBERS_SHOWN = _MOST_CHARACTERS_SHOWN = 16
_MOST_PARTS_OFFERED = 5
_SHORTEST_RUN = 3


class NotAListError(InputError):
    """The one refusal: its cause, and then the numbers that were found."""

    def __init__(self, cause: str, numbers: list[str], readings: tuple[Reading, ...]) -> None:
        super().__init__(f"{cause} {_numbers_found(numbers)}", readings)
        self.cause = cause

    def __reduce__(self) -> tuple[type[InputError], tuple[object, ...]]:
        return InputError, (str(self), self.readings)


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
    if pasted.noun == "pattern":
        require_consecutive(pasted)
    is_list = pasted.numbers and _LIST.fullmatch(pasted.shape) and pasted.packed.is_known_call
    if not is_list or is_doubtful(pasted):
        raise refusal(pasted)
    entries: list[str] = []
    for before, (kind, text) in zip(f" {pasted.shape}", pasted.tokens, strict=False):
        if kind in NUMBER:
            entries += text if pasted.is_one_run and before != "(" else [text]
    for place, digits in enumerate(entries, 1):
        if len(digits) > MOST_DIGITS:
            raise InputError(f"Entry {place} has {len(digits)} digits. Is a separator missing?")
    return tuple(map(int, entries))


def refusal(pasted: Pasted) -> InputError:
    """Where the text stops being a list, the numbers in it, and the words that they could make.

    The caller keeps only the readings that its field would accept.
    """
    as_list = _LIST.match(pasted.shape)
    end = as_list.end() if as_list else 0
    if re.match("-[09]", pasted.shape[end:]) and not pasted.shape[:end].endswith(tuple(NUMBER)):
        entry = len(numbers_of(pasted.tokens[:end])) + 1
        return InputError(f"Entry {entry} is negative, and entries start from 0.")
    if not pasted.packed.is_known_call:
        cause = f"“{pasted.packed.call}” does not belong in a list of numbers."
    elif pasted.tokens[end:]:
        cause = f"{_token_in_context(pasted, end)} does not belong in a list of numbers."
    else:
        cause = "That can be read in more than one way." if pasted.numbers else ""
    if not pasted.numbers:
        example = "312" if pasted.noun == "permutation" else "0102"
        return InputError(f"{cause} Enter a {pasted.noun}, such as {example}.".strip())
    readings: dict[Word, Reading] = {}
    for reading in _readings(pasted):
        readings.setdefault(reading.entries, reading)
    return NotAListError(cause, pasted.numbers, tuple(readings.values()))


def _token_in_context(pasted: Pasted, index: int) -> str:
    text = pasted.tokens[index].text
    is_visible = text.isprintable() and not unicodedata.combining(text[0])
    name = f"“{text}”" if is_visible else f"The character U+{ord(text[0]):04X}"
    before = " ".join("".join(token.text for token in pasted.tokens[:index]).split())
    if len(before) > _MOST_CHARACTERS_SHOWN:
        before = f"…{before[-_MOST_CHARACTERS_SHOWN:]}"
    return f"{name} after “{before}”" if before else name


def _numbers_found(numbers: list[str]) -> str:
    most = _MOST_CHARACTERS_SHOWN
    shown = [each[:most] + "…" * (len(each) > most) for each in numbers[:_MOST_NUMBERS_SHOWN]]
    if more := len(numbers) - len(shown):
        shown.append(f"{more:,} more")
    return f"The {'numbers found are' if shown[1:] else 'number found is'} {listed(shown)}."


def _readings(pasted: Pasted) -> Iterator[Reading]:
    numbers = pasted.numbers
    if entries := without_index(pasted):
        yield Reading("without the index", entries)
        if not pasted.rows or len(pasted.rows) > 2 or pasted.rows[0] != entries:
            return  # only two rows with the index below could be a sequence that was wrapped
    are_runs = "0" in pasted.shape or min(map(len, numbers)) >= _SHORTEST_RUN or not numbers[1:]
    parts = [tuple(map(int, run)) for run in numbers] if are_runs else pasted.rows
    for part in parts[:_MOST_PARTS_OFFERED] if parts[1:] and not entries else ():
        if len(part) > 1:
            yield Reading("one part of it", part)
    if are_runs:
        yield Reading("all the digits in it", tuple(map(int, "".join(numbers))))
    spread = [entry for each in numbers for entry in (each if each[0] == "0" else [each])]
    if max(map(len, spread)) <= MOST_DIGITS and numbers[1:]:
        yield Reading("all the numbers in it", tuple(map(int, spread)))
