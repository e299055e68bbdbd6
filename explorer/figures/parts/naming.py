"""What each step and call is called, in the paper's notation."""

from collections.abc import Callable

from explorer.figures.scene.formula import Formula, maths, say, words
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


def goal_name(step: Step, characters: int, joint: str = " ") -> Formula:
    """What a step's call seeks, as in q {1,3}."""
    room = characters // len(step.sets)
    goals = [
        tuple(
            atom._replace(colour=letter)
            for atom in say(maths(letter), joint, maths(clipped_set(at, room)))
        )
        for letter, at in step.goals.items()
    ]
    return say(goals[0], *(say(", ", goal) for goal in goals[1:]))


def phi(relation: str, step: Step, spelling: SpellSet = tight_set) -> Formula:
    """φ≥T or φ=T, or the inverse, for the set that the step acts on."""
    return maths("φ", relation + ",".join(map(spelling, step.sets)), "−1" if step.inverse else "")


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
