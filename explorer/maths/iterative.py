"""The iterative bijection (Ferreri, Theorem 2). Exchanging p and q gives its inverse."""

from collections.abc import Iterator

from .notation import Word
from .pair import Pair
from .records import Step


def iterative_steps(pair: Pair, sequence: Word) -> Iterator[Step]:
    """Change every p into q; then change each q outside T back into p until none is left."""
    wanted, q_at = pair.find(sequence)
    yield Step(sequence, wanted, q_at, wanted=wanted)
    positions, inverse = wanted, False
    while positions or not inverse:
        sequence = pair.change(sequence, positions, inverse)
        step = Step(sequence, *pair.find(sequence), 0, inverse, positions, "q", wanted)
        yield step
        positions, inverse = step.extra, True
