"""The `calls` figure: the recursion as a tree, each call under its name in the paper."""

from bisect import bisect
from collections import deque
from collections.abc import Callable, Mapping
from functools import cached_property

from explorer.figures.parts.excerpts import excerpt
from explorer.figures.parts.naming import (
    clipped_set,
    goal_of,
    hue_of,
    no_link,
    phi,
)
from explorer.figures.parts.scale import LABELLED, Look, Scale, scale_for
from explorer.figures.parts.thumbnails import placed, small_path
from explorer.figures.parts.tree_layout import FOLD_WIDTH, Fold, Places, folded_tree, tidy_tree
from explorer.figures.scene import styles
from explorer.figures.scene.formula import Formula, as_text, maths, uncoloured, words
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
)
from explorer.maths.bijections.calls import Call, CallTree
from explorer.maths.bijections.traces import Trace
from explorer.maths.words.notation import pluralised

_NAME_HEIGHT, _PADDING, _STACK = 1.3, 0.3, 0.14
_LEAST_GAP, _WIDEST_GAP = 1.05, 1.5
_PATH_WIDTH, _PATH_HEIGHT, _WIDEST_CELL, _MOST_PATH_ENTRIES = 3.4, 1.25, 0.34, 24
_MOST_WHOLE = 80
_RESULT_DIGITS = 14


class CallsFigure:
    """One layout holds for a whole trace, so that nothing jumps as it plays."""

    def __init__(self, trace: Trace, calls: CallTree, room: Room, look: Look = LABELLED) -> None:
        self._trace, self._calls, self._room, self._look = (
            trace,
            calls,
            room._replace(width=room.width - 2 * _PADDING, height=room.height - 3 * _STACK),
            look,
        )
        self._characters = min(round(room.width), 28)
        n = len(trace.input)
        self._cell = min(_PATH_WIDTH / n, _WIDEST_CELL)
        self._has_paths = look.labelled and n <= _MOST_PATH_ENTRIES
        self._has_paths &= self._most_rows() > trace.depth
        self._whole = self._whole_if_it_fits()
        if self._has_paths and not self._whole:
            # The whole tree says more than the paths do.
            self._has_paths = False
            self._whole = self._whole_if_it_fits()
            self._has_paths = not self._whole
        self._rows = min(trace.depth + 1, max(self._most_rows(), 3))
        spare = (self._room.height - self._rows * self._height) / max(self._rows - 1, 1)
        self._pitch = self._height + min(max(spare, _LEAST_GAP), _WIDEST_GAP)

    def scene(self, number: int | None, link: Callable[[int], str] = no_link) -> Scene:
        """As it stands at a step; or, with None, when every call has returned."""
        places = self._whole or folded_tree(
            self._calls, number or 0, self._width, self._room.width, self._rows
        )
        scene = self._drawn(places, number, link)
        half = self._room.width / 2 + _PADDING
        box = scene.box if self._whole else scene.box._replace(left=-half, right=half)
        return scene._replace(box=box._replace(bottom=self._bottom(self._rows - 1)))

    def parts(self) -> list[Scene]:
        """Every call, finished. One with no room for its inner calls heads a later part."""
        layouts = []
        waiting = deque([(self._calls.root, 0)])
        while waiting:
            layouts.append(self._part(*waiting.popleft(), waiting))
        heads = [next(iter(places)) for places in layouts]
        scenes = []
        for index, places in enumerate(layouts):
            scene = self._drawn(places, None, no_link)
            for node, (x, row, _) in places.items():
                if node in heads[index + 1 :] and row:
                    text = words(f"part {heads.index(node, index + 1) + 1}")
                    scene.shapes.append(
                        Label(styles.ASIDE["muted"], (x, self._bottom(row) - 0.4), text)
                    )
            lowest = bounds(self._look.floor.raised(scene.shapes)).bottom
            scenes.append(
                scene._replace(box=scene.box._replace(bottom=min(lowest, scene.box.bottom)))
            )
        return scenes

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
        return tidy_tree(root, shown, self._width)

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
                inner = self._calls.inner[node]
                is_stack = bool(inner) and places.keys().isdisjoint(inner)
                nodes.append(self._node(node, centre, now, is_stack, link))
            if place.above:
                edges.append(self._edge(node, places, now))
        shapes: list[Shape] = [Group("edges", edges), Group("nodes", nodes)]
        shapes.append(Group("results", self._result(places, number)))
        left, right = self._extent(places)
        bottom = self._bottom(max(place.row for place in places.values()))
        box = Box(left - _PADDING, bottom, right + _PADDING, self._height / 2 + _STACK)
        return Scene([Group("calls", shapes, data={"shown": now})], box, "The tree of calls")

    @property
    def _height(self) -> float:
        return _NAME_HEIGHT + (_PATH_HEIGHT + 0.4 if self._has_paths else 0)

    @cached_property
    def _scale(self) -> Scale:
        return scale_for(self._trace.steps, len(self._trace.p), _PATH_HEIGHT / self._cell)

    def _most_rows(self) -> int:
        return int((self._room.height + _LEAST_GAP) / (self._height + _LEAST_GAP))

    def _whole_if_it_fits(self) -> Places | None:
        return self._fitted(self._calls.root, self._calls.inner)

    def _fitted(self, root: Call, shown: Mapping[Call, list[Call]]) -> Places | None:
        if (
            len(shown) > _MOST_WHOLE
            or max(call.depth for call in shown) - root.depth >= self._most_rows()
        ):
            return None
        places = tidy_tree(root, shown, self._width)
        left, right = self._extent(places)
        return places if right - left <= self._room.width else None

    def _extent(self, places: Places) -> tuple[float, float]:
        halves = [
            (place.x, self._width(node) / 2)
            for node, place in places.items()
            if isinstance(node, Call)
        ]
        return min(x - half for x, half in halves), max(x + half for x, half in halves)

    def _name(self, call: Call) -> Formula:
        step = self._trace.steps[call.first]
        return phi("=", step, lambda at: clipped_set(at, self._characters // len(step.sets)))

    def _width(self, call: Call) -> float:
        path = self._cell * len(self._trace.input) if self._has_paths else 0
        return (
            max(self._look.floor.width(self._name(call), styles.CALL_NAME["ink"]), path)
            + 2 * _PADDING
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
        hue, state = hue_of(self._trace, call), self._state(call, now)
        style, width, height = styles.NODE[hue, state], self._width(call), self._height
        radius = 0.3 if self._has_paths else 0.5
        offsets = [(_STACK, -_STACK), (0, 0)] if is_stack else [(0, 0)]
        shapes: list[Shape] = [
            Card(style, Box.centred(at, width, height), radius) for at in offsets
        ]
        type = styles.CALL_NAME["muted" if state == "ahead" else hue]
        shapes.append(Label(type, (0, height / 2 - 0.9), uncoloured(self._name(call))))
        if self._has_paths and state != "ahead":
            step = self._trace.steps[self._held(call, now)]
            path = small_path(step, self._scale, self._look.grey, self._cell)
            shapes.append(placed(path, (0, 0.08 - _NAME_HEIGHT / 2)))
        elif self._has_paths:
            shapes.append(Label(styles.ASIDE["muted"], (0, -0.65), words("to come")))
        first = self._trace.steps[call.first]
        title = f"{as_text(phi('=', first))}, which seeks {goal_of(first)}, from step {call.first}"
        if is_stack:
            title += f", with {pluralised(call.descendants, 'call')} folded inside"
        data: dict[str, object] = {"key": f"node{call.first}", "step": call.first, "state": state}
        return Group("call", shapes, centre, title, data, link(call.first))

    def _held(self, call: Call, now: int) -> int:
        """The step whose sequence a call has in hand: its latest, or at first its argument."""
        rounds = self._calls.rounds(call)
        taken = bisect(rounds, now)
        return rounds[taken - 1] if taken else call.first - 1

    def _fold(self, fold: Fold, centre: Point, link: Callable[[int], str]) -> Group:
        is_between = fold.where == "between"
        text = words(f"{fold.calls:,} more open calls" if is_between else f"+{fold.calls:,}")
        width = (
            self._look.floor.width(text, styles.ASIDE["muted"]) + 2 * _PADDING
            if is_between
            else FOLD_WIDTH
        )
        shapes: list[Shape] = [
            Card(styles.FOLD, Box.centred((0, 0), width, _NAME_HEIGHT), 0.5),
            Label(styles.ASIDE["muted"], (0, -0.19), text),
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

    def _result(self, places: Places, number: int | None) -> list[Shape]:
        """The value that the current call returns, half way up its edge."""
        call = self._calls.at[number or 0]
        if not call.depth or number != call.last:
            return []
        text = maths("".join(piece for _, piece in excerpt(self._trace, call.last, _RESULT_DIGITS)))
        type = styles.ASIDE["accent"]
        width = self._look.floor.width(text, type) + 2 * _PADDING
        shapes: list[Shape] = [
            Card(styles.RESULT, Box.centred((0, 0), width, 0.8), 0.15),
            Label(type, (0, -0.19), text),
        ]
        data: dict[str, object] = {"key": f"result{call.first}", "edge": f"edge{call.first}"}
        return [Group("returning", shapes, between(*self._ends(call, places), 0.5), data=data)]


def _key(node: Call | Fold) -> str:
    return f"{node.where}{node.nearest.depth}" if isinstance(node, Fold) else str(node.first)
