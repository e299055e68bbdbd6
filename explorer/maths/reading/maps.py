"""Reading what names a map: its patterns and its method."""

from collections.abc import Iterable, Set
from typing import Any, cast

from explorer.maths.bijections.catalogue import OURS, Catalogue
from explorer.maths.bijections.methods import Method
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


def as_method(given: object, catalogue: Catalogue = OURS) -> Method:
    """A method, or the one in the catalogue that has this name."""
    if isinstance(given, Method):
        return given
    if callable(given):
        raise InputError("A function is not yet a method. Give it to direct_map or subtraction.")
    methods, name = catalogue.methods, str(given).strip().lower()
    if name not in methods:
        raise InputError(f"There is no method “{str(given)[:40]}”. Choose {listed(methods, 'or')}.")
    return methods[name]


def as_pairs(given: object) -> tuple[tuple[Word, Word], ...]:
    message = 'pairs is a list of pairs of patterns, such as [("0102", "0112")].'
    pairs = list(given) if isinstance(given, Iterable) and not isinstance(given, str) else []
    is_pair = (isinstance(each, tuple | list) and len(each) == 2 for each in pairs)
    if not pairs or not all(is_pair):
        raise InputError(message)
    return tuple(dict.fromkeys(as_pair(p, q) for p, q in pairs))


def as_patterns(given: WordLike | Iterable[WordLike]) -> list[Word]:
    """One pattern, or a collection of patterns of one length."""
    items: Any = given if isinstance(given, Set | list | tuple) else ()
    # ["1", "0"] is more likely one pattern, split by mistake.
    if not items or not all(isinstance(each, str | tuple | list) and each[1:] for each in items):
        return [as_pattern(cast(WordLike, given))]
    patterns = sorted(set(map(as_pattern, items)))
    if len(lengths := sorted(set(map(len, patterns)))) > 1:
        raise InputError(f"The patterns must have one length, and they have {listed(lengths)}.")
    return patterns
