"""The `step` figure: one lattice path, with what the step did marked on it."""

from typing import ClassVar

from explorer.figures.drawings.paths.fitting import LINE_GAP, FittedPaths
from explorer.figures.drawings.paths.scale import Look, scale_for
from explorer.figures.drawings.paths.step_marks import Moment
from explorer.figures.entries import count
from explorer.figures.kinds.kind import PATH_OPTIONS, Spelling, TraceKind
from explorer.figures.scene.flow import paginated
from explorer.figures.scene.shapes import Room, Scene
from explorer.figures.wording.sentences import whereabouts
from explorer.maths.words.notation import abbreviated


class OneStep(TraceKind):
    name, label, page = "step", "This step", None
    takes = (*PATH_OPTIONS, "step", "wrap")
    sample: ClassVar = {"step": "6"}

    def cost(self, suffix: str) -> int:
        return count(self.shown)

    def layout(self, look: Look, room: Room) -> list[Scene]:
        trace = self.subject
        # With room for the arrow of every step, so that nothing jumps from one to the next.
        copying = [Moment.of(trace, k) for k, step in enumerate(trace.steps) if step.copy]
        scale = scale_for(trace.steps, len(trace.p))
        paths = FittedPaths(scale, self.shown, copying, look, room, self.options.wrap)
        return paginated(paths.lines(Moment.of(trace, self.options.step)), LINE_GAP, room.height)

    def opening(self, spelling: Spelling) -> str:
        return self.of_the_map(f"Step {self.options.step}", spelling)

    def alt_text(self) -> str:
        step = self.subject.steps[self.options.step]
        path = f"{abbreviated(step.sequence)}{whereabouts(step, self.patterns)}"
        return f"{self.opening(abbreviated)}: the lattice path of {path}."

    def stem(self) -> str:
        return f"{self.trace_stem}-step{self.options.step}"
