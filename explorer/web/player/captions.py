"""One sentence about a step: what happened, and why what comes next."""

from markupsafe import Markup

from explorer.figures.parts.naming import phi, short_set
from explorer.maths.bijections.methods import traits_of
from explorer.maths.bijections.traces import Letter, Step, Trace, other
from explorer.maths.bijections.traits import Promise, StepKind
from explorer.web.player.markup import entry, formula, letter, mentions

_P, _Q = letter("p"), letter("q")
_LAST = "<code>last</code>"


def caption(trace: Trace, number: int) -> Markup:
    return Markup((_happened(trace, number) if number else _promised(trace)) + ".")


def _promised(trace: Trace) -> str:
    match traits_of(trace).promise:
        case Promise.Q_WHERE_P_WAS:
            return _input(trace.steps[0])
        case Promise.EXCHANGED:
            return _reciprocal_input(trace.steps[0])


def _happened(trace: Trace, number: int) -> str:
    step = trace.steps[number]
    ending = ", which completes the image" if number == trace.length else ""
    match traits_of(trace).step_kind:
        case StepKind.APPLICATION:
            return _recursive(trace, number)
        case StepKind.ROUND:
            return _iterative(step, number)
        case StepKind.SWAP:
            return _swap(step) + ending
        case StepKind.COPY:
            return _replacement(step) + ending


def _has(step: Step, name: Letter) -> str:
    positions = step.at(name)
    return f"{letter(name)} at {mentions(name, positions)}" if positions else f"no {letter(name)}"


def _input(step: Step) -> str:
    goal = f"{_Q} there and nowhere else" if step.p_at else f"no {_Q}"
    return f"The input has {_has(step, 'p')}, so the image must have {goal}"


def _reciprocal_input(step: Step) -> str:
    if not (step.p_at or step.q_at):
        return f"Neither {_P} nor {_Q} occurs, so the input is its own image"
    return (
        f"The input has {_has(step, 'p')} and {_has(step, 'q')}; "
        f"in the image {_P} and {_Q} will have changed places"
    )


def _change(step: Step) -> str:
    if not step.positions:
        return "has nothing to change"
    old, new = step.acted_on, other(step.acted_on)
    return f"changes {letter(old)} into {letter(new)} at {mentions(new, step.positions)}"


def _outcome(step: Step) -> str:
    assert step.sought
    sought = letter(step.sought)
    if step.extra:
        also = "also occurs" if step.wanted else "occurs"
        return f", but {sought} {also} at {mentions(step.sought, step.extra, 'extra')}"
    return f", and {sought} occurs " + ("only where it is wanted" if step.wanted else "nowhere")


def _recursive(trace: Trace, number: int) -> str:
    step = trace.steps[number]
    happened = f"{formula(phi('≥', step, short_set))} {_change(step)}{_outcome(step)}"
    if number == trace.length:
        return f"{happened}, so this is the image"
    following = trace.steps[number + 1]
    if step.extra:
        return f"{happened}, so {formula(phi('=', following, short_set))} is called"
    again = formula(phi("≥", following, short_set))
    return f"{happened}, so this call returns and {again} is tried again"


def _iterative(step: Step, number: int) -> str:
    sequel = "another round follows" if step.extra else "this is the image"
    return f"Round {number} {_change(step)}{_outcome(step)}, so {sequel}"


def _swap(step: Step) -> str:
    return f"The swap {_change(step)} and disturbs no other occurrence"


def _replacement(step: Step) -> str:
    assert step.copy
    target, source, last, transient = step.copy
    old, value = step.acted_on, step.sequence[target - 1]
    if step.is_transient:
        sentence = (
            f"The {letter(old)} at {step.positions[0]} was transient, so {entry(target)} "
            f"trades its {last} for the {value} in {_LAST}"
        )
    else:
        sentence = (
            f"The original {letter(old)} at {mentions(other(old), step.positions)} becomes "
            f"{letter(other(old))}: {entry(target)} copies the {value} of {entry(source)} "
            f"and its {last} goes into {_LAST}"
        )
    if transient:
        lead: Letter = "p" if transient[0] in step.p_at else "q"
        sentence += (
            f", leaving a transient {letter(lead)} at {mentions(lead, transient, 'transient')}"
        )
    return sentence
