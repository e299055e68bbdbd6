"""A call in print, in enough detail to be checked: its name, its argument and its result."""

from bisect import bisect
from collections import Counter
from functools import lru_cache
from typing import NamedTuple

from explorer.figures.drawings.look import Look
from explorer.figures.drawings.paths.scale import Scale, arrange, scale_for
from explorer.figures.drawings.paths.thumbnails import SMALL_BREAK, small_path, small_width
from explorer.figures.drawings.recursion.call_boxes import NOTE, steps_of
from explorer.figures.entries import Stretches, pieces_of
from explorer.figures.scene import styles
from explorer.figures.scene.formula import Formula, maths, say, uncoloured, words
from explorer.figures.scene.shapes import Box, Card, Circle, Group, Label, Lines, Row, Shape
from explorer.figures.wording.naming import hue_of, phi
from explorer.maths.bijections.calls import Call, CallTree
from explorer.maths.bijections.traces import Step, Trace
from explorer.maths.words.notation import Word, pluralised

_PADDING = 0.25
_NAME_HEIGHT = 1.5
_MARK_PITCH = 0.68
_STEPS_HEIGHT = 1
_TICK = 0.13
_BESIDE = 0.15
_CLEAR_OF_NEIGHBOUR = 0.07
_MOST_SET_CHARACTERS = 18
# From this width of column up, the digits are set as large as the text.
_ROOMY_CELL = 0.55
_SMALL = styles.NOTE._replace(name="small entry", colour="ink")


class Detail(NamedTuple):
    """How much each card holds, and how large."""

    cell: float
    """The width of a column."""
    plot: float
    """The most height for a path, or 0 for none."""
    has_marks: bool
    is_flat: bool = False
    """Whether the argument and the result share one line, and the name and the steps another."""
    has_steps: bool = True


@lru_cache(maxsize=1)
def _scale_of(trace: Trace, shown: Stretches) -> Scale:
    """It is the same for each degree of detail that is tried."""
    return scale_for(trace.steps, len(trace.p)).showing(shown)


class CallCards:
    """The cards of one tree. They share one scale, and those of one depth share a height."""

    def __init__(
        self, trace: Trace, calls: CallTree, now: int, shown: Stretches, look: Look, detail: Detail
    ) -> None:
        """`calls` is the whole tree, and the cards are as they stand at the step `now`."""
        self._trace, self._calls, self._now = trace, calls, now
        self._shown, self._look, self.detail = shown, look, detail
        tallest = detail.plot / detail.cell or 1
        self._scale = _scale_of(trace, shown)._replace(tallest=tallest)
        is_roomy = detail.cell >= _ROOMY_CELL and self._fits_a_column(styles.NAME["ink"])
        self._type = styles.NAME["ink"] if is_roomy else _SMALL
        self._line = 1.3 * look.least.size(self._type)
        self._plot = self._scale.y(self._scale.top) * detail.cell + 0.35 if detail.plot else 0
        self._columns_width = detail.cell * small_width(shown, len(trace.input))
        self._rows_of_marks: Counter[int] = Counter()
        for call in calls.inner if detail.has_marks else ():
            step = trace.steps[self._held(call)]
            rows = (each.row + 1 for each in arrange(step.p_at, step.q_at, len(trace.p)))
            self._rows_of_marks |= Counter({call.depth: max(rows, default=0)})

    def height(self, depth: int) -> float:
        if self.detail.is_flat:
            return _NAME_HEIGHT + self._line + 0.1
        marks = _MARK_PITCH * self._rows_of_marks[depth]
        foot = _STEPS_HEIGHT if self.detail.has_steps else _PADDING / 2
        return _NAME_HEIGHT + 2 * self._line + self._plot + marks + foot

    def _fits_a_column(self, type: styles.Type) -> bool:
        # Single digits may stand as close as they do in a number.
        gap = 0.2 if self._scale.top > 9 else 0
        return self._look.least.width(maths(self._scale.top), type) + gap <= self.detail.cell

    @property
    def is_legible(self) -> bool:
        return self._fits_a_column(self._type)

    def _held(self, call: Call) -> int:
        """The step whose sequence the call has reached: its latest round, or else its argument."""
        rounds = self._calls.rounds(call)
        taken = bisect(rounds, self._now)
        return rounds[taken - 1] if taken else call.first - 1

    def _name(self, call: Call) -> Formula:
        return uncoloured(phi("=", self._trace, call.first, _MOST_SET_CHARACTERS))

    def _foot(self, call: Call, is_stack: bool) -> Formula:
        inside = f", {pluralised(call.descendants, 'call')} inside" if is_stack else ""
        if not self.detail.has_steps:
            return ()
        if call.first <= self._now < call.last:
            return say(steps_of(call._replace(last=self._held(call))), " so far", inside)
        return say(steps_of(call), inside)

    def width(self, call: Call, is_stack: bool) -> float:
        least = self._look.least
        name = least.width(self._name(call), styles.CALL_NAME["ink"])
        foot = least.width(self._foot(call, is_stack), NOTE)
        if self.detail.is_flat:
            return 2 * _PADDING + max(name + foot + 0.4, least.width(self._mapping(call), _SMALL))
        return 2 * _PADDING + max(name, foot, self._columns_width)

    def _mapping(self, call: Call) -> Formula:
        argument, result = (
            "".join(text for _, text in pieces_of(self._trace.steps[number].sequence, self._shown))
            for number in (call.first - 1, self._held(call))
        )
        return maths(f"{argument} ↦ {result}")

    def card(self, call: Call, state: str, is_stack: bool) -> list[Shape]:
        """Centred on the origin."""
        hue, width, top = (
            hue_of(self._trace, call),
            self.width(call, is_stack),
            self.height(call.depth) / 2,
        )
        # A tint would be taken for an occurrence.
        style = styles.NODE[hue, state]._replace(fill="ground")
        name = styles.CALL_NAME["muted" if state == "ahead" else hue]
        outline = Card(style, Box.centred((0, 0), width, 2 * top), 0.25)
        if self.detail.is_flat:
            edge, text = (
                width / 2 - _PADDING,
                words("to come") if state == "ahead" else self._mapping(call),
            )
            return [
                outline,
                Label(name, (-edge, top - 1), self._name(call), "start"),
                Label(NOTE, (edge, top - 1), self._foot(call, is_stack), "end"),
                Label(_SMALL, (0, 0.25 - top), text),
            ]
        shapes: list[Shape] = [
            outline,
            Label(name, (0, top - 1), self._name(call)),
        ]
        if foot := self._foot(call, is_stack):
            shapes.append(Label(NOTE, (0, 0.25 - top), foot))
        if state == "ahead":
            return [*shapes, Label(NOTE, (0, -0.3), words("to come"))]
        argument, result = (self._trace.steps[k] for k in (call.first - 1, self._held(call)))
        rule = top - _NAME_HEIGHT - self._line
        floor = rule - 0.1 - self._plot
        shapes += self._digits(argument.sequence, rule, argument.sequence)
        shapes.append(Lines(styles.DIVIDER, [[(-width / 2, rule), (width / 2, rule)]]))
        if self.detail.plot:
            grey, cell = self._look.grey, self.detail.cell
            path = small_path(result, self._scale, grey, cell, self._shown, bar_drop=None)
            left = -self._columns_width / 2
            axis = Lines(styles.AXIS, [[(0, 0), (self._columns_width, 0)]])
            shapes.append(Group("small", [*path.shapes, axis], (left, floor + 0.05)))
        shapes += self._digits(result.sequence, floor - self._line, argument.sequence)
        return shapes + (self._spans(result, floor - self._line) if self.detail.has_marks else [])

    def _x(self, position: int) -> float:
        """The middle of a column that is shown."""
        columns = 0.0
        for stretch in self._shown:
            columns += SMALL_BREAK if stretch.start > 1 else 0
            if position in stretch:
                break
            columns += len(stretch)
        return (
            columns + position - stretch.start + 0.5
        ) * self.detail.cell - self._columns_width / 2

    def _digits(self, sequence: Word, floor: float, before: Word) -> list[Shape]:
        """A line of entries, with those that differ from `before` marked."""
        cell, baseline = self.detail.cell, floor + 0.26 * self._line
        shapes: list[Shape] = []
        digit_width = self._look.least.width(maths(max(sequence)), self._type)
        for stretch in self._shown:
            altered = (at for at in stretch if sequence[at - 1] != before[at - 1])
            shapes += [self._altered(at, floor, digit_width) for at in altered]
            entries = sequence[stretch.start - 1 : stretch.stop - 1]
            shapes.append(
                Row(self._type, (self._x(stretch.start), baseline), entries, stretch.start, cell)
            )
        gaps = [
            self._x(each.start) - (SMALL_BREAK + 1) * cell / 2
            for each in self._shown
            if each.start > 1
        ]
        if self._shown[-1].stop <= len(sequence):
            gaps.append(self._x(self._shown[-1][-1]) + (SMALL_BREAK + 1) * cell / 2)
        return shapes + [Label(styles.NOTE, (x, baseline), maths("⋯")) for x in gaps]

    def _altered(self, position: int, floor: float, digit_width: float) -> Shape:
        """A tint behind an entry, or a dot under it where the tint would touch its neighbours."""
        x, cell = self._x(position), self.detail.cell
        if cell - digit_width < _CLEAR_OF_NEIGHBOUR:
            return Circle(styles.ALTERED_DOT, (x, floor + 0.03), 0.055)
        width = min(cell - 0.03, digit_width + 0.25)
        box = Box.centred((x, floor + self._line / 2), width, 0.82 * self._line)
        return Card(styles.ALTERED, box, 0.05)

    def _spans(self, step: Step, ceiling: float) -> list[Shape]:
        """Under the digits, a bracket for each occurrence, which says its letter and position."""
        shapes: list[Shape] = []
        length, inset = len(self._trace.p), 0.33 * self.detail.cell
        marks, edge = arrange(step.p_at, step.q_at, length), self._columns_width / 2
        last_in_row = {row: position for _, position, row in marks}
        free_from = dict.fromkeys(last_in_row, -edge)
        for letter, position, row in marks:
            left, right = self._x(position) - inset, self._x(position + length - 1) + inset
            middle, y = (left + right) / 2, ceiling - (row + 0.5) * _MARK_PITCH
            type, text = styles.LETTER[letter], say(maths(letter), " at ", maths(position))
            width, baseline = self._look.least.width(text, type), y - 0.7 * _TICK
            is_narrow, clear = width + 0.3 > right - left, 0.0
            # The words go beside a narrow bracket, or else it has only its letter.
            if is_narrow and width + _BESIDE < left - free_from[row]:
                label = Label(type, (left - _BESIDE, baseline), text, "end")
            elif is_narrow and position == last_in_row[row] and width + _BESIDE < edge - right:
                label = Label(type, (right + _BESIDE, baseline), text, "start")
            else:
                label = Label(type, (middle, baseline), maths(letter) if is_narrow else text)
                clear = self._look.least.width(label.formula, type) / 2 + 0.08
            free_from[row] = right + 2 * _BESIDE
            arms = [
                [(end, y + 2 * _TICK), (end, y), (middle + side * clear, y)]
                for end, side in ((left, -1), (right, 1))
            ]
            shapes += [Lines(styles.SPAN[letter], arms), label]
        return shapes
