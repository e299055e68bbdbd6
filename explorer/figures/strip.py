"""The `strip` figure: steps in a grid at one scale, each under the map that leads to it."""

from itertools import pairwise
from math import ceil

from ..maths.calls import Call
from ..maths.records import Trace
from . import styles
from .formula import Formula, maths
from .layout import Look
from .naming import call_name, phi, short_set, step_name
from .scene import Group, Label, Shape, bounds, text_width
from .step import figure_scale, panel

_COLUMN_GAP, _ROW_GAP, _HEADING_GAP = 1.0, 0.7, 0.5


def strip(
    trace: Trace, numbers: list[int], look: Look, wrap: int, room: float, columns: int | None
) -> list[Shape]:
    """With as many columns as fit in `room` units, unless their number is given."""
    scale = figure_scale(trace, wrap)
    moves = list(pairwise([numbers[0] - 1, *numbers]))
    panels = [panel(trace, number, previous, scale, look, wrap) for previous, number in moves]
    boxes = [bounds(shapes) for shapes in panels]
    headings = [_heading(trace, number, previous, look) for previous, number in moves]
    pitch = max(box.width for box in boxes)
    pitch = max(pitch, *(bounds(heading).width for heading in headings)) + _COLUMN_GAP
    if columns is None:
        most = max(1, int((room + _COLUMN_GAP) / pitch))
        columns = ceil(len(numbers) / ceil(len(numbers) / most))

    shapes: list[Shape] = []
    ceiling = 0.0
    for start in range(0, len(numbers), columns):
        row = range(start, min(start + columns, len(numbers)))
        above = max(boxes[index].top for index in row) + _HEADING_GAP
        baseline = ceiling - above - styles.TEXT.size
        for index in row:
            heading = Group("heading", headings[index], (0, above))
            offset = ((index - start) * pitch, baseline)
            shapes.append(
                Group("panel", [heading, *panels[index]], offset, f"step {numbers[index]}")
            )
        ceiling = baseline + min(boxes[index].bottom for index in row) - _ROW_GAP
    return shapes


def _heading(trace: Trace, number: int, previous: int, look: Look) -> list[Shape]:
    name = _leading_map(trace, number, previous)
    if not (look.labelled and number):
        return [Label(styles.TEXT, (0, 0), name, "start")]
    count = maths(number)
    indent = text_width(count, styles.NOTE) + 0.3
    return [
        Label(styles.NOTE, (0, 0), count, "start"),
        Label(styles.TEXT, (indent, 0), name, "start"),
    ]


def _leading_map(trace: Trace, number: int, previous: int) -> Formula:
    """The map from the panel before, which may be several steps back."""
    if previous == number - 1:
        return step_name(trace, number, short_set)
    if previous == 0:
        return call_name(trace, Call(0, 1, number), short_set)
    undone = phi("=", trace.steps[previous + 1], short_set)
    return step_name(trace, number, short_set) + maths("∘") + undone
