"""What a method says of itself, so that nothing else need ask for its name."""

from enum import Enum, auto
from typing import TYPE_CHECKING, NamedTuple

from explorer.maths.words.notation import Word

if TYPE_CHECKING:
    from explorer.maths.bijections.traces import Step


class Promise(Enum):
    """Where the occurrences are in the image."""

    Q_WHERE_P_WAS = auto()
    EXCHANGED = auto()
    """And p where q was."""

    def is_kept(self, start: "Step", end: "Step") -> bool:
        exchanged = self is Promise.Q_WHERE_P_WAS or end.p_at == start.q_at
        return exchanged and end.q_at == start.p_at


class StepKind(Enum):
    """What one step is."""

    PLAIN = auto()
    """Nothing is known of it but the sequence that it reaches."""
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
    """What a method claims for one pair. The defaults claim nothing but its aim."""

    promise: Promise = Promise.Q_WHERE_P_WAS
    is_bijection: bool = False
    """Proved for every n, so that a verdict may rest on it."""
    collision: tuple[Word, Word] | None = None
    """Two sequences with one image, if the map is refuted. With neither claim, it is not known."""
    step_kind: StepKind = StepKind.PLAIN
    follows_route: bool = False
    """Whether each step is our change φ≥T, whose moves can then be named and drawn."""

    @property
    def has_calls(self) -> bool:
        return self.step_kind in (StepKind.APPLICATION, StepKind.EXCHANGE)
