"""The underdiagonal lattice path of a sequence, and the paper that it is drawn on."""

from explorer.figures.parts.scale import ENTRY_BASELINE, Look, Scale, round_step
from explorer.figures.scene import styles
from explorer.figures.scene.formula import maths
from explorer.figures.scene.shapes import Box, Group, Label, Lines, Point, Row, Shape
from explorer.maths.words.notation import Positions, Word

_ROW_NAME_GAP = 0.45
_LEAST_GRID_GAP, _NUMBER_GAP = 0.7, 0.22


def skyline(sequence: Word, columns: range, scale: Scale, cell: float = 1) -> list[Point]:
    """Two points for each column, so that any two steps can be blended point by point."""
    base, run, rise = scale.base, scale.cell * cell, scale.rise * cell
    return [(x * run, (sequence[i - 1] - base) * rise) for i in columns for x in (i - 1, i)]


def area(outline: list[Point], floor: float = 0) -> list[Point]:
    """The polygon under a skyline."""
    return [(outline[0][0], floor), *outline, (outline[-1][0], floor)]


def line(sequence: Word, scale: Scale) -> Shape:
    return Lines(styles.LATTICE_PATH, [skyline(sequence, scale.plotted, scale)])


def entry_row(sequence: Word, scale: Scale) -> Shape:
    entries, first = sequence[scale.left : scale.right], scale.columns.start
    type = styles.ENTRY if scale.top < 100 else styles.LONG_ENTRY
    return Row(type, (scale.x(first - 0.5), ENTRY_BASELINE), entries, first, scale.cell)


def body(sequence: Word, scale: Scale) -> Shape:
    return Lines(styles.BODY, [area(skyline(sequence, scale.plotted, scale))], closed=True)


def handles(scale: Scale) -> Group:
    """An unpainted strip over each column, by which a page lets it be taken hold of."""
    top = scale.y(scale.top) + 0.25
    strips: list[Shape] = [
        Lines(styles.HANDLE, [Box(position - 1, -0.3, position, top).corners], closed=True)
        for position in scale.columns
    ]
    return Group("handles", strips)


def paper(scale: Scale, look: Look) -> list[Shape]:
    """The grid and the diagonal."""
    shapes = [_grid(scale)] if look.grid else []
    start, end = max(scale.left, scale.base), min(scale.right, scale.top)
    if look.diagonal and scale.is_under_diagonal and start < end:
        shapes.append(Lines(styles.DIAGONAL, [[(scale.x(k), scale.y(k)) for k in (start, end)]]))
    if scale.base or (scale.is_flattened and look.labelled):
        x = scale.x(scale.right) + 0.15
        shapes += [
            Label(styles.POSITION, (x, scale.y(y) - 0.12), maths(y), "start")
            for y in _levels(scale)
        ]
    return shapes


def position_row(scale: Scale, look: Look, ringed: Positions = ()) -> list[Shape]:
    left, baseline = scale.x(scale.left), look.position_baseline
    name = left - _ROW_NAME_GAP
    shapes: list[Shape] = [Lines(styles.AXIS, [[(left, 0), (scale.x(scale.right), 0)]])]
    if scale.is_under_diagonal:
        shapes.append(
            Group("entries-name", [Label(styles.NOTE, (name, ENTRY_BASELINE), maths("ε"))])
        )
    shapes.append(Group("positions-name", [Label(styles.POSITION, (name, baseline), maths("i"))]))
    pitch = look.floor.width(maths(len(scale.extremes)), styles.POSITION) + _NUMBER_GAP
    if pitch <= scale.cell:
        start = left + scale.cell / 2, baseline
        return [
            *shapes,
            Row(styles.POSITION, start, tuple(scale.columns), scale.left + 1, scale.cell),
        ]
    # Too crowded: only the ringed positions, and round numbers that keep clear of them.
    stride = round_step(pitch, scale.cell)
    return shapes + [
        Label(styles.POSITION, (scale.x(at - 0.5), baseline), maths(at))
        for at in scale.columns
        if at in ringed
        or (at % stride == 0 and all(scale.x(abs(at - k)) > pitch + 0.1 for k in ringed))
    ]


def _levels(scale: Scale) -> list[int]:
    """The heights that get a grid line, and a number when the plot is flattened or raised."""
    gap = _LEAST_GRID_GAP * (1 if scale.base or scale.is_flattened else scale.cell)
    step = round_step(scale.top - scale.base, scale.y(scale.top) / gap)
    top = min(scale.top, scale.right) if scale.is_under_diagonal else scale.top
    return [y for y in range(0, top + 1, step) if y >= scale.base]


def _grid(scale: Scale) -> Shape:
    """An inversion sequence has it under the diagonal only."""
    left, right, x, y = scale.left, scale.right, scale.x, scale.y
    slant = scale.is_under_diagonal
    lines: list[list[Point]] = []
    lines += [[(x(max(left, k * slant)), y(k)), (x(right), y(k))] for k in _levels(scale)]
    lines += [
        [(x(k), 0), (x(k), y(min(k, scale.top) if slant else scale.top))]
        for k in range(left, right + 1)
    ]
    return Lines(styles.GRID, [each for each in lines if each[0] != each[1]])
