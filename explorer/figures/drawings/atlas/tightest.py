"""A move in its tightest case: a run that stands as high as the diagonal lets it."""

from typing import NamedTuple

from explorer.figures.drawings.atlas.moves import sample_run
from explorer.figures.drawings.atlas.orders import transfer_picture
from explorer.figures.drawings.look import LABELLED, Look
from explorer.figures.drawings.paths import lattice
from explorer.figures.drawings.paths.panel import stretch_shapes
from explorer.figures.drawings.paths.scale import ENTRY_BASELINE, Scale, scale_for
from explorer.figures.drawings.paths.step_marks import Moment
from explorer.figures.drawings.paths.turns import band_outline, turn_marks, turns_in
from explorer.figures.scene import styles
from explorer.figures.scene.formula import maths
from explorer.figures.scene.shapes import Circle, Group, Label, Lines, Scene, Shape, bounds, segment
from explorer.maths.bijections.changes import apply_leg
from explorer.maths.bijections.moves.names import Move
from explorer.maths.bijections.moves.routes import ONLY_COPYING, Leg, Route
from explorer.maths.bijections.traces import Step, differences
from explorer.maths.words.notation import Positions, Word, spell
from explorer.maths.words.overlaps import earliest_position, greatest_sequence

# Of the zeros before a run, more than so many are left out but for the last.
_MOST_ZEROS_SHOWN = 2
_BREAK_WIDTH = 0.8


class TightestCase(NamedTuple):
    leg: Leg
    sequence: Word
    image: Word
    before: Scene
    after: Scene

    @property
    def copies_heights(self) -> bool:
        """Whether the move only copies heights. The others turn some of a run."""
        return self.leg.move in ONLY_COPYING

    @property
    def raises_an_entry(self) -> bool:
        return any(new > old for old, new in zip(self.sequence, self.image, strict=True))


def tightest_cases(legs: Route, look: Look = LABELLED) -> list[TightestCase]:
    """The tightest case of each move of a route."""
    return [_tightest_case(leg, legs[0].source, legs[-1].target, look) for leg in legs]


def _tightest_case(leg: Leg, p: Word, q: Word, look: Look) -> TightestCase:
    if leg.move is Move.TRANSFER:
        # Its reason is the order that a run forces, and the diagonal plays no part in that.
        run, image, before_order, after_order = transfer_picture(leg)
        zeros = (0,) * (earliest_position(run) - 1)
        return TightestCase(leg, zeros + run, zeros + image, before_order, after_order)
    word, offsets = sample_run(leg.source)
    starts = tuple(at + earliest_position(word) - 1 for at in offsets)
    sequence = greatest_sequence(dict.fromkeys(starts, leg.source))
    image, ends = apply_leg(leg, sequence, starts), starts
    if leg.move is Move.LOOSE_HALF_TURN:
        ends = tuple(starts[0] + starts[-1] - at for at in reversed(starts))

    def marked(entries: Word, pattern: Word, positions: Positions) -> Step:
        # A pattern on the way is neither p nor q, so it is left untinted.
        p_at, q_at = (positions if pattern == each else () for each in (p, q))
        return Step(sequence=entries, p_at=p_at, q_at=q_at)

    old, new = marked(sequence, leg.source, starts), marked(image, leg.target, ends)
    scale = _scale([old, new], len(p), starts[0])
    if leg.move in ONLY_COPYING:
        before = _shapes(
            Moment(old, sequence), scale, starts[0], _copies(sequence, image, scale), look
        )
        after = _shapes(Moment(new, sequence), scale, starts[0], [], look)
    else:
        turns = turns_in(leg, ends, sequence, image)
        bands = [turn.band for turn in turns if turn.band]
        top = _level(sequence[starts[0] - 1], starts[0], len(sequence), scale)
        old_marks = [] if leg.exchange else [top]
        new_marks = list(old_marks)
        for band in bands:
            old_marks += band_outline(band.before, scale)
            new_marks += band_outline(band.after, scale)
        # A band's pivot would fall on the path.
        if not bands:
            new_marks += [mark for turn in turns for mark in turn_marks(turn, scale)]
        before = _shapes(Moment(old, sequence), scale, starts[0], old_marks, look)
        after = _shapes(Moment(new, image), scale, starts[0], new_marks, look)
    # One box for both, so that they stand on one baseline.
    box = bounds(before + after)
    return TightestCase(
        leg,
        sequence,
        image,
        Scene(before, box, f"{spell(leg.source)} in {spell(sequence)}"),
        Scene(after, box, f"{spell(leg.target)} in {spell(image)}"),
    )


def _scale(steps: list[Step], pattern_length: int, start: int) -> Scale:
    """Square cells, with room for the diagonal to pass above the tallest column."""
    n = len(steps[0].sequence)
    scale = scale_for(steps, pattern_length, tallest=n, spare=1)
    first = 1 if start - 1 <= _MOST_ZEROS_SHOWN else start - 1
    return scale.stretch(range(first, n + 1))


def _shapes(
    moment: Moment, scale: Scale, start: int, marks: list[Shape], look: Look
) -> list[Shape]:
    """A path with its marks, and a dot wherever its run touches the diagonal."""
    shapes = stretch_shapes(moment, scale, look) + marks
    shapes += [
        Circle(styles.PIVOT, (scale.x(entry), scale.y(entry)), 0.11)
        for position, entry in enumerate(moment.step.sequence, 1)
        if position >= start and entry == position - 1
    ]
    left = scale.x(scale.left)
    if scale.left:
        middle = left - _BREAK_WIDTH / 2
        shapes.append(Label(styles.POSITION, (middle, ENTRY_BASELINE), maths("⋯")))
        left -= _BREAK_WIDTH
    return [*shapes, Group("row-names", lattice.row_names(scale, look), (left, 0))]


def _copies(sequence: Word, image: Word, scale: Scale) -> list[Shape]:
    """An arrow for each entry that changes, and a level from where each raised one can copy."""
    shapes: list[Shape] = []
    # Entries that copy one column share a line, since dotted lines blur where they coincide.
    spans: dict[int, list[int]] = {}
    for position in differences(sequence, image):
        old, new = sequence[position - 1], image[position - 1]
        if new > old:
            alike = (at for at, entry in enumerate(sequence, 1) if entry == new)
            nearest = min(alike, key=lambda at: abs(at - position))
            spans.setdefault(nearest, [nearest]).append(position)
        x, clearance = scale.middle(position), 0.1 * (1 if new > old else -1)
        ends = (x, scale.y(old) + clearance), (x, scale.y(new) - clearance)
        shapes.append(segment(styles.COPY, *ends))
    return shapes + [
        _level(sequence[source - 1], min(span), max(span), scale) for source, span in spans.items()
    ]


def _level(height: int, first: int, last: int, scale: Scale) -> Shape:
    """A dotted line across some columns."""
    y = scale.y(height)
    return Lines(styles.EQUALITY, [[(scale.x(first - 1), y), (scale.x(last), y)]])
