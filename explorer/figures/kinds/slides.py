"""The `slides` figure: each step with its sentence, in a frame that never moves."""

from dataclasses import replace
from typing import ClassVar, final

from explorer.figures.drawings.look import Look
from explorer.figures.drawings.paths.slides import SlidesDrawing
from explorer.figures.drawings.recursion.tree_slides import TreeSlidesDrawing
from explorer.figures.entries import count
from explorer.figures.formats import PDF, PICTURE_FORMATS
from explorer.figures.kinds.kind import PATH_OPTIONS, TracePicture
from explorer.figures.limits import FigureLimits, check_cost, check_steps
from explorer.figures.options.pages import TYPE_POINTS
from explorer.figures.scene.shapes import MM_PER_POINT, Room, Scene
from explorer.figures.wording.captions import Extent, Wording, steps_extent, steps_named
from explorer.maths.bijections.methods import traits_of
from explorer.maths.errors import LimitError, NotApplicableError
from explorer.maths.words.notation import pluralised

# The width of a column, in digits, besides those of its entry.
_COLUMN_GAP = 0.6
_COST_OF_A_SENTENCE = 30
_COST_OF_A_TREE = 60
_COST_OF_MEASURING = 4


@final
class Slides(TracePicture):
    name = "slides"
    label = "A slide for each step"
    page = "slide"
    has_slides = True
    formats = PICTURE_FORMATS
    takes = (*(each for each in PATH_OPTIONS if each != "caption"), "steps", "headings", "tree")
    implied_by = "tree"
    sample: ClassVar = {"steps": "7"}

    def check(self, limits: FigureLimits) -> None:
        if self.options.tree and not traits_of(self.subject).has_calls:
            raise NotApplicableError(
                f"The {self.subject.method} map makes no calls for this pair, so it has no tree. "
                "Leave out tree=1."
            )
        check_steps(len(self.numbers), 1, limits, self.options.steps)  # `cost` bounds the entries

    def omission(self, limits: FigureLimits) -> str:
        trace = self.subject
        taken = sum(number > 0 for number in self.numbers)
        if taken == trace.length:
            return ""
        lack = (
            f"The slides leave out {trace.length - taken:,} of {pluralised(trace.length, 'step')}."
        )
        whole = Slides(trace, replace(self.options, steps="all", part=None), PDF)
        try:
            whole.check(limits)
            check_cost(whole.cost(), limits)
        except LimitError:
            if trace.length <= limits.player_steps:
                return f"{lack} That is too many for one deck, but figure=player has them all."
            return f"{lack} That is too many for one deck, so take them a range at a time."
        return f"{lack} For a slide each, choose steps=all."

    def cost(self) -> int:
        """Every slide is measured, and only those that are written are drawn."""
        assert self.room
        digits = len(str(max(self.subject.input)))
        em = (self.options.type or TYPE_POINTS) * MM_PER_POINT
        entries = min(
            count(self.shown), self.room.width / (em * max(1, (digits + _COLUMN_GAP) / 2))
        )
        written = len(self.numbers) if self.format.has_pages and not self.options.part else 1
        tree = _COST_OF_A_TREE if self.options.tree else 0
        drawing = int(written * (entries + _COST_OF_A_SENTENCE + tree))
        return drawing + _COST_OF_MEASURING * len(self.numbers)

    def layout(self, look: Look, room: Room) -> list[Scene]:
        entries, has_headings = self.options.entries, self.options.headings
        drawing = TreeSlidesDrawing if self.options.tree else SlidesDrawing
        return drawing(self.subject, self.numbers, look, room, entries, has_headings).scenes()

    def extent(self, marks: set[str]) -> Extent:
        return steps_extent(self.subject, self.options.steps, self.numbers, "on slides")

    def wording(self) -> Wording:
        return Wording.of_trace(steps_named(self.options.steps), self.subject)
