"""Pictures that belong to no trace: a word with its occurrences."""

from collections.abc import Sequence

from explorer.figures.kinds.path import MarkedWord
from explorer.figures.parts import lattice
from explorer.figures.parts.occurrences import ROW_PITCH, arcs_top, highlights
from explorer.figures.parts.panel import whole_path
from explorer.figures.parts.scale import LABELLED, PLAIN, scale_for
from explorer.figures.parts.step_marks import Moment
from explorer.figures.parts.turns import Turn, turn_marks
from explorer.figures.scene import styles
from explorer.figures.scene.formula import maths
from explorer.figures.scene.shapes import Label, Scene, bounds, cropped
from explorer.maths.bijections.traces import Step
from explorer.maths.words.notation import Word, spell
from explorer.maths.words.overlaps import Overlap


def sequence_picture(sequence: Word, p: Word | None = None, q: Word | None = None) -> Scene:
    """An inversion sequence on its grid, with every occurrence of any patterns given."""
    step = MarkedWord(sequence, p, q).step
    scale = scale_for([step], len(p or sequence), spare=1)
    return cropped(
        whole_path(Moment(step, sequence), scale, LABELLED), f"Lattice path of {spell(sequence)}"
    )


def word_picture(step: Step, pattern_length: int, title: str, turns: Sequence[Turn] = ()) -> Scene:
    """A word that need not fit under the diagonal, with its entries written above it."""
    scale = scale_for([step], pattern_length)
    shapes = [lattice.body(step.sequence, scale), *highlights(step, scale, PLAIN)]
    shapes.append(lattice.line(step.sequence, scale))
    shapes += [
        Label(styles.ENTRY, (index + 0.5, scale.y(entry) + 0.2), maths(entry))
        for index, entry in enumerate(step.sequence)
    ]
    shapes += [mark for turn in turns for mark in turn_marks(turn, scale)]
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
