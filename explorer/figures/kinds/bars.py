"""The `bars` figure: the whole recursion at a glance, as a bar for each call under its caller."""

from typing import final

from explorer.figures.drawings.paths.scale import Look
from explorer.figures.drawings.recursion.bars import bars_picture
from explorer.figures.kinds.kind import PICTURE_OPTIONS, RecursionPicture
from explorer.figures.scene import styles
from explorer.figures.scene.shapes import Room, Scene
from explorer.figures.wording.captions import Wording
from explorer.figures.wording.legend import maps_legend
from explorer.maths.words.notation import pluralised

_CROWDED_STEPS = 300


@final
class Bars(RecursionPicture):
    name, label, main_type = "bars", "All calls as bars", styles.TEXT
    takes = (*PICTURE_OPTIONS, "depth")

    def cost(self) -> int:
        return self.subject.length // 4

    def layout(self, look: Look, room: Room) -> list[Scene]:
        return [bars_picture(self.subject, self.options.depth, look, room)]

    def wording(self) -> Wording:
        calls = pluralised(self.subject.length // 2 + 1, "call")
        return Wording.of_trace(f"The {calls}", self.subject)

    def remarks(self, marks: set[str]) -> list[str]:
        trace, depth = self.subject, self.options.depth
        sentences = [
            *maps_legend(trace, marks),
            "Each bar is a call, under its caller, spanning its steps, and named if it fits.",
        ]
        if len(trace.steps[0].sets) == 1:
            there, back = (
                ("hollow", "solid") if self.options.colour == "grey" else ("green", "blue")
            )
            sentences.append(f"Calls from $p$ to $q$ are {there}, and their inverses {back}.")
        if depth is not None and depth < trace.depth:
            sentences.append(f"Those deeper than {depth} are left out.")
        if trace.length > _CROWDED_STEPS:
            sentences.append("Bars too close to be told apart run together.")
        return sentences
