"""The `path` figure: one sequence or pattern with any p and q marked, and no bijection."""

from typing import final

from explorer.figures.drawings.look import Look
from explorer.figures.drawings.paths.single import word_parts
from explorer.figures.kinds.kind import PATH_OPTIONS, Picture
from explorer.figures.scene.shapes import Room, Scene
from explorer.figures.subjects import MarkedWord
from explorer.figures.wording.captions import Wording, in_tex, patterns_in_tex
from explorer.figures.wording.legend import style_names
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

    def caption(self, scenes: list[Scene]) -> str:
        word, patterns = self.subject.word, self.subject.patterns
        marked = f", with the occurrences of {patterns_in_tex(patterns)}" if patterns else ""
        omitted = " Some entries are left out." if "excerpt" in style_names(scenes) else ""
        part = f", {scenes[0].part}" if len(scenes) == 1 and scenes[0].part else ""
        return f"The lattice path of {in_tex(word)}{marked}{part}.{omitted}"

    def wording(self) -> Wording:
        marked = self.subject
        detail = whereabouts(marked.step, marked.patterns)
        return Wording("The lattice path of ", marked.word, marked.patterns, detail)
