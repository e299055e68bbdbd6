"""The `tree` figure: each call with its value, and its steps indented beneath it."""

from explorer.figures.parts.excerpts import excerpt
from explorer.figures.parts.naming import call_name, found, short_set, step_name
from explorer.figures.parts.scale import Look, scale_for
from explorer.figures.parts.thumbnails import step_thumbnail
from explorer.figures.scene import styles
from explorer.figures.scene.formula import Formula, maths, words
from explorer.figures.scene.shapes import Group, Label, Lines, Point, Shape, text_width
from explorer.maths.bijections.calls import Call, CallTree, Line, outline
from explorer.maths.bijections.traces import Trace

_INDENT, _ROW_PITCH, _COLUMN_GAP = 0.75, 0.95, 0.5
_MIDLINE = 0.14
_TALLEST_PATH = 5


def tree_lines(trace: Trace, numbers: list[int]) -> list[Line]:
    """The chosen steps, the calls round them, and the calls that they force, left folded."""
    chosen = set(numbers) - {0}
    first, last = (min(chosen), max(chosen)) if chosen else (1, 0)
    return [
        line
        for line in outline(CallTree(trace), first, last)
        if (line.kind == "step" and line.number in chosen)
        or (line.kind == "call" and (line.number in chosen or line.number < first))
    ]


def tree(trace: Trace, lines: list[Line], look: Look, with_paths: bool) -> list[Shape]:
    scale = scale_for(trace.steps, len(trace.p), _TALLEST_PATH)
    paths = [step_thumbnail(trace, line.number, scale, look.grey) for line in lines if with_paths]
    pitch = max([_ROW_PITCH, *(path.box.height + 0.15 for path in paths)])
    texts = [_text(trace, line) for line in lines]
    ends = [
        line.indent * _INDENT + text_width(text, styles.TEXT) + _COLUMN_GAP
        for line, text in zip(lines, texts, strict=True)
    ]
    steps = [end for line, end in zip(lines, ends, strict=True) if line.kind == "step"]
    paths_x = max(ends)
    notes_x = paths_x + paths[0].box.width + _COLUMN_GAP if paths else max(steps or ends)

    shapes: list[Shape] = _branches(lines, pitch)
    for row, (line, text) in enumerate(zip(lines, texts, strict=True)):
        y = -row * pitch
        shapes.append(Label(styles.TEXT, (line.indent * _INDENT, y), text, "start"))
        if line.kind == "step" and look.labelled:
            shapes += _notes(trace, line.number, notes_x, y)
        if paths:
            shapes.append(
                Group("node", paths[row].shapes, (paths_x - paths[row].box.left, y - 0.1))
            )
    return shapes


def _text(trace: Trace, line: Line) -> Formula:
    def shown(number: int) -> str:
        return "".join(text for _, text in excerpt(trace, number))

    if line.kind == "step":
        return step_name(trace, line.number, short_set) + maths(f"→{shown(line.number)}")
    equation = maths(f"({shown(line.number)})={shown(line.call.last)}")
    return call_name(trace, line.call, short_set) + equation


def _notes(trace: Trace, number: int, x: float, y: float) -> list[Shape]:
    step = trace.steps[number]
    shapes: list[Shape] = [Label(styles.POSITION, (-0.3, y), maths(number), "end")]
    note = found(step, short_set) + (
        words(", extra ") + maths(short_set(step.extra)) if step.extra else ()
    )
    if note:
        type = styles.LETTER[step.sought] if step.sought else styles.NOTE
        shapes.append(Label(type, (x, y), note, "start"))
    return shapes


def _branches(lines: list[Line], pitch: float) -> list[Shape]:
    """For each call, a stem with a twig to each line directly inside it."""
    stems: dict[Call, list[list[Point]]] = {}
    open_calls: list[tuple[Call, float]] = []
    for row, line in enumerate(lines):
        y = -row * pitch
        del open_calls[line.indent :]
        if open_calls:
            parent, top = open_calls[-1]
            x, level = (line.indent - 1) * _INDENT + 0.12, y + _MIDLINE
            parts = stems.setdefault(parent, [[]])
            parts[0] = [(x, top - 0.3), (x, level)]
            parts.append([(x, level), (x + _INDENT - 0.3, level)])
        if line.kind == "call":
            open_calls.append((line.call, y))
    return [Lines(styles.BRANCH, parts) for parts in stems.values()]
