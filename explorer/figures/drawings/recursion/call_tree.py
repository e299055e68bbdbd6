"""The recursion as a tree, each call under its name in the paper."""

from bisect import bisect
from collections import deque
from collections.abc import Callable, Mapping
from functools import cached_property

from explorer.figures.drawings.paths.scale import LABELLED, Look, Scale, scale_for
from explorer.figures.drawings.paths.thumbnails import MOST_COLUMNS, placed, small_path, small_width
from explorer.figures.drawings.recursion.tree_layout import (
    FOLD_WIDTH,
    Fold,
    Places,
    folded_tree,
    tidy_tree,
)
from explorer.figures.entries import Excerpts, entries_note, pieces_of
from explorer.figures.scene import styles
from explorer.figures.scene.formula import Formula, as_text, say, uncoloured, words
from explorer.figures.scene.shapes import (
    Box,
    Card,
    Curve,
    Group,
    Label,
    Point,
    Room,
    Scene,
    Shape,
    between,
    bounds,
    drawn_once,
)
from explorer.figures.wording.naming import WHOLE, goal_of, hue_of, no_link, phi
from explorer.maths.bijections.calls import Call, CallTree
from explorer.maths.bijections.traces import Trace
from explorer.maths.words.notation import pluralised

_NAME_HEIGHT, _NUMBER_HEIGHT, _NOTE_HEIGHT, _PADDING, _STACK = 1.3, 0.75, 0.85, 0.3, 0.14
_LEAST_GAP, _WIDEST_GAP = 1.05, 1.5
_PATH_WIDTH, _PATH_HEIGHT, _WIDEST_CELL, _NARROWEST_CELL = 3.4, 1.25, 0.34, 0.13
_ROOMY = 1.5
"""How much larger a file draws the paths and the gaps, if the tree still fits."""
_MOST_WHOLE = 80
_RESULT_DIGITS = 24
_NOTE = styles.ASIDE["muted"]


class CallsFigure:
    """One layout holds for a whole trace, so that nothing jumps as it plays.

    A file has no timeline and no tooltips, so there each call gives its steps and what it hides.
    """

    def __init__(
        self,
        trace: Trace,
        calls: CallTree,
        room: Room,
        look: Look = LABELLED,
        entries: str | None = None,
        depth: int | None = None,
        is_file: bool = False,
    ) -> None:
        self._trace, self._all_calls, self._look, self._is_file = trace, calls, look, is_file
        self._depth = trace.depth if depth is None else min(depth, trace.depth)
        self._calls = calls.down_to(self._depth)
        self._excerpts = Excerpts(trace, MOST_COLUMNS, entries)
        n, self._shown = len(trace.input), self._excerpts.pages[0]
        self._note = entries_note(self._shown, n, int(3.2 * room.width))
        notes = _NOTE_HEIGHT * (2 * is_file + bool(self._note))
        self._room = Room(room.width - 2 * _PADDING, room.height - 3 * _STACK - notes)
        self._characters = min(round(room.width), 28)
        columns = small_width(self._shown, n)
        cell = min(max(_PATH_WIDTH / columns, _NARROWEST_CELL), _WIDEST_CELL)
        # The whole tree says more than the paths do, and paths more than a folded tree without.
        plans = [(1.0, True, True), (1, False, True), (1, True, False), (1, False, False)]
        for self._growth, self._has_paths, is_whole in [(_ROOMY, True, True)] * is_file + plans:
            self._cell = cell * self._growth
            self._whole = self._fitted(self._calls.root, self._calls.inner) if is_whole else None
            if (self._whole or not is_whole) and (not self._has_paths or self._allows_paths()):
                break
        self._rows = min(self._depth + 1, max(self._most_rows(), 3))
        spare = (self._room.height - self._rows * self._height) / max(self._rows - 1, 1)
        self._pitch = self._height + min(max(spare, _LEAST_GAP), _WIDEST_GAP)

    def _allows_paths(self) -> bool:
        has_room = self._most_rows() > self._depth and len(self._excerpts.pages) == 1
        return self._look.labelled and has_room

    def scene(self, number: int | None, link: Callable[[int], str] = no_link) -> Scene:
        """As it stands at a step; or, with None, when every call has returned."""
        places = self._whole or folded_tree(
            self._calls, number or 0, self._width, self._room.width, self._rows
        )
        scene = self._drawn(places, number, link)
        half = self._room.width / 2 + _PADDING
        box = scene.box if self._whole else scene.box._replace(left=-half, right=half)
        floor = self._bottom(self._rows - 1)
        if self._is_file:
            return self._annotated(scene, places, {}, [self._returned(number)])
        if self._has_paths and self._note:
            note = Label(_NOTE, ((box.left + box.right) / 2, floor - 0.6), words(self._note))
            left, _, right, _ = bounds([note])
            scene.shapes.append(note)
            box = box._replace(left=min(box.left, left), right=max(box.right, right))
            floor -= _NOTE_HEIGHT
        return scene._replace(box=box._replace(bottom=floor))

    def parts(self) -> list[Scene]:
        """Every call, finished. One with no room for its inner calls heads a later part."""
        layouts = []
        waiting = deque([(self._calls.root, 0)])
        while waiting:
            layouts.append(self._part(*waiting.popleft(), waiting))
        heads = [next(iter(places)) for places in layouts]
        scenes = []
        for index, places in enumerate(layouts):
            later = {
                node: heads.index(node, index + 1) + 1
                for node in places
                if node in heads[index + 1 :]
            }
            scene = self._drawn(places, None, no_link)
            scenes.append(self._annotated(scene, places, later, [self._sequel(places, later)]))
        return scenes

    def _sequel(self, places: Places, later: Mapping[Call | Fold, int]) -> Formula:
        """Which of its inner calls the head of a part has here, if not all."""
        head = next(iter(places))
        assert isinstance(head, Call)
        inner = self._calls.inner[head]
        here = [k for k, call in enumerate(inner, 1) if call in places]
        if len(here) == len(inner):
            return ()
        which = f"calls {here[0]}–{here[-1]}" if len(here) > 1 else f"call {here[0]}"
        more = f"; more in part {later[head]}" if head in later else ""
        return words(f"inner {which} of {len(inner)}{more}")

    def _annotated(
        self, scene: Scene, places: Places, later: Mapping[Call | Fold, int], notes: list[Formula]
    ) -> Scene:
        """For a file: what each stack holds, and some lines beneath."""
        shapes = scene.shapes
        for node, (x, row, _) in places.items():
            if isinstance(node, Call) and self._is_stack(node, places):
                text = f"part {later[node]}" if node in later else f"+{node.descendants:,}"
                shapes.append(Label(_NOTE, (x, self._bottom(row) - 0.4), words(text)))
        box = bounds(self._look.least.raised(shapes))
        notes = [each for each in (*notes, say(self._note * self._has_paths)) if each]
        for k, note in enumerate(notes):
            at = (box.left + box.right) / 2, box.bottom - 0.65 - k * _NOTE_HEIGHT
            shapes.append(Label(_NOTE, at, note))
        shapes = self._look.least.raised(shapes)
        return scene._replace(shapes=shapes, box=bounds(shapes))

    def _is_stack(self, call: Call, places: Places) -> bool:
        return bool(call.descendants) and places.keys().isdisjoint(self._all_calls.inner[call])

    def _part(self, root: Call, start: int, waiting: deque[tuple[Call, int]]) -> Places:
        """As many of a call's inner calls as fit, from `start` on, each whole if it can be."""
        shown: dict[Call, list[Call]] = {root: []}
        for index, call in enumerate(self._calls.inner[root][start:], start):
            alone = shown | {root: [*shown[root], call]}
            whole = alone | {
                each: self._calls.inner[each]
                for each in set(self._calls.at[call.first : call.last + 1])
            }
            if self._fitted(root, whole):
                shown = whole
            elif self._fitted(root, alone) or not shown[root]:
                shown = alone
                waiting += [(call, 0)] if self._calls.inner[call] else []
            else:
                waiting.appendleft((root, index))
                break
        return self._tidy(root, shown)

    def _tidy(self, root: Call, shown: Mapping[Call, list[Call]]) -> Places:
        return tidy_tree(root, shown, lambda call: self._width(call) + self._growth - 1)

    def _bottom(self, row: int) -> float:
        return -row * self._pitch - self._height / 2 - 2 * _STACK

    def _drawn(self, places: Places, number: int | None, link: Callable[[int], str]) -> Scene:
        now = self._trace.length + 1 if number is None else number
        edges: list[Shape] = []
        nodes: list[Shape] = []
        for node, place in places.items():
            centre = place.x, -place.row * self._pitch
            if isinstance(node, Fold):
                nodes.append(self._fold(node, centre, link))
            else:
                nodes.append(self._node(node, centre, now, self._is_stack(node, places), link))
            if place.above:
                edges.append(self._edge(node, places, now))
        shapes: list[Shape] = [Group("edges", edges), Group("nodes", nodes)]
        shapes.append(Group("results", [] if self._is_file else self._result(places, number)))
        left, right = self._extent(places)
        bottom = self._bottom(max(place.row for place in places.values()))
        box = Box(left - _PADDING, bottom, right + _PADDING, self._height / 2 + _STACK)
        return Scene([Group("calls", shapes, data={"shown": now})], box, "The tree of calls")

    @property
    def _height(self) -> float:
        path = _PATH_HEIGHT * self._growth + 0.4 if self._has_paths else 0
        return _NAME_HEIGHT + path + _NUMBER_HEIGHT * self._is_numbered

    @property
    def _is_numbered(self) -> bool:
        return self._is_file and self._look.labelled

    @cached_property
    def _scale(self) -> Scale:
        scale = scale_for(
            self._trace.steps, len(self._trace.p), _PATH_HEIGHT * self._growth / self._cell
        )
        return scale.showing(self._shown)

    def _most_rows(self) -> int:
        return int((self._room.height + _LEAST_GAP) / (self._height + _LEAST_GAP))

    def _fitted(self, root: Call, shown: Mapping[Call, list[Call]]) -> Places | None:
        if (
            len(shown) > _MOST_WHOLE
            or max(call.depth for call in shown) - root.depth >= self._most_rows()
        ):
            return None
        places = self._tidy(root, shown)
        left, right = self._extent(places)
        return places if right - left <= self._room.width else None

    def _extent(self, places: Places) -> tuple[float, float]:
        halves = [
            (place.x, self._width(node) / 2)
            for node, place in places.items()
            if isinstance(node, Call)
        ]
        return min(x - half for x, half in halves), max(x + half for x, half in halves)

    @drawn_once
    def _name(self, call: Call) -> Formula:
        return phi("=", self._trace, call.first, self._characters)

    def _width(self, call: Call) -> float:
        least, n = self._look.least, len(self._trace.input)
        return 2 * _PADDING + max(
            least.width(self._name(call), styles.CALL_NAME["ink"]),
            self._cell * small_width(self._shown, n) * self._has_paths,
            least.width(_steps_of(call), _NOTE) if self._is_numbered else 0,
        )

    def _state(self, call: Call, now: int) -> str:
        if call.last < now:
            return "returned"
        if call.depth and now < call.first:
            return "ahead"
        return "current" if self._calls.at[now] == call else "open"

    def _node(
        self, call: Call, centre: Point, now: int, is_stack: bool, link: Callable[[int], str]
    ) -> Group:
        state = self._state(call, now)
        face = self._face(call, state, self._held(call, now) * self._has_paths, is_stack)
        data: dict[str, object] = {"key": f"node{call.first}", "step": call.first, "state": state}
        return Group("call", [face], centre, self._title(call, is_stack), data, link(call.first))

    @drawn_once
    def _face(self, call: Call, state: str, held: int, is_stack: bool) -> Group:
        hue = hue_of(self._trace, call)
        style, width, height = styles.NODE[hue, state], self._width(call), self._height
        if self._look.grey:  # where a tint would be taken for p
            style = style._replace(fill="ground")
        radius = 0.3 if self._has_paths or self._is_numbered else 0.5
        shapes: list[Shape] = [Card(style, Box.centred((0, 0), width, height), radius)]
        if is_stack:
            behind = style._replace(name=f"{hue} {state} stacked node")
            shapes.insert(0, Card(behind, Box.centred((_STACK, -_STACK), width, height), radius))
        type = styles.CALL_NAME["muted" if state == "ahead" else hue]
        shapes.append(Label(type, (0, height / 2 - 0.9), uncoloured(self._name(call))))
        if self._has_paths and state != "ahead":
            step = self._trace.steps[held]
            path = small_path(step, self._scale, self._look.grey, self._cell, self._shown)
            shapes.append(
                placed(path, (0, 0.08 - (_NAME_HEIGHT - _NUMBER_HEIGHT * self._is_numbered) / 2))
            )
        elif self._has_paths:
            shapes.append(Label(_NOTE, (0, -0.55), words("to come")))
        if self._is_numbered:
            shapes.append(Label(_NOTE, (0, 0.27 - height / 2), _steps_of(call)))
        return Group("", shapes)

    @drawn_once
    def _title(self, call: Call, is_stack: bool) -> str:
        first = self._trace.steps[call.first]
        name = as_text(phi("=", self._trace, call.first, WHOLE))
        title = f"{name}, which seeks {goal_of(first)}, from step {call.first}"
        if is_stack:
            title += f", with {pluralised(call.descendants, 'call')} folded inside"
        return title

    def _held(self, call: Call, now: int) -> int:
        """The step whose sequence a call has in hand: its latest, or at first its argument."""
        rounds = self._all_calls.rounds(call)
        taken = bisect(rounds, now)
        return rounds[taken - 1] if taken else call.first - 1

    def _fold(self, fold: Fold, centre: Point, link: Callable[[int], str]) -> Group:
        is_between = fold.where == "between"
        text = words(f"{fold.calls:,} more open calls" if is_between else f"+{fold.calls:,}")
        width = self._look.least.width(text, _NOTE) + 2 * _PADDING if is_between else FOLD_WIDTH
        shapes: list[Shape] = [
            Card(styles.FOLD, Box.centred((0, 0), width, _NAME_HEIGHT), 0.5),
            Label(_NOTE, (0, -0.19), text),
        ]
        step = fold.nearest.first
        title = f"{pluralised(fold.calls, 'call')} {fold.where}"
        return Group("folded", shapes, centre, title, {"key": _key(fold), "step": step}, link(step))

    def _ends(self, node: Call | Fold, places: Places) -> tuple[Point, Point]:
        def end(each: Call | Fold, side: int) -> Point:
            height = _NAME_HEIGHT if isinstance(each, Fold) else self._height
            return places[each].x, side * height / 2 - places[each].row * self._pitch

        above = places[node].above
        assert above
        return end(above, -1), end(node, +1)

    def _edge(self, node: Call | Fold, places: Places, now: int) -> Group:
        state = self._state(node.nearest if isinstance(node, Fold) else node, now)
        start, end = self._ends(node, places)
        middle = start[1] - (self._pitch - self._height) / 2
        style = styles.EDGE["open" if state == "current" else state]
        curve = Curve(style, (start, (start[0], middle), (end[0], middle), end))
        data: dict[str, object] = {"key": f"edge{_key(node)}"}
        if isinstance(node, Call) and node.first == now:
            data["arrives"] = ""
        return Group("edge", [curve], data=data)

    def _value(self, number: int | None) -> str:
        """What the current call returns at this step, if anything."""
        call = self._calls.at[number or 0]
        if not call.depth or number != call.last:
            return ""
        pieces = pieces_of(self._trace.steps[call.last].sequence, self._excerpts.at(call.last))
        text = "".join(piece for _, piece in pieces)
        return text if len(text) <= _RESULT_DIGITS else "its result"

    def _returned(self, number: int | None) -> Formula:
        """In a file it stands beneath the tree, where it hides no edge."""
        value = self._value(number)
        return say(self._name(self._calls.at[number or 0]), " returns ", value) if value else ()

    def _result(self, places: Places, number: int | None) -> list[Shape]:
        """On a page it travels half way up its edge."""
        call, text = self._calls.at[number or 0], say(self._value(number))
        if not text:
            return []
        type = styles.ASIDE["accent"]
        width = self._look.least.width(text, type) + 2 * _PADDING
        shapes: list[Shape] = [
            Card(styles.RESULT, Box.centred((0, 0), width, 0.8), 0.15),
            Label(type, (0, -0.19), text),
        ]
        data: dict[str, object] = {"key": f"result{call.first}", "edge": f"edge{call.first}"}
        return [Group("returning", shapes, between(*self._ends(call, places), 0.5), data=data)]


def _key(node: Call | Fold) -> str:
    return f"{node.where}{node.nearest.depth}" if isinstance(node, Fold) else str(node.first)


def _steps_of(call: Call) -> Formula:
    return words(f"{call.first}–{call.last}" if call.last > call.first else str(call.first))
