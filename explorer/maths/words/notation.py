"""How words, sets and counts are written. `reading` reads back every word that this prints.

A *word* is a tuple of integers: an inversion sequence, a pattern or a permutation.
Positions count from 1.
"""

from collections.abc import Iterable, Sequence

Word = tuple[int, ...]
Positions = tuple[int, ...]


def spell(word: Sequence[int]) -> str:
    """A run of digits when every entry is below 10, and comma-separated otherwise.

    >>> spell((0, 1, 0, 2)), spell((0, 1, 10))
    ('0102', '0,1,10')
    """
    return separator(word).join(map(str, word))


def abbreviated(word: Word, most: int = 40) -> str:
    """The word for a message, cut short after about so many characters.

    >>> abbreviated((0, 1, 0, 2), 3), abbreviated((0, 1, 2, 10), 4)
    ('010…', '0,1,…')
    """
    comma = separator(word)
    text = comma.join(map(str, word[: most + 1]))
    if len(text) <= most:
        return text
    return (text[: text.rindex(comma, 0, most) + 1] if comma else text[:most]) + "…"


def separator(word: Sequence[int]) -> str:
    return "," if word and (max(word) > 9 or min(word) < 0) else ""


def spell_set(positions: Iterable[int]) -> str:
    """
    >>> spell_set((1, 3)), spell_set(())
    ('{1, 3}', '∅')
    """
    members = ", ".join(map(str, positions))
    return f"{{{members}}}" if members else "∅"


def pluralised(number: int, singular: str, plural: str = "") -> str:
    """
    >>> pluralised(1, "step"), pluralised(1003, "step"), pluralised(2, "entry", "entries")
    ('1 step', '1,003 steps', '2 entries')
    """
    return f"{number:,} {singular if number == 1 else plural or singular + 's'}"


def listed(items: Iterable[object], conjunction: str = "and") -> str:
    """
    >>> listed([1, 3, 5])
    '1, 3 and 5'
    """
    *first, last = map(str, items)
    return f"{', '.join(first)} {conjunction} {last}" if first else last
