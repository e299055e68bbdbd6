"""Each move and exchange: its name, the statement that proves it, and the words for it."""

from enum import StrEnum
from typing import NamedTuple


class Move(StrEnum):
    """The moves, in order of preference. A value is the move's name in JSON."""

    LEFT_SCAN = "left scan"
    RIGHT_SCAN = "right scan"
    FLIP = "flip"
    HALF_TURN = "half-turn"
    ONE_PATTERN = "one pattern"
    RESTACKING = "restacking"
    LOW_FLIP = "low flip"
    MIRROR = "mirror"
    IN_PLACE = "change in place"
    LOOSE_HALF_TURN = "loose half-turn"
    """With several close shifts it keeps the number of marked occurrences, but not their places."""
    TRANSFER = "transfer"


ROUTE_OF_SCANS = "route of scans"
"""The one exchange that is not also a move."""


class About(NamedTuple):
    statement: str
    noun: str
    """What follows “by” on a pair's page."""
    action: str = ""
    """What follows “by” in the sentence of a step, if the noun would not say enough."""

    @property
    def means(self) -> str:
        return self.action or self.noun


ABOUT: dict[str, About] = {
    Move.LEFT_SCAN: About("Lemma 1", "a scan from the left"),
    Move.RIGHT_SCAN: About("Lemma 1", "a scan from the right"),
    Move.FLIP: About(
        "Lemma 2", "a flip", "flipping what lies under each run’s top about its middle line"
    ),
    Move.HALF_TURN: About("Lemma 3", "a half-turn", "turning each run through 180°"),
    Move.LOOSE_HALF_TURN: About("Lemma 3", "a half-turn"),
    Move.RESTACKING: About("Lemma 4", "restacking", "turning each band of a run through 180°"),
    Move.ONE_PATTERN: About(
        "Lemma 5", "the run as one pattern", "treating each run as one pattern"
    ),
    Move.LOW_FLIP: About("Lemma 12", "a low flip"),
    Move.MIRROR: About("Lemma 13", "a mirror"),
    Move.IN_PLACE: About("Lemma 14", "a change in place"),
    ROUTE_OF_SCANS: About("Lemma 15", "a route of scans"),
    Move.TRANSFER: About("Theorem 18", "the transfer", "a transfer of the rises in each run"),
}
