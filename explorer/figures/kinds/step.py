"""The `step` figure: one lattice path, with what the step did marked on it."""

from typing import ClassVar, final

from explorer.figures.drawings.look import Look
from explorer.figures.drawings.paths.single import step_parts
from explorer.figures.entries import count
from explorer.figures.kinds.kind import PATH_OPTIONS, TracePicture
from explorer.figures.scene.shapes import Room, Scene
from explorer.figures.subjects import patterns_of, stem_of
from explorer.figures.wording.captions import Extent, Wording
from explorer.figures.wording.phrases import whereabouts
from explorer.maths.words.notation import abbreviated


@final
class OneStep(TracePicture):
    name = "step"
    label = "This step"
    page = None
    on_show = "stage"
    takes = (*PATH_OPTIONS, "step", "wrap")
    sample: ClassVar = {"step": "6"}

    def cost(self) -> int:
        return count(self.shown)

    def layout(self, look: Look, room: Room) -> list[Scene]:
        return step_parts(
            self.subject, self.options.step, self.shown, look, room, self.options.wrap
        )

    def extent(self, marks: set[str]) -> Extent:
        number, length = self.options.step, self.subject.length
        if not number:
            return Extent("the input as a lattice path")
        return Extent(f"the lattice path after step {number:,} of {length:,}")

    def wording(self) -> Wording:
        step = self.subject.steps[self.options.step]
        path = abbreviated(step.sequence) + whereabouts(step, patterns_of(self.subject))
        wording = Wording.of_trace(f"Step {self.options.step}", self.subject)
        return wording._replace(detail=f": the lattice path of {path}")

    def stem(self) -> str:
        return f"{stem_of(self.subject)}-step{self.options.step}"
