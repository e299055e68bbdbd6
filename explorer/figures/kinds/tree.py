"""The `tree` figure: each call with its value, and its steps indented beneath it."""

from bisect import bisect, bisect_left
from collections.abc import Iterator
from copy import copy
from functools import cached_property
from itertools import accumulate
from math import inf
from typing import ClassVar, NamedTuple

from explorer.figures.drawings.paths.scale import Look, scale_for
from explorer.figures.drawings.paths.thumbnails import (
    MOST_COLUMNS,
    SMALL_CELL,
    small_path,
    small_width,
)
from explorer.figures.entries import Excerpts, Stretches, count, entries_note, pieces_of
from explorer.figures.kinds.kind import PICTURE_OPTIONS, TraceKind
from explorer.figures.limits import FigureLimits, check_steps
from explorer.figures.scene import styles
from explorer.figures.scene.flow import page_breaks, stacked, words_of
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
    cropped,
)
from explorer.figures.scene.styles import Type
from explorer.figures.wording.naming import ROOMY, call_name, found, set_or_size, step_name
from explorer.maths.bijections.calls import Call, CallTree, Line, outline
from explorer.maths.words.notation import separator

_INDENT, _ROW_PITCH, _COLUMN_GAP, _MIDLINE = 0.75, 0.95, 0.5, 0.14
_PATH_GAP, _WIDEST_PATH = 1.2, 6
_WRAPPED_PITCH, _HANG, _ASCENT, _TALLEST_PATH = 0.8, 0.6, 0.6, 5
# A sequence of more characters than this is long: it may break, and is not repeated in a call.
_LONG, _UNBROKEN_ENTRIES, _AMPLE_WIDTH = 26, 8, 42
_CHARACTER, _NARROW_ROW = 0.3, 7


class _Piece(NamedTuple):
    """What a row may break before."""

    text: Formula
    type: Type = styles.TEXT
    gap: float = 0


class Tree(TraceKind):
    name, label, page = "tree", "Steps as a list", None
    takes = (*PICTURE_OPTIONS, "look", "entries", "steps", "paths")
    sample: ClassVar = {"steps": "1-4"}

    def check(self, limits: FigureLimits) -> None:
        check_steps(len(self.numbers), max(map(count, self._excerpts.pages)), limits)

    def cost(self, suffix: str) -> int:
        return len(self._lines) * (30 + count(self._excerpts.pages[0]) * (1 + self.options.paths))

    @cached_property
    def _excerpts(self) -> Excerpts:
        """Pages of a sequence are short, since each row has to say which it shows."""
        trace, entries = self.subject, self.options.entries
        excerpts = Excerpts(trace, len(trace.input) if entries else MOST_COLUMNS, entries)
        if len(excerpts.pages) > 1 and not entries:
            return Excerpts(trace, 11 if separator(trace.input) else 22)
        return excerpts

    @cached_property
    def _lines(self) -> list[Line]:
        """The chosen steps, the calls round them, and the calls that they force, left folded."""
        chosen = set() if self.options.steps == "ends" else set(self.numbers) - {0}
        ordered = sorted(chosen)
        first, last = (ordered[0], ordered[-1]) if chosen else (1, 0)

        def is_shown(line: Line) -> bool:
            if line.kind != "call":
                return line.kind == "step" and line.number in chosen
            holds_one = bisect_left(ordered, line.call.first) < bisect(ordered, line.call.last)
            return line.number in chosen or not line.call.depth or holds_one

        return list(filter(is_shown, outline(CallTree(self.subject), first, last)))

    @cached_property
    def _unfinished(self) -> set[Call]:
        """The calls whose last step is not shown."""
        last = {line.call: line.number for line in self._lines if line.kind == "step"}
        calls = {line.call for line in self._lines if line.kind == "call"}
        return {call for call in calls if last.get(call, 0) < call.last}

    def layout(self, look: Look, room: Room) -> list[Scene]:
        """With only a few entries in each row, if nothing else will fit."""
        scenes = self._parts(look, room)
        fits = all(s.box.width <= room.width + 0.02 and s.box.height <= room.height for s in scenes)
        if fits or self.options.entries:
            return scenes
        narrower = copy(self)
        narrower._excerpts = Excerpts(self.subject, _UNBROKEN_ENTRIES)
        return narrower._parts(look, room)

    def _parts(self, look: Look, room: Room) -> list[Scene]:
        """What is too wide for its row runs on beneath it."""
        lines, paths = self._lines, self._paths(look, min(room.width / 4, _WIDEST_PATH))
        gap = min(_PATH_GAP, room.width / 20)
        has_numbers = look.labelled and lines[-1].kind == "step"
        left = -0.1 - has_numbers * (
            0.3 + look.least.width(maths(lines[-1].number), styles.POSITION)
        )
        aside = max((path.box.width + gap for path in paths), default=0)
        right = left + min(room.width, _AMPLE_WIDTH if room.is_ample else inf) - 0.1 - aside
        indent = min(_INDENT, 0.3 * right / max(max(line.indent for line in lines), 1))
        rows = self._rows(look, indent, right)
        edge = max(row.box.right for row in rows)
        for row, path in zip(rows, paths, strict=False):
            row.shapes.append(Group("node", path.shapes, (edge + gap - path.box.left, -0.1)))
        ascent = max([_ASCENT, *(path.box.top for path in paths)])
        heights = [ascent - row.box.bottom for row in rows]
        header = self._header(look, right + aside)
        edge = max([edge + aside, *(each.box.right for each in header)])
        scenes = []
        for page in page_breaks(heights, 0, room.height - _ROW_PITCH * len(header)):
            *levels, floor = (-depth for depth in accumulate(heights[page], initial=0.0))
            box = Box(left, floor + ascent, edge + 0.1, ascent)
            shapes = _branches(lines, page, levels, indent, box, self._unfinished)
            shapes += [
                Group("row", row.shapes, (0, y)) for row, y in zip(rows[page], levels, strict=True)
            ]
            scenes.append(stacked([*header, Scene(shapes, box, "")], 0))
        if room.is_ample:
            return [cropped(scene.shapes, "") for scene in scenes]
        return scenes

    def _header(self, look: Look, width: float) -> list[Scene]:
        """Which entries are shown, if that is the same throughout."""
        pages, n = self._excerpts.pages, len(self.subject.input)
        note = words(entries_note(pages[0], n, int(4 * width)))
        if len(pages) > 1 or count(pages[0]) == n:
            return []
        box = Box(0, _ASCENT - _ROW_PITCH, look.least.width(note, styles.NOTE), _ASCENT)
        return [Scene([Label(styles.NOTE, (0, 0), note, "start")], box, "")]

    def _shown(self, line: Line) -> Stretches:
        return self._excerpts.at(line.number + (line.kind == "call" and self.subject.length > 0))

    def _paths(self, look: Look, width: float) -> list[Scene]:
        if not self.options.paths:
            return []
        trace, shown = self.subject, list(map(self._shown, self._lines))
        scale = scale_for(trace.steps, len(trace.p), _TALLEST_PATH)
        scale = scale.showing({each for page in shown for each in page})
        cell = min(SMALL_CELL, width / max(small_width(page, len(trace.input)) for page in shown))
        scale = scale._replace(tallest=min(_TALLEST_PATH * SMALL_CELL, width / 2) / cell)
        return [
            small_path(trace.steps[line.number], scale, look.grey, cell, page)
            for line, page in zip(self._lines, shown, strict=True)
        ]

    def _rows(self, look: Look, indent: float, end: float) -> list[Scene]:
        """The notes stand in a column of their own, if every one has room there."""
        characters = min(int(3 * end) - 16, ROOMY)
        stepped = {line.number for line in self._lines if line.kind == "step"}
        texts = [
            self._text(line, characters, stepped, end - line.indent * indent)
            for line in self._lines
        ]
        notes = [self._notes(line, characters, look) for line in self._lines]

        def width(pieces: list[_Piece]) -> float:
            return sum(each.gap + look.least.width(each.text, each.type) for each in pieces)

        ends = [
            line.indent * indent + width(text)
            for line, text in zip(self._lines, texts, strict=True)
        ]
        column = max((x for x, note in zip(ends, notes, strict=True) if note), default=0)
        is_aligned = column + max(map(width, notes)) <= end
        rows = []
        for line, text, note, x in zip(self._lines, texts, notes, ends, strict=True):
            if note and is_aligned:
                note[0] = note[0]._replace(gap=note[0].gap + column - x)
            rows.append(_flowed(text + note, look, line.indent * indent, end))
            if line.kind == "step" and look.labelled:
                rows[-1].shapes.append(Label(styles.POSITION, (-0.3, 0), maths(line.number), "end"))
        return rows

    def _text(self, line: Line, characters: int, stepped: set[int], room: float) -> list[_Piece]:
        trace, shown = self.subject, self._shown(line)

        def spelt(opening: str, number: int, closing: str = "") -> list[_Piece]:
            texts = [text for _, text in pieces_of(trace.steps[number].sequence, shown)]
            if len("".join(texts)) <= min(_LONG, (room - 2 * _HANG) / _CHARACTER):
                return [_Piece(maths(opening + "".join(texts) + closing))]
            size = _UNBROKEN_ENTRIES // (1 + (room < _NARROW_ROW))
            chunks = ["".join(texts[k : k + size]) for k in range(0, len(texts), size)]
            chunks[0], chunks[-1] = opening + chunks[0], chunks[-1] + closing
            return [_Piece(maths(chunk)) for chunk in chunks]

        if line.kind == "step":
            return [_Piece(step_name(trace, line.number, characters)), *spelt("→", line.number)]
        argument, result = spelt("(", line.number, ")"), spelt("=", line.call.last)
        if len(argument) > 1:
            # The rows above and below have these already.
            if line.number in stepped:
                argument, result = [], [_Piece(words(" returns ")), *spelt("", line.call.last)]
            result *= line.call.last not in stepped
        return [_Piece(call_name(trace, line.call, characters)), *argument, *result]

    def _notes(self, line: Line, characters: int, look: Look) -> list[_Piece]:
        step, notes = self.subject.steps[line.number], []
        if len(self._excerpts.pages) > 1:
            which = entries_note(self._shown(line), len(self.subject.input)).rpartition(" of ")[0]
            notes.append(_Piece(words(which), styles.NOTE, _COLUMN_GAP))
        if line.kind == "step" and look.labelled and (note := found(step, characters)):
            is_one = step.sought and len(step.sets) == 1
            type = styles.LETTER[step.sought] if step.sought and is_one else styles.NOTE
            notes.append(_Piece(say(note, "," * bool(step.extra)), type, _COLUMN_GAP))
            if step.extra:
                (extra,) = set_or_size(step.extra, characters)
                counted = say(f"{len(step.extra)} of them extra")
                notes.append(
                    _Piece(counted if extra.is_words else say("extra ", (extra,)), type, 0.1)
                )
        return notes

    def remarks(self, marks: set[str]) -> list[str]:
        rows = (
            "A step's row gives the sequence that it reaches, and a call's steps hang beneath it."
        )
        held = ["The path beside a call is its argument."] * self.options.paths
        more = ["A stem that ends in dots goes on to steps that are left out."]
        return [*self.maps_remark(marks), rows, *held, *more * ("left-out branch" in marks)]


def _broken(pieces: list[_Piece], look: Look, most: float) -> Iterator[_Piece]:
    """One that is longer than a line breaks between its words."""
    for text, type, gap in pieces:
        parts = words_of(text) if look.least.width(text, type) > most else [text]
        yield from (_Piece(part, type, 0 if k else gap) for k, part in enumerate(parts))


def _flowed(pieces: list[_Piece], look: Look, start: float, end: float) -> Scene:
    shapes: list[Shape] = []
    x, y, widest = start, 0.0, start
    for text, type, gap in _broken(pieces, look, end - start - _HANG):
        width = look.least.width(text, type)
        if x > start and x + gap + width > end + 1e-6:
            x, y, gap = start + _HANG, y - _WRAPPED_PITCH, 0
        last = shapes[-1] if shapes else None
        if isinstance(last, Label) and last.type == type and last.at[1] == y and gap < _COLUMN_GAP:
            shapes[-1] = last._replace(formula=say(last.formula, " " * bool(gap), text))
        else:
            shapes.append(Label(type, (x + gap, y), text, "start"))
        x += gap + width
        widest = max(widest, x)
    return Scene(shapes, Box(0, y + _ASCENT - _ROW_PITCH, widest, _ASCENT), "")


def _branches(
    lines: list[Line],
    page: slice,
    levels: list[float],
    indent: float,
    box: Box,
    unfinished: set[Call],
) -> list[Shape]:
    """For each call, a stem with a twig to each line directly inside it.

    A stem comes down from the top of a part that it entered before, and runs to the bottom of one
    that it goes on after. It trails off in dots if the call has later steps that are left out.
    """
    inside: dict[int, list[int]] = {}
    open_calls: dict[int, int] = {}
    for index, line in enumerate(lines):
        if line.indent:
            inside[open_calls[line.indent - 1]].append(index)
        if line.kind == "call":
            open_calls[line.indent], inside[index] = index, []
    shapes: list[Shape] = []
    for call, rows in inside.items():
        if not rows or call >= page.stop or rows[-1] < page.start:
            continue
        x = lines[call].indent * indent + 0.12
        ys = [levels[row - page.start] + _MIDLINE for row in rows if page.start <= row < page.stop]
        top = box.top if call < page.start else levels[call - page.start] - 0.3
        bottom = box.bottom if rows[-1] >= page.stop else ys[-1]
        twigs: list[list[Point]] = [[(x, y), (x + max(indent - 0.3, 0), y)] for y in ys]
        shapes.append(Lines(styles.BRANCH, [[(x, top), (x, bottom)], *twigs]))
        if lines[call].call in unfinished and rows[-1] < page.stop:
            shapes.append(Lines(styles.LEFT_OUT_BRANCH, [[(x, bottom - 0.14), (x, bottom - 0.47)]]))
    return shapes
