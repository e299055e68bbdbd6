"""What each step and call is called, in the paper's notation."""

from collections.abc import Callable

from explorer.figures.scene.formula import Atom, Formula, maths, say, words
from explorer.maths.bijections.calls import Call
from explorer.maths.bijections.methods import traits_of
from explorer.maths.bijections.traces import Letter, Step, Trace, other
from explorer.maths.bijections.traits import StepKind
from explorer.maths.words.notation import Positions, abbreviated, spell, spell_set

SpellSet = Callable[[Positions], str]


def tight_set(positions: Positions) -> str:
    return spell_set(positions).replace(" ", "")


def short_set(positions: Positions) -> str:
    """For figures and pages, where a long set has no room."""
    return tight_set(positions) if len(positions) <= 10 else tight_set(positions[:8])[:-1] + ",…}"


def clipped_set(positions: Positions, characters: int) -> str:
    """The set, or as much of its two ends as fits. Never {1,…,9}, which would read as a range."""
    text = tight_set(positions)
    for ends in range((len(positions) - 1) // 2, 1, -1):
        if len(text) > characters:
            text = f"{tight_set(positions[:ends])[:-1]},…,{tight_set(positions[-ends:])[1:]}"
    if len(text) > characters and len(positions) > 3:
        return tight_set(positions[:2])[:-1] + ",…}"
    return text


def sought_by(trace: Trace, call: Call) -> Letter:
    return other(trace.steps[call.first].acted_on)


def hue_of(trace: Trace, call: Call) -> str:
    return "ink" if len(trace.steps[call.first].sets) > 1 else sought_by(trace, call)


def goal_of(step: Step) -> str:
    """What a step's call seeks, in words."""
    return " and ".join(f"{letter} at {tight_set(at)}" for letter, at in step.goals.items())


def phi(relation: str, step: Step, spelling: SpellSet = tight_set) -> Formula:
    """φ≥T or φ=T, or the inverse. A call has the colour of the one pattern that it seeks."""
    colour = other(step.acted_on) if relation == "=" and len(step.sets) == 1 else ""
    sets = ",".join(map(spelling, step.sets))
    return (Atom("φ", relation + sets, "−1" * step.inverse, colour=colour),)


def step_name(trace: Trace, number: int, spelling: SpellSet = tight_set) -> Formula:
    """The map that leads to a step from the one before."""
    step = trace.steps[number]
    if number == 0:
        return words("input")
    match traits_of(trace).step_kind:
        case StepKind.APPLICATION | StepKind.EXCHANGE:
            return phi("≥", step, spelling)
        case StepKind.ROUND:
            exchange = maths(step.acted_on) + words(" to ") + maths(other(step.acted_on))
            return exchange + words(" at ") + maths(spelling(step.positions))
        case StepKind.SWAP | StepKind.COPY:
            kind = words("transient " if step.is_transient else "original ")
            return kind + maths(step.acted_on) + words(" at ") + maths(step.positions[0])


def call_name(trace: Trace, call: Call, spelling: SpellSet = tight_set) -> Formula:
    if traits_of(trace).has_calls:
        return phi("=", trace.steps[call.first], spelling)
    return words(trace.method)


def found(step: Step, spelling: SpellSet = tight_set) -> Formula:
    """Where the sought pattern now occurs; for a reciprocal step, what `last` holds."""
    if step.sought:
        first, *rest = (
            say(maths(each), " at ", maths(spelling(step.at(each)))) for each in step.goals
        )
        return say(first, *(say(" and ", each) for each in rest))
    return words("last is ") + maths(step.copy.last) if step.copy else ()


def describe(trace: Trace, what: str) -> str:
    """A figure's title, in ASCII but for the ellipsis of a long sequence."""
    return (
        f"{what} of the {trace.method} map on {abbreviated(trace.input)}, "
        f"p = {spell(trace.p)}, q = {spell(trace.q)}"
    )


def no_link(number: int) -> str:
    """For a drawing in a file, where a step has no address."""
    return ""
