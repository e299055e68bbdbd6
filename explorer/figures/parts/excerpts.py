"""The stretch of a long sequence that matters at a step."""

from bisect import bisect_left

from explorer.maths.bijections.traces import Trace
from explorer.maths.words.notation import Positions, Word, separator

_MOST_DIGITS = 24


def focus_of(trace: Trace, number: int) -> int:
    """The position to keep in view at a step: its first change, or else its first occurrence."""
    step = trace.steps[number]
    return (trace.changed(number) or step.extra or step.p_at or step.q_at or (1,))[0]


def window(trace: Trace, number: int, most: int) -> range:
    """At most so many positions, round the focus of a step."""
    n = len(trace.input)
    return range(1, n + 1) if n <= most else stretch_round(focus_of(trace, number), n, most)


def stretch_round(position: int, n: int, most: int) -> range:
    start = max(min(position - most // 3, n - most + 1), 1)
    return range(start, min(start + most, n + 1))


def busiest_stretch(changed: Positions, n: int, most: int) -> range:
    """At most so many positions, which hold as many of the changes as they can."""
    first = max(
        changed, key=lambda start: bisect_left(changed, start + most) - bisect_left(changed, start)
    )
    last = changed[bisect_left(changed, first + most) - 1]
    start = max(min(first - (most - 1 - last + first) // 2, n - most + 1), 1)
    return range(start, min(start + most, n + 1))


def entries_in(sequence: Word, digits: int = _MOST_DIGITS) -> int:
    return digits // 2 if separator(sequence) else digits


def excerpt(trace: Trace, number: int, digits: int = _MOST_DIGITS) -> list[tuple[int | None, str]]:
    sequence = trace.steps[number].sequence
    return pieces_of(sequence, window(trace, number, entries_in(sequence, digits)))


def pieces_of(sequence: Word, columns: range) -> list[tuple[int | None, str]]:
    """Each entry with its position, and the commas and ellipses round them."""
    comma = separator(sequence)
    pieces: list[tuple[int | None, str]] = [(None, "…")] if columns.start > 1 else []
    for position in columns:
        if pieces and comma:
            pieces.append((None, comma))
        pieces.append((position, str(sequence[position - 1])))
    return pieces + ([(None, comma + "…")] if columns.stop <= len(sequence) else [])
