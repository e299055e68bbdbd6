"""The tree of calls in a file. It has no tooltips, so each box says its steps and what it hides."""

from collections import deque
from collections.abc import Mapping

from explorer.figures.drawings.look import Look
from explorer.figures.drawings.recursion.call_boxes import NOTE, Contents
from explorer.figures.drawings.recursion.call_tree import NOTE_HEIGHT, CallTreeDrawing, tidy_places
from explorer.figures.drawings.recursion.tree_layout import Fold, Places
from explorer.figures.scene.formula import Formula, excerpt_note, say, words
from explorer.figures.scene.shapes import Label, Lines, Room, Scene, Shape, bounds
from explorer.figures.scene.styles import Style
from explorer.maths.bijections.calls import Call, CallTree
from explorer.maths.bijections.traces import Trace

# How much larger the paths and the gaps are drawn, if the whole tree still fits.
_ROOMY = 1.5
_Sequels = Mapping[Call | Fold, int]
"""The number of the part in which a call's inner calls are drawn."""


class PrintedCalls(CallTreeDrawing):
    def __init__(
        self,
        trace: Trace,
        calls: CallTree,
        room: Room,
        look: Look,
        entries: str | None,
        depth: int | None,
        allows_paths: bool = True,
    ) -> None:
        numbered = look.labelled
        choices = [Contents(False, numbered)]
        if allows_paths:
            choices = [Contents(True, numbered, _ROOMY), Contents(True, numbered), *choices]
        above_notes = room._replace(height=room.height - 2 * NOTE_HEIGHT)
        super().__init__(trace, calls, above_notes, look, choices, entries, depth)

    def at_step(self, number: int) -> Scene:
        """The tree at a step. What a call returns stands beneath it, where it hides no edge."""
        value, name = self._value(number), self._name(self._calls.at[number])
        returned = say(name, " returns ", value) if value else ()
        if returned and self._note:
            returned = (*returned[:-1], returned[-1]._replace(is_excerpt=True))
        return self._annotated(self._places_at(number), number, {}, returned)

    def finished(self) -> list[Scene]:
        """The whole tree, in parts. A call whose inner calls do not fit starts a later part."""
        layouts = []
        waiting = deque([(self._calls.root, 0)])
        while waiting:
            layouts.append(self._part(*waiting.popleft(), waiting))
        heads = [next(iter(places)) for places in layouts]
        scenes = []
        for number, places in enumerate(layouts, 1):
            later = {
                node: heads.index(node, number) + 1 for node in places if node in heads[number:]
            }
            scenes.append(
                self._annotated(places, self._trace.length + 1, later, self._sequel(places, later))
            )
        return scenes

    def _part(self, root: Call, start: int, waiting: deque[tuple[Call, int]]) -> Places:
        """As many of a call's inner calls as fit, from `start` on, each whole if it can be."""
        shown: dict[Call, list[Call]] = {root: []}
        for index, call in enumerate(self._calls.inner[root][start:], start):
            alone = shown | {root: [*shown[root], call]}
            within = set(self._calls.at[call.first : call.last + 1])
            whole = alone | {each: self._calls.inner[each] for each in within}
            if self._fitted(self._boxes, root, whole):
                shown = whole
            elif self._fitted(self._boxes, root, alone) or not shown[root]:
                shown = alone
                if self._calls.inner[call]:
                    waiting.append((call, 0))
            else:
                waiting.appendleft((root, index))
                break
        return tidy_places(self._boxes, root, shown)

    def _line(self, style: Style, node: Call | Fold, places: Places) -> Shape:
        """The square edge down to a node. Its crossbar passes under the counts of the row above."""
        start, end = self._ends(node, places)
        y = self._boxes.height / 2 - places[node].row * self._pitch + 0.25
        return Lines(style, [[start, (start[0], y), (end[0], y), end]])

    def _sequel(self, places: Places, later: _Sequels) -> Formula:
        """A note of which inner calls the head of a part has here, if not all."""
        head = next(iter(places))
        assert isinstance(head, Call)
        inner = self._calls.inner[head]
        here = [k for k, call in enumerate(inner, 1) if call in places]
        if len(here) == len(inner):
            return ()
        which = f"calls {here[0]}–{here[-1]}" if len(here) > 1 else f"call {here[0]}"
        more = f"; more in part {later[head]}" if head in later else ""
        return words(f"inner {which} of {len(inner)}{more}")

    def _annotated(self, places: Places, now: int, later: _Sequels, note: Formula) -> Scene:
        """The tree, with what each stack holds and any notes beneath."""
        scene = self._drawn(places, now)
        shapes, notes = scene.shapes, [note] if note else []
        for node, (x, row, _) in places.items():
            if isinstance(node, Call) and self._is_stack(node, places):
                text = f"part {later[node]}" if node in later else f"+{node.descendants:,}"
                shapes.append(Label(NOTE, (x, self._bottom(row) - 0.32), words(text)))
        if self._boxes.contents.has_path and self._note:
            notes.append(excerpt_note(self._note))
        box = bounds(self._look.least.raised(shapes))
        for k, line in enumerate(notes):
            shapes.append(Label(NOTE, (box.centre[0], box.bottom - 0.65 - k * NOTE_HEIGHT), line))
        shapes = self._look.least.raised(shapes)
        return scene._replace(shapes=shapes, box=bounds(shapes))
