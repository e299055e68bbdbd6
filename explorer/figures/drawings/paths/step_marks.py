"""What a step did, drawn on its lattice path: changed entries, the set T, Algorithm 1's copy."""

from collections.abc import Sequence
from functools import lru_cache
from typing import NamedTuple

from explorer.figures.drawings.look import Look
from explorer.figures.drawings.paths.lattice import has_bare_ruler
from explorer.figures.drawings.paths.scale import ENTRY_BASELINE, Scale
from explorer.figures.drawings.paths.turns import Turn, turn_marks, turns_of
from explorer.figures.scene import styles
from explorer.figures.scene.formula import maths, say
from explorer.figures.scene.shapes import (
    Box,
    Circle,
    Curve,
    Group,
    Label,
    Lines,
    Point,
    Shape,
    bounds,
)
from explorer.figures.wording.phrases import LAST
from explorer.maths.bijections.methods import scan_of
from explorer.maths.bijections.reciprocal import Scan
from explorer.maths.bijections.traces import Copy, Step, Trace, differences
from explorer.maths.words.notation import Word

COPY_HEADROOM = 1.25
_CLEARANCE = 0.14
_NEW_INSET = 0.03
# An arrow's controls stand this high, and higher by so many times any column that it must clear.
_ARROW_LIFT = 0.85
_ARROW_LIFT_OVER = 1.45
_REGISTER_RISE = 0.9
_REGISTER_HALF = 0.3
_OFF_DIAGONAL = 0.42
# The register lies within so many columns of its target.
_REGISTER_REACH = 6


class Moment(NamedTuple):
    """What one lattice path shows."""

    step: Step
    before: Word
    """The sequence against which changes are marked."""
    scan: Scan | None = None
    shows_copy: bool = False
    turns: Sequence[Turn] = ()

    @classmethod
    def of(cls, trace: Trace, number: int, since: int | None = None) -> "Moment":
        """A step, with its changes since an earlier one: by default, the one before."""
        since = number - 1 if since is None else since
        before = trace.steps[max(since, 0)].sequence
        is_next = since == number - 1
        turns = turns_of(trace, number) if is_next else []
        return cls(trace.steps[number], before, scan_of(trace), is_next, turns)


def _ring_share(step: Step) -> float:
    """A ring's radius, as a share of the type's size: room for three digits, two or one."""
    if len(step.sequence) >= 100:
        return 0.9
    return 0.7 if max(step.all_wanted, default=0) >= 10 else 0.58


def under_marks(moment: Moment, scale: Scale, look: Look) -> list[Shape]:
    """Marks on the row of positions."""
    step, size = moment.step, look.position_size
    radius = size * _ring_share(step)
    middle = look.position_baseline + size * 0.325
    shapes: list[Shape] = [
        Circle(styles.WANTED_RING, (scale.middle(position), middle), radius)
        for position in step.all_wanted
        if position in scale.columns and not has_bare_ruler(scale, look)
    ]
    if moment.scan:
        shapes += _scan_band(step, moment.scan.direction, scale, middle, size * 0.55)
    return shapes


def over_marks(moment: Moment, scale: Scale, look: Look) -> list[Shape]:
    """Marks on the columns that have changed."""
    step, before, geometry = moment.step, moment.before, scale.geometry
    shapes: list[Shape] = [
        _change(position, before[position - 1], step.sequence[position - 1], geometry, look)
        for position in differences(before, step.sequence)
        if position in scale.columns
    ]
    if step.copy and moment.shows_copy and step.copy.target in scale.plotted:
        arrow = (
            _copy_from_last(step.copy, step.sequence, scale, look)
            if step.is_transient
            else _copy_across(step.copy, step.sequence, scale)
        )
        shapes.append(Group("copying", arrow))
    return shapes + [mark for turn in moment.turns for mark in turn_marks(turn, scale)]


@lru_cache(maxsize=1024)
def _change(position: int, old: int, new: int, scale: Scale, look: Look) -> Group:
    left, right, was, now = scale.x(position - 1), scale.x(position), scale.y(old), scale.y(new)
    inset = scale.x(0.07)
    ghost = [(left + inset, now), (left + inset, was), (right - inset, was), (right - inset, now)]
    wanted = 0.6 if new < 10 else 0.88
    width = min(wanted, scale.cell - 2 * _NEW_INSET)
    frame = Box.centred(((left + right) / 2, ENTRY_BASELINE + 0.18), width, 0.58)
    shapes: list[Shape] = [Lines(styles.CHANGED_ENTRY, [frame.corners], closed=True)]
    if position in scale.plotted:
        if look.grey:
            # With no colour, an outline would be taken for the path's own edge. So a stem leads up
            # the middle to a tick, with a halo against any hatching.
            middle, half = (left + right) / 2, scale.x(0.24)
            stem = [[(middle, now), (middle, was)], [(middle - half, was), (middle + half, was)]]
            # A halo stops short of the axis, which it would cut.
            upright = [(middle, max(y, _CLEARANCE)) for y in (now, was)]
            shapes += [
                Lines(styles.HALO, [upright, stem[1]] if old else [upright]),
                Lines(styles.GREY_OLD_HEIGHT, stem),
            ]
        else:
            shapes.append(Lines(styles.OLD_HEIGHT, [ghost]))
        shapes.append(
            Lines(styles.NEW_HEIGHT, [[(left + _NEW_INSET, now), (right - _NEW_INSET, now)]])
        )
    title = f"entry {position} was {old}"
    return Group("changed", shapes, title=title, data={"position": position})


def _scan_band(step: Step, direction: int, scale: Scale, middle: float, half: float) -> list[Shape]:
    """A pointed band behind the positions that the scan has reached."""
    if not step.copy:
        return []
    target = step.copy.target
    start, reached = (0, target) if direction > 0 else (len(step.sequence), target - 1)
    tail, tip = (min(max(x, scale.left), scale.right) for x in (start, reached))
    if tail == tip:
        return []
    neck = tip - direction * 0.2 if tip == reached else tip
    low, high = middle - half, middle + half
    band = [(tail, low), (neck, low), (tip, middle), (neck, high), (tail, high)]
    return [Lines(styles.SCAN, [[(scale.x(x), y) for x, y in band]], closed=True)]


def _height(entry: int, scale: Scale) -> float:
    """The y of an entry, kept within the plot, since an arrow may reach past the end of a line."""
    return scale.y(min(max(entry, scale.base), scale.top))


def _above(position: int, sequence: Word, scale: Scale) -> Point:
    return scale.middle(position), _height(sequence[position - 1], scale) + _CLEARANCE


def _highest(copy: Copy, sequence: Word, scale: Scale) -> float:
    low, high = sorted((copy.source, copy.target))
    return _height(max(sequence[low - 1 : high]), scale)


def copy_ceiling(moment: Moment, scale: Scale) -> float:
    """The most that the step's arrow can rise to."""
    copy, sequence = moment.step.copy, moment.step.sequence
    if not (copy and moment.shows_copy):
        return 0
    if moment.step.is_transient:
        first, last = max(copy.target - _REGISTER_REACH, 1), copy.target + _REGISTER_REACH
        near = sequence[first - 1 : last]
        over_columns = _height(max(near), scale) + _REGISTER_RISE
        return max(over_columns, _height(last, scale) + _OFF_DIAGONAL) + _REGISTER_HALF
    (arrow,) = _copy_across(copy, sequence, scale)
    return bounds([arrow]).top


def _copy_across(copy: Copy, sequence: Word, scale: Scale) -> list[Shape]:
    """An arrow from one column to another, clear of any that stands between."""
    start, end = _above(copy.source, sequence, scale), _above(copy.target, sequence, scale)
    lift = (
        end[1]
        + _ARROW_LIFT
        + _ARROW_LIFT_OVER * (_highest(copy, sequence, scale) + _CLEARANCE - end[1])
    )
    return [Curve(styles.COPY, (start, (start[0], lift), (end[0], lift), end))]


def _copy_from_last(copy: Copy, sequence: Word, scale: Scale, look: Look) -> list[Shape]:
    """An arrow from the register, which may show the value that it held before the step."""
    text = say(LAST, " was ", maths(sequence[copy.target - 1])) if look.tells_last else LAST
    end = _above(copy.target, sequence, scale)
    direction = 1 if copy.target > copy.source else -1
    width = look.least.width(text, styles.NOTE) + 0.25
    edge = scale.x(scale.left if direction > 0 else scale.right)
    if look.least.type and abs(end[0] - edge) < width:
        direction = -direction  # a fitted figure has no room beyond its line
    near = end[0] - direction * 0.7
    far = near - direction * width
    first, last = sorted(int(x / scale.cell) for x in (near, far))
    spanned = range(max(first, 0), min(last + 1, len(sequence)))
    y = _height(max(sequence[i] for i in (copy.target - 1, *spanned)), scale) + _REGISTER_RISE
    if look.diagonal and scale.is_under_diagonal and not scale.ranks:
        y = _clear_of_diagonal(y, min(near, far), max(near, far), scale)
    size = look.least.size(styles.NOTE)
    half = max(_REGISTER_HALF, 0.6 * size)
    frame = Box(min(near, far), y - half, max(near, far), y + half)
    return [
        Lines(styles.REGISTER, [frame.corners], closed=True),
        Label(styles.NOTE, ((near + far) / 2, y - size / 3), text),
        Curve(styles.COPY, ((near, y), (end[0], y), (end[0], y - 0.1), end)),
    ]


def _clear_of_diagonal(y: float, left: float, right: float, scale: Scale) -> float:
    """The height of the register's middle, raised over the diagonal if it would lie on it."""
    start, end = max(left / scale.cell, scale.base), min(right / scale.cell, scale.top)
    low, high = scale.y(start), scale.y(end)
    is_on_it = start < end and low - _OFF_DIAGONAL < y < high + _OFF_DIAGONAL
    return high + _OFF_DIAGONAL if is_on_it else y
