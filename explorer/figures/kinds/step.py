"""The `step` figure: one lattice path, with what the step did marked on it."""

from explorer.figures.parts.panel import figure_scale, panel
from explorer.figures.parts.scale import Look
from explorer.figures.scene.shapes import Shape
from explorer.maths.bijections.traces import Trace


def step_figure(trace: Trace, number: int, look: Look, wrap: int) -> list[Shape]:
    return panel(trace, number, number - 1, figure_scale(trace, wrap), look, wrap)
