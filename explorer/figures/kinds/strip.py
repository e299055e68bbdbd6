"""The `strip` figure: steps in a grid at one scale, each under the map that leads to it."""

from functools import partial
from itertools import pairwise, takewhile
from math import ceil
from typing import NamedTuple

from explorer.figures.parts.fitting import FittedPaths
from explorer.figures.parts.naming import (
    SpellSet,
    call_name,
    clipped_set,
    phi,
    short_set,
    step_name,
)
from explorer.figures.parts.panel import figure_scale, panel
from explorer.figures.parts.scale import Look, scale_for
from explorer.figures.parts.step_marks import Moment
from explorer.figures.scene import styles
from explorer.figures.scene.flow import lines_of, paginated, shifted, stacked, words_of
from explorer.figures.scene.formula import Formula, maths, say, words
from explorer.figures.scene.shapes import Box, Group, Label, Room, Scene, Shape, bounds
from explorer.maths.bijections.calls import Call
from explorer.maths.bijections.methods import scan_of
from explorer.maths.bijections.traces import Trace
from explorer.maths.errors import NotApplicableError

_COLUMN_GAP, _ROW_GAP, _HEADING_GAP = 1.0, 0.7, 0.5
_HEADING_PITCH, _WIDEST_FITTED_COLUMN, _MOST_FITTED_COLUMNS = 0.85, 0.9, 12
_UNITS_MM, _PAGE_HEIGHT_MM = (4.7, 3.7, 2.8), 230


def natural_strip(
    trace: Trace,
    numbers: list[int],
    look: Look,
    wrap: int,
    width_mm: float,
    columns: int | None,
    has_headings: bool,
) -> list[Shape]:
    """With as many columns as suit the width, unless their number is given."""
    scale = figure_scale(trace, wrap)
    moves = list(pairwise([numbers[0] - 1, *numbers]))
    panels = [
        panel(Moment.of(trace, number, previous), scale, look, wrap) for previous, number in moves
    ]
    boxes = [bounds(shapes) for shapes in panels]
    headings = [
        _heading(number, _leading_map(trace, number, previous), look) if has_headings else []
        for previous, number in moves
    ]
    pitch = max(box.width for box in boxes)
    pitch = max([pitch, *(bounds(heading).width for heading in headings if heading)]) + _COLUMN_GAP
    columns = columns or _columns(len(numbers), pitch, boxes[0].height, width_mm)

    shapes: list[Shape] = []
    ceiling = 0.0
    for start in range(0, len(numbers), columns):
        row = range(start, min(start + columns, len(numbers)))
        above = max(boxes[index].top for index in row) + _HEADING_GAP * has_headings
        baseline = ceiling - above - styles.TEXT.size * has_headings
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


def fitted_strip(
    trace: Trace,
    numbers: list[int],
    look: Look,
    room: Room,
    wrap: int | None,
    columns: int | None,
    has_headings: bool,
) -> list[Scene]:
    """In as few parts as will do, and then with the largest panels, unless `columns` is given."""
    scale, has_scan = scale_for(trace.steps, len(trace.p)), bool(scan_of(trace))
    moves = list(pairwise([numbers[0] - 1, *numbers]))

    def plan(across: int) -> _Plan:
        width = (room.width + _ROW_GAP) / across - _ROW_GAP
        headings = [
            _fitted_heading(trace, *move, look, width, across == 1)
            for move in moves
            if has_headings
        ]
        above = max((each.box.height for each in headings), default=0)
        paths = FittedPaths(
            scale, look, Room(width, room.height - above), has_scan, wrap, _WIDEST_FITTED_COLUMN
        )
        box = paths.box(paths.spans[0])
        widest = max([box.width, *(each.box.width for each in headings)])
        rows_a_page = max(int((room.height + _ROW_GAP) / (box.height + above + _ROW_GAP)), 1)
        parts = ceil(ceil(len(moves) / across) / rows_a_page)
        return _Plan(
            across, paths, headings, widest, parts, not paths.is_broken and widest <= width + 0.01
        )

    if columns:
        chosen = plan(columns)
        if columns > 1 and not chosen.fits:
            raise NotApplicableError(
                f"{columns} panels do not fit in a row at this type size. Choose fewer columns, "
                "or leave them out."
            )
    else:
        several = map(plan, range(2, min(len(moves), _MOST_FITTED_COLUMNS) + 1))
        plans = [plan(1), *takewhile(lambda each: each.fits, several)]
        chosen = min(
            plans,
            key=lambda each: (
                each.parts,
                each.paths.scale.is_flattened,
                -round(each.paths.scale.cell, 2),
                -each.across,
            ),
        )
    blocks: list[Scene] = []
    for start in range(0, len(moves), chosen.across):
        row = range(start, min(start + chosen.across, len(moves)))
        panels = [chosen.paths.lines(Moment.of(trace, moves[k][1], moves[k][0])) for k in row]
        firsts = []
        for k, (first, *_) in zip(row, panels, strict=True):
            # Headings start at the panel's edge, and the paths of a row share a baseline.
            heading = [shifted(chosen.headings[k], first.box.left + 0.06)] if has_headings else []
            x = (k - start) * (chosen.width + _ROW_GAP)
            firsts.append(shifted(_under(heading, first), x, "panel", f"step {numbers[k]}"))
        shapes = [shape for each in firsts for shape in each.shapes]
        blocks += [
            Scene(shapes, Box.around(c for each in firsts for c in each.box.corners), ""),
            *panels[0][1:],
        ]
    return paginated(blocks, _ROW_GAP, room.height)


class _Plan(NamedTuple):
    across: int
    paths: FittedPaths
    headings: list[Scene]
    width: float
    parts: int
    fits: bool


def _under(heading: list[Scene], path: Scene) -> Scene:
    """The path stays where it is."""
    both = stacked([*heading, path], 0)
    lift = path.box.bottom - both.box.bottom
    return Scene(
        [Group("headed", both.shapes, (0, lift))],
        both.box._replace(bottom=path.box.bottom, top=both.box.top + lift),
        "",
    )


def _fitted_heading(
    trace: Trace, previous: int, number: int, look: Look, width: float, may_clip: bool
) -> Scene:
    indent = _indent(number, look)
    spelling = (
        partial(clipped_set, characters=int(3 * (width - indent) - 8)) if may_clip else short_set
    )
    pieces = words_of(_leading_map(trace, number, previous, spelling, " "))
    first, *rest = lines_of(
        pieces, lambda text: look.floor.width(text, styles.TEXT), width - indent - 0.1
    )
    shapes = _heading(number, first, look)
    shapes += [
        Label(styles.TEXT, (indent, -_HEADING_PITCH * k), text, "start")
        for k, text in enumerate(rest, 1)
    ]
    right = indent + max(look.floor.width(text, styles.TEXT) for text in (first, *rest))
    return Scene(shapes, Box(-0.06, -0.3 - _HEADING_PITCH * len(rest), right, 0.6), "")


def _indent(number: int, look: Look) -> float:
    return look.floor.width(maths(number), styles.NOTE) + 0.3 if look.labelled and number else 0


def _heading(number: int, name: Formula, look: Look) -> list[Shape]:
    indent = _indent(number, look)
    count: list[Shape] = [Label(styles.NOTE, (0, 0), maths(number), "start")] if indent else []
    return [*count, Label(styles.TEXT, (indent, 0), name, "start")]


def _leading_map(
    trace: Trace, number: int, previous: int, spelling: SpellSet = short_set, gap: str = ""
) -> Formula:
    """The map from the panel before, which may be several steps back."""
    if previous == number - 1:
        return step_name(trace, number, spelling)
    if (previous, number) == (0, trace.length):
        return call_name(trace, Call(0, 1, number), spelling)
    depth, *between, last = (step.depth for step in trace.steps[previous : number + 1])
    if previous and last == depth < min(between):
        undone = phi("=", trace.steps[previous + 1], spelling)
        return say(step_name(trace, number, spelling), gap, maths("∘"), gap, undone)
    return words(f"after {number - previous} steps")
