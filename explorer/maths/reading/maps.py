"""Reading what names a map: its patterns and its method."""

from explorer.maths.bijections.methods import METHODS
from explorer.maths.errors import InputError
from explorer.maths.reading.text import WordLike, as_word
from explorer.maths.words.notation import Word, listed
from explorer.maths.words.patterns import checked_pair, reduction


def as_pattern(value: WordLike) -> Word:
    """The pattern that `value` spells, reduced."""
    word = as_word(value, "pattern")
    if not word:
        raise InputError("A pattern has at least one entry.")
    return reduction(word)


def as_pair(p: WordLike, q: WordLike) -> tuple[Word, Word]:
    return checked_pair(as_pattern(p), as_pattern(q))


def as_method(name: str) -> str:
    method = str(name).strip().lower()
    if method not in METHODS:
        raise InputError(f"There is no method “{str(name)[:40]}”. Choose {listed(METHODS, 'or')}.")
    return method
