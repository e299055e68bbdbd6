"""The `run` figure: the change of a pair, on the run at the head of the pair's page."""

from typing import final

from explorer.figures.drawings.atlas.runs import run_parts
from explorer.figures.drawings.look import Look
from explorer.figures.kinds.kind import PICTURE_OPTIONS, Picture
from explorer.figures.scene.formula import Formula, one_and_another, say
from explorer.figures.scene.marks import marks_of
from explorer.figures.scene.shapes import Room, Scene
from explorer.figures.subjects import PairRun, patterns_of
from explorer.figures.wording.captions import Wording, patterns_named, underlined
from explorer.figures.wording.legend import marks_legend
from explorer.maths.bijections.moves.names import ABOUT, Move
from explorer.maths.words.notation import spell
from explorer.maths.words.overlaps import close_shifts

_COST_OF_A_MOVE = 300
_MARKS = {
    "pivot": "A dot on the diagonal marks where the run touches it.",
    "copy": "An arrow leads from an entry's old height to its new one.",
    "equality": "A dotted line is a height that is copied, or that nothing passes.",
    "turn": "Another arrow shows the flip or the half-turn.",
    "pin": "Filled squares are pins, which stay, and a hollow one must equal a pin. A solid line "
    "joins entries that must be in that order, and a dotted one those that must be equal. Each "
    "letter keeps its rise, which is its height above the highest entry that it must exceed.",
}


@final
class Run(Picture[PairRun]):
    name = "run"
    label = "The change"
    subject_type = PairRun
    takes = PICTURE_OPTIONS

    def cost(self) -> int:
        return _COST_OF_A_MOVE * len(self.subject.legs)

    def layout(self, look: Look, room: Room) -> list[Scene]:
        return run_parts(self.subject.legs, look, room)

    def caption(self, scenes: list[Scene]) -> Formula:
        p, _, legs = self.subject
        way = [underlined(leg.source) for leg in legs[1:]]
        by_way = say(", by way of ", one_and_another(way)) if way else ()
        means = " and then ".join(ABOUT[leg.move].noun for leg in legs)
        what = f"on a run of overlapping occurrences, by {means}"
        if not close_shifts(p):
            what = "on one occurrence"
        drawn = "run" if close_shifts(p) else "occurrence"
        sequel = f"{'Each' if way else 'The'} {drawn} stands as high as the diagonal allows"
        sequel += ", and a dot marks where they touch." if "pivot" in marks_of(scenes) else "."
        if any(leg.move is Move.TRANSFER for leg in legs):
            sequel = "A transfer is drawn as the order that each run forces on its values."
        pair = patterns_named(patterns_of(self.subject))
        return say("The change for ", pair, by_way, f", {what}. {sequel}")

    def wording(self) -> Wording:
        p, q, _ = self.subject
        detail = f" of {spell(p)} into {spell(q)}, with a short run before and after it"
        return Wording("The change", (), patterns_of(self.subject), detail)

    def _key(self, marks: set[str]) -> list[str]:
        usual = marks_legend(marks - _MARKS.keys(), self.options.colour == "grey")
        return usual + [text for mark, text in _MARKS.items() if mark in marks]
