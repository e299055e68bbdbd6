"""The `path` figure: one sequence or pattern with any p and q marked, and no bijection."""

from typing import final

from explorer.figures.drawings.look import Look
from explorer.figures.drawings.paths.single import word_parts
from explorer.figures.kinds.kind import PATH_OPTIONS, Picture
from explorer.figures.scene.formula import Formula, say
from explorer.figures.scene.marks import marks_of
from explorer.figures.scene.shapes import Room, Scene
from explorer.figures.subjects import MarkedWord
from explorer.figures.wording.captions import Wording, patterns_named, sequence_named
from explorer.figures.wording.phrases import whereabouts


@final
class Path(Picture[MarkedWord]):
    name = "path"
    label = "The path"
    subject_type = MarkedWord
    takes = (*PATH_OPTIONS, "wrap")

    def cost(self) -> int:
        return len(self.subject.word)

    def layout(self, look: Look, room: Room) -> list[Scene]:
        return word_parts(self.subject, look, room, self.options.entries, self.options.wrap)

    def caption(self, scenes: list[Scene]) -> Formula:
        word, patterns = self.subject.word, self.subject.patterns
        marked = say(", with the occurrences of ", patterns_named(patterns)) if patterns else ()
        omitted = " Some entries are left out." if "excerpt" in marks_of(scenes) else ""
        part = f", {scenes[0].part}" if len(scenes) == 1 and scenes[0].part else ""
        return say("The lattice path of ", sequence_named(word), marked, f"{part}.{omitted}")

    def wording(self) -> Wording:
        marked = self.subject
        detail = whereabouts(marked.step, marked.patterns)
        return Wording("The lattice path of ", marked.word, marked.patterns, detail)
