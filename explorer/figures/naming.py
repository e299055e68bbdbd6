"""What each step and call is called, in the paper's notation."""

from collections.abc import Callable

from ..maths.calls import Call
from ..maths.notation import Positions, spell_set
from ..maths.records import Step, Trace, other
from .formula import Formula, maths, words

SpellSet = Callable[[Positions], str]


def tight_set(positions: Positions) -> str:
    return spell_set(positions).replace(" ", "")


def short_set(positions: Positions) -> str:
    """For figures and pages, where a long set has no room."""
    return tight_set(positions) if len(positions) <= 10 else tight_set(positions[:8])[:-1] + ",…}"


def phi(relation: str, step: Step, spelling: SpellSet = tight_set) -> Formula:
    """φ≥T or φ=T, or the inverse, for the set that the step acts on."""
    return maths("φ", relation + spelling(step.positions), "−1" if step.inverse else "")


def step_name(trace: Trace, number: int, spelling: SpellSet = tight_set) -> Formula:
    """The map that leads to a step from the one before."""
    step = trace.steps[number]
    if number == 0:
        return words("input")
    if trace.method == "recursive":
        return phi("≥", step, spelling)
    if step.case:
        kind, letter = step.case.split()
        return words(f"{kind} ") + maths(letter) + words(" at ") + maths(step.positions[0])
    exchange = maths(step.acted_on) + words(" to ") + maths(other(step.acted_on))
    return exchange + words(" at ") + maths(spelling(step.positions))


def call_name(trace: Trace, call: Call, spelling: SpellSet = tight_set) -> Formula:
    if trace.method == "recursive":
        return phi("=", trace.steps[call.first], spelling)
    return words(trace.method)


def found(step: Step, spelling: SpellSet = tight_set) -> Formula:
    """Where the sought pattern now occurs; for a reciprocal step, what `last` holds."""
    if step.sought:
        return maths(step.sought) + words(" at ") + maths(spelling(step.at(step.sought)))
    return words("last is ") + maths(step.copy.last) if step.copy else ()
