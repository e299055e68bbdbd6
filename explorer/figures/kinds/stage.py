"""The large diagram of the trace page: a fixed backdrop, and a layer that changes with the step."""

from explorer.figures.parts import lattice
from explorer.figures.parts.occurrences import ROW_PITCH, arcs_top
from explorer.figures.parts.panel import foreground
from explorer.figures.parts.scale import Look, Scale, scale_for
from explorer.figures.parts.step_marks import COPY_HEADROOM
from explorer.figures.scene import styles
from explorer.figures.scene.formula import words
from explorer.figures.scene.shapes import POINTS_PER_UNIT, Box, Group, Label, Lines, Scene, Shape
from explorer.maths.bijections.methods import scan_of
from explorer.maths.bijections.traces import Trace
from explorer.maths.words.notation import abbreviated

_LOOK = Look()
_LEAST_WIDTH, _LEAST_HEIGHT = 7, 6.5
_TALLEST_PLOT, _TALLEST_SCROLLING_PLOT, _SCROLLS_FROM = 9, 8, 30
_SECTION, _OVERHANG = 10, 20


def stage_scale(trace: Trace) -> Scale:
    """With a spare level, so that there is somewhere to drag a column to."""
    tallest = _TALLEST_PLOT if len(trace.input) < _SCROLLS_FROM else _TALLEST_SCROLLING_PLOT
    return scale_for(trace.steps, len(trace.p), tallest, spare=1)


def least_column_pixels(scale: Scale) -> int:
    """The width below which the diagram scrolls, to keep its numbers legible."""
    return 23 if len(scale.columns) < _SCROLLS_FROM else 30


def fits_heights(scale: Scale) -> bool:
    """Whether the path is so long and tall that one scale would flatten it."""
    return len(scale.columns) > _SECTION + 2 * _OVERHANG and scale.rise < 0.5


def stage(trace: Trace, number: int, scale: Scale) -> Scene:
    """All of the path at one scale, which is right wherever it is scrolled to."""
    backdrop = Group("backdrop", lattice.position_row(scale))
    scene = stage_layer(trace, number, scale)
    return scene._replace(shapes=[backdrop, _handles(scale), *scene.shapes])


def stage_layer(trace: Trace, number: int, scale: Scale, near: int | None = None) -> Scene:
    """Given a position, a long, tall path is plotted only near it, with the heights fitted."""
    part = scale.part(_window(near, scale)) if near and fits_heights(scale) else scale
    shapes = lattice.paper(part, _LOOK)
    shapes += foreground(trace, number, number - 1, part._replace(columns=scale.columns), _LOOK)
    data: dict[str, object] = {"rise": part.rise * POINTS_PER_UNIT, "base": part.base}
    if near and part is not scale:
        data |= {"first": part.columns[0], "last": part.columns[-1]}
        note = words(f"heights {part.base} to {part.top}")
        shapes.append(Label(styles.NOTE, (max(near - 0.5, 2), scale.y(scale.top) + 0.3), note))
    title = f"Lattice path of {abbreviated(trace.steps[number].sequence)}, step {number}"
    return Scene([Group("frame", shapes, data=data)], _box(trace, scale), title)


def _window(position: int, scale: Scale) -> range:
    """The same for all of a section, so that steps near each other share a scale."""
    length = _SECTION + 2 * _OVERHANG
    start = position - position % _SECTION - _OVERHANG
    start = min(max(start, 1), scale.columns.stop - length)
    return range(start, start + length)


def _box(trace: Trace, scale: Scale) -> Box:
    top = scale.y(scale.top) + (COPY_HEADROOM if scan_of(trace) or fits_heights(scale) else 0.25)
    bottom = arcs_top(_LOOK) - max(scale.rows, 1) * ROW_PITCH
    side = max((_LEAST_WIDTH - scale.right) / 2, 0.8)
    right = scale.right + (side if scale.rise < 1 or side > 0.8 else 0.3)
    return Box(-side, bottom, right, max(top, bottom + _LEAST_HEIGHT))


def _handles(scale: Scale) -> Group:
    """An unpainted strip over each column, by which the page lets it be dragged."""
    top = scale.y(scale.top) + 0.25
    handles: list[Shape] = [
        Lines(styles.HANDLE, [Box(position - 1, -0.3, position, top).corners], closed=True)
        for position in scale.columns
    ]
    return Group("handles", handles)
