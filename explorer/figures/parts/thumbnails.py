"""Small lattice paths: for the list of steps, the nodes of a tree and the atlas."""

from explorer.figures.parts.excerpts import window
from explorer.figures.parts.lattice import area, skyline
from explorer.figures.parts.occurrences import overlap_patches
from explorer.figures.parts.scale import Scale, scale_for
from explorer.figures.scene import styles
from explorer.figures.scene.shapes import Box, Group, Hatch, Lines, Point, Scene, Shape
from explorer.maths.bijections.traces import LETTERS, Letter, Step, Trace
from explorer.maths.words.notation import Word

MOST_COLUMNS = 30
# p and q are told apart without colour: one heavy bar, and two light ones lower down.
_BAR_DEPTHS = {"p": (0.104,), "q": (0.168, 0.221)}
_CELL, _FOOT = 0.26, 0.286


def small_path(step: Step, scale: Scale, grey: bool = False, cell: float = _CELL) -> Scene:
    """The columns of `scale`, each `cell` wide."""
    shapes: list[Shape] = []
    for letter in LETTERS:
        spans = [
            columns
            for position in step.at(letter)
            if (columns := scale.within(position, scale.columns))
        ]
        if not spans:
            continue
        areas = [area(skyline(step.sequence, columns, scale, cell)) for columns in spans]
        if grey and letter == "q":
            shapes += [Hatch(styles.HATCH, outline, gap=0.1) for outline in areas]
        else:
            shapes.append(Lines(styles.TINT[letter], areas, closed=True))
        bars = [bar for depth in _BAR_DEPTHS[letter] for bar in _bars(spans, -depth, cell)]
        shapes.append(Lines(styles.BAR[letter], bars))
    shapes += overlap_patches(step, scale, grey, cell)
    shapes.append(Lines(styles.SMALL_PATH, [skyline(step.sequence, scale.columns, scale, cell)]))
    left, right, top = scale.left - 0.2, scale.right + 0.2, scale.y(scale.top) + 0.2
    return Scene(shapes, Box(left * cell, -_FOOT, right * cell, top * cell), "")


def _bars(spans: list[range], y: float, cell: float) -> list[list[Point]]:
    """One bar for each stretch that occurrences cover."""
    stretches = [[spans[0].start, spans[0].stop]]
    for span in spans[1:]:
        if span.start < stretches[-1][1]:
            stretches[-1][1] = span.stop
        else:
            stretches.append([span.start, span.stop])
    return [[((start - 0.85) * cell, y), ((stop - 1.15) * cell, y)] for start, stop in stretches]


def step_thumbnail(trace: Trace, number: int, scale: Scale, grey: bool = False) -> Scene:
    return small_path(trace.steps[number], scale.part(window(trace, number, MOST_COLUMNS)), grey)


def placed(scene: Scene, centre: Point) -> Group:
    """A small drawing as part of a larger one."""
    left, bottom, right, top = scene.box
    offset = centre[0] - (left + right) / 2, centre[1] - (bottom + top) / 2
    return Group("small", scene.shapes, offset)


def pattern_thumbnail(pattern: Word, letter: Letter | None = None) -> Scene:
    """In neutral ink, unless the pattern is p or q."""
    length = len(pattern)
    scale = scale_for([Step(sequence=pattern, p_at=(), q_at=())], length)
    outline = skyline(pattern, scale.columns, scale, _CELL)
    shapes: list[Shape] = [
        Lines(
            styles.TINT[letter] if letter else styles.BODY,
            [area(outline, -0.25 * _CELL)],
            closed=True,
        ),
        Lines(styles.SMALL_PATH, [outline]),
    ]
    return Scene(
        shapes, Box(*(side * _CELL for side in (-0.2, -0.4, length + 0.2, length - 0.8))), ""
    )
