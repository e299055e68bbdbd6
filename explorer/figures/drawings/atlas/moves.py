"""A run before and after each move of a route."""

from itertools import accumulate
from typing import NamedTuple

from explorer.figures.drawings.paths.turns import Band, Turn, turns_in
from explorer.figures.drawings.paths.words import word_picture
from explorer.figures.scene.shapes import Scene
from explorer.maths.bijections.changes import apply_leg
from explorer.maths.bijections.moves.names import Move
from explorer.maths.bijections.moves.routes import Leg, Route
from explorer.maths.bijections.traces import Step
from explorer.maths.words.notation import Positions, Word, spell
from explorer.maths.words.overlaps import close_shifts, least_word

_LONGEST_REPEATED_SHIFT = 3


class LegPicture(NamedTuple):
    leg: Leg
    before: Scene
    after: Scene


def sample_run(p: Word) -> tuple[Word, Positions]:
    """The least word with a short run of p, at two different shifts if it has two."""
    shifts = close_shifts(p)
    gaps = shifts[:2]
    if len(shifts) == 1 and shifts[0] <= _LONGEST_REPEATED_SHIFT:
        gaps = shifts + shifts
    positions = tuple(accumulate(gaps, initial=1))
    return least_word(dict.fromkeys(positions, p)), positions


def route_pictures(legs: Route) -> list[LegPicture]:
    p, q = legs[0].source, legs[-1].target
    word, positions = sample_run(p)

    def picture(pattern: Word, turns: list[Turn], bands: list[Band]) -> Scene:
        # A pattern on the way is neither p nor q, so it is left untinted.
        p_at, q_at = (positions if pattern == each else () for each in (p, q))
        step = Step(sequence=word, p_at=p_at, q_at=q_at)
        return word_picture(step, len(p), f"A run of {spell(pattern)}: {spell(word)}", turns, bands)

    pictures = []
    for leg in legs:
        changed = apply_leg(leg, word, positions)
        ends = positions
        if leg.move is Move.LOOSE_HALF_TURN:
            ends = tuple(1 + positions[-1] - at for at in reversed(positions))
        turns = turns_in(leg, ends, word, changed)
        bands = [turn.band for turn in turns if turn.band]
        before = picture(leg.source, [], [band.before for band in bands])
        word, positions = changed, ends
        # A band's pivot would fall on the entries.
        after = picture(leg.target, [] if bands else turns, [band.after for band in bands])
        pictures.append(LegPicture(leg, before, after))
    return pictures
