"""Restacking: a half-turn that keeps the places of a run whose gaps are of two sizes.

A run is cut into pieces, each of which fills a band of heights. Stacking those in reverse order
reverses the gaps, and the half-turn reverses them again. docs/mathematics.md has the argument.
"""

from itertools import pairwise

from explorer.maths.bijections.moves.symmetries import half_turn_of, half_turned
from explorer.maths.words.notation import Positions, Word
from explorer.maths.words.overlaps import close_shifts, runs


def stacked_side(p: Word, q: Word) -> Word | None:
    """The pattern whose runs are restacked, if the move joins the two. The lesser, if both can."""
    shifts = close_shifts(p)
    if half_turn_of(p) != q or len(shifts) != 2 or len(p) - 2 not in shifts:
        return None
    return min((each for each in (p, q) if each[-2:] == (1, 0)), default=None)


def pieces(run: Positions, length: int) -> list[range]:
    """The columns of each part of a run, cut wherever two occurrences share just two entries."""
    cuts = [later for earlier, later in pairwise(run) if later - earlier == length - 2]
    return [range(start, end + 2) for start, end in pairwise([run[0], *cuts, run[-1] + length - 2])]


def restack_and_turn(entries: list[int], positions: Positions, source: Word, target: Word) -> None:
    for run in runs(positions, len(source)):
        span = slice(run[0] - 1, run[-1] - 1 + len(source))
        word, sizes = tuple(entries[span]), list(map(len, pieces(run, len(source))))
        if stacked_side(source, target) == source:
            entries[span] = half_turned(_restacked(word, sizes))
        else:
            entries[span] = _restacked(half_turned(word), sizes[::-1])


def _restacked(run: Word, sizes: list[int]) -> Word:
    """The run with its pieces reversed. Each one's least value is the second entry of the next."""
    built, start = run[-2:], 0
    for size in sizes:
        piece = run[start : start + size]
        lift, least = built[0] - piece[-2], built[1]
        built = (*(least if value == piece[-1] else value + lift for value in piece[:-2]), *built)
        start += size - 2
    return built
