"""What a computation tells its caller: why it declines, and how far it has come."""

from collections.abc import Callable
from typing import NamedTuple


class Reading(NamedTuple):
    """Something that rejected text may have meant."""

    description: str
    entries: tuple[int, ...]


class ExplorerError(ValueError):
    """The base of every error that the explorer raises on purpose."""


class InputError(ExplorerError):
    """The input is not what was asked for. `readings` holds what it might have meant."""

    def __init__(self, message: str, readings: tuple[Reading, ...] = ()) -> None:
        super().__init__(message)
        self.readings = readings


class NotApplicableError(ExplorerError):
    """The input is readable, but no such map or figure exists for it."""


class LimitError(ExplorerError):
    """The work would pass a limit that the caller set."""


class MapError(ExplorerError):
    """A reader's own map fails on a sequence. `fault` gives the kind of failure and its cause."""

    def __init__(self, name: str, spelt: str, fault: str) -> None:
        super().__init__(name, spelt, fault)
        self.fault = fault

    def __str__(self) -> str:
        return "The {} map fails on {}, with {}.".format(*self.args)


Progress = Callable[[float], None]
"""Called now and then with the fraction done."""


def unwatched(fraction: float) -> None:
    """The progress report for a caller who wants none."""


def part(progress: Progress, index: int, parts: int) -> Progress:
    """The report for one of several equal parts of the work."""
    return lambda fraction: progress((index + fraction) / parts)
