"""The finished tree of calls, growing to the right. It takes one line for each innermost call."""

from itertools import accumulate, pairwise

from explorer.figures.drawings.look import Look
from explorer.figures.drawings.recursion.call_boxes import (
    NAME_HEIGHT,
    NOTE,
    PADDING,
    ROUND_CORNER,
    STACK,
    steps_of,
)
from explorer.figures.drawings.recursion.call_tree import NOTE_MIDLINE
from explorer.figures.scene import styles
from explorer.figures.scene.flow import page_breaks
from explorer.figures.scene.formula import Formula, uncoloured, words
from explorer.figures.scene.shapes import (
    Box,
    Card,
    Group,
    Label,
    Lines,
    Room,
    Scene,
    Shape,
    cropped,
)
from explorer.figures.wording.naming import ROOMY, hue_of, phi
from explorer.maths.bijections.calls import Call, CallTree
from explorer.maths.bijections.traces import Trace

_ROW_GAP = 0.22
_COLUMN_GAP = 0.6
_SHORT_SET = 9
_EDGE = styles.EDGE["returned"]._replace(name="sideways edge")


def sideways_parts(
    trace: Trace, calls: CallTree, room: Room, look: Look, depth: int | None
) -> list[Scene]:
    """The tree with the fullest boxes that fit the width, or no parts if none do."""
    shown = calls if depth is None else calls.down_to(depth)
    for characters, has_numbers in ((ROOMY, look.labelled), (ROOMY, False), (_SHORT_SET, False)):
        parts = _SidewaysCalls(trace, shown, look, characters, has_numbers).parts(room.height)
        if all(room.holds(part.box) for part in parts):
            return parts
    return []


class _SidewaysCalls:
    def __init__(
        self, trace: Trace, calls: CallTree, look: Look, characters: int, has_numbers: bool
    ) -> None:
        self._trace, self._calls, self._look, self._has_numbers = trace, calls, look, has_numbers
        self._names = {
            call: uncoloured(phi("=", trace, call.first, characters)) for call in calls.inner
        }

    def parts(self, height: float) -> list[Scene]:
        """Each part starts again from the outermost call, so that it can be read alone."""
        innermost = [call for call, inner in self._calls.inner.items() if not inner]
        heights, most = [NAME_HEIGHT] * len(innermost), height - 0.2 - STACK
        pages = page_breaks(heights, _ROW_GAP, most, self._look.is_balanced)
        return [self._part(innermost[page]) for page in pages]

    def _part(self, innermost: list[Call]) -> Scene:
        ys: dict[Call, float] = {}
        for row, last in enumerate(innermost):
            for call in self._calls.open_at(last.first):
                ys.setdefault(call, -row * (NAME_HEIGHT + _ROW_GAP))
        widths = [
            max(self._width(call) for call in ys if call.depth == depth)
            for depth in range(1 + max(call.depth for call in ys))
        ]
        lefts = list(accumulate((width + _COLUMN_GAP for width in widths), initial=0.0))
        boxes = {
            call: Box.centred(
                (lefts[call.depth] + widths[call.depth] / 2, y), widths[call.depth], NAME_HEIGHT
            )
            for call, y in ys.items()
        }
        joined = {pair for call in innermost for pair in pairwise(self._calls.open_at(call.first))}
        edges = [_edge(boxes[caller], boxes[call]) for caller, call in sorted(joined)]
        nodes = [self._node(call, box) for call, box in boxes.items()]
        return cropped(self._look.least.raised([Group("sideways", [*edges, *nodes])]))

    def _steps(self, call: Call) -> Formula:
        return steps_of(call, self._look.may_change) if self._has_numbers else ()

    def _width(self, call: Call) -> float:
        least = self._look.least
        width = least.width(self._names[call], styles.CALL_NAME["ink"]) + 2 * PADDING
        return width + PADDING + least.width(steps, NOTE) if (steps := self._steps(call)) else width

    def _node(self, call: Call, box: Box) -> Group:
        hue, (x, y) = hue_of(self._trace, call), box.centre
        style = styles.NODE[hue, "returned"]
        start = box.left + PADDING, y - 0.17
        shapes: list[Shape] = [
            Card(style, box, ROUND_CORNER),
            Label(styles.CALL_NAME[hue], start, self._names[call], "start"),
        ]
        if steps := self._steps(call):
            shapes.append(Label(NOTE, (box.right - PADDING, y - NOTE_MIDLINE), steps, "end"))
        if call.descendants and not self._calls.inner[call]:
            behind = Box.centred((x + STACK, y - STACK), box.width, box.height)
            stacked = style._replace(name=f"{hue} returned stacked node")
            at = behind.right + STACK, y - NOTE_MIDLINE
            count = Label(NOTE, at, words(f"+{call.descendants:,}"), "start")
            shapes = [Card(stacked, behind, ROUND_CORNER), *shapes, count]
        return Group("call", shapes, data={"step": call.first})


def _edge(caller: Box, call: Box) -> Lines:
    (_, top), (_, y), x = caller.centre, call.centre, caller.right + _COLUMN_GAP / 2
    return Lines(_EDGE, [[(caller.right, top), (x, top), (x, y), (call.left, y)]])
