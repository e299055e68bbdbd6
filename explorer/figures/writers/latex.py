"""The LaTeX round TikZ pictures: breaks and overlays, a figure environment, a whole document."""

from textwrap import wrap

_LINE_LENGTH = 92


def wrapped(tex: str, indent: str = "  ") -> list[str]:
    """Broken only at spaces, where a line's end means the same to TeX."""
    return wrap(
        tex, _LINE_LENGTH, subsequent_indent=indent, break_long_words=False, break_on_hyphens=False
    )


def one_after_another(pictures: list[str]) -> str:
    """Overlays of one frame in beamer, and elsewhere paragraphs, between which a page may break."""
    if len(pictures) == 1:
        return "\\noindent\n" + pictures[0]
    return "".join(
        rf"\ifdefined\only\def\wilfnext{{\only<{number}>}}\else\def\wilfnext{{\par\medskip}}\fi"
        f"\n\\wilfnext{{\\noindent\n{picture}}}%\n"
        for number, picture in enumerate(pictures, 1)
    )


def figure_environments(pictures: list[str], caption: str, label: str) -> str:
    """One float for each part, all under one number."""
    floats = []
    for number, picture in enumerate(pictures, 1):
        ending = rf"\caption{{{caption}}}\label{{{label}}}"
        if number > 1:
            ending = r"\addtocounter{figure}{-1}"
            ending += rf"\caption[]{{Continued, part {number} of {len(pictures)}.}}"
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


def document(body: str, kind: str = "article", preamble: str = "\\usepackage{tikz}\n") -> str:
    return f"\\documentclass{{{kind}}}\n{preamble}\\begin{{document}}\n{body}\\end{{document}}\n"


def beamer_document(overlays: str) -> str:
    return document(f"\\begin{{frame}}\n{overlays}\\end{{frame}}\n", "beamer")
