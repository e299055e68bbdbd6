"""One step as a lattice path, broken into lines if it is long."""

from math import ceil

from explorer.figures.parts import lattice
from explorer.figures.parts.occurrences import highlights
from explorer.figures.parts.scale import TALLEST_BROKEN_PLOT, Look, Scale, scale_for
from explorer.figures.parts.step_marks import Moment, over_marks, under_marks
from explorer.figures.scene.flow import shifted, stacked
from explorer.figures.scene.shapes import Shape, cropped
from explorer.maths.bijections.traces import Trace

LINE_GAP, WRAP = 0.5, 50


def path_shapes(
    moment: Moment, scale: Scale, look: Look, paper: list[Shape], positions: list[Shape]
) -> list[Shape]:
    """Fills are solid in a file, so each comes before whatever must show on it."""
    sequence = moment.step.sequence
    tints = highlights(moment.step, scale, look)
    if not look.labelled:
        return [*paper, *tints, lattice.line(sequence, scale)]
    line, marks = lattice.line(sequence, scale), over_marks(moment, scale, look)
    return [
        *([] if look.grey else [lattice.body(sequence, scale)]),
        *paper,
        *tints,
        *under_marks(moment, scale, look),
        *positions,
        # In grey the marks have halos, which must not cut the line.
        *([*marks, line] if look.grey else [line, *marks]),
        lattice.entry_row(sequence, scale),
    ]


def whole_path(moment: Moment, scale: Scale, look: Look) -> list[Shape]:
    """On its paper, with its positions."""
    positions = lattice.position_row(scale, look, moment.step.all_wanted) if look.labelled else []
    return look.floor.raised(
        path_shapes(moment, scale, look, lattice.paper(scale, look), positions)
    )


def line_spans(n: int, wrap: int) -> list[range]:
    """The positions on each line, in lines of about equal length and at most `wrap`."""
    length = ceil(n / ceil(n / wrap))
    return [range(start, min(start + length, n + 1)) for start in range(1, n + 1, length)]


def figure_scale(trace: Trace, wrap: int) -> Scale:
    if len(trace.input) > wrap:
        return scale_for(trace.steps, len(trace.p), TALLEST_BROKEN_PLOT)
    return scale_for(trace.steps, len(trace.p))


def panel(moment: Moment, scale: Scale, look: Look, wrap: int) -> list[Shape]:
    """At its natural size, with the baseline of its first line on y = 0."""
    parts = map(scale.part, line_spans(len(scale.columns), wrap))
    lines = [shifted(cropped(whole_path(moment, part, look), ""), -part.left) for part in parts]
    return stacked(lines, LINE_GAP).shapes
