"""The `copies` figure: Algorithm 1 applied twice, after the paper's diagram of replacements."""

from typing import final

from explorer.figures.drawings.copies import copies_parts
from explorer.figures.drawings.paths.scale import Look
from explorer.figures.entries import count
from explorer.figures.kinds.kind import PICTURE_OPTIONS, TracePicture
from explorer.figures.scene.shapes import Room, Scene
from explorer.figures.wording.captions import Wording
from explorer.maths.bijections.reciprocal import scan_for
from explorer.maths.bijections.traces import Trace


@final
class Copies(TracePicture):
    name, label, page = "copies", "Algorithm 1, twice", None
    takes = (*PICTURE_OPTIONS, "look", "entries", "wrap")

    @classmethod
    def obstacle(cls, subject: Trace) -> str:
        if scan_for(subject.p, subject.q):
            return ""
        return (
            "The copies figure shows Algorithm 1, which covers only 0102/0112, 2120/2110 and "
            "2010/2110. For this pair use figure=strip."
        )

    def cost(self) -> int:
        return 2 * count(self.shown)

    def layout(self, look: Look, room: Room) -> list[Scene]:
        return copies_parts(self.subject, self.shown, look, room, self.options.wrap)

    def wording(self) -> Wording:
        shows = "The reciprocal map (Algorithm 1) applied twice to "
        return Wording.of_trace("", self.subject)._replace(shows=shows)

    def remarks(self, marks: set[str]) -> list[str]:
        rows = "The rows are the input, its image, and the image's image, which is the input again."
        dotted = "A dotted line joins an occurrence's equal entries, which the replacement parts."
        return [rows, dotted] if "equality" in marks else [rows]
