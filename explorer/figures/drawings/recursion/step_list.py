"""A trace as a list: each call with its value, and its steps indented beneath it."""

from bisect import bisect, bisect_left
from collections.abc import Iterator
from itertools import accumulate
from typing import NamedTuple

from explorer.figures.drawings.look import Look
from explorer.figures.drawings.paths.scale import scale_for
from explorer.figures.drawings.paths.thumbnails import (
    MOST_COLUMNS,
    SMALL_CELL,
    small_path,
    small_width,
)
from explorer.figures.entries import Excerpts, Stretches, count, entries_note, pieces_of
from explorer.figures.scene import styles
from explorer.figures.scene.flow import page_breaks, stacked, words_of
from explorer.figures.scene.formula import Formula, excerpt_note, maths, say, spelling, words
from explorer.figures.scene.shapes import (
    EPSILON,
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
from explorer.figures.wording.naming import (
    NOTE_CHARACTERS_A_UNIT,
    ROOMY,
    TEXT_CHARACTERS_A_UNIT,
    set_or_size,
)
from explorer.figures.wording.steps import call_name, step_name, words_for
from explorer.maths.bijections.calls import CallTree, Line, outline
from explorer.maths.bijections.traces import Trace
from explorer.maths.words.notation import separator

_ROW_PITCH = 0.95
_WRAPPED_PITCH = 0.8
_ASCENT = 0.6
_MARGIN = 0.1
_NUMBER_GAP = 0.3
_COLUMN_GAP = 0.5
_HANG = 0.6
_INDENT = 0.75
# However deep the trace, its indents take no more than this share of a row.
_INDENTS_SHARE = 0.3
_STEM_CLEARANCE = 0.3
_DOTS_DROPS = (0.14, 0.47)
_WIDEST_PATH = 6
_TALLEST_PATH = 5
_ROOMY_CELL = 0.5
_BAR_DROP = 0.05
# A sequence of more characters than this is long: it may break, and is not repeated in a call.
_LONG = 26
_CHARACTER_WIDTH = 0.3
_NARROW_ROW = 7
_AMPLE_WIDTH = 42
UNBROKEN_ENTRIES = 8
_PATH_SHARE = 0.25
_PATH_GAP_SHARE = 0.05
# The entries in a row that shows only a few, written without commas and with them.
_FEW_DIGITS = 22
_FEW_WITH_COMMAS = 11
# The characters that a row needs besides those of its set.
_ROW_CHARACTERS = 16


class _Piece(NamedTuple):
    """A piece of a row's text. A row that is too long breaks between two pieces."""

    text: Formula
    type: Type = styles.TEXT
    gap: float = 0


def list_excerpts(trace: Trace, entries: str | None) -> Excerpts:
    """The entries that the rows show. If no one choice suits all rows, each shows its own few."""
    excerpts = Excerpts(trace, len(trace.input) if entries else MOST_COLUMNS, entries)
    if len(excerpts.pages) > 1 and not entries:
        return Excerpts(trace, _FEW_WITH_COMMAS if separator(trace.input) else _FEW_DIGITS)
    return excerpts


def listed_lines(trace: Trace, numbers: list[int]) -> list[Line]:
    """The lines for some steps: those, their callers, and one line for each call that they make."""
    chosen = set(numbers) - {0}
    ordered = sorted(chosen)
    first, last = (ordered[0], ordered[-1]) if chosen else (1, 0)

    def is_shown(line: Line) -> bool:
        if line.kind != "call":
            return line.kind == "step" and line.number in chosen
        holds_one = bisect_left(ordered, line.call.first) < bisect(ordered, line.call.last)
        return line.number in chosen or not line.call.depth or holds_one

    return list(filter(is_shown, outline(CallTree(trace), first, last)))


class StepList:
    def __init__(
        self, trace: Trace, lines: list[Line], excerpts: Excerpts, look: Look, has_paths: bool
    ) -> None:
        self._trace, self._lines, self._excerpts = trace, lines, excerpts
        self._look, self._has_paths = look, has_paths
        self._stepped = {line.number for line in lines if line.kind == "step"}

    def parts(self, room: Room) -> list[Scene]:
        """A scene for each page of rows. The paths are larger if one page still holds them all."""
        if self._has_paths and self._look.may_change:
            scenes = self._pages(room, is_roomy=True)
            if len(scenes) == 1:
                return scenes
        return self._pages(room, is_roomy=False)

    def _pages(self, room: Room, is_roomy: bool) -> list[Scene]:
        """What is too wide for its row runs on beneath it."""
        lines, look = self._lines, self._look
        path_width = min(_PATH_SHARE * room.width, _WIDEST_PATH)
        paths = self._paths(path_width, is_roomy) if self._has_paths else []
        gap, left = min(1.2, _PATH_GAP_SHARE * room.width), -_MARGIN
        if look.labelled and lines[-1].kind == "step":
            left -= _NUMBER_GAP + look.least.width(maths(lines[-1].number), styles.POSITION)
        aside = max((path.box.width + gap for path in paths), default=0)
        right = left + (_AMPLE_WIDTH if room.is_ample else room.width) - _MARGIN - aside
        indent = min(_INDENT, _INDENTS_SHARE * right / max(1, *(line.indent for line in lines)))
        rows = self._rows(indent, right)
        edge = max(row.box.right for row in rows)
        for line, row, path in zip(lines, rows, paths, strict=False):
            # A call's argument is in the row above, and beside its result it would mislead.
            if look.may_change and line.kind == "call" and line.number in self._stepped:
                continue
            row.shapes.append(Group("node", path.shapes, (edge + gap - path.box.left, -0.1)))
        ascent = max([_ASCENT, *(path.box.top for path in paths)])
        heights = [ascent - row.box.bottom for row in rows]
        header = self._header(right + aside)
        edge = max([edge + aside, *(each.box.right for each in header)])
        scenes = []
        most = room.height - _ROW_PITCH * len(header)
        for page in page_breaks(heights, 0, most, look.is_balanced):
            *levels, floor = (-depth for depth in accumulate(heights[page], initial=0.0))
            box = Box(left, floor + ascent, edge + _MARGIN, ascent)
            shapes = _branches(lines, page, levels, indent, box)
            shapes += [
                Group("row", row.shapes, (0, y)) for row, y in zip(rows[page], levels, strict=True)
            ]
            scenes.append(stacked([*header, Scene(shapes, box)], 0))
        return [cropped(scene.shapes) for scene in scenes] if room.is_ample else scenes

    def _header(self, width: float) -> list[Scene]:
        """A line that says which entries are shown, if some are and that is the same throughout."""
        pages, n = self._excerpts.pages, len(self._trace.input)
        if len(pages) > 1 or count(pages[0]) == n:
            return []
        note = excerpt_note(entries_note(pages[0], n, int(NOTE_CHARACTERS_A_UNIT * width)))
        box = Box(0, _ASCENT - _ROW_PITCH, self._look.least.width(note, styles.NOTE), _ASCENT)
        return [Scene([Label(styles.NOTE, (0, 0), note, "start")], box)]

    def _shown(self, line: Line) -> Stretches:
        """The entries in a row. A call shows those of its first step."""
        is_call = line.kind == "call" and self._trace.length > 0
        return self._excerpts.at(line.number + 1 if is_call else line.number)

    def _paths(self, width: float, is_roomy: bool) -> list[Scene]:
        trace, shown = self._trace, list(map(self._shown, self._lines))
        scale = scale_for(trace.steps, len(trace.p), _TALLEST_PATH)
        scale = scale.showing({each for page in shown for each in page})
        widest, drop = (_ROOMY_CELL, _BAR_DROP) if is_roomy else (SMALL_CELL, 0)
        cell = min(widest, width / max(small_width(page, len(trace.input)) for page in shown))
        scale = scale._replace(tallest=min(_TALLEST_PATH * SMALL_CELL, width / 2) / cell)
        return [
            small_path(trace.steps[line.number], scale, self._look.grey, cell, page, bar_drop=drop)
            for line, page in zip(self._lines, shown, strict=True)
        ]

    def _rows(self, indent: float, end: float) -> list[Scene]:
        """A scene for each line. The notes stand in a column, if every one has room there."""
        look = self._look
        characters = min(int(TEXT_CHARACTERS_A_UNIT * end) - _ROW_CHARACTERS, ROOMY)
        texts = [self._text(line, characters, end - line.indent * indent) for line in self._lines]
        notes = [self._notes(line, characters) for line in self._lines]
        if look.may_change:
            self._align_sequences(texts)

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
                rows[-1].shapes.append(
                    Label(styles.POSITION, (-_NUMBER_GAP, 0), maths(line.number), "end")
                )
        return rows

    def _align_sequences(self, texts: list[list[_Piece]]) -> None:
        """After steps that are named in words, the sequences stand in a column."""
        named = [
            (text, self._look.least.width(text[0].text, text[0].type))
            for line, text in zip(self._lines, texts, strict=True)
            if line.kind == "step" and any(atom.is_words for atom in text[0].text)
        ]
        widest = max((width for _, width in named), default=0)
        for text, width in named:
            text[1] = text[1]._replace(gap=_COLUMN_GAP + widest - width)

    def _text(self, line: Line, characters: int, room: float) -> list[_Piece]:
        trace, shown = self._trace, self._shown(line)
        is_excerpt = count(shown) < len(trace.input)

        def spelt(opening: str, number: int, closing: str = "") -> list[_Piece]:
            texts = [text for _, text in pieces_of(trace.steps[number].sequence, shown)]
            if len("".join(texts)) <= min(_LONG, (room - 2 * _HANG) / _CHARACTER_WIDTH):
                return [_Piece(spelling(opening + "".join(texts) + closing, is_excerpt))]
            size = UNBROKEN_ENTRIES // 2 if room < _NARROW_ROW else UNBROKEN_ENTRIES
            chunks = ["".join(texts[k : k + size]) for k in range(0, len(texts), size)]
            chunks[0], chunks[-1] = opening + chunks[0], chunks[-1] + closing
            return [_Piece(spelling(chunk, is_excerpt)) for chunk in chunks]

        if line.kind == "step":
            name = step_name(trace, line.number, characters)
            if self._look.may_change and any(atom.is_words for atom in name):
                # After “q at 10”, an arrow would seem to start from the 10.
                return [_Piece(say(name, ":")), *spelt("", line.number)]
            return [_Piece(name), *spelt("→", line.number)]
        argument, result = spelt("(", line.number, ")"), spelt("=", line.call.last)
        if len(argument) > 1:
            # The rows above and below have these already.
            if line.number in self._stepped:
                argument, result = [], [_Piece(words(" returns ")), *spelt("", line.call.last)]
            if line.call.last in self._stepped:
                result = []
        return [_Piece(call_name(trace, line.call, characters)), *argument, *result]

    def _notes(self, line: Line, characters: int) -> list[_Piece]:
        step, notes = self._trace.steps[line.number], []
        if len(self._excerpts.pages) > 1:
            which = entries_note(self._shown(line), len(self._trace.input)).rpartition(" of ")[0]
            notes.append(_Piece(excerpt_note(which), styles.NOTE, _COLUMN_GAP))
        is_noted = line.kind == "step" and line.number and self._look.labelled
        if is_noted and (note := words_for(self._trace).found(line.number, characters)):
            type = (
                styles.LETTER[step.sought] if step.sought and len(step.sets) == 1 else styles.NOTE
            )
            notes.append(_Piece(say(note, ",") if step.extra else note, type, _COLUMN_GAP))
            if step.extra:
                (extra,) = set_or_size(step.extra, characters)
                counted = say(f"{len(step.extra)} of them extra")
                notes.append(
                    _Piece(counted if extra.is_words else say("extra ", (extra,)), type, 0.1)
                )
        return notes


def _broken(pieces: list[_Piece], look: Look, most: float) -> Iterator[_Piece]:
    """The pieces, with any that is longer than a line broken between its words."""
    for text, type, gap in pieces:
        parts = words_of(text) if look.least.width(text, type) > most else [text]
        yield from (_Piece(part, type, 0 if k else gap) for k, part in enumerate(parts))


def _flowed(pieces: list[_Piece], look: Look, start: float, end: float) -> Scene:
    shapes: list[Shape] = []
    x, y, widest = start, 0.0, start
    for text, type, gap in _broken(pieces, look, end - start - _HANG):
        width = look.least.width(text, type)
        if x > start and x + gap + width > end + EPSILON:
            x, y, gap = start + _HANG, y - _WRAPPED_PITCH, 0
        last = shapes[-1] if shapes else None
        if isinstance(last, Label) and last.type == type and last.at[1] == y and gap < _COLUMN_GAP:
            shapes[-1] = last._replace(formula=say(last.formula, " " if gap else "", text))
        else:
            shapes.append(Label(type, (x + gap, y), text, "start"))
        x += gap + width
        widest = max(widest, x)
    return Scene(shapes, Box(0, y + _ASCENT - _ROW_PITCH, widest, _ASCENT))


def _branches(
    lines: list[Line], page: slice, levels: list[float], indent: float, box: Box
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
    last_shown = {line.call: line.number for line in lines if line.kind == "step"}
    shapes: list[Shape] = []
    for call, rows in inside.items():
        if not rows or call >= page.stop or rows[-1] < page.start:
            continue
        x = lines[call].indent * indent + 0.12
        ys = [levels[row - page.start] + 0.14 for row in rows if page.start <= row < page.stop]
        top = box.top if call < page.start else levels[call - page.start] - _STEM_CLEARANCE
        bottom = box.bottom if rows[-1] >= page.stop else ys[-1]
        twigs: list[list[Point]] = [[(x, y), (x + max(indent - _STEM_CLEARANCE, 0), y)] for y in ys]
        shapes.append(Lines(styles.BRANCH, [[(x, top), (x, bottom)], *twigs]))
        if last_shown.get(lines[call].call, 0) < lines[call].call.last and rows[-1] < page.stop:
            shapes.append(
                Lines(styles.LEFT_OUT_BRANCH, [[(x, bottom - drop) for drop in _DOTS_DROPS]])
            )
    return shapes
