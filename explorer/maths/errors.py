"""The ways in which a request can be declined. Each message names its cause."""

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
