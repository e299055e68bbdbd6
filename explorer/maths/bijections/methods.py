"""The methods by name: which of them apply to a pair, and running one."""

from collections.abc import Callable, Iterator, Sequence
from dataclasses import dataclass
from itertools import islice

from explorer.maths.bijections.changes import change_obstacle
from explorer.maths.bijections.exchange import exchange_of
from explorer.maths.bijections.iterative import (
    iterative_obstacle,
    iterative_steps,
    iterative_traits,
)
from explorer.maths.bijections.kept import kept_by_reciprocal, kept_by_route
from explorer.maths.bijections.moves.exchanges import Exchange
from explorer.maths.bijections.moves.names import Move
from explorer.maths.bijections.moves.routes import Route, route
from explorer.maths.bijections.pair import Pair
from explorer.maths.bijections.reciprocal import (
    Scan,
    reciprocal_obstacle,
    reciprocal_steps,
    reciprocal_traits,
    scan_for,
)
from explorer.maths.bijections.recursive import recursive_steps, recursive_traits
from explorer.maths.bijections.traces import Step, Trace
from explorer.maths.bijections.traits import Promise, StepKind, Traits
from explorer.maths.errors import LimitError, NotApplicableError
from explorer.maths.words.notation import Word, listed, pluralised, spell
from explorer.maths.words.overlaps import is_non_overlapping


@dataclass(frozen=True, eq=False, repr=False)
class Method:
    """A map, with all that it claims. What it does not state is not said of it."""

    name: str
    run: Callable[[Pair, Word], Iterator[Step]]
    obstacle: Callable[[Word, Word], str]
    """Why it does not run for a pair, or "" if it does."""
    traits: Callable[[Word, Word], Traits] = lambda p, q: Traits()
    kept: Callable[[Word, Word], dict[str, str]] = lambda p, q: {}
    """The statistics that it is proved to keep, each with the reason."""
    audit: Callable[[Pair, Sequence[Step]], None] | None = None
    """Raises `MapError` for a fault in a finished run that its ends would not show."""
    pairs: tuple[tuple[Word, Word], ...] = ()
    """The pairs that a reader's own map is for. Ours work out which they apply to."""

    def __repr__(self) -> str:
        return f"<the {self.name} map>"


MethodLike = Method | str
"""A method, or the name of one of ours."""
DEFAULT_METHOD = "recursive"
"""It runs for every pair that any of ours runs for."""
METHODS = {
    each.name: each
    for each in (
        Method(DEFAULT_METHOD, recursive_steps, change_obstacle, recursive_traits, kept_by_route),
        Method("iterative", iterative_steps, iterative_obstacle, iterative_traits, kept_by_route),
        Method(
            "reciprocal",
            reciprocal_steps,
            reciprocal_obstacle,
            reciprocal_traits,
            kept_by_reciprocal,
        ),
    )
}


def resolved(method: MethodLike) -> Method:
    return method if isinstance(method, Method) else METHODS[method]


def obstacle(method: MethodLike, p: Word, q: Word) -> str:
    """The mathematical reason that a method does not run for a pair, or "" if it does."""
    return resolved(method).obstacle(p, q)


def runnable_methods(p: Word, q: Word) -> dict[str, Traits]:
    return {name: each.traits(p, q) for name, each in METHODS.items() if not each.obstacle(p, q)}


def methods_for(p: Word, q: Word) -> list[str]:
    """The methods that are bijections for this pair."""
    return [name for name, traits in runnable_methods(p, q).items() if traits.is_bijection]


def method_that_proves(promise: Promise, p: Word, q: Word) -> str | None:
    runnable = runnable_methods(p, q).items()
    return next(
        (name for name, its in runnable if its.is_bijection and its.promise is promise), None
    )


def same_map(method: str, p: Word, q: Word) -> str | None:
    """A quicker method with the same images, by Theorem 7 of docs/mathematics.md."""
    return "iterative" if method == DEFAULT_METHOD and "iterative" in methods_for(p, q) else None


def traits_of(trace: Trace) -> Traits:
    if trace.traits is not None:
        return trace.traits
    ours = METHODS.get(trace.method)
    if ours and not ours.obstacle(trace.p, trace.q):
        return ours.traits(trace.p, trace.q)
    return Traits()


def scan_of(trace: Trace) -> Scan | None:
    """The scan, if the trace is a run of Algorithm 1."""
    return scan_for(trace.p, trace.q) if traits_of(trace).step_kind is StepKind.COPY else None


def legs_of(trace: Trace, step: Step) -> Route:
    """The route that a step follows, from the pattern that it changes to the other."""
    return (route(trace.q, trace.p) if step.inverse else route(trace.p, trace.q)) or ()


def patterns_on_the_way(trace: Trace) -> list[Word]:
    """The patterns through which each change of p into q passes."""
    if not traits_of(trace).follows_route:
        return []
    return [leg.source for leg in (route(trace.p, trace.q) or ())[1:]]


def exchange_in(trace: Trace) -> Exchange | None:
    """The exchange that each step applies, if the trace is a subtraction over two letters."""
    is_exchange = traits_of(trace).step_kind is StepKind.EXCHANGE
    return exchange_of(trace.p, trace.q) if is_exchange else None


def moves_of(trace: Trace, step: Step) -> list[Move]:
    """The moves of a step that changes one letter, if it needs any that the paper does not have."""
    if len(trace.p) <= 4 or is_non_overlapping(trace.p) or not traits_of(trace).follows_route:
        return []
    return [leg.move for leg in legs_of(trace, step)]


def steps_of(method: MethodLike, p: Word, q: Word, sequence: Word) -> Iterator[Step]:
    """The input and then each step, computed only as they are asked for."""
    check_applies(method, p, q)
    return resolved(method).run(Pair(p, q), sequence)


def check_applies(method: MethodLike, p: Word, q: Word) -> None:
    if reason := obstacle(method, p, q):
        others = methods_for(p, q)
        advice = (
            f"Use the {listed(others, 'or')} method." if others else "Nor do the other methods."
        )
        raise NotApplicableError(
            f"The {resolved(method).name} method does not apply to p = {spell(p)}, q = {spell(q)}: "
            f"{reason} {advice}"
        )


def trace_of(
    method: MethodLike, p: Word, q: Word, sequence: Word, max_steps: int | None = None
) -> Trace:
    """The whole run, or `LimitError` as soon as it passes `max_steps`."""
    method = resolved(method)
    run = steps_of(method, p, q, sequence)
    taken = tuple(islice(run, None if max_steps is None else max_steps + 1))
    if next(run, None):
        raise LimitError(f"The trace has more than {pluralised(len(taken) - 1, 'step')}.")
    return Trace(method.name, p, q, taken, method.traits(p, q))
