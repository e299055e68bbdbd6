"""The `cases` figure: the three cases of Algorithm 1. It depends on the pair alone."""

from typing import final

from explorer.figures.drawings.cases import cases_figure
from explorer.figures.drawings.look import Look
from explorer.figures.kinds.copies import AlgorithmPicture
from explorer.figures.kinds.kind import PICTURE_OPTIONS
from explorer.figures.scene.formula import Formula, say
from explorer.figures.scene.shapes import Room, Scene
from explorer.figures.subjects import patterns_of
from explorer.figures.wording.captions import Extent, Wording, patterns_named
from explorer.maths.bijections.cases import cases_of
from explorer.maths.bijections.reciprocal import scan_for
from explorer.maths.words.notation import spell


@final
class Cases(AlgorithmPicture):
    name = "cases"
    label = "Algorithm 1’s cases"
    takes = PICTURE_OPTIONS

    def cost(self) -> int:
        return 60

    def layout(self, look: Look, room: Room) -> list[Scene]:
        cases = cases_of(self.subject.p, self.subject.q)
        return [cases_figure(cases, look._replace(tells_last=False), room)]

    def caption(self, scenes: list[Scene]) -> Formula:
        scan = scan_for(self.subject.p, self.subject.q)
        assert scan
        return say(
            "Algorithm 1 for ",
            patterns_named(patterns_of(self.subject)),
            " scans from the "
            f"{'left' if scan.direction > 0 else 'right'}, and replaces one entry of each "
            f"occurrence that it meets. The figure shows {self.extent(set()).shown}.",
        )

    def extent(self, marks: set[str]) -> Extent:
        return Extent("an example of each of its three cases, before and after")

    def wording(self) -> Wording:
        trace = self.subject
        detail = f", for p = {spell(trace.p)} and q = {spell(trace.q)}"
        return Wording("The three cases of Algorithm 1", (), patterns_of(trace), detail)

    def stem(self) -> str:
        return f"cases-{spell(self.subject.p)}-{spell(self.subject.q)}"

    def remarks(self, marks: set[str]) -> list[str]:
        return [
            "An original occurrence is one that the input has, and a transient one was made by "
            "the step before."
        ]
