"""The `slides` figure: each step with its sentence, in a frame that never moves."""

from functools import partial
from typing import ClassVar

from explorer.figures.drawings.paths.fitting import FittedPaths
from explorer.figures.drawings.paths.scale import Look, Scale, scale_for
from explorer.figures.drawings.paths.step_marks import Moment
from explorer.figures.entries import (
    busiest,
    chosen_entries,
    count,
    entries_note,
    points_of_interest,
)
from explorer.figures.kinds.kind import PATH_OPTIONS, PICTURE_FORMATS, TraceKind
from explorer.figures.limits import FigureLimits, check_steps
from explorer.figures.options import TYPE_POINTS
from explorer.figures.scene import styles
from explorer.figures.scene.flow import even_lines_of, lines_of, words_of
from explorer.figures.scene.formula import Formula, maths, say, words
from explorer.figures.scene.shapes import MM_PER_POINT, Box, Group, Label, Later, Room, Scene, Shape
from explorer.figures.wording.sentences import pattern_letter, reading_milliseconds, sentence
from explorer.maths.words.notation import spell

_LEADING, _GAP, _MARGIN, _LOWEST_PLOT = 1.45, 0.25, 0.2, 2
_TEXT_SHARES = (1, 0.85, 0.72, 0.6)
_LOOK_MILLISECONDS = 800


class Slides(TraceKind):
    name, label, page, is_talk = "slides", "Slides", "slide", True
    formats, implied_by = (*PICTURE_FORMATS, "gif"), ("gif",)
    takes = (*(each for each in PATH_OPTIONS if each != "caption"), "steps", "headings")
    sample: ClassVar = {"steps": "1"}

    def check(self, limits: FigureLimits) -> None:
        check_steps(len(self.numbers), 1, limits)  # its entries are bounded by its cost

    def cost(self, suffix: str) -> int:
        """Only the slides that are written are drawn."""
        assert self.room
        digits = len(str(max(self.subject.input)))
        column = (self.options.type or TYPE_POINTS) * MM_PER_POINT * max(1, (digits + 0.6) / 2)
        entries = min(count(self.shown), self.room.width / column)
        is_whole = suffix in ("pdf", "tex", "gif") and not self.options.part
        return int((len(self.numbers) if is_whole else 1) * (entries + 30)) + 4 * len(self.numbers)

    def layout(self, look: Look, room: Room) -> list[Scene]:
        """The sentence is set smaller if the path needs its room."""
        trace = self.subject
        scale = scale_for(trace.steps, len(trace.p))
        moments = [Moment.of(trace, number) for number in self.numbers]
        sentences = [words_of(sentence(trace, number)) for number in self.numbers]
        for share in _TEXT_SHARES:
            type = styles.TEXT._replace(size=styles.TEXT.size * share)
            leading = _LEADING * look.least.size(type)
            width = partial(look.least.width, type=type)
            measure = room.width - 2 * _MARGIN
            below = leading * max(len(lines_of(each, width, measure)) for each in sentences) + _GAP
            above = _LEADING * look.least.size(styles.NOTE) * self.options.headings
            paths = self._paths(scale, moments, look, room, below + above)
            if paths.scale.y(paths.scale.top) >= min(_LOWEST_PLOT, 0.55 * paths.scale.span):
                break
        boxes = list(map(paths.box, paths.spans))
        left = boxes[0].left + (max(box.width for box in boxes) - room.width) / 2
        note = self._note_height(paths, look)
        frame = Box(left, boxes[0].bottom - below - note, left + room.width, boxes[0].top + above)
        middle, y = left + room.width / 2, boxes[0].bottom - note

        def slide(number: int, moment: Moment, text: list[Formula]) -> list[Shape]:
            shown = busiest(paths.spans, points_of_interest(trace, number))
            shapes = paths.line(moment, shown).shapes
            if note:
                which = entries_note(shown, len(trace.input), int(4 * room.width))
                shapes.append(Label(styles.NOTE, (middle, y + 0.2), words(which)))
            shapes += [
                Label(type, (middle, y - leading * row + 0.1), line)
                for row, line in enumerate(even_lines_of(text, width, measure), 1)
            ]
            return shapes + (self._heading(number, frame, above) if above else [])

        return [
            Scene([Group("", Later(partial(slide, *each)))], frame, f"step {each[0]}")
            for each in zip(self.numbers, moments, sentences, strict=True)
        ]

    def _paths(
        self, scale: Scale, moments: list[Moment], look: Look, room: Room, taken: float
    ) -> FittedPaths:
        """All the entries if they fit, or else the active ones, with a line to say which."""
        trace, entries = self.subject, self.options.entries
        free = room._replace(height=room.height - taken)
        if entries in (None, "all"):
            paths = FittedPaths(scale, self.shown, moments, look, free, pages=True)
            if not paths.is_broken:
                return paths
        shown = chosen_entries(trace.steps, len(trace.p), entries or "active")
        free = free._replace(height=free.height - self._line(look))
        return FittedPaths(scale, shown, moments, look, free, pages=True)

    def _line(self, look: Look) -> float:
        return _LEADING * look.least.size(styles.NOTE)

    def _note_height(self, paths: FittedPaths, look: Look) -> float:
        return self._line(look) * (count(paths.spans[0]) < len(self.subject.input))

    def _heading(self, number: int, frame: Box, height: float) -> list[Shape]:
        p, q = (say(pattern_letter(k), " = ", maths(spell(v))) for k, v in self.patterns.items())
        y, place = frame.top - 0.7 * height, words(f"step {number} of {self.subject.length}")
        return [
            Label(styles.NOTE, (frame.left + _MARGIN, y), say(p, ", ", q), "start"),
            Label(styles.NOTE, (frame.right - _MARGIN, y), place, "end"),
        ]

    def durations(self) -> list[int]:
        """Long enough to read each step's sentence."""
        sentences = (sentence(self.subject, number) for number in self.numbers)
        return [_LOOK_MILLISECONDS + reading_milliseconds(each) for each in sentences]
