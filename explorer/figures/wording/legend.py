"""The sentences of a caption that explain just the marks that a figure has, in LaTeX."""

from collections.abc import Iterator

from explorer.figures.scene.formula import Atom
from explorer.figures.scene.shapes import Label, Row, Scene, leaves
from explorer.maths.bijections.traces import LETTERS

# By the end of a style's name.
_MARKS = {
    "diagonal": "The slanting dashed line is the diagonal.",
    "break": "Two strokes mark entries that are left out, and heights may then show only order.",
    "wanted ring": "The positions at which the change should leave its new pattern are ringed.",
    "extra arc": "A dashed arc marks an extra occurrence, which has yet to be undone.",
    "transient arc": "A dotted arc marks a transient occurrence.",
    "changed entry": "Changed entries are boxed; a thin outline leads from the heavy new height "
    "to the old.",
    "flip axis": "What lies under a run's top was flipped about the horizontal line.",
    "pivot": "A dot with an arrow round it is the centre of a half-turn.",
    "band edge": "Each boxed band of the run turned in place.",
    "scan": "The grey band covers the positions scanned.",
    "copy": "An arrow carries a value to the entry that it replaces.",
    "register": r"\emph{Last} is the value that the step before overwrote.",
}
# By a piece of a label.
_NAMES = {
    "∪": r"Before $\cup$, $T$ stands for the caller's set.",
    "T(": "$T(k)$ is the set found at step $k$.",
}


def style_names(scenes: list[Scene]) -> set[str]:
    """With every ending of each, so that "node" stands for any node, and the maps' scripts."""
    shapes = (each for scene in scenes for each in leaves(scene.shapes))
    names = {each.style.name for each in shapes if not isinstance(each, Label | Row)}
    endings = {name.split(" ", k)[-1] for name in names for k in range(name.count(" ") + 1)}
    return endings | {mark for atom in _atoms(scenes) for mark in (atom.sub[:1], atom.sup)}


def _atoms(scenes: list[Scene]) -> Iterator[Atom]:
    shapes = (each for scene in scenes for each in leaves(scene.shapes))
    return (atom for each in shapes if isinstance(each, Label) for atom in each.formula)


def legend(scenes: list[Scene], is_grey: bool) -> list[str]:
    marks = style_names(scenes)
    paints = ("shaded", "hatched") if is_grey else ("blue", "green")
    shown = [
        (letter, paint + (f", with {bars} beneath" if f"{letter} bar" in marks else ""))
        for letter, paint, bars in zip(
            LETTERS, paints, ("a single bar", "a double bar"), strict=True
        )
        if {f"{letter} tint", f"{letter} hatch"} & marks
    ]
    clauses = [f"${letter}$ {'are ' * (not k)}{paint}" for k, (letter, paint) in enumerate(shown)]
    overlaps = {"pq overlap": "the tints mix", "overlap": "the tint deepens"}
    mixed = next((f"; where they overlap {how}" for k, how in overlaps.items() if k in marks), "")
    mixed += ". One bar may span several" * bool({"p bar", "q bar"} & marks)
    sentences = [f"Occurrences of {', and of '.join(clauses)}{mixed}."] if shown else []
    text = "".join(atom.text + atom.sub for atom in _atoms(scenes))
    if "axis" in marks and "ε" in text:
        sentences.insert(0, r"Under a path are its entries $\epsilon$ and their positions $i$.")
    sentences += [sentence for mark, sentence in _MARKS.items() if mark in marks]
    return sentences + [sentence for piece, sentence in _NAMES.items() if piece in text]
