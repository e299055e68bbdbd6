"""The `path` figure: one sequence or pattern with any p and q marked, and no bijection."""

from explorer.figures.addresses import word_path
from explorer.figures.drawings.paths.fitting import LINE_GAP, FittedPaths
from explorer.figures.drawings.paths.scale import Look, scale_for
from explorer.figures.drawings.paths.step_marks import Moment
from explorer.figures.drawings.paths.words import MarkedWord
from explorer.figures.entries import chosen_entries
from explorer.figures.kinds.kind import PATH_OPTIONS, Kind, Spelling, word_stem
from explorer.figures.scene.flow import paginated
from explorer.figures.scene.shapes import Room, Scene
from explorer.figures.wording.sentences import whereabouts
from explorer.maths.bijections.traces import Letter
from explorer.maths.words.notation import Word, abbreviated, spell
from explorer.maths.words.sequences import is_inversion_sequence


class Path(Kind[MarkedWord]):
    name, subject_type = "path", MarkedWord
    takes = (*PATH_OPTIONS, "wrap")

    def cost(self, suffix: str) -> int:
        return len(self.subject.word)

    def layout(self, look: Look, room: Room) -> list[Scene]:
        (word, p, q), step = self.subject, self.subject.step
        scale = scale_for([step], len(p or q or word))
        scale = scale._replace(is_under_diagonal=is_inversion_sequence(word))
        shown = chosen_entries([step], scale.pattern_length, self.options.entries or "all")
        paths = FittedPaths(scale, shown, [], look, room, self.options.wrap)
        return paginated(paths.lines(Moment(step, word)), LINE_GAP, room.height)

    @property
    def patterns(self) -> dict[Letter, Word]:
        return self.subject.patterns

    def opening(self, spelling: Spelling) -> str:
        return f"The lattice path of {spelling(self.subject.word)}"

    def alt_text(self) -> str:
        return f"{self.opening(abbreviated)}{whereabouts(self.subject.step, self.patterns)}."

    def path(self, suffix: str) -> tuple[str, dict[str, object]]:
        named: dict[str, object] = {name: spell(each) for name, each in self.patterns.items()}
        return word_path(self.subject.word, suffix), named

    def stem(self) -> str:
        return f"path-{word_stem(self.subject.word)}"
