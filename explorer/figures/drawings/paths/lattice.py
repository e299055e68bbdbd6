"""The underdiagonal lattice path of a sequence, and the paper that it is drawn on."""

from functools import lru_cache

from explorer.figures.drawings.look import Look
from explorer.figures.drawings.paths.scale import ENTRY_BASELINE, Scale, round_step
from explorer.figures.scene import styles
from explorer.figures.scene.formula import maths
from explorer.figures.scene.shapes import EPSILON, Box, Group, Label, Lines, Point, Row, Shape
from explorer.figures.scene.styles import Type
from explorer.maths.words.notation import Positions, Word

_LEAST_GRID_GAP = 0.7
_ROUNDING = 0.01
_THREE_DIGITS = 100
_MANY_STRIDES = 4


def skyline(sequence: Word, columns: range, scale: Scale, cell: float = 1) -> list[Point]:
    """The path over some columns. It has two points a column, so the player can blend any two."""
    run, rise = scale.cell * cell, scale.rise * cell
    entries = sequence[columns.start - 1 : columns.stop - 1]
    heights = {entry: scale.level(entry) * rise for entry in set(entries)}
    ys = [0.0] * (2 * len(entries))
    ys[::2] = ys[1::2] = list(map(heights.__getitem__, entries))
    return list(zip(_edges(columns, run), ys, strict=True))


@lru_cache(maxsize=256)
def _edges(columns: range, run: float) -> list[float]:
    return [x * run for column in columns for x in (column - 1, column)]


def area(outline: list[Point], floor: float = 0) -> list[Point]:
    """The polygon under a skyline."""
    return [(outline[0][0], floor), *outline, (outline[-1][0], floor)]


def line(sequence: Word, scale: Scale) -> Shape:
    return Lines(styles.LATTICE_PATH, [skyline(sequence, scale.plotted, scale)])


def entry_type(scale: Scale, look: Look) -> Type:
    is_long = len(scale.values) > _THREE_DIGITS and any(
        column[-1] >= _THREE_DIGITS for column in scale.values
    )
    return styles.LONG_ENTRY if is_long else look.entry_type


def entry_row(sequence: Word, scale: Scale, look: Look) -> Shape:
    entries, first = sequence[scale.left : scale.right], scale.columns.start
    type = entry_type(scale, look)
    return Row(type, (scale.middle(first), ENTRY_BASELINE), entries, first, scale.cell)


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


def paper(scale: Scale, look: Look, is_numbered: bool = True) -> list[Shape]:
    """The grid and the diagonal. A scale that keeps only the order of heights has neither."""
    return [] if scale.ranks else [_paper(scale.geometry, look, is_numbered)]


@lru_cache(maxsize=64)
def _paper(scale: Scale, look: Look, is_numbered: bool) -> Group:
    shapes = [_grid(scale)] if look.grid else []
    start, end = max(scale.left, scale.base), min(scale.right, scale.top)
    if look.diagonal and scale.is_under_diagonal and start < end:
        shapes.append(Lines(styles.DIAGONAL, [[(scale.x(k), scale.y(k)) for k in (start, end)]]))
    if is_numbered:
        shapes += level_numbers(scale, look, scale.x(scale.right))
    return Group("", shapes)


def level_numbers(scale: Scale, look: Look, x: float) -> list[Shape]:
    """The heights of the grid's lines, right of `x`, if they cannot be counted in squares."""
    if scale.ranks or not (scale.base or (scale.is_flattened and look.labelled)):
        return []
    return [
        Label(styles.POSITION, (x + 0.15, scale.y(y) - 0.12), maths(y), "start")
        for y in _levels(scale)
    ]


def row_names(scale: Scale, look: Look) -> list[Shape]:
    """The letters that name the rows of entries and positions, left of x = 0."""
    names = [
        ("entries-name", styles.NOTE, ENTRY_BASELINE, "ε"),
        ("positions-name", styles.POSITION, look.position_baseline, "i"),
    ]
    return [
        Group(name, [Label(type, (-0.45, y), maths(text))])
        for name, type, y, text in (names if scale.is_under_diagonal else names[1:])
    ]


def break_mark(x: float, size: float = 1) -> Shape:
    """Two strokes across the baseline, where entries are left out."""
    run, reach = 2 * 0.07 * size, 0.2 * size
    return Lines(styles.BREAK, [[(x - run, -reach), (x, reach)], [(x, -reach), (x + run, reach)]])


def position_pitch(scale: Scale, look: Look) -> float:
    """The narrowest column under which every position can be written."""
    return look.least.width(maths(len(scale.values)), styles.POSITION) + 0.22


def _fits_every_position(scale: Scale, look: Look) -> bool:
    pitch = position_pitch(scale, look)
    if look.has_one_ruler and len(scale.values) == 10:
        # The one number of two digits has only a narrower neighbour.
        pitch -= look.least.width(maths(0), styles.POSITION) / 2
    return pitch <= scale.cell + EPSILON


def has_bare_ruler(scale: Scale, look: Look) -> bool:
    """Whether only regular positions are numbered, which leaves nothing for a ring to go round."""
    return look.has_one_ruler and not _fits_every_position(scale, look)


def position_row(
    scale: Scale, look: Look, ringed: Positions = (), cited: Positions = ()
) -> list[Shape]:
    left, baseline = scale.x(scale.left), look.position_baseline
    shapes: list[Shape] = [Lines(styles.AXIS, [[(left, 0), (scale.x(scale.right), 0)]])]
    pitch = position_pitch(scale, look)
    if _fits_every_position(scale, look):
        start = left + scale.cell / 2, baseline
        row = Row(styles.POSITION, start, tuple(scale.columns), scale.left + 1, scale.cell)
        return [*shapes, row]
    # There is no room for every number. Ringed positions come first, then those that the step
    # cites, and then any others that keep clear: in a long row, multiples of a round number.
    stride = round_step(pitch, scale.cell)
    shown = [at for at in scale.columns if at in ringed]
    rounded = [at for at in scale.columns if at % stride == 0]
    others = rounded if len(scale.columns) > _MANY_STRIDES * stride else scale.columns
    if look.has_one_ruler:
        shown, cited, others = rounded or [scale.columns[0]], (), []
    for at in (*(at for at in cited if at in scale.columns), *others):
        gaps = (scale.x(abs(at - k)) - (0.1 if k in ringed else 0) for k in shown)
        if all(gap > pitch - _ROUNDING for gap in gaps):
            shown.append(at)
    return shapes + [
        Label(styles.POSITION, (scale.middle(at), baseline), maths(at)) for at in sorted(shown)
    ]


def _levels(scale: Scale) -> list[int]:
    """The heights that get a grid line, and a number when the plot is flattened or raised."""
    gap = _LEAST_GRID_GAP * (1 if scale.base or scale.is_flattened else scale.cell)
    step = round_step(scale.top - scale.base, scale.y(scale.top) / gap)
    top = min(scale.top, scale.right) if scale.is_under_diagonal else scale.top
    return [y for y in range(0, top + 1, step) if y >= scale.base]


def _grid(scale: Scale) -> Shape:
    """The grid, which for an inversion sequence stops at the diagonal."""
    left, right, x, y = scale.left, scale.right, scale.x, scale.y
    slant = scale.is_under_diagonal
    lines: list[list[Point]] = []
    lines += [
        [(x(max(left, k) if slant else left), y(k)), (x(right), y(k))] for k in _levels(scale)
    ]
    lines += [
        [(x(k), 0), (x(k), y(min(k, scale.top) if slant else scale.top))]
        for k in range(left, right + 1)
    ]
    return Lines(styles.GRID, [each for each in lines if each[0] != each[1]])
