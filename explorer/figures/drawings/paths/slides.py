"""Each step with its sentence, in a frame that never moves."""

from functools import partial
from itertools import pairwise

from explorer.figures.drawings.look import Look
from explorer.figures.drawings.paths.fitting import FittedPaths
from explorer.figures.drawings.paths.scale import scale_for
from explorer.figures.drawings.paths.step_marks import Moment
from explorer.figures.entries import (
    busiest,
    chosen_entries,
    count,
    entries_note,
    points_of_interest,
)
from explorer.figures.scene import styles
from explorer.figures.scene.flow import even_lines_of, lines_of, tied, words_of
from explorer.figures.scene.formula import excerpt_note, joined, maths, say, words
from explorer.figures.scene.shapes import Box, Group, Label, Room, Scene, Shape, ShapesOnDemand
from explorer.figures.scene.styles import Type
from explorer.figures.subjects import patterns_of
from explorer.figures.wording.naming import NOTE_CHARACTERS_A_UNIT
from explorer.figures.wording.phrases import pattern_letter
from explorer.figures.wording.sentences import reading_milliseconds, sentence_since
from explorer.maths.bijections.traces import Trace
from explorer.maths.words.notation import spell

_LEADING = 1.45
_GAP = 0.25
_MARGIN = 0.2
# The sentence is set smaller until the plot is this tall, or this share of its full height.
_TEXT_SHARES = (1, 0.85, 0.72, 0.6)
_LOWEST_PLOT = 2
_LEAST_PLOT_SHARE = 0.55
_LOOK_MILLISECONDS = 800
# On a page this much wider than tall, the sentence stands beside a path that fits this share of it.
_WIDE = 1.9
_PATH_SHARE = 0.6
_WIDEST_COLUMN = 1.4


class SlidesDrawing:
    def __init__(
        self,
        trace: Trace,
        numbers: list[int],
        look: Look,
        room: Room,
        entries: str | None,
        has_headings: bool,
    ) -> None:
        self._trace, self._look, self._room, self._entries = trace, look, room, entries
        self._scale = scale_for(trace.steps, len(trace.p))
        # Each slide tells of all that has happened since the one before.
        spans = list(pairwise([numbers[0] - 1, *numbers]))
        self._moments = {number: Moment.of(trace, number, since) for since, number in spans}
        self._sentences = {number: sentence_since(trace, number, since) for since, number in spans}
        self._words = {number: tied(words_of(text)) for number, text in self._sentences.items()}
        self._line = _LEADING * look.least.size(styles.NOTE)
        self._above = self._line if has_headings else 0
        self._is_excerpt = False
        self._arrange()

    def _arrange(self) -> None:
        if not self._set_side_by_side():
            self._set_one_above_another()

    def _set_side_by_side(self) -> bool:
        """Put the whole path at the left and the sentence at the right, if there is room."""
        room = self._room
        if room.width < _WIDE * room.height or self._entries not in (None, "all"):
            return False
        free = Room(_PATH_SHARE * room.width, room.height - self._above - _GAP)
        self._type, self._paths = styles.TEXT, self._paths_of("all", free, _WIDEST_COLUMN)
        box = self._paths.box(self._paths.spans[0])
        left = box.left - (free.width - box.width) / 2
        self._frame = Box(left, box.bottom, left + room.width, box.top + self._above + _GAP)
        self._text = box._replace(left=left + free.width + 0.8, right=self._frame.right)
        self._is_beside = True
        height = self._text_height(self._type, self._text.width)
        return not self._paths.is_broken and height <= box.height

    def _set_one_above_another(self) -> None:
        self._type, self._paths, below = self._fitted()
        boxes, width = list(map(self._paths.box, self._paths.spans)), self._room.width
        left = boxes[0].left + (max(box.width for box in boxes) - width) / 2
        self._is_excerpt = count(self._paths.spans[0]) < len(self._trace.input)
        top = boxes[0].bottom - (self._line if self._is_excerpt else 0)
        self._frame = Box(left, top - below, left + width, boxes[0].top + self._above)
        self._text, self._is_beside = self._frame._replace(top=top), False
        self._note_at, self._note_width = (self._text.centre[0], top + 0.2), width

    def scenes(self) -> list[Scene]:
        """A scene for each step, shown for long enough to read its sentence."""
        return [
            Scene(
                [Group("", ShapesOnDemand(partial(self._slide, number)))],
                self._frame,
                f"step {number}",
                milliseconds=_LOOK_MILLISECONDS + reading_milliseconds(text),
            )
            for number, text in self._sentences.items()
        ]

    def _fitted(self) -> tuple[Type, FittedPaths, float]:
        """The largest type that leaves the path enough room; that path; and the text's height."""
        for share in _TEXT_SHARES:
            type = styles.TEXT._replace(size=styles.TEXT.size * share)
            below = self._text_height(type, self._room.width)
            paths = self._paths_in(
                Room(self._room.width, self._room.height - (below + self._above))
            )
            scale = paths.scale
            if scale.y(scale.top) >= min(_LOWEST_PLOT, _LEAST_PLOT_SHARE * scale.span):
                break
        return type, paths, below

    def _text_height(self, type: Type, width: float) -> float:
        """The height of the longest sentence."""
        least = self._look.least
        measure = partial(least.width, type=type)
        most = width - 2 * _MARGIN
        lines = max(len(lines_of(each, measure, most)) for each in self._words.values())
        return _LEADING * least.size(type) * lines + _GAP

    def _paths_in(self, room: Room) -> FittedPaths:
        """Paths of all the entries if they fit, or else of the active ones."""
        if self._entries in (None, "all") and not (paths := self._paths_of("all", room)).is_broken:
            return paths
        return self._paths_of(
            self._entries or "active", room._replace(height=room.height - self._line)
        )

    def _paths_of(self, entries: str, room: Room, widest: float = 1) -> FittedPaths:
        shown = chosen_entries(self._trace.steps, len(self._trace.p), entries)
        moments = list(self._moments.values())
        return FittedPaths(self._scale, shown, moments, self._look, room, widest=widest, pages=True)

    def _slide(self, number: int) -> list[Shape]:
        trace, least, (middle, _) = self._trace, self._look.least, self._text.centre
        shown = busiest(self._paths.spans, points_of_interest(trace, number))
        shapes = self._paths.line(self._moments[number], shown).shapes
        if self._is_excerpt:
            characters = int(NOTE_CHARACTERS_A_UNIT * self._note_width)
            which = entries_note(shown, len(trace.input), characters)
            shapes.append(Label(styles.NOTE, self._note_at, excerpt_note(which)))
        width, leading = partial(least.width, type=self._type), _LEADING * least.size(self._type)
        lines = even_lines_of(self._words[number], width, self._text.width - 2 * _MARGIN)
        top = self._text.top
        if self._is_beside:
            top = self._text.centre[1] + leading * len(lines) / 2
        shapes += [
            Label(self._type, (middle, top - leading * row + 0.1), line)
            for row, line in enumerate(lines, 1)
        ]
        return shapes + self._heading(number) if self._above else shapes

    def _heading(self, number: int) -> list[Shape]:
        patterns = patterns_of(self._trace).items()
        pair = joined(", ", (say(pattern_letter(k), " = ", maths(spell(v))) for k, v in patterns))
        frame, place = self._frame, words(f"step {number} of {self._trace.length}")
        y = frame.top - 0.7 * self._above
        return [
            Label(styles.NOTE, (frame.left + _MARGIN, y), pair, "start"),
            Label(styles.NOTE, (frame.right - _MARGIN, y), place, "end"),
        ]
