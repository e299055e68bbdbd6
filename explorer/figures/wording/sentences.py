"""One sentence about a step: what happened, and why what comes next."""

from explorer.figures.scene.formula import Formula, as_text, say, words
from explorer.figures.wording.naming import COLOURS
from explorer.figures.wording.phrases import (
    entries_named,
    having,
    mentioned,
    outcome,
    pattern_letter,
)
from explorer.figures.wording.steps import words_for
from explorer.maths.bijections.methods import traits_of
from explorer.maths.bijections.traces import LETTERS, Letter, Trace, differences, other
from explorer.maths.bijections.traits import Promise, StepKind

# At 250 words a minute. The player's script allows the same.
_MILLISECONDS_A_WORD = 240
_P = pattern_letter("p")
_Q = pattern_letter("q")


def sentence(trace: Trace, number: int, is_plain: bool = False) -> Formula:
    """The step's sentence. A plain one, for the recursive map, has colours in place of notation."""
    if is_plain:
        return say(_plainly(trace, number), ".")
    return say(words_for(trace).sentence(number) if number else _promised(trace), ".")


def sentence_since(trace: Trace, number: int, since: int) -> Formula:
    """The sentence for a reader who last saw the step `since`, and none of those between."""
    if since >= number - 1:
        return sentence(trace, number)
    step = trace.steps[number]
    changed = differences(trace.steps[since].sequence, step.sequence)
    effect = say("change ", entries_named(changed)) if changed else say("end where they began")
    happened = say(f"Together, steps {since + 1} to {number} ", effect)
    if step.sought:
        happened += say(", which", outcome(step))
    return say(happened, "; this is the image." if number == trace.length else ".")


def reading_milliseconds(text: Formula) -> int:
    return _MILLISECONDS_A_WORD * len(as_text(text).split())


def _promised(trace: Trace) -> Formula:
    step, traits = trace.steps[0], traits_of(trace)
    match traits.promise:
        case Promise.Q_WHERE_P_WAS:
            goal = say(_Q, " there and nowhere else") if step.p_at else say("no ", _Q)
            return say("The input has ", having(step, "p"), ", so the image must have ", goal)
        case Promise.EXCHANGED:
            if not (step.p_at or step.q_at):
                sequel = "the input is its own image"
                if traits.step_kind is StepKind.PLAIN:
                    sequel = "the image must have neither"
                return say("Neither ", _P, " nor ", _Q, " occurs, so ", sequel)
            # What is absent comes last, since “no p and q at 1” could deny both.
            first, second = sorted(LETTERS, key=lambda letter: not step.at(letter))
            both = say("The input has ", having(step, first), " and ", having(step, second))
            verb = " will" if traits.is_bijection else " must"
            return say(both, "; in the image ", _P, " and ", _Q, verb, " have changed places")


def _colour_word(name: Letter) -> Formula:
    return words(COLOURS[name])


def _plainly(trace: Trace, number: int) -> Formula:
    step, blue, green = trace.steps[number], _colour_word("p"), _colour_word("q")
    if not number:
        if not step.p_at:
            return say("This sequence has no ", blue, ", so its partner must have no ", green)
        start = say("This sequence is ", blue, " at ", mentioned("p", step.p_at))
        return say(start, ", so its partner must be ", green, " there and nowhere else")
    change = say(green, " back into ", blue) if step.inverse else say(blue, " into ", green)
    if step.positions:
        change += say(" at ", mentioned(other(step.acted_on), step.positions))
    happened = say("Turning ", change, outcome(step, _colour_word))
    if number == trace.length:
        return say(happened, ": this is the partner")
    if number == 1:
        return say(happened, ": a miss. It opens a box, which searches the other way for a new try")
    return say(happened, ": a miss" if step.extra else ": a hit, for the box above to try")
