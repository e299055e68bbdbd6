"""The reciprocal bijection, an involution that exchanges the occurrences of p and q.

It is a plain swap for pairs that cannot overlap, Algorithm 1 (Ferreri, Sections 4.1 and 5) for
three pairs, and otherwise a subtraction over two letters.
The map is the same whichever pattern is called p; each step's `case`
uses the caller's letters.
"""

from collections.abc import Callable, Iterator
from functools import lru_cache, partial
from typing import NamedTuple

from explorer.maths.bijections.changes import change_obstacle
from explorer.maths.bijections.exchange import exchange_of, exchange_steps
from explorer.maths.bijections.moves.scan_routes import Scans
from explorer.maths.bijections.pair import Pair
from explorer.maths.bijections.traces import Copy, Letter, Step, other
from explorer.maths.bijections.traits import Promise, StepKind, Traits
from explorer.maths.words.notation import Word, spell
from explorer.maths.words.overlaps import (
    are_mutually_non_overlapping,
    is_non_overlapping,
    lopsided_overlap,
)


class Scan(NamedTuple):
    """How Algorithm 1 reads a pair."""

    direction: int
    """+1 for left to right. Scanning from the right is the paper's reverse, run, reverse."""
    lead: Letter
    """The pattern that plays the algorithm's p, which is the one that can be transient."""


def can_swap(p: Word, q: Word) -> bool:
    """Whether no two occurrences can share more than one entry, whichever patterns they are."""
    return is_non_overlapping(p) and is_non_overlapping(q) and are_mutually_non_overlapping(p, q)


def scan_for(p: Word, q: Word) -> Scan | None:
    """Algorithm 1 covers the self-overlapping pairs of length 4 that one scan exchanges."""
    exchange = exchange_of(p, q) if len(p) == 4 and not is_non_overlapping(p) else None
    if isinstance(exchange, Scans) and len(exchange.stages) == 1:
        return Scan(exchange.stages[0].direction, "q" if p[1] == p[2] else "p")
    return None


def reciprocal_steps(pair: Pair, sequence: Word) -> Iterator[Step]:
    return _runner(pair.p, pair.q)(pair, sequence)


@lru_cache(maxsize=256)
def _runner(p: Word, q: Word) -> Callable[[Pair, Word], Iterator[Step]]:
    if can_swap(p, q):
        return _swaps
    if scan := scan_for(p, q):
        return partial(_algorithm_one, scan=scan)
    exchange = exchange_of(p, q)
    assert exchange
    return partial(exchange_steps, exchange=exchange)


def _swaps(pair: Pair, sequence: Word) -> Iterator[Step]:
    yield (start := pair.step(sequence))
    for position in sorted(start.p_at + start.q_at):
        inverse = position in start.q_at
        sequence = pair.change(sequence, (position,), inverse)
        case = "original q" if inverse else "original p"
        yield pair.step(sequence)._replace(inverse=inverse, positions=(position,), case=case)


def _algorithm_one(pair: Pair, sequence: Word, scan: Scan) -> Iterator[Step]:
    yield (start := pair.step(sequence))
    direction, lead = scan
    original = dict.fromkeys(start.at(lead), lead)
    original |= dict.fromkeys(start.at(other(lead)), other(lead))
    step, entries = start, list(start.sequence)
    for position in range(1, len(entries) - 2)[::direction]:
        target = position + (2 if direction > 0 else 1)
        if position in original:
            letter, kind = original[position], "original"
            source = target - direction * (1 if letter == lead else 2)
            value = entries[source - 1]
        elif step.copy and position in step.at(lead):
            letter, kind = lead, "transient"
            source, value = step.copy.target, step.copy.last
        else:
            continue
        last, entries[target - 1] = entries[target - 1], value
        sequence = tuple(entries)
        step = pair.step(sequence)._replace(inverse=letter == "q", positions=(position,))
        transient = tuple(found for found in step.at(lead) if found not in original)
        step = step._replace(case=f"{kind} {letter}", copy=Copy(target, source, last, transient))
        yield step


def reciprocal_obstacle(p: Word, q: Word) -> str:
    if reason := change_obstacle(p, q):
        return reason
    if can_swap(p, q) or exchange_of(p, q):
        return ""
    if overlap := lopsided_overlap(p, q):
        return (
            f"{spell(overlap.sequence)} has {spell(overlap.first)} at {overlap.earliest} and "
            f"{spell(overlap.second)} at {overlap.earliest + overlap.shift}, and no inversion "
            "sequence has them the other way round, so the patterns are not reciprocal."
        )
    return (
        f"the occurrences of {spell(p)} and {spell(q)} can overlap, so they cannot all be "
        "swapped at once, and no known move exchanges them."
    )


def reciprocal_traits(p: Word, q: Word) -> Traits:
    if can_swap(p, q):
        step_kind = StepKind.SWAP
    else:
        step_kind = StepKind.COPY if scan_for(p, q) else StepKind.EXCHANGE
    return Traits(promise=Promise.EXCHANGED, is_bijection=True, step_kind=step_kind)
