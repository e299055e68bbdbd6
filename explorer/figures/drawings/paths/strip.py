"""Steps in a grid at one scale, each under the map that leads to it."""

from functools import partial
from itertools import pairwise
from math import ceil
from typing import NamedTuple

from explorer.figures.drawings.look import Look
from explorer.figures.drawings.paths.fitting import LINE_GAP, FittedPaths
from explorer.figures.drawings.paths.scale import scale_for
from explorer.figures.drawings.paths.step_marks import Moment
from explorer.figures.entries import Stretches
from explorer.figures.scene import styles
from explorer.figures.scene.flow import lines_of, paginated, shifted, stacked, tied, words_of
from explorer.figures.scene.formula import maths, words
from explorer.figures.scene.shapes import Box, Group, Label, Room, Scene, Shape, bounds
from explorer.figures.wording.naming import ROOMY, TEXT_CHARACTERS_A_UNIT
from explorer.figures.wording.steps import leading_map
from explorer.maths.bijections.traces import Trace
from explorer.maths.errors import NotApplicableError

_GAP = 0.8
_ROUNDING = 0.01
_WIDEST_FITTED_COLUMN = 0.9
_MOST_COLUMNS = 12
_HEADING_PITCH = 0.85
_HEADING_INSET = 0.06
_CLEARANCE = 0.1
_FEWEST_CHARACTERS = 12
# A plot is lowered as far as this to save parts, and only if that saves a good share of them.
_LOWEST_PLOT = 2.2
_LOWERED_COST = 1.34
# A plot counts as lowered if it has less than this share of its usual height.
_SQUASHED_BELOW = 0.99
# At its natural size: the widths of a column that are tried, and the page that is aimed for.
_UNITS_MM = (4.7, 3.7, 2.8)
_PAGE_WIDTH_MM = 160
_PAGE_HEIGHT_MM = 230
# What a heading needs besides its set.
_MAP_CHARACTERS = 6


class _Plan(NamedTuple):
    across: int
    paths: FittedPaths
    headings: list[Scene]
    width: float
    parts: float
    fits: bool

    def badness(self, panels: int) -> tuple[float, ...]:
        """A key for sorting plans: the fewest parts come first, and then the largest panels.

        Three panels go in one row where they can, as in the paper.
        """
        scale = self.paths.scale
        return (
            self.parts,
            not (panels == self.across == 3 and self.parts == 1),
            scale.is_flattened,
            -round(scale.rise, 2),
            -round(scale.cell, 2),
            -self.across,
        )


class StripDrawing:
    def __init__(
        self,
        trace: Trace,
        numbers: list[int],
        shown: Stretches,
        look: Look,
        room: Room,
        wrap: int | None,
        has_headings: bool,
        shows_ends: bool = False,
    ) -> None:
        """With `shows_ends`, the panels are headed “input” and “image”."""
        self._shows_ends = shows_ends
        self._trace, self._numbers, self._shown = trace, numbers, shown
        self._look, self._room, self._wrap = look._replace(has_one_ruler=True), room, wrap
        moves = list(pairwise([numbers[0] - 1, *numbers]))
        self._moments = [Moment.of(trace, number, previous) for previous, number in moves]
        self._headed_moves = moves if has_headings else []
        self._scale = scale_for(trace.steps, len(trace.p))

    def parts(self, columns: int | None, width_mm: float | None) -> list[Scene]:
        """A scene for each page. In ample room, `width_mm` is the width that it will be given."""
        if self._room.is_ample:
            (plan,) = self._plans(1)
            plan = plan._replace(
                across=columns or self._ample_columns(plan, width_mm or _PAGE_WIDTH_MM)
            )
        else:
            plan = self._best_plan(columns and min(columns, len(self._numbers)))
        blocks: list[Scene] = []
        panels: list[float] = []
        for start in range(0, len(self._numbers), plan.across):
            row = range(start, min(start + plan.across, len(self._numbers)))
            whole = stacked(lines := self._row(plan, row), LINE_GAP)
            pieces = [whole] if whole.box.height <= self._room.height else lines
            blocks += pieces
            panels += [len(row) / len(pieces)] * len(pieces)
        return paginated(blocks, _GAP, self._room.height, self._look.is_balanced, panels)

    def _row(self, plan: _Plan, row: range) -> list[Scene]:
        """Some panels side by side: one scene for each line into which their paths break."""
        panels = [plan.paths.lines(self._moments[k]) for k in row]
        # The paths of a row share a baseline, and its headings come down to the highest.
        ceiling = max(min(bounds(top.shapes).top + _CLEARANCE, top.box.top) for top, *_ in panels)
        lines = []
        # A short last row is centred under the others.
        first = row.start - (plan.across - len(row)) / 2 if row.start else 0
        for index, line in enumerate(zip(*panels, strict=True)):
            cells = []
            for k, path in zip(row, line, strict=True):
                if not index:
                    path = _under(plan.headings[k : k + 1], path, ceiling)
                title = "" if index else f"step {self._numbers[k]}"
                cells.append(shifted(path, (k - first) * (plan.width + _GAP), "panel", title))
            box = Box.around(corner for each in cells for corner in each.box.corners)
            lines.append(Scene([shape for each in cells for shape in each.shapes], box))
        return lines

    def _best_plan(self, columns: int | None) -> _Plan:
        plans = self._plans(columns or 1)
        if columns and columns > 1 and not plans[0].fits:
            raise NotApplicableError(
                f"{columns} panels do not fit in a row at this type size. Choose fewer columns, "
                "or leave them out."
            )
        if not columns:
            for across in range(2, min(len(self._numbers), _MOST_COLUMNS) + 1):
                if not (wider := self._plans(across))[0].fits:
                    break
                plans += wider
        return min(plans, key=lambda plan: plan.badness(len(self._numbers)))

    def _plans(self, across: int) -> list[_Plan]:
        """A plan with the panels at their own height, and others lowered to fit more rows."""
        room, rows = self._room, ceil(len(self._numbers) / across)
        width = (room.width + _GAP) / across - _GAP
        headings = [self._heading(*move, width) for move in self._headed_moves]
        above = max((each.box.height for each in headings), default=0)
        widest = 1 if room.is_ample else _WIDEST_FITTED_COLUMN

        def plan(rows_a_page: int) -> _Plan:
            free = Room(width, (room.height + _GAP) / rows_a_page - _GAP - above - _ROUNDING)
            paths = FittedPaths(
                self._scale,
                self._shown,
                self._moments,
                self._look,
                free,
                self._wrap,
                widest,
                drawn=[each.step for each in self._moments],
            )
            boxes = [*map(paths.box, paths.spans), *(each.box for each in headings)]
            needed = max(box.width for box in boxes)
            share = (room.height + _GAP) / (paths.height + above + _GAP)
            parts = ceil(rows / int(min(share, rows))) if share >= 1 else rows * ceil(1 / share)
            fits = not paths.is_broken and needed <= width + _ROUNDING
            return _Plan(across, paths, headings, needed, parts, fits)

        plans = [usual := plan(1)]
        if room.is_ample:
            return plans
        lowest = min(usual.paths.scale.y(usual.paths.scale.top), _LOWEST_PLOT)
        for rows_a_page in range(2, rows + 1):
            scale = (lowered := plan(rows_a_page)).paths.scale
            if scale.y(scale.top) < lowest or plans[-1].parts == 1:
                break
            if scale.rise < _SQUASHED_BELOW * min(scale.cell, usual.paths.scale.rise):
                lowered = lowered._replace(parts=lowered.parts * _LOWERED_COST)
            if usual.paths.is_broken or not lowered.paths.is_broken:
                plans.append(lowered)
        return plans

    def _ample_columns(self, plan: _Plan, width_mm: float) -> int:
        """How many panels to put in a row: as few as let the strip fit a page and stay legible."""
        panels, pitch, height = len(self._numbers), plan.width + _GAP, plan.paths.height + 2 * _GAP
        for unit_mm in _UNITS_MM:
            rows = ceil(panels / max(1, int((width_mm / unit_mm + _GAP) / pitch)))
            columns = ceil(panels / rows)
            if rows * height * width_mm / (columns * pitch) <= _PAGE_HEIGHT_MM:
                break
        return columns

    def _heading(self, previous: int, number: int, width: float) -> Scene:
        shapes: list[Shape] = []
        indent = 0.0
        is_image = self._shows_ends and number > 0
        if self._look.labelled and number and not is_image:
            shapes.append(Label(styles.NOTE, (0, 0), maths(number), "start"))
            indent = self._look.least.width(maths(number), styles.NOTE) + 0.3
        measure = partial(self._look.least.width, type=styles.TEXT)
        free = TEXT_CHARACTERS_A_UNIT * (width - indent) - _MAP_CHARACTERS
        characters = max(int(min(free, ROOMY)), _FEWEST_CHARACTERS)
        name = leading_map(self._trace, previous, number, characters)
        name = words("image") if is_image else name
        lines = lines_of(tied(words_of(name)), measure, width - indent - _CLEARANCE)
        shapes += [
            Label(styles.TEXT, (indent, -_HEADING_PITCH * k), line, "start")
            for k, line in enumerate(lines)
        ]
        bottom = -0.3 - _HEADING_PITCH * (len(lines) - 1)
        right = indent + max(map(measure, lines))
        return Scene(shapes, Box(-_HEADING_INSET, bottom, right, 0.6))


def _under(heading: list[Scene], path: Scene, ceiling: float) -> Scene:
    """The path, unmoved, with any heading above it and flush with its left edge."""
    shapes, box = list(path.shapes), path.box._replace(top=ceiling)
    for each in heading:
        x, y = box.left + _HEADING_INSET, ceiling - each.box.bottom
        shapes.append(Group("heading", each.shapes, (x, y)))
        box = box._replace(top=y + each.box.top, right=max(box.right, x + each.box.right))
    return Scene(shapes, box)
