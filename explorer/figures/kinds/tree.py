"""The `tree` figure: each call with its value, and its steps indented beneath it."""

from functools import cached_property
from typing import ClassVar, final

from explorer.figures.drawings.look import Look
from explorer.figures.drawings.recursion.step_list import (
    UNBROKEN_ENTRIES,
    StepList,
    list_excerpts,
    listed_lines,
)
from explorer.figures.entries import Excerpts, count
from explorer.figures.kinds.kind import PICTURE_OPTIONS, TracePicture
from explorer.figures.limits import FigureLimits, check_steps
from explorer.figures.scene.shapes import Room, Scene
from explorer.figures.wording.captions import Extent, Wording, steps_extent, steps_named
from explorer.figures.wording.legend import maps_legend
from explorer.maths.bijections.calls import Line

_COST_OF_A_ROW = 30


@final
class Tree(TracePicture):
    name = "tree"
    label = "Steps as a list"
    page = None
    shorter = ("steps=outer has fewer rows", "figure=bars shows a whole recursion on one page")
    takes = (*PICTURE_OPTIONS, "look", "entries", "steps", "paths")
    sample: ClassVar = {"steps": "1-4"}

    @cached_property
    def _excerpts(self) -> Excerpts:
        return list_excerpts(self.subject, self.options.entries)

    @cached_property
    def _lines(self) -> list[Line]:
        return listed_lines(self.subject, [] if self.options.steps == "ends" else self.numbers)

    def check(self, limits: FigureLimits) -> None:
        entries = max(map(count, self._excerpts.pages))
        check_steps(len(self.numbers), entries, limits, self.options.steps)

    def cost(self) -> int:
        entries = count(self._excerpts.pages[0])
        drawn = 2 * entries if self.options.paths else entries
        return len(self._lines) * (_COST_OF_A_ROW + drawn)

    def layout(self, look: Look, room: Room) -> list[Scene]:
        """Each row shows only a few entries if nothing else will fit."""

        def parts(excerpts: Excerpts) -> list[Scene]:
            return StepList(self.subject, self._lines, excerpts, look, self.options.paths).parts(
                room
            )

        scenes = parts(self._excerpts)
        if self.options.entries or all(room.holds(scene.box) for scene in scenes):
            return scenes
        return parts(Excerpts(self.subject, UNBROKEN_ENTRIES))

    def extent(self, marks: set[str]) -> Extent:
        form = "as a list, with their paths" if self.options.paths else "as a list"
        return steps_extent(self.subject, self.options.steps, self.numbers, form)

    def wording(self) -> Wording:
        return Wording.of_trace(steps_named(self.options.steps), self.subject)

    def remarks(self, marks: set[str]) -> list[str]:
        sentences = [
            *maps_legend(self.subject, marks),
            "A step's row gives the sequence that it reaches, and a call's steps hang beneath it.",
        ]
        if self.options.paths:
            sentences.append("The path beside a call is its argument.")
        if "left-out branch" in marks:
            sentences.append("A stem that ends in dots goes on to steps that are left out.")
        return sentences
