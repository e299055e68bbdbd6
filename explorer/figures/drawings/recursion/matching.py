"""One call as a zigzag between the sequences with p and those with q.

The rows hold sequences by their exact set. Solid arrows are φ≥T, and each dashed one is an inner
call, which pairs a lower row across. What is left over matches the top row.
"""

from collections.abc import Callable
from functools import cached_property
from itertools import pairwise

from explorer.figures.drawings.paths.scale import LABELLED, Look, Scale, scale_for
from explorer.figures.drawings.paths.thumbnails import placed, small_path, small_width
from explorer.figures.drawings.recursion.zigzags import Level, Sets, Zigzags
from explorer.figures.entries import Excerpts, Stretches, entries_note, pieces_of
from explorer.figures.scene import styles
from explorer.figures.scene.formula import Formula, as_text, maths, say, words
from explorer.figures.scene.shapes import (
    Anchor,
    Box,
    Card,
    Group,
    Label,
    Room,
    Scene,
    Shape,
    drawn_once,
    segment,
)
from explorer.figures.wording.naming import WHOLE, hue_of, no_link, phi, set_or_size, sought_by
from explorer.figures.wording.sentences import pattern_letter
from explorer.maths.bijections.calls import Call, CallTree
from explorer.maths.bijections.traces import LETTERS, Letter, Trace, other
from explorer.maths.words.notation import abbreviated

_LEAST_PITCH, _ROW_GAP, _HEADING, _LEGEND = 1.15, 0.28, 1.35, 2.4
_WIDEST_PITCH = 1.5
_CHANNEL, _NARROWEST_CHANNEL, _PADDING, _CLEARANCE = 4.6, 2.4, 0.3, 0.12
_SET_CHARACTERS, _MOST_COLUMNS, _PATH_HEIGHT = 17, 32, 0.6
_NOTE = styles.ASIDE["muted"]


class MatchingFigure:
    """One size holds for every call of a trace."""

    def __init__(
        self,
        trace: Trace,
        calls: CallTree,
        room: Room,
        look: Look = LABELLED,
        entries: str | None = None,
    ) -> None:
        self._trace, self._calls, self._look = trace, calls, look
        self._excerpts = Excerpts(trace, _MOST_COLUMNS, entries)
        self._width = room.width - 4 * _CLEARANCE
        room = room._replace(width=room.width - 4 * _CLEARANCE)
        characters = min(_SET_CHARACTERS, round(room.width * 0.63))
        most_lines = max(int((room.height - _HEADING - _LEGEND) / (_LEAST_PITCH + _ROW_GAP)), 5)
        self._zigzags = Zigzags(trace, calls, most_lines, characters)
        self._is_exchange = self._zigzags.is_exchange
        self._lines = min(self._zigzags.most_rounds, most_lines)
        spread = (room.height - _HEADING - _LEGEND) / self._lines - _ROW_GAP
        self._pitch = min(max(spread, _LEAST_PITCH), _WIDEST_PITCH)
        names = self._zigzags.longest_names()
        self._margin = max(self._look.least.width(name, _NOTE) for name in names) + _PADDING
        self._number_width = self._look.least.width(maths(trace.length), styles.NOTE) + 2 * _PADDING
        free = (
            (room.width - self._margin - _NARROWEST_CHANNEL) / 2 - self._number_width - 2 * _PADDING
        )
        sample = range(0, len(trace.steps), len(trace.steps) // 50 + 1)
        spelling = max((self._spelt(k, self._excerpts.at(k)) for k in sample), key=len)
        self._type = next(
            (
                each
                for each in (styles.NAME, styles.ASIDE)
                if self._look.least.width(maths(spelling), each["ink"]) <= free
            ),
            None,
        )
        """None if the sequences are too long to spell, and are drawn."""
        self._content = (
            self._look.least.width(maths(spelling), self._type["ink"]) if self._type else free
        )
        heading = look.least.width(self._heading("p"), styles.NAME["p"])
        self._box_width = max(self._content + self._number_width + 2 * _PADDING, heading)
        self._channel = min(room.width - self._margin - 2 * self._box_width, _CHANNEL)

    def scene(self, number: int | None, link: Callable[[int], str] = no_link) -> Scene:
        """The call that is open at a step; or, with None, the outermost call when it is done."""
        now = self._trace.length + 1 if number is None else number
        call = self._calls.at[number or 0]
        if call.depth and not self._calls.inner[call]:
            # One round is no zigzag, so it is shown as an arrow in its caller's.
            return self._scene(self._calls.caller(call), now, now - 1, link)
        return self._scene(call, now, now, link)

    def parts(self) -> list[Scene]:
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
            ys |= {each: ceiling - (k + 0.5) * self._pitch for k, each in enumerate(levels)}
            floor = ceiling - len(levels) * self._pitch
            boxes.append(self._row(levels[0], ceiling, floor))
            ceiling = floor - _ROW_GAP
        columns = self._columns(call, focus)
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
        layers: list[Shape] = [
            Group("sets", [frame]),
            Group("arrows", arrows),
            Group("sequences", sequences),
        ]
        half = self._channel / 2 + self._box_width + _CLEARANCE
        bottom = -self._lines * (self._pitch + _ROW_GAP) - _LEGEND
        return Scene(
            [
                Group(
                    "matching", layers, data={"shown": now, "picture": picture, "depth": call.depth}
                )
            ],
            Box(-half - self._margin, bottom, half, _HEADING),
            f"The matching made by {as_text(phi('=', self._trace, call.first, WHOLE))}",
        )

    def _hue(self, side: Letter) -> str:
        return "ink" if self._is_exchange else side

    def _heading(self, side: Letter) -> Formula:
        second = say(", ", pattern_letter(other(side))) if self._is_exchange else ()
        return say(pattern_letter(side), second, " at exactly…")

    def _x(self, letter: Letter, inset: float) -> float:
        """So far into a side's box from the channel between the two."""
        return (self._channel / 2 + inset) * (-1 if letter == "p" else 1)

    @drawn_once
    def _row(self, first: Level, ceiling: float, floor: float) -> Group:
        middle = (ceiling + floor) / 2
        is_top = first.tried < first.landed
        type = styles.ASIDE["ink"] if is_top else _NOTE
        shapes: list[Shape] = [
            Label(
                type, (self._x("p", self._box_width + _PADDING), middle - 0.18), first.name, "end"
            )
        ]
        for letter in LETTERS:
            x = self._x(letter, self._box_width / 2)
            style = (
                styles.FOLD
                if first.left_out
                else (styles.WANTED_SET if is_top else styles.SET)[self._hue(letter)]
            )
            shapes.append(Card(style, Box.centred((x, middle), self._box_width, ceiling - floor)))
            if first.left_out:
                shapes.append(Label(_NOTE, (x, middle - 0.16), maths("⋯")))
        return Group("", shapes)

    @drawn_once
    def _headings(self, call: Call) -> list[Shape]:
        """The call's name, between those of the two sides."""
        type = styles.CALL_NAME[hue_of(self._trace, call)]
        (name,) = phi("=", self._trace, call.first, WHOLE)
        heading = self._look.least.width(self._heading("p"), styles.NAME["p"])
        if self._look.least.width((name,), type) > self._channel + self._box_width - heading - 1.2:
            name = name._replace(sub="=S,T" if self._is_exchange else "=T")
        named: list[Shape] = [Label(type, (0, 0.45), (name,))]
        return named + [
            Label(
                styles.NAME[self._hue(letter)],
                (self._x(letter, self._box_width / 2), 0.38),
                self._heading(letter),
            )
            for letter in LETTERS
        ]

    def _columns(self, call: Call, now: int) -> Stretches:
        return self._excerpts.at(min(max(now, call.first), call.last))

    def _spelt(self, number: int, columns: Stretches) -> str:
        return "".join(text for _, text in pieces_of(self._trace.steps[number].sequence, columns))

    @cached_property
    def _scale(self) -> Scale:
        return scale_for(self._trace.steps, len(self._trace.p))

    @drawn_once
    def _small_path(self, number: int, columns: Stretches) -> Scene:
        step = self._trace.steps[number]
        cell = self._content / small_width(columns, len(step.sequence))
        scale = self._scale.showing(columns)._replace(tallest=_PATH_HEIGHT / cell)
        return small_path(step, scale, self._look.grey, cell, columns)

    @drawn_once
    def _sequence(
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
        area = Box.centred(
            (self._x(letter, self._box_width / 2), y), self._box_width - 0.3, self._pitch - 0.24
        )
        shapes: list[Shape] = [
            Card(styles.RESULT if state == "current" else styles.HANDLE, area, 0.15)
        ]
        anchor: Anchor = "end" if letter == "p" else "start"
        shapes.append(
            Label(styles.NOTE, (self._x(letter, _PADDING), y - 0.14), maths(number), anchor)
        )
        if self._type:
            type = self._type["muted" if state == "ahead" else "ink"]
            shapes.append(Label(type, (x, y - type.size / 3), maths(self._spelt(number, columns))))
        else:
            shapes.append(placed(self._small_path(number, columns), (x, y)))
        data = {"key": f"sequence{number}", "step": number, "state": state, "side": letter}
        title = f"Step {number}: {abbreviated(step.sequence)}"
        return Group("sequence", shapes, title=title, data=data, link=link(number))

    @drawn_once
    def _change_arrow(
        self, start: float, end: float, to: Level, sought: Letter, state: str
    ) -> Group:
        # It leaves and lands a little off each line, clear of the dashed arrow there.
        lean = 0.26 * ((end > start) - (end < start))
        tail = self._x(other(sought), -_CLEARANCE), start + lean
        tip = self._x(sought, -_CLEARANCE), end - lean
        data: dict[str, object] = {"key": f"change{to.landed}"} | (
            {"arrives": ""} if state == "current" else {}
        )
        return Group("change-arrow", [segment(styles.CHANGE_ARROW[state], tail, tip)], data=data)

    @drawn_once
    def _call_arrow(
        self, level: Level, y: float, sought: Letter, state: str, link: Callable[[int], str]
    ) -> Group:
        tail, tip = (self._x(sought, -_CLEARANCE), y), (self._x(other(sought), -_CLEARANCE), y)
        is_returning = state == "current" and level.landed + 1 < level.tried
        style = styles.CALL_ARROW["taken" if is_returning else state]
        handle = Card(styles.HANDLE, Box.centred((0, y), self._channel, self._pitch), 0.15)
        first = level.landed + 1
        data: dict[str, object] = {"key": f"call{first}", "step": first}
        title = f"{as_text(phi('=', self._trace, first, WHOLE))}, from step {first}"
        return Group(
            "call-arrow",
            [handle, segment(style, tail, tip)],
            title=title,
            data=data,
            link=link(first),
        )

    @drawn_once
    def _legend(self, call: Call, ceiling: float, columns: Stretches) -> list[Shape]:
        is_inverse = self._trace.steps[call.first].inverse
        entries = [
            (
                "change-arrow",
                styles.CHANGE_ARROW["taken"],
                maths("φ", "≥S,T" if self._is_exchange else "≥T", "−1" * is_inverse),
            )
        ]
        if self._calls.inner[call]:
            (inner,) = phi("=", self._trace, call.first + 1)
            name = say((inner._replace(sub="=S"),), " for row ", maths("S"))
            name = words("inner call") if self._is_exchange else name
            entries.append(("call-arrow", styles.CALL_ARROW["taken"], name))
        width = sum(2.1 + self._look.least.width(name, _NOTE) for *_, name in entries) - 0.6
        edge = self._x("q", self._box_width)
        x, y = min(-edge, edge - width), ceiling - 0.5
        shapes: list[Shape] = []
        for kind, style, name in entries:
            sample = segment(style, (x, y + 0.16), (x + 1.3, y + 0.16))
            shapes.append(
                Group(kind, [sample, Label(styles.ASIDE["ink"], (x + 1.5, y), name, "start")])
            )
            x += 2.1 + self._look.least.width(name, _NOTE)
        notes = [words(entries_note(columns, len(self._trace.input), int(self._width * 3.2)))]
        if not self._zigzags.is_spelt(call):
            notes.insert(0, self._sets_note(call))
        kept = [note for note in notes if note[0].text]
        return shapes + [
            Label(_NOTE, (edge, y - 0.8 * k), note, "end") for k, note in enumerate(kept, 1)
        ]

    def _sets_note(self, call: Call) -> Formula:
        """What the top row's letter stands for."""
        sets = self._trace.steps[call.first].sets
        room = int(self._width * 3 / len(sets)) - 8
        named = [
            say(maths(letter), " is ", set_or_size(at, room))
            for letter, at in zip("ST"[-len(sets) :], sets, strict=True)
        ]
        return say(named[0], *(say(", ", each) for each in named[1:]))


def _state(number: int, now: int) -> str:
    return "current" if number == now else "taken" if number < now else "ahead"
