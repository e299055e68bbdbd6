"""One call as a zigzag between the sequences with p and those with q.

The rows hold sequences by their exact set. Solid arrows are φ≥T, and each dashed one is an inner
call, which pairs a lower row across. What is left over matches the top row.
"""

from collections.abc import Callable
from functools import cache, cached_property
from itertools import accumulate, pairwise
from math import copysign

from explorer.figures.drawings.look import Look
from explorer.figures.drawings.recursion.zigzags import Level, Sets, Zigzags
from explorer.figures.entries import (
    Excerpts,
    Stretches,
    entries_note,
    pieces_of,
    stretches_of,
    telling_positions,
)
from explorer.figures.scene import styles
from explorer.figures.scene.formula import (
    Formula,
    as_text,
    excerpt_note,
    joined,
    maths,
    phi_of,
    say,
    words,
)
from explorer.figures.scene.shapes import (
    Box,
    Card,
    Group,
    Label,
    Point,
    Room,
    Row,
    Scene,
    Shape,
    segment,
)
from explorer.figures.scene.styles import Type
from explorer.figures.wording.naming import (
    TEXT_CHARACTERS_A_UNIT,
    WHOLE,
    hue_of,
    no_link,
    phi,
    set_or_size,
    sought_by,
)
from explorer.figures.wording.phrases import pattern_letter
from explorer.maths.bijections.calls import Call, CallTree
from explorer.maths.bijections.traces import LETTERS, Letter, Trace, other
from explorer.maths.words.notation import abbreviated

_LEAST_PITCH = 1.15
_WIDEST_PITCH = 1.5
_ROW_GAP = 0.28
_FEWEST_LINES = 5
_CHANNEL = 4.6
_NARROWEST_CHANNEL = 2.4
_PADDING = 0.3
_CLEARANCE = 0.12
_HEADING = 1.35
_CORNER = 0.15
# An arrow leaves and lands this far off each line, clear of the dashed arrow there.
_LEAN = 0.26
_LEGEND = 2.4
_LEGEND_GAP = 0.6
_SAMPLE_RISE = 0.16
_SAMPLE_WIDTH = 1.5
_SET_CHARACTERS = 17
_SET_CHARACTERS_A_UNIT = 0.63
_ASIDE_CHARACTERS_A_UNIT = 3.2
_MOST_COLUMNS = 32
_NOTE = styles.ASIDE["muted"]
# What the note on a set needs besides the set itself.
_NAMING_CHARACTERS = 8
_SIDE_ROOM = 4 * _CLEARANCE
_SAMPLED_STEPS = 50


def call_on_show(calls: CallTree, number: int) -> Call:
    """The call at a step. One round is no zigzag, so it is shown as an arrow in its caller's."""
    call = calls.at[number]
    return calls.caller(call) if call.depth and not calls.inner[call] else call


class MatchingDrawing:
    """The matchings of a trace's calls. All have one size, so that nothing jumps as it plays."""

    def __init__(
        self, trace: Trace, calls: CallTree, room: Room, look: Look, entries: str | None = None
    ) -> None:
        self._trace, self._calls, self._look = trace, calls, look
        self._excerpts = Excerpts(trace, _MOST_COLUMNS, entries)
        self._width, height = room.width - _SIDE_ROOM, room.height - _HEADING - _LEGEND
        characters = min(_SET_CHARACTERS, round(self._width * _SET_CHARACTERS_A_UNIT))
        most_lines = max(int(height / (_LEAST_PITCH + _ROW_GAP)), _FEWEST_LINES)
        self._zigzags = Zigzags(trace, calls, most_lines, characters)
        self._is_exchange = self._zigzags.is_exchange
        self._lines = min(self._zigzags.most_rounds, most_lines)
        self._pitch = min(max(height / self._lines - _ROW_GAP, _LEAST_PITCH), _WIDEST_PITCH)
        names = self._zigzags.longest_names()
        self._margin = max(look.least.width(name, _NOTE) for name in names) + _PADDING
        self._number_width = look.least.width(maths(trace.length), styles.NOTE) + 2 * _PADDING
        side = (self._width - self._margin - _NARROWEST_CHANNEL) / 2
        self._type, self._content = self._spelling(side - self._number_width - 2 * _PADDING)
        heading = look.least.width(self._heading("p"), styles.NAME["p"])
        self._box_width = max(self._content + self._number_width + 2 * _PADDING, heading)
        self._channel = min(self._width - self._margin - 2 * self._box_width, _CHANNEL)
        # From one step to the next, most of the picture stays as it was.
        self._row, self._headings = cache(self._draw_row), cache(self._draw_headings)
        self._sequence, self._legend = cache(self._draw_sequence), cache(self._draw_legend)
        self._change_arrow = cache(self._draw_change_arrow)
        self._call_arrow = cache(self._draw_call_arrow)
        self._telling_entries = cache(self._find_telling_entries)

    def _spelling(self, free: float) -> tuple[dict[str, Type] | None, float]:
        """The type for sequences, and their width. None if they are too long to spell out."""
        steps = len(self._trace.steps)
        numbers = range(0, steps, steps // _SAMPLED_STEPS + 1)
        sample = (self._spelt(k, self._excerpts.at(k)) for k in numbers)
        longest = maths(max(sample, key=len))
        for type in (styles.NAME, styles.ASIDE):
            if (width := self._look.least.width(longest, type["ink"])) <= free:
                return type, width
        return None, free

    def at_step(self, number: int, link: Callable[[int], str] = no_link) -> Scene:
        """The call that is open at a step."""
        call = call_on_show(self._calls, number)
        return self._scene(
            call, number, number if call == self._calls.at[number] else number - 1, link
        )

    def finished(self) -> list[Scene]:
        """The outermost call when it is done, a stretch of its rounds in each part."""
        root = self._calls.root
        starts = self._zigzags.stretch_starts(root)
        return [self._scene(root, root.last + 1, call.first - 1, no_link) for call in starts]

    def _scene(self, call: Call, now: int, focus: int, link: Callable[[int], str]) -> Scene:
        top, *lower = zigzag = self._zigzags.levels(call, focus)
        rows: dict[tuple[float, Sets], list[Level]] = {(-1, ()): [top]}
        for level in sorted(lower, key=self._zigzags.row_order):
            rows.setdefault(self._zigzags.row_order(level), []).append(level)
        sought = sought_by(self._trace, call)
        boxes: list[Shape] = []
        ys: dict[Level, float] = {}
        ceiling = 0.0
        for levels in rows.values():
            ys |= {each: ceiling - (k + 1 / 2) * self._pitch for k, each in enumerate(levels)}
            floor = ceiling - len(levels) * self._pitch
            boxes.append(self._row(levels[0], ceiling, floor))
            ceiling = floor - _ROW_GAP
        columns = self._columns(call, focus, zigzag)
        sequences: list[Shape] = [
            self._sequence(step, letter, ys[level], _state(step, now), columns, link)
            for level in zigzag
            if not level.left_out
            for step, letter in ((level.tried, other(sought)), (level.landed, sought))
        ]
        arrows: list[Shape] = [
            self._call_arrow(each, ys[each], sought, _state(each.tried, now), link)
            for each in lower
        ]
        arrows += [
            self._change_arrow(ys[a], ys[b], b, sought, _state(b.landed, now))
            for a, b in pairwise([*zigzag, top])
        ]
        frame = Group("frame", boxes + self._headings(call) + self._legend(call, ceiling, columns))
        frame.data["key"] = "rows"
        picture = f"{call.first}-{lower[-1].landed if lower else 0}"
        layers = [Group("sets", [frame]), Group("arrows", arrows), Group("sequences", sequences)]
        whole = Group(
            "matching", layers, data={"shown": now, "picture": picture, "depth": call.depth}
        )
        half = self._channel / 2 + self._box_width + _CLEARANCE
        bottom = -self._lines * (self._pitch + _ROW_GAP) - _LEGEND
        title = f"The matching made by {as_text(phi('=', self._trace, call.first, WHOLE))}"
        return Scene([whole], Box(-half - self._margin, bottom, half, _HEADING), title)

    def _hue(self, side: Letter) -> str:
        return "ink" if self._is_exchange else side

    def _heading(self, side: Letter) -> Formula:
        second = say(", ", pattern_letter(other(side))) if self._is_exchange else ()
        return say(pattern_letter(side), second, " at exactly…")

    def _x(self, letter: Letter, inset: float) -> float:
        """The x that lies `inset` into a side's box, from the channel between the two."""
        return (self._channel / 2 + inset) * (-1 if letter == "p" else 1)

    def _draw_row(self, first: Level, ceiling: float, floor: float) -> Group:
        middle = (ceiling + floor) / 2
        is_top = first.tried < first.landed
        type = styles.ASIDE["ink"] if is_top else _NOTE
        at = self._x("p", self._box_width + _PADDING), middle - 0.18
        shapes: list[Shape] = [Label(type, at, first.name, "end")]
        paints = styles.WANTED_SET if is_top else styles.SET
        for letter in LETTERS:
            x = self._x(letter, self._box_width / 2)
            style = styles.FOLD if first.left_out else paints[self._hue(letter)]
            shapes.append(Card(style, Box.centred((x, middle), self._box_width, ceiling - floor)))
            if first.left_out:
                shapes.append(Label(_NOTE, (x, middle - 0.16), maths("⋯")))
        return Group("", shapes)

    def _draw_headings(self, call: Call) -> list[Shape]:
        """The call's name, between those of the two sides."""
        type = styles.CALL_NAME[hue_of(self._trace, call)]
        (name,) = phi("=", self._trace, call.first, WHOLE)
        heading = self._look.least.width(self._heading("p"), styles.NAME["p"])
        free = self._channel + self._box_width - heading - 1.2
        if self._look.least.width((name,), type) > free:
            name = name._replace(sub="=S,T" if self._is_exchange else "=T")
        # A subscript that is wider than the channel must clear the boxes.
        is_wide = self._look.least.width((name,), type) > self._channel - _CLEARANCE
        shapes: list[Shape] = [Label(type, (0, 0.68 if is_wide else 0.55), (name,))]
        for letter in LETTERS:
            at = self._x(letter, self._box_width / 2), 0.38
            shapes.append(Label(styles.NAME[self._hue(letter)], at, self._heading(letter)))
        return shapes

    def _columns(self, call: Call, now: int, zigzag: list[Level]) -> Stretches:
        """The entries to show of each sequence. If there is little room, those that differ."""
        usual = self._excerpts.at(min(max(now, call.first), call.last))
        if self._type:
            return usual
        numbers = (k for level in zigzag if not level.left_out for k in (level.tried, level.landed))
        return self._telling_entries(tuple(numbers)) or (usual[0][: self._most_digits],)

    @cached_property
    def _digit_pitch(self) -> float:
        largest = max(map(max, {step.sequence for step in self._trace.steps}))
        return self._look.least.width(maths(largest), _NOTE) + 0.35

    @property
    def _most_digits(self) -> int:
        return max(int((self._content + 0.25) / self._digit_pitch), 1)

    def _find_telling_entries(self, numbers: tuple[int, ...]) -> Stretches:
        sequences = {self._trace.steps[number].sequence for number in numbers}
        telling = telling_positions(sequences, self._most_digits)
        if not telling:
            return ()
        # Any room that is left goes to the nearest entries, so that occurrences can be seen.
        by_distance = sorted(
            range(1, len(self._trace.input) + 1),
            key=lambda at: min(abs(at - each) for each in telling),
        )
        return stretches_of(sorted(by_distance[: self._most_digits]))

    def _spelt(self, number: int, columns: Stretches) -> str:
        return "".join(text for _, text in pieces_of(self._trace.steps[number].sequence, columns))

    def _draw_sequence(
        self,
        number: int,
        letter: Letter,
        y: float,
        state: str,
        columns: Stretches,
        link: Callable[[int], str],
    ) -> Group:
        step = self._trace.steps[number]
        x = self._x(letter, (self._box_width + self._number_width) / 2 - _PADDING / 2)
        centre = self._x(letter, self._box_width / 2), y
        area = Box.centred(centre, self._box_width - _PADDING, self._pitch - 2 * _CLEARANCE)
        shapes: list[Shape] = [
            Card(styles.RESULT if state == "current" else styles.HANDLE, area, _CORNER),
            *self._badge(number, (self._x(letter, self._number_width / 2 + 0.04), y)),
        ]
        type = (self._type or styles.ASIDE)["muted" if state == "ahead" else "ink"]
        baseline = y - type.size / 3
        if self._type:
            shapes.append(Label(type, (x, baseline), maths(self._spelt(number, columns))))
        else:
            digits = tuple(step.sequence[at - 1] for each in columns for at in each)
            start = x - (len(digits) - 1) * self._digit_pitch / 2
            shapes.append(Row(type, (start, baseline), digits, pitch=self._digit_pitch))
            for before in accumulate(map(len, columns[:-1])):
                gap = start + (before - 1 / 2) * self._digit_pitch
                shapes += [
                    segment(styles.BREAK, (at - 0.04, y - 0.32), (at + 0.04, y + 0.32))
                    for at in (gap - 0.04, gap + 0.04)
                ]
        data = {"key": f"sequence{number}", "step": number, "state": state, "side": letter}
        title = f"Step {number}: {abbreviated(step.sequence)}"
        return Group("sequence", shapes, title=title, data=data, link=link(number))

    def _badge(self, number: int, centre: Point) -> list[Shape]:
        """A step's number on a pill, so that it is not read as one more entry."""
        size = self._look.least.size(styles.NOTE)
        width = max(self._look.least.width(maths(number), styles.NOTE) + 0.25, 1.3 * size)
        pill = Card(styles.STEP_BADGE, Box.centred(centre, width, 1.3 * size), 0.65 * size)
        return [pill, Label(styles.STEP_NUMBER, (centre[0], centre[1] - size / 3), maths(number))]

    def _draw_change_arrow(
        self, start: float, end: float, to: Level, sought: Letter, state: str
    ) -> Group:
        lean = 0 if end == start else copysign(_LEAN, end - start)
        tail = self._x(other(sought), -_CLEARANCE), start + lean
        tip = self._x(sought, -_CLEARANCE), end - lean
        data: dict[str, object] = {"key": f"change{to.landed}"}
        if state == "current":
            data["arrives"] = ""
        return Group("change-arrow", [segment(styles.CHANGE_ARROW[state], tail, tip)], data=data)

    def _draw_call_arrow(
        self, level: Level, y: float, sought: Letter, state: str, link: Callable[[int], str]
    ) -> Group:
        tail, tip = (self._x(sought, -_CLEARANCE), y), (self._x(other(sought), -_CLEARANCE), y)
        is_returning = state == "current" and level.landed + 1 < level.tried
        style = styles.CALL_ARROW["taken" if is_returning else state]
        handle = Card(styles.HANDLE, Box.centred((0, y), self._channel, self._pitch), _CORNER)
        first = level.landed + 1
        data: dict[str, object] = {"key": f"call{first}", "step": first}
        title = f"{as_text(phi('=', self._trace, first, WHOLE))}, from step {first}"
        shapes: list[Shape] = [handle, segment(style, tail, tip)]
        return Group("call-arrow", shapes, title=title, data=data, link=link(first))

    def _draw_legend(self, call: Call, ceiling: float, columns: Stretches) -> list[Shape]:
        change = phi_of(
            "≥S,T" if self._is_exchange else "≥T", self._trace.steps[call.first].inverse
        )
        entries = [("change-arrow", styles.CHANGE_ARROW["taken"], change)]
        if self._calls.inner[call]:
            (inner,) = phi("=", self._trace, call.first + 1)
            name = say((inner._replace(sub="=S"),), " for row ", maths("S"))
            name = words("inner call") if self._is_exchange else name
            entries.append(("call-arrow", styles.CALL_ARROW["taken"], name))
        widths = [
            _SAMPLE_WIDTH + _LEGEND_GAP + self._look.least.width(name, _NOTE)
            for *_, name in entries
        ]
        edge = self._x("q", self._box_width)
        y, key = ceiling - 0.5, self._look.least.width(words("step"), _NOTE) + 0.9
        has_key = sum(widths) + key <= 2 * edge + self._margin
        x = min(-edge, edge - sum(widths) + (-key if has_key else _LEGEND_GAP))
        shapes: list[Shape] = []
        for (kind, style, name), width in zip(entries, widths, strict=True):
            sample = segment(style, (x, y + _SAMPLE_RISE), (x + 1.3, y + _SAMPLE_RISE))
            label = Label(styles.ASIDE["ink"], (x + _SAMPLE_WIDTH, y), name, "start")
            shapes.append(Group(kind, [sample, label]))
            x += width
        if has_key:
            shapes += self._badge(0, (x + 0.35, y + _SAMPLE_RISE))
            shapes.append(Label(styles.ASIDE["ink"], (x + 0.9, y), words("step"), "start"))
        characters = int(self._width * _ASIDE_CHARACTERS_A_UNIT)
        which = entries_note(columns, len(self._trace.input), characters)
        notes = [excerpt_note(which)]
        if not self._zigzags.is_spelt(call):
            notes.insert(0, self._sets_note(call))
        kept = [note for note in notes if note[0].text]
        return shapes + [
            Label(_NOTE, (edge, y - 0.8 * k), note, "end") for k, note in enumerate(kept, 1)
        ]

    def _sets_note(self, call: Call) -> Formula:
        """A note such as “T is {1,3,9}”, for a top row that is named only by its letter."""
        sets = self._trace.steps[call.first].sets
        room = int(self._width * TEXT_CHARACTERS_A_UNIT / len(sets)) - _NAMING_CHARACTERS
        named = [
            say(maths(letter), " is ", set_or_size(at, room))
            for letter, at in zip("ST"[-len(sets) :], sets, strict=True)
        ]
        return joined(", ", named)


def _state(number: int, now: int) -> str:
    if number == now:
        return "current"
    return "taken" if number < now else "ahead"
