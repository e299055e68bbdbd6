"""The underdiagonal lattice path of a sequence, and the paper that it is drawn on."""

from explorer.figures.parts.scale import ENTRY_BASELINE, POSITION_BASELINE, Look, Scale, round_step
from explorer.figures.scene import styles
from explorer.figures.scene.formula import maths
from explorer.figures.scene.shapes import Group, Label, Lines, Point, Row, Shape
from explorer.maths.words.notation import Word

_ROW_NAME_GAP = 0.45
_LEAST_GRID_GAP = 0.7


def skyline(sequence: Word, columns: range, scale: Scale, cell: float = 1) -> list[Point]:
    """Two points for each column, so that any two steps can be blended point by point."""
    base, rise = scale.base, scale.rise * cell
    return [(x * cell, (sequence[i - 1] - base) * rise) for i in columns for x in (i - 1, i)]


def area(outline: list[Point], floor: float = 0) -> list[Point]:
    """The polygon under a skyline."""
    return [(outline[0][0], floor), *outline, (outline[-1][0], floor)]


def path(sequence: Word, scale: Scale, look: Look) -> list[Shape]:
    """The line, with the entries beneath it in the labelled look."""
    line = Lines(styles.LATTICE_PATH, [skyline(sequence, scale.plotted, scale)])
    if not look.labelled:
        return [line]
    entries, first = sequence[scale.left : scale.right], scale.columns.start
    type = styles.ENTRY if scale.top < 100 else styles.LONG_ENTRY
    return [line, Row(type, (first - 0.5, ENTRY_BASELINE), entries, first)]


def body(sequence: Word, scale: Scale) -> Shape:
    return Lines(styles.BODY, [area(skyline(sequence, scale.plotted, scale))], closed=True)


def backdrop(scale: Scale, look: Look) -> list[Shape]:
    """What is the same at every step."""
    return paper(scale, look) + (position_row(scale) if look.labelled else [])


def paper(scale: Scale, look: Look) -> list[Shape]:
    """The grid and the diagonal."""
    shapes = [_grid(scale)] if look.grid else []
    start, end = max(scale.left, scale.base), min(scale.right, scale.top)
    if look.diagonal and start < end:
        shapes.append(Lines(styles.DIAGONAL, [[(start, scale.y(start)), (end, scale.y(end))]]))
    if scale.base or (scale.rise < 1 and look.labelled):
        shapes += [
            Label(styles.POSITION, (scale.right + 0.15, scale.y(y) - 0.12), maths(y), "start")
            for y in _levels(scale)
        ]
    return shapes


def position_row(scale: Scale) -> list[Shape]:
    left = scale.left
    return [
        Lines(styles.AXIS, [[(left, 0), (scale.right, 0)]]),
        Group(
            "entries-name", [Label(styles.NOTE, (left - _ROW_NAME_GAP, ENTRY_BASELINE), maths("ε"))]
        ),
        Group(
            "positions-name",
            [Label(styles.POSITION, (left - _ROW_NAME_GAP, POSITION_BASELINE), maths("i"))],
        ),
        Row(styles.POSITION, (left + 0.5, POSITION_BASELINE), tuple(scale.columns), left + 1),
    ]


def _levels(scale: Scale) -> list[int]:
    """The heights that get a grid line, and a number when the plot is flattened or raised."""
    step = round_step(scale.top - scale.base, scale.y(scale.top) / _LEAST_GRID_GAP)
    return [y for y in range(0, min(scale.top, scale.right) + 1, step) if y >= scale.base]


def _grid(scale: Scale) -> Shape:
    """Under the diagonal only."""
    left, right = scale.left, scale.right
    lines: list[list[Point]] = []
    lines += [[(max(left, y), scale.y(y)), (right, scale.y(y))] for y in _levels(scale)]
    lines += [[(x, 0), (x, scale.y(min(x, scale.top)))] for x in range(left, right + 1)]
    return Lines(styles.GRID, [line for line in lines if line[0] != line[1]])
