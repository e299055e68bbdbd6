"""The recursive map over two letters: an involution that exchanges the occurrences of p and q.

One move turns p at S and q at T into q at S and p at T together. Subtraction over pairs of sets
then does what it does over single ones.
"""

from collections.abc import Iterator
from functools import lru_cache

from explorer.maths.bijections.moves.routes import SCANS, Move, family_key
from explorer.maths.bijections.moves.scan import check_scan, scan
from explorer.maths.bijections.moves.symmetries import flip_of, flipped, move_runs
from explorer.maths.bijections.pair import Pair
from explorer.maths.bijections.traces import Step
from explorer.maths.words.notation import Positions, Word


@lru_cache(maxsize=4096)
def exchanging_move(p: Word, q: Word) -> Move | None:
    """The move that exchanges p and q, if any. It is the same whichever is called p."""
    if family_key(p) != family_key(q):
        return None
    scans = (
        move for move, direction in SCANS.items() if check_scan(p, q, direction, both_ways=True)
    )
    return next(scans, Move.FLIP if flip_of(p) == q else None)


def exchanged(
    move: Move, p: Word, q: Word, sequence: Word, p_at: Positions, q_at: Positions
) -> Word:
    entries = list(sequence)
    if move is Move.FLIP:
        move_runs(entries, tuple(sorted(p_at + q_at)), len(p), flipped)
    else:
        scan(
            entries,
            tuple(sorted([(at, p, q) for at in p_at] + [(at, q, p) for at in q_at])),
            SCANS[move],
        )
    return tuple(entries)


def exchange_steps(pair: Pair, sequence: Word, move: Move) -> Iterator[Step]:
    """Each call starts from exact sets, and ends when they have changed places."""
    step = pair.step(sequence)
    yield step._replace(wanted=step.p_at, other_wanted=step.q_at)
    calls = [(step.p_at, step.q_at)]
    while calls:
        (p_at, q_at), depth = calls[-1], len(calls) - 1
        step = pair.step(exchanged(move, pair.p, pair.q, step.sequence, p_at, q_at))
        inverse = depth % 2 == 1
        wanted, other_wanted = (q_at, p_at) if inverse else (p_at, q_at)
        yield step._replace(
            depth=depth,
            inverse=inverse,
            positions=wanted,
            sought="p" if inverse else "q",
            wanted=wanted,
            other_wanted=other_wanted,
        )
        if (step.q_at, step.p_at) == (p_at, q_at):
            calls.pop()
        else:
            calls.append((step.p_at, step.q_at))
