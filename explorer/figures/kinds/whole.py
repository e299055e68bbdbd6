"""The `whole` figure: one call on every sequence of a length."""

from typing import final

from explorer.figures.drawings.look import Look
from explorer.figures.drawings.recursion.whole import WholeDrawing, chains_drawn
from explorer.figures.kinds.kind import PICTURE_OPTIONS, Picture
from explorer.figures.scene.formula import Formula, prose, say
from explorer.figures.scene.shapes import Room, Scene
from explorer.figures.subjects import patterns_of
from explorer.figures.wording.captions import Wording, patterns_named
from explorer.figures.wording.naming import tight_set
from explorer.maths.bijections.whole import WholeCall
from explorer.maths.words.notation import listed, spell


@final
class Whole(Picture[WholeCall]):
    name = "whole"
    label = "The whole call"
    subject_type = WholeCall
    takes = PICTURE_OPTIONS

    def cost(self) -> int:
        return 2 * sum(map(len, self.subject.chains))

    def layout(self, look: Look, room: Room) -> list[Scene]:
        return [WholeDrawing(self.subject, look, room).printed()]

    def caption(self, scenes: list[Scene]) -> Formula:
        call = self.subject
        what = "avoid $p$ to those that avoid $q$"
        if call.wanted:
            what = f"have $p$ at exactly ${tight_set(call.wanted)}$ to those with $q$ there"
        takes = (
            f" takes the sequences of length {call.size} that {what}. {self._how_many(scenes[0])}"
        )
        return say("The recursive map for ", patterns_named(patterns_of(call)), prose(takes))

    def _how_many(self, scene: Scene) -> str:
        """A sentence on how many of the sequences the scene draws, and how many it only counts."""
        call, (straight, zigzags) = self.subject, chains_drawn(scene)
        total = call.straight + call.zigzags
        if straight + zigzags == total:
            which = f"of which {zigzags:,} must zigzag" if zigzags else "and none needs to zigzag"
            return f"The figure shows {f'all {total:,}' if total > 1 else 'the only one'}, {which}."
        if not call.zigzags:
            return f"All {total:,} go straight, so the figure only counts them."
        some = f"{zigzags:,} of " if zigzags < call.zigzags else ""
        return (
            f"Of those {total:,}, the figure counts the {call.straight:,} that go straight, and "
            f"draws {some}the {call.zigzags:,} that must zigzag."
        )

    def wording(self) -> Wording:
        call = self.subject
        where = f" with an occurrence at {listed(call.wanted)}" if call.wanted else ""
        detail = (
            f", p = {spell(call.p)}, q = {spell(call.q)}: "
            f"{call.straight:,} go straight down, and {call.zigzags:,} zigzag"
        )
        shows = f"The recursive map on every sequence of length {call.size}{where}"
        return Wording(shows, (), patterns_of(call), detail)

    def remarks(self, marks: set[str]) -> list[str]:
        dots = (
            "Each dot is a sequence. They are grouped by where exactly they have $p$ (solid, "
            "above) or $q$ (open, below), and partners share a column."
        )
        change = "Solid lines change $p$ into $q$, downwards."
        if not self.subject.wanted:
            change = "Solid lines are the change, which alters nothing when the set is empty."
        zigzag = (
            "Where it lands in a larger set, a dashed arrow leads back by that set's own pairing, "
            "which is made first, and the change is tried again."
        )
        return [dots, change, zigzag] if "zag call" in marks else [dots, change]
