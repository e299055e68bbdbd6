"""The recursion as a tree: what the page's tree and the printed one have in common."""

from collections.abc import Callable, Iterable, Mapping
from functools import cache

from explorer.figures.drawings.look import Look
from explorer.figures.drawings.paths.thumbnails import MOST_COLUMNS
from explorer.figures.drawings.recursion.call_boxes import (
    NAME_HEIGHT,
    NOTE,
    PADDING,
    ROUND_CORNER,
    STACK,
    CallBoxes,
    Contents,
)
from explorer.figures.drawings.recursion.tree_layout import (
    FOLD_WIDTH,
    Fold,
    Places,
    folded_tree,
    tidy_tree,
)
from explorer.figures.entries import Excerpts, entries_note, pieces_of
from explorer.figures.scene import styles
from explorer.figures.scene.formula import words
from explorer.figures.scene.shapes import Box, Card, Curve, Group, Label, Point, Room, Scene, Shape
from explorer.figures.scene.styles import Style
from explorer.figures.wording.naming import ROOMY, no_link, phi
from explorer.maths.bijections.calls import Call, CallTree
from explorer.maths.bijections.traces import Trace
from explorer.maths.words.notation import pluralised

NOTE_HEIGHT = 0.85
NOTE_MIDLINE = 0.19
_LEAST_GAP = 1.05
_WIDEST_GAP = 1.5
_FEWEST_ROWS = 3
_MOST_WHOLE = 80
_RESULT_DIGITS = 24
_CHARACTERS_A_UNIT = 3.2
Shown = Mapping[Call, list[Call]]
"""For each call that is drawn, those of its inner calls that are."""
_BELOW_BOXES = 3 * STACK


class CallTreeDrawing:
    """The tree of a trace's calls. One layout holds for every step, so that nothing jumps."""

    _grows = False
    """Whether a call that is still to come is left out, where otherwise it is faint."""

    def __init__(
        self,
        trace: Trace,
        calls: CallTree,
        room: Room,
        look: Look,
        choices: list[Contents],
        entries: str | None = None,
        depth: int | None = None,
    ) -> None:
        """`choices` are what the boxes might hold, from the most to the least."""
        self._trace, self._look = trace, look
        self._depth = trace.depth if depth is None else min(depth, trace.depth)
        self._calls = calls.down_to(self._depth)
        self._excerpts = Excerpts(trace, MOST_COLUMNS, entries)
        shown = self._excerpts.pages[0]
        self._note = entries_note(shown, len(trace.input), int(_CHARACTERS_A_UNIT * room.width))
        below = _BELOW_BOXES + (NOTE_HEIGHT if self._note else 0)
        self._room = Room(room.width - 2 * PADDING, room.height - below)
        characters = min(round(room.width), ROOMY)
        self._name = cache(lambda call: phi("=", trace, call.first, characters))
        self._boxes, self._whole = self._chosen_layout(
            CallBoxes(trace, calls, self._name, shown, look, each) for each in choices
        )
        height = self._boxes.height
        self._rows = min(self._depth + 1, max(self._most_rows(self._boxes), _FEWEST_ROWS))
        spare = (self._room.height - self._rows * height) / max(self._rows - 1, 1)
        self._pitch = height + min(max(spare, _LEAST_GAP), _WIDEST_GAP)

    def _chosen_layout(self, choices: Iterable[CallBoxes]) -> tuple[CallBoxes, Places | None]:
        """The boxes, and their places if the whole tree fits.

        The boxes lose their paths if that lets the whole tree fit. A tree that must be folded
        anyway keeps them.
        """
        possible = [
            each for each in choices if not each.contents.has_path or self._allows_paths(each)
        ]
        for boxes in possible:
            if places := self._fitted(boxes, self._calls.root, self._calls.inner):
                return boxes, places
        return next(each for each in possible if each.contents.growth == 1), None

    def _allows_paths(self, boxes: CallBoxes) -> bool:
        has_room = self._most_rows(boxes) > self._depth and len(self._excerpts.pages) == 1
        return self._look.labelled and has_room

    def _most_rows(self, boxes: CallBoxes) -> int:
        return int((self._room.height + _LEAST_GAP) / (boxes.height + _LEAST_GAP))

    def _fitted(self, boxes: CallBoxes, root: Call, shown: Shown) -> Places | None:
        """The places of some calls, or None if they do not fit the room."""
        rows = max(call.depth for call in shown) - root.depth + 1
        if len(shown) > _MOST_WHOLE or rows > self._most_rows(boxes):
            return None
        places = tidy_places(boxes, root, shown)
        left, right = _extent(boxes, places)
        return places if right - left <= self._room.width else None

    def _places_at(self, number: int) -> Places:
        return self._whole or folded_tree(
            self._calls, number, self._boxes.width, self._room.width, self._rows
        )

    def _is_stack(self, call: Call, places: Places) -> bool:
        return bool(call.descendants) and all(each.above != call for each in places.values())

    def _bottom(self, row: int) -> float:
        return -row * self._pitch - self._boxes.height / 2 - 2 * STACK

    def _drawn(
        self,
        places: Places,
        now: int,
        link: Callable[[int], str] = no_link,
        results: Iterable[Shape] = (),
    ) -> Scene:
        shown = [
            node for node in places if not self._grows or self._edge_state(node, now) != "ahead"
        ]
        joined = [node for node in shown if places[node].above]
        # Edges share stretches, where the fainter must lie underneath.
        joined.sort(key=lambda node: self._edge_state(node, now) != "ahead")
        edges = [self._edge(node, places, now) for node in joined]
        nodes = [self._node(node, places, now, link) for node in shown]
        layers = [Group("edges", edges), Group("nodes", nodes), Group("results", results)]
        left, right = _extent(self._boxes, places)
        bottom = self._bottom(max(place.row for place in places.values()))
        box = Box(left - PADDING, bottom, right + PADDING, self._boxes.height / 2 + STACK)
        return Scene([Group("calls", layers, data={"shown": now})], box, "The tree of calls")

    def _node(
        self, node: Call | Fold, places: Places, now: int, link: Callable[[int], str]
    ) -> Group:
        centre = places[node].x, -places[node].row * self._pitch
        if isinstance(node, Fold):
            return self._fold(node, centre, link)
        state, is_stack = state_of(self._calls, node, now), self._is_stack(node, places)
        box, title = self._boxes.box(node, state, now, is_stack), self._boxes.title(node, is_stack)
        data: dict[str, object] = {"key": f"node{node.first}", "step": node.first, "state": state}
        return Group("call", [box], centre, title, data, link(node.first))

    def _fold(self, fold: Fold, centre: Point, link: Callable[[int], str]) -> Group:
        is_between, text = fold.where == "between", words(f"+{fold.calls:,}")
        if is_between:
            text = words(f"+{fold.calls:,}, of which {fold.nearest.depth:,} open")
        width = self._look.least.width(text, NOTE) + 2 * PADDING if is_between else FOLD_WIDTH
        oval = Card(styles.FOLD, Box.centred((0, 0), width, NAME_HEIGHT), ROUND_CORNER)
        step, title = fold.nearest.first, f"{pluralised(fold.calls, 'call')} {fold.where}"
        shapes: list[Shape] = [oval, Label(NOTE, (0, -NOTE_MIDLINE), text)]
        return Group("folded", shapes, centre, title, {"key": _key(fold), "step": step}, link(step))

    def _ends(self, node: Call | Fold, places: Places) -> tuple[Point, Point]:
        """Where the edge down to a node starts, and where it ends."""

        def end(each: Call | Fold, side: int) -> Point:
            height = NAME_HEIGHT if isinstance(each, Fold) else self._boxes.height
            return places[each].x, side * height / 2 - places[each].row * self._pitch

        above = places[node].above
        assert above
        return end(above, -1), end(node, +1)

    def _edge_state(self, node: Call | Fold, now: int) -> str:
        state = state_of(self._calls, node.nearest if isinstance(node, Fold) else node, now)
        return "open" if state == "current" else state

    def _edge(self, node: Call | Fold, places: Places, now: int) -> Group:
        line = self._line(styles.EDGE[self._edge_state(node, now)], node, places)
        data: dict[str, object] = {"key": f"edge{_key(node)}"}
        if isinstance(node, Call) and node.first == now:
            data["arrives"] = ""
        return Group("edge", [line], data=data)

    def _line(self, style: Style, node: Call | Fold, places: Places) -> Shape:
        start, end = self._ends(node, places)
        middle = start[1] - (self._pitch - self._boxes.height) / 2
        return Curve(style, (start, (start[0], middle), (end[0], middle), end))

    def _value(self, number: int) -> str:
        """What the current call returns at this step, if anything."""
        call = self._calls.at[number]
        if not call.depth or number != call.last:
            return ""
        pieces = pieces_of(self._trace.steps[call.last].sequence, self._excerpts.at(call.last))
        text = "".join(piece for _, piece in pieces)
        return text if len(text) <= _RESULT_DIGITS else "its result"


def state_of(calls: CallTree, call: Call, now: int) -> str:
    if call.last < now:
        return "returned"
    if call.depth and now < call.first:
        return "ahead"
    return "current" if calls.at[now] == call else "open"


def tidy_places(boxes: CallBoxes, root: Call, shown: Shown) -> Places:
    """The place of each box. Boxes with larger paths also stand further apart."""
    return tidy_tree(root, shown, lambda call: boxes.width(call) + boxes.contents.growth - 1)


def _extent(boxes: CallBoxes, places: Places) -> tuple[float, float]:
    halves = [
        (place.x, boxes.width(node) / 2) for node, place in places.items() if isinstance(node, Call)
    ]
    return min(x - half for x, half in halves), max(x + half for x, half in halves)


def _key(node: Call | Fold) -> str:
    return f"{node.where}{node.nearest.depth}" if isinstance(node, Fold) else str(node.first)
