"""The words for a step: one class for each kind, under a plain one that is true of any map."""

from itertools import groupby

from explorer.figures.scene.formula import Formula, joined, maths, say, words
from explorer.figures.wording.naming import ROOMY, WHOLE, phi, set_or_size, sets_name, tight_set
from explorer.figures.wording.phrases import (
    LAST,
    entries_named,
    having,
    mentioned,
    outcome,
    pattern_letter,
)
from explorer.maths.bijections.calls import Call
from explorer.maths.bijections.methods import exchange_in, moves_of, traits_of
from explorer.maths.bijections.moves.names import ABOUT
from explorer.maths.bijections.traces import Letter, Step, Trace, other
from explorer.maths.bijections.traits import StepKind
from explorer.maths.words.notation import listed, pluralised, spell

_MOST_ENTRIES_IN_A_NAME = 3


class StepWords:
    """What can be said of a step from its sequence and the one before."""

    rings = "those that the step names"
    """What the ringed positions are."""

    def __init__(self, trace: Trace) -> None:
        self.trace, self.steps = trace, trace.steps

    def name(self, number: int, characters: int) -> Formula:
        """What leads to the step from the one before. A set gets about so many characters."""
        changed = self.trace.changed(number)
        if not changed:
            return words("no change")
        if len(changed) > _MOST_ENTRIES_IN_A_NAME:
            return words(f"changing {pluralised(len(changed), 'entry', 'entries')}")
        return words(f"changing {'entries' if changed[1:] else 'entry'} {listed(changed)}")

    def heading(self, number: int, characters: int) -> Formula:
        """The name, as it stands over a picture of what the step leaves."""
        return self.name(number, characters)

    def call_name(self, call: Call, characters: int) -> Formula:
        return words(self.trace.method)

    def sentence(self, number: int) -> Formula:
        """What happened and what follows from it, without the last full stop."""
        changed = self.trace.changed(number)
        happened = say("No entry changes")
        if changed:
            happened = say(entries_named(changed, True), " change" if changed[1:] else " changes")
        if number < self.trace.length:
            return happened
        return say(happened, ". This is the image", self._broken_promise())

    def _broken_promise(self) -> Formula:
        start, end, promise = self.steps[0], self.steps[-1], traits_of(self.trace).promise
        if promise.is_kept(start, end):
            return ()
        astray: Letter = "q" if end.q_at != start.p_at else "p"
        wanted = start.at(other(astray))
        goal = say("it at ", mentioned(astray, wanted)) if wanted else say("none")
        return say(", but it has ", having(end, astray), " and should have ", goal)

    def found(self, number: int, characters: int) -> Formula:
        """A note on what the step leaves, to stand beside its sequence in a list."""
        return ()

    def log_heading(self, call: Call, characters: int) -> Formula:
        argument = spell(self.steps[call.first - 1].sequence)
        return self.call_name(call, characters) + maths(f"({argument})")

    def log_lines(self, number: int, characters: int, says_next: bool) -> list[Formula]:
        sequence = maths(spell(self.steps[number].sequence))
        return [say(self.name(number, WHOLE), " gives ", sequence)]

    def legend(self, marks: set[str]) -> list[str]:
        """What the names of the steps mean, for a reader who has only the figure."""
        return []

    def headings_legend(self, marks: set[str]) -> list[str]:
        return self.legend(marks)


class _Seeking(StepWords):
    """Steps that change occurrences at a set of positions, and may leave extra ones."""

    def found(self, number: int, characters: int) -> Formula:
        step = self.steps[number]
        places = (say(maths(k), " at ", set_or_size(step.at(k), characters)) for k in step.goals)
        return joined(" and ", places)

    def _verdict(self, number: int, characters: int, says_next: bool) -> Formula:
        verdict = ": too many" if self.steps[number].extra else ": as wanted"
        line = say(self.found(number, WHOLE), verdict)
        if not says_next:
            return line
        if number == self.trace.length:
            return say(line, ", so this is the image")
        return say(line, self._sequel(number, characters))

    def _sequel(self, number: int, characters: int) -> Formula:
        return say(", so change ", self.name(number + 1, WHOLE))

    def _change(self, number: int) -> Formula:
        step = self.steps[number]
        letters = other(step.acted_on), step.acted_on
        changes = [
            say(_into(new), " at ", mentioned(new, at))
            for new, at in zip(letters, step.sets, strict=False)
            if at
        ]
        if changes:
            return joined(" and ", changes)
        # A reader's own φ≥∅ need not be the identity.
        changed = self.trace.changed(number)
        return entries_named(changed) if changed else say("nothing")


class Rounds(_Seeking):
    rings = "those at which the input has $p$, and the image $q$"

    def name(self, number: int, characters: int) -> Formula:
        step = self.steps[number]
        exchange = maths(step.acted_on) + words(" to ") + maths(other(step.acted_on))
        return exchange + words(" at ") + set_or_size(step.positions, characters)

    def heading(self, number: int, characters: int) -> Formula:
        step = self.steps[number]
        if not step.positions:
            return say("no ", maths(step.acted_on), " to change")
        return self.name(number, characters)

    def sentence(self, number: int) -> Formula:
        step = self.steps[number]
        sequel = ", so another round follows" if step.extra else ", so this is the image"
        return say(f"In round {number}, changing ", self._change(number), outcome(step), sequel)

    def log_lines(self, number: int, characters: int, says_next: bool) -> list[Formula]:
        lines = super().log_lines(number, characters, says_next)
        return [*lines, self._verdict(number, characters, says_next)]


class Applications(_Seeking):
    rings = "those at which the step's call seeks its pattern"

    def name(self, number: int, characters: int) -> Formula:
        return phi("≥", self.trace, number, characters)

    def call_name(self, call: Call, characters: int) -> Formula:
        return phi("=", self.trace, call.first, characters)

    def sentence(self, number: int) -> Formula:
        trace, step = self.trace, self.steps[number]
        means = self._means(step) if step.all_wanted else ""
        aside = f", by {means}," if means else ""
        happened = say("Changing ", self._change(number), aside, outcome(step))
        if number == trace.length:
            return say(happened, ", so this is the image")
        if step.extra:
            called = phi("=", trace, number + 1)
            return say(happened, ", so we call ", called, " for another sequence to try")
        return say(happened, ", so ", phi("=", trace, number), " hands this back to its caller")

    def _means(self, step: Step) -> str:
        moves = groupby(moves_of(self.trace, step))
        return " and then ".join(ABOUT[move].means for move, _ in moves)

    def log_heading(self, call: Call, characters: int) -> Formula:
        """A subscript cannot break, so a long set is only named there, and spelt out after."""
        whole = ",".join(map(tight_set, self.steps[call.first].sets))
        name = sets_name(self.trace, call.first, characters)
        aside = () if name == whole else say(", where ", maths(name), " is ", maths(whole))
        return super().log_heading(call, characters) + aside

    def log_lines(self, number: int, characters: int, says_next: bool) -> list[Formula]:
        old, new = (spell(step.sequence) for step in self.steps[number - 1 : number + 1])
        applied = self.name(number, characters) + maths(f"({old}) = {new}")
        return [applied, self._verdict(number, characters, says_next)]

    def _sequel(self, number: int, characters: int) -> Formula:
        if not self.steps[number].extra:
            return say(", so return")
        return say(", so apply ", phi("=", self.trace, number + 1, characters))

    def legend(self, marks: set[str]) -> list[str]:
        if "≥" not in marks:
            ending = ", and its inverse goes back." if "−1" in marks else "."
            return [
                "A call $φ_{=T}$ takes a sequence with $p$ at exactly the positions $T$ to one "
                f"with $q$ at exactly $T${ending}"
            ]
        return [
            "$φ_{≥T}$ changes $p$ into $q$ at $T$; a call $φ_{=T}$ repeats that, "
            "undoing extra occurrences, until $q$ is at exactly $T$; inverses seek $p$."
        ]


class Exchanges(Applications):
    rings = "those at which the step's call seeks $p$ or $q$"

    def _means(self, step: Step) -> str:
        exchange = exchange_in(self.trace)
        return exchange.means if exchange else ""

    def legend(self, marks: set[str]) -> list[str]:
        return ["$φ_{≥}$ exchanges $p$ and $q$ at its sets, and $φ_{=}$ does so exactly."]


class Swaps(StepWords):
    def name(self, number: int, characters: int) -> Formula:
        step = self.steps[number]
        kind = words("transient " if step.is_transient else "original ")
        return kind + maths(step.acted_on) + words(" at ") + maths(step.positions[0])

    def heading(self, number: int, characters: int) -> Formula:
        step = self.steps[number]
        old, where = maths(step.acted_on), say(" at ", maths(step.positions[0]))
        if step.is_transient:
            return say("breaking ", old, where)
        if step.positions[0] not in self.steps[number - 1].at(step.acted_on):
            # An earlier step has broken it, so the panel before does not show it.
            old = say("original ", old)
        return say(old, " to ", maths(other(step.acted_on)), where)

    def headings_legend(self, marks: set[str]) -> list[str]:
        if any(step.is_transient for step in self.steps):
            return ["A transient occurrence is made by one step and broken by the next."]
        return []

    def sentence(self, number: int) -> Formula:
        ending = ", which completes the image" if number == self.trace.length else ""
        return say(self._replacement(self.steps[number]), ending)

    def _replacement(self, step: Step) -> Formula:
        new = other(step.acted_on)
        where = mentioned(new, step.positions)
        return say("Changing ", _into(new), " at ", where, " disturbs no other occurrence")

    def legend(self, marks: set[str]) -> list[str]:
        original = "An original occurrence is one that the input has"
        if any(step.is_transient for step in self.steps):
            return [f"{original}, and a transient one was made by the step before."]
        return [f"{original}."] if self.trace.length else []


class Copies(Swaps):
    def _replacement(self, step: Step) -> Formula:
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
            effect = say(" copies the ", value, " of ", entries_named((source,)))
            effect += say(" and its ", lost, " goes into ", LAST)
        if transient:
            lead: Letter = "p" if transient[0] in step.p_at else "q"
            where = mentioned(lead, transient, "transient")
            effect += say(", leaving a transient ", pattern_letter(lead), " at ", where)
        return say(cause, entries_named((target,)), effect)

    def found(self, number: int, characters: int) -> Formula:
        copy = self.steps[number].copy
        return say(LAST, " is ", maths(copy.last)) if copy else ()

    def log_lines(self, number: int, characters: int, says_next: bool) -> list[Formula]:
        (line,) = super().log_lines(number, characters, says_next)
        return [say(line, ", and ", self.found(number, characters))]


_BY_KIND: dict[StepKind, type[StepWords]] = {
    StepKind.APPLICATION: Applications,
    StepKind.EXCHANGE: Exchanges,
    StepKind.ROUND: Rounds,
    StepKind.SWAP: Swaps,
    StepKind.COPY: Copies,
}


def _into(new: Letter) -> Formula:
    return say(pattern_letter(other(new)), " into ", pattern_letter(new))


def words_for(trace: Trace) -> StepWords:
    return _BY_KIND.get(traits_of(trace).step_kind, StepWords)(trace)


def step_name(trace: Trace, number: int, characters: int = ROOMY) -> Formula:
    """The map that leads to a step from the one before."""
    return words_for(trace).name(number, characters) if number else words("input")


def call_name(trace: Trace, call: Call, characters: int = ROOMY) -> Formula:
    return words_for(trace).call_name(call, characters)


def leading_map(trace: Trace, previous: int, number: int, characters: int) -> Formula:
    """The map that leads to a step from an earlier one, which may be several steps back."""
    if previous == number - 1:
        return words_for(trace).heading(number, characters) if number else words("input")
    if (previous, number) == (0, trace.length):
        return call_name(trace, Call(0, 1, number), characters)
    depth, *between, last = (step.depth for step in trace.steps[previous : number + 1])
    if previous and last == depth < min(between):
        undone = phi("=", trace, previous + 1, characters)
        return say(step_name(trace, number, characters), " ", maths("∘"), " ", undone)
    return words(f"by steps {previous + 1} to {number}")
