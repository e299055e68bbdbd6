"""One sentence about a step: what happened, and why what comes next."""

from collections.abc import Callable, Mapping
from itertools import groupby

from explorer.figures.scene.formula import Atom, Formula, as_text, joined, maths, say, words
from explorer.figures.wording.naming import COLOURS, phi
from explorer.maths.bijections.methods import exchange_in, moves_of, traits_of
from explorer.maths.bijections.moves.routes import BY_EXCHANGE, Move
from explorer.maths.bijections.traces import LETTERS, Letter, Step, Trace, differences, other
from explorer.maths.bijections.traits import Promise, StepKind
from explorer.maths.words.notation import Positions, Word, spell

_MOST_MENTIONS = 8
# At 250 words a minute. The player's script allows the same.
_MILLISECONDS_A_WORD = 240
_MEANS = {
    Move.LEFT_SCAN: "a scan from the left",
    Move.RIGHT_SCAN: "a scan from the right",
    Move.FLIP: "flipping what lies under each run’s top about its middle line",
    Move.HALF_TURN: "turning each run through 180°",
    Move.RESTACKING: "turning each band of a run through 180°",
    Move.ONE_PATTERN: "treating each run as one pattern",
    **{move: f"a {move}" for move in BY_EXCHANGE},
}
LAST = (Atom("last", is_words=True, role="code"),)


def pattern_letter(name: Letter) -> Formula:
    return (Atom(name, colour=name),)


def _colour_word(name: Letter) -> Formula:
    return words(COLOURS[name])


_P = pattern_letter("p")
_Q = pattern_letter("q")


def sentence(trace: Trace, number: int, is_plain: bool = False) -> Formula:
    """The step's sentence. A plain one, for the recursive map, has colours in place of notation."""
    if is_plain:
        return say(_plainly(trace, number), ".")
    return say(_happened(trace, number) if number else _promised(trace), ".")


def sentence_since(trace: Trace, number: int, since: int) -> Formula:
    """The sentence for a reader who last saw the step `since`, and none of those between."""
    if since >= number - 1:
        return sentence(trace, number)
    step = trace.steps[number]
    changed = differences(trace.steps[since].sequence, step.sequence)
    effect = say("change ", _entries(changed)) if changed else say("end where they began")
    happened = say(f"Together, steps {since + 1} to {number} ", effect)
    if step.sought:
        happened += say(", which", _outcome(step))
    return say(happened, "; this is the image." if number == trace.length else ".")


def reading_milliseconds(text: Formula) -> int:
    return _MILLISECONDS_A_WORD * len(as_text(text).split())


def mentioned(name: Letter, positions: Positions, kind: str = "") -> Formula:
    """A list such as “1, 3 and 5”, each number standing for an occurrence. A long one is cut."""
    return _listed(positions, name, f"mention {kind}")


def _listed(positions: Positions, colour: str, role: str) -> Formula:
    shown = positions if len(positions) <= _MOST_MENTIONS else positions[: _MOST_MENTIONS // 2]
    items: list[Formula] = [(Atom(str(at), colour=colour, role=role),) for at in shown]
    if len(shown) < len(positions):
        items.append(words(f"{len(positions) - len(shown)} more"))
    *first, last = items
    return say(joined(", ", first), " and ", last) if first else last


def whereabouts(step: Step, patterns: Mapping[Letter, Word]) -> str:
    """A clause that says where each pattern occurs, to follow a sequence in alt text."""
    places = [
        f"{name} = {spell(each)} "
        + (f"at {as_text(mentioned(name, step.at(name)))}" if step.at(name) else "nowhere")
        for name, each in patterns.items()
    ]
    return f", which has {', and '.join(places)}" if places else ""


def _entries(positions: Positions) -> Formula:
    return say("entry " if len(positions) == 1 else "entries ", _listed(positions, "", "place"))


def _promised(trace: Trace) -> Formula:
    step = trace.steps[0]
    match traits_of(trace).promise:
        case Promise.Q_WHERE_P_WAS:
            goal = say(_Q, " there and nowhere else") if step.p_at else say("no ", _Q)
            return say("The input has ", _has(step, "p"), ", so the image must have ", goal)
        case Promise.EXCHANGED:
            if not (step.p_at or step.q_at):
                return say("Neither ", _P, " nor ", _Q, " occurs, so the input is its own image")
            # What is absent comes last, since “no p and q at 1” could deny both.
            first, second = sorted(LETTERS, key=lambda letter: not step.at(letter))
            both = say("The input has ", _has(step, first), " and ", _has(step, second))
            return say(both, "; in the image ", _P, " and ", _Q, " will have changed places")


def _happened(trace: Trace, number: int) -> Formula:
    step = trace.steps[number]
    ending = ", which completes the image" if number == trace.length else ""
    match traits_of(trace).step_kind:
        case StepKind.APPLICATION | StepKind.EXCHANGE:
            return _application(trace, number)
        case StepKind.ROUND:
            sequel = ", so another round follows" if step.extra else ", so this is the image"
            return say(f"In round {number}, changing ", _change(step), _outcome(step), sequel)
        case StepKind.SWAP:
            return say("Changing ", _change(step), " disturbs no other occurrence", ending)
        case StepKind.COPY:
            return say(_replacement(step), ending)


def _has(step: Step, name: Letter) -> Formula:
    if positions := step.at(name):
        return say(pattern_letter(name), " at ", mentioned(name, positions))
    return say("no ", pattern_letter(name))


def _change(step: Step) -> Formula:
    changes = [
        say(pattern_letter(other(new)), " into ", pattern_letter(new), " at ", mentioned(new, at))
        for new, at in zip((other(step.acted_on), step.acted_on), step.sets, strict=False)
        if at
    ]
    return joined(" and ", changes) if changes else say("nothing")


def _means(trace: Trace, step: Step) -> Formula:
    if not step.all_wanted:
        return say("")
    if exchange := exchange_in(trace):
        return say(f", by {exchange.means},")
    means = " and then ".join(_MEANS[move] for move, _ in groupby(moves_of(trace, step)))
    return say(f", by {means}," if means else "")


def _outcome(step: Step, called: Callable[[Letter], Formula] = pattern_letter) -> Formula:
    extras = []
    for name in step.goals:
        if at := step.extra_of(name):
            article = "an extra " if len(at) == 1 else "extra "
            extras.append(say(article, called(name), " at ", mentioned(name, at, "extra")))
    if extras:
        return say(" leaves ", joined(" and ", extras))
    if len(step.goals) > 1:
        return say(" leaves nothing extra")
    (sought,) = map(called, step.goals)
    return say(" leaves no extra " if step.wanted else " leaves no ", sought)


def _application(trace: Trace, number: int) -> Formula:
    step = trace.steps[number]
    happened = say("Changing ", _change(step), _means(trace, step), _outcome(step))
    if number == trace.length:
        return say(happened, ", so this is the image")
    if step.extra:
        called = phi("=", trace, number + 1)
        return say(happened, ", so we call ", called, " for another sequence to try")
    return say(happened, ", so ", phi("=", trace, number), " hands this back to its caller")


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
    happened = say("Turning ", change, _outcome(step, _colour_word))
    if number == trace.length:
        return say(happened, ": this is the partner")
    if number == 1:
        return say(happened, ": a miss. It opens a box, which searches the other way for a new try")
    return say(happened, ": a miss" if step.extra else ": a hit, for the box above to try")


def _replacement(step: Step) -> Formula:
    assert step.copy
    target, source, last, transient = step.copy
    old, new = step.acted_on, other(step.acted_on)
    value, lost = maths(step.sequence[target - 1]), maths(last)
    if step.is_transient:
        cause = say("The ", pattern_letter(old), f" at {step.positions[0]} was transient, so ")
        effect = say(" trades its ", lost, " for the ", value, " in ", LAST)
    else:
        where = mentioned(new, step.positions)
        cause = say("The original ", pattern_letter(old), " at ", where, " becomes ")
        cause += say(pattern_letter(new), ": ")
        effect = say(" copies the ", value, " of ", _entries((source,)))
        effect += say(" and its ", lost, " goes into ", LAST)
    if transient:
        lead: Letter = "p" if transient[0] in step.p_at else "q"
        where = mentioned(lead, transient, "transient")
        effect += say(", leaving a transient ", pattern_letter(lead), " at ", where)
    return say(cause, _entries((target,)), effect)
