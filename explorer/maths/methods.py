"""The three methods by name: which of them apply to a pair, and running one."""

from collections.abc import Callable, Iterator
from itertools import islice
from typing import NamedTuple

from .changes import change_obstacle
from .errors import InputError, LimitError, NotApplicableError
from .iterative import iterative_steps
from .notation import Word, WordLike, counted, listed, spell
from .overlaps import is_non_overlapping, lopsided_overlap, most_shared
from .pair import Pair
from .patterns import as_pair
from .reciprocal import reciprocal_steps, scan_for
from .records import Step, Trace
from .recursive import recursive_steps
from .sequences import as_sequence

# The iterative map runs for this ordered pair only so that the paper's collision can be seen.
_COLLIDING = ((0, 1, 0, 2), (0, 1, 1, 2))


def _iterative_obstacle(p: Word, q: Word) -> str:
    if (p, q) == _COLLIDING or (is_non_overlapping(p) and is_non_overlapping(q)):
        return ""
    pattern = q if is_non_overlapping(p) else p
    return (
        f"{spell(pattern)} overlaps itself in more than one entry, so changing back an extra "
        "occurrence can destroy a wanted one or send two sequences to one image."
    )


def _reciprocal_obstacle(p: Word, q: Word) -> str:
    if scan_for(p, q) or most_shared(p, q) <= 1:
        return ""
    if overlap := lopsided_overlap(p, q):
        return (
            f"{spell(overlap.sequence)} has {spell(overlap.first)} at {overlap.earliest} and "
            f"{spell(overlap.second)} at {overlap.earliest + overlap.shift}, and no inversion "
            "sequence has them the other way round, so the patterns are not reciprocal."
        )
    return (
        f"{spell(p)} and {spell(q)} can share {most_shared(p, q)} entries, so their occurrences "
        "cannot all be swapped at once, and Algorithm 1 does not cover them."
    )


class Method(NamedTuple):
    run: Callable[[Pair, Word], Iterator[Step]]
    obstacle: Callable[[Word, Word], str]
    """Why it fails for a pair that has a change φ≥T, or ""."""


METHODS = {
    "recursive": Method(recursive_steps, lambda p, q: ""),
    "iterative": Method(iterative_steps, _iterative_obstacle),
    "reciprocal": Method(reciprocal_steps, _reciprocal_obstacle),
}


def as_method(name: str) -> str:
    method = name.strip().lower()
    if method not in METHODS:
        raise InputError(f"There is no method “{name[:40]}”. Choose {listed(METHODS, 'or')}.")
    return method


def obstacle(method: str, p: Word, q: Word) -> str:
    """The mathematical reason that a method does not run for a pair, or "" if it does."""
    return change_obstacle(p, q) or METHODS[method].obstacle(p, q)


def is_bijective(method: str, p: Word, q: Word) -> bool:
    """Whether a method that runs for this pair is a bijection."""
    return not (method == "iterative" and (p, q) == _COLLIDING)


def runnable_methods(p: Word, q: Word) -> list[str]:
    return [method for method in METHODS if not obstacle(method, p, q)]


def methods_for(p: WordLike, q: WordLike) -> list[str]:
    """The methods that are bijections for this pair.

    >>> methods_for("1000", "1110")
    ['recursive', 'iterative']
    """
    p, q = as_pair(p, q)
    return [method for method in runnable_methods(p, q) if is_bijective(method, p, q)]


def steps(method: str, p: WordLike, q: WordLike, sequence: WordLike) -> Iterator[Step]:
    """The input and then each step, computed only as they are asked for."""
    method, (p, q) = as_method(method), as_pair(p, q)
    if reason := obstacle(method, p, q):
        others = methods_for(p, q)
        advice = (
            f"Use the {listed(others, 'or')} method." if others else "Nor do the other methods."
        )
        raise NotApplicableError(
            f"The {method} method does not apply to p = {spell(p)}, q = {spell(q)}: "
            f"{reason} {advice}"
        )
    return METHODS[method].run(Pair(p, q), as_sequence(sequence))


def trace(
    method: str, p: WordLike, q: WordLike, sequence: WordLike, max_steps: int | None = None
) -> Trace:
    """The whole run, or `LimitError` as soon as it passes `max_steps`.

    >>> trace("recursive", "0102", "0112", "010223").output
    (0, 1, 1, 2, 0, 3)
    """
    p, q = as_pair(p, q)
    run = steps(method, p, q, sequence)
    taken = tuple(islice(run, None if max_steps is None else max_steps + 1))
    if next(run, None):
        raise LimitError(f"The trace has more than {counted(len(taken) - 1, 'step')}.")
    return Trace(as_method(method), p, q, taken)
