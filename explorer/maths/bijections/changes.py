"""The change φ≥T of Auli and Elizalde, which turns the occurrences of p at T into q."""

from collections.abc import Iterable
from itertools import pairwise

from explorer.maths.errors import InputError, NotApplicableError
from explorer.maths.words.notation import Positions, Word, spell
from explorer.maths.words.overlaps import is_non_overlapping
from explorer.maths.words.patterns import occurrences

# The self-overlapping pairs. Their occurrences are changed one at a time, each from the
# current values, so the direction matters: +1 is left to right.
DIRECTIONS: dict[frozenset[Word], int] = {
    frozenset({(0, 1, 0, 2), (0, 1, 1, 2)}): +1,
    frozenset({(2, 1, 2, 0), (2, 1, 1, 0)}): +1,
    frozenset({(2, 0, 1, 0), (2, 1, 1, 0)}): -1,
}
_BY_WAY_OF: dict[frozenset[Word], Word] = {frozenset({(2, 0, 1, 0), (2, 1, 2, 0)}): (2, 1, 1, 0)}


def is_changeable(p: Word, q: Word) -> bool:
    """Whether changing any occurrence of p into q leaves an inversion sequence.

    The paper prints the bound with p_j − j + 1, where p_j − j + i is needed.
    """
    return _frame(p) == _frame(q) and all(
        q[i] <= max(p[j] - max(j - i, 0) for j in range(len(p))) for i in range(len(q))
    )


def are_interchangeable(p: Word, q: Word) -> bool:
    return is_changeable(p, q) and is_changeable(q, p)


def _frame(pattern: Word) -> tuple[int, int, int]:
    return pattern[0], pattern[-1], max(pattern)


def change_obstacle(p: Word, q: Word) -> str:
    """Why φ≥T is not defined for this pair, or "" if it is."""
    if frozenset({p, q}) in DIRECTIONS.keys() | _BY_WAY_OF.keys():
        return ""
    if _frame(p) != _frame(q):
        return (
            f"{spell(p)} and {spell(q)} do not have the same first, last and largest entries, "
            "so an occurrence of one cannot be changed into the other."
        )
    for source, target in ((p, q), (q, p)):
        if not is_changeable(source, target):
            return (
                f"{spell(source)} is not changeable for {spell(target)}: "
                "the change can lift an entry above the diagonal."
            )
    for pattern in (p, q):
        if not is_non_overlapping(pattern):
            return (
                f"{spell(pattern)} overlaps itself in more than one entry, and no rule is known "
                "here for changing such a chain of occurrences for this pair."
            )
    return ""


class Change:
    """φ≥T from p to q, ready to apply many times. `Change(q, p)` is its inverse."""

    def __init__(self, p: Word, q: Word) -> None:
        middle = _BY_WAY_OF.get(frozenset({p, q}))
        self._passes = [
            (DIRECTIONS.get(frozenset({old, new}), +1), _copies(old, new))
            for old, new in pairwise((p, middle, q) if middle else (p, q))
        ]
        self._length = len(p)

    def apply(self, sequence: Word, positions: Positions) -> Word:
        entries = list(sequence)
        for direction, copies in self._passes:
            for position in positions[::direction]:
                start = position - 1
                window = entries[start : start + self._length]
                for target, source in copies:
                    entries[start + target] = window[source]
        return tuple(entries)


def _copies(old: Word, new: Word) -> list[tuple[int, int]]:
    """Each offset in a window that changes, with an offset that holds its new value."""
    return [(offset, old.index(value)) for offset, value in enumerate(new) if value != old[offset]]


def change(p: Word, q: Word, sequence: Word, positions: Iterable[int]) -> Word:
    """φ≥T(ε), for a set T of occurrences of p."""
    if obstacle := change_obstacle(p, q):
        raise NotApplicableError(obstacle)
    chosen = set(positions)
    if absent := chosen.difference(occurrences(p, sequence)):
        raise InputError(f"{spell(p)} does not occur at position {min(absent)}.")
    return Change(p, q).apply(sequence, tuple(sorted(chosen)))
