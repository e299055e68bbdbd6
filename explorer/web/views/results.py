"""/results: our statements and their proofs, more on the three maps, and how to cite."""

from flask import Blueprint, render_template, request

from explorer.figures.drawings.atlas.moves import route_pictures
from explorer.figures.drawings.copies import case_pictures
from explorer.figures.player.release import package_version
from explorer.maths.bijections.methods import DEFAULT_METHOD
from explorer.maths.bijections.moves.routes import route
from explorer.maths.bijections.traces import Trace
from explorer.maths.reading.text import as_word
from explorer.web.views.examples import played
from explorer.web.views.typesetting import article

blueprint = Blueprint("results", __name__)
# Stretches that never interact under 1000 and 1110, and take different numbers of rounds.
_STRETCHES = ["0" + "1" * ones + "0" for ones in (3, 5, 7, 9)]


@blueprint.get("/results")
def show() -> str:
    return render_template(
        "results.html",
        article=article(request.script_root),
        play=played,
        word=as_word,
        version=package_version(),
        moves_pictured=lambda trace: route_pictures(route(trace.p, trace.q) or ()),
        case_pictures=case_pictures,
        stretches=[_with_rounds(each) for each in _STRETCHES],
        joined=_with_rounds("".join(_STRETCHES)),
    )


def _with_rounds(sequence: str) -> tuple[Trace, int]:
    trace = played(DEFAULT_METHOD, "1000", "1110", sequence)
    return trace, sum(step.depth == 0 for step in trace.steps[1:])
