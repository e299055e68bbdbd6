"""What a method says of itself, so that nothing else need ask for its name."""

from enum import Enum, auto
from typing import NamedTuple

from explorer.maths.bijections.traces import Step


class Promise(Enum):
    """Where the occurrences are in the image."""

    Q_WHERE_P_WAS = auto()
    EXCHANGED = auto()
    """And p where q was."""

    def is_kept(self, start: Step, end: Step) -> bool:
        exchanged = self is Promise.Q_WHERE_P_WAS or end.p_at == start.q_at
        return exchanged and end.q_at == start.p_at


class StepKind(Enum):
    """What one step is."""

    APPLICATION = auto()
    """Of φ≥T or its inverse, inside a call of φ=T."""
    EXCHANGE = auto()
    """Likewise, but of p at one set and q at another together."""
    ROUND = auto()
    SWAP = auto()
    """Of one occurrence."""
    COPY = auto()
    """Of one entry, by Algorithm 1."""


class Traits(NamedTuple):
    """What is true of a method on one pair."""

    is_bijection: bool
    """For every n, so that a verdict may rest on it."""
    promise: Promise
    step_kind: StepKind

    @property
    def has_calls(self) -> bool:
        return self.step_kind in (StepKind.APPLICATION, StepKind.EXCHANGE)
