"""Reading an inversion sequence or a permutation, and naming the likely mistake."""

import re
from contextlib import suppress

from explorer.maths.errors import InputError, Reading
from explorer.maths.reading.cycles import cycles_in
from explorer.maths.reading.text import WordLike, as_word, read
from explorer.maths.reading.tokens import Pasted
from explorer.maths.words.notation import Word, listed
from explorer.maths.words.sequences import from_permutation, is_inversion_sequence

SECOND_READINGS = ("cycle", "several", "underline", "decimal")
"""How `second_reading` describes what it finds. A page's address has a parameter for each."""


def as_sequence(value: WordLike) -> Word:
    """The inversion sequence that `value` spells, or an error that names the entry at fault."""
    try:
        word = as_word(value)
    except InputError as error:
        offered = (each for each in error.readings if is_inversion_sequence(each.entries))
        raise InputError(str(error), tuple(offered)) from None
    for position, entry in enumerate(word, 1):
        if entry < 0:
            raise InputError(f"Entry {position} is negative, and entries start from 0.")
        if entry >= position:
            readings = _other_readings(word)
            hint = f" This looks {listed(dict(readings), 'or')}." if readings else ""
            rule = f"Entry {position} is {entry}, and must be below {position}."
            raise InputError(rule + hint, tuple(reading for _, reading in readings))
    return word


def as_permutation(value: WordLike) -> Word:
    """The permutation of 1, …, n or of 0, …, n − 1 that `value` spells."""
    pasted = Pasted(value, "permutation") if isinstance(value, str) else None
    if pasted and (cycles := cycles_in(pasted)):
        values = _as_values(pasted) if cycles.kind != "cycles" else None
        if values and cycles.kind == "probably a list":
            return values
        readings = {"read as cycles": cycles.permutation, "read as a list of values": values}
        if cycles.kind != "probably a list" or cycles.permutation:
            raise InputError(
                "This looks like cycle notation. Enter the list of values, such as 3 1 2.",
                tuple(
                    Reading(how, from_permutation(each)) for how, each in readings.items() if each
                ),
            )
    try:
        word = read(pasted) if pasted else as_word(value, "permutation")
    except InputError as error:
        # What is offered in its place is opened as a sequence.
        offered = (each for each in error.readings if not _permutation_fault(each.entries))
        raise InputError(
            str(error), tuple(Reading(how, from_permutation(entries)) for how, entries in offered)
        ) from None
    if fault := _permutation_fault(word):
        if is_inversion_sequence(word):
            reading = Reading("read as a sequence", word)
            raise InputError(f"{fault} This looks like an inversion sequence.", (reading,))
        raise InputError(fault)
    return word


def second_reading(typed: str, is_permutation: bool) -> Reading | None:
    """For text that has been read: the inversion sequence that it could also mean, if any."""
    if is_permutation:
        cycles = cycles_in(Pasted(typed, "permutation"))
        other = cycles.permutation if cycles else None
        is_other = other and other != as_permutation(typed)
        return Reading("cycle", from_permutation(other)) if other and is_other else None
    rows = Pasted(typed).rows
    if rows and all(row[1:] == (0,) for row in rows) and "," in typed:
        whole_parts = tuple(row[0] for row in rows)
        if any(whole_parts) and is_inversion_sequence(whole_parts):
            return Reading("decimal", whole_parts)
    if rows and all(len(row) > 1 and is_inversion_sequence(row) for row in rows):
        return Reading("several", rows[0])
    bracketed = re.sub(r"\\(?:underline|uline|ul)\{([1-9][0-9]{1,2})\}", r"(\1)", typed)
    with suppress(InputError):
        if (other := as_sequence(bracketed)) != as_sequence(typed):
            return Reading("underline", other)
    return None


def _as_values(pasted: Pasted) -> Word | None:
    with suppress(InputError):
        if not _permutation_fault(word := read(pasted)):
            return word
    return None


def _permutation_fault(word: Word) -> str:
    least = 0 if 0 in word else 1
    greatest = least + len(word) - 1
    seen = set()
    for position, value in enumerate(word, 1):
        if not least <= value <= greatest:
            return (
                f"Entry {position} is {value}, but a permutation of this length "
                f"holds {least} to {greatest}."
            )
        if value in seen:
            return f"Entry {position} repeats {value}, and a permutation holds each value once."
        seen.add(value)
    return ""


def _other_readings(word: Word) -> list[tuple[str, Reading]]:
    """The inversion sequences that a word may stand for, each after what it looks like."""
    readings = [("1-based", Reading("each entry less 1", tuple(entry - 1 for entry in word)))]
    if is_inversion_sequence(word[::-1]):
        look, unused = "reversed (a Lehmer code or inversion vector)", list(range(len(word)))
        coded = from_permutation([unused.pop(smaller) for smaller in word])
        readings += [(look, Reading("read backwards", word[::-1]))]
        readings += [(look, Reading("the permutation with this Lehmer code", coded))]
    if not _permutation_fault(word):
        readings += [
            ("like a permutation", Reading("read as a permutation", from_permutation(word)))
        ]
    readings = [each for each in readings if is_inversion_sequence(each[1].entries)]
    if is_inversion_sequence((0, *word)):
        readings += [
            (
                "short of its first 0, which spreadsheets drop",
                Reading("with a 0 in front", (0, *word)),
            )
        ]
    return readings
