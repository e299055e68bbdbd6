"""The trace as indented lines in the paper's notation."""

from collections.abc import Iterator
from itertools import islice

from explorer.figures.scene.formula import Formula, as_text, maths, say, words
from explorer.figures.wording.naming import WHOLE
from explorer.figures.wording.steps import words_for
from explorer.maths.bijections.calls import CallTree, outline
from explorer.maths.bijections.methods import traits_of
from explorer.maths.bijections.traces import Trace
from explorer.maths.words.notation import pluralised, spell

_LINES_IN_A_NOTEBOOK = 60


def log_lines(
    trace: Trace, characters: int, says_next: bool = False
) -> Iterator[tuple[int, Formula]]:
    """Each line with its indent. A set of more than `characters` is named, and not spelt."""
    wording = words_for(trace)
    for line in outline(CallTree(trace)):
        if line.kind == "call":
            yield line.indent, say(wording.log_heading(line.call, characters), ":")
        elif line.kind == "return":
            yield line.indent, maths(spell(trace.steps[line.number].sequence))
        else:
            for text in wording.log_lines(line.number, characters, says_next):
                yield line.indent, text
    yield 0, _mapping(trace)


def _mapping(trace: Trace) -> Formula:
    warning = words(" (not a bijection)") if traits_of(trace).collision else ()
    return maths(f"{spell(trace.input)} ↦ {spell(trace.output)}") + warning


def text_lines(trace: Trace) -> Iterator[str]:
    yield f"p = {spell(trace.p)}, q = {spell(trace.q)}"
    for indent, formula in log_lines(trace, WHOLE):
        yield "│ " * indent + as_text(formula)


def opening_of_log(trace: Trace) -> str:
    """The log as a notebook shows a `Trace`. A long one is cut, and keeps its last line."""
    lines = text_lines(trace)
    shown = list(islice(lines, _LINES_IN_A_NOTEBOOK))
    if next(lines, None):
        shown += [f"… and so on, for {pluralised(trace.length, 'step')} in all"]
        shown += [as_text(_mapping(trace))]
    return "\n".join(shown)
