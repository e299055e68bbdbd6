"""The change φ≥T, which turns the occurrences of p at T into q: the moves of a route, in turn."""

from collections.abc import Iterable
from functools import partial

from explorer.maths.bijections.moves.changeable import frame, is_changeable
from explorer.maths.bijections.moves.long_patterns import change_as_one
from explorer.maths.bijections.moves.names import Move
from explorer.maths.bijections.moves.restacking import restack_and_turn
from explorer.maths.bijections.moves.routes import SCANS, Leg, Route, counting_route, route
from explorer.maths.bijections.moves.scan import scan
from explorer.maths.bijections.moves.symmetries import flipped, half_turned, move_runs
from explorer.maths.bijections.moves.transfer import Transfer, transfer_between
from explorer.maths.errors import InputError, NotApplicableError
from explorer.maths.words.notation import Positions, Word, spell
from explorer.maths.words.overlaps import close_shifts
from explorer.maths.words.patterns import occurrences


def change_obstacle(p: Word, q: Word) -> str:
    """Why φ≥T is not defined for this pair, or "" if it is."""
    if route(p, q):
        return ""
    if frame(p) != frame(q):
        return (
            f"{spell(p)} and {spell(q)} do not have the same first, last and largest entries, "
            "so an occurrence of one cannot be changed into the other."
        )
    for source, target in ((p, q), (q, p)):
        if not is_changeable(source, target):
            return (
                f"{spell(source)} is not changeable for {spell(target)}: "
                "the change can lift an entry above the diagonal."
            )
    for one, another in ((p, q), (q, p)):
        if lone := sorted(set(close_shifts(one)).difference(close_shifts(another))):
            return (
                f"{spell(one)} overlaps itself in {len(one) - lone[0]} entries, and "
                f"{spell(another)} cannot."
            )
    if counting_route(p, q):
        return "a half-turn matches their occurrences in number, but does not keep their positions."
    return "each overlaps itself, and no known move changes a run of one into a run of the other."


def transfer_of(leg: Leg) -> Transfer:
    transfer = transfer_between(*sorted((leg.source, leg.target)))
    assert transfer
    return transfer


def apply_leg(leg: Leg, sequence: Word, positions: Positions) -> Word:
    source, target, move = leg
    if exchange := leg.exchange:
        return exchange.applied(sequence, source, positions)
    entries = list(sequence)
    if move in SCANS:
        scan(entries, tuple([(position, source, target) for position in positions]), SCANS[move])
    elif move is Move.ONE_PATTERN:
        move_runs(entries, positions, len(source), partial(change_as_one, source, target))
    elif move is Move.TRANSFER:
        transfer_of(leg).apply(entries, source, positions)
    elif move is Move.RESTACKING:
        restack_and_turn(entries, positions, source, target)
    else:
        move_runs(entries, positions, len(source), flipped if move is Move.FLIP else half_turned)
    return tuple(entries)


def apply_route(legs: Route, sequence: Word, positions: Positions) -> Word:
    for leg in legs:
        sequence = apply_leg(leg, sequence, positions)
    return sequence


def change(p: Word, q: Word, sequence: Word, positions: Iterable[int]) -> Word:
    """φ≥T(ε), for a set T of occurrences of p. With no route, one can still be changed."""
    chosen, obstacle = set(positions), change_obstacle(p, q)
    if obstacle and not (len(chosen) <= 1 and is_changeable(p, q)):
        raise NotApplicableError(f"There is no change from {spell(p)} to {spell(q)}: {obstacle}")
    if absent := chosen.difference(occurrences(p, sequence)):
        raise InputError(f"{spell(p)} does not occur at position {min(absent)}.")
    if obstacle and chosen:
        return _changed_once(q, sequence, min(chosen))
    return apply_route(route(p, q) or (), sequence, tuple(sorted(chosen)))


def _changed_once(q: Word, sequence: Word, position: int) -> Word:
    """The paper's change: the values of one occurrence, written in the order of q."""
    start, stop = position - 1, position - 1 + len(q)
    values = sorted(set(sequence[start:stop]))
    return (*sequence[:start], *(values[rank] for rank in q), *sequence[stop:])
