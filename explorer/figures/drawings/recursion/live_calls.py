"""The tree of calls in the player, where each box is a link and results travel up the edges."""

from collections.abc import Callable

from explorer.figures.drawings.look import Look
from explorer.figures.drawings.recursion.call_boxes import NOTE, PADDING, Contents
from explorer.figures.drawings.recursion.call_tree import NOTE_HEIGHT, NOTE_MIDLINE, CallTreeDrawing
from explorer.figures.drawings.recursion.tree_layout import Places
from explorer.figures.scene import styles
from explorer.figures.scene.formula import excerpt_note, words
from explorer.figures.scene.shapes import (
    Box,
    Card,
    Group,
    Label,
    Room,
    Scene,
    Shape,
    between,
    bounds,
)
from explorer.maths.bijections.calls import CallTree
from explorer.maths.bijections.traces import Trace


class LiveCalls(CallTreeDrawing):
    def __init__(
        self, trace: Trace, calls: CallTree, room: Room, look: Look, *, is_plain: bool, grows: bool
    ) -> None:
        """A plain tree names its calls in words. One that grows draws none before it has opened."""
        choices = [Contents(has_path, False, is_plain=is_plain) for has_path in (True, False)]
        super().__init__(trace, calls, room, look, choices)
        self._grows = grows

    @property
    def is_whole(self) -> bool:
        """Whether every call has a place of its own, which it keeps from step to step."""
        return self._whole is not None

    @property
    def has_paths(self) -> bool:
        return self._boxes.contents.has_path

    def at_step(self, number: int, link: Callable[[int], str]) -> Scene:
        """The tree at a step, in a frame that is the same for every step."""
        places = self._places_at(number)
        scene = self._drawn(places, number, link, self._result(places, number))
        half, floor = self._room.width / 2 + PADDING, self._bottom(self._rows - 1)
        box = scene.box if self._whole else scene.box._replace(left=-half, right=half)
        if self._boxes.contents.has_path and self._note:
            note = Label(NOTE, (box.centre[0], floor - 0.6), excerpt_note(self._note))
            left, _, right, _ = bounds([note])
            scene.shapes.append(note)
            box = box._replace(left=min(box.left, left), right=max(box.right, right))
            floor -= NOTE_HEIGHT
        return scene._replace(box=box._replace(bottom=floor))

    def _result(self, places: Places, number: int) -> list[Shape]:
        """What the current call returns, half way up its edge."""
        call, value, type = self._calls.at[number], self._value(number), styles.ASIDE["accent"]
        if not value:
            return []
        width = self._look.least.width(words(value), type) + 2 * PADDING
        card = Card(styles.RESULT, Box.centred((0, 0), width, 0.8), 0.15)
        shapes: list[Shape] = [card, Label(type, (0, -NOTE_MIDLINE), words(value))]
        data: dict[str, object] = {"key": f"result{call.first}", "edge": f"edge{call.first}"}
        return [Group("returning", shapes, between(*self._ends(call, places), 1 / 2), data=data)]
