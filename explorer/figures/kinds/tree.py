"""The `tree` figure: each call with its value, and its steps indented beneath it."""

from collections.abc import Callable
from functools import partial
from itertools import accumulate

from explorer.figures.parts.excerpts import busiest_stretch, excerpt, focus_of, pieces_of
from explorer.figures.parts.naming import (
    SpellSet,
    call_name,
    clipped_set,
    found,
    short_set,
    step_name,
)
from explorer.figures.parts.scale import Look, scale_for
from explorer.figures.parts.thumbnails import MOST_COLUMNS, small_path, step_thumbnail
from explorer.figures.scene import styles
from explorer.figures.scene.flow import page_breaks
from explorer.figures.scene.formula import Formula, maths, say, words
from explorer.figures.scene.shapes import (
    Box,
    Group,
    Label,
    Lines,
    Point,
    Room,
    Scene,
    Shape,
    text_width,
)
from explorer.figures.scene.styles import Type
from explorer.maths.bijections.calls import Call, CallTree, Line, outline
from explorer.maths.bijections.traces import Step, Trace, differences

_INDENT, _ROW_PITCH, _COLUMN_GAP = 0.75, 0.95, 0.5
_MIDLINE = 0.14
_TALLEST_PATH, _FEWEST_ENTRIES = 5, 3
_WRAPPED_PITCH, _HANG, _ASCENT = 0.8, 0.6, 0.6


def tree_lines(trace: Trace, numbers: list[int]) -> list[Line]:
    """The chosen steps, the calls round them, and the calls that they force, left folded."""
    chosen = set(numbers) - {0}
    first, last = (min(chosen), max(chosen)) if chosen else (1, 0)

    def holds_one(call: Call) -> bool:
        return any(call.first <= number <= call.last for number in chosen)

    return [
        line
        for line in outline(CallTree(trace), first, last)
        if (line.kind == "step" and line.number in chosen)
        or (
            line.kind == "call"
            and (line.number in chosen or not line.call.depth or holds_one(line.call))
        )
    ]


def natural_tree(trace: Trace, lines: list[Line], look: Look, with_paths: bool) -> list[Shape]:
    scale = scale_for(trace.steps, len(trace.p), _TALLEST_PATH)
    paths = [step_thumbnail(trace, line.number, scale, look.grey) for line in lines if with_paths]
    pitch = max([_ROW_PITCH, *(path.box.height + 0.15 for path in paths)])
    widths = [_natural_width(trace, line) for line in lines]
    texts = [
        say(*_pieces(trace, line, look, width)[0])
        for line, width in zip(lines, widths, strict=True)
    ]
    ends = [
        line.indent * _INDENT + width + _COLUMN_GAP
        for line, width in zip(lines, widths, strict=True)
    ]
    steps = [end for line, end in zip(lines, ends, strict=True) if line.kind == "step"]
    paths_x = max(ends)
    notes_x = paths_x + paths[0].box.width + _COLUMN_GAP if paths else max(steps or ends)

    shapes = _branches(lines, [-row * pitch for row in range(len(lines))], _INDENT)
    shapes.append(Lines(styles.HANDLE, [[(0, 0), (paths_x - _COLUMN_GAP, 0)]]))
    for row, (line, text) in enumerate(zip(lines, texts, strict=True)):
        y = -row * pitch
        shapes.append(Label(styles.TEXT, (line.indent * _INDENT, y), text, "start"))
        if line.kind == "step" and look.labelled:
            shapes.append(_number(line, y))
            if note := _note(trace.steps[line.number], short_set):
                shapes.append(
                    Label(_note_type(trace.steps[line.number]), (notes_x, y), say(*note), "start")
                )
        if paths:
            shapes.append(
                Group("node", paths[row].shapes, (paths_x - paths[row].box.left, y - 0.1))
            )
    return shapes


def fitted_tree(
    trace: Trace, lines: list[Line], look: Look, room: Room, with_paths: bool
) -> list[Scene]:
    """What is too wide for its row runs on beneath it."""
    scale = scale_for(trace.steps, len(trace.p), _TALLEST_PATH)
    columns = min(int(room.width), MOST_COLUMNS)
    paths = [
        small_path(trace.steps[line.number], scale.part(_stretch(trace, line, columns)), look.grey)
        for line in lines
        if with_paths
    ]
    left = (
        -0.4 - look.floor.width(maths(lines[-1].number), styles.POSITION) if look.labelled else -0.1
    )
    right = left + room.width - 0.1 - (paths[0].box.width + _COLUMN_GAP if paths else 0)
    indent = min(_INDENT, 0.3 * right / max(max(line.indent for line in lines), 1))
    rows = [_row(trace, line, look, line.indent * indent, right) for line in lines]
    edge = max(row.box.right for row in rows)
    for row, path in zip(rows, paths, strict=False):
        row.shapes.append(Group("node", path.shapes, (edge + _COLUMN_GAP - path.box.left, -0.1)))
    ascent = max([_ASCENT, *(path.box.top for path in paths)])
    heights = [ascent - row.box.bottom for row in rows]
    edge += paths[0].box.width + _COLUMN_GAP if paths else 0
    scenes = []
    for page in page_breaks(heights, 0, room.height):
        *levels, floor = (-depth for depth in accumulate(heights[page], initial=0.0))
        shapes = _branches(lines[page], levels, indent, ascent)
        shapes += [
            Group("row", row.shapes, (0, y)) for row, y in zip(rows[page], levels, strict=True)
        ]
        scenes.append(Scene(shapes, Box(left, floor + ascent, edge + 0.1, ascent), ""))
    return scenes


def _row(trace: Trace, line: Line, look: Look, start: float, end: float) -> Scene:
    spelling = partial(clipped_set, characters=min(int(3 * (end - start)) - 10, 40))
    texts, stretch = _pieces(trace, line, look, end - start - _HANG, spelling, may_break=True)
    pieces = [(text, styles.TEXT, 0.0) for text in texts]
    shapes: list[Shape] = []
    if line.kind == "step" and look.labelled:
        step = trace.steps[line.number]
        shapes.append(_number(line, 0))
        pieces += [
            (text, _note_type(step), _COLUMN_GAP / (1 + 4 * k))
            for k, text in enumerate(_note(step, spelling, ","))
        ]
    if len(stretch) < len(trace.input) and look.labelled:
        pieces.append((words(f"entries {stretch[0]} to {stretch[-1]}"), styles.NOTE, _COLUMN_GAP))
    x, y, widest = start, 0.0, start
    for text, type, gap in pieces:
        width = look.floor.width(text, type)
        if x > start and x + gap + width > end:
            x, y, gap = start + _HANG, y - _WRAPPED_PITCH, 0
        last = shapes[-1] if shapes else None
        if isinstance(last, Label) and last.type == type == styles.TEXT and last.at[1] == y:
            shapes[-1] = last._replace(formula=last.formula + text)
        else:
            shapes.append(Label(type, (x + gap, y), text, "start"))
        x += gap + width
        widest = max(widest, x)
    return Scene(shapes, Box(0, y + _ASCENT - _ROW_PITCH, widest, _ASCENT), "")


def _stretch(trace: Trace, line: Line, most: int) -> range:
    """Where a step, or a whole call, changes the sequence."""
    ends = (line.number - 1, line.number) if line.kind == "step" else (line.number, line.call.last)
    changed = differences(*(trace.steps[number].sequence for number in ends))
    return busiest_stretch(changed or (focus_of(trace, line.number),), len(trace.input), most)


def _spelt(
    trace: Trace,
    line: Line,
    spelling: SpellSet,
    shown: Callable[[int], list[tuple[int | None, str]]],
) -> list[Formula]:
    def text(number: int) -> str:
        return "".join(piece for _, piece in shown(number))

    if line.kind == "step":
        return [step_name(trace, line.number, spelling), maths(f"→{text(line.number)}")]
    return [
        call_name(trace, line.call, spelling),
        maths(f"({text(line.number)})"),
        maths(f"={text(line.call.last)}"),
    ]


def _pieces(
    trace: Trace,
    line: Line,
    look: Look,
    room: float,
    spelling: SpellSet = short_set,
    may_break: bool = False,
) -> tuple[list[Formula], range]:
    """With as long a stretch as there is room for: for all the pieces together, or for each."""
    for most in range(min(len(trace.input), MOST_COLUMNS), 0, -1):
        stretch = _stretch(trace, line, most)
        pieces = _spelt(trace, line, spelling, partial(_shown, trace, stretch))
        widths = [look.floor.width(piece, styles.TEXT) for piece in pieces]
        if (
            most <= _FEWEST_ENTRIES
            or (max(widths[1:]) if may_break else sum(widths)) <= room + 1e-6
        ):
            break
    return pieces, stretch


def _shown(trace: Trace, stretch: range, number: int) -> list[tuple[int | None, str]]:
    return pieces_of(trace.steps[number].sequence, stretch)


def _natural_width(trace: Trace, line: Line) -> float:
    """That of the player's own excerpts. Documents rely on the size that this gives."""
    return text_width(say(*_spelt(trace, line, short_set, partial(excerpt, trace))), styles.TEXT)


def _number(line: Line, y: float) -> Label:
    return Label(styles.POSITION, (-0.3, y), maths(line.number), "end")


def _note(step: Step, spelling: SpellSet, comma: str = ", ") -> list[Formula]:
    if step.extra:
        return [say(found(step, spelling), comma), say("extra ", maths(spelling(step.extra)))]
    return [note] if (note := found(step, spelling)) else []


def _note_type(step: Step) -> Type:
    return styles.LETTER[step.sought] if step.sought and len(step.sets) == 1 else styles.NOTE


def _branches(lines: list[Line], levels: list[float], indent: float, top: float = 0) -> list[Shape]:
    """For each call, a stem with a twig to each line directly inside it.

    The stems of calls that opened in an earlier part come down from `top`.
    """
    stems: list[list[list[Point]]] = []
    open_stems: dict[int, list[list[Point]]] = {}
    for line, y in zip(lines, levels, strict=True):
        if line.indent:
            x, level = (line.indent - 1) * indent + 0.12, y + _MIDLINE
            if line.indent - 1 not in open_stems:
                open_stems[line.indent - 1] = [[(x, top)]]
            parts = open_stems[line.indent - 1]
            if len(parts) == 1:
                stems.append(parts)
            parts[0][1:] = [(x, level)]
            parts.append([(x, level), (x + max(indent - 0.3, 0), level)])
        if line.kind == "call":
            open_stems[line.indent] = [[(line.indent * indent + 0.12, y - 0.3)]]
    return [Lines(styles.BRANCH, parts) for parts in stems]
