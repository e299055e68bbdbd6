"""Small lattice paths: for the list of steps, the nodes of a tree and the atlas."""

from explorer.figures.drawings.paths.lattice import area, break_mark, skyline
from explorer.figures.drawings.paths.occurrences import overlap_patches
from explorer.figures.drawings.paths.scale import Scale, scale_for
from explorer.figures.entries import Stretches, count
from explorer.figures.scene import styles
from explorer.figures.scene.shapes import Box, Group, Hatch, Lines, Point, Scene, Shape
from explorer.maths.bijections.traces import LETTERS, Letter, Step
from explorer.maths.words.notation import Word

MOST_COLUMNS = 30
SMALL_BREAK = 1.5
_BREAK_SIZE = 0.45
# p and q are told apart without colour: one heavy bar, and two light ones lower down.
_BAR_DEPTHS = {"p": (0.104,), "q": (0.165, 0.235)}
SMALL_CELL = 0.26
# The next three are in columns.
_MARGIN = 0.2
_BAR_INSET = 0.15
_HATCH_GAP = 0.65
_LEAST_HATCH_GAP = 0.12


def small_path(
    step: Step,
    scale: Scale,
    grey: bool = False,
    cell: float = SMALL_CELL,
    shown: Stretches | None = None,
    bar_drop: float | None = 0,
) -> Scene:
    """A path of all the columns, or of some with breaks for the rest. Each is `cell` wide.

    The bars under occurrences stand `bar_drop` lower than on a page, and None leaves them out.
    """
    shapes: list[Shape] = []
    x, gap = 0.0, SMALL_BREAK * cell
    for columns in shown or (scale.columns,):
        if columns.start > 1:
            shapes.append(break_mark(x + gap / 2, _BREAK_SIZE))
            x += gap
        inner = _small_stretch(step, scale.stretch(columns), grey, cell, bar_drop)
        shapes.append(Group("stretch", inner, (x - (columns.start - 1) * cell, 0)))
        x += len(columns) * cell
    if columns.stop <= len(step.sequence):
        shapes.append(break_mark(x + gap / 2, _BREAK_SIZE))
        x += gap
    top = scale.y(scale.top) + _MARGIN
    return Scene(
        shapes, Box(-_MARGIN * cell, -0.286 - (bar_drop or 0), x + _MARGIN * cell, top * cell)
    )


def small_width(shown: Stretches, n: int) -> float:
    """The width of a small path with its breaks, in columns."""
    breaks = sum(each.start > 1 for each in shown) + (1 if shown[-1].stop <= n else 0)
    return count(shown) + SMALL_BREAK * breaks


def _small_stretch(
    step: Step, scale: Scale, grey: bool, cell: float, bar_drop: float | None
) -> list[Shape]:
    shapes: list[Shape] = []
    for letter in LETTERS:
        starts = scale.reaching(step.at(letter), scale.columns)
        spans = [scale.within(position, scale.columns) for position in starts]
        if not spans:
            continue
        areas = [area(skyline(step.sequence, columns, scale, cell)) for columns in spans]
        if grey and letter == "q":
            shapes += [
                Hatch(styles.HATCH, outline, gap=max(_HATCH_GAP * cell, _LEAST_HATCH_GAP))
                for outline in areas
            ]
        else:
            shapes.append(Lines(styles.TINT[letter], areas, closed=True))
        if bar_drop is not None:
            levels = [-depth - bar_drop for depth in _BAR_DEPTHS[letter]]
            bars = [bar for y in levels for bar in _bars(spans, y, cell)]
            shapes.append(Lines(styles.BAR[letter], bars))
    shapes += overlap_patches(step, scale, grey, cell)
    shapes.append(Lines(styles.SMALL_PATH, [skyline(step.sequence, scale.columns, scale, cell)]))
    return shapes


def _bars(spans: list[range], y: float, cell: float) -> list[list[Point]]:
    """One bar for each stretch that occurrences cover."""
    stretches = [[spans[0].start, spans[0].stop]]
    for span in spans[1:]:
        if span.start < stretches[-1][1]:
            stretches[-1][1] = span.stop
        else:
            stretches.append([span.start, span.stop])
    return [
        [((start - 1 + _BAR_INSET) * cell, y), ((stop - 1 - _BAR_INSET) * cell, y)]
        for start, stop in stretches
    ]


def placed(scene: Scene, centre: Point) -> Group:
    """A small drawing as part of a larger one."""
    left, bottom, right, top = scene.box
    offset = centre[0] - (left + right) / 2, centre[1] - (bottom + top) / 2
    return Group("small", scene.shapes, offset)


def pattern_thumbnail(pattern: Word, letter: Letter | None = None) -> Scene:
    """A pattern's small path, in neutral ink unless it is p or q."""
    length = len(pattern)
    scale = scale_for([Step(sequence=pattern, p_at=(), q_at=())], length)
    outline = skyline(pattern, scale.columns, scale, SMALL_CELL)
    tint = styles.TINT[letter] if letter else styles.BODY
    body = Lines(tint, [area(outline, -0.25 * SMALL_CELL)], closed=True)
    sides = -_MARGIN, -2 * _MARGIN, length + _MARGIN, length - 1 + _MARGIN
    return Scene(
        [body, Lines(styles.SMALL_PATH, [outline])], Box(*(side * SMALL_CELL for side in sides))
    )
