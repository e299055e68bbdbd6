"""The sentences of a legend, which explains just the marks that a figure has."""

from explorer.figures.scene.formula import Formula, joined, maths, say
from explorer.figures.wording.steps import words_for
from explorer.maths.bijections.traces import LETTERS, Trace

# By the end of a style's name.
_MARKS = {
    "diagonal": "The slanting dashed line is the diagonal.",
    "break": "Two strokes mark entries that are left out, and heights may then show only order.",
    "extra arc": "A dashed arc marks an extra occurrence, which has yet to be undone.",
    "transient arc": "A dotted arc marks a transient occurrence.",
    "changed entry": "Changed entries are boxed; a thin line leads from the heavy new height "
    "to the old.",
    "flip axis": "The entries that changed in a run were reflected about the horizontal line.",
    "pivot": "A dot with an arrow round it is the centre of a half-turn.",
    "band edge": "A dashed box holds a band of the run as it stood before its half-turn.",
    "scan": "The grey band covers the positions scanned.",
    "copy": "An arrow carries a value to the entry that it replaces.",
    "register": "The box marked last holds the value that the step before overwrote.",
}


def marks_legend(marks: set[str], is_grey: bool) -> list[str]:
    sentences = _occurrences(marks, is_grey)
    if {"axis", "ε"} <= marks:
        sentences.insert(0, "Under a path are its entries $ε$ and their positions $i$.")
    return sentences + [sentence for mark, sentence in _MARKS.items() if mark in marks]


def rings_legend(trace: Trace, marks: set[str]) -> list[str]:
    if "wanted ring" not in marks:
        return []
    return [f"The ringed positions are {words_for(trace).rings}."]


def sets_legend(marks: set[str], letter_means: str) -> list[str]:
    """The sentences that explain T∪{9} and T(7). `letter_means` says which set that T is."""
    sentences = {
        "∪": f"Before $∪$, a letter stands for {letter_means}.",
        "T(": "$T(k)$ is the set found at step $k$.",
    }
    return [sentence for mark, sentence in sentences.items() if mark in marks]


def sets_footnote(marks: set[str], sets_in_a_call: int) -> Formula:
    """The same in a few words, for the foot of a picture."""
    notes = []
    if "∪" in marks and sets_in_a_call > 1:
        notes.append(say(maths("S,T"), ": the caller’s sets"))
    elif "∪" in marks:
        notes.append(say(maths("T"), ": the caller’s set"))
    if "T(" in marks:
        notes.append(say(maths("T(k)"), ": found at step ", maths("k")))
    return joined("; ", notes) if notes else ()


def _occurrences(marks: set[str], is_grey: bool) -> list[str]:
    paints = ("shaded", "hatched") if is_grey else ("blue", "green")
    clauses: list[str] = []
    for letter, paint, bars in zip(LETTERS, paints, ("a single bar", "a double bar"), strict=True):
        if {f"{letter} tint", f"{letter} hatch"} & marks:
            clause = f"${letter}$ {paint}" if clauses else f"${letter}$ are {paint}"
            clauses.append(f"{clause}, with {bars} beneath" if f"{letter} bar" in marks else clause)
    if not clauses:
        return []
    sentence = f"Occurrences of {', and of '.join(clauses)}"
    if "overlap" in marks:
        how = "the tints mix" if "pq overlap" in marks else "the tint deepens"
        sentence += f"; where they overlap {how}"
    if {"p bar", "q bar"} & marks:
        sentence += ". One bar may span several"
    return [f"{sentence}."]


def maps_legend(trace: Trace, marks: set[str]) -> list[str]:
    return words_for(trace).legend(marks)
