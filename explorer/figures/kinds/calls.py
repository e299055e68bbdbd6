"""The `calls` figure: the recursion as a tree, at a step or when it has finished."""

from functools import partial
from typing import final

from explorer.figures.drawings.look import Look
from explorer.figures.drawings.recursion.detailed_calls import DetailedCalls
from explorer.figures.drawings.recursion.printed_calls import PrintedCalls
from explorer.figures.drawings.recursion.sideways_calls import sideways_parts
from explorer.figures.kinds.kind import PICTURE_OPTIONS, RecursionPicture
from explorer.figures.limits import FigureLimits
from explorer.figures.scene.marks import marks_of
from explorer.figures.scene.shapes import Room, Scene
from explorer.figures.wording.captions import Extent, Wording
from explorer.figures.wording.legend import maps_legend

_FOLDED_CALLS = 40
_SMALL_TREE = 12
_COST_OF_A_CALL = 12


@final
class Calls(RecursionPicture):
    name = "calls"
    label = "Tree of calls"
    shorter = ("figure=bars shows every call on one page", "depth=1 has fewer boxes")
    takes = (*PICTURE_OPTIONS, "look", "entries", "step", "depth")

    @property
    def _shown_calls(self) -> int:
        depth = self.options.depth
        return sum(depth is None or call.depth <= depth for call in self.calls.inner)

    def check(self, limits: FigureLimits) -> None:
        self.check_calls(self._shown_calls, limits, "; or give a lower depth=; or take figure=bars")

    def cost(self) -> int:
        calls = min(self._shown_calls, _FOLDED_CALLS) if self.options.step else self._shown_calls
        return _COST_OF_A_CALL * calls

    def layout(self, look: Look, room: Room) -> list[Scene]:
        """The tree at a step. Step 0, which has no calls yet, gives the finished tree."""
        options = self.options
        if look.labelled and look.may_change:
            detailed = DetailedCalls(
                self.subject, self.calls, look, options.entries, options.depth, options.step
            )
            if scene := detailed.scene(room):
                return [scene]
        drawing = partial(
            PrintedCalls, self.subject, self.calls, room, look, options.entries, options.depth
        )
        if options.step:
            return [drawing().at_step(options.step)]
        parts = drawing().finished()
        if len(parts) == 1:
            return parts
        pathless = drawing(allows_paths=False).finished()
        sideways = sideways_parts(self.subject, self.calls, room, look, options.depth)
        return min(parts, pathless, sideways or parts, key=len)

    def lacks_detail(self, scene: Scene) -> bool:
        is_small = self._shown_calls <= _SMALL_TREE and self.options.look == "labelled"
        return is_small and marks_of([scene]).isdisjoint({"divider", "↦"})

    def extent(self, marks: set[str]) -> Extent:
        extent = self.within_depth(Extent(f"the tree of {self.its_calls}"))
        held = "what it has reached" if self.options.step else "its result"
        each = "each " if self.subject.depth else ""
        cards = f", {each}with its argument above {held}" if "divider" in marks else ""
        cards = f", from left to right{cards}" if "sideways edge" in marks else cards
        if not self.options.step:
            return extent._replace(shown=extent.shown + cards)
        shown = f"{extent.shown} at step {self.options.step:,} of {self.subject.length:,}{cards}"
        is_folded = not marks.isdisjoint({"fold", "stacked node"})
        return Extent(shown).without("the calls for which it gives only a count", is_folded)

    def wording(self) -> Wording:
        step = self.options.step
        return Wording.of_trace(
            f"The calls, at step {step}," if step else "The calls", self.subject
        )

    def remarks(self, marks: set[str]) -> list[str]:
        held = "the sequence that it has reached" if self.options.step else "its result"
        box = "Each box is a call, made by the one above it in order from the left"
        if "sideways edge" in marks:
            box = "Each box is a call, made by the one to its left in order from the top"
        if "divider" in marks:
            box += f", with its argument over the line and {held} under it"
        elif "small path" in marks:
            box += f", with the path of {held}"
        if self.options.look == "labelled" and marks.isdisjoint({"divider", "↦"}):
            box += ". The grey numbers in it are its steps"
        sentences = {
            "altered digit": "Entries that differ from the argument’s are on a tint.",
            "altered mark": "Entries that differ from the argument’s have a dot beneath.",
            "span": "A bracket spans each occurrence.",
            "current node": "Open calls have heavy outlines, and the current one the heaviest.",
            "ahead node": "Faint calls are still to come.",
            "stacked node": "A doubled box has calls inside, counted or in another part.",
            "fold": "A grey oval counts all the calls that it hides.",
        }
        present = [text for mark, text in sentences.items() if mark in marks]
        return [*maps_legend(self.subject, marks), f"{box}.", *present]
