"""The recursive bijection φ=T (Ferreri, Section 3). Exchanging p and q gives its inverse."""

from collections.abc import Iterator

from explorer.maths.bijections.pair import Pair
from explorer.maths.bijections.traces import Step
from explorer.maths.bijections.traits import Promise, StepKind, Traits
from explorer.maths.words.notation import Word


def recursive_steps(pair: Pair, sequence: Word) -> Iterator[Step]:
    """Apply φ≥T; while that makes too many occurrences S, undo them by φ⁻¹=S and try again.

    The open calls are kept in a list, so Python's own stack sets no limit on the depth.
    """
    p_at, q_at = pair.find(sequence)
    yield Step(sequence=sequence, p_at=p_at, q_at=q_at, wanted=p_at)
    calls = [p_at]
    while calls:
        wanted, depth = calls[-1], len(calls) - 1
        inverse = depth % 2 == 1
        sequence = pair.change(sequence, wanted, inverse)
        p_at, q_at = pair.find(sequence)
        yield Step(
            sequence=sequence,
            p_at=p_at,
            q_at=q_at,
            depth=depth,
            inverse=inverse,
            positions=wanted,
            sought="p" if inverse else "q",
            wanted=wanted,
        )
        found = p_at if inverse else q_at
        if found == wanted:
            calls.pop()
        else:
            calls.append(found)


def recursive_traits(p: Word, q: Word) -> Traits:
    return Traits(
        is_bijection=True,
        promise=Promise.Q_WHERE_P_WAS,
        step_kind=StepKind.APPLICATION,
    )
