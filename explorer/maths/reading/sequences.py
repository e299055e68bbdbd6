"""Reading an inversion sequence or a permutation, and naming the likely mistake."""

import re
from itertools import pairwise

from explorer.maths.errors import InputError, Reading
from explorer.maths.reading.text import WordLike, as_word
from explorer.maths.words.notation import Word, listed
from explorer.maths.words.sequences import from_permutation, is_inversion_sequence


def as_sequence(value: WordLike) -> Word:
    """The inversion sequence that `value` spells, or an error that names the entry at fault."""
    word = as_word(value)
    for position, entry in enumerate(word, 1):
        if entry < 0:
            raise InputError(f"Entry {position} is negative, and entries start from 0.")
        if entry >= position:
            readings = _other_readings(word)
            hint = f" This looks {listed(readings, 'or')}." if readings else ""
            rule = f"Entry {position} is {entry}, and must be below {position}."
            raise InputError(rule + hint, tuple(readings.values()))
    return word


def as_permutation(value: WordLike) -> Word:
    """The permutation of 1, …, n or of 0, …, n − 1 that `value` spells."""
    if isinstance(value, str):
        _refuse_cycles(value)
    word = as_word(value, "permutation")
    if fault := _permutation_fault(word):
        if is_inversion_sequence(word):
            reading = Reading("read as a sequence", word)
            raise InputError(f"{fault} This looks like an inversion sequence.", (reading,))
        raise InputError(fault)
    return word


def _refuse_cycles(typed: str) -> None:
    """(1 3 2) may be a cycle as well as a list of values, and (1 3)(2 4) can only be cycles."""
    text = typed.strip(" $.")
    groups = re.findall(r"\(([0-9 ]+)\)", text)
    if not re.fullmatch(r"(\([0-9 ]+\) *)+", text) or not all(map(str.strip, groups)):
        return
    if len(groups) > 1 and not any(" " in group.strip() for group in groups):
        return  # one entry in each pair of brackets
    cycles = [as_word(group, "permutation") for group in groups]
    values = sum(cycles, ())
    if len(values) < 2 or _permutation_fault(values):
        return
    images = {a: b for cycle in cycles for a, b in pairwise((*cycle, cycle[0]))}
    readings = [Reading("read as cycles", from_permutation([images[k] for k in sorted(images)]))]
    if len(cycles) == 1:
        readings.append(Reading("read as a list of values", from_permutation(values)))
    message = "This looks like cycle notation. Enter the list of values, such as 3 1 2."
    raise InputError(message, tuple(readings))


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


def _other_readings(word: Word) -> dict[str, Reading]:
    """By what the word looks like."""
    readings = {
        "1-based": Reading("each entry less 1", tuple(entry - 1 for entry in word)),
        "reversed (a Lehmer code or inversion vector)": Reading("read backwards", word[::-1]),
    }
    if not _permutation_fault(word):
        readings["like a permutation"] = Reading("read as a permutation", from_permutation(word))
    return {look: each for look, each in readings.items() if is_inversion_sequence(each.entries)}
