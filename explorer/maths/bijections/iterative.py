"""The iterative bijection (Ferreri, Theorem 2). Exchanging p and q gives its inverse."""

from collections.abc import Iterator

from explorer.maths.bijections.changes import change_obstacle
from explorer.maths.bijections.pair import Pair
from explorer.maths.bijections.traces import Step
from explorer.maths.bijections.traits import Promise, StepKind, Traits
from explorer.maths.words.notation import Word, spell
from explorer.maths.words.overlaps import is_non_overlapping

# The iterative map runs for this ordered pair only so that the paper's collision can be seen.
_COLLIDING = ((0, 1, 0, 2), (0, 1, 1, 2))
_COLLISION = ((0, 1, 0, 2, 1, 3), (0, 1, 0, 2, 2, 3))


def iterative_steps(pair: Pair, sequence: Word) -> Iterator[Step]:
    """Change every p into q; then change each q outside T back into p until none is left."""
    wanted, q_at = pair.find(sequence)
    yield Step(sequence=sequence, p_at=wanted, q_at=q_at, wanted=wanted)
    positions, inverse = wanted, False
    while positions or not inverse:
        sequence = pair.change(sequence, positions, inverse)
        step = pair.step(sequence)._replace(
            inverse=inverse, positions=positions, sought="q", wanted=wanted
        )
        yield step
        positions, inverse = step.extra, True


def iterative_obstacle(p: Word, q: Word) -> str:
    if reason := change_obstacle(p, q):
        return reason
    if (p, q) == _COLLIDING or (is_non_overlapping(p) and is_non_overlapping(q)):
        return ""
    pattern = q if is_non_overlapping(p) else p
    return (
        f"{spell(pattern)} overlaps itself in more than one entry, so changing back an extra "
        "occurrence can destroy a wanted one or send two sequences to one image."
    )


def iterative_traits(p: Word, q: Word) -> Traits:
    return Traits(
        promise=Promise.Q_WHERE_P_WAS,
        is_bijection=(p, q) != _COLLIDING,
        collision=_COLLISION if (p, q) == _COLLIDING else None,
        step_kind=StepKind.ROUND,
        follows_route=True,
    )
