"""Pictures that belong to no trace: a word with its occurrences."""

from collections.abc import Sequence
from typing import NamedTuple

from explorer.figures.drawings.paths import lattice
from explorer.figures.drawings.paths.occurrences import ROW_PITCH, arcs_top, highlights
from explorer.figures.drawings.paths.panel import whole_path
from explorer.figures.drawings.paths.scale import LABELLED, PLAIN, scale_for
from explorer.figures.drawings.paths.step_marks import Moment
from explorer.figures.drawings.paths.turns import Turn, band_outline, turn_marks
from explorer.figures.scene import styles
from explorer.figures.scene.formula import maths
from explorer.figures.scene.shapes import Label, Scene, bounds, cropped
from explorer.maths.bijections.traces import LETTERS, Letter, Step
from explorer.maths.errors import InputError
from explorer.maths.words.notation import Word, abbreviated, spell
from explorer.maths.words.overlaps import Overlap
from explorer.maths.words.patterns import checked_pair, occurrences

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


def sequence_picture(sequence: Word, p: Word, q: Word) -> Scene:
    """An inversion sequence on its grid, with every occurrence."""
    step = MarkedWord(sequence, p, q).step
    shapes = whole_path(Moment(step, sequence), scale_for([step], len(p), spare=1), LABELLED)
    return cropped(shapes, f"Lattice path of {spell(sequence)}")


def word_picture(step: Step, pattern_length: int, title: str, turns: Sequence[Turn] = ()) -> Scene:
    """A word that need not fit under the diagonal, with its entries written above it."""
    scale = scale_for([step], pattern_length)
    shapes = [lattice.body(step.sequence, scale), *highlights(step, scale, PLAIN)]
    shapes.append(lattice.line(step.sequence, scale))
    shapes += [
        Label(styles.ENTRY, (index + 0.5, scale.y(entry) + 0.2), maths(entry))
        for index, entry in enumerate(step.sequence)
    ]
    # A band's pivot would fall on the entries.
    marks = (band_outline(turn, scale) or turn_marks(turn, scale) for turn in turns)
    shapes += [mark for each in marks for mark in each]
    # Always room for two rows of arcs, so that pictures side by side share a baseline.
    return Scene(
        shapes,
        bounds(shapes)._replace(bottom=arcs_top(PLAIN) - max(scale.rows, 2) * ROW_PITCH),
        title,
    )


def pattern_picture(pattern: Word) -> Scene:
    return word_picture(
        Step(sequence=pattern, p_at=(1,), q_at=()),
        len(pattern),
        f"Lattice path of {spell(pattern)}",
    )


def overlap_picture(overlap: Overlap, p: Word, q: Word | None = None) -> Scene:
    """The two occurrences of an overlap, in the least word that holds them."""
    starts = ((1, overlap.first), (1 + overlap.shift, overlap.second))
    p_at, q_at = (tuple(at for at, pattern in starts if pattern == each) for each in (p, q))
    title = f"{spell(overlap.first)} running into {spell(overlap.second)} in {spell(overlap.word)}"
    return word_picture(Step(sequence=overlap.word, p_at=p_at, q_at=q_at), len(p), title)
