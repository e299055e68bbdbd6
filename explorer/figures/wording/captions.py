"""The title, the alt text and the caption of a figure, from the few words that its kind gives."""

import re
from typing import NamedTuple

from explorer.figures.scene.formula import as_tex, maths
from explorer.maths.bijections.traces import Letter, Trace
from explorer.maths.words.notation import Word, abbreviated, listed, pluralised, spell

_LONGEST_IN_A_CAPTION, _LONGEST_UNBROKEN = 20, 12


class Wording(NamedTuple):
    shows: str
    """What the figure shows, as far as its sequence: “Step 6 of the recursive map on ”."""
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
        return cls(shows, trace.input, {"p": trace.p, "q": trace.q}, detail)

    @property
    def title(self) -> str:
        named = "".join(f", {letter} = {spell(each)}" for letter, each in self.patterns.items())
        return self.shows + abbreviated(self.sequence) + named

    @property
    def alt_text(self) -> str:
        return f"{self.shows}{abbreviated(self.sequence)}{self.detail}."

    def caption(self, remarks: list[str]) -> str:
        """The caption in LaTeX."""
        named = [
            rf"${name}=\nobreak\underline{{{spell(each)}}}$" for name, each in self.patterns.items()
        ]
        opening = self.shows + (_in_tex(self.sequence) if self.sequence else "")
        return " ".join([f"{opening}, with {listed(named)}." if named else f"{opening}.", *remarks])


def steps_named(steps: str) -> str:
    """A value of the option `steps`, in words."""
    named = {"all": "The steps", "outer": "The outermost steps", "ends": "The input and image"}
    return named.get(steps, f"Steps {steps.replace(',', ', ').replace('-', ' to ')}")


def _in_tex(word: Word) -> str:
    """The word with places to break, without which TeX would stretch the line before it."""
    tex = as_tex(maths(abbreviated(word, _LONGEST_IN_A_CAPTION)))
    if len(word) > _LONGEST_UNBROKEN or "," in tex:
        return re.sub(r",|\d{4}(?=\d{4})", r"\g<0>\\allowbreak ", tex)
    return tex
