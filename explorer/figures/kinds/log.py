"""The `log` figure: the trace as indented lines in the paper's notation, as plain text or LaTeX."""

import re
from collections.abc import Iterator
from typing import ClassVar

from explorer.figures.kinds.kind import Spelling, TraceKind
from explorer.figures.limits import FigureLimits
from explorer.figures.scene.formula import Formula, as_tex, as_text, maths, say, uncoloured, words
from explorer.figures.wording.naming import (
    WHOLE,
    call_name,
    found,
    phi,
    sets_name,
    step_name,
    tight_set,
)
from explorer.figures.writers.latex import commented, document, wrapped
from explorer.maths.bijections.calls import Call, CallTree, outline
from explorer.maths.bijections.methods import traits_of
from explorer.maths.bijections.traces import Trace
from explorer.maths.errors import NotApplicableError, Progress
from explorer.maths.words.notation import spell

_UNBROKEN_LENGTH, _LONGEST_SUBSCRIPT, _BOX_CHARACTERS = 20, 24, 200
# However deep the trace, the bars take no more than this share of a line.
_BARS_SHARE = 0.35
_UNBROKEN = re.compile(r"(?:\d{10}|(?:\d{1,9},){1,3})(?=\d)")


class Log(TraceKind):
    name, label, formats = "log", "Steps as LaTeX text", ("tex",)
    takes, refuses = ("document", "steps"), ("steps",)
    sample: ClassVar = {"figure": "tree", "steps": "1-5", "look": "plain", "colour": "grey"}

    def check(self, limits: FigureLimits) -> None:
        if self.options.steps != "all":
            raise NotApplicableError("The log always has every step. For some, use figure=tree.")

    def cost(self, suffix: str) -> int:
        return len(self.subject.steps) * (len(self.subject.input) + 20) // 4

    def text(self, links: tuple[str, str], base_url: str, progress: Progress) -> Iterator[bytes]:
        whole = document("\0", preamble="") if self.options.document else "\0"
        opening, closing = whole.split("\0")
        yield commented(opening, self.title(), *links)
        yield from (f"{line}\n".encode() for line in _tex_lines(self.subject))
        yield closing.encode()

    def opening(self, spelling: Spelling) -> str:
        return self.of_the_map("The log", spelling)


def log_text(trace: Trace) -> bytes:
    heading = f"p = {spell(trace.p)}, q = {spell(trace.q)}"
    lines = ("│ " * indent + as_text(formula) for indent, formula in _lines(trace, WHOLE))
    return ("\n".join([heading, *lines]) + "\n").encode()


def _tex_lines(trace: Trace) -> Iterator[str]:
    """A flushleft environment that needs no package and can break across pages.

    Each line is a box beside its bars, so that they grow with it if it wraps.
    """
    patterns = rf"$p=\underline{{{spell(trace.p)}}}$, $q=\underline{{{spell(trace.q)}}}$"
    share = f"{_BARS_SHARE / (trace.depth + 1):.4f}"
    yield from [
        r"\begin{flushleft}",
        rf"\def\wilfindent{{\dimexpr\ifdim1.2em<{share}\linewidth1.2em\else{share}\linewidth\fi\relax}}",
        r"\def\wilfbar{\hskip0.25\wilfindent\vrule\hskip\dimexpr0.75\wilfindent-0.4pt\relax}",
        r"\def\wilfbars{\loop\ifnum\count255>0 \wilfbar\advance\count255 by-1 \repeat}",
        r"\def\wilfline{\raggedright\hangindent1.5em\strut}",
        r"\setlength{\lineskip}{0pt}\setlength{\parskip}{0pt}",
        patterns + r"\strut\par",
    ]
    is_long = len(spell(trace.input)) > _UNBROKEN_LENGTH
    logged = _lines(trace, _LONGEST_SUBSCRIPT, says_next=True)
    for indent, formula, is_rest in ((k, *piece) for k, line in logged for piece in _boxes(line)):
        text = (r"\hspace*{1.5em}" if is_rest else "") + as_tex(uncoloured(formula))
        if is_long:
            text = _UNBROKEN.sub(lambda run: run[0] + r"\allowbreak ", text)
        width = rf"\dimexpr\linewidth-{indent}\wilfindent\relax"
        box = rf"\parbox[t]{{{width}}}{{\wilfline {text}\strut}}"
        line = rf"\leavevmode\hbox{{\count255={indent} \wilfbars{box}}}\par"
        yield "\n".join(wrapped(line))
    yield r"\end{flushleft}"


def _boxes(line: Formula) -> list[tuple[Formula, bool]]:
    """A page cannot break within a box, so a very long line takes several. True marks the later."""
    boxes: list[Formula] = [()]
    for atom in line:
        for text in re.findall(
            rf".{{1,{_BOX_CHARACTERS}}}(?:,|$)|.{{{_BOX_CHARACTERS}}}", atom.text
        ):
            if len(as_text(boxes[-1])) + len(text) > _BOX_CHARACTERS + 40:
                boxes.append(())
            boxes[-1] += (atom._replace(text=text),)
    return [(box, index > 0) for index, box in enumerate(boxes)]


def _lines(trace: Trace, characters: int, says_next: bool = False) -> Iterator[tuple[int, Formula]]:
    has_calls = traits_of(trace).has_calls
    for line in outline(CallTree(trace)):
        step = trace.steps[line.number]
        sequence = spell(step.sequence)
        if line.kind == "call":
            name = call_name(trace, line.call, characters) + maths(f"({sequence})")
            yield line.indent, say(name, _long_sets(trace, line.call, characters), ":")
        elif line.kind == "return":
            yield line.indent, maths(sequence)
        else:
            yield (
                line.indent,
                _application(trace, line.number, characters if has_calls else WHOLE),
            )
            if step.sought:
                verdict = ": too many" if step.extra else ": as wanted"
                sequel = _sequel(trace, line.number, characters) if says_next else ()
                yield line.indent, say(found(step, WHOLE), verdict, sequel)
    warning = () if traits_of(trace).is_bijection else words(" (not a bijection)")
    yield 0, maths(f"{spell(trace.input)} ↦ {spell(trace.output)}") + warning


def _long_sets(trace: Trace, call: Call, characters: int) -> Formula:
    """A subscript cannot break, so a long set is named there, and spelt out beside it."""
    if not traits_of(trace).has_calls:
        return ()
    whole = ",".join(map(tight_set, trace.steps[call.first].sets))
    name = sets_name(trace, call.first, characters)
    return () if name == whole else say(", where ", maths(name), " is ", maths(whole))


def _application(trace: Trace, number: int, characters: int) -> Formula:
    name, step = step_name(trace, number, characters), trace.steps[number]
    if traits_of(trace).has_calls:
        return name + maths(f"({spell(trace.steps[number - 1].sequence)}) = {spell(step.sequence)}")
    register = words(", and ") + found(step) if step.copy else ()
    return name + words(" gives ") + maths(spell(step.sequence)) + register


def _sequel(trace: Trace, number: int, characters: int) -> Formula:
    """What is applied next."""
    if number == trace.length:
        return say(", so this is the image")
    if not traits_of(trace).has_calls:
        return say(", so change ", step_name(trace, number + 1, WHOLE))
    if not trace.steps[number].extra:
        return say(", so return")
    return say(", so apply ", phi("=", trace, number + 1, characters))
