"""The one record that every method yields, and a whole run of them."""

from dataclasses import dataclass, field
from functools import cached_property
from html import escape
from importlib import import_module
from itertools import compress, count, starmap
from operator import ne
from typing import Any, Literal, NamedTuple

from explorer.maths.bijections.traits import Traits
from explorer.maths.words.notation import Positions, Word

Letter = Literal["p", "q"]
LETTERS: tuple[Letter, Letter] = ("p", "q")


def other(letter: Letter) -> Letter:
    return "q" if letter == "p" else "p"


class Copy(NamedTuple):
    """One replacement by Algorithm 1."""

    target: int
    """The position of the replaced entry."""
    source: int
    """The position that the value came from; by way of `last` for a transient occurrence."""
    last: int
    """The register afterwards, which holds the value that was replaced."""
    transient: Positions
    """The transient occurrences in the new sequence."""


class Step(NamedTuple):
    """A sequence on the way from input to image, and how it was reached."""

    sequence: Word
    p_at: Positions
    q_at: Positions
    depth: int = 0
    inverse: bool = False
    """Whether the step turned q into p."""
    positions: Positions = ()
    """The occurrences that the step acted on."""
    sought: Letter | None = None
    """The pattern that should come to occur at `wanted` and nowhere else."""
    wanted: Positions = ()
    case: str | None = None
    """In a reciprocal step: "original" or "transient", then the letter of the pattern."""
    copy: Copy | None = None
    other_wanted: Positions | None = None
    """In an exchange, where the other pattern is sought. The step acted on those positions too."""

    def at(self, letter: Letter) -> Positions:
        return self.p_at if letter == "p" else self.q_at

    @property
    def goals(self) -> dict[Letter, Positions]:
        """Each pattern that is sought, with where it should occur."""
        if self.sought is None:
            return {}
        goals = {self.sought: self.wanted}
        if self.other_wanted is not None:
            goals[other(self.sought)] = self.other_wanted
        return goals

    def extra_of(self, letter: Letter) -> Positions:
        wanted = self.goals.get(letter)
        return () if wanted is None else tuple(sorted(set(self.at(letter)).difference(wanted)))

    @property
    def extra(self) -> Positions:
        """The unwanted occurrences of what is sought, which force more work."""
        return tuple(sorted(self.extra_of("p") + self.extra_of("q")))

    @property
    def sets(self) -> tuple[Positions, ...]:
        """The sets that name the step's map: one, or two in an exchange."""
        return (
            (self.positions,) if self.other_wanted is None else (self.positions, self.other_wanted)
        )

    @property
    def all_wanted(self) -> Positions:
        return tuple(sorted(self.wanted + (self.other_wanted or ())))

    @property
    def is_transient(self) -> bool:
        return self.case is not None and self.case.startswith("transient")

    @property
    def acted_on(self) -> Letter:
        """The pattern that stood at `positions` before the step."""
        return "q" if self.inverse else "p"


@dataclass(frozen=True)
class Trace:
    """A finished run. `steps[0]` is the input, so a step's number is its index."""

    method: str
    p: Word
    q: Word
    steps: tuple[Step, ...]
    traits: Traits | None = field(default=None, repr=False, compare=False)
    """What its method claims. Read it with `traits_of`, since a trace made by hand has none."""

    @property
    def input(self) -> Word:
        return self.steps[0].sequence

    @property
    def output(self) -> Word:
        return self.steps[-1].sequence

    @property
    def length(self) -> int:
        """The number of steps after the input."""
        return len(self.steps) - 1

    @cached_property
    def depth(self) -> int:
        return max(step.depth for step in self.steps)

    def changed(self, number: int) -> Positions:
        """The positions whose entries this step altered."""
        return differences(self.steps[max(number - 1, 0)].sequence, self.steps[number].sequence)

    def _log(self) -> str:
        # The words for a step belong to the figures, which only a notebook makes this load.
        return str(import_module("explorer.figures.wording.log").opening_of_log(self))

    def _repr_pretty_(self, printer: Any, is_cycle: bool) -> None:
        printer.text(self._log())

    def _repr_html_(self) -> str:
        return f"<pre>{escape(self._log())}</pre>"


def differences(first: Word, second: Word) -> Positions:
    return tuple(compress(count(1), starmap(ne, zip(first, second, strict=True))))
