"""The `strip` figure: steps in a grid at one scale, each under the map that leads to it."""

from itertools import pairwise
from math import ceil

from explorer.figures.parts.naming import call_name, phi, short_set, step_name
from explorer.figures.parts.panel import figure_scale, panel
from explorer.figures.parts.scale import Look
from explorer.figures.scene import styles
from explorer.figures.scene.formula import Formula, maths
from explorer.figures.scene.shapes import Group, Label, Shape, bounds, text_width
from explorer.maths.bijections.calls import Call
from explorer.maths.bijections.traces import Trace

_COLUMN_GAP, _ROW_GAP, _HEADING_GAP = 1.0, 0.7, 0.5
_UNITS_MM, _PAGE_HEIGHT_MM = (4.7, 3.7, 2.8), 230


def strip(
    trace: Trace, numbers: list[int], look: Look, wrap: int, width_mm: float, columns: int | None
) -> list[Shape]:
    """With as many columns as suit the width, unless their number is given."""
    scale = figure_scale(trace, wrap)
    moves = list(pairwise([numbers[0] - 1, *numbers]))
    panels = [panel(trace, number, previous, scale, look, wrap) for previous, number in moves]
    boxes = [bounds(shapes) for shapes in panels]
    headings = [_heading(trace, number, previous, look) for previous, number in moves]
    pitch = max(box.width for box in boxes)
    pitch = max(pitch, *(bounds(heading).width for heading in headings)) + _COLUMN_GAP
    columns = columns or _columns(len(numbers), pitch, boxes[0].height, width_mm)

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


def _columns(panels: int, pitch: float, height: float, width_mm: float) -> int:
    """The largest drawings that fit one page, or else the smallest that can be read."""
    for unit_mm in _UNITS_MM:
        rows = ceil(panels / max(1, int((width_mm / unit_mm + _COLUMN_GAP) / pitch)))
        columns = ceil(panels / rows)
        if rows * (height + 2 * _ROW_GAP) * width_mm / (columns * pitch) <= _PAGE_HEIGHT_MM:
            break
    return columns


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
