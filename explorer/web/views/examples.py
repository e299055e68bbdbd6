"""/examples: the worked examples, each ready to play. Everything shown about them is computed."""

from functools import cache
from typing import NamedTuple

from flask import Blueprint, render_template

from explorer.figures.player.player import Player
from explorer.maths.bijections.methods import trace_of
from explorer.maths.bijections.traces import Trace
from explorer.maths.reading.text import as_word
from explorer.maths.words.notation import Word
from explorer.web.player.runs import player_of, require_run

blueprint = Blueprint("examples", __name__)


class Example(NamedTuple):
    method: str
    p: str
    q: str
    sequence: str
    why: str = ""

    @property
    def arguments(self) -> tuple[str, Word, Word, Word]:
        return self.method, as_word(self.p), as_word(self.q), as_word(self.sequence)

    def player(self) -> Player:
        return player_of(require_run(*self.arguments))


@cache
def played(method: str, p: str, q: str, sequence: str) -> Trace:
    """The example's trace, which is not held to the limits that are set for visitors."""
    return trace_of(*Example(method, p, q, sequence).arguments)


def _flat(method: str, sequence: str, why: str) -> Example:
    return Example(method, "1000", "1110", sequence, why)


def _rising(method: str, sequence: str, why: str) -> Example:
    return Example(method, "0102", "0112", sequence, why)


FIRST = _rising("recursive", "010223", "The wanted q overlaps an extra one.")
NESTED = _rising(
    "recursive", "01022304", "Calls inside calls: undoing one extra occurrence makes another."
)

GALLERY = {
    "Patterns that do not overlap themselves": [
        _flat("recursive", "001000", "The simplest case: one change is enough."),
        _flat("recursive", "0021110", "The change happens to wipe out a q that was already there."),
        _flat("recursive", "002111110", "An unwanted q survives the change, and forces a call."),
        _flat("recursive", "0100011111110", "Each repair uncovers another q, further to the left."),
        _flat("iterative", "002111110", "The recursive map’s image, reached without recursion."),
        Example("iterative", "1110", "1000", "002221000", "The way back, with p and q exchanged."),
    ],
    "Patterns that overlap themselves": [
        _rising("recursive", "0101213", "The paper’s first example of a change."),
        FIRST,
        _rising("recursive", "010213", "One entry away from the last, and no call is needed."),
        NESTED,
        _rising("recursive", "01120314", "As long a trace as any sequence of length 8 has."),
        _rising("recursive", "01130537", "Just as long: the hardest case is not unique."),
        _rising("recursive", "011203140516", "The appendix: no p at all, and much to do."),
    ],
    "The iterative collision": [
        _rising("iterative", "010223", "Changing back only the extra q forgets what stood there…"),
        _rising("iterative", "010213", "…so this other sequence arrives at the same image."),
    ],
    "Algorithm 1": [
        _rising("reciprocal", "011223042526", "Every case of the algorithm in one sequence."),
        _rising("reciprocal", "010223", "Its image is not the one that the recursive map gives."),
    ],
    "Further afield": [
        Example(
            "recursive",
            "2010",
            "2120",
            "00212010",
            "The paper’s witness that these two patterns are not reciprocal.",
        ),
        Example(
            "reciprocal", "2010", "2110", "00003220101", "Algorithm 1, scanning from the right."
        ),
        _flat("recursive", "0111022210", "Deeper recursion than the paper’s lemma allows."),
        Example("recursive", "100", "110", "01110221", "The same idea at length 3."),
        _rising(
            "recursive", "01120314451607780990", "A trace can be far longer than its sequence."
        ),
    ],
    "Past the paper": [
        Example("recursive", "01023", "01123", "01024256", "A scan, along a run of two."),
        Example("recursive", "20212", "21202", "0003031323", "A flip, under the run’s top."),
        Example("recursive", "30120", "31230", "000040230120", "A half-turn."),
        Example("recursive", "102435", "103425", "0102435769", "A run, changed as one pattern."),
        Example(
            "recursive", "420310", "431420", "000000008627526420310", "Restacking, in two bands."
        ),
        Example(
            "reciprocal", "10203", "10213", "0021314254611", "Subtraction on p and q together."
        ),
    ],
}


@blueprint.get("/examples")
def show() -> str:
    sections = {
        heading: [(example.player(), example.why) for example in group]
        for heading, group in GALLERY.items()
    }
    return render_template("examples.html", sections=sections)
