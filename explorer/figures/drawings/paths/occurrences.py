"""Occurrences on a lattice path: tinted columns, and an arc with a letter beneath them."""

from collections import defaultdict
from collections.abc import Callable
from functools import lru_cache

from explorer.figures.drawings.look import Look
from explorer.figures.drawings.paths.lattice import area, skyline
from explorer.figures.drawings.paths.scale import FOOT_DEPTH, Occurrence, Scale, arrange
from explorer.figures.scene import styles
from explorer.figures.scene.formula import maths, words
from explorer.figures.scene.shapes import Box, Group, Hatch, Label, Lines, Point, Shape, parabola
from explorer.figures.scene.styles import Style
from explorer.maths.bijections.traces import LETTERS, Step
from explorer.maths.words.notation import Word

ROW_PITCH = 1.05
# Shallow enough that a label stands clear of its own arc and of the next.
_ARC_DEPTH = 0.22
_LABEL_DROP = 0.77


def arcs_top(look: Look) -> float:
    return look.position_baseline - 0.27 if look.labelled else -0.3


def highlights(step: Step, scale: Scale, look: Look) -> list[Shape]:
    """A group for each occurrence. Tints are solid in a file, so they come before any hatching."""
    tinted: list[Shape] = []
    hatched: list[Shape] = []
    length, role_of = scale.pattern_length, _roles(step)
    geometry = scale.geometry
    for each in arrange(step.p_at, step.q_at, length):
        if scale.columns.start - length < each.position < scale.columns.stop:
            entries = step.sequence[each.position - 1 : each.position - 1 + length]
            role = role_of(each) if look.labelled else "plain"
            layer = hatched if look.grey and each.letter == "q" else tinted
            layer.append(_highlight(entries, each, role, geometry, look))
    if look.is_solid:
        tinted += overlap_patches(step, scale, look.grey) + _seams(step, scale, look)
    return tinted + hatched


def _roles(step: Step) -> Callable[[Occurrence], str]:
    transient = set(step.copy.transient if step.copy else ())
    goals = {letter: set(wanted) for letter, wanted in step.goals.items()}

    def role_of(occurrence: Occurrence) -> str:
        if occurrence.position in transient:
            return "transient"
        if occurrence.letter not in goals:
            return "plain"
        return "wanted" if occurrence.position in goals[occurrence.letter] else "extra"

    return role_of


def overlap_patches(step: Step, scale: Scale, grey: bool, cell: float | None = None) -> list[Shape]:
    """The deeper tint of the columns that occurrences share. `cell` is for a small path."""
    covers: dict[int, str] = defaultdict(str)
    for letter in LETTERS[:1] if grey else LETTERS:
        for position in scale.reaching(step.at(letter), scale.plotted):
            for column in scale.within(position, scale.plotted):
                covers[column] += letter
    parts: dict[Style, list[list[Point]]] = defaultdict(list)
    outline = skyline(step.sequence, scale.plotted, scale, cell or 1) if covers else []
    for column, letters in covers.items():
        both, index = letters[0] + letters[-1], 2 * (column - scale.plotted.start)
        if both == "pq" or (len(letters) > 1 and not cell):
            parts[styles.OVERLAP[both]].append(area(outline[index : index + 2]))
        if both == "pq" and not cell:
            parts[styles.SHARED_FOOT].append(_foot(range(column, column + 1), scale).corners)
    return [Lines(style, outlines, closed=True) for style, outlines in parts.items()]


def _seams(step: Step, scale: Scale, look: Look) -> list[Shape]:
    """Hairlines between tinted columns, where the tint hides the grid."""
    shapes: list[Shape] = []
    for letter in LETTERS[:1] if look.grey and look.grid else LETTERS:
        starts = scale.reaching(step.at(letter), scale.plotted)
        joins = {k for at in starts for k in scale.within(at, scale.plotted)[:-1]}
        heights = {k: scale.y(min(step.sequence[k - 1 : k + 1])) for k in sorted(joins)}
        if seams := [[(scale.x(k), 0.0), (scale.x(k), y)] for k, y in heights.items() if y > 0]:
            shapes.append(Lines(styles.SEAM[letter], seams))
    return shapes


def _foot(columns: range, scale: Scale) -> Box:
    return Box(scale.x(columns.start - 1), -FOOT_DEPTH, scale.x(columns.stop - 1), 0)


@lru_cache(maxsize=1024)
def _highlight(entries: Word, occurrence: Occurrence, role: str, scale: Scale, look: Look) -> Group:
    """One occurrence with its arc. A step leaves most as they were, so they are cached."""
    letter, position, row = occurrence
    columns, plotted = (scale.within(position, each) for each in (scale.columns, scale.plotted))
    outline = skyline((0,) * (position - 1) + entries, plotted, scale)
    # The foot shows that an entry of height 0 belongs to the occurrence too.
    foot = _foot(columns, scale)
    shapes: list[Shape]
    if look.grey and letter == "q":
        shapes = [Hatch(styles.HATCH, area(outline, -FOOT_DEPTH))]
    else:
        shapes = [Lines(styles.TINT[letter], [area(outline)], closed=True)] if plotted else []
        shapes.append(Lines(styles.FOOT[letter], [foot.corners], closed=True))
    return Group(
        "occurrence",
        shapes + _arc(occurrence, role, scale, arcs_top(look) - row * ROW_PITCH, look),
        title=f"{'' if role == 'plain' else role} {letter} at {position}".strip(),
        data={"pattern": letter, "position": position, "role": role, "row": row},
    )


def _arc(occurrence: Occurrence, role: str, scale: Scale, top: float, look: Look) -> list[Shape]:
    """The part of the arc that lies within the drawn columns, and its letter."""
    letter, position, _ = occurrence
    half = scale.x(scale.pattern_length / 2) - 0.12
    centre = scale.x(position - 1 + scale.pattern_length / 2)
    start, end = max(centre - half, scale.x(scale.left)), min(centre + half, scale.x(scale.right))

    def height(a: float, b: float) -> float:
        # With a = b, a point of the parabola; otherwise the control point between two.
        return top - _ARC_DEPTH * (1 - (a - centre) * (b - centre) / half**2)

    middle = (start + end) / 2
    points = (start, height(start, start)), (middle, height(start, end)), (end, height(end, end))
    name = words(f"{role} ") + maths(letter)
    needed = look.least.width(name, styles.LETTER[letter])
    if role not in ("extra", "transient") or end - start <= needed:
        name = maths(letter)
    return [
        parabola(styles.ARC[letter, role], *points),
        Label(styles.LETTER[letter], (middle, top - _LABEL_DROP), name),
    ]
