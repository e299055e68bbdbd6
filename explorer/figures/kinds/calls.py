"""The `calls` figure: the recursion as a tree, at a step or when it has finished."""

from functools import cached_property

from explorer.figures.drawings.paths.scale import Look
from explorer.figures.drawings.recursion.call_tree import CallsFigure
from explorer.figures.kinds.kind import PICTURE_OPTIONS, RecursionKind, Spelling
from explorer.figures.limits import FigureLimits
from explorer.figures.scene.shapes import Room, Scene
from explorer.maths.bijections.calls import CallTree

_FOLDED_CALLS = 40


class Calls(RecursionKind):
    name, label = "calls", "Tree of calls"
    takes = (*PICTURE_OPTIONS, "look", "entries", "step", "depth")

    @cached_property
    def _calls(self) -> CallTree:
        return CallTree(self.subject)

    @property
    def _shown_calls(self) -> int:
        depth = self.options.depth
        return sum(depth is None or call.depth <= depth for call in self._calls.inner)

    def check(self, limits: FigureLimits) -> None:
        self.check_calls(self._shown_calls, limits, "; or give a depth=; or take figure=bars")

    def cost(self, suffix: str) -> int:
        calls = min(self._shown_calls, _FOLDED_CALLS) if self.options.step else self._shown_calls
        return 12 * calls

    def layout(self, look: Look, room: Room) -> list[Scene]:
        """Step 0 stands for the finished recursion, since nothing has been called by then."""
        options = self.options
        figure = CallsFigure(
            self.subject, self._calls, room, look, options.entries, options.depth, is_file=True
        )
        return [figure.scene(options.step)] if options.step else figure.parts()

    def opening(self, spelling: Spelling) -> str:
        step = self.options.step
        return self.of_the_map(f"The calls, at step {step}," if step else "The calls", spelling)

    def remarks(self, marks: set[str]) -> list[str]:
        held = "the sequence that it has reached" if self.options.step else "its result"
        box = "Each box is a call, made by the one above it in order from the left"
        if self.options.look == "labelled":
            path = f"the path of {held} and " * ("small path" in marks)
            box += f", with {path}the numbers of its steps"
        sentences = {
            "current node": "Open calls have heavy outlines, and the current one the heaviest.",
            "ahead node": "Faint calls are still to come.",
            "stacked node": "A doubled box has calls inside, counted or placed beneath it.",
            "fold": "A grey oval counts calls that are left out.",
        }
        present = [text for mark, text in sentences.items() if mark in marks]
        return [*self.maps_remark(marks), f"{box}.", *present]
