"""Short labels with one level of scripts, kept apart from any one way of setting them."""

from typing import NamedTuple


class Atom(NamedTuple):
    """Mathematics in Unicode, with its letters in italic; or upright words."""

    text: str
    sub: str = ""
    sup: str = ""
    is_words: bool = False
    colour: str = ""
    """In place of its label's."""
    role: str = ""
    """What it stands for on a page: "mention" and any kind of occurrence, "place" or "code"."""


Formula = tuple[Atom, ...]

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
    | {"…": r"\dots{}", "°": r"$^\circ$", "–": "--"}
)


def maths(text: object, sub: str = "", sup: str = "") -> Formula:
    return (Atom(str(text), sub, sup),)


def words(text: str) -> Formula:
    return (Atom(text, is_words=True),)


def say(*parts: str | Formula) -> Formula:
    """Words and formulas, one after another."""
    return sum((words(part) if isinstance(part, str) else part for part in parts if part), ())


def uncoloured(formula: Formula) -> Formula:
    return tuple(atom._replace(colour="") for atom in formula)


def as_tex(formula: Formula) -> str:
    """For LaTeX's text mode, with no package."""
    return "".join(map(_piece_tex, formula)).replace("$$", "")


def _piece_tex(atom: Atom) -> str:
    tex = atom.text.translate(_TEX_WORDS) if atom.is_words else f"${_atom_tex(atom)}$"
    return rf"\textcolor{{wilf-{atom.colour}}}{{{tex}}}" if atom.colour else tex


def _atom_tex(atom: Atom) -> str:
    base, sub, sup = (part.translate(_TEX_MATHS).strip() for part in atom[:3])
    return base + (f"^{{{sup}}}" if sup else "") + (f"_{{{sub}}}" if sub else "")


def as_text(formula: Formula) -> str:
    """For plain text, as in φ⁻¹≥{1,3}."""
    raised = str.maketrans("−1", "⁻¹")
    return "".join(atom.text + atom.sup.translate(raised) + atom.sub for atom in formula)
