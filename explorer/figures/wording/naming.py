"""What each step and call is called, in the paper's notation.

A set is given whole if it has room. Otherwise it is named against its caller's, as T∪{9,15}, or
failing that by the step at which it was found, as T(7). It is never cut short.
"""

from functools import lru_cache

from explorer.figures.scene.formula import Formula, maths, phi_of, words
from explorer.maths.bijections.calls import Call
from explorer.maths.bijections.traces import Letter, Step, Trace, other
from explorer.maths.words.notation import Positions, pluralised, spell_set

ROOMY = 28
"""The most characters in which a set is spelt out, where space is not short."""
NOTE_CHARACTERS_A_UNIT = 4
TEXT_CHARACTERS_A_UNIT = 3
"""About how many characters of each type fit in the width of a column."""
WHOLE = 10**6
COLOURS: dict[Letter, str] = {"p": "blue", "q": "green"}


@lru_cache(maxsize=512)
def tight_set(positions: Positions) -> str:
    return spell_set(positions).replace(" ", "")


def set_or_size(positions: Positions, characters: int = ROOMY) -> Formula:
    text = tight_set(positions)
    is_short = len(text) <= characters or len(positions) < 3
    return maths(text) if is_short else words(pluralised(len(positions), "position"))


def sets_name(trace: Trace, number: int, characters: int = ROOMY) -> str:
    """The name of the set, or the two sets, that a step's call seeks: {1,3}, T∪{9} or T(7)."""
    step = trace.steps[number]
    whole = ",".join(map(tight_set, step.sets))
    if len(whole) <= characters:
        return whole
    found = number - 1
    while found and trace.steps[found].depth >= step.depth:
        found -= 1
    letters = "ST"[-len(step.sets) :]
    by_step = ",".join(f"{letter}({found})" for letter in letters)
    if step.depth:
        against = ",".join(map(_union, letters, trace.steps[found].sets, step.sets))
        if len(against) <= characters:
            return against
    return min(whole, by_step, key=len)


def _union(letter: str, smaller: Positions, larger: Positions) -> str:
    added = tuple(sorted(set(larger).difference(smaller)))
    return f"{letter}∪{tight_set(added)}" if added else letter


def sought_by(trace: Trace, call: Call) -> Letter:
    return other(trace.steps[call.first].acted_on)


def hue_of(trace: Trace, call: Call) -> str:
    return "ink" if len(trace.steps[call.first].sets) > 1 else sought_by(trace, call)


def goal_of(step: Step) -> str:
    """What a step's call seeks, in words."""
    return " and ".join(f"{letter} at {tight_set(at)}" for letter, at in step.goals.items())


def plain_name(step: Step) -> list[Formula]:
    """A call's name without notation, in two lines: “seek blue” and “at 1, 3”."""
    assert step.sought
    where = f"at {', '.join(map(str, step.wanted))}" if step.wanted else "nowhere"
    return [words(f"seek {COLOURS[step.sought]}"), words(where)]


def phi(relation: str, trace: Trace, number: int, characters: int = ROOMY) -> Formula:
    """φ≥T or φ=T, or the inverse. A call has the colour of the one pattern that it seeks."""
    step = trace.steps[number]
    colour = other(step.acted_on) if relation == "=" and len(step.sets) == 1 else ""
    sets = sets_name(trace, number, characters)
    return phi_of(relation + sets, step.inverse, colour)


def no_link(number: int) -> str:
    """The address of a step in a file, where it has none."""
    return ""
