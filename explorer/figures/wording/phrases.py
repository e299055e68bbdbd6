"""The phrases from which sentences about a step are built."""

from collections.abc import Callable, Mapping

from explorer.figures.scene.formula import (
    Atom,
    Formula,
    as_text,
    joined,
    one_and_another,
    say,
    words,
)
from explorer.maths.bijections.traces import Letter, Step
from explorer.maths.words.notation import Positions, Word, spell

_MOST_MENTIONS = 8
LAST = (Atom("last", is_words=True, role="code"),)


def pattern_letter(name: Letter) -> Formula:
    return (Atom(name, colour=name),)


def mentioned(name: Letter, positions: Positions, kind: str = "") -> Formula:
    """A list such as “1, 3 and 5”, each number standing for an occurrence. A long one is cut."""
    return _listed(positions, name, f"mention {kind}")


def _listed(positions: Positions, colour: str, role: str) -> Formula:
    shown = positions if len(positions) <= _MOST_MENTIONS else positions[: _MOST_MENTIONS // 2]
    items: list[Formula] = [(Atom(str(at), colour=colour, role=role),) for at in shown]
    if len(shown) < len(positions):
        items.append(words(f"{len(positions) - len(shown)} more"))
    return one_and_another(items)


def whereabouts(step: Step, patterns: Mapping[Letter, Word]) -> str:
    """A clause that says where each pattern occurs, to follow a sequence in alt text."""
    places = [
        f"{name} = {spell(each)} "
        + (f"at {as_text(mentioned(name, step.at(name)))}" if step.at(name) else "nowhere")
        for name, each in patterns.items()
    ]
    return f", which has {', and '.join(places)}" if places else ""


def entries_named(positions: Positions, opens_sentence: bool = False) -> Formula:
    noun = "entry " if len(positions) == 1 else "entries "
    return say(noun.capitalize() if opens_sentence else noun, _listed(positions, "", "place"))


def having(step: Step, name: Letter) -> Formula:
    if positions := step.at(name):
        return say(pattern_letter(name), " at ", mentioned(name, positions))
    return say("no ", pattern_letter(name))


def outcome(step: Step, called: Callable[[Letter], Formula] = pattern_letter) -> Formula:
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
