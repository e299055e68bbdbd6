"""The `strip` figure: steps in a grid at one scale, each under the map that leads to it."""

from functools import cached_property, partial
from itertools import pairwise
from math import ceil
from typing import ClassVar, NamedTuple

from explorer.figures.drawings.paths.fitting import LINE_GAP, FittedPaths
from explorer.figures.drawings.paths.scale import Look, Scale, scale_for
from explorer.figures.drawings.paths.step_marks import Moment
from explorer.figures.entries import count
from explorer.figures.kinds.kind import PATH_OPTIONS, TraceKind
from explorer.figures.limits import FigureLimits, check_steps
from explorer.figures.options import PAGES
from explorer.figures.scene import styles
from explorer.figures.scene.flow import lines_of, paginated, shifted, stacked, words_of
from explorer.figures.scene.formula import Formula, maths, say, words
from explorer.figures.scene.shapes import Box, Group, Label, Room, Scene, Shape, bounds
from explorer.figures.wording.naming import ROOMY, call_name, phi, step_name
from explorer.maths.bijections.calls import Call
from explorer.maths.errors import NotApplicableError

_GAP, _HEADING_PITCH, _WIDEST_FITTED_COLUMN, _MOST_COLUMNS = 0.8, 0.85, 0.9, 12
# A plot is lowered as far as this to save parts, and only if that saves a good share of them.
_LOWEST_PLOT, _LOWERED_COST = 2.2, 1.34
_UNITS_MM, _PAGE = (4.7, 3.7, 2.8), (PAGES["wide"].width, 230)


class _Plan(NamedTuple):
    across: int
    paths: FittedPaths
    headings: list[Scene]
    width: float
    parts: float
    fits: bool


class Strip(TraceKind):
    name, label, page, implied_by = "strip", "Steps side by side", None, ("steps",)
    takes = (*PATH_OPTIONS, "steps", "headings", "columns", "wrap")
    sample: ClassVar = {"steps": "0-1"}

    def check(self, limits: FigureLimits) -> None:
        check_steps(len(self.numbers), count(self.shown), limits)

    def cost(self, suffix: str) -> int:
        return len(self.numbers) * (count(self.shown) + 12)

    @cached_property
    def _moves(self) -> list[tuple[int, int]]:
        return list(pairwise([self.numbers[0] - 1, *self.numbers]))

    @cached_property
    def _moments(self) -> list[Moment]:
        return [Moment.of(self.subject, number, previous) for previous, number in self._moves]

    @cached_property
    def _scale(self) -> Scale:
        return scale_for(self.subject.steps, len(self.subject.p))

    def layout(self, look: Look, room: Room) -> list[Scene]:
        plan = self._chosen_plan(look, room)
        blocks: list[Scene] = []
        for start in range(0, len(self._moves), plan.across):
            row = range(start, min(start + plan.across, len(self._moves)))
            panels = [plan.paths.lines(self._moments[k]) for k in row]
            # The paths of a row share a baseline, and its headings come down to the highest.
            ceiling = max(min(bounds(top.shapes).top + 0.1, top.box.top) for top, *_ in panels)
            lines = []
            for index, line in enumerate(zip(*panels, strict=True)):
                cells = []
                for k, path in zip(row, line, strict=True):
                    if not index:
                        path = _under(plan.headings[k : k + 1], path, ceiling)
                    title = "" if index else f"step {self.numbers[k]}"
                    cells.append(shifted(path, (k - start) * (plan.width + _GAP), "panel", title))
                box = Box.around(corner for each in cells for corner in each.box.corners)
                lines.append(Scene([shape for each in cells for shape in each.shapes], box, ""))
            whole = stacked(lines, LINE_GAP)
            blocks += [whole] if whole.box.height <= room.height else lines
        return paginated(blocks, _GAP, room.height)

    def _chosen_plan(self, look: Look, room: Room) -> _Plan:
        """In as few parts as will do, and then with the largest panels."""
        columns, panels = self.options.columns, len(self._moves)
        if room.is_ample:
            plan = self._plans(1, look, room)[0]
            return plan._replace(across=columns or self._ample_columns(plan))
        plans = self._plans(columns or 1, look, room)
        if columns and columns > 1 and not plans[0].fits:
            raise NotApplicableError(
                f"{columns} panels do not fit in a row at this type size. Choose fewer columns, "
                "or leave them out."
            )
        for across in range(2, 0 if columns else min(panels, _MOST_COLUMNS) + 1):
            if not (wider := self._plans(across, look, room))[0].fits:
                break
            plans += wider
        return min(
            plans,
            key=lambda each: (
                each.parts,
                each.paths.scale.is_flattened,
                -round(each.paths.scale.rise, 2),
                -round(each.paths.scale.cell, 2),
                -each.across,
            ),
        )

    def _plans(self, across: int, look: Look, room: Room) -> list[_Plan]:
        """With the panels at their own height, and then lowered to fit more rows on a page."""
        width = (room.width + _GAP) / across - _GAP
        moves = self._moves if self.options.headings else []
        headings = [self._heading(*move, look, width) for move in moves]
        above = max((each.box.height for each in headings), default=0)
        rows = ceil(len(self._moves) / across)

        def plan(rows_a_page: int) -> _Plan:
            free = Room(width, (room.height + _GAP) / rows_a_page - _GAP - above - 0.01)
            widest = 1 if room.is_ample else _WIDEST_FITTED_COLUMN
            paths = FittedPaths(
                self._scale, self.shown, self._moments, look, free, self.options.wrap, widest
            )
            needed = max(
                box.width for box in [*map(paths.box, paths.spans), *(h.box for h in headings)]
            )
            share = (room.height + _GAP) / (paths.height + above + _GAP)
            parts = ceil(rows / int(min(share, rows))) if share >= 1 else rows * ceil(1 / share)
            return _Plan(
                across,
                paths,
                headings,
                needed,
                parts,
                not paths.is_broken and needed <= width + 0.01,
            )

        plans = [usual := plan(1)]
        lowest = min(usual.paths.scale.y(usual.paths.scale.top), _LOWEST_PLOT)
        for rows_a_page in range(2, 0 if room.is_ample else rows + 1):
            scale = (lowered := plan(rows_a_page)).paths.scale
            if scale.y(scale.top) < lowest or plans[-1].parts == 1:
                break
            is_squashed = scale.rise < 0.99 * min(scale.cell, usual.paths.scale.rise)
            if lowered.paths.is_broken <= usual.paths.is_broken:
                plans.append(lowered._replace(parts=lowered.parts * _LOWERED_COST**is_squashed))
        return plans

    def _ample_columns(self, plan: _Plan) -> int:
        """The largest drawings that fit one page, or else the smallest that can be read."""
        panels, pitch, height = len(self._moves), plan.width + _GAP, plan.paths.height + 2 * _GAP
        width_mm, height_mm = self.options.width or _PAGE[0], _PAGE[1]
        for unit_mm in _UNITS_MM:
            rows = ceil(panels / max(1, int((width_mm / unit_mm + _GAP) / pitch)))
            columns = ceil(panels / rows)
            if rows * height * width_mm / (columns * pitch) <= height_mm:
                break
        return columns

    def _heading(self, previous: int, number: int, look: Look, width: float) -> Scene:
        numbered = look.labelled and number
        indent = look.least.width(maths(number), styles.NOTE) + 0.3 if numbered else 0
        measure = partial(look.least.width, type=styles.TEXT)
        name = self._leading_map(previous, number, int(min(3 * (width - indent) - 6, ROOMY)))
        lines = lines_of(words_of(name), measure, width - indent - 0.1)
        shapes: list[Shape] = [Label(styles.NOTE, (0, 0), maths(number), "start")] * bool(numbered)
        shapes += [
            Label(styles.TEXT, (indent, -_HEADING_PITCH * k), line, "start")
            for k, line in enumerate(lines)
        ]
        bottom = -0.3 - _HEADING_PITCH * (len(lines) - 1)
        return Scene(shapes, Box(-0.06, bottom, indent + max(map(measure, lines)), 0.6), "")

    def _leading_map(self, previous: int, number: int, characters: int) -> Formula:
        """The map from the panel before, which may be several steps back."""
        trace, characters = self.subject, max(characters, 12)
        if previous == number - 1:
            return step_name(trace, number, characters)
        if (previous, number) == (0, trace.length):
            return call_name(trace, Call(0, 1, number), characters)
        depth, *between, last = (step.depth for step in trace.steps[previous : number + 1])
        if previous and last == depth < min(between):
            undone = phi("=", trace, previous + 1, characters)
            return say(step_name(trace, number, characters), maths("∘"), " ", undone)
        return words(f"after {number - previous} steps")

    def remarks(self, marks: set[str]) -> list[str]:
        last = self.subject.length
        rest = [f"The image is not reached until step {last:,}."] * (self.numbers[-1] < last)
        if not self.options.headings:
            return rest
        number = ", after the number of its step" * (self.options.look == "labelled")
        heading = f"A heading says what leads to its panel from the one before{number}."
        return [*rest, heading, *self.maps_remark(marks)]


def _under(heading: list[Scene], path: Scene, ceiling: float) -> Scene:
    """The path stays where it is, and its heading starts at its left edge."""
    shapes, box = list(path.shapes), path.box._replace(top=ceiling)
    for each in heading:
        x, y = box.left + 0.06, ceiling - each.box.bottom
        shapes.append(Group("heading", each.shapes, (x, y)))
        box = box._replace(top=y + each.box.top, right=max(box.right, x + each.box.right))
    return Scene(shapes, box, "")
