"""The trace as indented lines in the paper's notation, as plain text or LaTeX."""

import re
from collections.abc import Iterator
from textwrap import wrap

from explorer.figures.parts.naming import call_name, found, step_name
from explorer.figures.scene.formula import Formula, as_tex, as_text, maths, words
from explorer.maths.bijections.calls import CallTree, outline
from explorer.maths.bijections.methods import traits_of
from explorer.maths.bijections.traces import Trace
from explorer.maths.words.notation import spell

_UNBROKEN_LENGTH = 40


def log_text(trace: Trace) -> bytes:
    heading = f"p = {spell(trace.p)}, q = {spell(trace.q)}"
    lines = ("│ " * indent + as_text(formula) for indent, formula in _lines(trace))
    return ("\n".join([heading, *lines]) + "\n").encode()


def log_tex(trace: Trace) -> str:
    """A flushleft environment that needs no package and can break across pages."""
    patterns = rf"$p=\underline{{{spell(trace.p)}}}$, $q=\underline{{{spell(trace.q)}}}$"
    lines = (r"\wilfbar " * indent + as_tex(formula) for indent, formula in _lines(trace))
    if len(spell(trace.input)) > _UNBROKEN_LENGTH:
        lines = (_breakable(line) for line in lines)
    return (
        "\\begin{flushleft}\n\\setlength{\\lineskip}{0pt}\n"
        r"\newcommand{\wilfbar}{\leavevmode\hspace*{0.3em}\vrule\strut\hspace*{0.9em}}"
        "\n" + " \\\\\n".join([patterns, *lines]) + "\n\\end{flushleft}\n"
    )


def log_document(log: str) -> str:
    return f"\\documentclass{{article}}\n\\begin{{document}}\n{log}\\end{{document}}\n"


def _breakable(line: str) -> str:
    """TeX will not break a long sequence unless it is told where it may."""
    line = re.sub(r"(\d{10}(?=\d)|,(?=\d))", r"\1\\allowbreak ", line)
    return "\n  ".join(wrap(line, 92, break_long_words=False, break_on_hyphens=False))


def _lines(trace: Trace) -> Iterator[tuple[int, Formula]]:
    for line in outline(CallTree(trace)):
        step = trace.steps[line.number]
        sequence = spell(step.sequence)
        if line.kind == "call":
            yield line.indent, call_name(trace, line.call) + maths(f"({sequence})") + words(":")
        elif line.kind == "return":
            yield line.indent, maths(sequence)
        else:
            yield line.indent, _application(trace, line.number)
            if step.sought:
                verdict = ": too many" if step.extra else ": as wanted"
                yield line.indent, found(step) + words(verdict)
    warning = () if traits_of(trace).is_bijection else words(" (not a bijection)")
    yield 0, maths(f"{spell(trace.input)} ↦ {spell(trace.output)}") + warning


def _application(trace: Trace, number: int) -> Formula:
    name, step = step_name(trace, number), trace.steps[number]
    if traits_of(trace).has_calls:
        return name + maths(f"({spell(trace.steps[number - 1].sequence)}) = {spell(step.sequence)}")
    register = words(", and ") + found(step) if step.copy else ()
    return name + words(" gives ") + maths(spell(step.sequence)) + register
