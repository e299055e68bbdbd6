"""The sentences of a caption that explain just the marks that a figure has, in LaTeX."""

from explorer.figures.scene.shapes import Label, Row, Scene, leaves
from explorer.maths.bijections.traces import LETTERS

# By the end of a style's name.
_MARKS = {
    "diagonal": "The slanting dashed line is the diagonal.",
    "break": "Two strokes mark entries that are left out, and heights may then show only order.",
    "wanted ring": "The positions at which the sought pattern is wanted are ringed.",
    "extra arc": "A dashed arc marks an extra occurrence.",
    "transient arc": "A dotted arc marks a transient occurrence.",
    "changed entry": "Changed entries are boxed, and an outline gives the old height.",
    "flip axis": "What lies under a run's top was flipped about the horizontal line.",
    "pivot": "A dot with an arrow round it is the centre of a half-turn.",
    "band edge": "Each boxed band of the run turned in place.",
    "scan": "The grey band covers the positions scanned.",
    "copy": "An arrow carries a value to the entry that it replaces.",
    "register": "Its box holds the value last overwritten.",
}
# By a piece of a label.
_NAMES = {
    "∪": r"Before $\cup$, $T$ stands for the caller's set.",
    "T(": "$T(k)$ is the set found at step $k$.",
}


def style_names(scenes: list[Scene]) -> set[str]:
    """With every ending of each, so that "node" stands for any node."""
    shapes = (each for scene in scenes for each in leaves(scene.shapes))
    names = {each.style.name for each in shapes if not isinstance(each, Label | Row)}
    return {name.split(" ", k)[-1] for name in names for k in range(name.count(" ") + 1)}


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
    mixed = "; where they overlap the tints mix" if "pq overlap" in marks else ""
    sentences = [f"Occurrences of {', and of '.join(clauses)}{mixed}."] if shown else []
    labels = (each for scene in scenes for each in leaves(scene.shapes) if isinstance(each, Label))
    text = "".join(atom.text + atom.sub for label in labels for atom in label.formula)
    sentences += [sentence for mark, sentence in _MARKS.items() if mark in marks]
    return sentences + [sentence for piece, sentence in _NAMES.items() if piece in text]
