"""The `path` figure: one sequence or pattern with any p and q marked, and no bijection."""

from typing import NamedTuple

from explorer.figures.parts.fitting import FittedPaths
from explorer.figures.parts.panel import LINE_GAP
from explorer.figures.parts.scale import Look, scale_for
from explorer.figures.parts.step_marks import Moment
from explorer.figures.scene.flow import paginated
from explorer.figures.scene.shapes import Room, Scene
from explorer.maths.bijections.traces import LETTERS, Letter, Step
from explorer.maths.errors import InputError
from explorer.maths.words.notation import Word, abbreviated, spell
from explorer.maths.words.patterns import checked_pair, occurrences
from explorer.maths.words.sequences import is_inversion_sequence

_GREATEST_ENTRY = 999


class MarkedWord(NamedTuple):
    word: Word
    p: Word | None = None
    q: Word | None = None

    @classmethod
    def checked(cls, word: Word, p: Word | None, q: Word | None) -> "MarkedWord":
        if not word:
            raise InputError("Enter a sequence, such as 0102.")
        for position, entry in enumerate(word, 1):
            if not 0 <= entry <= _GREATEST_ENTRY:
                raise InputError(
                    f"Entry {position} is {entry}, and must be from 0 to {_GREATEST_ENTRY}."
                )
        return cls(word, *checked_pair(p, q)) if p and q else cls(word, p, q)

    @property
    def step(self) -> Step:
        p_at, q_at = (occurrences(each, self.word) if each else () for each in (self.p, self.q))
        return Step(sequence=self.word, p_at=p_at, q_at=q_at)

    @property
    def patterns(self) -> dict[Letter, Word]:
        return {name: each for name, each in zip(LETTERS, (self.p, self.q), strict=True) if each}

    @property
    def title(self) -> str:
        named = "".join(f", {name} = {spell(each)}" for name, each in self.patterns.items())
        return f"Lattice path of {abbreviated(self.word)}{named}"


def path_figure(marked: MarkedWord, look: Look, room: Room, wrap: int | None = None) -> list[Scene]:
    step = marked.step
    scale = scale_for([step], len(marked.p or marked.q or marked.word))
    scale = scale._replace(is_under_diagonal=is_inversion_sequence(marked.word))
    lines = FittedPaths(scale, look, room, wrap=wrap).lines(Moment(step, marked.word))
    return paginated(lines, LINE_GAP, room.height)
