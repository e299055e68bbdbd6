"""The smallest type and the thinnest line that a fitted figure may have."""

from dataclasses import replace
from math import inf
from typing import NamedTuple

from explorer.figures.scene.formula import Formula
from explorer.figures.scene.glyphs import room_for
from explorer.figures.scene.shapes import POINTS_PER_UNIT, Group, Label, Row, Scene, Shape, leaves
from explorer.figures.scene.styles import Type

LEAST_TYPE_POINTS, LEAST_LINE_POINTS = 7, 0.3
# A script is 0.7 of its label, and must come to 5 points. The spare allows for rounding.
_WITH_SCRIPTS, _SPARE = 1.025, 1.005


class Minimums(NamedTuple):
    """In scene units. The default leaves everything as it is."""

    type: float = 0
    line: float = 0

    @classmethod
    def at(cls, zoom: float) -> "Minimums":
        return cls(
            _SPARE * LEAST_TYPE_POINTS / POINTS_PER_UNIT / zoom, 1.05 * LEAST_LINE_POINTS / zoom
        )

    def size(self, type: Type) -> float:
        return max(type.size, self.type * (_WITH_SCRIPTS if type.has_scripts else 1))

    def width(self, formula: Formula, type: Type) -> float:
        return room_for(formula) * self.size(type)

    def raised(self, shapes: list[Shape]) -> list[Shape]:
        return list(map(self._raised, shapes)) if self.type else shapes

    def _raised(self, shape: Shape) -> Shape:
        if isinstance(shape, Group):
            return replace(shape, shapes=self.raised(shape.shapes))
        if isinstance(shape, Label | Row):
            return shape._replace(type=shape.type._replace(size=self.size(shape.type)))
        return shape._replace(style=shape.style._replace(width=max(shape.style.width, self.line)))


def smallest_type(scene: Scene) -> float:
    """In points."""
    sizes = (each.type.size for each in leaves(scene.shapes) if isinstance(each, Label | Row))
    return min(sizes, default=inf) * POINTS_PER_UNIT * scene.zoom
