"""The LaTeX round TikZ pictures: breaks and overlays, a figure environment, a whole document."""

import re
from math import ceil

_ARTICLE_MM = 121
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
    return _overlays([f"\\noindent\n{picture}" for picture in pictures], r"\par\medskip")


def _overlays(parts: list[str], gap: str = "") -> str:
    """Each part as an overlay in beamer, and elsewhere after `gap`."""
    tex = []
    for number, part in enumerate(parts, 1):
        slides = {1: "-+", len(parts): "+-"}.get(number, "+")
        # French babel makes the colon active.
        overlay = f"beamer:{slides}|handout:{number}|trans:{number}".replace(":", r"\string:")
        tex.append(
            r"\ifdefined\only"
            rf"\edef\wilfwhen{{<{overlay}>}}%"
            "\n"
            rf"\def\wilfnext{{\only<article>{{{gap}}}\expandafter\only\wilfwhen}}%"
            "\n"
            rf"\else\def\wilfnext{{{gap}}}\fi"
            f"\n\\wilfnext{{{part}}}%\n"
        )
    return "".join(tex)


def figure_environments(pictures: list[str], caption: str, label: str, environment: str) -> str:
    """One float for each part, all under one number. In beamer they are overlays."""
    floats = []
    for number, picture in enumerate(pictures, 1):
        ending = rf"\caption{{{caption}}}\label{{{label}}}"
        if number > 1:
            back = r"\addtocounter{figure}{-1}"  # which beamer's overlays do themselves
            ending = rf"\ifdefined\only\only<article>{{{back}}}\else{back}\fi "
            # hyperref needs a name of its own for each.
            ending += rf"\def\theHfigure{{\thefigure.part{number}}} \caption[]{{Continued.}}"
        lines = "\n".join(wrapped(ending, indent=""))
        # A float across two columns can go only at the top of a page, or on its own.
        opening = rf"\begin{{{environment}}}[{'tp' if '*' in environment else 'htbp'}]"
        floats.append(f"{opening}\n\\centering\n{picture}{lines}\n\\end{{{environment}}}")
    return _overlays(floats) if len(floats) > 1 else floats[0] + "\n"


def including(file: str, pages: int, caption: str, label: str, environment: str) -> str:
    """The floats for a PDF, one for each of its pages."""
    options = [f"[page={page}]" for page in range(1, pages + 1)] if pages > 1 else [""]
    pictures = [f"\\includegraphics{each}{{{file}}}\n" for each in options]
    floats = figure_environments(pictures, caption, label, environment)
    return "% Needs \\usepackage{graphicx}.\n" + floats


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


def preamble_for(width_mm: float) -> str:
    """For an article, whose text is widened if it is too narrow for the picture."""
    widening = f"\\usepackage[textwidth={ceil(width_mm)}mm]{{geometry}}\n"
    return "\\usepackage{tikz}\n" + (widening if width_mm > _ARTICLE_MM else "")


def beamer_document(overlays: str, is_wide: bool) -> str:
    frame = f"\\begin{{frame}}\n{overlays}\\end{{frame}}\n"
    return document(frame, "[aspectratio=169]{beamer}" if is_wide else "{beamer}")
