"""The `copies` figure: Algorithm 1 applied twice, after the paper's diagram of replacements.

An arrow carries a value to the entry that it replaces. A dotted line joins the two equal entries
that called for the replacement.
"""

from collections.abc import Collection
from math import dist
from typing import NamedTuple

from explorer.figures.parts.panel import line_spans
from explorer.figures.parts.scale import LABELLED, Look
from explorer.figures.scene import styles
from explorer.figures.scene.flow import paginated, shifted
from explorer.figures.scene.formula import maths
from explorer.figures.scene.shapes import (
    Curve,
    Group,
    Label,
    Point,
    Room,
    Row,
    Scene,
    Shape,
    between,
    bounds,
    cropped,
    parabola,
)
from explorer.figures.scene.styles import Style
from explorer.maths.bijections.methods import scan_of, trace_of
from explorer.maths.bijections.reciprocal import Scan, scan_for
from explorer.maths.bijections.traces import Step, Trace
from explorer.maths.errors import NotApplicableError
from explorer.maths.words.notation import Word

_COLUMN_PITCH, _ROW_PITCH, _LINE_GAP = 1.4, 2.1, 1.7
_MIDLINE, _CLEARANCE, _BEND = 0.18, 0.38, 0.85
_LEAST_PITCH, _NAME_GAP = 0.95, 1.3
_ROW_NAMES = ("ε", "ε′", "ε″")

Cell = tuple[int, int]
"""A row, from 0 for ε, and a position."""


class Replacement(NamedTuple):
    arrow: tuple[Cell, Cell]
    equality: tuple[Cell, Cell]


def replacements(trace: Trace, scan: Scan, row: int) -> list[Replacement]:
    """The edges of one run of the algorithm, which reads `row` and writes the next."""
    return [_replacement(step, scan, row) for step in trace.steps[1:]]


def _replacement(step: Step, scan: Scan, old: int) -> Replacement:
    assert step.copy
    new, source, target = old + 1, step.copy.source, step.copy.target
    second, first = target - scan.direction, target - 2 * scan.direction
    if step.is_transient:
        return Replacement(((old, source), (new, target)), ((new, first), (old, target)))
    if step.acted_on == scan.lead:
        return Replacement(((old, source), (new, target)), ((old, first), (old, target)))
    return Replacement(((new, source), (new, target)), ((new, second), (old, target)))


def has_copies(trace: Trace) -> bool:
    return scan_for(trace.p, trace.q) is not None


def natural_copies(trace: Trace, look: Look, wrap: int) -> list[Shape]:
    return [
        Group("line", line.shapes, (0, -index * (2 * _ROW_PITCH + _LINE_GAP)))
        for index, line in enumerate(_lines(trace, look, wrap, _COLUMN_PITCH))
    ]


def fitted_copies(trace: Trace, look: Look, room: Room, wrap: int | None) -> list[Scene]:
    n = len(trace.input)
    least = max(_LEAST_PITCH, look.floor.width(maths(n), styles.ENTRY) + 0.35)
    across = room.width - _NAME_GAP - least / 2 - 0.2
    most = int(across / least) + 1
    wrap = min(wrap or n, n if n <= most else max(most - 2, 1))
    columns = min(len(line_spans(n, wrap)[0]) + 2, n)
    pitch = max(min(across / max(columns - 1, 1), _COLUMN_PITCH), least)
    return paginated(_lines(trace, look, wrap, pitch), 0.6, room.height)


def _lines(trace: Trace, look: Look, wrap: int, pitch: float) -> list[Scene]:
    """For the trace's pair and input, whichever method it followed."""
    scan = scan_for(trace.p, trace.q)
    if scan is None:
        raise NotApplicableError(
            "The copies figure shows Algorithm 1, which covers only 0102/0112, 2120/2110 and "
            "2010/2110. For this pair use figure=strip."
        )
    rows, edges = _both_runs(trace_of("reciprocal", trace.p, trace.q, trace.input), scan)
    n = len(trace.input)
    lines = []
    for targets in line_spans(n, wrap):
        # A line repeats two columns of its neighbour, so that no edge is cut.
        behind, ahead = (2, 0) if scan.direction > 0 else (0, 2)
        columns = range(max(targets.start - behind, 1), min(targets.stop + ahead, n + 1))
        shapes = _line(rows, edges, targets, columns, pitch)
        left = _centre((0, columns.start), pitch)[0]
        if look.labelled:
            shapes.append(Row(styles.POSITION, (left, 0.6), tuple(columns), columns.start, pitch))
        lines.append(shifted(cropped(look.floor.raised(shapes), ""), -left))
    return lines


def _both_runs(once: Trace, scan: Scan) -> tuple[tuple[Word, ...], list[Replacement]]:
    twice = trace_of(once.method, once.p, once.q, once.output)
    edges = replacements(once, scan, 0) + replacements(twice, scan, 1)
    return (once.input, once.output, twice.output), edges


def copies_picture(trace: Trace) -> Scene:
    """For the page, in one line that scrolls."""
    title = "The copies made when Algorithm 1 is applied twice"
    return cropped(natural_copies(trace, LABELLED, len(trace.input)), title)


def case_pictures(trace: Trace) -> dict[str, Scene]:
    """For each case of Algorithm 1 in a run: its first window, through both applications."""
    scan = scan_of(trace)
    assert scan
    rows, edges = _both_runs(trace, scan)
    pictures: dict[str, Scene] = {}
    for step in trace.steps[1:]:
        assert step.case and step.copy
        columns = range(step.positions[0], step.positions[0] + len(trace.p))
        shapes = _line(rows, edges, [step.copy.target], columns, _COLUMN_PITCH)
        box = bounds(shapes)._replace(top=0.6, bottom=-2 * _ROW_PITCH - 0.5)
        pictures.setdefault(step.case, Scene(shapes, box, f"Both runs at the {step.case}"))
    return dict(sorted(pictures.items()))


def _line(
    rows: tuple[Word, ...],
    edges: list[Replacement],
    targets: Collection[int],
    columns: range,
    pitch: float,
) -> list[Shape]:
    """Some columns of the three sequences, with the edges that end at the targets."""
    shapes: list[Shape] = []
    for arrow, equality in edges:
        if arrow[1][1] in targets:
            shapes += [
                _edge(styles.EQUALITY, *equality, -1, pitch),
                _edge(styles.COPY, *arrow, +1, pitch),
            ]
    for row, sequence in enumerate(rows):
        x, y = _centre((row, columns.start), pitch)
        entries = sequence[columns.start - 1 : columns.stop - 1]
        shapes += [
            Label(styles.TEXT, (x - _NAME_GAP, y - _MIDLINE), maths(_ROW_NAMES[row]), "start"),
            Row(styles.ENTRY, (x, y - _MIDLINE), entries, columns.start, pitch),
        ]
    return shapes


def _centre(cell: Cell, pitch: float) -> Point:
    row, position = cell
    return (position - 1) * pitch, -row * _ROW_PITCH


def _edge(style: Style, start: Cell, end: Cell, side: int, pitch: float) -> Curve:
    """Straight between rows; along a row it bends to one side, round the entry between."""
    a, b = _centre(start, pitch), _centre(end, pitch)
    x, y = between(a, b, 0.5)
    control = (x, y + side * _BEND * 1.25) if start[0] == end[0] else (x, y)
    a, b = (between(point, control, _CLEARANCE / dist(point, control)) for point in (a, b))
    return parabola(style, a, control, b)
