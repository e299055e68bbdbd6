"""The `log` figure: the trace as indented lines in the paper's notation, as plain text or LaTeX."""

import re
from collections.abc import Iterator
from typing import ClassVar, final

from explorer.figures.addresses import Links
from explorer.figures.formats import TEX
from explorer.figures.kinds.kind import Document
from explorer.figures.limits import FigureLimits
from explorer.figures.scene.formula import Formula, as_tex, as_text, uncoloured
from explorer.figures.wording.captions import Wording
from explorer.figures.wording.log import log_lines
from explorer.figures.writers.latex import commented, document, wrapped
from explorer.maths.bijections.traces import Trace
from explorer.maths.errors import NotApplicableError, Progress
from explorer.maths.words.notation import spell

_UNBROKEN_LENGTH = 20
_LONGEST_SUBSCRIPT = 24
_PIECE_CHARACTERS = 200
_BOX_CHARACTERS = 240
# However deep the trace, the bars take no more than this share of a line.
_BARS_SHARE = 0.35
_UNBROKEN = re.compile(r"(?:\d{10}|(?:\d{1,9},){1,3})(?=\d)")
_COST_OF_A_LINE = 5
_COST_OF_AN_ENTRY = 0.25


@final
class Log(Document):
    name = "log"
    label = "Steps as LaTeX text"
    formats = (TEX,)
    takes = ("document",)
    is_rare = True
    sample: ClassVar = {"figure": "tree", "steps": "1-5", "look": "plain", "colour": "grey"}

    def check(self, limits: FigureLimits) -> None:
        if self.asked.steps != "all":
            raise NotApplicableError("The log always has every step. For some, use figure=tree.")

    def cost(self) -> int:
        line = _COST_OF_A_LINE + _COST_OF_AN_ENTRY * len(self.subject.input)
        return int(len(self.subject.steps) * line)

    def text(self, links: Links, progress: Progress) -> Iterator[bytes]:
        whole = document("\0", preamble="") if self.options.document else "\0"
        opening, closing = whole.split("\0")
        yield commented(opening, self.wording().title, links.page, links.file)
        yield from (f"{line}\n".encode() for line in _tex_lines(self.subject))
        yield closing.encode()

    def wording(self) -> Wording:
        return Wording.of_trace("The log", self.subject)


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
        # With no free glue at its end, a line that must wrap does so evenly, and leaves no stub.
        r"\def\wilfline{\raggedright\rightskip0pt plus\hsize\parfillskip0pt\hangindent1.5em",
        r"  \spaceskip\fontdimen2\font\thickmuskip5mu\medmuskip4mu",
        r"  \lineskiplimit2pt\lineskip2pt\strut}",
        # Tall enough for a subscript to clear the superscript under it.
        r"\def\wilfstrut{\vrule width0pt height.8\baselineskip depth.5\baselineskip}",
        r"\setlength{\lineskip}{0pt}\setlength{\parskip}{0pt}",
        patterns + r"\strut\par",
    ]
    is_long = len(spell(trace.input)) > _UNBROKEN_LENGTH
    logged = log_lines(trace, _LONGEST_SUBSCRIPT, says_next=True)
    for indent, formula, is_rest in ((k, *piece) for k, line in logged for piece in _boxes(line)):
        text = (r"\hspace*{1.5em}" if is_rest else "") + as_tex(uncoloured(formula))
        if is_long:
            text = _UNBROKEN.sub(lambda run: run[0] + r"\allowbreak ", text)
        width = rf"\dimexpr\linewidth-{indent}\wilfindent\relax"
        strut = r"\wilfstrut " if any(atom.sub for atom in formula) else r"\strut "
        box = rf"\parbox[t]{{{width}}}{{\wilfline {strut}{text}{strut}}}"
        line = rf"\leavevmode\hbox{{\count255={indent} \wilfbars{box}}}\par"
        yield "\n".join(wrapped(line))
    yield r"\end{flushleft}"


def _boxes(line: Formula) -> list[tuple[Formula, bool]]:
    """A long line as several TeX boxes, since a page cannot break inside one.

    Each box comes with whether it continues the one before.
    """
    boxes: list[Formula] = [()]
    for atom in line:
        for text in re.findall(
            rf".{{1,{_PIECE_CHARACTERS}}}(?:,|$)|.{{{_PIECE_CHARACTERS}}}", atom.text
        ):
            if len(as_text(boxes[-1])) + len(text) > _BOX_CHARACTERS:
                boxes.append(())
            boxes[-1] += (atom._replace(text=text),)
    return [(box, index > 0) for index, box in enumerate(boxes)]
