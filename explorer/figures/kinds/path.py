"""The `path` figure: one sequence or pattern with any p and q marked, and no bijection."""

from typing import final

from explorer.figures.drawings.paths.scale import Look
from explorer.figures.drawings.paths.single import word_parts
from explorer.figures.kinds.kind import PATH_OPTIONS, Picture
from explorer.figures.scene.shapes import Room, Scene
from explorer.figures.subjects import MarkedWord
from explorer.figures.wording.captions import Wording
from explorer.figures.wording.sentences import whereabouts


@final
class Path(Picture[MarkedWord]):
    name, label, subject_type = "path", "The path", MarkedWord
    takes = (*PATH_OPTIONS, "wrap")

    def cost(self) -> int:
        return len(self.subject.word)

    def layout(self, look: Look, room: Room) -> list[Scene]:
        return word_parts(self.subject, look, room, self.options.entries, self.options.wrap)

    def wording(self) -> Wording:
        marked = self.subject
        detail = whereabouts(marked.step, marked.patterns)
        return Wording("The lattice path of ", marked.word, marked.patterns, detail)
