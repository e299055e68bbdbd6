"""The `matching` figure: one call as a zigzag between the sequences with p and those with q."""

from typing import final

from explorer.figures.drawings.look import Look
from explorer.figures.drawings.recursion.matching import MatchingDrawing, call_on_show
from explorer.figures.kinds.kind import PICTURE_OPTIONS, RecursionPicture
from explorer.figures.limits import FigureLimits
from explorer.figures.scene.formula import Formula
from explorer.figures.scene.shapes import Room, Scene, cropped
from explorer.figures.wording.captions import Extent, Wording

_ROUNDS_AT_A_STEP = 20
_COST_OF_A_ROUND = 20


@final
class Matching(RecursionPicture):
    name = "matching"
    label = "Matching"
    on_show = "matching"
    is_rare = True
    shorter = ("figure=bars shows every call on one page", "step=1 shows one stretch of rounds")
    set_letter = "the call's own set, which is that of the top row"
    takes = (*PICTURE_OPTIONS, "entries", "step")

    @property
    def _inner_calls(self) -> int:
        return sum(step.depth == 0 for step in self.subject.steps) - 2

    def check(self, limits: FigureLimits) -> None:
        self.check_calls(self._inner_calls, limits)

    def cost(self) -> int:
        rounds = _ROUNDS_AT_A_STEP if self.options.step else self._inner_calls + 1
        return _COST_OF_A_ROUND * rounds

    def layout(self, look: Look, room: Room) -> list[Scene]:
        """The call that is open at a step. Step 0 gives the outermost call, finished."""
        drawing = MatchingDrawing(self.subject, self.calls, room, look, self.options.entries)
        scenes = [drawing.at_step(self.options.step)] if self.options.step else drawing.finished()
        # The page leaves room for other calls, which a file does not need.
        return [cropped(look.least.raised(scene.shapes)) for scene in scenes]

    def extent(self, marks: set[str]) -> Extent:
        shown = "how the outermost call pairs the input with its image"
        if step := self.options.step:
            when = f"at step {step:,} of {self.subject.length:,}"
            pale = "; later steps are pale" if "ahead change" in marks else ""
            shown = f"one open call {when}{pale}"
        call = call_on_show(self.calls, step) if step else self.calls.root
        # An inner call of one step is an arrow, and nothing of it is left out.
        hides_steps = "call" in marks and any(e.first < e.last for e in self.calls.inner[call])
        # Between them, the parts of a finished matching have every round.
        lacks_rounds = "fold" in marks and (self.options.step or self.options.part)
        return (
            Extent(shown)
            .without("inner calls' steps", hides_steps)
            .without("some rounds", lacks_rounds)
        )

    def footnote(self, marks: set[str]) -> Formula:
        return super().footnote(marks - {"∪"})  # the top row is named T

    def wording(self) -> Wording:
        step = self.options.step
        what = f"A call open at step {step}" if step else "The outermost call"
        return Wording.of_trace(what, self.subject)

    def remarks(self, marks: set[str]) -> list[str]:
        sentences = [
            "It pairs the two sequences of the top row. Each row holds those that it visits with "
            "that exact set of occurrences, and the numbers on dark pills are steps. "
            "Solid arrows change the "
            "one pattern into the other at each position, if any, of the top row's set."
        ]
        extra = {
            "call": "A dashed arrow is a whole inner call, which pairs the two that it joins.",
            "result": "The current step is highlighted.",
            "ahead change": "What is grey is still to come.",
            "fold": "Rows of dots stand for rounds that are left out.",
        }
        return sentences + [text for mark, text in extra.items() if mark in marks]
