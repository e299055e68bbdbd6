"""The `copies` figure: Algorithm 1 applied twice, which shows that it undoes itself."""

from functools import cached_property
from typing import final

from explorer.figures.drawings.copies import copies_parts
from explorer.figures.drawings.look import Look
from explorer.figures.entries import count
from explorer.figures.kinds.kind import PICTURE_OPTIONS, TracePicture
from explorer.figures.scene.formula import Formula
from explorer.figures.scene.shapes import Room, Scene
from explorer.figures.wording.captions import Extent, Wording, trace_caption
from explorer.maths.bijections.methods import trace_of
from explorer.maths.bijections.reciprocal import scan_for
from explorer.maths.bijections.traces import Trace


class AlgorithmPicture(TracePicture):
    """A picture of Algorithm 1, which only three pairs have."""

    is_rare = True

    @classmethod
    def obstacle(cls, subject: Trace) -> str:
        if scan_for(subject.p, subject.q):
            return ""
        return (
            f"The {cls.name} figure shows Algorithm 1, which covers only 0102/0112, 2120/2110 and "
            "2010/2110. For this pair use figure=strip."
        )


@final
class Copies(AlgorithmPicture):
    name = "copies"
    label = "Algorithm 1, twice"
    page = None
    takes = (*PICTURE_OPTIONS, "look", "entries", "wrap")

    def cost(self) -> int:
        return 2 * count(self.shown)

    def layout(self, look: Look, room: Room) -> list[Scene]:
        return copies_parts(self.subject, self.shown, look, room, self.options.wrap)

    @cached_property
    def _run(self) -> Trace:
        """Algorithm 1 on the input, whichever method the trace followed."""
        return trace_of("reciprocal", self.subject.p, self.subject.q, self.subject.input)

    def caption(self, scenes: list[Scene]) -> Formula:
        return trace_caption(self._run, self.extent(set()), scenes)

    def extent(self, marks: set[str]) -> Extent:
        extent = Extent("the values that it copies, and how a second run restores the input")
        return extent.without("some entries", count(self.shown) < len(self.subject.input))

    def wording(self) -> Wording:
        shows = "The reciprocal map (Algorithm 1) applied twice to "
        return Wording.of_trace("", self._run)._replace(shows=shows)

    def remarks(self, marks: set[str]) -> list[str]:
        rows = "The rows are the input, its image, and the image's image, which is the input again."
        dotted = "A dotted line joins an occurrence's equal entries, which the replacement parts."
        return [rows, dotted] if "equality" in marks else [rows]
