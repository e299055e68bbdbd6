"""What a figure can be of: a trace, a word, a whole call or a pair, with its address and name."""

from typing import NamedTuple

from explorer.figures.addresses import pair_path, spell_positions, trace_path, word_path
from explorer.maths.bijections.changes import change_obstacle
from explorer.maths.bijections.moves.routes import Route, counting_route
from explorer.maths.bijections.traces import LETTERS, Letter, Step, Trace
from explorer.maths.bijections.whole import WholeCall
from explorer.maths.errors import InputError, NotApplicableError
from explorer.maths.words.notation import Word, abbreviated, spell
from explorer.maths.words.patterns import checked_pair, occurrences

_ENTRIES_IN_A_NAME = 24
_GREATEST_ENTRY = 999


class MarkedWord(NamedTuple):
    word: Word
    p: Word | None = None
    q: Word | None = None

    @classmethod
    def checked(cls, word: Word, p: Word | None, q: Word | None) -> "MarkedWord":
        if not word:
            raise InputError("Enter a sequence, such as 0102.")
        for position, entry in enumerate(word, 1):
            if not 0 <= entry <= _GREATEST_ENTRY:
                raise InputError(
                    f"Entry {position} is {entry}, and must be from 0 to {_GREATEST_ENTRY}."
                )
        return cls(word, *checked_pair(p, q)) if p and q else cls(word, p, q)

    @property
    def step(self) -> Step:
        p_at, q_at = (occurrences(each, self.word) if each else () for each in (self.p, self.q))
        return Step(sequence=self.word, p_at=p_at, q_at=q_at)

    @property
    def patterns(self) -> dict[Letter, Word]:
        return patterns_of(self)

    @property
    def title(self) -> str:
        named = "".join(f", {name} = {spell(each)}" for name, each in self.patterns.items())
        return f"Lattice path of {abbreviated(self.word)}{named}"


class PairRun(NamedTuple):
    """A pair, with the moves that turn a run of the one into a run of the other."""

    p: Word
    q: Word
    legs: Route

    @classmethod
    def of(cls, p: Word, q: Word) -> "PairRun":
        if not (legs := counting_route(p, q)):
            raise NotApplicableError(
                f"There is no change from {spell(p)} to {spell(q)} to draw: {change_obstacle(p, q)}"
            )
        return cls(p, q, legs)


Subject = Trace | MarkedWord | WholeCall | PairRun


def patterns_of(subject: Subject) -> dict[Letter, Word]:
    return {name: each for name, each in zip(LETTERS, (subject.p, subject.q), strict=True) if each}


def address_of(subject: Subject, suffix: str = "") -> tuple[str, dict[str, object]]:
    """The path and the query of the subject's page. With a suffix, they are those of its file."""
    match subject:
        case Trace(method, p, q):
            return trace_path(method, p, q, subject.input, suffix), {}
        case MarkedWord(word):
            return word_path(word, suffix), {k: spell(v) for k, v in subject.patterns.items()}
        case WholeCall(p, q, size, wanted):
            query = {"size": size, "positions": spell_positions(wanted)}
            return pair_path(p, q, "whole", suffix), query
        case PairRun(p, q):
            return pair_path(p, q, "run", suffix), {}


def stem_of(subject: Subject) -> str:
    """How the names of the subject's files begin, such as recursive-0102-0112-010223."""
    match subject:
        case Trace(method, p, q):
            return f"{method}-{spell(p)}-{spell(q)}-{_word_stem(subject.input)}"
        case MarkedWord(word):
            return f"path-{_word_stem(word)}"
        case WholeCall(p, q, size, wanted):
            at = spell_positions(wanted).replace(",", "_")
            return f"whole-{spell(p)}-{spell(q)}-n{size}-at-{at}"
        case PairRun(p, q):
            return f"run-{spell(p)}-{spell(q)}"


def _word_stem(word: Word) -> str:
    opening = spell(word[:_ENTRIES_IN_A_NAME]).replace(",", "_")
    return f"{opening}-n{len(word)}" if len(word) > _ENTRIES_IN_A_NAME else opening
