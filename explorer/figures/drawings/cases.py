"""The three cases of Algorithm 1, each as one occurrence before and after its copy."""

from functools import partial
from typing import NamedTuple

from explorer.figures.drawings.look import Look
from explorer.figures.drawings.paths import lattice
from explorer.figures.drawings.paths.scale import ENTRY_BASELINE, FOOT_DEPTH, Scale, scale_for
from explorer.figures.drawings.paths.step_marks import Moment, over_marks
from explorer.figures.scene import styles
from explorer.figures.scene.flow import even_lines_of, words_of
from explorer.figures.scene.formula import Formula, as_text, maths, say
from explorer.figures.scene.shapes import (
    Box,
    Group,
    Hatch,
    Label,
    Lines,
    Room,
    Scene,
    Shape,
    cropped,
    segment,
)
from explorer.figures.wording.phrases import LAST, pattern_letter
from explorer.maths.bijections.cases import Case
from explorer.maths.bijections.traces import LETTERS, Step
from explorer.maths.words.notation import spell

_GAP = 1.7
"""Between the two paths."""
_WIDEST_SLOT = 7
"""For one case, in the figure of all three."""
_HEADROOM = 1.4
"""Above the tallest column, for the arrow."""


class CaseWords(NamedTuple):
    name: Formula
    """Such as “original p”."""
    action: Formula
    """Such as “the third entry copies the second”."""


def case_words(case: Case) -> CaseWords:
    step, ordinals = case.after, ("first", "second", "third", "fourth")
    assert step.copy
    entry = f"the {ordinals[step.copy.target - 1]} entry "
    if step.is_transient:
        return CaseWords(
            say("transient ", pattern_letter(step.acted_on)), say(entry, "copies ", LAST)
        )
    return CaseWords(
        say("original ", pattern_letter(step.acted_on)),
        say(entry, f"copies the {ordinals[step.copy.source - 1]}"),
    )


def case_picture(case: Case, look: Look) -> Scene:
    """The path before, an arrow, and the path after. All cases are of one width."""
    scale = scale_for(case, len(case.before.sequence))._replace(is_under_diagonal=False)
    width, (before, after) = scale.x(scale.right), _before_and_after(case, scale, look)
    shapes: list[Shape] = [
        Group("before", before),
        segment(styles.BECOMES, (width + 0.4, 0.6), (width + _GAP - 0.4, 0.6)),
        Group("after", after, (width + _GAP, 0)),
    ]
    box = Box(-0.1, ENTRY_BASELINE - 0.3, 2 * width + _GAP + 0.1, scale.y(scale.top) + _HEADROOM)
    name = as_text(case_words(case).name)
    title = f"The {name}: {spell(case.before.sequence)} becomes {spell(case.after.sequence)}"
    return Scene(look.least.raised(shapes), box, title)


def cases_figure(cases: list[Case], look: Look, room: Room) -> Scene:
    """The cases side by side. Each has its name, the paths before and after, and its rule."""
    slot = min((room.width - 0.2) / len(cases), _WIDEST_SLOT)
    measure = partial(look.least.width, type=styles.NOTE)
    said = list(map(case_words, cases))
    rules = [even_lines_of(words_of(each.action), measure, slot - 0.4) for each in said]
    leading = 1.3 * look.least.size(styles.NOTE)
    scale = scale_for([step for case in cases for step in case], len(cases[0].before.sequence))
    # All but the two plots and the rules: the name, two rows of entries, the arrows and margins.
    plot = (room.height - 5.7 - leading * max(map(len, rules))) / 2
    cell = min((slot - 1.3) / scale.right, 1)
    scale = scale._replace(cell=cell, tallest=max(plot, 0.8), is_under_diagonal=False)
    middle, top = scale.x(scale.right) / 2, scale.y(scale.top)
    drop = top + _HEADROOM + 1.8
    columns: list[Shape] = []
    for index, (case, name, rule) in enumerate(zip(cases, said, rules, strict=True)):
        before, after = _before_and_after(case, scale, look)
        shapes: list[Shape] = [
            Label(styles.TEXT, (middle, top + 0.5), name.name),
            Group("before", before + _letter(case.before)),
            segment(styles.BECOMES, (middle, -1.1), (middle, -1.75)),
            Group("after", after + _letter(case.after), (0, -drop)),
        ]
        shapes += [
            Label(styles.NOTE, (middle, -drop - 0.9 - leading * row), line)
            for row, line in enumerate(rule, 1)
        ]
        columns.append(Group("case", shapes, (index * slot, 0), as_text(name.name)))
    return cropped(look.least.raised(columns))


def _letter(step: Step) -> list[Shape]:
    """The name of the pattern that the entries are, if any, to the left of them."""
    at = -0.35, ENTRY_BASELINE
    return [Label(styles.LETTER[each], at, maths(each)) for each in LETTERS if step.at(each)]


def _before_and_after(case: Case, scale: Scale, look: Look) -> tuple[list[Shape], list[Shape]]:
    marks = over_marks(Moment(case.after, case.before.sequence, shows_copy=True), scale, look)
    return _path(case.before, scale, look, []), _path(case.after, scale, look, marks)


def _path(step: Step, scale: Scale, look: Look, marks: list[Shape]) -> list[Shape]:
    """The occurrence's path over its entries, tinted as the pattern that it is, if any."""
    outline = lattice.area(lattice.skyline(step.sequence, scale.columns, scale), -FOOT_DEPTH)
    letter = next((each for each in LETTERS if step.at(each)), None)
    fill: Shape = Lines(styles.TINT[letter] if letter else styles.BODY, [outline], closed=True)
    if look.grey and letter == "q":
        fill = Hatch(styles.HATCH, outline)
    line, entries = (
        lattice.line(step.sequence, scale),
        lattice.entry_row(step.sequence, scale, look),
    )
    return [fill, line, *marks, entries]
