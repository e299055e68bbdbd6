"""The `copies` figure: Algorithm 1 applied twice, after the paper's diagram of replacements."""

from explorer.figures.drawings.copies import copies_lines
from explorer.figures.drawings.paths.scale import Look
from explorer.figures.entries import count
from explorer.figures.kinds.kind import PICTURE_OPTIONS, Spelling, TraceKind
from explorer.figures.scene.flow import paginated
from explorer.figures.scene.shapes import Room, Scene
from explorer.maths.bijections.reciprocal import scan_for
from explorer.maths.bijections.traces import Trace

_AMPLE_WRAP, _GAP = 28, 0.45


class Copies(TraceKind):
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

    def cost(self, suffix: str) -> int:
        return 2 * count(self.shown)

    def layout(self, look: Look, room: Room) -> list[Scene]:
        wrap = self.options.wrap or (_AMPLE_WRAP if room.is_ample else None)
        lines = copies_lines(self.subject, self.shown, look, room.width, wrap)
        return paginated(lines, _GAP, room.height)

    def opening(self, spelling: Spelling) -> str:
        return f"The reciprocal map (Algorithm 1) applied twice to {spelling(self.subject.input)}"

    def remarks(self, marks: set[str]) -> list[str]:
        rows = "The rows are the input, its image, and the image's image, which is the input again."
        dotted = "A dotted line joins an occurrence's equal entries, which the replacement parts."
        return [rows, *[dotted] * ("equality" in marks)]
