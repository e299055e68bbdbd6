"""/guide: from the definitions to the bijections."""

from functools import cache

from flask import Blueprint, render_template

from explorer.figures.kinds.copies import case_pictures
from explorer.figures.kinds.matching import MatchingFigure
from explorer.figures.scene.shapes import Room, Scene
from explorer.maths.bijections.calls import CallTree
from explorer.maths.bijections.methods import DEFAULT_METHOD, trace_of
from explorer.maths.bijections.traces import Trace
from explorer.maths.counting.counts import count_exactly
from explorer.maths.reading.text import as_word
from explorer.maths.words.notation import Word
from explorer.web.views.worked_examples import Example

blueprint = Blueprint("guide", __name__)
_MATCHING_ROOM = Room(26, 16)
# Stretches that never interact under 1000 and 1110, and take different numbers of rounds.
_STRETCHES = ["0" + "1" * ones + "0" for ones in (3, 5, 7, 9)]


@blueprint.get("/guide")
def show() -> str:
    return render_template(
        "guide.html",
        play=_play,
        word=as_word,
        matching=_matching,
        exactly_at=lambda patterns, at, n: [_exactly_at(as_word(each), at, n) for each in patterns],
        case_pictures=case_pictures,
        stretches=[_with_rounds(each) for each in _STRETCHES],
        joined=_with_rounds("".join(_STRETCHES)),
    )


def _play(method: str, p: str, q: str, sequence: str) -> Trace:
    """Our own examples are not held to the limits that are set for visitors."""
    return _trace(*Example(method, p, q, sequence).arguments)


_trace = cache(trace_of)


@cache
def _exactly_at(pattern: Word, position: int, n: int) -> int:
    return count_exactly({pattern: (position,)}, n)


def _matching(trace: Trace) -> Scene:
    return MatchingFigure(trace, CallTree(trace), _MATCHING_ROOM).scene(None)


def _with_rounds(sequence: str) -> tuple[Trace, int]:
    trace = _play(DEFAULT_METHOD, "1000", "1110", sequence)
    return trace, sum(step.depth == 0 for step in trace.steps[1:])
