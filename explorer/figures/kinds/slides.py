"""The `slides` figure: each step with its sentence, in a frame that never moves."""

from explorer.figures.parts.excerpts import window
from explorer.figures.parts.fitting import FittedPaths
from explorer.figures.parts.scale import Look, scale_for
from explorer.figures.parts.sentences import pattern_letter, sentence
from explorer.figures.parts.step_marks import Moment
from explorer.figures.scene import styles
from explorer.figures.scene.flow import even_lines_of, words_of
from explorer.figures.scene.formula import Formula, maths, say, words
from explorer.figures.scene.shapes import Box, Label, Room, Scene, Shape
from explorer.maths.bijections.methods import scan_of
from explorer.maths.bijections.traces import LETTERS, Trace
from explorer.maths.words.notation import spell

_LINE_PITCH, _GAP, _MARGIN = 0.8, 0.25, 0.2


def slides(
    trace: Trace, numbers: list[int], look: Look, room: Room, has_heading: bool
) -> list[Scene]:
    """A path too long for one line shows the stretch round the change."""

    def width(formula: Formula) -> float:
        return look.floor.width(formula, styles.TEXT)

    texts = [
        even_lines_of(words_of(sentence(trace, k)), width, room.width - 2 * _MARGIN)
        for k in numbers
    ]
    text_height = _LINE_PITCH * max(map(len, texts)) + _GAP
    heading_height = _LINE_PITCH * has_heading
    free = Room(room.width, room.height - text_height - heading_height)
    paths = FittedPaths(scale_for(trace.steps, len(trace.p)), look, free, bool(scan_of(trace)))
    windows = [window(trace, number, len(paths.spans[0])) for number in numbers]
    boxes = list(map(paths.box, windows))
    top, bottom = max(box.top for box in boxes), boxes[0].bottom
    middle = (boxes[0].left + boxes[0].right) / 2
    frame = Box(
        middle - room.width / 2, bottom - text_height, middle + room.width / 2, top + heading_height
    )
    scenes = []
    for index, number in enumerate(numbers):
        shapes = paths.line(Moment.of(trace, number), windows[index]).shapes
        for row, text in enumerate(texts[index], 1):
            shapes.append(Label(styles.TEXT, (middle, bottom - _LINE_PITCH * row + 0.1), text))
        if has_heading:
            shapes += _heading(trace, number, frame)
        scenes.append(Scene(shapes, frame, f"Step {number}"))
    return scenes


def _heading(trace: Trace, number: int, frame: Box) -> list[Shape]:
    p, q = (
        say(pattern_letter(name), " = ", maths(spell(each)))
        for name, each in zip(LETTERS, (trace.p, trace.q), strict=True)
    )
    y = frame.top - 0.6
    return [
        Label(styles.NOTE, (frame.left + _MARGIN, y), say(p, ", ", q), "start"),
        Label(
            styles.NOTE,
            (frame.right - _MARGIN, y),
            words(f"step {number} of {trace.length}"),
            "end",
        ),
    ]
