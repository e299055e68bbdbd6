"""The `whole` figure: one call on every sequence of a length."""

from explorer.figures.addresses import spell_positions, whole_path
from explorer.figures.drawings.paths.scale import Look
from explorer.figures.drawings.recursion.whole import WholeFigure
from explorer.figures.kinds.kind import PICTURE_OPTIONS, Kind, Spelling
from explorer.figures.scene.shapes import Room, Scene
from explorer.maths.bijections.traces import Letter
from explorer.maths.bijections.whole import WholeCall
from explorer.maths.words.notation import Word, listed, spell


class Whole(Kind[WholeCall]):
    name, subject_type = "whole", WholeCall
    takes = PICTURE_OPTIONS

    def cost(self, suffix: str) -> int:
        return 2 * sum(map(len, self.subject.chains))

    def layout(self, look: Look, room: Room) -> list[Scene]:
        return [WholeFigure(self.subject, look, room).scene()]

    @property
    def patterns(self) -> dict[Letter, Word]:
        return {"p": self.subject.p, "q": self.subject.q}

    def opening(self, spelling: Spelling) -> str:
        size, wanted = self.subject.size, self.subject.wanted
        where = f" with an occurrence at {listed(wanted)}" if wanted else ""
        return f"The recursive map on every sequence of length {size}{where}"

    def remarks(self, marks: set[str]) -> list[str]:
        zigzag = (
            "Where it lands in a larger set, a dashed arrow leads back by that set's own pairing, "
            "which is made first, and the change is tried again."
        )
        return [
            "Each dot is a sequence with $p$ (solid, above) or $q$ (open, below), grouped by its "
            "exact set of occurrences. Partners share a column. Solid lines change $p$ into $q$, "
            "downwards.",
            *[zigzag] * ("zag call" in marks),
        ]

    def alt_text(self) -> str:
        call = self.subject
        return f"{self.title()}: {call.straight:,} go straight down, and {call.zigzags:,} zigzag."

    def path(self, suffix: str) -> tuple[str, dict[str, object]]:
        p, q, size, wanted, *_ = self.subject
        return whole_path(p, q, suffix), {"size": size, "positions": spell_positions(wanted)}

    def stem(self) -> str:
        p, q, size, wanted, *_ = self.subject
        at = spell_positions(wanted).replace(",", "_")
        return f"whole-{spell(p)}-{spell(q)}-n{size}-at-{at}"
