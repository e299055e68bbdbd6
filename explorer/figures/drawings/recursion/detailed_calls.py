"""A small tree of calls in print. It takes its room, and gives up detail only as it must."""

from collections.abc import Iterator
from itertools import groupby
from typing import NamedTuple

from explorer.figures.drawings.look import Look
from explorer.figures.drawings.paths.thumbnails import MOST_COLUMNS
from explorer.figures.drawings.recursion.call_boxes import NOTE
from explorer.figures.drawings.recursion.call_cards import CallCards, Detail
from explorer.figures.drawings.recursion.call_tree import NOTE_HEIGHT, state_of
from explorer.figures.drawings.recursion.tree_layout import tidy_tree
from explorer.figures.entries import Excerpts, entries_note, holds
from explorer.figures.scene import styles
from explorer.figures.scene.formula import excerpt_note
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
from explorer.maths.bijections.calls import Call, CallTree
from explorer.maths.bijections.traces import Trace

_MOST_CALLS = 30
_LEVEL_GAP = 0.8
_MARGINS = 0.3
_CELLS = (1.1, 0.95, 0.8, 0.7, 0.62, 0.55, 0.5, 0.46, 0.42, 0.39, 0.36)
_BARE_CELLS = (*_CELLS[3:], 0.31, 0.27)
# From the most to the least: a path, digits with marks, bare digits, a line, digits without steps.
_DEGREES = [
    [Detail(cell, 3.2, True) for cell in _CELLS[:6]]
    + [Detail(cell, plot, True) for cell in _CELLS for plot in (2.2, 1.3)],
    [Detail(cell, 0, True) for cell in _CELLS[3:]],
    [Detail(cell, 0, False) for cell in _BARE_CELLS],
    [Detail(0.5, 0, False, is_flat=True)],
    [Detail(cell, 0, False, has_steps=False) for cell in _BARE_CELLS],
]
# A tree runs from left to right only if that fills so much more of the page's width.
_SIDEWAYS_GAIN = 1.4


class _Layout(NamedTuple):
    cards: CallCards
    boxes: dict[Call, Box]
    is_sideways: bool

    @property
    def box(self) -> Box:
        return Box.around(corner for box in self.boxes.values() for corner in box.corners)


class DetailedCalls:
    def __init__(
        self,
        trace: Trace,
        calls: CallTree,
        look: Look,
        entries: str | None,
        depth: int | None,
        step: int,
    ) -> None:
        """Step 0 stands for the finished tree."""
        self._trace, self._all, self._look = trace, calls, look
        self._calls = calls.down_to(trace.depth if depth is None else depth)
        self._pages = Excerpts(trace, MOST_COLUMNS, entries).pages
        self._now = step or trace.length + 1

    def scene(self, room: Room) -> Scene | None:
        """The whole tree on one page, or None if not even its digits fit."""
        if len(self._calls.inner) > _MOST_CALLS or self._pages[1:]:
            return None
        note = entries_note(self._pages[0], len(self._trace.input), int(3 * room.width))
        free = Room(room.width - _MARGINS, room.height - _MARGINS - (NOTE_HEIGHT if note else 0))
        for details in _DEGREES if self._shows_every_occurrence() else _DEGREES[2:]:
            fitting = [next(self._fitting(details, way, free), None) for way in (False, True)]
            if layouts := [each for each in fitting if each]:
                best = max(
                    layouts, key=lambda each: each.box.width / _SIDEWAYS_GAIN**each.is_sideways
                )
                return self._drawn(best, note)
        return None

    def _shows_every_occurrence(self) -> bool:
        starts = {at for step in self._trace.steps for at in step.p_at + step.q_at}
        length = len(self._trace.p)
        return all(holds(self._pages[0], at + k) for at in starts for k in range(length))

    def _is_stack(self, call: Call) -> bool:
        return bool(call.descendants) and not self._calls.inner[call]

    def _fitting(self, details: list[Detail], is_sideways: bool, room: Room) -> Iterator[_Layout]:
        for detail in details:
            cards = CallCards(self._trace, self._all, self._now, self._pages[0], self._look, detail)
            layout = _Layout(cards, self._boxes(cards, is_sideways), is_sideways)
            if (
                cards.is_legible
                and (detail.has_steps or not any(map(self._is_stack, self._calls.inner)))
                and layout.box.width <= room.width
                and layout.box.height <= room.height
            ):
                yield layout

    def _boxes(self, cards: CallCards, is_sideways: bool) -> dict[Call, Box]:
        widths = {call: cards.width(call, self._is_stack(call)) for call in self._calls.inner}
        heights = {call: cards.height(call.depth) for call in widths}
        across, along = (heights, widths) if is_sideways else (widths, heights)
        places = tidy_tree(self._calls.root, self._calls.inner, across.__getitem__)
        boxes, start = {}, 0.0
        for _, level in groupby(sorted(widths), key=lambda call: call.depth):
            calls = list(level)
            size = max(along[call] for call in calls)
            for call in calls:
                x, middle = places[call].x, start + size / 2
                centre = (middle, -x) if is_sideways else (x, -middle)
                boxes[call] = Box.centred(centre, widths[call], heights[call])
            start += size + _LEVEL_GAP
        return boxes

    def _drawn(self, layout: _Layout, note: str) -> Scene:
        edges: list[Shape] = []
        nodes: list[Shape] = []
        states = {call: state_of(self._calls, call, self._now) for call in layout.boxes}
        # Edges share stretches, where the fainter must lie underneath.
        for call in sorted(layout.boxes, key=lambda call: states[call] != "ahead"):
            box, state = layout.boxes[call], states[call]
            nodes.append(
                Group("call", layout.cards.card(call, state, self._is_stack(call)), box.centre)
            )
            if call.depth:
                style = styles.EDGE["open" if state == "current" else state]
                if layout.is_sideways:
                    style = style._replace(name=style.name.replace("edge", "sideways edge"))
                above = layout.boxes[self._calls.caller(call)]
                edges.append(Lines(style, [_edge(above, box, layout.is_sideways)]))
        if note:
            at = layout.box.centre[0], layout.box.bottom - 0.65
            nodes.append(Label(NOTE, at, excerpt_note(note)))
        return cropped(self._look.least.raised(edges + nodes), "The tree of calls")


def _edge(caller: Box, inner: Box, is_sideways: bool) -> list[Point]:
    (x, y), (inner_x, inner_y) = caller.centre, inner.centre
    if is_sideways:
        bend = caller.right + _LEVEL_GAP / 2
        return [(caller.right, y), (bend, y), (bend, inner_y), (inner.left, inner_y)]
    bend = (caller.bottom + inner.top) / 2
    return [(x, caller.bottom), (x, bend), (inner_x, bend), (inner_x, inner.top)]
