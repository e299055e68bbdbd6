"""Which marks a figure has, so that its words can speak of just those."""

from explorer.figures.scene.formula import Atom
from explorer.figures.scene.shapes import Label, Row, Scene, leaves


def marks_of(scenes: list[Scene]) -> set[str]:
    """The names of the styles that are drawn, and their endings, such as "node".

    With them come "excerpt" if entries are left out, and the notation in use: "≥" and "−1" on a φ,
    "∪" and "T(" for sets that are named, "↦" and "ε".
    """
    names: set[str] = set()
    atoms: set[Atom] = set()
    for shape in (each for scene in scenes for each in leaves(scene.shapes)):
        if isinstance(shape, Label):
            atoms.update(shape.formula)
        elif not isinstance(shape, Row):
            names.add(shape.style.name)
    marks = {name.split(" ", k)[-1] for name in names for k in range(name.count(" ") + 1)}
    for atom in atoms:
        symbols = "" if atom.is_words else atom.text + atom.sub
        marks |= {
            atom.sub[:1],
            atom.sup,
            *(each for each in ("∪", "T(", "↦", "ε") if each in symbols),
        }
    if "break" in marks or any(atom.is_excerpt for atom in atoms):
        marks.add("excerpt")
    return marks
