"""The recursive bijection φ=T (Ferreri, Section 3). Exchanging p and q gives its inverse."""

from collections.abc import Iterator
from operator import itemgetter

from explorer.maths.bijections.pair import Found, Pair
from explorer.maths.bijections.subtraction import subtract
from explorer.maths.bijections.traces import Step
from explorer.maths.bijections.traits import Promise, StepKind, Traits
from explorer.maths.words.notation import Positions, Word

_P_AT, _Q_AT = itemgetter(1), itemgetter(2)


def recursive_steps(pair: Pair, sequence: Word) -> Iterator[Step]:
    """Subtraction, with the occurrences of p and of q for marks."""

    def change(old: Found, positions: Positions) -> Found:
        return pair.found_again(old, pair.change(old[0], positions, False), positions)

    def undo(old: Found, positions: Positions) -> Found:
        return pair.found_again(old, pair.change(old[0], positions, True), positions)

    _, p_at, q_at, _ = start = pair.found(sequence)
    yield Step(sequence, p_at, q_at, wanted=p_at)
    for (sequence, p_at, q_at, _), depth, wanted, _ in subtract(start, change, undo, _P_AT, _Q_AT):
        inverse = depth % 2 == 1
        yield Step(sequence, p_at, q_at, depth, inverse, wanted, "p" if inverse else "q", wanted)


def recursive_traits(p: Word, q: Word) -> Traits:
    return Traits(
        promise=Promise.Q_WHERE_P_WAS,
        is_bijection=True,
        step_kind=StepKind.APPLICATION,
        follows_route=True,
    )
