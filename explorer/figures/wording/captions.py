"""The title, the alt text and the caption of a figure, from the few words that its kind gives."""

from collections.abc import Mapping
from typing import NamedTuple

from explorer.figures.scene.formula import Atom, Formula, joined, maths, one_and_another, prose, say
from explorer.figures.scene.shapes import Scene
from explorer.figures.subjects import patterns_of
from explorer.maths.bijections.methods import patterns_on_the_way, traits_of
from explorer.maths.bijections.traces import Letter, Trace, differences
from explorer.maths.words.notation import Word, abbreviated, listed, pluralised, spell

# In characters. This is two lines of a caption in one of two columns.
_LONGEST_IN_A_CAPTION = 90
_MOST_CHANGES_NAMED = 5
_MOST_RANGES = 2


class Wording(NamedTuple):
    shows: str
    """The words that lead up to the sequence: “Step 6 of the recursive map on ”."""
    sequence: Word
    patterns: dict[Letter, Word]
    detail: str
    """What the alt text goes on to say after the sequence."""

    @classmethod
    def of_trace(cls, what: str, trace: Trace) -> "Wording":
        """The wording of a figure that shows `what`, such as “The steps”, of a trace."""
        detail = (
            f". With p = {spell(trace.p)} and q = {spell(trace.q)}, the image "
            f"{abbreviated(trace.output)} is reached in {pluralised(trace.length, 'step')}"
        )
        shows = f"{what} of the {trace.method} map on "
        return cls(shows, trace.input, patterns_of(trace), detail)

    @property
    def title(self) -> str:
        named = "".join(f", {letter} = {spell(each)}" for letter, each in self.patterns.items())
        return self.shows + abbreviated(self.sequence) + named

    @property
    def alt_text(self) -> str:
        return f"{self.shows}{abbreviated(self.sequence)}{self.detail}."


class Extent(NamedTuple):
    """How much of a trace a figure has, in words that follow “shows” and “leaves out”."""

    shown: str
    left_out: tuple[str, ...] = ()

    def without(self, what: str, applies: object = True) -> "Extent":
        return self._replace(left_out=(*self.left_out, what)) if applies else self


def trace_caption(trace: Trace, extent: Extent, scenes: list[Scene]) -> Formula:
    """Two sentences: what the map does, and how much of that the figure has."""
    way = list(map(underlined, patterns_on_the_way(trace)))
    asides = [say("by way of ", one_and_another(way))] if way else []
    if traits_of(trace).collision:
        asides.append(say("which is not one-to-one"))
    aside = say(", ", joined(", ", asides), ",") if asides else ()
    figure = "The figure"
    if len(scenes) == 1 and scenes[0].part:
        figure = f"This is {scenes[0].part} of a figure that"
    pair = patterns_named(patterns_of(trace))
    omissions = f"; it leaves out {listed(extent.left_out)}" if extent.left_out else ""
    does = say(f"The {trace.method} map for ", pair, aside, " ", _effect(trace), ". ")
    return does + prose(f"{figure} shows {extent.shown}{omissions}.")


def _effect(trace: Trace) -> Formula:
    """What the map does to its input: both sequences if they can be given whole."""
    changed = differences(trace.input, trace.output)
    if not changed:
        return say("leaves ", sequence_named(trace.input), " as it is")
    if max(len(spell(trace.input)), len(spell(trace.output))) <= _LONGEST_IN_A_CAPTION:
        return say("takes ", sequence_named(trace.input), " to ", sequence_named(trace.output))
    entries = f"{len(changed):,} entries"
    if len(changed) <= _MOST_CHANGES_NAMED:
        entries = f"{'entry' if len(changed) == 1 else 'entries'} {listed(changed)}"
    return say(f"changes {entries} of a sequence of length {len(trace.input):,}")


def steps_named(steps: str) -> str:
    """A value of the option `steps`, in words."""
    named = {"all": "The steps", "outer": "The outermost steps", "ends": "The input and image"}
    noun = "Step" if steps.isdigit() else "Steps"
    return named.get(steps, f"{noun} {listed(steps.replace('-', ' to ').split(','))}")


def steps_extent(trace: Trace, steps: str, numbers: list[int], form: str) -> Extent:
    """The extent of a figure that has the steps `numbers`, in a form such as “as a list”."""
    taken = sum(number > 0 for number in numbers)
    if taken == trace.length:
        named = {0: "the input, which needs no step,", 1: "its one step"}
        return Extent(f"{named.get(taken, f'its {taken:,} steps')} {form}")
    if steps == "ends":
        return Extent(f"the input and the image {form}", ("the steps between",))
    if steps == "outer":
        return Extent(f"its {taken:,} outermost steps {form}", ("those of inner calls",))
    if not taken:
        return Extent(f"the input {form}", ("the steps",))
    if steps.count(",") >= _MOST_RANGES:
        return Extent(f"{taken:,} of its {trace.length:,} steps {form}")
    return Extent(f"{steps_named(steps).lower()} of {trace.length:,} {form}")


def patterns_named(patterns: Mapping[Letter, Word]) -> Formula:
    return one_and_another(
        [maths(f"{name}=") + underlined(each) for name, each in patterns.items()]
    )


def underlined(pattern: Word) -> Formula:
    return (Atom(spell(pattern), role="pattern"),)


def sequence_named(word: Word) -> Formula:
    """The whole word, in parentheses if it needs commas; or if it is long, only its length."""
    spelt = spell(word)
    if len(spelt) > _LONGEST_IN_A_CAPTION:
        return say(f"a sequence of length {len(word):,}")
    return (Atom(f"({spelt})" if "," in spelt else spelt, role="sequence"),)
