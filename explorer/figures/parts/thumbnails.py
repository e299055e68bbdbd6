"""Small lattice paths: for the filmstrip, the nodes of a tree and the atlas."""

from explorer.figures.parts.excerpts import window
from explorer.figures.parts.lattice import area, skyline
from explorer.figures.parts.scale import Scale, scale_for
from explorer.figures.scene import styles
from explorer.figures.scene.shapes import Box, Hatch, Lines, Point, Scene, Shape
from explorer.maths.bijections.traces import LETTERS, Step, Trace
from explorer.maths.words.notation import Word

_MOST_COLUMNS = 30
# p and q are told apart without colour: a solid bar, and a broken one lower down.
_BAR_DEPTHS = {"p": 0.4, "q": 0.85}
_CELL = 0.26


def _small_path(step: Step, scale: Scale, grey: bool) -> list[Shape]:
    shapes: list[Shape] = []
    for letter in LETTERS:
        spans = [
            columns
            for position in step.at(letter)
            if (columns := scale.within(position, scale.columns))
        ]
        if not spans:
            continue
        areas = [area(skyline(step.sequence, columns, scale, _CELL)) for columns in spans]
        if grey and letter == "q":
            shapes += [Hatch(styles.HATCH, outline, gap=0.1) for outline in areas]
        else:
            shapes.append(Lines(styles.TINT[letter], areas, closed=True))
        shapes.append(Lines(styles.BAR[letter], _bars(spans, -_BAR_DEPTHS[letter] * _CELL)))
    return [
        *shapes,
        Lines(styles.SMALL_PATH, [skyline(step.sequence, scale.columns, scale, _CELL)]),
    ]


def _small_box(scale: Scale) -> Box:
    left, right, top = scale.left - 0.2, scale.right + 0.2, scale.y(scale.top) + 0.2
    return Box(left * _CELL, -1.1 * _CELL, right * _CELL, top * _CELL)


def _bars(spans: list[range], y: float) -> list[list[Point]]:
    """One bar for each stretch that occurrences cover, so that dashes do not fall on dashes."""
    stretches = [[spans[0].start, spans[0].stop]]
    for span in spans[1:]:
        if span.start < stretches[-1][1]:
            stretches[-1][1] = span.stop
        else:
            stretches.append([span.start, span.stop])
    return [[((start - 0.85) * _CELL, y), ((stop - 1.15) * _CELL, y)] for start, stop in stretches]


def step_thumbnail(trace: Trace, number: int, scale: Scale, grey: bool = False) -> Scene:
    part = scale.part(window(trace, number, _MOST_COLUMNS))
    return Scene(_small_path(trace.steps[number], part, grey), _small_box(part), "")


def pattern_thumbnail(pattern: Word) -> Scene:
    """In neutral ink, since a pattern on its own is neither p nor q."""
    length = len(pattern)
    scale = scale_for([Step(sequence=pattern, p_at=(), q_at=())], length)
    outline = skyline(pattern, scale.columns, scale, _CELL)
    shapes: list[Shape] = [
        Lines(styles.BODY, [area(outline, -0.25 * _CELL)], closed=True),
        Lines(styles.SMALL_PATH, [outline]),
    ]
    return Scene(
        shapes, Box(*(side * _CELL for side in (-0.2, -0.4, length + 0.2, length - 0.8))), ""
    )
