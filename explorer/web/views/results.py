"""/results: our statements and their proofs, more on the three maps, and how to cite."""

from typing import NamedTuple

from flask import Blueprint, render_template, request

from explorer.figures.drawings.atlas.exchanges import exchange_picture
from explorer.figures.drawings.atlas.moves import route_pictures, sample_run
from explorer.figures.drawings.atlas.orders import transfer_picture
from explorer.figures.drawings.copies import case_pictures
from explorer.figures.player.release import package_version
from explorer.figures.scene.shapes import Scene
from explorer.maths.bijections.changes import apply_route
from explorer.maths.bijections.exchange import exchange_of
from explorer.maths.bijections.methods import DEFAULT_METHOD
from explorer.maths.bijections.moves.names import Move
from explorer.maths.bijections.moves.routes import Leg, route
from explorer.maths.bijections.traces import Trace
from explorer.maths.reading.text import as_word
from explorer.maths.words.notation import Word
from explorer.maths.words.overlaps import under_diagonal
from explorer.web.views.examples import played
from explorer.web.views.typesetting import article

blueprint = Blueprint("results", __name__)
# Stretches that never interact under 1000 and 1110, and take different numbers of rounds.
_STRETCHES = ["0" + "1" * ones + "0" for ones in (3, 5, 7, 9)]


class PicturedMove(NamedTuple):
    """A run of p before and after a move, as words and as pictures."""

    p: Word
    q: Word
    run: Word
    image: Word
    before: Scene
    after: Scene
    sequence: Word
    """The run, after as many zeros as bring it under the diagonal."""


@blueprint.get("/results")
def show() -> str:
    return render_template(
        "results.html",
        sections=article(request.script_root),
        play=played,
        word=as_word,
        version=package_version(),
        pictured_move=_pictured_move,
        exchange_of=exchange_of,
        pictured_transfer=_pictured_transfer,
        exchange_picture=exchange_picture,
        case_pictures=case_pictures,
        stretches=[_with_rounds(each) for each in _STRETCHES],
        joined=_with_rounds("".join(_STRETCHES)),
    )


def _pictured_move(p: Word, q: Word) -> PicturedMove:
    legs = route(p, q) or ()
    (picture,) = route_pictures(legs)
    run, positions = sample_run(p)
    image = apply_route(legs, run, positions)
    return PicturedMove(p, q, run, image, picture.before, picture.after, under_diagonal(run))


def _pictured_transfer(p: Word, q: Word) -> PicturedMove:
    run, image, before, after = transfer_picture(Leg(p, q, Move.TRANSFER))
    return PicturedMove(p, q, run, image, before, after, under_diagonal(run))


def _with_rounds(sequence: str) -> tuple[Trace, int]:
    trace = played(DEFAULT_METHOD, "1000", "1110", sequence)
    return trace, sum(step.depth == 0 for step in trace.steps[1:])
