"""Pictures that belong to no trace: a word with its occurrences, and the bonds within a class."""

from collections.abc import Callable, Mapping
from itertools import combinations

from ..maths.atlas import Bond, Class
from ..maths.notation import Word, spell
from ..maths.overlaps import Overlap
from ..maths.patterns import occurrences
from ..maths.records import Step
from . import lattice, styles
from .formula import maths
from .highlights import ROW_PITCH, arcs_top, highlights
from .layout import PLAIN, Look, scale_for
from .scene import Box, Curve, Group, Label, Lines, Scene, Shape, bounds, cropped

TILE_WIDTH = 3.4
BOND_NAMES: dict[Bond, str] = {
    "reciprocal": "reciprocal",
    "recursive": "recursive map only",
    "unknown": "no known bijection",
}


def sequence_picture(sequence: Word, p: Word | None = None, q: Word | None = None) -> Scene:
    """An inversion sequence on its grid, with every occurrence of any patterns given."""
    p_at, q_at = (occurrences(each, sequence) if each else () for each in (p, q))
    step = Step(sequence, p_at, q_at)
    scale, look = scale_for([step], len(p or sequence), spare=1), Look()
    shapes = [*lattice.backdrop(scale, look), lattice.body(sequence, scale)]
    shapes += highlights(step, scale, look) + lattice.path(sequence, scale, look)
    return cropped(shapes, f"Lattice path of {spell(sequence)}")


def word_picture(step: Step, pattern_length: int, title: str) -> Scene:
    """A word that need not fit under the diagonal, with its entries written above it."""
    scale = scale_for([step], pattern_length)
    shapes = [lattice.body(step.sequence, scale), *highlights(step, scale, PLAIN)]
    shapes += lattice.path(step.sequence, scale, PLAIN)
    shapes += [
        Label(styles.ENTRY, (index + 0.5, scale.y(entry) + 0.2), maths(entry))
        for index, entry in enumerate(step.sequence)
    ]
    # Always room for two rows of arcs, so that pictures side by side share a baseline.
    return Scene(shapes, bounds(shapes)._replace(bottom=arcs_top(PLAIN) - 2 * ROW_PITCH), title)


def pattern_picture(pattern: Word) -> Scene:
    return word_picture(Step(pattern, (1,), ()), len(pattern), f"Lattice path of {spell(pattern)}")


def overlap_picture(overlap: Overlap, p: Word, q: Word | None = None) -> Scene:
    """The two occurrences of an overlap, in the least word that holds them."""
    starts = ((1, overlap.first), (1 + overlap.shift, overlap.second))
    p_at, q_at = (tuple(at for at, pattern in starts if pattern == each) for each in (p, q))
    title = f"{spell(overlap.first)} running into {spell(overlap.second)} in {spell(overlap.word)}"
    return word_picture(Step(overlap.word, p_at, q_at), len(p), title)


def bond_sample(bond: Bond) -> Scene:
    return Scene([Lines(styles.BOND[bond], [[(0, 0), (1.6, 0)]])], Box(-0.1, -0.2, 1.7, 0.2), "")


def bonds_picture(
    patterns: Class, bonds: Mapping[tuple[Word, Word], Bond], link: Callable[[Word, Word], str]
) -> Scene:
    """Arcs to hang under a row of tiles, one for each pair."""
    shapes: list[Shape] = []
    for (i, p), (j, q) in combinations(enumerate(patterns), 2):
        # Longer arcs start nearer the middle of a tile, so that no two meet.
        inset = 0.4 * (len(patterns) - 1 - (j - i))
        left, right = (i + 0.5) * TILE_WIDTH + inset, (j + 0.5) * TILE_WIDTH - inset
        depth = -0.35 - 0.75 * (j - i)
        points = (left, 0), (left, depth), (right, depth), (right, 0)
        bond = bonds.get((p, q), "unknown")
        title = f"{spell(p)} and {spell(q)}: {BOND_NAMES[bond]}"
        arc: list[Shape] = [Curve(styles.HANDLE, points), Curve(styles.BOND[bond], points)]
        shapes.append(Group("bond", arc, title=title, data={"bond": bond}, link=link(p, q)))
    box = Box(0, bounds(shapes).bottom - 0.2, TILE_WIDTH * len(patterns), 0.1)
    return Scene(shapes, box, "Bijections within the class")
