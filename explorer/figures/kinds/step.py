"""The `step` figure: one lattice path, with what the step did marked on it."""

from explorer.figures.parts.fitting import FittedPaths
from explorer.figures.parts.panel import LINE_GAP, figure_scale, panel
from explorer.figures.parts.scale import Look, scale_for
from explorer.figures.parts.step_marks import Moment
from explorer.figures.scene.flow import paginated
from explorer.figures.scene.shapes import Room, Scene, Shape
from explorer.maths.bijections.methods import scan_of
from explorer.maths.bijections.traces import Trace


def natural_step(trace: Trace, number: int, look: Look, wrap: int) -> list[Shape]:
    return panel(Moment.of(trace, number), figure_scale(trace, wrap), look, wrap)


def fitted_step(trace: Trace, number: int, look: Look, room: Room, wrap: int | None) -> list[Scene]:
    scale = scale_for(trace.steps, len(trace.p))
    paths = FittedPaths(scale, look, room, bool(scan_of(trace)), wrap)
    return paginated(paths.lines(Moment.of(trace, number)), LINE_GAP, room.height)
