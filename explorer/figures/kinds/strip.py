"""The `strip` figure: steps in a grid at one scale, each under the map that leads to it."""

from typing import ClassVar, final

from explorer.figures.drawings.look import Look
from explorer.figures.drawings.paths.strip import StripDrawing
from explorer.figures.entries import count
from explorer.figures.kinds.kind import FEWER_ENTRIES, PATH_OPTIONS, TracePicture
from explorer.figures.limits import FigureLimits, check_steps
from explorer.figures.scene.shapes import Room, Scene
from explorer.figures.wording.captions import Extent, Wording, steps_extent, steps_named
from explorer.figures.wording.steps import words_for

_COST_OF_A_PANEL = 12


@final
class Strip(TracePicture):
    name = "strip"
    label = "Steps side by side"
    page = None
    implied_by = "steps"
    shorter = (
        "steps=outer has fewer panels",
        FEWER_ENTRIES,
        "figure=tree takes a line a step",
    )
    takes = (*PATH_OPTIONS, "steps", "headings", "columns", "wrap")
    sample: ClassVar = {"steps": "0-1"}

    def check(self, limits: FigureLimits) -> None:
        check_steps(len(self.numbers), count(self.shown), limits, self.options.steps)

    def cost(self) -> int:
        return len(self.numbers) * (count(self.shown) + _COST_OF_A_PANEL)

    def layout(self, look: Look, room: Room) -> list[Scene]:
        options = self.options
        strip = StripDrawing(
            self.subject,
            self.numbers,
            self.shown,
            look,
            room,
            options.wrap,
            options.headings,
            options.steps == "ends",
        )
        return strip.parts(options.columns, options.width)

    def extent(self, marks: set[str]) -> Extent:
        form = "as lattice paths" if len(self.numbers) > 1 else "as a lattice path"
        return steps_extent(self.subject, self.options.steps, self.numbers, form)

    def wording(self) -> Wording:
        return Wording.of_trace(steps_named(self.options.steps), self.subject)

    def remarks(self, marks: set[str]) -> list[str]:
        sentences = []
        if self.options.headings and self.options.steps != "ends":
            number = ", after the number of its step" if self.options.look == "labelled" else ""
            sentences.append(f"A heading says what leads to its panel from the one before{number}.")
            sentences += words_for(self.subject).headings_legend(marks)
        return sentences
