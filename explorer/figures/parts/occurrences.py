"""Occurrences on a lattice path: tinted columns, and an arc with a letter beneath them."""

from explorer.figures.parts.lattice import area, skyline
from explorer.figures.parts.scale import (
    FOOT_DEPTH,
    POSITION_BASELINE,
    Look,
    Occurrence,
    Scale,
    arrange,
)
from explorer.figures.scene import styles
from explorer.figures.scene.formula import maths, words
from explorer.figures.scene.shapes import Box, Group, Hatch, Label, Lines, Shape, parabola
from explorer.maths.bijections.traces import Step

ROW_PITCH = 1.05
_ARC_DEPTH, _ARC_INSET = 0.32, 0.12
_LETTER_DROP = 0.77


def arcs_top(look: Look) -> float:
    return POSITION_BASELINE - 0.27 if look.labelled else -0.3


def role_of(step: Step, occurrence: Occurrence) -> str:
    """One of wanted, extra, transient and plain."""
    if step.copy and occurrence.position in step.copy.transient:
        return "transient"
    if occurrence.letter != step.sought:
        return "plain"
    return "wanted" if occurrence.position in step.wanted else "extra"


def highlights(step: Step, scale: Scale, look: Look) -> list[Shape]:
    return [
        _highlight(step, occurrence, scale, look)
        for occurrence in arrange(step, scale.pattern_length)
        if scale.within(occurrence.position, scale.columns)
    ]


def _highlight(step: Step, occurrence: Occurrence, scale: Scale, look: Look) -> Group:
    letter, position, row = occurrence
    role = role_of(step, occurrence) if look.labelled else "plain"
    columns, plotted = (scale.within(position, each) for each in (scale.columns, scale.plotted))
    outline = skyline(step.sequence, plotted, scale)
    # The foot shows that an entry of height 0 belongs to the occurrence too.
    foot = Box(columns.start - 1, -FOOT_DEPTH, columns.stop - 1, 0)
    shapes: list[Shape]
    if look.grey and letter == "q":
        shapes = [Hatch(styles.HATCH, area(outline, -FOOT_DEPTH))]
    else:
        shapes = [Lines(styles.TINT[letter], [area(outline)], closed=True)] if plotted else []
        shapes.append(Lines(styles.FOOT[letter], [foot.corners], closed=True))
    # Without a grid, these let the columns of a level run be counted.
    joins = zip(outline[1:-1:2], outline[2::2], strict=True)
    seams = [[(x, 0.0), (x, min(a, b))] for (x, a), (_, b) in joins if min(a, b) > 0]
    if seams and not look.grid:
        shapes.append(Lines(styles.SEAM[letter], seams))
    return Group(
        "occurrence",
        shapes + _arc(occurrence, role, scale, arcs_top(look) - row * ROW_PITCH),
        title=f"{'' if role == 'plain' else role} {letter} at {position}".strip(),
        data={"pattern": letter, "position": position, "role": role, "row": row},
    )


def _arc(occurrence: Occurrence, role: str, scale: Scale, top: float) -> list[Shape]:
    """The part of the arc that lies within the drawn columns, and its letter."""
    letter, position, _ = occurrence
    half = scale.pattern_length / 2 - _ARC_INSET
    centre = position - 1 + scale.pattern_length / 2
    start, end = max(centre - half, scale.left), min(centre + half, scale.right)

    def height(a: float, b: float) -> float:
        # With a = b, a point of the parabola; otherwise the control point between two.
        return top - _ARC_DEPTH * (1 - (a - centre) * (b - centre) / half**2)

    middle = (start + end) / 2
    points = (start, height(start, start)), (middle, height(start, end)), (end, height(end, end))
    is_named = role in ("extra", "transient") and end - start > 2.5
    name = words(f"{role} ") + maths(letter) if is_named else maths(letter)
    return [
        parabola(styles.ARC[letter, role], *points),
        Label(styles.LETTER[letter], (middle, top - _LETTER_DROP), name),
    ]
