"""The flips and half-turns within a step: where each happens, and the mark that it leaves."""

from itertools import compress
from math import cos, radians, sin
from typing import NamedTuple

from explorer.figures.drawings.paths.lattice import skyline
from explorer.figures.drawings.paths.scale import Scale
from explorer.figures.scene import styles
from explorer.figures.scene.shapes import (
    POINTS_PER_UNIT,
    Box,
    Circle,
    Curve,
    Group,
    Lines,
    Shape,
    segment,
)
from explorer.maths.bijections.changes import apply_leg
from explorer.maths.bijections.methods import exchange_in, legs_of, moves_of
from explorer.maths.bijections.moves.exchanges import Exchange, Flip
from explorer.maths.bijections.moves.names import Move
from explorer.maths.bijections.moves.restacking import pieces, stacked_side
from explorer.maths.bijections.moves.routes import ONLY_COPYING, Leg
from explorer.maths.bijections.traces import Trace
from explorer.maths.words.notation import Positions, Word
from explorer.maths.words.overlaps import runs

_LEAST_REACH = 0.3
# The arrow round a pivot: each of its four points as an angle in degrees, and a distance.
_ARC = ((180, 0.42), (127, 0.7014), (53, 0.7014), (-5, 0.42))


class Band(NamedTuple):
    """Part of a restacked run: some columns, from one height to another."""

    columns: range
    low: int
    high: int


class BandTurn(NamedTuple):
    """A band's half-turn, which leaves it one column to the side of where it stood."""

    before: Band
    after: Band

    @property
    def pivot(self) -> tuple[float, float]:
        before, after = self
        return (before.columns[0] + after.columns[-1] - 1) / 2, (before.high + after.low) / 2


class Turn(NamedTuple):
    move: Move
    columns: range
    """The columns of the run, or of the band once it has turned."""
    after: Word
    """The whole sequence just after the move, which a later move of the route may change again."""
    band: BandTurn | None = None
    axis: float | None = None
    """The height about which a flip reflects."""
    level: int = 0
    """A flip turns the columns under this height. It is 0 for a mirror, which has only an axis."""

    @property
    def centre(self) -> tuple[float, float]:
        """The pivot of a half-turn, or a point on a flip's axis, in columns and heights."""
        if self.band:
            return self.band.pivot
        first, last = self.after[self.columns[0] - 1], self.after[self.columns[-1] - 1]
        height = (first + last) / 2 if self.axis is None else self.axis
        return (self.columns.start + self.columns.stop) / 2 - 1, height


def turns_of(trace: Trace, number: int) -> list[Turn]:
    step = trace.steps[number]
    if number and (exchange := exchange_in(trace)):
        return exchange_turns(exchange, step.all_wanted, step.sequence)
    if not number or all(move in ONLY_COPYING for move in moves_of(trace, step)):
        return []
    sequence, turns = trace.steps[number - 1].sequence, []
    for leg in legs_of(trace, step):
        before, sequence = sequence, apply_leg(leg, sequence, step.positions)
        turns += turns_in(leg, step.positions, before, sequence)
    return turns


def exchange_turns(exchange: Exchange, positions: Positions, after: Word) -> list[Turn]:
    """The axis of each run, if the exchange reflects."""
    turns = []
    for marks in runs(positions, len(exchange.lesser)):
        columns = range(marks[0], marks[-1] + len(exchange.lesser))
        run = after[columns.start - 1 : columns.stop - 1]
        if (axis := exchange.axis(run)) is not None:
            level = exchange.level(run) if isinstance(exchange, Flip) else 0
            turns.append(Turn(Move.FLIP, columns, after, axis=axis, level=level))
    return turns


def turns_in(leg: Leg, positions: Positions, before: Word, after: Word) -> list[Turn]:
    length = len(leg.source)
    if exchange := leg.exchange:
        return exchange_turns(exchange, positions, after)
    if leg.move is not Move.RESTACKING:
        return _whole_turns(leg.move, positions, length, after)
    is_forward = stacked_side(leg.source, leg.target) == leg.source
    turns = []
    for piece in (each for run in runs(positions, length) for each in pieces(run, length)):
        # One end of a piece lies outside its band, and takes its value from the next piece.
        old, new = (piece[:-1], piece[1:]) if is_forward else (piece[1:], piece[:-1])
        turns.append(Turn(leg.move, new, after, BandTurn(_band(old, before), _band(new, after))))
    return turns


def _band(columns: range, sequence: Word) -> Band:
    return Band(columns, sequence[columns[-1] - 1], sequence[columns[0] - 1])


def _whole_turns(move: Move, positions: Positions, length: int, after: Word) -> list[Turn]:
    if move not in (Move.FLIP, Move.HALF_TURN, Move.LOOSE_HALF_TURN):
        return []
    turns = []
    for run in runs(positions, length):
        turn, top = Turn(move, range(run[0], run[-1] + length), after), after[run[0] - 1]
        turns.append(turn._replace(axis=(top - 1) / 2, level=top) if move is Move.FLIP else turn)
    return turns


def turn_marks(turn: Turn, scale: Scale) -> list[Shape]:
    """A flip's axis with an arrow across it, or a half-turn's pivot with an arrow round it."""
    middle, height = turn.centre
    if (
        not scale.base <= height <= scale.top
        or not scale.plotted.start <= middle < scale.plotted.stop - 1
    ):
        return []
    x, y = scale.x(middle), scale.y(height)
    shapes: list[Shape]
    if turn.move is Move.FLIP:
        ends = (
            max(turn.columns.start, scale.plotted.start) - 1,
            min(turn.columns.stop, scale.plotted.stop) - 1,
        )
        reach = max(min(0.55, y), _LEAST_REACH)
        shapes = [Lines(styles.FLIP_AXIS, [[(scale.x(end), y) for end in ends]])]
        shapes += [segment(styles.TURN, (x, y), (x, y + side * reach)) for side in (-1, 1)]
    else:
        a, b, c, d = (
            (x + far * cos(radians(angle)), y + far * sin(radians(angle))) for angle, far in _ARC
        )
        shapes = [Circle(styles.PIVOT, (x, y), 0.08), Curve(styles.TURN, (a, b, c, d))]
    outline = band_outline(turn.band.before, scale) if turn.band else []
    is_mirror = turn.move is Move.FLIP and not turn.level
    return [Group("turn-mark", outline + shapes, title=Move.MIRROR if is_mirror else turn.move)]


def band_outline(band: Band, scale: Scale) -> list[Shape]:
    shown = [at for at in band.columns if at in scale.plotted]
    if not shown:
        return []
    low, high = max(band.low, scale.base), min(band.high, scale.top)
    box = Box(scale.x(shown[0] - 1), scale.y(low), scale.x(shown[-1]), scale.y(high))
    return [Lines(styles.BAND_EDGE, [box.corners], closed=True)]


def turning_line(turn: Turn, scale: Scale) -> Group:
    """The part of the path that the player animates. A flip leaves out the columns that stay."""
    shown = [at for at in turn.columns if at in scale.plotted]
    parts = [skyline(turn.after, range(at, at + 1), scale) for at in shown]
    if turn.move is Move.FLIP:
        parts = list(compress(parts, (turn.after[at - 1] < turn.level for at in shown)))
    elif turn.band:
        band = turn.band.after
        inside = [band.low <= turn.after[at - 1] <= band.high for at in shown]
        parts = list(compress(parts, inside))
    else:
        parts = [[point for part in parts for point in part]]
    middle, height = turn.centre
    data = {
        "move": turn.move,
        "x": scale.x(middle) * POINTS_PER_UNIT,
        "y": -scale.y(height) * POINTS_PER_UNIT,
    }
    return Group("turning", [Lines(styles.TURNING, parts)] if any(parts) else [], data=data)
