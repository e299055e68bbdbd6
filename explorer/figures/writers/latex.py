"""The LaTeX round TikZ pictures: breaks and overlays, a figure environment, a whole document."""

import re

_LINE = re.compile(r"(\S(?:.{0,89}\S|\S*))(?: +|$)")
_ASCII = str.maketrans(
    {
        "∅": "{}",
        "…": "...",
        "’": "'",
        "φ": "phi",
        "⁻": "^-",
        "¹": "1",
        "∪": " u ",
        "′": "'",
        "–": "-",
    }
)


def wrapped(tex: str, indent: str = "  ") -> list[str]:
    """Short lines of source, broken only at spaces, where a line's end means the same to TeX."""
    # textwrap is far slower, and a log has millions of spaces.
    first, *rest = _LINE.findall(tex)
    return [first, *(indent + line for line in rest)]


def commented(tex: str, *remarks: str) -> bytes:
    comments = "".join(f"% {line}\n" for remark in remarks for line in remark.splitlines())
    return (in_ascii(comments) + tex).encode()


def in_ascii(comment: str) -> str:
    return comment.translate(_ASCII)


def one_after_another(pictures: list[str]) -> str:
    """Overlays of one frame in beamer, and elsewhere paragraphs, between which a page may break.

    The overlays count on from where the frame stands, and a handout has a page for each. The first
    is there from the start and the last to the end, so that nothing round them moves.
    """
    if len(pictures) == 1:
        return "\\noindent\n" + pictures[0]
    parts = []
    for number, picture in enumerate(pictures, 1):
        slides = {1: "-+", len(pictures): "+-"}.get(number, "+")
        # French babel makes the colon active.
        overlay = f"beamer:{slides}|handout:{number}|trans:{number}".replace(":", r"\string:")
        parts.append(
            r"\ifdefined\only"
            rf"\edef\wilfwhen{{<{overlay}>}}%"
            "\n"
            r"\def\wilfnext{\only<article>{\par\medskip}\expandafter\only\wilfwhen}%"
            "\n"
            r"\else\def\wilfnext{\par\medskip}\fi"
            f"\n\\wilfnext{{\\noindent\n{picture}}}%\n"
        )
    return "".join(parts)


def figure_environments(pictures: list[str], caption: str, label: str) -> str:
    """One float for each part, all under one number."""
    floats, parts = [], len(pictures)
    for number, picture in enumerate(pictures, 1):
        sequel = f" Part 1 of {parts}." if parts > 1 else ""
        ending = rf"\caption{{{caption}{sequel}}}\label{{{label}}}"
        if number > 1:
            # hyperref needs a name of its own for each.
            ending = rf"\addtocounter{{figure}}{{-1}}\def\theHfigure{{\thefigure.part{number}}} "
            ending += rf"\caption[]{{Continued, part {number} of {parts}.}}"
        lines = "\n".join(wrapped(ending, indent=""))
        floats.append(f"\\begin{{figure}}[htbp]\n\\centering\n{picture}{lines}\n\\end{{figure}}\n")
    return "".join(floats)


def cropped_document(pictures: list[str]) -> str:
    """A document whose pages are the pictures. It does without standalone.cls."""
    pages = "".join(
        rf"""\begin{{lrbox}}\wilffigure
{picture}\end{{lrbox}}
\pdfpagewidth=\wd\wilffigure
\pdfpageheight=\dimexpr\ht\wilffigure+\dp\wilffigure\relax
\shipout\box\wilffigure
"""
        for picture in pictures
    )
    setup = r"""\newsavebox\wilffigure
\ifdefined\pdfpagewidth\else\let\pdfpagewidth\pagewidth\let\pdfpageheight\pageheight\fi
\hoffset=-1in \voffset=-1in
"""
    return document(setup + pages)


def document(body: str, kind: str = "{article}", preamble: str = "\\usepackage{tikz}\n") -> str:
    return f"\\documentclass{kind}\n{preamble}\\begin{{document}}\n{body}\\end{{document}}\n"


def beamer_document(overlays: str, is_wide: bool) -> str:
    frame = f"\\begin{{frame}}\n{overlays}\\end{{frame}}\n"
    return document(frame, "[aspectratio=169]{beamer}" if is_wide else "{beamer}")
