"""A figure’s caption, which explains just the marks that it has, and its alt text."""

from collections.abc import Callable

from explorer.figures.composing import Subject
from explorer.figures.kinds.path import MarkedWord
from explorer.figures.options import Options
from explorer.figures.parts.sentences import mentioned
from explorer.figures.scene.formula import as_tex, as_text, maths
from explorer.figures.scene.shapes import Label, Row, Scene, leaves
from explorer.maths.bijections.traces import LETTERS, Letter, Step
from explorer.maths.bijections.whole import WholeCall
from explorer.maths.words.notation import Word, abbreviated, listed, pluralised, spell

# By the end of a style's name.
_MARKS = {
    "diagonal": "The dashed line is the diagonal.",
    "wanted ring": "The wanted positions are ringed.",
    "extra arc": "A dashed arc marks an extra occurrence.",
    "transient arc": "A dotted arc marks a transient occurrence.",
    "changed entry": "Changed entries are boxed, and an outline gives the old height.",
    "flip axis": "What lies under a run's top was flipped about the horizontal line.",
    "pivot": "A run was turned about the dot.",
    "scan": "The grey band covers the positions scanned.",
    "copy": "An arrow carries a value to the entry that it replaces.",
    "equality": "A dotted line joins the equal entries that called for it.",
    "node": "Each box is a call, in the colour of the pattern that it seeks.",
    "current node": "The current call has the heaviest outline.",
    "ahead node": "Faint calls are still to come.",
    "fold": "What is left out is counted.",
    "set": "Rows hold sequences by their exact set of occurrences, and small numbers are steps.",
    "dot": "Each dot is a sequence, under or over its partner.",
    "change": "Solid arrows are the change.",
    "call": "Dashed arrows are inner calls.",
    "branch": "The steps of a call are indented beneath it.",
}


def tex_caption(subject: Subject, options: Options, scenes: list[Scene]) -> str:
    named = (
        subject.patterns if isinstance(subject, MarkedWord) else {"p": subject.p, "q": subject.q}
    )
    patterns = (
        listed(rf"${name}=\underline{{{spell(each)}}}$" for name, each in named.items())
        if named
        else ""
    )
    opening = _subject(subject, options, lambda word: as_tex(maths(abbreviated(word, 20))))
    names = {
        each.style.name
        for scene in scenes
        for each in leaves(scene.shapes)
        if not isinstance(each, Label | Row)
    }

    def has(mark: str) -> bool:
        return any(name == mark or name.endswith(f" {mark}") for name in names)

    paints = ("shaded", "hatched") if options.look.grey else ("blue", "green")
    shown = [
        f"${name}$ {'are ' * (not index)}{paint}"
        for index, (name, paint) in enumerate(
            (name, paint)
            for name, paint in zip(LETTERS, paints, strict=True)
            if has(f"{name} tint") or has(f"{name} hatch")
        )
    ]
    sentences = [f"{opening}, with {patterns}." if patterns else f"{opening}."]
    sentences += [f"Occurrences of {', and of '.join(shown)}."] if shown else []
    return " ".join(sentences + [text for mark, text in _MARKS.items() if has(mark)])


def alt_text(subject: Subject, options: Options) -> str:
    opening = _subject(subject, options, abbreviated)
    if isinstance(subject, WholeCall):
        return (
            f"{opening}: {subject.straight:,} go straight across, and {subject.zigzags:,} zigzag."
        )
    if isinstance(subject, MarkedWord):
        return f"{opening}{_occurrences(subject.step, subject.patterns)}."
    if options.figure == "step":
        step = subject.steps[options.step]
        where = _occurrences(step, {"p": subject.p, "q": subject.q})
        return f"{opening}: the lattice path of {abbreviated(step.sequence)}{where}."
    return (
        f"{opening}. With p = {spell(subject.p)} and q = {spell(subject.q)}, the image "
        f"{abbreviated(subject.output)} is reached in {pluralised(subject.length, 'step')}."
    )


def _occurrences(step: Step, patterns: dict[Letter, Word]) -> str:
    places = [
        f"{name} = {spell(each)} "
        + (f"at {as_text(mentioned(name, step.at(name)))}" if step.at(name) else "nowhere")
        for name, each in patterns.items()
    ]
    return f", which has {', and '.join(places)}" if places else ""


def _subject(subject: Subject, options: Options, spelling: Callable[[Word], str]) -> str:
    if isinstance(subject, WholeCall):
        return f"One call of the recursive map on every sequence of length {subject.size}"
    if isinstance(subject, MarkedWord):
        return f"The lattice path of {spelling(subject.word)}"
    if options.figure == "copies":
        return f"Algorithm 1 applied twice to {spelling(subject.input)}"
    steps = {"all": "The steps", "outer": "The outermost steps", "ends": "The input and image"}.get(
        options.steps, f"Steps {options.steps.replace(',', ', ').replace('-', ' to ')}"
    )
    what = {
        "step": f"Step {options.step}",
        "calls": f"The calls, at step {options.step}," if options.step else "The calls",
        "matching": f"The call open at step {options.step}"
        if options.step
        else "The outermost call",
    }.get(options.figure, steps)
    return f"{what} of the {subject.method} map on {spelling(subject.input)}"
