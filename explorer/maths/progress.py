"""How long computations say how far they have come."""

from collections.abc import Callable

Progress = Callable[[float], None]
"""Called now and then with the fraction done."""


def unwatched(fraction: float) -> None:
    """The progress report for a caller who wants none."""


def part(progress: Progress, index: int, parts: int) -> Progress:
    """The report for one of several equal parts of the work."""
    return lambda fraction: progress((index + fraction) / parts)
