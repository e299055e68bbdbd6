"""The maps that are known within a Wilf class, as arcs under its patterns."""

from collections.abc import Callable, Mapping
from itertools import combinations

from explorer.figures.scene import styles
from explorer.figures.scene.formula import words
from explorer.figures.scene.shapes import (
    Box,
    Circle,
    Curve,
    Group,
    Label,
    Lines,
    Scene,
    Shape,
    bounds,
)
from explorer.maths.equivalence.atlas import KnownMap
from explorer.maths.equivalence.classes import Class
from explorer.maths.words.notation import Word, spell

TILE_WIDTH = 3.4
KNOWN_MAP_NAMES: dict[KnownMap, str] = {
    "reciprocal": "reciprocal",
    "recursive": "recursive map, not reciprocal",
    "undecided": "recursive map, reciprocity open",
    "refuted": "no bijection keeps positions",
    "unknown": "open: no bijection known",
}


def pair_arc_sample(known_map: KnownMap) -> Scene:
    line = Lines(styles.PAIR_ARC[known_map], [[(0, 0), (1.6, 0)]])
    return Scene([line, *_sign(known_map, 0.8, 0)], Box(-0.1, -0.35, 1.7, 0.35), "")


def _sign(known_map: KnownMap, x: float, y: float) -> list[Shape]:
    """A cross through what is refuted, and a question mark on what is open."""
    if known_map == "refuted":
        strokes = [[(x - 0.25, y - side), (x + 0.25, y + side)] for side in (-0.25, 0.25)]
        return [Lines(styles.CROSS, strokes)]
    if known_map in ("undecided", "unknown"):
        return [Circle(styles.FOLD, (x, y), 0.36), Label(styles.ENTRY, (x, y - 0.19), words("?"))]
    return []


def pair_arcs_picture(
    patterns: Class,
    known_maps: Mapping[tuple[Word, Word], KnownMap],
    link: Callable[[Word, Word], str],
) -> Scene:
    """Arcs to hang under a row of tiles, one for each pair."""
    shapes: list[Shape] = []
    for (i, p), (j, q) in combinations(enumerate(patterns), 2):
        # Longer arcs start nearer the middle of a tile, so that no two meet.
        inset = 0.4 * (len(patterns) - 1 - (j - i))
        left, right = (i + 0.5) * TILE_WIDTH + inset, (j + 0.5) * TILE_WIDTH - inset
        depth = -0.35 - 0.75 * (j - i)
        points = (left, 0), (left, depth), (right, depth), (right, 0)
        known_map = known_maps.get((p, q), "unknown")
        title = f"{spell(p)} and {spell(q)}: {KNOWN_MAP_NAMES[known_map]}"
        arc: list[Shape] = [Curve(styles.HANDLE, points), Curve(styles.PAIR_ARC[known_map], points)]
        arc += _sign(known_map, (left + right) / 2, 0.75 * depth)
        shapes.append(
            Group("pair-arc", arc, title=title, data={"known-map": known_map}, link=link(p, q))
        )
    box = Box(0, bounds(shapes).bottom - 0.2, TILE_WIDTH * len(patterns), 0.1)
    return Scene(shapes, box, "Bijections within the class")
