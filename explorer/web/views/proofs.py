"""What a pair's page needs in order to show its proofs, and to say each verdict once."""

from collections.abc import Hashable, Iterable, Mapping
from typing import TypeVar

from explorer.figures.drawings.atlas.exchanges import exchange_picture
from explorer.figures.drawings.atlas.tightest import tightest_cases
from explorer.maths.bijections.changes import transfer_of
from explorer.maths.bijections.exchange import exchange_of
from explorer.maths.bijections.moves.changeable import ceilings
from explorer.maths.bijections.moves.exchanges import Exchange
from explorer.maths.bijections.moves.long_patterns import bounds, long_pattern, many, short_runs
from explorer.maths.bijections.moves.names import ABOUT, Move
from explorer.maths.bijections.moves.restacking import stacked_side
from explorer.maths.bijections.moves.routes import SCANS, counting_route, route
from explorer.maths.bijections.moves.scan import check_scan, copying_rule
from explorer.maths.bijections.moves.transfer import longest_checked
from explorer.maths.bijections.reciprocal import can_swap, scan_for
from explorer.maths.equivalence.preservation import Preservation, Study
from explorer.maths.equivalence.verdicts import BY_INCLUSION_AND_EXCLUSION, Relations, Verdict
from explorer.maths.words.notation import Word
from explorer.maths.words.overlaps import close_shifts

_Value = TypeVar("_Value", bound=Hashable)
_LONGEST_IN_THE_PAPER = 4


def _needs_our_moves(p: Word) -> bool:
    """Whether the change of this pattern is beyond the paper's."""
    return bool(close_shifts(p)) and len(p) > _LONGEST_IN_THE_PAPER


def _our_exchange(p: Word, q: Word) -> Exchange | None:
    """A swap or Algorithm 1 is the paper's, and is proved there."""
    is_ours = route(p, q) and not (can_swap(p, q) or scan_for(p, q))
    return exchange_of(p, q) if is_ours else None


def summary(found: Relations, is_lopsided: bool) -> dict[str, str]:
    """For each kind of verdict that a pair has, the one relation that says the most.

    That is the strongest of those proved or checked, and the weakest of those refuted or open.
    A lopsided overlap refutes reciprocity, even where the counts stop short of it.
    """
    verdicts = {relation: each.verdict for relation, each in found._asdict().items()}
    if is_lopsided:
        verdicts["reciprocal"] = "refuted"
    return {
        verdict: names[-1] if verdict in ("proved", "checked") else names[0]
        for names, verdict in alike(verdicts.items())
    }


def rows_of(found: Relations, is_lopsided: bool) -> list[tuple[list[str], Verdict]]:
    """The relations grouped by verdict. An overlap speaks of reciprocity alone, in its own row."""
    verdicts = found._asdict()
    if is_lopsided and found.reciprocal.verdict == "checked":
        del verdicts["reciprocal"]
        return [*alike(verdicts.items()), (["reciprocal"], found.reciprocal)]
    return alike(verdicts.items())


def grounds(p: Word, q: Word, verdict: Verdict) -> list[str]:
    """The statements of the results on which a proved verdict rests."""
    if verdict.method == "reciprocal":
        if exchange := _our_exchange(p, q):
            return [exchange.lemma, "Lemma 6"]
        return ["Fact C" if can_swap(p, q) else "Fact D"]
    changes = ["Fact A"]
    if _needs_our_moves(p):
        moves = {leg.move for leg in verdict.route or ()}
        changes = sorted({ABOUT[move].statement for move in moves})
        if Move.TRANSFER in moves:
            changes += ["Lemma 19", "Lemma 20"] if close_shifts(p)[1:] else ["Lemma 19"]
    return changes if verdict.method == BY_INCLUSION_AND_EXCLUSION else [*changes, "Fact B"]


def proof_context(p: Word, q: Word) -> dict[str, object]:
    legs = counting_route(p, q)
    if not legs:
        return {"legs": [], "close_shifts": close_shifts}
    return {
        "legs": tightest_cases(legs),
        "needs_our_moves": _needs_our_moves(p),
        "is_algorithm_one": bool(scan_for(p, q)),
        "exchange": _our_exchange(p, q),
        "SCANS": SCANS,
        **{
            each.__name__: each
            for each in (
                bounds,
                ceilings,
                check_scan,
                close_shifts,
                copying_rule,
                exchange_picture,
                long_pattern,
                longest_checked,
                transfer_of,
                many,
                short_runs,
                stacked_side,
            )
        },
    }


def alike(named: Iterable[tuple[str, _Value]]) -> list[tuple[list[str], _Value]]:
    """The names grouped by value: [("a", 1), ("b", 1)] gives [(["a", "b"], 1)]."""
    groups: dict[_Value, list[str]] = {}
    for name, value in named:
        groups.setdefault(value, []).append(name)
    return [(names, value) for value, names in groups.items()]


def by_method(studies: Mapping[str, Study], name: str) -> list[tuple[list[str], Preservation]]:
    """A statistic's verdicts, each with the methods that share it and the least length checked."""
    found = {method: study.statistics[name] for method, study in studies.items()}
    longest = min((each.longest for each in found.values() if each.longest), default=None)
    return alike((k, v._replace(longest=v.longest and longest)) for k, v in found.items())


def upshots(studies: Mapping[str, Study]) -> list[tuple[list[str], dict[str, list[str]]]]:
    """For each group of bijections that agree, the names of the statistics under each verdict."""
    verdicts = (
        (method, tuple((name, each.verdict) for name, each in study.statistics.items()))
        for method, study in studies.items()
        if study.round_trips
    )
    return [
        (methods, {verdict: names for names, verdict in alike(pairs)})
        for methods, pairs in alike(verdicts)
    ]
