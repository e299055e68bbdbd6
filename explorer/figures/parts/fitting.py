"""Lattice paths for a given room. The type is held, so columns narrow and then lines break."""

from explorer.figures.parts.occurrences import ROW_PITCH, arcs_top
from explorer.figures.parts.panel import line_spans, whole_path
from explorer.figures.parts.scale import TALLEST_BROKEN_PLOT, TALLEST_PLOT, Look, Scale
from explorer.figures.parts.step_marks import Moment
from explorer.figures.scene import styles
from explorer.figures.scene.formula import maths
from explorer.figures.scene.shapes import Box, Group, Room, Scene

_NAMES_MARGIN, _MARGIN, _HEADROOM, _COPY_HEADROOM = 0.75, 0.15, 0.3, 1.5
_NARROWEST_COLUMN, _NARROWEST_PLAIN_COLUMN, _ENTRY_GAP = 0.58, 0.4, 0.22
_LOWEST_PLOT = 1


class FittedPaths:
    """One layout for all the steps of a trace: each line has the same box at every step."""

    def __init__(
        self,
        scale: Scale,
        look: Look,
        room: Room,
        has_scan: bool = False,
        wrap: int | None = None,
        widest: float = 1,
    ) -> None:
        self._look, self._has_scan = look, has_scan and look.labelled
        n = len(scale.columns)
        entry = look.floor.width(maths(scale.top), styles.ENTRY) + _ENTRY_GAP
        least = max(entry, _NARROWEST_COLUMN) if look.labelled else _NARROWEST_PLAIN_COLUMN
        upright = max(room.height - self._headroom + self._bottom(scale), _LOWEST_PLOT)
        # First as one line with square cells, which needs no numbers at its side.
        across = room.width - sum(self._margins(scale, False, False))
        cell = min(max(widest, least), across / n, upright / scale.top)
        self.is_broken = n > (wrap or n)
        self._is_numbered = self.is_broken or cell < least or scale.top > TALLEST_PLOT
        self.spans, tallest = [scale.columns], min(upright, TALLEST_PLOT)
        if self._is_numbered:
            across = room.width - sum(self._margins(scale, True, False))
            self.is_broken |= across < n * least
            across = room.width - sum(self._margins(scale, True, self.is_broken))
            self.spans = line_spans(n, max(min(wrap or n, int(across / least)), 1))
            cell = max(min(widest, across / len(self.spans[0])), least)
            tallest = min(upright, TALLEST_BROKEN_PLOT if self.is_broken else TALLEST_PLOT * cell)
        self.scale = scale._replace(cell=cell, tallest=tallest)

    def lines(self, moment: Moment) -> list[Scene]:
        return [self.line(moment, columns) for columns in self.spans]

    def line(self, moment: Moment, columns: range) -> Scene:
        """With its first column starting at x = 0."""
        part = self.scale.part(columns)
        shapes = whole_path(moment, part, self._look)
        return Scene([Group("path", shapes, (-part.x(part.left), 0))], self.box(columns), "")

    def box(self, columns: range) -> Box:
        part = self.scale.part(columns)
        left, right = self._margins(self.scale, self._is_numbered, self.is_broken)
        return Box(
            -left,
            self._bottom(part),
            part.x(len(columns)) + right,
            part.y(part.top) + self._headroom,
        )

    @property
    def _headroom(self) -> float:
        return _COPY_HEADROOM if self._has_scan else _HEADROOM

    def _bottom(self, scale: Scale) -> float:
        return arcs_top(self._look) - scale.rows * ROW_PITCH

    def _margins(self, scale: Scale, is_numbered: bool, is_broken: bool) -> tuple[float, float]:
        left = _NAMES_MARGIN if self._look.labelled else _MARGIN
        right = (
            2 * _MARGIN + self._look.floor.width(maths(scale.top), styles.POSITION)
            if is_numbered
            else _MARGIN
        )
        # A copy may come from two columns beyond the end of a line.
        reach = 1.6 if self._has_scan and is_broken else 0
        return max(left, reach), max(right, reach)
