"""One step as a lattice path, broken into lines if it is long."""

from math import ceil

from explorer.figures.parts import lattice
from explorer.figures.parts.occurrences import highlights
from explorer.figures.parts.scale import Look, Scale, scale_for
from explorer.figures.parts.step_marks import over_marks, under_marks
from explorer.figures.scene.shapes import Group, Shape, bounds
from explorer.maths.bijections.traces import Trace

_LINE_GAP = 0.5
_TALLEST_BROKEN_PLOT = 3.5


def foreground(trace: Trace, number: int, since: int, scale: Scale, look: Look) -> list[Shape]:
    """Everything that can differ from step to step, with changes marked against `since`."""
    step = trace.steps[number]
    shapes = highlights(step, scale, look) + lattice.path(step.sequence, scale, look)
    if not look.labelled:
        return shapes
    body = [] if look.grey else [lattice.body(step.sequence, scale)]
    under, over = under_marks(trace, number, scale), over_marks(trace, number, since, scale)
    return body + under + shapes + over


def line_spans(n: int, wrap: int) -> list[range]:
    """The positions on each line, in lines of about equal length and at most `wrap`."""
    length = ceil(n / ceil(n / wrap))
    return [range(start, min(start + length, n + 1)) for start in range(1, n + 1, length)]


def figure_scale(trace: Trace, wrap: int) -> Scale:
    if len(trace.input) > wrap:
        return scale_for(trace.steps, len(trace.p), _TALLEST_BROKEN_PLOT)
    return scale_for(trace.steps, len(trace.p))


def panel(
    trace: Trace, number: int, since: int, scale: Scale, look: Look, wrap: int
) -> list[Shape]:
    """The whole of one step, with the baseline of its first line on y = 0."""
    lines: list[Shape] = []
    floor = None
    for columns in line_spans(len(trace.input), wrap):
        part = scale.part(columns)
        shapes = lattice.backdrop(part, look) + foreground(trace, number, since, part, look)
        box = bounds(shapes)
        y = 0.0 if floor is None else floor - _LINE_GAP - box.top
        lines.append(Group("line", shapes, (-part.left, y)))
        floor = y + box.bottom
    return lines
