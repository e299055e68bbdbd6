"""What a step did, drawn on its lattice path: changed entries, the set T, Algorithm 1's copy."""

from explorer.figures.parts.scale import ENTRY_BASELINE, POSITION_BASELINE, Scale
from explorer.figures.scene import styles
from explorer.figures.scene.formula import maths, words
from explorer.figures.scene.shapes import (
    Box,
    Circle,
    Curve,
    Group,
    Label,
    Lines,
    Point,
    Shape,
    text_width,
)
from explorer.maths.bijections.methods import scan_of
from explorer.maths.bijections.traces import Copy, Trace, differences
from explorer.maths.words.notation import Word

COPY_HEADROOM = 1.25
_POSITION_MIDDLE = POSITION_BASELINE + 0.13
_CLEARANCE = 0.14


def under_marks(trace: Trace, number: int, scale: Scale) -> list[Shape]:
    """Marks on the rows of entries and positions."""
    step = trace.steps[number]
    radius = 0.28 if len(step.sequence) < 100 else 0.36
    shapes: list[Shape] = [
        Circle(styles.WANTED_RING, (position - 0.5, _POSITION_MIDDLE), radius)
        for position in step.wanted
        if position in scale.columns
    ]
    if scan := scan_of(trace):
        shapes += _scan_band(step.copy, scan.direction, len(step.sequence), scale)
    return shapes


def over_marks(trace: Trace, number: int, since: int, scale: Scale) -> list[Shape]:
    """Marks on the columns that differ from the step `since`."""
    before, step = trace.steps[max(since, 0)].sequence, trace.steps[number]
    shapes: list[Shape] = [
        _change(position, before[position - 1], step.sequence[position - 1], scale)
        for position in differences(before, step.sequence)
        if position in scale.columns
    ]
    if step.copy and since == number - 1 and step.copy.target in scale.plotted:
        draw = _copy_from_last if step.is_transient else _copy_across
        shapes.append(Group("copying", draw(step.copy, step.sequence, scale)))
    return shapes


def _change(position: int, old: int, new: int, scale: Scale) -> Group:
    left, right, was, now = position - 1, position, scale.y(old), scale.y(new)
    inset = 0.07
    ghost = [(left + inset, now), (left + inset, was), (right - inset, was), (right - inset, now)]
    half = 0.3 if new < 10 else 0.44
    frame = Box(left + 0.5 - half, ENTRY_BASELINE - 0.11, left + 0.5 + half, ENTRY_BASELINE + 0.47)
    shapes: list[Shape] = [Lines(styles.CHANGED_ENTRY, [frame.corners], closed=True)]
    if position in scale.plotted:
        shapes.append(Lines(styles.OLD_HEIGHT, [ghost]))
        shapes.append(Lines(styles.NEW_HEIGHT, [[(left + 0.03, now), (right - 0.03, now)]]))
    title = f"entry {position} was {old}"
    return Group("changed", shapes, title=title, data={"position": position})


def _scan_band(copy: Copy | None, direction: int, n: int, scale: Scale) -> list[Shape]:
    """A pointed band behind the positions that the scan has reached."""
    start = 0 if direction > 0 else n
    reached = copy.target - (direction < 0) if copy else start + direction * 0.2
    tail, tip = (min(max(x, scale.left), scale.right) for x in (start, reached))
    if tail == tip:
        return []
    neck = tip - direction * 0.2 if tip == reached else tip
    low, high = _POSITION_MIDDLE - 0.22, _POSITION_MIDDLE + 0.22
    band = [(tail, low), (neck, low), (tip, _POSITION_MIDDLE), (neck, high), (tail, high)]
    return [Lines(styles.SCAN, [band], closed=True)]


def _height(entry: int, scale: Scale) -> float:
    """An arrow may reach past the end of a line, to a column that the scale was not fitted to."""
    return scale.y(min(max(entry, scale.base), scale.top))


def _above(position: int, sequence: Word, scale: Scale) -> Point:
    return position - 0.5, _height(sequence[position - 1], scale) + _CLEARANCE


def _highest(copy: Copy, sequence: Word, scale: Scale) -> float:
    low, high = sorted((copy.source, copy.target))
    return _height(max(sequence[low - 1 : high]), scale)


def _copy_across(copy: Copy, sequence: Word, scale: Scale) -> list[Shape]:
    """An arrow from one column to another, clear of any that stands between."""
    start, end = _above(copy.source, sequence, scale), _above(copy.target, sequence, scale)
    lift = end[1] + 0.85 + 1.45 * (_highest(copy, sequence, scale) + _CLEARANCE - end[1])
    return [Curve(styles.COPY, (start, (start[0], lift), (end[0], lift), end))]


def _copy_from_last(copy: Copy, sequence: Word, scale: Scale) -> list[Shape]:
    """An arrow from the register, which shows the value that it held before the step."""
    text = words("last was ") + maths(sequence[copy.target - 1])
    end = _above(copy.target, sequence, scale)
    direction = 1 if copy.target > copy.source else -1
    near = end[0] - direction * 0.7
    far = near - direction * (text_width(text, styles.NOTE) + 0.25)
    spanned = range(max(int(min(near, far)), 0), min(int(max(near, far)) + 1, len(sequence)))
    y = _height(max(sequence[i] for i in (copy.target - 1, *spanned)), scale) + 0.9
    frame = Box(min(near, far), y - 0.3, max(near, far), y + 0.3)
    return [
        Lines(styles.REGISTER, [frame.corners], closed=True),
        Label(styles.NOTE, ((near + far) / 2, y - 0.14), text),
        Curve(styles.COPY, ((near, y), (end[0], y), (end[0], y - 0.1), end)),
    ]
