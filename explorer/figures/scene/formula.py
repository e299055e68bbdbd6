"""Short labels with one level of scripts, kept apart from any one way of setting them."""

import re
from collections.abc import Iterable
from typing import NamedTuple


class Atom(NamedTuple):
    """Mathematics in Unicode, with its letters in italic; or upright words."""

    text: str
    sub: str = ""
    sup: str = ""
    is_words: bool = False
    colour: str = ""
    """A colour that overrides its label's."""
    role: str = ""
    """What it stands for on a page: "mention" and any kind of occurrence, "place" or "code".

    In a caption it may be a "pattern" or a "sequence".
    """
    is_excerpt: bool = False
    """Whether it leaves out entries of a sequence, or says which are shown."""


Formula = tuple[Atom, ...]

_MOST_UNBROKEN = 24
_TEX_MATHS = str.maketrans(
    {
        "φ": r"\phi ",
        "ε": r"\epsilon ",
        "≥": r"\geq ",
        "→": r"\to ",
        "↦": r"\mapsto ",
        "∘": r"\circ ",
        "∪": r"\cup ",
        "⋯": r"\cdots ",
        "∅": r"\emptyset ",
        "…": r"\ldots ",
        "−": "-",
        "′": "'",
        "″": "''",
        "{": r"\{",
        "}": r"\}",
    }
)
_TEX_WORDS = str.maketrans(
    {special: "\\" + special for special in "#$%&_{}"}
    | {"…": r"\dots{}", "°": r"$^\circ$", "–": "--", "’": "'"}
)


def maths(text: object, sub: str = "", sup: str = "") -> Formula:
    return (Atom(str(text), sub, sup),)


def words(text: str) -> Formula:
    return (Atom(text, is_words=True),)


def excerpt_note(text: str) -> Formula:
    """Words such as “entries 1–8 of 60”, or none if the text is empty."""
    return (Atom(text, is_words=True, is_excerpt=bool(text)),)


def spelling(text: str, is_excerpt: bool) -> Formula:
    """The digits of a sequence, or of only some of its entries."""
    return (Atom(text, is_excerpt=is_excerpt),)


def prose(text: str) -> Formula:
    """Words with symbols between dollar signs, such as "a call $φ_{=T}$ seeks $q$"."""
    atoms: Formula = ()
    for index, piece in enumerate(text.replace("'", "’").split("$")):
        symbol, _, script = piece.partition("_")
        atoms += maths(symbol, script[1:-1]) if index % 2 else say(piece)
    return atoms


def say(*parts: str | Formula) -> Formula:
    """Words and formulas, one after another."""
    return sum((words(part) if isinstance(part, str) else part for part in parts if part), ())


def joined(separator: str, formulas: Iterable[Formula]) -> Formula:
    """The formulas, with some words between each and the next."""
    first, *rest = formulas
    return say(first, *(say(separator, each) for each in rest))


def one_and_another(items: list[Formula]) -> Formula:
    """A list such as “1, 3 and 5”."""
    *first, last = items
    return say(joined(", ", first), " and ", last) if first else last


def phi_of(subscript: str, is_inverse: bool = False, colour: str = "") -> Formula:
    return (Atom("φ", subscript, "−1" if is_inverse else "", colour=colour),)


def uncoloured(formula: Formula) -> Formula:
    return tuple(atom._replace(colour="") for atom in formula)


def unbroken_pieces(sequence: str) -> list[str]:
    """A sequence in a caption, cut where a line may break. Cut short, it would read as two."""
    if "," in sequence:
        return re.findall(r"[^,]+,?", sequence)
    return re.findall(r"\d{4}(?=\d{4})|\d+", sequence) if sequence[_MOST_UNBROKEN:] else [sequence]


def as_tex(formula: Formula) -> str:
    """The formula as LaTeX for text mode, which needs no package."""
    tex = "".join(map(_piece_tex, formula)).replace("$$", "")
    return tex.replace(r"=\underline", r"=\nobreak\underline")


def _piece_tex(atom: Atom) -> str:
    if atom.role == "pattern":
        return rf"$\underline{{{atom.text}}}$"
    if atom.role == "sequence":
        return "$" + r"\allowbreak".join(unbroken_pieces(atom.text)) + "$"
    tex = atom.text.translate(_TEX_WORDS) if atom.is_words else f"${_atom_tex(atom)}$"
    if atom.role == "code":
        tex = rf"\textit{{{tex}}}"
    return rf"\textcolor{{wilf-{atom.colour}}}{{{tex}}}" if atom.colour else tex


def _atom_tex(atom: Atom) -> str:
    base, sub, sup = (part.translate(_TEX_MATHS).strip() for part in atom[:3])
    return base + (f"^{{{sup}}}" if sup else "") + (f"_{{{sub}}}" if sub else "")


def as_text(formula: Formula) -> str:
    """The formula as plain text, such as φ⁻¹≥{1,3}."""
    raised = str.maketrans("−1", "⁻¹")
    return "".join(atom.text + atom.sup.translate(raised) + atom.sub for atom in formula)
